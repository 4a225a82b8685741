namespace RcDynamo.Tests;

public class CurveTests
{
    private static readonly Section TwoRows = Layers(400, 500, Concrete.B25, Steel.Custom(350), (50, 1500), (450, 1500));

    [Test]
    public void The_stress_block_curve_has_its_key_points_where_the_formulas_put_them()
    {
        // ξR = 0.5333, so x = 240 at balance, 345 with unstressed far bars and 450 at their yield; the moment is greatest at balance.
        var keys = Method.Sp63.Analyse(TwoRows).InteractionCurve().Where(point => point.Moment >= 0)
            .ToLookup(point => point.Key, point => point.Forces);
        KeyPoint[] named = [KeyPoint.Tension, KeyPoint.Balanced, KeyPoint.FarBarsUnstressed, KeyPoint.FarBarsYield, KeyPoint.Compression,
            KeyPoint.GreatestMoment];
        Assert.That(named.Select(key => keys[key].Single().N), Is.EqualTo(new[] { -1050.0, 1392, 2526, 3660, 3950, 1392 }).Within(0.01));
        Assert.That(keys[KeyPoint.Bending].First().Mx, Is.EqualTo(210).Within(1e-6));
    }

    [Test]
    public void Every_curve_is_closed_and_lies_on_the_surface(
        [Values("sp63-ndm", "ec2", "dbn", "extremal", "sp63", "joint", "polynomial")] string id) =>
        ForSeeds(8, random =>
    {
        var method = Method.Parse(id);
        var isUniaxial = id is "sp63" or "joint" or "polynomial";
        var (concrete, steel) = isUniaxial ? (Concrete.B25, Steel.A400) : random.Materials(method);
        var analysis = method.Analyse(isUniaxial ? random.Ordinary(concrete, steel) : random.Awkward(concrete, steel));
        var angle = random.OneOf(0, 90, 30);
        var n = random.Between(-0.02, 0.9) * analysis.Failure(new(1, 0, 0)).Forces.N;
        var curve = analysis.InteractionCurve(angle, 24);
        var surface = analysis.Surface(6, 8);
        foreach (
            var points in surface.Skip(1).SkipLast(1).Append(curve).Append(analysis.MomentContour(n, 12)).Where(points => points.Count > 0))
        {
            Assert.That(points[^1].Forces.Mx, Is.EqualTo(points[0].Forces.Mx));
            Assert.That(
                points.Where(point => point.Forces.Mx != 0 || point.Forces.My != 0).Select(point => analysis.Utilization(point.Forces)),
                Is.All.EqualTo(1).Within(0.002));
        }

        Assert.That(
            curve.Select(
                point => Math.Sqrt((point.Forces.Mx * point.Forces.Mx) + (point.Forces.My * point.Forces.My)) - Math.Abs(point.Moment)),
            Is.All.Zero.Within(1e-6));
        Assert.That((surface[0][0].Key, surface[^1][0].Key), Is.EqualTo((KeyPoint.Tension, KeyPoint.Compression)));
    });

    [Test]
    public void A_force_beyond_the_section_gives_nothing()
    {
        var analysis = Method.Sp63Ndm.Analyse(TwoRows);
        Assert.That(analysis.MomentContour(3951).Concat(analysis.MomentCurvature(-1051)), Is.Empty);
        Assert.That(new[] { analysis.Resisting(3951), analysis.StateUnder(new(0, 300, 0)) }, Is.All.Null);
    }

    [Test]
    public void A_small_load_gives_the_elastic_state_with_every_bar_stress()
    {
        var strain = 500e3 / ((30_000 * 200_000.0) + (200_000 * 3000.0));
        var state = Method.Sp63Ndm.Analyse(TwoRows).StateUnder(new(500, 0, 0))!;
        Assert.That(state.BarStresses, Has.Count.EqualTo(4).And.All.EqualTo(200_000 * strain).Within(1e-6));
    }

