namespace RcDynamo.Nodes.Tests;

public class AciTests
{
    private const double Kip = 4.4482216;

    [Test]
    public void An_inch_size_has_its_tabled_area_wherever_a_diameter_is_read()
    {
        var circle = RcSection.ByCircle(B25);
        RcSection[] sections =
        [
            AciSection,
            RcSection.WithCircleBars(circle, Steel355, "#8", 8),
            RcSection.WithBarsAround(RcSection.ByRectangle(B25), Steel355, " #8", 160),
        ];
        Assert.That(sections.Select(section => RcSection.Properties(section)["steelArea"]), Is.All.EqualTo(8 * 0.79 * 645.16).Within(1e-6));

        var mixed = RcSection.WithBarsAtPoints(circle, Steel355, List(List(-100, 0), List(100, 0)), List("#9", 25L));
        Assert.That(RcSection.Properties(mixed)["barSize"], Is.EqualTo(List("#9", "Ø25")));
        Assert.That(Refusal(() => RcSection.WithCircleBars(circle, Steel355, "#25")), Does.StartWith("#25 is not an inch size"));

        var found = RcSizing.BestBars(RcColumn.ByLength(AciSection, 3000), RcLoad.ByForces(900, 50), RcSearch.ByLimits(diameters: "#7"), "aci");
        var section = (RcSection)RcColumn.Properties((RcColumn)found["column"])["section"];
        Assert.That(RcSection.Properties(section)["barSize"], Is.All.EqualTo("#7"));
    }

    [Test]
    public void The_nominal_curve_reaches_P0_and_the_design_curve_its_cap()
    {
        // ACI 318-19, 22.4.2.2 and table 22.4.2.1.
        const double P0 = ((0.85 * 4 * (256 - 6.32)) + (60 * 6.32)) * Kip;
        var design = RcAnalysis.BySection(AciSection, "aci", RcOptions.ForAci(2014L));
        static double Top(RcAnalysis analysis) => Numbers(RcAnalysis.InteractionCurve(analysis)["n"]).Max();
        Assert.That(Top(RcAnalysis.Nominal(design)), Is.EqualTo(P0).Within(0.1).Percent);
        Assert.That(Top(design), Is.EqualTo(0.65 * 0.8 * P0).Within(0.1).Percent);
        Assert.That(Refusal(() => RcAnalysis.Nominal(RcAnalysis.BySection(Rectangle(2, 40)))), Does.Contain("no nominal strength"));
    }

    [Test]
    public void A_cover_that_is_left_alone_is_the_code_s_own()
    {
        // 25 mm to the ties is less than the 1.5 in of table 20.5.1.3.1.
        var section = RcSection.WithPerimeterBars(
            RcSection.ByRectangle(RcConcrete.ByClass("4000psi")), RcSteel.ByClass("Grade 60"), "#8", 3, 3, 48);
        object Broken(RcDetailing limits) =>
            RcDetailing.Check(RcColumn.ByLength(section, 3000), RcLoad.ByForces(500), "aci", detailing: limits)["broken"];
        Assert.That(Broken(RcDetailing.ByLimits()), Has.Some.Contains("over"));
        Assert.That(Broken(RcDetailing.ByLimits(leastCover: 25)), Has.None.Contains("over"));
    }
}
