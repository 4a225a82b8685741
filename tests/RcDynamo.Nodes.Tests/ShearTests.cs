namespace RcDynamo.Nodes.Tests;

public class ShearTests
{
    private static RcColumn Bare => RcColumn.ByLength(AciSection, 2000);

    private static RcColumn Tied => (RcColumn)RcColumn.WithTies(Bare, "#3", 150L);

    private static object?[] Loads(double shear) => List(
        RcLoad.WithShear(RcLoad.ByForces(1200, 120, name: "bends"), vy: 10L),
        RcLoad.WithShear(RcLoad.ByForces(0, 20, name: "shears"), vy: shear));

    [Test]
    public void Bending_and_shear_each_keep_their_worst_load()
    {
        // ACI 318-19, 22.5: φ·(2·√f'c·b·d + Av·fy·d/s), in lb, with d = 13.5 in.
        var resistance = 0.75 * ((2 * Math.Sqrt(4000) * 16 * 13.5) + (0.22 * 60_000 * 13.5 / (150 / 25.4))) * 4.4482216e-3;
        var ports = RcShear.Check(Tied, Loads(180), "aci");
        Assert.That(ports["shear"], Is.EqualTo(180 / resistance).Within(0.3).Percent);
        Assert.That(ports["bending"], Is.EqualTo(RcCheck.Column(Tied, RcLoad.ByForces(1200, 120), "aci")["utilization"]));
        Assert.That(RcLoad.Properties((RcLoad)ports["bendingLoad"])["name"], Is.EqualTo("bends"));
        Assert.That(RcLoad.Properties((RcLoad)ports["shearLoad"])["name"], Is.EqualTo("shears"));
        Assert.That(RcCheck.Envelope(Tied, Loads(180), "aci")["utilization"], Is.EqualTo(ports["bending"]));
        Assert.That(RcShear.Working(ResultOf(ports))["clauses"], Has.Some.Contains("22.5"));
    }

    [Test]
    public void A_column_that_fails_in_shear_alone_reads_ranks_and_colours_as_failing()
    {
        var ports = RcCheck.Envelope(Tied, Loads(300), "aci");
        Assert.That(ports["utilization"], Is.LessThan(1));
        Assert.That((ports["status"], ports["passes"]), Is.EqualTo(("fails", false)));
        Assert.That(RcPreview.ColorOf(ResultOf(ports)).Values, Is.EqualTo(List(200, 20, 30)));

        var nearlyFull = ResultOf(RcCheck.Column(Tied, RcLoad.ByForces(2700), "aci"));
        Assert.That(RcResult.Worst(List(nearlyFull, ResultOf(ports)))["result"], Is.SameAs(ports["result"]));
    }

    [Test]
    public void Shear_without_ties_is_no_pass_and_the_ties_needed_make_it_one()
    {
        var ports = RcShear.Check(Bare, Loads(300), "aci");
        Assert.That((ports["shear"], ports["passes"]), Is.EqualTo(("not checked", false)));
        Assert.That(RcShear.Check(ports["withTies"], Loads(300), "aci")["passes"], Is.True);
    }

    [Test]
    public void Ties_for_too_few_columns_are_refused() =>
        Assert.That(Refusal(() => RcColumn.WithTies(List(Bare, Bare, Bare), List(8L, 10L), 150L)), Does.Contain("equally long"));
}
