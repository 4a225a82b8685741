using System.Globalization;
using System.Text;

namespace RcDynamo.Tables.Files;

/// <summary>Finds the encoding of a text file: by its mark, else UTF-16 or UTF-8 by their form, else Windows-1251 or 1252.</summary>
internal static class TextEncodings
{
    public static Encoding Cyrillic => CodePage(1251);

    /// <summary>.NET Framework has the Windows code pages; later runtimes must be asked for them.</summary>
    public static void Register()
    {
#if NET
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#endif
    }

    public static Encoding Parse(string name)
    {
        Register();
        var number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name.Substring(2) : name;
        try
        {
            return int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"{UserText.Quote(name)} is not an encoding. Give a name such as utf-8 or windows-1250.", error);
        }
    }

    /// <summary>The encoding, or null where the bytes are not text. A mark in the file outranks what the user stated.</summary>
    public static Encoding? Detect(Stream stream, Encoding? stated)
    {
        var block = new byte[64 * 1024];
        var count = stream.Read(block, 0, block.Length);
        switch (block[0], block[1], block[2], block[3])
        {
            case (0xFF, 0xFE, 0, 0) when count > 3: return Encoding.UTF32;
            case (0xFF, 0xFE, _, _): return Encoding.Unicode;
            case (0xFE, 0xFF, _, _): return Encoding.BigEndianUnicode;
            case (0xEF, 0xBB, 0xBF, _): return Encoding.UTF8;
        }

        // Digits and delimiters have a zero for their high byte in UTF-16, whatever the language.
        int evenZeros = 0, oddZeros = 0, controls = 0;
        for (var i = 0; i < count; i++)
        {
            evenZeros += block[i] == 0 && i % 2 == 0 ? 1 : 0;
            oddZeros += block[i] == 0 && i % 2 == 1 ? 1 : 0;
            controls += block[i] < '\t' ? 1 : 0;
        }

        return oddZeros > count / 16 && evenZeros <= oddZeros / 16 ? Encoding.Unicode
            : evenZeros > count / 16 && oddZeros <= evenZeros / 16 ? Encoding.BigEndianUnicode
            : controls > count / 64 ? null
            : stated ?? EightBit(stream, block, count);
    }

    // Other code pages seldom form valid UTF-8, so the first block past ASCII settles it, and a stray byte does not.
    private static Encoding EightBit(Stream stream, byte[] block, int count)
    {
        var decoder = Encoding.UTF8.GetDecoder();
        var letters = new char[block.Length + 4];
        for (; count > 0; count = stream.Read(block, 0, block.Length))
        {
            var length = decoder.GetChars(block, 0, count, letters, 0, flush: false);
            var invalid = Array.IndexOf(letters, '\uFFFD', 0, length) < 0 ? 0 : letters.Take(length).Count(letter => letter == '\uFFFD');
            if (invalid > 0 || length < count - 3)
            {
                var valid = letters.Take(length).Count(letter => letter > '~') - invalid;
                return valid > invalid ? Encoding.UTF8 : CodePage(LooksCyrillic(block, count) ? 1251 : 1252);
            }
        }

        return Encoding.UTF8;
    }

    // Accented letters stand inside words of plain Latin letters; Cyrillic ones stand together or alone.
    private static bool LooksCyrillic(byte[] block, int count)
    {
        bool IsLatin(int i) => i >= 0 && i < count && (block[i] | 0x20) is >= 'a' and <= 'z';

        var votes = 0;
        for (var i = 0; i < count; i++)
        {
            // D7 and D8 are × and Ø in Windows-1252, which stand alone in sizes and bars.
            if (block[i] is >= 0xC0 and not (0xD7 or 0xD8))
            {
                votes += IsLatin(i - 1) || IsLatin(i + 1) ? -1 : 1;
            }
        }

        return votes > 0;
    }

    private static Encoding CodePage(int number)
    {
        Register();
        return Encoding.GetEncoding(number);
    }
}
