using System.Text.RegularExpressions;
using RcDynamo.Members;
using RcDynamo.Methods;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class SheetTests
{
    private static readonly Load Bent = new(900, 200) { Name = "Bent", Vy = 10 };
    private static readonly Load Sheared = new(300, 20) { Name = "Sheared", Vy = 600 };

    [Test]
    public void Columns_of_one_section_share_the_sheet_of_the_worst()
    {
        CheckResult Check(Column column, string name, double n) => Method.Sp63.Check(column with { Name = name }, new(n, 20));
        var page = Page(Language.English, Check(Column22, "A", 500), Check(Column22, "B", 1500), Check(Square, "C", 100));
        Assert.That(Regex.Matches(page, @"<h2>Column (\w)").Select(match => match.Groups[1].Value), Is.EqualTo(new[] { "B", "C" }));
        Assert.That(page, Does.Contain("href=\"#sheet-1\">A<").And.Contain("href=\"#sheet-2\">C<"));
        Assert.That(Read(page), Does.Match("Columns of this sheet: 2 .* B ✓ ok .* A ✓ ok"));
    }

    [Test]
    public void A_sheet_is_no_pass_while_one_of_its_columns_has_a_bad_row()
    {
        var worst = new ReportEntry("A", Method.Sp63, Method.Sp63.Check(Column22, Load22));
        var doubtful = new ReportEntry("B", Method.Sp63, Method.Sp63.Check(Column22, new(100))) { Error = "row 7 is bad" };
        var page = Report.Html(new([worst, doubtful]), Language.English);
        Assert.That(page, Does.Contain("<h2>Column A").And.Contain("do not pass: 1").And.Not.Contain("banner ok"));
    }

    [Test]
    public void Bending_and_shear_each_keep_their_own_worst_load_and_the_worse_gives_the_verdict()
    {
        var results = new[] { Bent, Sheared }.Select(load => Method.Aci.Check(Inch, load)).ToList();
        var governing = ReportInput.Of([results[1]], otherResults: _ => results);
        foreach (var input in new[] { ReportInput.Of(results), governing })
        {
            var page = Report.Html(input, Language.English);
            var both = FormattableString.Invariant($"✗ fails {results[1].Shear.Utilization:0.000} {results[0].Utilization:0.000}");
            Assert.That(Rows(page, "id=\"summary\"")[1], Does.Contain(both).And.Contain("Bent"));
            Assert.That(Rows(page, "class=\"working\"").Last(), Does.EndWith("≤ 1 ✓ ok"));
            Assert.That(Rows(page, "class=\"working shear\"").Last(), Does.EndWith("> 1 ✗ fails"));
            Assert.That(
                Read(page),
                Does.Contain("strength check: 1 of 1").And.Contain("Shear: Inch, Sheared").And.Contain("Ties given #3 at 152.4 mm")
                    .And.Contain("Ties needed").And.Contain("seismic capacity design and torsion").And.Contain("Chapter 18"));
        }
    }

    [Test]
    public void Struts_that_hold_are_no_pass_in_shear()
    {
        var page = Page(Language.English, Method.Aci.Check(Inch with { Ties = null }, Bent));
        Assert.That(Rows(page, "class=\"working shear\"").Last(), Is.EqualTo("Shear: the struts hold; no ties are given"));
        Assert.That(Read(page), Does.Contain("only the struts are checked: 1"));
    }

    [Test]
    public void Shear_alone_has_no_working_or_drawing_of_bending()
    {
        var page = Page(Language.English, Method.Aci.Check(Inch, new(0) { Vy = 100 }));
        Assert.That(Read(page), Does.Contain("Shear: Uv = 0.").And.Not.Contain("Bending: U").And.Not.Contain("Interaction curve"));
    }

    [Test]
    public void A_failure_by_a_rule_gives_its_reason_beside_a_utilization_below_one()
    {
        var result = Method.Aci.Check(Inch with { Length = 8000 }, new(700, 30, 30));
        Assert.That((result.Status, result.Utilization < 1), Is.EqualTo((Status.Fails, true)));
        var page = Page(Language.English, result);
        Assert.That(Rows(page, "class=\"working\"").Last(), Does.Match("≤ 1. Deflection raises .* allows 1.4. ✗ fails$"));
        Assert.That(Rows(page, "id=\"summary\"")[2], Does.Contain("allows 1.4"));
    }
}
