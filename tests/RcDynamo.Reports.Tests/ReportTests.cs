using System.Globalization;
using System.Text.RegularExpressions;
using RcDynamo.Members;
using RcDynamo.Methods;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class ReportTests
{
    private const string Passes = "Every column passes";

    private static readonly CheckResult Ok = Method.Sp63.Check(Column22, Load22);

    [Test]
    public void The_summary_is_worst_first_and_says_each_verdict_in_words()
    {
        var page =
            Page(Language.English, Ok, Method.Sp63.Check(Square with { Name = "Weak" }, new(9000)), Method.Ec2.Check(Column22, Load22));
        var rows = Rows(page, "id=\"summary\"").Where(row => row.Contains('Ø')).ToList();
        Assert.That(rows, Has.Count.EqualTo(3));
        Assert.That(rows[0], Does.StartWith("Weak").And.Contain("✗ fails"));
        Assert.That(rows[1], Does.Contain("○ not applicable"));
        Assert.That(rows[2], Does.StartWith("Example 22 400 × 500, B25, 4Ø28 A400 (Rs = 355) sp63 ✓ ok 0.659 1 700.0 213.0 0.0"));
        Assert.That(Read(page), Does.Contain("Columns that fail the strength check: 1 of 2").And.Contain("Rows not checked: 1"));
    }

    [Test]
    public void Columns_and_rows_are_counted_by_status_and_case()
    {
        var page = Page(Language.English, Ok, Method.Sp63.Check(Column22, new(0, 10)), Method.Sp63.Check(Column22, new(700, 900)));
        Assert.That(Rows(page, "id=\"counts\"").Skip(1), Is.EqualTo(new[] { "sp63 columns 1 0 0 0 1 0 0 0 0", "rows 1 0 0 2 2 0 0 0 1" }));
    }

    [Test]
    public void Nothing_unchecked_reads_as_a_pass()
    {
        var entry = new ReportEntry("C1", Method.Sp63, Ok);
        Assert.That(Report.Html(new([entry]), Language.English), Does.Contain(Passes));
        ReportInput[] incomplete =
        [
            new([entry with { Error = "row 7 is bad" }]),
            new([entry, new("C2", Method.Sp63, null) { Error = "no such column" }]),
            new([entry]) { UncheckedRows = 3 },
            ReportInput.Of([Ok], errors: [new("the load is missing")]),
            ReportInput.Of([], errors: [new("the load is missing")]),
            ReportInput.Of([Ok, Method.Dbn.Check(Column22, Load22)]),
            new([]),
        ];
        Assert.That(
            incomplete.Select(input => Report.Html(input, Language.English)),
            Has.All.Contain("The check is incomplete").And.All.Not.Contain(Passes));
        Assert.That(Read(Report.Html(incomplete[0], Language.English)), Does.Not.Contain("≤ 1 ✓ ok").And.Contain("row 7 is bad"));
    }

    [Test]
    public void An_error_belongs_to_its_column_and_a_column_with_errors_alone_is_counted()
    {
        var weak = Method.Sp63.Check(Square with { Name = "Weak" }, new(9000));
        ReportFault[] errors = [new("bad load", Column22), new("no loads", Square with { Name = "Lost" }, Method.Ec2), new("no column")];
        var input = ReportInput.Of([Ok, weak], errors: errors);
        Assert.That(
            input.Entries.Select(entry => $"{entry.Name} {entry.Method} {entry.Status.Name()}"),
            Is.EqualTo(new[] { "Example 22 sp63 error", "Weak sp63 fails", "Lost ec2 error", "#4 sp63 error" }));
        Assert.That(
            Read(Report.Html(input, Language.English)),
            Does.Contain("strength check: 1 of 4").And.Contain("not fully checked: 3").And.Contain("Lost: no loads"));
    }

    [Test]
    public void A_bad_row_does_not_hide_a_failure()
    {
        var page =
            Report.Html(new([new("C1", Method.Sp63, Method.Sp63.Check(Square, new(9000))) { Error = "row 7 is bad" }]), Language.English);
        Assert.That(Read(page), Does.Contain("! error ✗ fails").And.Contain("fail the strength check: 1 of 1"));
    }

    [Test]
    public void A_research_pass_that_the_code_fails_shows_no_working()
    {
        var text = Read(
            Report.Html(
                ReportInput.Of([Method.Simplified.Check(Square with { Length = 14_000 }, new(1200, 30))]),
                Language.English,
                allWorking: true));
        Assert.That(text, Does.Contain("Column #1").And.Contain("but the code check sp63 fails").And.Not.Contain("U ="));
    }

    [Test]
    public void Detailing_stands_apart_from_strength() =>
        Assert.That(Read(Page(Language.English, Ok)), Does.Contain(Passes).And.Contain("cover 26 mm ≥ 28 mm ✗ not met SP 63, 10.3.2"));

    [Test]
    public void The_page_states_its_basis()
    {
        var result = Method.Ec2.Check(Square, new(500, 50), new CheckOptions { AlphaCc = 0.85 });
        var text = Read(
            Report.Html(
                ReportInput.Of([result]) with { Understood = [new("Units", "{0}", ["tf, m"])], Warnings = ["Look here."] },
                Language.Ukrainian));
        Assert.That(
            text, Does.Contain("Одиниці tf, m").And.Contain("αcc = 0,85").And.Contain("EN 1992-1-1:2004").And.Match(@"RcDynamo \d+\.\d+"));
        Assert.That(
            text.IndexOf("Look here.", StringComparison.Ordinal), Is.InRange(0, text.IndexOf("Зведена таблиця", StringComparison.Ordinal)));
    }

    [Test]
    public void All_columns_are_listed_and_the_failing_and_the_worst_types_get_sheets()
    {
        Column Type(int i) => Column22 with { Name = $"C{i}", Ties = new(8, 100 + i) };
        var input = ReportInput.Of(Enumerable.Range(1, 110).Select(i => Method.Sp63.Check(Type(i), i > 105 ? new(9000 + i) : new(10 * i))));
        Assert.That(
            Pages.SheetGroup.Of(input, allWorking: false).Select(sheet => sheet.Governing.Name),
            Is.EqualTo(Enumerable.Range(6, 105).Reverse().Select(i => $"C{i}")));
        Assert.That(Pages.SheetGroup.Of(input, allWorking: true), Has.Count.EqualTo(110));
        Assert.That(Regex.Count(new Pages.Summary(input, [], Language.English).Table().Source, "<tr data-status"), Is.EqualTo(110));
    }

    [Test]
    public void The_page_needs_nothing_else_and_does_not_depend_on_the_culture()
    {
        var (page, culture) = (Page(Language.English, Ok), CultureInfo.CurrentCulture);
        Assert.That(page, Does.Not.Match("src=|href=\"[^#]|url\\(|@import|<link"));
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, CultureInfo.CurrentCulture) = (",", "~", odd);
        try
        {
            Assert.That(Page(Language.English, Ok), Is.EqualTo(page));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Test]
    public void Bad_input_is_refused_by_name()
    {
        Assert.That(
            () => Language.Parse("de"), Throws.ArgumentException.With.Message.Contains("\"de\"").And.Message.Contains("en, ru, uk"));
        Assert.That(() => ReportInput.Of([]), Throws.ArgumentException.With.Message.Contains("empty"));
    }
}
