namespace RcDynamo.Tests;

public class SizingTests
{
    [Test]
    public void Required_steel_brings_the_worst_load_to_the_target_with_eta_following_it(
        [Values("sp63-ndm", "sp63", "joint", "polynomial", "extremal")] string id)
    {
        var found = RequiredSteel.ForPattern(Method.Parse(id).For(Column24), [Load22, Load24], targetUtilization: 0.9);
        var diameter = Math.Sqrt(4 * found.Area!.Value / 6 / Math.PI);
        var built =
            Column24 with { Section = Column24.Section.WithoutBars().WithPerimeterBars(Column24.Section.Steel!, diameter, 3, 2, 50) };
        Assert.That(Method.Parse(id).Check(built, Load24).Utilization, Is.InRange(0.8999, 0.9));
    }

    [Test]
    public void Unsymmetric_steel_matches_the_Manual_formulas()
    {
        // Manual to SP 52-101, 3.59, which takes x = ξR·h0; the true least sum lies at or just below its answer.
        const double XiR = 0.8 / 1.5, Ne = (800e3 * 200) + 450e6;
        var compressed = (Ne - (XiR * (1 - (XiR / 2)) * 14.5 * 400 * 450 * 450)) / (350 * 400);
        var stretched = (((XiR * 14.5 * 400 * 450) - 800e3) / 350) + compressed;
        var column = Stocky(Layers(400, 500, Concrete.B25, Steel.Custom(350), (50, 500), (450, 500)));
        var found = RequiredSteel.Unsymmetric(Method.Sp63.For(column, Bare), [new(800, 450)]);
        Assert.That(
            new[] { found.PositiveFaceArea, found.NegativeFaceArea }, Is.EqualTo(new[] { compressed, stretched }).Within(0.1).Percent);
    }

    [Test]
    public void Required_steel_is_zero_where_concrete_will_do_and_null_where_nothing_will()
    {
        var checker = Method.Sp63Ndm.For(Stocky(Plain));
        Assert.That(RequiredSteel.ForPattern(checker, [new(500, 10)]).Area, Is.Zero);
        Assert.That(RequiredSteel.ForPattern(checker, [new(50_000)]) is { Area: null, Result.Status: Status.Fails });
    }

    [Test]
    public void The_search_returns_what_trying_every_candidate_returns() => ForSeeds(24, random =>
    {
        var method = random.OneOf(Method.Sp63Ndm, Method.Sp63, Method.Simplified, Method.Ec2);
        var (concretes, steel) = method == Method.Ec2
            ? (new[] { Concrete.Parse("C25/30"), Concrete.Parse("C40/50") }, Steel.B500B)
            : ([Concrete.B20, Concrete.B40], Steel.A500);
        var column =
            new Column(Section.Rectangle(400, 400, concretes[0]).WithPerimeterBars(steel, 20, 2, 2, 60), random.Between(2500, 7000));
        Load[] loads = [.. Enumerable.Range(0, 4).Select(
            _ => new Load(random.Between(-200, 2500), random.Between(-200, 200), random.Between(-60, 60)))];
        var options = new SizingOptions
        {
            Widths = [300, 400],
            Depths = [400, 500, 600],
            Concretes = concretes,
            Diameters = [16, 25, 32],
            Objective = random.OneOf(Objective.Cost, Objective.Steel, Objective.Carbon),
            TargetUtilization = random.OneOf(1, 0.8),
            RunnersUp = 3,
        };

        var passing = (
            from b in options.Widths
            from h in options.Depths
            from concrete in concretes
            from bar in options.Diameters
            from nx in Enumerable.Range(2, 8)
            from ny in Enumerable.Range(2, 12)
            where (b - 120) / (nx - 1) > bar && (h - 120) / (ny - 1) > bar && (h - 120) / (ny - 1) <= 400
            let checker = method.For(column with { Section = Section.Rectangle(b, h, concrete).WithPerimeterBars(steel, bar, nx, ny, 60) })
            where checker.CheckDetailing(loads.Max(load => load.N))!.Passes
                && loads.All(load => checker.Check(load).Utilization <= options.TargetUtilization)
            select Measures(checker)).ToList();
        var front =
            passing.Where(one => !passing.Any(other => other.Zip(one).All(pair => pair.First <= pair.Second) && !other.SequenceEqual(one)));

        var found = Sizer.Search(method.For(column), loads, options);
        var which = (int)options.Objective;
        double[] Reported(SizedColumn sized) => [sized.Cost, sized.Quantities.SteelMass, sized.Carbon];
        Assert.That(
            found.RunnersUp.Prepend(found.Winner).OfType<SizedColumn>().Select(sized => Reported(sized)[which]),
            Is.EqualTo(passing.Select(one => one[which]).Order().Take(4)).Within(1e-5));
        Assert.That(
            found.ParetoFront.Select(sized => sized.Cost).Order(), Is.EqualTo(front.Select(one => one[0]).Distinct().Order()).Within(1e-5));
    });

