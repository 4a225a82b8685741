namespace RcDynamo.Tests;

/// <summary>A part of a load acts at whichever end it is given, and one that is missing or a trace opens no way to an ok.</summary>
public class EndPartTests
{
    private static readonly Section Square =
        Section.Rectangle(400, 400, Concrete.Parse("C30/37")).WithPerimeterBars(Steel.B500B, 20, 2, 2, 50);

    private static readonly Column Slender = new(Square, 7000) { MuY = 0.5 };
    private static readonly CheckOptions General = new() { SecondOrder = SecondOrder.General };

    private static IEnumerable<CheckOptions> Theories => [CheckOptions.Default, General];

    [TestCaseSource(nameof(Theories))]
    public void A_missing_sway_part_is_all_sway_where_the_column_has_a_sway_length(CheckOptions options)
    {
        var column = Slender with { MuX = 0.7, MuSwayX = 1 };
        var load = new Load(1300, 100) { OtherEndMx = -100 };
        Assert.That(Of(column, load, options), Is.EqualTo(Of(column, load with { SwayMx = 100 }, options)).And.GreaterThan(1));
    }

    [TestCaseSource(nameof(Theories))]
    public void A_sway_part_counts_at_either_end(CheckOptions options) =>
        AssertEndsAlike(Slender, 1300, 1300, new(-40, -40, 0, 100, 100, 100), options);

    [TestCaseSource(nameof(Theories))]
    public void A_long_term_part_counts_at_either_end(CheckOptions options) =>
        AssertEndsAlike(Slender, 1000, 400, new(100, 10, 0, 100, 100, 0), options);

    [Test]
    public void A_sway_part_that_opposes_the_rest_counts_at_either_end() =>
        AssertEndsAlike(Slender with { MuY = 1 }, 1000, 1000, new(10, 10, 10, 20, 20, 150), General);

    [Test]
    public void The_parts_of_the_other_end_are_turned_to_the_principal_axes()
    {
        var ell = Section.Ell(500, 500, 200, 200, Concrete.Parse("C30/37")).WithBarsAround(Steel.B500B, 16, 50);
        var load = new Load(900, -40) { SwayMx = 0, OtherEndMx = 100, OtherEndSwayMx = 100 };
        Assert.That(Method.Ec2.Check(new(ell, 6000), load).Notes.Select(note => note.Id), Has.Member("unbraced"));
    }

    [Test]
    public void A_storey_buckles_in_sway_with_no_moment()
    {
        // EI = (0.2·24856·400⁴/12 + 199948·1963.5·150²)/2, so 0.75·Pc = 1124 kN over 8 m.
        var section = Section.Rectangle(400, 400, Concrete.Parse("4000psi")).WithPerimeterBars(Steel.Parse("Grade 60"), 25, 2, 2, 50);
        var result = Method.Aci.Check(new(section, 4000) { MuX = 0.6, MuY = 0.6, MuSwayX = 2 }, new(2000));
        Assert.That(result.Utilization, Is.EqualTo(2000 / 1124.0).Within(0.2).Percent);
    }

    [Test]
    public void A_long_term_compression_is_analysed_under_a_total_that_is_not_one()
    {
        var column = new Column(Section.Rectangle(400, 400, Concrete.B25).WithPerimeterBars(Steel.A500, 20, 2, 2, 50), 7000);
        double? Under(double n) => Method.Sp63Ndm.Check(column, new(n, 60) { LongTerm = new(1150, 60, 0) }, General).Utilization;
        Assert.That(Under(0), Is.AtLeast(Under(1) * 0.999));
    }

    [Test]
    public void A_trace_of_moment_does_not_take_away_the_long_term_shear()
    {
        var section = Section.Rectangle(400, 400, Concrete.B25).WithPerimeterBars(Steel.A500, 20, 2, 2, 50);
        var column = new Column(section, 3000) { Ties = new(8, 200) };
        double? Under(double mx) => Method.Sp63Ndm.Check(column, new(2000, mx) { Vy = 152, LongTerm = new(2000, 0, 0) }).Shear.Utilization;
        Assert.That(Under(0.01), Is.EqualTo(Under(0)));
    }

    [Test]
    public void A_bar_holds_two_legs_at_the_most()
    {
        CheckResult With(int legs) => Method.Ec2.Check(new(Square, 3000) { Ties = new(8, 200), LegsY = legs }, new(500) { Vy = 300 });
        Assert.That(With(20).Shear.Utilization, Is.EqualTo(With(4).Shear.Utilization));
        Assert.That(With(4).Notes.Select(note => note.Id), Has.Member("shear-legs-share-bars"));
        Assert.That(With(2).Notes.Select(note => note.Id), Has.No.Member("shear-legs-share-bars"));
    }

    [Test]
    public void A_tie_steel_of_another_code_withholds_the_ok() => Assert.That(
        Method.Ec2.Check(new(Square, 3000) { TieSteel = Steel.Parse("Grade 60") }, new(1000) { Vy = 2000 }).Status,
        Is.EqualTo(Status.NotApplicable));

    private static double Of(Column column, Load load, CheckOptions options) => Method.Ec2.Check(column, load, options).Utilization.Value;

    private static void AssertEndsAlike(Column column, double n, double longTermN, MomentParts given, CheckOptions options)
    {
        var swapped = given.AtOtherEnd with { OtherEnd = given.Total, OtherLongTerm = given.LongTerm, OtherSway = given.Sway };
        double Under(MomentParts moment) => Of(column, new(n) { LongTerm = new(longTermN, 0, 0), X = moment }, options);
        Assert.That(Under(given), Is.EqualTo(Under(swapped)).Within(0.1).Percent.And.GreaterThan(1));
    }
}
