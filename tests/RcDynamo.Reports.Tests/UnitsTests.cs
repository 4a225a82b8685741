using System.Text.RegularExpressions;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Tests;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class UnitsTests
{
    private static readonly Language Us = Language.English.InUsUnits();

    // NIST SP 811, appendix B.
    [TestCase(4.448222, "kN", "1 kip")]
    [TestCase(1.355818, "kN·m", "1 kip·ft")]
    [TestCase(6.894757, "MPa", "1 ksi")]
    [TestCase(416231.4, "mm⁴", "1 in⁴")]
    [TestCase(175.1268, "N/mm", "1 kip/in")]
    [TestCase(2869815, "N·mm²", "1 kip·in²")]
    [TestCase(39.37008, "1/m", "1 1/in")]
    [TestCase(1, "%", "1 %")]
    public void Each_unit_has_its_factor(double value, string unit, string shown) =>
        Assert.That(Read(Us.Quantity(value, unit)), Is.EqualTo(shown));

    [Test]
    public void Every_printed_line_gives_its_value_on_a_calculator()
    {
        var lines = Results.Concat(Special).SelectMany(result => new[] { result.Working, result.Shear?.Working ?? [] })
            .SelectMany(steps => WorkingLine.Of(steps, Us)).Where(line => line.Formula.Length > 0).ToList();
        Assert.That(lines.Count(line => line.StaysInSi), Is.InRange(1, lines.Count / 4));
        foreach (var line in lines)
        {
            static string Plain(string power) => string.Concat(power.Select(sign => Typeset.Level[Typeset.Raised.IndexOf(sign)]));
            var numbers = Regex.Replace(line.Numbers, $"(?<=·10)[{Typeset.Raised}]+(?=\\))", match => $"^({Plain(match.Value)})");
            var value = line.StaysInSi ? line.Step.Value : Us.Shown(line.Step.Value, line.Step.Unit);

            // The numbers are rounded to four digits, and some formulas take the difference of two that are close.
            var tolerance = 1e-6 + (0.02 * Math.Abs(value));
            Assert.That(new Calculator(numbers).Sum(), Is.EqualTo(value).Within(tolerance), $"{line.Formula} = {line.Numbers}");
        }
    }

    [Test]
    public void A_formula_stays_in_SI_only_where_a_constant_has_a_unit() => Assert.That(
        Rows(Page(Us, Method.Sp63.Check(Column22, Load22)), "class=\"working\""),
        Has.Some.Contains("ea = max(l/600; h/30; 10) = max(6000/600; 500/30; 10) = 16.67 mm (in SI units) ea = 0.6562 in")
            .And.Some.Contains("e0 = 12·|M|/N = 12·|157.1|/157.4 e0 = 11.98 in"));

    [TestCase("en", "kN|MPa|\\bmm\\b")]
    [TestCase("ru", "кН|МПа|\\bмм\\b")]
    public void No_SI_unit_is_left_outside_the_formulas(string language, string units)
    {
        var page = Page(Language.Parse(language).InUsUnits(), Special.Append(Method.Sp63.Check(Square, new(9000))));
        Assert.That(Read(Regex.Replace(page, "<td class=\"f\">.*?</td>", "")), Does.Not.Match(units));
    }
}
