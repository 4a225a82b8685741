namespace RcDynamo.Tests;

/// <summary>What must hold for every method, whatever its formulas. Where a code's own rule breaks one, the test names the clause.</summary>
[TestFixtureSource(typeof(Method), nameof(Method.All))]
public class InvariantTests(Method method)
{
    private const int Seeds = 40;

    private bool IsEurocode => method == Method.Ec2 || method == Method.Dbn;

    [Test]
    public void A_quarter_turn_or_a_mirror_changes_nothing() => ForSeeds(Seeds, random =>
    {
        var (column, load) = Case(random);
        var turned = Mapped(column, point => new(-point.Y, point.X)) with
        {
            MuX = column.MuY,
            MuY = column.MuX,
            MuSwayX = column.MuSwayY,
            MuSwayY = column.MuSwayX,
        };
        double[] others =
        [
            Of(turned, load with { X = load.Y, Y = load.X.Times(-1) }),
            Of(Mapped(column, point => new(-point.X, point.Y)), load with { Y = load.Y.Times(-1) }),
        ];
        Assert.That(others, Is.All.EqualTo(Of(column, load)).Within(0.05).Percent);
    });

    // SP 63, 8.1.7 and 8.1.15, and ACI 318, 6.6.4, work in the drawn planes, so under them only the section itself can be turned.
    [Test]
    public void Any_turn_changes_nothing([Values] bool isGeneral) => ForSeeds(isGeneral ? 6 : Seeds, random =>
    {
        var (column, given) = Case(random);
        var (sin, cos) = Math.SinCos(random.Between(0, 2 * Math.PI));
        Point Turn(Point point) => new((cos * point.X) - (sin * point.Y), (sin * point.X) + (cos * point.Y));
        var mu = IsEurocode || isGeneral ? 1 : 0;
        var options = new CheckOptions { AccidentalEccentricity = mu > 0, SecondOrder = isGeneral ? SecondOrder.General : default };
        column = column with { MuX = mu, MuY = mu, MuSwayX = mu, MuSwayY = mu, IsDeterminate = false };
        var moment = Turn(new(given.My, given.Mx));
        var turned = method.Check(Mapped(column, Turn), new(given.N, moment.Y, moment.X), options);
        var applies = method is not UniaxialMethod && !(isGeneral && method == Method.Aci);
        Assert.That(
            turned.Utilization, applies ? Is.EqualTo(Of(column, new(given.N, given.Mx, given.My), options)).Within(0.2).Percent : Is.Null);
    });

    [Test]
    public void A_missing_part_is_never_better_than_a_given_one() => ForSeeds(Seeds, random =>
    {
        // Parts lie between nothing and the whole. One that opposes the rest is news that no default can stand for.
        var (column, full) = Case(random, isSymmetric: true);
        Load Bare(MomentParts x) => new(full.N) { LongTerm = full.LongTerm, X = x, Y = full.Y };
        double[] missing =
        [
            // EN 1992-1-1, (5.19), takes one share for the member. Without the other end's it is this end's, and a note says so.
            Of(column, IsEurocode ? full : Bare(full.X with { OtherLongTerm = null })),
            Of(column, Bare(full.X with { OtherEnd = null, OtherLongTerm = null, OtherSway = null, LongTerm = full.Mx })),
            Of(column, full with { LongTerm = null, OtherEndLongTermMx = null }),
        ];
        // On a diagram that falls, a little more moment in one plane can lift the peak by a trace.
        Assert.That(missing, Is.All.GreaterThan(Of(column, full) * (method == Method.Dbn ? 0.9995 : 1 - 1e-6)));

        // EN 1992-1-1, 5.8.3.1, and ACI 318, 6.6.4.6, need to be told that a frame sways: here by a sway length above the braced one.
        // ACI 318, 6.6.4.5.3: Cm falls as either end moment grows in double curvature, so the moment is constant here.
        var swaying = column with { MuX = Math.Min(column.MuX, 1), MuSwayX = 1.5 };
        var constant = new MomentParts(full.Mx, full.X.LongTerm, full.X.Sway);
        Assert.That(Of(swaying, Bare(constant with { Sway = null })), Is.GreaterThan(Of(swaying, Bare(constant)) * (1 - 1e-6)));
    });

    [Test]
    public void Twice_the_load_gives_twice_the_utilization() => ForSeeds(Seeds, random =>
    {
        var (column, load) = Case(random);
        Assert.That(Of(column, load.Times(2)), Is.EqualTo(2 * Of(column, load)).Within(0.01).Percent);
    });

