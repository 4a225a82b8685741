namespace RcDynamo.Nodes.Tests;

/// <summary>The reports and drawings that nodes write.</summary>
public class FileTests
{
    private const string Incomplete = "The check is incomplete";

    private string folder;

    [SetUp]
    public void MakeFolder() => folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void An_empty_list_among_results_is_reported() => Assert.That(
        Report(List(List(ResultOf(RcCheck.Column(Column22, Load22))), List())),
        Does.Contain(Incomplete).And.Contain("results[1] is empty"));

    [Test]
    public void A_column_with_an_error_does_not_read_ok()
    {
        var column = Column22;
        var page = Report(List(ResultOf(RcCheck.Column(column, Load22)), ResultOf(RcCheck.Column(column, null))));
        Assert.That(page, Does.Contain("Columns not fully checked: 1.").And.Not.Contain("<tr data-status=\"ok\""));
    }

    [Test]
    public void In_a_comparison_a_method_need_not_apply_while_another_does()
    {
        var results = Items(RcCheck.Compare(Column22, Load22)["result"]);
        Assert.That(Report(results), Does.Contain("Every column passes"));
        Assert.That(Report(results[^2..]), Does.Contain(Incomplete));
    }

    [Test]
    public void Drawings_make_their_folder()
    {
        var drawing = RcDrawing.OfSection(Rectangle(2, 40));
        Assert.That(RcDrawing.Write(drawing, Path.Combine(folder, "new", "deeper")).Single(), Does.Exist);
        Assert.That(Refusal(() => RcDrawing.Write(drawing, "relative")), Does.StartWith("folder is \"relative\""));
    }

    [Test]
    public void The_title_block_names_the_author_and_drawings_take_US_units()
    {
        var result = ResultOf(RcCheck.Column(Column22, Load22));
        var path = RcReport.WithTitleBlock(result, Path.Combine(folder, "report.html"), author: "Design office", units: "us");
        Assert.That(File.ReadAllText(path), Does.Contain(">Design office<").And.Contain("kip·ft"));

        // 400 mm is 15.75 in.
        Assert.That(RcDrawing.Properties(RcDrawing.InUnits(RcDrawing.OfResult(result)[0]))["svg"], Does.Contain(">15.75<"));
    }

    private string Report(object results) => File.ReadAllText(RcReport.OfResults(results, Path.Combine(folder, "report.html")));
}
