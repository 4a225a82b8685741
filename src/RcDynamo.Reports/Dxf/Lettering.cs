using System.Text;

namespace RcDynamo.Reports.Dxf;

/// <summary>Measures and wraps the drawing's text. The reader chooses the font, so widths are on the wide side of Arial's.</summary>
internal static class Lettering
{
    /// <summary>The heights of capitals on paper, mm.</summary>
    public const double Figure = 2.5;

    public const double Small = 3;

    public const double Normal = 4;

    public const double Large = 6;

    /// <summary>From one line to the next, in heights.</summary>
    public const double Leading = 1.7;

    public static double Width(string text, double height) => height * text.Sum(Width);

    /// <summary>Breaks at spaces, and inside a word that is longer than a line. There is always at least one line.</summary>
    public static List<string> Wrap(string text, double height, double width)
    {
        var lines = new List<string>();
        var start = 0;
        var lastSpace = -1;
        var used = 0.0;
        for (var i = 0; i < text.Length; i++)
        {
            lastSpace = text[i] == ' ' ? i : lastSpace;
            used += height * Width(text[i]);
            if (used > width && i > start)
            {
                var end = lastSpace > start ? lastSpace : i;
                lines.Add(text.Substring(start, end - start));
                start = lastSpace > start ? end + 1 : end;
                used = Width(text.Substring(start, i + 1 - start), height);
            }
        }

        lines.Add(text.Substring(start));
        return lines;
    }

    /// <summary>As much of a text as fits, with dots in place of the rest.</summary>
    public static string Fit(string text, double height, double width)
    {
        if (Width(text, height) <= width)
        {
            return text;
        }

        var kept = new StringBuilder();
        var used = Width("...", height);
        foreach (var letter in text.TakeWhile(letter => (used += height * Width(letter)) <= width))
        {
            kept.Append(letter);
        }

        return kept + "...";
    }

    private static double Width(char letter) => letter switch
    {
        ' ' or '\u00A0' => 0.6,
        '.' or ',' or ':' or ';' or '!' or 'i' or 'l' or 'I' or 'і' or '(' or ')' => 0.45,
        'm' or 'w' or 'ж' or 'ф' or 'ш' or 'щ' or 'ю' or 'м' or 'ы' => 1.15,
        'M' or 'W' or 'Ж' or 'Ф' or 'Ш' or 'Щ' or 'Ю' or 'М' or 'Ы' or '%' or '@' or '№' or > '\u2E7F' => 1.45,
        _ => char.IsUpper(letter) ? 1.05 : 0.82,
    };
}
