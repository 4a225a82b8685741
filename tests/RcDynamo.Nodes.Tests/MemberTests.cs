namespace RcDynamo.Nodes.Tests;

/// <summary>The general analysis of a slender member.</summary>
public class MemberTests
{
    private static RcColumn Slender => RcColumn.ByLength(
        RcSection.WithPerimeterBars(RcSection.ByRectangle(RcConcrete.ByClass("C30/37"), 300, 300), RcSteel.ByClass("B500B")), 6000, 1, 0);

    [Test]
    public void The_deflected_line_is_in_equilibrium_and_bows_away_from_the_load()
    {
        var bare = RcOptions.ForEurocode(accidental: false, secondOrder: "general");
        var line = RcCurve.DeflectedLine(ResultOf(RcCheck.Column(Slender, RcLoad.ByForces(500, 30), "ec2", bare)), scale: 10, count: 3);
        var middle = Numbers(line["deflectionY"])[1];
        Assert.That(middle, Is.LessThan(-5));
        Assert.That(Numbers(line["mx"]), Is.EqualTo(new[] { 30, 30 - (0.5 * middle), 30 }).Within(1e-6));
        Assert.That(Numbers(line["y"]), Is.EqualTo(new[] { 0, 10 * middle, 0 }).Within(1e-6));
        Assert.That(Numbers(line["z"]), Is.EqualTo(new[] { 0, 3000, 6000 }).Within(1e-6));
        Assert.That(Refusal(() => RcCurve.DeflectedLine(ResultOf(RcCheck.Column(Column22, Load22)))), Does.Contain("second-order"));
    }

    [Test]
    public void A_sweep_of_lengths_gives_both_checks_and_goes_from_section_to_stability()
    {
        var load = RcLoad.ByForces(500, 30);
        var sweep = RcCurve.LengthSweep(Slender, load, List(1000L, 6000L, 12_000L), "ec2");
        var general = RcCheck.Column(Slender, load, "ec2", RcOptions.ForEurocode(secondOrder: "general"));
        Assert.That(Items(sweep["general"])[1], Is.EqualTo(general["utilization"]));
        Assert.That(Items(sweep["magnifier"])[1], Is.EqualTo(RcCheck.Column(Slender, load, "ec2")["utilization"]));
        Assert.That(Items(sweep["limit"]).Where((_, i) => i != 1), Is.EqualTo(List("section", "stability")));
        Assert.That(Refusal(() => RcCurve.LengthSweep(Slender, load, 3000L, "aci")), Does.Contain("no analysis of the member"));
    }
}
