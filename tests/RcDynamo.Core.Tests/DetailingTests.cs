namespace RcDynamo.Tests;

public class DetailingTests
{
    [Test]
    public void A_sound_column_meets_every_rule_of_SP_63()
    {
        // l0/i is 51.96 about the weak axis, which needs 2·(0.1 + 0.15·34.96/70) % round the perimeter.
        var detailing = Method.Sp63Ndm.For(new(Plain, 6000)).CheckDetailing(1000)!;
        Assert.That(
            detailing.Rules.Select(rule => rule.Name),
            Is.EqualTo(new[]
            {
                "slenderness", "greatest steel", "cover", "least steel", "clear gap", "bar spacing", "cover to the ties", "bar diameter",
                "corners with no bar",
            }));
        Assert.That(
            detailing.Rules.Select(rule => rule.Value), Is.EqualTo(new[] { 51.96, 1.963, 37.5, 1.963, 125, 200, 29.5, 25, 0 }).Within(
                0.005));
        Assert.That(
            detailing.Rules.Select(rule => rule.Limit), Is.EqualTo(new[] { 120, 4, 25, 0.3498, 50, 400, 15, 12, 0 }).Within(0.0001));
        Assert.That(detailing.ToString(), Is.EqualTo("ok; ties Ø8 at 370 mm with cross-ties"));
    }

    [TestCase(300, 300, 16, 2, 2, 40, 10_500, "slenderness")]
    [TestCase(300, 300, 40, 2, 2, 60, 3000, "greatest steel")]
    [TestCase(400, 400, 32, 2, 2, 45, 3000, "cover")]
    [TestCase(480, 480, 12, 2, 2, 40, 9000, "least steel on a face")]
    [TestCase(300, 400, 20, 5, 2, 40, 3000, "clear gap")]
    [TestCase(400, 600, 25, 3, 2, 50, 3000, "bar spacing")]
    public void Each_rule_of_SP_63_catches_its_own_fault(
        double b, double h, double bar, int nx, int ny, double a, double length, string rule)
    {
        var column = new Column(Section.Rectangle(b, h, Concrete.B25).WithPerimeterBars(Steel.A500, bar, nx, ny, a), length);
        Assert.That(
            Method.Sp63Ndm.For(column).CheckDetailing(100)!.Rules.Where(found => !found.Passes).Select(found => found.Name),
            Is.EqualTo(new[] { rule }));
    }

    [Test]
    public void Heavy_faces_need_closer_ties() => Assert.That(
        Method.Sp63.For(new(Section.Rectangle(400, 400, Concrete.B25).WithPerimeterBars(Steel.A500, 28, 4, 2, 50), 3000))
            .CheckDetailing(100)!.Ties.ToString(),
        Is.EqualTo("Ø8 at 280 mm"));

    [Test]
    public void Bars_on_one_side_leave_a_gap_round_the_other()
    {
        var section = Section.Circle(600, Concrete.B25).WithBars(Steel.A500, [new(-240, 0, 20), new(0, 240, 20), new(240, 0, 20)]);
        Assert.That(BarSpacing.Greatest(section), Is.EqualTo(480).Within(1e-9));
    }

    // JRC report 89037, column B2: As,min is 1008 mm² at 4384 kN on 500 × 500.
    [Test]
    public void The_Eurocode_asks_for_steel_in_proportion_to_N()
    {
        var section = Section.Rectangle(500, 500, Concrete.Parse("C30/37")).WithPerimeterBars(Steel.B500B, 16, 2, 2, 50);
        var detailing = Method.Ec2.For(new(section, 4000)).CheckDetailing(4384)!;
        Assert.That(detailing.Rules.Single(rule => !rule.Passes).Limit / 100 * section.Area, Is.EqualTo(1008).Within(0.5));
        Assert.That(detailing.Ties.ToString(), Is.EqualTo("Ø6 at 320 mm"));
    }

    [Test]
    public void A_column_of_another_code_has_no_detailing() => Assert.That(Method.Ec2.For(new(Plain, 3000)).CheckDetailing(100), Is.Null);
}
