using System.Text.RegularExpressions;

namespace RcDynamo.Reports.Text;

/// <summary>A step of the working as it is printed. Its numbers give its value on a calculator, in either system of units.</summary>
/// <param name="Step">The step.</param>
/// <param name="Formula">The formula in symbols; empty where the step has none.</param>
/// <param name="Numbers">The formula with its numbers put in, with decimal points.</param>
/// <param name="StaysInSi">Whether the formula holds a constant in SI units, so that only its value is converted.</param>
internal sealed record WorkingLine(WorkingStep Step, string Formula, string Numbers, bool StaysInSi)
{
    // Kip, inch and ksi need no powers of ten between them; a moment in kip·ft needs 12 in their place.
    private static readonly double?[] InPlaceOfTens = [null, 1, 12];

    private static readonly Regex Tens = new("10[³⁶]");
    private static readonly Regex TensWithSign = new("/10[³⁶]|10[³⁶]·");

    /// <summary>The symbols that formulas use with no line of their own. One that is missing here only keeps its formula in SI.</summary>
    private static readonly (string Unit, string[] Symbols)[] Unstated =
    [
        ("mm", ["a", "a'", "b", "h", "h0", "l"]),
        ("mm²", ["A", "A's", "Ac", "Ag", "As", "Ast"]),
        ("kN", ["N", "Ntot"]),
        ("kN·m", ["M1", "M2", "Mx", "My"]),
        ("MPa", ["f'c", "fcd", "fcd0", "fck", "fyd", "fyk", "fywk"]),
    ];

    public static IReadOnlyList<WorkingLine> Of(IReadOnlyList<WorkingStep> steps, Language say)
    {
        var units = Unstated.SelectMany(each => each.Symbols.Select(symbol => (symbol, each.Unit)))
            .ToDictionary(each => each.symbol, each => each.Unit);
        double FactorOf(string symbol) => units.TryGetValue(symbol, out var unit) ? say.Shown(1, unit) : 1;

        var lines = new List<WorkingLine>();
        foreach (var step in steps)
        {
            var isAsWritten = !say.IsUs || step.Template.Length == 0;
            lines.Add(isAsWritten ? Written(step, step.Template, _ => 1) : Converted(step, FactorOf, say.Shown(1, step.Unit)));
            units[step.Symbol] = step.Unit;
        }

        return lines;
    }

    private static WorkingLine Converted(WorkingStep step, Func<string, double> factorOf, double wanted)
    {
        foreach (var tens in InPlaceOfTens)
        {
            if (FormulaFactor.AreSame(FormulaFactor.Of(step.Template, factorOf, tens), wanted))
            {
                var template = tens switch
                {
                    null => step.Template,
                    1 => Tens.Replace(TensWithSign.Replace(step.Template, ""), "1"),
                    _ => Tens.Replace(step.Template, "12"),
                };
                return Written(step, template, factorOf);
            }
        }

        return Written(step, step.Template, _ => 1) with { StaysInSi = true };
    }

    private static WorkingLine Written(WorkingStep step, string template, Func<string, double> factorOf)
    {
        string Number(string symbol)
        {
            var value = step.Inputs[symbol] * factorOf(symbol);
            var text = Language.English.Number(value);

            // A power of ten is a product, and must stay one factor.
            return value < 0 || text.Contains("·") ? $"({text})" : text;
        }

        var numbers = WorkingStep.Placeholder.Replace(template, match => Number(match.Groups[1].Value));
        return new(step, WorkingStep.Placeholder.Replace(template, "$1"), numbers, StaysInSi: false);
    }
}
