namespace RcDynamo.Tests;

public class PropertyTests
{
    private static readonly string[] StrainMethods = ["sp63-ndm", "ec2", "dbn", "extremal"];

    [Test]
    public void Moving_mirroring_or_rewinding_the_outline_changes_nothing([ValueSource(nameof(StrainMethods))] string id) =>
        ForSeeds(60, random =>
    {
        var method = Method.Parse(id);
        var (concrete, steel) = random.Materials(method);
        var star = random.Star(random.Between(500, 1200), random.Between(500, 1200));
        var outline = Section.Polygon(star, concrete);
        Bar[] bars = [.. star.Select(p => new Bar(0.6 * p.X, 0.6 * p.Y, 20)).Where(
            bar => outline.Gross.Clearance(bar.Centre.Minus(outline.Centroid)) > 10)];
        var column = random.Column(outline.WithBars(steel, bars));
        var forces = random.AnyDirection(method.Analyse(column.Section));
        double? Utilization(Func<Point, Point> map, IEnumerable<Point> order, Forces load) => method.Check(
            column with
            {
                Section = Section.Polygon(order.Select(map), concrete).WithBars(
                steel, bars.Select(bar => new Bar(map(bar.Centre).X, map(bar.Centre).Y, 20)))
            },
            new(load.N, load.Mx, load.My)).Utilization;

        double?[] others =
        [
            Utilization(p => new(p.X + 5e6, p.Y - 3e7), star, forces),
            Utilization(p => p, star.Reverse(), forces),
            Utilization(p => new(-p.X, p.Y), star, forces with { My = -forces.My }),
            Utilization(p => new(p.X, -p.Y), star.Skip(2).Concat(star.Take(2)), forces with { Mx = -forces.Mx }),
        ];
        Assert.That(others, Is.All.EqualTo(Utilization(p => p, star, forces)).Within(1e-3).Percent);
    });

    [Test]
    public void K_times_the_load_gives_k_times_the_utilization(
        [Values("sp63-ndm", "sp63", "polynomial", "extremal", "ec2", "dbn")] string id) =>
        ForSeeds(100, random =>
    {
        var method = Method.Parse(id);
        var (concrete, steel) = method == Method.Polynomial ? (Concrete.B30, Steel.A500) : random.Materials(method);
        var section = StrainMethods.Contains(id) ? random.Awkward(concrete, steel) : random.Ordinary(concrete, steel);
        var checker = method.For(random.Column(section));
        var k = random.Spread(0.01, 100);
        var load = random.Load(random.AnyDirection(method.Analyse(section)));
        Assert.That(
            checker.Check(load.WithTotals(load.Forces.Times(k))).Utilization,
            Is.EqualTo(k * checker.Check(load).Utilization!).Within(1e-3).Percent);
    });

    [Test]
    public void A_failure_state_is_in_equilibrium_and_sits_on_a_strain_limit([Values("sp63-ndm", "ec2")] string id) =>
        ForSeeds(400, random =>
    {
        var (method, options) = (Method.Parse(id), random.Options());
        var (concrete, steel) = random.Materials(method);
        var analysis = method.Analyse(random.Awkward(concrete, steel), options);
        if (random.Awkward(analysis) is not { IsZero: false } load)
        {
            return;
        }

        var (plane, fibres) =
            (analysis.Failure(load).Plane!.Value, new FibreModel(analysis.Section, FibreLaws.Of(method, analysis, options)));
        var expected = load.Times(1 / analysis.Utilization(load));
        Assert.That(fibres.StrainRatio(plane), Is.EqualTo(1).Within(1e-6));
        Assert.That(Distance(analysis.Section, analysis.StateAt(plane).Forces, expected), Is.LessThan(2e-5));
        Assert.That(Distance(analysis.Section, fibres.Integrate(plane), expected), Is.LessThan(1e-3));
    });

    [Test]
    public void The_tangent_is_the_derivative_of_the_forces([ValueSource(nameof(StrainMethods))] string id) => ForSeeds(50, random =>
    {
        var (concrete, steel) = random.Materials(Method.Parse(id));
        var integrator = ((StrainResistance)Method.Parse(id).Analyse(random.Awkward(concrete, steel)).Resistance).Integrator;
        Vec3 Any(double size) => new Vec3(random.Between(0, 1), random.Between(-1, 1), random.Between(-1, 1)) * size;
        var (plane, step) = (Any(0.001), Any(1e-9));
        integrator.Integrate(plane, out var here);
        integrator.Integrate(plane + step, out var ahead);
        integrator.Integrate(plane - step, out var behind);
        Assert.That((((ahead.Force - behind.Force) * 0.5) - here.Tangent(step)).Length, Is.LessThan(1e-3 * here.Tangent(step).Length));
    });

    [Test]
    public void Joint_equals_sp63_where_both_parts_have_one_eta() => ForSeeds(600, random =>
    {
        var section = Unequal(random);
        var mu = random.OneOf(0, 0.7, 1, 2);
        var options = random.Options();
        var column = random.Column(section) with { MuX = mu, MuSwayX = mu };
        var load = random.Load(random.Awkward(Method.Sp63.Analyse(section)));
        Assert.That(
            Method.Joint.Check(column, load, options).Utilization,
            Is.EqualTo(Method.Sp63.Check(column, load, options).Utilization).Within(1e-4).Percent);
    });

