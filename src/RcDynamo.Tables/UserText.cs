using System.Globalization;
using System.Text;

namespace RcDynamo.Tables;

/// <summary>Compares text as people type it, and words it for messages.</summary>
internal static class UserText
{
    /// <summary>Stands for a formula that a script wrote and no spreadsheet has worked out.</summary>
    public const string NeverCalculated = "#formula never calculated";

    private const string Cyrillic = "авекмнорстухіё";
    private const string Latin = "abekmhopctyxie";

    /// <summary>Lower case, single spaces, no spaces around a slash, and Cyrillic letters as their Latin look-alikes.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        var gap = false;
        foreach (var letter in text)
        {
            if (char.IsWhiteSpace(letter))
            {
                gap = true;
                continue;
            }

            if (gap && folded.Length > 0 && letter != '/' && folded[folded.Length - 1] != '/')
            {
                folded.Append(' ');
            }

            gap = false;
            var lower = char.ToLowerInvariant(letter);
            var alike = Cyrillic.IndexOf(lower);
            folded.Append(alike >= 0 ? Latin[alike] : lower is '–' or '—' or '−' or '‑' ? '-' : lower);
        }

        return folded.ToString();
    }

    /// <summary>What is left of a header for comparing: "mu x", "Mu_X", "mux" and "μx" have one key.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);

        // The Greek capitals Mu and Nu look like M and N, and are not μ and ν.
        foreach (var letter in Fold(text.Replace('\u039C', 'M').Replace('\u039D', 'N')))
        {
            if (letter > '~' && SpellSymbol(letter) is { } spelt)
            {
                key.Append(spelt);
            }
            else if (char.IsLetterOrDigit(letter) || letter is '/' or '№')
            {
                key.Append(letter);
            }
        }

        return key.ToString();
    }

    public static bool Is(this string text, string other) => string.Equals(text, other, StringComparison.OrdinalIgnoreCase);

    public static bool Has(this string text, string part) => text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    public static bool IsSpreadsheetError(string text) => text is ['#', .., '!' or '?'] or "#N/A" or "#Н/Д" or NeverCalculated;

    /// <summary>Whether one slip of the hand turns one word into the other: a letter added, lost, changed, or two swapped.</summary>
    public static bool OneSlipApart(string first, string second)
    {
        var head = 0;
        while (head < first.Length && head < second.Length && first[head] == second[head])
        {
            head++;
        }

        int left = first.Length - head, right = second.Length - head;
        while (left > 0 && right > 0 && first[head + left - 1] == second[head + right - 1])
        {
            left--;
            right--;
        }

        return (left <= 1 && right <= 1) || (left == 2 && right == 2 && first[head] == second[head + 1] && first[head + 1] == second[head]);
    }

    /// <summary>The user's text in quotes, on one line and cut short.</summary>
    public static string Quote(string text)
    {
        const int Longest = 60;
        var shown = text.Length > Longest ? text.Substring(0, Longest) + "…" : text;
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }

    /// <summary>"a, b, c and 4 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        var all = items.ToList();
        var shown = string.Join(", ", all.Take(most));
        return all.Count > most ? $"{shown} and {Number(all.Count - most)} more" : shown;
    }

    /// <summary>"1 row", "2 rows".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Number(double value) => value == 0 ? "0" : value.ToString("G15", CultureInfo.InvariantCulture);

    private static string? SpellSymbol(char letter) => letter switch
    {
        '\u03BC' or '\u00B5' => "mu",
        'γ' => "gamma",
        'δ' => "delta",
        'ε' => "eps",
        'σ' => "sigma",
        'ₓ' => "x",
        'ᵧ' => "y",
        _ => null,
    };
}
