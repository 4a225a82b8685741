using System.Globalization;
using System.Text;

namespace RcDynamo.Reports.Dxf;

/// <summary>Turns any text into the value of a TEXT entity that every reader shows as text.</summary>
internal static class DxfText
{
    /// <summary>
    /// Readers differ in how a control code is escaped, and some obey it even then. All show it as it stands once a space parts
    /// its signs, so "%%c" becomes "% %c" and "\P" becomes "\ P". A caret and a space is DXF's own way to write a caret.
    /// </summary>
    public static string Encode(string text)
    {
        var encoded = new StringBuilder(text.Length);
        var previous = ' ';
        foreach (var letter in text)
        {
            if (IsControlCode(previous, letter))
            {
                encoded.Append(' ');
            }

            _ = letter switch
            {
                '^' => encoded.Append("^ "),
                '−' => encoded.Append('-'),
                _ when char.IsControl(letter) || char.IsWhiteSpace(letter) => encoded.Append(' '),
                <= '~' => encoded.Append(letter),

                // The escape has four digits, so it cannot name a sign beyond them, such as an emoji.
                _ when char.IsSurrogate(letter) => encoded.Append(char.IsHighSurrogate(letter) ? "?" : ""),
                _ => encoded.Append("\\U+").Append(((int)letter).ToString("X4", CultureInfo.InvariantCulture)),
            };
            previous = letter;
        }

        return encoded.ToString();
    }

    private static bool IsControlCode(char first, char second) => first switch
    {
        '%' => second is '%' or '<',
        '\\' => second is 'P' or 'p' or 'U' or 'u' or 'M' or 'm' or 'S' or '~' or '\\' or > '~',
        '{' => second == '\\',
        _ => false,
    };
}