    [Test]
    public void Nmax_is_continuous_across_the_four_cases() => ForSeeds(20, random =>
    {
        var checker = Method.Joint.For(new(random.Ordinary(Concrete.B25, Steel.A400), 3000) { MuY = 0 }, Bare);
        var changes = EccentricitySweep.Run(checker, 0.01, 3000, count: 2).Changes;
        Assert.That(changes.Select(change => (change.From, change.To)), Is.EqualTo(new[] { (4, 3), (3, 2), (2, 1) }));
        foreach (
            var sides in changes.Select(
                change => EccentricitySweep.Run(checker, change.Eccentricity - 1e-4, change.Eccentricity + 1e-4, count: 2).Points))
        {
            Assert.That(sides[0].Case, Is.EqualTo(sides[1].Case + 1));
            Assert.That(sides[0].MaxAxialForce, Is.EqualTo(sides[1].MaxAxialForce).Within(1e-3).Percent);
        }
    });

    [Test]
    public void Polynomial_satisfies_both_equilibrium_equations() => ForSeeds(200, random =>
    {
        var section = TwoRows(random, Concrete.Parse(random.OneOf("C12/15", "C25/30", "C40/50")));
        var forces = random.AnyDirection(Method.Dbn.Analyse(section)) with { My = 0 };
        var failure = Method.Polynomial.Check(new(section, 4000) { MuY = 0 }, new(forces.N, forces.Mx), Bare).Governing!.Failure;
        Assert.That(Distance(section, Method.Dbn.Analyse(section).StateAt(failure.Plane!.Value).Forces, failure.Forces), Is.LessThan(2e-5));
    });

    [Test]
    public void Dbn_agrees_with_polynomial_where_both_rows_yield_and_is_never_below_it()
    {
        var coinciding = 0;
        ForSeeds(600, random =>
        {
            var section = TwoRows(random, Concrete.Parse(random.OneOf("C16/20", "C20/25", "C30/35")));
            var forces = random.AnyDirection(Method.Dbn.Analyse(section)) with { My = 0 };
            var closed = Method.Polynomial.Analyse(section);
            var peak = Method.Dbn.Analyse(section).Utilization(forces);
            var coincide = closed.Failure(forces) is { IsBeyondClosedForm: true } or { NearStress: 340 };
            coinciding += closed.Failure(forces) is { IsBeyondClosedForm: false, NearStress: 340 } ? 1 : 0;
            Assert.That(
                closed.Utilization(forces), coincide ? Is.EqualTo(peak).Within(0.001).Percent : Is.InRange(peak * (1 - 1e-6), peak * 1.02));
        });
        Assert.That(coinciding, Is.GreaterThan(10));
    }

    [Test]
    public void The_stress_block_stays_close_to_the_deformation_model() => ForSeeds(200, random =>
    {
        var section = TwoRows(random, Concrete.B25);
        var forces = random.AnyDirection(Method.Sp63.Analyse(section)) with { My = 0 };
        Assert.That(
            Method.Sp63.Analyse(section).Utilization(forces),
            Is.EqualTo(Method.Sp63Ndm.Analyse(section).Utilization(forces)).Within(forces.N > 0 ? 8 : 20).Percent);
    });

    [Test]
    public void Extremal_finds_the_peak_for_any_K(
        [Values(1.15, 1.5, 1.999999, 2, 2.000001, 3, 4.5)] double k, [Values(0, 30, 150, 600)] double e0)
    {
        var analysis = Method.Extremal.Analyse(Plain.WithConcrete(Concrete.B25.WithSargin(0.0018, k)));
        var load = new Forces(1000, e0, e0 / 3);
        var fibres = new FibreModel(analysis.Section, FibreLaws.Of(Method.Extremal, analysis, CheckOptions.Default));
        Assert.That(1 / analysis.Utilization(load), Is.EqualTo(fibres.Strength(load)).Within(0.05).Percent);
    }

    private static double Distance(Section section, Forces a, Forces b)
    {
        double Size(Forces f) => double.Hypot(f.N, 2000 * double.Hypot(f.Mx / section.Depth, f.My / section.Width));
        return Size(a.Plus(b.Times(-1))) / Size(b);
    }

    private static Section TwoRows(RandomCases random, Concrete concrete) =>
        Section.Rectangle(50 * random.Count(6, 12), 50 * random.Count(8, 16), concrete)
        .WithPerimeterBars(Steel.A400.With(340, modulus: 200_000), random.OneOf(16, 20, 25), random.Count(2, 4), 2, 40);

    private static Section Unequal(RandomCases random)
    {
        var (section, scale) = (
            random.Ordinary(random.OneOf(Concrete.B15, Concrete.B40, Concrete.B80), random.OneOf(Steel.A400, Steel.A500)),
            random.OneOf(1, 0.4));
        return section.Holding([.. section.Bars.Select(bar => bar with { Diameter = bar.Diameter * (bar.Y < 0 ? scale : 1) })]);
    }
}
