namespace RcDynamo.Tests;

/// <summary>Expected lengths were worked out by hand from the codes' formulas.</summary>
public class CageTests
{
    private static readonly SizingOptions Buildable = new() { Buildable = true };

    // 2·435/(4·2.5·1.05) = 82.9 d; 1.5·434.8/(4·3.041) = 53.6 d; 1.3·60000/(20·√4000) = 61.7 d.
    [TestCase("sp63-ndm", "B25", "A500", "25", 2080)]
    [TestCase("ec2", "C30/37", "B500B", "25", 1350)]
    [TestCase("aci", "4000psi", "Grade 60", "#8", 1570)]
    public void A_lap_follows_the_code_unless_it_is_given(string method, string concrete, string steel, string bar, double lap)
    {
        var diameter = BarSize.Parse(bar);
        var section = Section.Rectangle(400, 400, Concrete.Parse(concrete)).WithPerimeterBars(Steel.Parse(steel), diameter, 2, 2, 65);
        var checker = Method.Parse(method).For(new(section, 3000));
        Assert.That(Cage.Of(checker).Lap(diameter), Is.EqualTo(lap));
        Assert.That(Cage.Of(checker, new() { Lap = 40 }).Pieces(3000)[0].Length, Is.EqualTo(bar == "#8" ? 4020 : 4000));
    }

    [Test]
    public void A_rectangle_has_a_closed_tie_and_the_cross_ties_that_hold_its_bars()
    {
        // Bars stand 150 apart across and 250 apart down, so the Eurocode needs the middle one of each long face held.
        var section = Section.Rectangle(400, 600, Concrete.Parse("C30/37")).WithPerimeterBars(Steel.B500B, 20, 3, 3, 50);
        var cage = Cage.Of(Method.Ec2.For(new(section, 3000) { Ties = new(8, 400) }));
        Assert.That(
            cage.TieSet.Select(tie => (tie.Kind, tie.CutLength)),
            Is.EqualTo(new[] { (TieKind.Closed, 1870.0), (TieKind.Cross, 490.0) }),
            "2·(328 + 528) and 328, each with two hooks of 50 + 28");
        Assert.That(cage.Notes.Select(note => note.Id), Does.Contain("cage-legs-added"));
        Assert.That(cage.Pieces(3000)[0].Mass, Is.EqualTo(8 * 4.08 * 2.466).Within(0.1).Percent);

        var levels = cage.TieLevels(3000);
        var gaps = levels.Zip(levels.Skip(1), (from, to) => (From: from, To: to)).ToList();
        Assert.That((levels[0], levels[^1]), Is.EqualTo((50, 2950)));
        Assert.That(gaps.Where(gap => gap.To - gap.From > (gap.From < 1080 || gap.To > 2400 ? 240 : 400)), Is.Empty);
    }

    [Test]
    public void A_spiral_is_one_piece()
    {
        var section = Section.Circle(500, Concrete.Parse("28MPa")).WithCircleBars(Steel.Parse("420MPa"), 20, 8, 60);
        var spiral = Cage.Of(Method.Aci.For(new(section, 3100) { Ties = new(10, 50), HasSpiral = true })).Pieces(3100)[1];
        Assert.That((spiral.Count, spiral.Tie.Radius), Is.EqualTo((1, 205)).Within(1e-9));
        Assert.That(spiral.Length, Is.EqualTo(63 * double.Hypot(2 * Math.PI * 205, 50)).Within(10));
    }

    [Test]
    public void A_buildable_cage_passes_and_every_tie_lies_in_the_concrete([Values("sp63-ndm", "ec2", "aci")] string id) =>
        ForSeeds(25, random =>
    {
        var method = Method.Parse(id);
        var (concrete, steel) = id switch
        {
            "aci" => (Concrete.Parse("5ksi"), Steel.Parse("Grade 60")),
            "ec2" => (Concrete.Parse("C30/37"), Steel.B500B),
            _ => (Concrete.B30, Steel.A500),
        };
        var b = 50 * random.Count(12, 18);
        var h = 50 * random.Count(12, 18);
        var outline = random.OneOf(
            Section.Rectangle(b / 2, h, concrete),
            Section.Circle(h, concrete),
            Section.Ell(b, h, 300, 250, concrete),
            Section.Tee(b + 200, h, 300, 250, concrete),
            Section.Box(b + 300, h + 300, 260, concrete));
        var column = new Column(outline.WithBarsAround(steel, 16, 50), 3000);
        Load[] loads =
            [new(outline.Area / 150, random.Between(0, 200), 40) { Vy = random.Between(0, 250), Vx = 30, LongTerm = new(500, 0, 0) }];
        var result = Sizer.Search(method.For(column), loads, Buildable);
        var winner = method.For(result.Winner.Column);
        var cage = Cage.Of(winner);
        var section = winner.Column.Section;

        Assert.That(
            (winner.Check(loads[0]).Status, winner.CheckDetailing(loads[0].N).Passes, result.IsCrowded),
            Is.EqualTo((Status.Ok, true, false)));
        Assert.That(winner.Check(loads[0]).Shear.Utilization, Is.AtMost(1));
        Assert.That(cage.Notes.Where(note => note.IsWarning), Is.Empty, section.ToString());
        Assert.That(
            cage.TieSet.SelectMany(tie => tie.Points).Min(section.Gross.Clearance), Is.AtLeast(15 + (cage.Ties.Diameter / 2) - 1e-6));
        Assert.That(section.Bars.Min(bar => bar.Diameter), Is.AtLeast(16));
        Assert.That(
            section.Bars.SelectMany(bar => section.Bars.Where(other => other != bar), (bar, other) => bar.Centre.DistanceTo(other.Centre)),
            Is.All.GreaterThan(99.9));
    });