    [Test]
    public void A_reduction_factor_never_helps(
        [Values(SecondOrder.NominalCurvature, SecondOrder.NominalStiffness)] SecondOrder secondOrder) =>
        ForSeeds(Seeds, random =>
        {
            var (column, load) = Case(random, isSymmetric: true);
            var options = new CheckOptions { SecondOrder = secondOrder };
            var weak = column with { Section = column.Section.WithConcrete(column.Section.Concrete.With(factor: 0.85)) };
            if (method == Method.Aci)
            {
                Assert.That(method.Check(weak, load).Status, Is.EqualTo(Status.NotApplicable));
                return;
            }

            // EN 1992-1-1, (5.36): Kr falls as n rises, so weaker concrete has less nominal curvature.
            var allowance = IsEurocode && secondOrder == SecondOrder.NominalCurvature ? 0.03 : 1e-6;
            Assert.That(Of(weak, load, options), Is.GreaterThan(Of(column, load, options) * (1 - allowance)));
        });

    [Test]
    public void A_given_input_acts_or_is_named_as_unused()
    {
        var (concrete, steel) = Materials();
        var section = Section.Rectangle(400, 400, concrete).WithPerimeterBars(steel, 20, 2, 2, 50);
        var column = new Column(section, 6000) { MuY = 0.5 };
        Load[] loads = [new(1500), new(900, 120) { LongTerm = new(900, 110, 0) }, new(200, 130) { LongTerm = new(100, 20, 0) }];
        Dictionary<string, string> values = new()
        {
            ["alpha-cc"] = "0.85",
            ["gamma-c"] = "1.2",
            ["gamma-s"] = "1",
            ["creep"] = "1",
            ["effective-creep"] = "1",
            ["curvature-factor"] = "9",
            ["edition"] = "2003",
            ["cast"] = "upright",
        };
        (string Name, Column Column, CheckOptions Options)[] changes =
        [
            .. CheckOption.All.Select(
                option => (option.Name, column, CheckOptions.Default.With(option.Name, values.GetValueOrDefault(option.Name) ?? option.Choices[1]))),
            ("mu_sway_x", column with { MuSwayX = 1.5 }, CheckOptions.Default),
            ("Ncr_x", column with { CriticalForceX = 3000 }, CheckOptions.Default),
            ("delta_sway_x", column with { DeltaSwayX = 1.3 }, CheckOptions.Default),
            ("spiral", column with { HasSpiral = true }, CheckOptions.Default),
            ("determinate", column with { IsDeterminate = true }, CheckOptions.Default),
            ("eps_peak", column with { Section = section.WithConcrete(concrete.WithSargin(0.0025, null)) }, CheckOptions.Default),
        ];
        string Outcome(Column each, CheckOptions options) => string.Join(
            "|", loads.Select(load => method.Check(each, load, options)).Select(result => $"{result.Utilization:R} {string.Join(" ", result.Notes)}"));
        Assert.That(
            changes.Where(change => Outcome(change.Column, change.Options) == Outcome(column, CheckOptions.Default)).Select(change => change.Name),
            Is.Empty);
    }

    private static Column Mapped(Column column, Func<Point, Point> map) => column with
    {
        Section = Section.Polygon(column.Section.Outline.Select(map), column.Section.Concrete)
            .WithBars(column.Section.Steel, column.Section.Bars.Select(bar => new Bar(map(bar.Centre).X, map(bar.Centre).Y, bar.Diameter))),
    };

    /// <summary>The method's own figure, also where a guard withholds it.</summary>
    private double Of(Column column, Load load, CheckOptions? options = null) => method.Check(column, load, options).Governing.Utilization;

    private (Concrete Concrete, Steel Steel) Materials() =>
        method == Method.Aci ? (Concrete.Parse("4000psi"), Steel.Parse("Grade 75"))
        : IsEurocode ? (Concrete.Parse("C25/30"), Steel.B500)
        : (Concrete.B25, Steel.A400);

    private (Column Column, Load Load) Case(RandomCases random, bool isSymmetric = false)
    {
        var (concrete, steel) = Materials();
        Section section;
        do
        {
            section = isSymmetric || method is UniaxialMethod || random.Chance(0.7)
            ? random.Ordinary(concrete, steel)
            : Section.Ell(random.Between(500, 800), random.Between(500, 800), 250, 200, concrete).WithBarsAround(steel, 20, 50);
        }
        while (section.SteelRatio < 0.002);
        var (n, mx, my) = random.AnyDirection(method.Analyse(section));
        var otherEnd = mx * random.Between(-1, 1);
        var load = new Load(n, mx, my)
        {
            LongTerm = new(n * random.Between(0.2, 1), mx * random.Between(0, 1), my * random.Between(0, 1)),
            SwayMx = mx * random.OneOf(0, random.Between(0, 1)),
            OtherEndMx = otherEnd,
            OtherEndLongTermMx = otherEnd * random.Between(0, 1),
            OtherEndSwayMx = 0,
        };
        return (random.Column(section) with { Length = random.Between(2500, 7000) }, load);
    }
}
