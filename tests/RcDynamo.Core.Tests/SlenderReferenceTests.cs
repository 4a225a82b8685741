namespace RcDynamo.Tests;

/// <summary>The member analysis against values from an independent calculation on 41 points.</summary>
internal sealed class SlenderReferenceTests
{
    private static readonly CheckOptions General = new() { SecondOrder = SecondOrder.General };

    private static IEnumerable<Row> Results => Row.Read("slender-results");

    [TestCaseSource(nameof(Results))]
    public void A_slender_column_matches_the_independent_calculation(Row expected)
    {
        var result = Method.Parse(expected["method"]).Check(SlenderCases.Column(expected), SlenderCases.Load(expected), General);
        Assert.That(result.Utilization, Is.EqualTo(expected.Number("utilization")).Within(0.3).Percent);
        Assert.That(expected["limit"], Is.Empty.Or.EqualTo(result.Limit.ToString()).IgnoreCase);
    }

    [TestCase(0, 0, false, 80, 0.5518, 0, 0)]
    [TestCase(7000, 0, false, 80, 0.7495, 44, 0)]
    [TestCase(7000, 0, true, 80, 0.8434, 48, 0)]
    [TestCase(7000, 2.5, true, 80, 1.1890, 78, 0)]
    [TestCase(7000, 2.5, true, 0, 0.9744, 61, 0)]
    [TestCase(7000, 2.5, true, -80, 0.8001, 41, 22)]
    public void The_Eurocode_column_of_the_specification(
        double length, double creep, bool isImperfect, double otherMx, double expected, double alongY, double alongX)
    {
        var section = Section.Rectangle(400, 400, Concrete.Parse("C30/37")).WithPerimeterBars(Steel.B500B, 20, 2, 2, 50);
        var result = Method.Ec2.Check(
            new(section, 7000) { MuX = length / 7000, MuY = length / 7000 },
            new(1500, 80) { OtherEndMx = otherMx },
            General with { EffectiveCreep = creep, AccidentalEccentricity = isImperfect });
        Assert.That(result.Utilization, Is.EqualTo(expected).Within(0.3).Percent);
        Assert.That(result.Limit, Is.EqualTo(length > 0 ? MemberLimit.Stability : MemberLimit.Section));
        Assert.That(result.Governing.X.Design, expected > 1 ? Is.Null : Is.GreaterThan(0));

        // Near a peak the deflection changes much for a little load.
        var greatest = result.Member.AtLimit.GreatestDeflection();
        Assert.That(Math.Abs(greatest.Y), Is.EqualTo(alongY).Within(4));
        Assert.That(Math.Abs(greatest.X), Is.EqualTo(alongX).Within(alongX > 0 ? 4 : 15));
    }

    [Test]
    public void An_ell_and_a_rectangle_fail_alike_however_they_are_drawn([Values(0, 45)] double degrees)
    {
        var (sin, cos) = Math.SinCos(degrees * Math.PI / 180);
        Point Turn(double x, double y) => new((cos * x) - (sin * y), (sin * x) + (cos * y));
        Point[] Points(params double[] values) => [.. values.Chunk(2).Select(pair => Turn(pair[0], pair[1]))];
        var ell = Section.Polygon(Points(0, 0, 600, 0, 600, 250, 250, 250, 250, 600, 0, 600), Concrete.Parse("C40/50"))
            .WithBars(Steel.B500B, Points(50, 50, 550, 50, 550, 200, 200, 200, 200, 550, 50, 550).Select(p => new Bar(p.X, p.Y, 25)));
        var rectangle = Section.Polygon(Points(0, 0, 300, 0, 300, 600, 0, 600), Concrete.Parse("C30/37"))
            .WithBars(Steel.B500B, Points(50, 50, 250, 50, 250, 550, 50, 550).Select(p => new Bar(p.X, p.Y, 16)));
        var moment = Turn(-64, 240);
        static double? Utilization(Section section, double length, Load load) =>
            Method.Ec2.Check(new(section, length), load, General).Utilization;

        Assert.That(Utilization(ell, 8000, new(3200, moment.Y, moment.X)), Is.EqualTo(1.2125).Within(0.1).Percent);
        Assert.That(Utilization(ell, 8000, new(3200)), Is.EqualTo(1.0013).Within(0.1).Percent);
        Assert.That(Utilization(rectangle, 9000, new(1200)), Is.EqualTo(1.3398).Within(0.1).Percent);

        // By default the magnifier stands for the rectangle, and the analysis backs it up for the L.
        var byDefault = Method.Ec2.Check(new(ell, 8000), new(3200));
        var symmetric = Method.Ec2.Check(new(rectangle, 9000), new(1200));
        Assert.That(byDefault.Utilization, Is.GreaterThan(1.001));
        Assert.That(byDefault.NoteIds(), Has.Some.EndsWith("-governs"));
        Assert.That(symmetric.NoteIds(), Has.None.EndsWith("-governs"));
    }
}
