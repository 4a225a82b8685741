namespace RcDynamo.Tests;

/// <summary>Duration, accidental eccentricity and deflection. Expected values are worked out in the tests from SP 63's formulas.</summary>
public class Sp63RuleTests
{
    private static readonly Column Tall = new(Plain, 6000);

    // 400 × 500 with 8Ø25: Is = 6 · 490.87 · 200², and with φl = 2 and δe = 0.15, kb = 1/6.
    private static readonly double CriticalX =
        Math.PI * Math.PI * ((30_000 * 400 * 125e6 / 12 / 6) + (0.7 * 2e5 * 6 * 490.873852 * 4e4)) / 36e6 / 1000;

    [Test]
    public void No_load_gives_zero()
    {
        var result = Method.Sp63Ndm.Check(Tall, new(0));
        Assert.That(
            (result.Status, result.Utilization, result.MaxAxialForce, result.Case),
            Is.EqualTo((Status.Ok, 0.0, (double?)null, (int?)null)));
    }

    [Test]
    public void Pure_compression_and_tension_reach_the_sums_of_the_strengths([Values("sp63-ndm", "sp63", "joint")] string id)
    {
        var column = Stocky(Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A500, 25, 4, 2, 50));
        var squashed = Method.Parse(id).Check(column, new(100), Bare);
        var pulled = Method.Parse(id).Check(column, new(-100), Bare);
        Assert.That(
            new[] { squashed.MaxAxialForce, pulled.MaxAxialForce },
            Is.EqualTo(new[] { 2900 + (0.4 * 3926.99), -0.435 * 3926.99 }).Within(0.001).Percent);
        Assert.That((squashed.Case, pulled.Case), Is.EqualTo(((int?)4, (int?)null)));
        Assert.That(pulled.NoteIds(), Has.Member("tension"));
    }

    [Test]
    public void A_load_with_no_long_term_part_is_all_long_term_and_says_so()
    {
        var result = Method.Sp63Ndm.Check(Tall, new(1500, 200));
        Assert.That((result.Governing!.Name, result.Governing.Materials.ConcreteStrength), Is.EqualTo(("long-term", 0.9 * 14.5)));
        Assert.That(result.NoteIds(), Has.Member("all-long-term"));
        Assert.That(
            Method.Sp63Ndm.Check(Tall, new(1500, 200), new() { LongTermCheck = false }).Checks.Select(check => check.IsLongTerm),
            Is.All.False);
    }

    [Test]
    public void Only_a_load_that_is_all_long_term_keeps_its_sway_part_in_the_second_check()
    {
        double? Eta(Load load) => Method.Sp63Ndm.Check(Column22, load).Checks.Single(check => check.IsLongTerm).X.Eta;
        Assert.That(Eta(Load22), Is.EqualTo(1));
        Assert.That(Eta(Load22 with { LongTerm = null }), Is.GreaterThan(1.05));
    }

    [TestCase(3000, false, 0, 1000 / 60.0, 1000 / 75.0)]
    [TestCase(12_000, false, 5, 20, 20)]
    [TestCase(3000, false, -50, -50, 1000 / 75.0)]
    [TestCase(3000, true, -50, -50 - (1000 / 60.0), 1000 / 75.0)]
    public void The_accidental_eccentricity_acts_in_both_planes(
        double length, bool isDeterminate, double mx, double expectedX, double expectedY)
    {
        var check = Method.Sp63Ndm.Check(new(Plain, length) { IsDeterminate = isDeterminate }, new(1000, mx)).Governing!;
        Assert.That(new[] { check.X.FirstOrder, check.Y.FirstOrder }, Is.EqualTo(new[] { expectedX, expectedY }).Within(1e-9));
    }

    [Test]
    public void An_unsymmetric_section_takes_the_worse_sign()
    {
        // The heavy bars lie on +y, so the section is weaker when −y is compressed, even under a small moment the other way.
        var section = Layers(400, 500, Concrete.B25, Steel.A400, (50, 4000), (450, 400));
        Assert.That(Method.Sp63Ndm.Check(Stocky(section), new(2000, 5)).Governing!.X.FirstOrder, Is.EqualTo(-2000 / 60.0).Within(1e-9));
        Assert.That(Method.Sp63.Check(Stocky(section), new(2000, 5), Bare).NoteIds(), Has.Member("far-face"));
    }

    [TestCase(2020, false)]
    [TestCase(2022, true)]
    public void Deflection_counts_from_a_slenderness_of_14(double length, bool counts) =>
        Assert.That(Method.Sp63Ndm.Check(new(Plain, length), new(1000, 100)).Governing!.X.Eta > 1, Is.EqualTo(counts));

    [Test]
    public void The_accidental_moment_takes_the_lower_critical_force()
    {
        var plane = Method.Sp63Ndm.Check(Tall with { MuX = 0.5, MuSwayX = 1 }, new(2000)).Governing!.X;
        Assert.That(
            new[] { plane.CriticalForce, plane.Eta }, Is.EqualTo(new[] { CriticalX, 1 / (1 - (2000 / CriticalX)) }).Within(1e-5).Percent);
    }

    [Test]
    public void Past_the_critical_force_the_utilization_is_finite_and_nothing_is_made_up()
    {
        var result = Method.Sp63Ndm.Check(Tall with { MuY = 0 }, new(1.5 * CriticalX, 100));
        Assert.That(result.Utilization, Is.InRange(1.5, 10));
        Assert.That(new[] { result.Governing!.X.Eta, result.Governing.X.Design, result.ResistingMoment }, Is.All.Null);
        Assert.That(result.NoteIds(), Has.Member("beyond-critical"));
    }

    [Test]
    public void Past_the_squash_load_there_is_no_resisting_moment([Values("sp63-ndm", "sp63", "joint", "polynomial", "extremal")] string id)
    {
        var result = Method.Parse(id).Check(Stocky(Plain), new(9000, 10));
        Assert.That((result.Status, result.ResistingMoment), Is.EqualTo((Status.Fails, (double?)null)));
        Assert.That(result.NoteIds(), Has.Member("beyond-axial"));
    }

    [Test]
    public void A_straight_column_still_buckles([Values("sp63-ndm", "sp63", "joint", "polynomial", "extremal")] string id)
    {
        var result = Method.Parse(id).Check(new(Plain, 18_000) { MuY = 0 }, new(500), Bare);
        Assert.That(result.MaxAxialForce, Is.EqualTo(CriticalX / 9).Within(1e-5).Percent);
        Assert.That(result.NoteIds(), Has.Member("buckles"));
    }

    [Test]
    public void A_sway_part_against_the_total_never_lowers_the_moment_and_may_reverse_it()
    {
        var result = Method.Sp63Ndm.Check(
            Tall with { MuX = 0, MuSwayX = 2, MuY = 0 }, new(1000, 60) { SwayMx = -200, LongTerm = new(1000, 60, 0) }, Bare);
        var reversed = 260 - (200 / (1 - (1000 / (CriticalX / 4))));
        Assert.That(result.Checks.Select(check => check.X.Design), Is.EqualTo(new[] { 60, reversed }).Within(1e-4));
        Assert.That(result.Governing!.Failure.Forces.Mx, Is.Negative);
    }

    [Test]
    public void An_L_loses_stiffness_for_its_skew_axes()
    {
        // 600 × 600 with legs of 200: Ix = Iy = 5.78667e9 and Ixy = −2.88e9 mm⁴.
        var result = Method.Sp63Ndm.Check(
            new(Section.Ell(600, 600, 200, 200, Concrete.B25).WithBarsAround(Steel.A500, 20, 50), 6000), new(1000, 100));
        Assert.That(result.Value("I"), Is.EqualTo(5.78667e9 - 2.88e9).Within(0.001).Percent);
        Assert.That(result.NoteIds(), Has.Member("skew-axes"));
    }

    [Test]
    public void A_uniaxial_method_never_ignores_the_second_moment()
    {
        var result = Method.Sp63.Check(Stocky(Plain), new(0, 100, 60), Bare);
        var alone = Method.Sp63.Analyse(Plain);
        Assert.That(
            result.Utilization, Is.EqualTo((100 / alone.Resisting(0)!.Forces.Mx) + (60 / alone.Resisting(0, 90)!.Forces.My)).Within(1e-8));
        Assert.That(result.NoteIds(), Is.SupersetOf(new[] { "sum-governs", "side-bars", "bending" }));
    }

    [Test]
    public void A_uniaxial_method_points_other_shapes_to_the_deformation_model(
        [Values("sp63", "joint", "simplified", "polynomial")] string id)
    {
        var result = Method.Parse(id).Check(Stocky(Section.Circle(400, Concrete.B25).WithCircleBars(Steel.A400, 20, 6, 50)), new(500, 50));
        Assert.That(result.Status, Is.EqualTo(Status.NotApplicable));
        Assert.That(result.Notes[0].Text, Does.Contain("sp63-ndm"));
    }

    [Test]
    public void An_input_that_the_method_does_not_read_is_named()
    {
        var section = Section.Rectangle(400, 500, Concrete.B25.WithSargin(0.002, 2))
            .WithPerimeterBars(Steel.YieldPlateau(400, 0.01, 600, 0.1), 25, 2, 2, 50);
        var result = Method.Sp63.Check(new(section, 3000) { CriticalForceX = 9000 }, new(500, 50), new() { GammaC = 1.4 });
        Assert.That(
            result.NoteIds(),
            Is.SupersetOf(new[] { "critical-force-unused", "concrete-diagram-unused", "hardening-unused", "options-unused" }));
    }

    [Test]
    public void The_other_end_is_checked_as_a_section_of_its_own([Values("sp63-ndm", "sp63")] string id)
    {
        var method = Method.Parse(id);
        var column = new Column(Plain, 5000);
        var both = method.Check(column, new(900, 20) { LongTerm = new(600, 10, 0), OtherEndMx = -400, OtherEndLongTermMx = -200 });
        var alone = method.Check(column, new(900, -400) { LongTerm = new(600, -200, 0) });
        Assert.That(both.Utilization, Is.EqualTo(alone.Utilization).Within(1e-6));
        Assert.That(both.Governing.Name, Does.StartWith("other end, "));
        Assert.That(both.NoteIds(), Does.Contain("other-end"));
    }

    [TestCase(3, 2)]
    [TestCase(2, 3)]
    public void Pure_tension_counts_the_same_bars_however_the_section_is_turned(int alongX, int alongY)
    {
        var column = Stocky(Section.Rectangle(400, 400, Concrete.B25).WithPerimeterBars(Steel.A400, 16, alongX, alongY, 50));
        Assert.That(Method.Sp63.Check(column, new(-350)).Utilization, Is.EqualTo(350_000 / (6 * Math.PI * 64 * 340)).Within(1e-6));
    }

    [Test]
    public void A_peak_that_comes_after_crushing_is_flagged()
    {
        var section = Section.Triangle(700, 700, Concrete.B25.WithSargin(0.001, 1.15)).WithBarsAround(Steel.A500, 25, 50);
        Assert.That(Method.Extremal.Check(Stocky(section), new(0, 100)).NoteIds(), Has.Member("crushed"));
        Assert.That(Method.Extremal.Check(Column22, Load22).NoteIds(), Has.No.Member("crushed"));
    }

    [Test]
    public void The_comparison_has_every_method_and_the_spread_of_those_that_apply()
    {
        var comparison = Comparison.Of(Column22, [Load22 with { N = 300, Mx = 80 }, Load22]);
        Assert.That(
            comparison.Results.Select(result => result.Method.Id),
            Is.EqualTo(new[] { "sp63-ndm", "sp63", "joint", "simplified", "polynomial", "extremal", "ec2", "dbn", "aci" }));
        Assert.That(comparison.Results.TakeLast(2).Select(result => result.Status), Is.All.EqualTo(Status.NotApplicable));
        Assert.That(comparison.Highest, Is.EqualTo(0.6792).Within(0.00005));
        Assert.That(comparison.Spread, Is.EqualTo(comparison.Highest - comparison.Results[2].Utilization));
    }
}
