using System.Globalization;
using System.Text.RegularExpressions;

namespace RcDynamo.Reports.Text;

/// <summary>
/// By what factor a formula's value changes when each symbol changes by its own, as in a change of units. It is NaN where there is no
/// such factor, since a constant has a unit, or the formula cannot be read.
/// </summary>
internal sealed class FormulaFactor
{
    // Zero is the same in any unit, so it goes with every other term.
    private const double Zero = 0;

    private static readonly Regex Token = new(@"\{[^}]+\}|10[³⁶]|\d+(\.\d+)?|min|max|\(\d/\d\)|\S");

    private readonly Queue<string> tokens;
    private readonly Func<string, double> ofSymbol;
    private readonly double? tens;

    private FormulaFactor(string template, Func<string, double> ofSymbol, double? tens)
    {
        tokens = new(Token.Matches(template).Cast<Match>().Select(match => match.Value));
        this.ofSymbol = ofSymbol;
        this.tens = tens;
    }

    private string Next => tokens.Count > 0 ? tokens.Peek() : "";

    /// <param name="template">The formula, with its symbols in braces.</param>
    /// <param name="ofSymbol">Each symbol's factor.</param>
    /// <param name="tens">The number that takes the place of each 10³ and 10⁶; null keeps them.</param>
    public static double Of(string template, Func<string, double> ofSymbol, double? tens)
    {
        var reader = new FormulaFactor(template, ofSymbol, tens);
        var factor = reader.Terms();
        return reader.tokens.Count == 0 ? factor : double.NaN;
    }

    public static bool AreSame(double first, double second) => Math.Abs((first / second) - 1) < 1e-9;

    /// <summary>A number, or a fraction in brackets; NaN for anything else.</summary>
    private static double Number(string token) =>
        token.Length == 5 && token[0] == '(' ? char.GetNumericValue(token[1]) / char.GetNumericValue(token[3])
        : double.TryParse(token, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) ? value
        : double.NaN;

    private string Take() => tokens.Count > 0 ? tokens.Dequeue() : "";

    /// <summary>The terms of a sum, or the arguments of min and max, must all change alike.</summary>
    private double Terms()
    {
        var factor = Product();
        while (Next is "+" or "−" or ";")
        {
            Take();
            var other = Product();
            factor = factor == Zero ? other : other == Zero || AreSame(factor, other) ? factor : double.NaN;
        }

        return factor;
    }

    private double Product()
    {
        var factor = Power();
        while (Next is "·" or "/")
        {
            factor = Take() == "·" ? factor * Power() : factor / Power();
        }

        return factor;
    }

    private double Power()
    {
        var factor = Single();
        if (Next is "²" or "³" or "⁴" or "⁵")
        {
            return Math.Pow(factor, Typeset.Raised.IndexOf(Take()[0]));
        }

        if (Next == "^")
        {
            Take();
            return Math.Pow(factor, Number(Take()));
        }

        return factor;
    }

    private double Single()
    {
        var token = Take();
        return token switch
        {
            "−" or "min" or "max" => Single(),
            "√" => Math.Sqrt(Single()),
            "(" => Until(")"),
            "|" => Until("|"),
            "π" => 1,
            "0" => Zero,
            "10³" => tens / 1e3 ?? 1,
            "10⁶" => tens / 1e6 ?? 1,
            _ when token.StartsWith("{", StringComparison.Ordinal) => ofSymbol(token.Substring(1, token.Length - 2)),
            _ => double.IsNaN(Number(token)) ? double.NaN : 1,
        };
    }

    private double Until(string end)
    {
        var factor = Terms();
        return Take() == end ? factor : double.NaN;
    }
}
