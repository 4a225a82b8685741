namespace RcDynamo.Tests;

/// <summary>
/// The member rules of EN 1992-1-1 on 400 × 400, C30/37, with 4Ø20 on each of two faces. Expected values were worked out
/// from the code's formulas apart from this program, unless a source is named.
/// </summary>
public class EurocodeRuleTests
{
    private static readonly Section Section = Section.Rectangle(400, 400, Concrete.Parse("C30/37"))
        .WithPerimeterBars(Steel.B500B, 20, 4, 2, 50);
    private static readonly Column Braced = new(Section, 6000) { MuY = 0 };
    private static readonly CheckOptions Curvature = new() { Creep = 1.2, CurvatureFactor = 10 };
    private static readonly CheckOptions Stiffness = Curvature with { SecondOrder = SecondOrder.NominalStiffness };

    [Test]
    public void Nominal_curvature_line_by_line()
    {
        var result = Method.Ec2.Check(Braced, new(2000, 80), Curvature);
        string[] symbols = ["ei", "λ", "λlim", "M0Ed", "Kr", "Kφ", "e2", "MEd"];
        Assert.That(
            symbols.Select(symbol => result.Value(symbol)),
            Is.EqualTo(new[] { 12.24745, 51.96152, 18.52689, 104.4949, 0.761014, 1.184308, 44.78383, 194.0626 }).Within(0.001).Percent);
    }

    [TestCase(null, 8)]
    [TestCase(80, 8)]
    [TestCase(60, 9)]
    [TestCase(40, 10)]
    [TestCase(0, 10)]
    public void The_curvature_factor_follows_the_end_moments(double? otherEnd, double factor) => Assert.That(
        Method.Ec2.Check(Braced with { Length = 9000 }, new(2000, 80) { OtherEndMx = otherEnd }, new() { AccidentalEccentricity = false })
            .Value("c"),
        Is.EqualTo(factor).Within(1e-9));

    [Test]
    public void Nominal_stiffness()
    {
        var plane = Method.Ec2.Check(Braced, new(2000, 80), Stiffness).Checks[0].X;
        Assert.That(new[] { plane.CriticalForce, plane.Design }, Is.EqualTo(new[] { 4802.657, 196.4900 }).Within(0.001).Percent);
    }

    [TestCase(SecondOrder.NominalCurvature, 203.1950)]
    [TestCase(SecondOrder.NominalStiffness, 260.4270)]
    public void A_long_swaying_column_with_the_default_creep(SecondOrder secondOrder, double moment)
    {
        var result = Method.Ec2.Check(
            new(Section, 9000) { MuX = 1.2, MuY = 0 }, new(800, 60) { OtherEndMx = -60 }, new() { SecondOrder = secondOrder });
        Assert.That(result.Checks[0].X.Design, Is.EqualTo(moment).Within(0.001).Percent);
        Assert.That(result.NoteIds(), Is.SupersetOf(new[] { "creep", "unbraced", "all-long-term" }));
    }

    // henri421/blog, "20-second-ordre": end moments of 80 and 40 kN·m, to which ei = l0/400 adds 30. It takes c = 10.
    [TestCase(SecondOrder.NominalCurvature, 183.6)]
    [TestCase(SecondOrder.NominalStiffness, 176.8)]
    public void A_published_column_with_end_moments(SecondOrder secondOrder, double moment)
    {
        var options =
            new CheckOptions { EffectiveCreep = 1.2, SecondOrder = secondOrder, AccidentalEccentricity = false, CurvatureFactor = 10 };
        Assert.That(
            Method.Ec2.Check(Braced, new(2000, 70) { OtherEndMx = 110 }, options).Governing!.X.Design, Is.EqualTo(moment).Within(0.05));
    }

    [Test]
    public void Double_curvature_lifts_the_limit_and_leaves_the_end_to_govern()
    {
        var checks = Method.Ec2.Check(Braced, new(2000, 80) { OtherEndMx = -60 }, Curvature)
            .Checks.Where(check => check.Name.EndsWith("Mx", StringComparison.Ordinal));
        Assert.That(checks.Select(check => check.X.Design), Is.EqualTo(new[] { 48.4949, 104.4949, -84.4949 }).Within(0.001).Percent);
    }

