using System.Globalization;

namespace RcDynamo.Tests;

/// <summary>Works out a formula of the working, as a reader would.</summary>
internal sealed class Calculator(string text)
{
    private readonly string text = text.Replace(" ", "", StringComparison.Ordinal) + "$";
    private int at;

    public double Sum()
    {
        var value = Product();
        while (text[at] is '+' or '−')
        {
            value += (text[at++] == '+' ? 1 : -1) * Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (text[at] is '·' or '/')
        {
            value = text[at++] == '·' ? value * Power() : value / Power();
        }

        return value;
    }

    private double Power()
    {
        if (Takes("−") || Takes("-"))
        {
            return -Power();
        }

        var value = Atom();
        var raised = "²³⁴⁵⁶".IndexOf(text[at], StringComparison.Ordinal);
        at += raised >= 0 ? 1 : 0;
        return raised >= 0 ? Math.Pow(value, raised + 2) : Takes("^") ? Math.Pow(value, Atom()) : value;
    }

    private double Atom()
    {
        var start = at;
        while (char.IsAsciiDigit(text[at]) || text[at] == '.')
        {
            at++;
        }

        return at > start ? double.Parse(text[start..at], CultureInfo.InvariantCulture)
            : Takes("π") ? Math.PI
            : Takes("√") ? Math.Sqrt(Atom())
            : Takes("min(") ? Arguments().Min()
            : Takes("max(") ? Arguments().Max()
            : Takes("|") ? Math.Abs(Until("|"))
            : Takes("(") ? Until(")")
            : throw new FormatException(text[at..]);
    }

    private List<double> Arguments() =>
        Sum() is var first && Takes(")") ? [first] : Takes(";") ? [first, .. Arguments()] : throw new FormatException(text[at..]);

    private double Until(string end) => Sum() is var value && Takes(end) ? value : throw new FormatException(text[at..]);

    private bool Takes(string token)
    {
        var isNext = text.AsSpan(at).StartsWith(token, StringComparison.Ordinal);
        at += isNext ? token.Length : 0;
        return isNext;
    }
}