    [Test]
    public void A_light_column_gets_four_bars_of_16_and_the_lightest_choice_stays_as_it_was()
    {
        var checker = Method.Sp63Ndm.For(new(Section.Rectangle(400, 400, Concrete.B25).WithPerimeterBars(Steel.A500, 20, 2, 2, 50), 3300));
        string Bars(SizingOptions options) =>
            Sizer.Search(checker, [new(1240, 6, 41)], options).Winner.Column.Section.ToString().Split(", ")[2];
        Assert.That((Bars(Buildable), Bars(SizingOptions.Default)), Is.EqualTo(("4Ø16 A500", "4Ø12 A500")));
    }

    [Test]
    public void A_search_that_skips_by_its_bound_finds_the_same_winner([ValueSource(typeof(Method), nameof(Method.All))] Method method) =>
        ForSeeds(6, random =>
        {
            var (concrete, steel) = method is UniaxialMethod ? (Concrete.B25, Steel.A500) : random.Materials(method);
            var checker = method.For(new(random.Ordinary(concrete, steel), random.Between(2500, 5000)));
            Load[] loads = [.. Enumerable.Range(0, 3).Select(
                _ => new Load(random.Between(-200, 2500), random.Between(-300, 300), random.OneOf(0, 60)))];
            var options = new SizingOptions
            {
                Widths = [300, 450],
                Depths = [350, 500, 650],
                Diameters = [16, 25],
                Buildable = random.Chance(0.5),
                Objective = random.OneOf(Objective.Cost, Objective.Steel),
            };
            double? Cost(SizingOptions each) => Sizer.Search(checker, loads, each).Winner?.Cost;
            Assert.That(Cost(options with { WinnerOnly = true }), Is.EqualTo(Cost(options)));
        });

    [Test]
    public void A_crowded_box_still_has_a_bar_in_every_bend()
    {
        var box = Section.Box(800, 800, 200, Concrete.Parse("4000psi")).WithPerimeterBars(Steel.Parse("Grade 60"), BarSize.Parse("#6"), 3, 3, 50);
        var found = Sizer.Search(Method.Aci.For(new(box, 3000)), [new(4000, 700, 300) { Vx = 300, Vy = 500 }], Buildable);
        Assert.That(found.IsCrowded);
        Assert.That(Cage.Of(Method.Aci.For(found.Winner.Column)).Notes.Select(note => note.Id), Has.No.Member("cage-bare-bends"));
    }

    [Test]
    public void A_spiral_closes_up_along_the_lap()
    {
        // SP 63, 10.3.14: 10·16 = 160, rounded down to 25 mm.
        var circle = Section.Circle(500, Concrete.B25).WithCircleBars(Steel.A500, 16, 8, 50);
        var cage = Cage.Of(Method.Sp63Ndm.For(new(circle, 3000) { HasSpiral = true, Ties = new(6, 240) }));
        Assert.That(cage.TieLevels(3000)[1] - cage.TieLevels(3000)[0], Is.EqualTo(150));
    }

    [Test]
    public void A_section_whose_struts_fail_is_rejected()
    {
        var checker = Method.Sp63Ndm.For(new(Plain, 3000));
        Load[] loads = [new(500, 50) { Vy = 1200 }];
        Assert.That(Sizer.Search(checker, loads).Obstacle, Does.Contain("struts"));
        Assert.That(Sizer.Search(checker, loads, new() { Depths = [500, 900] }).Winner.Column.Section.Depth, Is.EqualTo(900));
    }
}