    [Test]
    public void Any_shape_gets_buildable_bars([Range(0, 4)] int shape)
    {
        Section[] outlines =
        [
            Section.Circle(500, Concrete.B25), Section.Ring(700, 150, Concrete.B25), Section.Box(700, 700, 150, Concrete.B25),
            Section.Tee(700, 600, 250, 200, Concrete.B25), Section.Triangle(800, 700, Concrete.B25),
        ];
        var winner = Sizer.Search(Method.Sp63Ndm.For(new(outlines[shape].WithBarsAround(Steel.A500, 12, 50), 4000)), [new(2000, 250, 50)])
            .Winner!;
        Assert.That(winner.Column.Section.Area, Is.EqualTo(outlines[shape].Area));
        Assert.That(Method.Sp63Ndm.Check(winner.Column, new(2000, 250, 50)).Status, Is.EqualTo(Status.Ok));
        Assert.That(winner.Detailing!.Passes);
    }

    [Test]
    public void Where_nothing_passes_it_says_what_stops_it()
    {
        SizingResult Search(Column column, Load load, Method? method = null) =>
            Sizer.Search((method ?? Method.Sp63Ndm).For(column), [load]);

        var weak = Search(new(Plain, 3000), new Load(9000, 100) { Name = "ULS 7" });
        Assert.That(weak.Winner, Is.Null);
        Assert.That(weak.Obstacle, Does.StartWith("Strength").And.Contain("ULS 7"));
        Assert.That(weak.NearestMiss!.Column.Section.SteelRatio, Is.InRange(0.038, 0.04));
        Assert.That(Search(new(Plain, 15_000), new(100)).Obstacle, Does.Contain("slenderness 129.9, at most 120"));
        Assert.That(Search(new(Plain, 3000), new(100), Method.Ec2).Obstacle, Does.StartWith("B25 is not a class"));
    }

    [Test]
    public void A_class_to_try_keeps_the_columns_factor() => Assert.That(
        Sizer.Search(
            Method.Sp63Ndm.For(Stocky(Plain.WithConcrete(Concrete.B25.With(factor: 0.85)))),
            [new(100)],
            new() { Concretes = [Concrete.B30] }).Winner!.Column.Section.Concrete.Factor,
        Is.EqualTo(0.85));

    [Test]
    public void A_study_gives_a_row_for_every_variant_even_one_that_cannot_be_built()
    {
        var rows = Study.Run(
            Method.Sp63.For(Column22),
            [Load22],
            [new("a", [40, "300"]), Variation.Range("load_factor", 1, 2, 1), new("method", ["sp63", Method.Sp63Ndm])]);
        Assert.That(rows.Take(4).Select(row => row.Utilization), Is.EqualTo(new[] { 0.6588, 0.6728, 1.3176, 1.3456 }).Within(0.0001));
        Assert.That(
            rows.Skip(4).Select(row => (row.Status, row.Message.Contains("is 300", StringComparison.Ordinal))),
            Has.Exactly(4).EqualTo((Status.Error, true)));
    }

    [Test]
    public void A_study_can_turn_one_worked_example_into_the_other()
    {
        Variation[] changes = [new("nx", [3]), new("a", [50]), new("mu_x", [0.7]), new("mu_sway_x", [1]), new("h", [500]),
            new("concrete", ["В25"]), new("N", [2200])];
        var row = Study.Run(Method.Sp63.For(Column22), [Load24 with { N = 220, LongTerm = new(210, 230, 0) }], changes).Single();
        Assert.That(row.Utilization, Is.EqualTo(0.9941).Within(0.00005));
    }

    [Test]
    public void A_study_keeps_given_values_with_their_class_and_says_when_another_class_replaces_them()
    {
        var rows = Study.Run(Method.Sp63.For(Column22), [Load22], [new("steel", ["A400", "A500"])]);
        Assert.That(rows[0].Utilization, Is.EqualTo(0.6588).Within(0.00005));
        Assert.That(rows.Select(row => row.Message.Length > 0), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void A_study_refuses_what_it_cannot_vary()
    {
        Assert.That(() => new Variation("colour", [1]), Throws.ArgumentException.With.Message.Contains("mu_x"));
        Assert.That(
            () => Study.Run(Method.Sp63.For(Column22), [Load22], [new("n", [6])]),
            Throws.ArgumentException.With.Message.StartsWith("n cannot be varied"));
        Assert.That(Study.Run(Method.Sp63.For(Column22), [Load22], [new("nx", [2.6])])[0].Message, Does.Contain("whole"));
    }

    /// <summary>Cost, steel and carbon at the default rates.</summary>
    private static double[] Measures(ColumnChecker checker)
    {
        var section = checker.Column.Section;
        var metres = checker.Column.Length / 1000;
        var volume = section.Area / 1e6 * metres * (1 + (0.025 * (checker.Method.Analyse(section).Materials.ConcreteStrength - 14.5)));
        var mass = section.SteelArea * metres * 0.00785;
        double[] measures = [(120 * volume) + (1.2 * mass) + (25 * 2 * (section.Width + section.Depth) / 1000 * metres), mass,
            (280 * volume) + (1.2 * mass)];
        return [.. measures.Select(value => Math.Round(value, 6))];
    }
}
