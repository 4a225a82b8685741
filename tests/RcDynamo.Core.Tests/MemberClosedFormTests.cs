namespace RcDynamo.Tests;

/// <summary>The member analysis against exact solutions: 300 × 400, E = 30000, f = 30, l0 = 12000 in the plane of Mx alone.</summary>
public class MemberClosedFormTests
{
    private const double Length = 12_000;
    private const double Modulus = 30_000;
    private const double Euler = Math.PI * Math.PI * Modulus * 1.6e9 / (Length * Length) / 1000;

    private static readonly Law Nothing = Law.Through((0, 0), (1, 0));
    private static readonly Law Elastic = Law.Through((-1, -Modulus), (1, Modulus));
    private static readonly Law NoTension = Law.Through((0, 0), (1, Modulus));
    private static readonly Section Rectangle = Section.Rectangle(300, 400, Concrete.B25);

    [Test]
    public void An_elastic_strut_buckles_at_Eulers_load() => AssertLimit(Solid(Rectangle, NoTension), 0, 0, 3289.9, isStability: true);

    [Test]
    public void An_ell_buckles_about_its_weak_principal_axis()
    {
        var ell = Section.Polygon([new(0, 0), new(600, 0), new(600, 250), new(250, 250), new(250, 600), new(0, 600)], Concrete.B25);
        AssertLimit(Solid(ell, NoTension, lengthY: Length), 0, 0, 7704.2, isStability: true);
    }

    [Test]
    public void A_strut_bent_about_its_strong_axis_still_buckles_about_the_weak_one() =>
        AssertLimit(Layered(Elastic, 1e6, lengthY: Length), 40, -20, Euler * 300 * 300 / (400 * 400), isStability: true);

    [TestCase(40, 1573.3)]
    [TestCase(-20, 2134.6)]
    public void An_elastic_member_reaches_its_strength_by_the_secant_formula(double other, double expected) =>
        AssertLimit(Layered(Elastic, strength: 30), 40, other, expected, isStability: false);

    [Test]
    public void A_parabolic_strut_buckles_at_the_tangent_modulus_load()
    {
        var parabola = Law.Of(new Piece(0, 0.002, Curve.Polynomial(0, 0.002, [0, 60, -30])));
        AssertLimit(Solid(Rectangle, parabola), 0, 0, 2113.8, isStability: true);
    }

    [Test]
    public void A_member_with_no_tension_peaks_as_masonry_does() =>
        AssertLimit(Solid(Rectangle, NoTension), 100, 100, 393.75, isStability: true);

    [Test]
    public void An_elastic_plastic_member_peaks_at_Jezeks_load() =>
        AssertLimit(Layered(Law.Through((-0.001, -30), (0.001, 30)), 1e6), 40, 40, 1720.2, isStability: true);

    [Test]
    public void Creep_divides_Eulers_load()
    {
        var failure = Solid(Rectangle, NoTension).Fail(new(1, 0, 0, 0, 0, Creep: 2, default));
        Assert.That(failure.Factor, Is.EqualTo(Euler / 3).Within(0.05).Percent);
    }

    [Test]
    public void The_deflected_line_and_the_worst_section_are_those_of_the_elastic_solution()
    {
        var member = Layered(Elastic, strength: 30);
        var failure = member.Fail(new(1000, 40, 0, -20, 0, 0, default));

        // The lever arm is (e1·sin u(1 − s) + e2·sin us)/sin u.
        static double Arm(double n, double s)
        {
            var u = Math.PI * Math.Sqrt(n / Euler);
            return ((40 * Math.Sin(u * (1 - s))) - (20 * Math.Sin(u * s))) / Math.Sin(u);
        }

        var places = Enumerable.Range(0, 1001).Select(i => i / 1000.0).ToList();
        foreach (var state in member.Trace(failure, 6).Append(member.StateAt(failure, 1)!))
        {
            var n = 1000 * state.Factor;
            var expected = places.Select(s => n == 0 ? 0 : n * Arm(n, s) / 1000);
            Assert.That(places.Select(s => state.ForcesAt(s).Mx), Is.EqualTo(expected).Within(0.05));
        }

        var limit = 1000 * failure.Factor;
        Assert.That(failure.Place, Is.EqualTo(places.MaxBy(s => Arm(limit, s))).Within(0.01));
        Assert.That(failure.State.GreatestDeflection().Y, Is.EqualTo(places.Max(s => Arm(limit, s) - 40 + (60 * s))).Within(0.05));
        Assert.That(member.StateAt(failure, 1.001 * failure.Factor), Is.Null);
    }

    private static void AssertLimit(MemberAnalysis member, double eccentricity, double other, double expected, bool isStability)
    {
        var failure = member.Fail(new(1000, eccentricity, 0, other, 0, 0, default));
        Assert.That(1000 * failure.Factor, Is.EqualTo(expected).Within(0.05).Percent);
        Assert.That(failure.IsStability, Is.EqualTo(isStability));
    }

    /// <summary>Plain concrete: its one bar carries nothing.</summary>
    private static MemberAnalysis Solid(Section outline, Law concrete, double lengthY = 0) =>
        new(new StressLimit(Holding(outline, [new(0, 0, 10)]), 1e6), concrete, 0.002, Nothing, false, Length, lengthY);

    /// <summary>Concrete has no tension, so thin layers of bars stand for a material that has.</summary>
    private static MemberAnalysis Layered(Law law, double strength, double lengthY = 0)
    {
        const int Layers = 400;
        var side = 150 / Math.Sqrt(3);
        var bars = Enumerable.Range(0, 2 * Layers).Select(i => Bar.OfArea(i % 2 == 0 ? side : -side, (i / 2) - 199.5, 150));
        return new(new StressLimit(Holding(Rectangle, [.. bars]), strength), Nothing, 0.002, law, false, Length, lengthY);
    }

    private static Section Holding(Section outline, Bar[] bars) => new(outline.Gross, outline.Concrete, new(Steel.A400, bars));

    /// <summary>The rectangle fails when N/A + M/W reaches a stress.</summary>
    private sealed class StressLimit(Section section, double strength) : Resistance(section, null!)
    {
        public override Failure Fail(in LoadPath path, in Failure near = default)
        {
            var factor = strength / ((path.Direction.N / 120) + (Math.Abs(path.Direction.Mx) / 8));
            return new(factor, path.At(factor), default);
        }

        public override Failure? Bend(in LoadPath path, in Failure near = default) => throw new NotSupportedException();

        public override SectionState StateOf(in Failure failure) => throw new NotSupportedException();

        public override void DescribeDiagrams(Worksheet sheet) => throw new NotSupportedException();

        public override void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce) => throw new NotSupportedException();
    }
}
