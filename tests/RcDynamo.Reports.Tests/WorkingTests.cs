using RcDynamo.Methods;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class WorkingTests
{
    private const string Working = "class=\"working\"";

    // ηv, ηh, M·η, x, Mu, the utilization and the case are the specification's; the lines between are worked from its formulas.
    [Test]
    public void Example_22_shows_its_values_line_by_line()
    {
        string[] expected =
        [
            "Rb = γb1·γb·Rb0 = 1·1·14.5 Rb = 14.5 MPa SP 63, 6.1.12",
            "Rs = 355 MPa",
            "ξR = 0.5308 SP 63, (8.1)",
            "ea = max(l/600; h/30; 10) = max(6000/600; 500/30; 10) ea = 16.67 mm SP 63, 8.1.7",
            "e0 = 304.3 mm",
            "φl = 1.723 SP 63, 8.1.15",
            "δe = 0.6086 SP 63, 8.1.15",
            "D = 2.719·1013 N·mm² SP 63, 8.1.15",
            "ηv = 1 SP 63, 8.1.2",
            "Ncr,h = 5175.7 kN SP 63, (8.15)",
            "ηh = 1/(1 − N/Ncr,h) = 1/(1 − 700/5175.7) ηh = 1.156 SP 63, (8.14)",
            "M·η = Mv·ηv + Mh·ηh = 140·1 + 73·1.156 M·η = 224.4 kN·m",
            "x = 120.7 mm SP 63, (8.12)",
            "σs = 355 MPa",
            "Mu = 316.4 kN·m SP 63, (8.10)",
            "(large eccentricity: the far bars yield in tension) 1",
            "U = 0.6588",
            "U = 0.6588 ≤ 1 ✓ ok",
        ];
        var rows = Rows(Page(Language.English, Method.Sp63.Check(Column22, Load22)), Working).AsEnumerable();
        foreach (var line in expected)
        {
            rows = [.. rows.SkipWhile(row => !row.Contains(line, StringComparison.Ordinal))];
            Assert.That(rows, Is.Not.Empty, $"No line reads \"{line}\" at this point.");
            rows = rows.Skip(1);
        }
    }

    [TestCase("sp63-ndm", "0.6728")]
    [TestCase("extremal", "0.6792")]
    public void Example_22_by_the_deformation_models(string method, string utilization) =>
        Assert.That(
            Rows(Page(Language.English, Method.Parse(method).Check(Column22, Load22)), Working).Last(),
            Does.Contain($"U = {utilization} ≤ 1"));

    [TestCase(
        "ru", "Относительный эксцентриситет δe = min(max(e0/h; 0,15); 1,5) = min(max(304,3/500; 0,15); 1,5) δe = 0,6086 СП 63, п. 8.1.15")]
    [TestCase("uk", "Модуль пружності бетону Eb = 30000 МПа СП 63, табл. 6.11")]
    public void Numbers_take_a_decimal_comma_and_clauses_keep_their_points(string language, string line) =>
        Assert.That(Rows(Page(Language.Parse(language), Method.Sp63.Check(Column22, Load22)), Working), Does.Contain(line));

    [Test]
    public void Every_step_and_note_is_on_its_sheet()
    {
        foreach (var result in Few.Where(result => result.Utilization > 0))
        {
            var page = Page(Language.English, result);
            var (rows, text) = (Rows(page, Working), Read(page));
            Assert.That(result.Working.Where(step => !rows.Any(row => row.StartsWith(step.Title, StringComparison.Ordinal))), Is.Empty);
            Assert.That(result.Notes.Where(note => !text.Contains(Language.English[note], StringComparison.Ordinal)), Is.Empty);
            Assert.That(text.Contains("Research method, not a code check", StringComparison.Ordinal), Is.EqualTo(result.Method.IsResearch));
            Assert.That(page, Does.Not.Contain("NaN").And.Not.Contain("Infinity").And.Not.Contain("did not converge"));
        }
    }

    [TestCase("Ncr,v", "<i>N</i><sub>cr,v</sub>")]
    [TestCase("kl/r", "<i>kl</i>/<i>r</i>")]
    [TestCase("A's·σ's", "<i>A′</i><sub>s</sub>·<i>σ′</i><sub>s</sub>")]
    [TestCase("M·η,code", "<i>M</i>·<i>η</i><sub>code</sub>")]
    [TestCase("max(Rb^0,31; 10⁻³)", "max(<i>R</i><sub>b</sub><sup>0,31</sup>; 10<sup>−3</sup>)")]
    public void Symbols_have_subscripts(string formula, string html) => Assert.That(Text.Typeset.Formula(formula).Source, Is.EqualTo(html));

    [TestCase(0.99996, "1.000")]
    [TestCase(1.00004, "1.00004")]
    [TestCase(1.2344, "1.234")]
    public void A_failure_is_never_rounded_to_one(double utilization, string shown) =>
        Assert.That(Language.English.Utilization(utilization), Is.EqualTo(shown));

    [TestCase(14162.3, "14162")]
    [TestCase(-0.00350001, "−0,0035")]
    [TestCase(4.16667e9, "4,167·10⁹")]
    [TestCase(-2.5e-6, "−2,5·10⁻⁶")]
    [TestCase(-1e-14, "0")]
    public void Numbers_show_four_digits_or_more(double value, string shown) =>
        Assert.That(Language.Russian.Number(value), Is.EqualTo(shown));
}