    [Test]
    public void A_stocky_column_has_no_second_order_moment_until_its_load_makes_it_slender()
    {
        // λ = 17.3205 and λlim = 26.2010 at 1000 kN, so deflection counts from (26.2010/17.3205)² = 2.2883 times the load.
        var check = Method.Ec2.Check(Braced with { Length = 2000 }, new(1000, 50), Curvature).Checks[0];
        Assert.That(check.ForcesAt(2.288)!.Value.Mx, Is.EqualTo(2.288 * 55).Within(1e-9));
        Assert.That(check.ForcesAt(2.289)!.Value.Mx, Is.GreaterThan(2.289 * 59));
    }

    [Test]
    public void The_least_eccentricity_is_a_floor_in_one_direction_at_a_time()
    {
        var checks = Method.Ec2.Check(new(Section, 1000), new(1000, 5)).Checks;
        Assert.That(checks.Select(check => (check.X.Design, check.Y.Design)), Is.EqualTo(new (double?, double?)[] { (20, 0), (5, 20) }));
        Assert.That(Method.Ec2.Check(new(Section, 1000), new(1000, 5), Bare).Checks.Single().X.Design, Is.EqualTo(5));
    }

    [Test]
    public void Creep_follows_the_long_term_share_of_the_moment() =>
        Assert.That(
            Method.Ec2.Check(Braced, new(2000, 80) { LongTerm = new(1000, 20, 0) }, new() { Creep = 2 }).Value("φef"),
            Is.EqualTo(2 * (20 + 12.24745) / 104.4949).Within(1e-5));

    [Test]
    public void Uniform_compression_stops_at_the_pivot_strain()
    {
        var state = Method.Ec2.Analyse(Section, new() { AlphaCc = 0.85, GammaC = 1.4, GammaS = 1.1 }).Failure(new(1, 0, 0));
        Assert.That(
            new[] { state.ConcreteStrain, state.Forces.N },
            Is.EqualTo(new[] { 0.002, (160 * 0.85 * 30 / 1.4) + (0.4 * 2513.274) }).Within(1e-4).Percent);
    }

    [Test]
    public void A_fractional_exponent_is_integrated_exactly()
    {
        // C90/105 has n = 1.4 and εc2 = εcu2, so a zone of depth x carries fcd·b·x·n/(n + 1); the bar lies on the neutral axis.
        var section = Section.Rectangle(400, 400, Concrete.Parse("C90/105")).WithBars(Steel.B500B, [new(0, 0, 10)]);
        Assert.That(
            Method.Ec2.Analyse(section).StateAt(new(0, 0.0026 / 200, 0)).Forces.N, Is.EqualTo(60 * 80 * 1.4 / 2.4).Within(1e-5).Percent);
    }

    [Test]
    public void Dbn_takes_the_same_member_rules_with_its_own_values()
    {
        // C25/30 has fcd = 17 and A400C has 400/1.1 with Es = 210000: n = 0.7353, ω = 0.3360, Kr = 0.6418, Kφ = 1.1543.
        var column =
            Braced with { Section = Section.Rectangle(400, 400, Concrete.Parse("C25/30")).WithPerimeterBars(Steel.A400, 20, 4, 2, 50) };
        var e2 = 0.6418 * 1.1543 * (400 / 1.1 / 210_000) / (0.45 * 350) * 36e6 / 10;
        Assert.That(
            Method.Dbn.Check(column, new(2000, 80), Curvature).Checks[0].X.Design, Is.EqualTo(104.4949 + (2 * e2)).Within(0.01).Percent);
    }

    [Test]
    public void Dbn_ends_the_path_at_its_limit_strain()
    {
        var section = Section.Rectangle(400, 400, Concrete.Parse("C50/60")).WithPerimeterBars(Steel.A500, 32, 4, 2, 50);
        Assert.That(Method.Dbn.Analyse(section).Failure(new(1000, 120, 0)).ConcreteStrain, Is.EqualTo(0.00229).Within(1e-9));
    }
}
