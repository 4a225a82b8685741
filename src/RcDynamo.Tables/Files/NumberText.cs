using System.Globalization;
using System.Text;

namespace RcDynamo.Tables.Files;

/// <summary>What a cell says of itself as a number, and so of its table's decimal mark.</summary>
internal enum NumberForm
{
    /// <summary>Not a finite number.</summary>
    None,

    /// <summary>A number that shows no decimal mark.</summary>
    Certain,

    /// <summary>A whole number of four digits or more, with no point or comma between its thousands.</summary>
    Ungrouped,
    DecimalPoint,
    DecimalComma,

    /// <summary>Like 1.234: the value is read with a decimal point, but may be a thousand times more.</summary>
    DoubtfulPoint,

    /// <summary>Like 1,234.</summary>
    DoubtfulComma,
}

/// <summary>Reads numbers with either decimal mark, grouped thousands, exponents and typographic minus signs.</summary>
internal static class NumberText
{
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static bool Begins(char[] text, int start, int end)
    {
        if (IsDigit(text[start]))
        {
            return true;
        }

        end = BeforeExtremeMark(text, start, end);
        var hasSign = IsMinus(text[start]) || text[start] is '+' or '.' or ',';
        return (hasSign && end - start > 1 && IsDigit(text[end - 1])) || IsBracketed(text, start, end);
    }

    public static NumberForm Read(string text, out double value) => Read(text.ToCharArray(), 0, text.Length, out value);

    public static NumberForm Read(char[] text, int start, int end, out double value)
    {
        end = BeforeExtremeMark(text, start, end);
        var bracketed = IsBracketed(text, start, end);
        var negative = bracketed || (start < end && IsMinus(text[start]));
        start += negative || (start < end && text[start] == '+') ? 1 : 0;
        end -= bracketed ? 1 : 0;

        long digits = 0;
        int count = 0, mark = -1, next = start;
        for (; next < end; next++)
        {
            if (IsDigit(text[next]))
            {
                digits = (digits * 10) + (text[next] - '0');
                count++;
            }
            else if (text[next] is '.' or ',' && mark < 0)
            {
                mark = next;
            }
            else
            {
                break;
            }
        }

        NumberForm form;
        if (next < end || count is 0 or > 15)
        {
            form = ReadUnusual(new string(text, start, end - start), out value);
        }
        else
        {
            // Both operands are exact, so the quotient is the correctly rounded value.
            var decimals = mark < 0 ? 0 : end - mark - 1;
            value = digits / PowersOfTen[decimals];
            var doubtful = decimals == 3 && count is > 3 and <= 6 && text[start] != '0';
            form = mark < 0 ? (count > 3 ? NumberForm.Ungrouped : NumberForm.Certain)
                : text[mark] == '.' ? (doubtful ? NumberForm.DoubtfulPoint : NumberForm.DecimalPoint)
                : doubtful ? NumberForm.DoubtfulComma : NumberForm.DecimalComma;
        }

        value = negative ? -value : value;
        return form;
    }

    private static NumberForm ReadUnusual(string text, out double value)
    {
        value = double.NaN;
        var split = text.IndexOfAny(['e', 'E', 'е', 'Е']);
        var exponent = split < 0 ? "" : "e" + text.Substring(split + 1).Replace('−', '-');
        var body = (split < 0 ? text : text.Substring(0, split)).Trim();

        // The last point or comma is the decimal mark, unless it comes more than once.
        var last = body.LastIndexOfAny(['.', ',']);
        var isDecimal = last >= 0 && body.IndexOf(body[last]) == last;
        var groups = (isDecimal ? body.Substring(0, last) : body).Split(' ', '\u00A0', '\u202F', '\u2009', '\'', '’', '.', ',');
        var fraction = isDecimal ? body.Substring(last + 1) : "";
        if (groups.Length > 1 && (groups[0].Length is 0 or > 3 || groups[0][0] == '0' || groups.Skip(1).Any(group => group.Length != 3)))
        {
            return NumberForm.None;
        }

        var plain = new StringBuilder().Append(string.Concat(groups)).Append('.').Append(fraction).Append(exponent).ToString();
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(plain, Style, CultureInfo.InvariantCulture, out value) || !(value <= double.MaxValue))
        {
            return NumberForm.None;
        }

        return last < 0 ? NumberForm.Ungrouped : (body[last] == '.') == isDecimal ? NumberForm.DecimalPoint : NumberForm.DecimalComma;
    }

    // Robot marks the greatest value as 12,5>> and the least as 12,5<<.
    private static int BeforeExtremeMark(char[] text, int start, int end)
    {
        if (end - start < 3 || text[end - 1] is not ('>' or '<') || text[end - 2] != text[end - 1])
        {
            return end;
        }

        return text[end - 3] == ' ' ? end - 3 : end - 2;
    }

    // Excel's accounting style shows -12.5 as (12.5).
    private static bool IsBracketed(char[] text, int start, int end) =>
        end - start > 2 && text[start] == '(' && IsDigit(text[start + 1]) && text[end - 1] == ')';

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private static bool IsMinus(char letter) => letter is '-' or '−' or '–' or '‑' or '‐' or '‒';
}