    [Test]
    public void Moment_curvature_starts_with_the_cracked_stiffness_and_ends_at_failure()
    {
        // The cracked transformed section with Es/Eb = 20/3: 200·x² + 10000·(x − 50) = 10000·(450 − x).
        var x = -50 + Math.Sqrt(2500 + 25_000);
        var stiffness = 30_000 * ((400 * x * x * x / 3) + (10_000 * (((x - 50) * (x - 50)) + ((450 - x) * (450 - x)))));
        var curve = Method.Sp63Ndm.Analyse(TwoRows).MomentCurvature(0);
        Assert.That(1e6 * curve[1].Moment / curve[1].Curvature, Is.EqualTo(stiffness).Within(1e-4).Percent);
        Assert.That(curve.Select(point => point.Moment), Is.Ordered);
        Assert.That(curve[^1].State.SteelStress, Is.EqualTo(350));
    }

    [Test]
    public void Moment_curvature_holds_N_on_any_section([Values("sp63-ndm", "extremal", "ec2", "dbn")] string id) => ForSeeds(25, random =>
    {
        var (concrete, steel) = random.Materials(Method.Parse(id));
        var analysis = Method.Parse(id).Analyse(random.Awkward(concrete, steel));
        var squash = analysis.Failure(new(1, 0, 0)).Forces.N;
        var n = random.OneOf(0, 0.2, 0.7) * squash;
        var curve = analysis.MomentCurvature(n, random.Between(0, 360), 10);
        Assert.That(
            curve.Select(point => analysis.StateAt(point.State.Plane!.Value).Forces.N), Has.Exactly(10).EqualTo(n).Within(1e-4 * squash));
    });

    [Test]
    public void The_extremal_load_path_rises_to_its_peak_and_falls()
    {
        var path = Method.Extremal.Check(Column24, Load24).Governing!.Loading();
        var peak = path.Single(point => point.Key == KeyPoint.Peak);
        Assert.That(1 / peak.Factor, Is.EqualTo(1.0403).Within(0.00005));
        Assert.That(path.Select(point => point.State.ConcreteStrain), Is.Ordered);
        Assert.That(path.Max(point => point.Factor), Is.EqualTo(peak.Factor).Within(1e-6));
        Assert.That(new[] { path[0].Factor, path[^1].Factor }, Is.All.LessThan(0.9 * peak.Factor));
    }

    [Test]
    public void The_sweep_finds_the_eccentricities_at_which_the_case_changes()
    {
        // Mu/N at the three key points above.
        double[] expected = [1e3 * 65.25 / 3660, 1e3 * 260.0775 / 2526, 1e3 * 390.96 / 1392];
        var sweep = EccentricitySweep.Run(Method.Joint.For(Stocky(TwoRows), Bare), 0, 600, 4);
        Assert.That(sweep.Changes.Select(change => change.Eccentricity), Is.EqualTo(expected).Within(1e-4));
        Assert.That(sweep.Points.Select(point => point.Case), Is.EqualTo(new[] { 4, 2, 1, 1 }));
    }

    [Test]
    public void The_stress_block_says_that_it_has_no_strains() =>
        Assert.That(
            () => Method.Sp63.Analyse(TwoRows).MomentCurvature(0),
            Throws.InstanceOf<NotSupportedException>().With.Message.Contains("sp63-ndm"));

    [Test]
    public void A_peak_at_the_yield_of_a_bar_changes_the_case_once()
    {
        var column = new Column(Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A400, 25, 2, 2, 50), 3000);
        var sweep = EccentricitySweep.Run(Method.Extremal.For(column, new() { AccidentalEccentricity = false }), 200, 330, 261);
        Assert.That(sweep.Changes.Select(change => (change.From, change.To)), Is.EqualTo(new[] { (2, 1) }));
    }

    [Test]
    public void A_brittle_concrete_peaks_at_the_top_of_its_diagram()
    {
        var section = Section.Rectangle(400, 400, Concrete.B60.WithSargin(0.0015, 1.2)).WithPerimeterBars(Steel.A400, 16, 2, 2, 40);
        var squash = ((33 * 400 * 400) + (4 * Math.PI * 64 * 300)) / 1000;
        var analysis = Method.Extremal.Analyse(section);
        Assert.That(analysis.Utilization(new(3000, 0, 0)), Is.EqualTo(3000 / squash).Within(0.05).Percent);
        Assert.That(analysis.InteractionCurve().Max(point => point.State.Forces.N), Is.EqualTo(squash).Within(0.05).Percent);
    }
}
