namespace RcDynamo.Tests;

/// <summary>The member analysis against values from an independent calculation on 41 points.</summary>
internal sealed class SlenderReferenceTests
{
    private static IEnumerable<Row> Results => Row.Read("slender-results");

    [TestCaseSource(nameof(Results))]
    public void A_slender_column_matches_the_independent_calculation(Row expected)
    {
        var (utilization, isStability) =
            MemberDriver.Check(Method.Parse(expected["method"]), SlenderCases.Column(expected), SlenderCases.Load(expected));
        Assert.That(utilization, Is.EqualTo(expected.Number("utilization")).Within(0.3).Percent);
        if (expected["limit"] != "")
        {
            Assert.That(isStability, Is.EqualTo(expected["limit"] == "stability"));
        }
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
        var member = MemberLaws.Prepare(Method.Ec2, Method.Ec2.Analyse(section), CheckOptions.Default, length, length);
        var failure = member.Fail(new(1500, 80, 0, otherMx, 0, creep, isImperfect ? new(13.229, 13.229) : default));
        Assert.That(1 / failure.Factor, Is.EqualTo(expected).Within(0.3).Percent);
        Assert.That(failure.IsStability, Is.EqualTo(length > 0));

        // Near a peak the deflection changes much for a little load.
        var greatest = failure.State.GreatestDeflection();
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
        static double Utilization(Section section, double length, Load load) =>
            MemberDriver.Check(Method.Ec2, new(section, length), load).Utilization;

        Assert.That(Utilization(ell, 8000, new(3200, moment.Y, moment.X)), Is.EqualTo(1.2125).Within(0.1).Percent);
        Assert.That(Utilization(ell, 8000, new(3200)), Is.EqualTo(1.0013).Within(0.1).Percent);
        Assert.That(Utilization(rectangle, 9000, new(1200)), Is.EqualTo(1.3398).Within(0.1).Percent);
    }
}
