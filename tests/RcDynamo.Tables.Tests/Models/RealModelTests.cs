using RcDynamo.Buildings.Models;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;
using RcDynamo.Tables.Files;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>Other people's models, against columns that were read from them independently.</summary>
public class RealModelTests : ModelScratch
{
    [TestCase("etabs9-frame.e2k")]
    [TestCase("etabs9-unbraced.e2k")]
    [TestCase("etabs9-designer.e2k")]
    [TestCase("etabs18-polygons.e2k")]
    [TestCase("etabs19-kgf.e2k")]
    [TestCase("etabs22-commas.e2k")]
    [TestCase("etabs17-tables.xlsx")]
    [TestCase("sap2000-frame.s2k")]
    [TestCase("saf-house.xlsx")]
    [TestCase("lira-stiffs.xlsx", "exports/lira/fes.xlsx", "exports/lira/nodes.xlsx")]
    public void A_model_gives_its_expected_columns(string file, params string[] more)
    {
        var source = TableSource.FromFile(Repository.Shared("models/" + file));
        var options = new ReadingOptions { ModelTables = [.. more.Select(path => DataSource.FromFile(Repository.Shared(path)))] };
        var model = ScheduleInput.ReadModel(source, options);
        var rows = model.For(Buildings.Models.Cells.MaterialNaming.Strengths).Rows.ToDictionary(row => row.Name, row => row.Values);
        var expected = Csv(Repository.Shared("models/expected.csv")).FindAll(row => row["file"] == file);
        Assert.That(expected, Has.Count.GreaterThan(2));
        using var all = Assert.EnterMultipleScope();
        foreach (var row in expected)
        {
            if (row["column"] == "*")
            {
                Near(row, "columns", rows.Count, 0);
                Near(row, "total_length", model.Columns.Sum(column => column.Frame.Axis.Value.Length), 1);
                Near(row, "total_area", row["total_area"] == "" ? 0 : rows.Values.Sum(cells => Gross(cells).Area), 10);
            }
            else
            {
                Compare(row, rows[row["column"]], model.Columns.Single(column => column.Name == row["column"]).Section);
            }
        }
    }

    [Test]
    public void A_real_model_and_its_forces_are_sized_and_then_checked_with_no_file_edited()
    {
        var model = Repository.Shared("models/etabs9-frame.e2k");
        string[] rest = [Repository.Shared("exports/etabs9/forces.csv"), "--method", "aci", "--units", "tf,m"];
        Assert.That(Cli(["check", model, .. rest]).Status, Is.EqualTo(2), "Its bars were to be designed.");

        // C170 is 300 wide and free over two storeys, which the limit of 1.4 on deflection's effect does not allow with any bars.
        var sized = Cli(["size", model, .. rest, "--widths", "300:450:50", "--out", PathOf("schedule.xlsx")]);
        Assert.That(sized.Status, Is.Zero, sized.Errors);
        Assert.That(Cli(["check", PathOf("schedule.xlsx"), .. rest]).Status, Is.Zero);
    }

    [Test]
    public void A_column_with_beams_in_one_direction_is_long_in_the_other()
    {
        // PISO 1/C170 has beams along X alone, and its depth lies along X.
        var row = Init(Repository.Shared("models/etabs9-frame.e2k"))["PISO 1/C170"];
        Assert.That(Cells(row, "length mu_y angle"), Is.EqualTo("6200 1 0"));
        Assert.That(Number(row["mu_x"]) * 6200, Is.EqualTo(2850).Within(1));
    }

    private static Section Gross(IReadOnlyDictionary<string, string> cells) =>
        SectionCells.Outline(new ScheduleValues(new Dictionary<string, string>(cells) { ["concrete"] = "B25" }));

    private static void Near(Dictionary<string, string> expected, string header, double? found, double tolerance)
    {
        if (expected[header].Length > 0)
        {
            Assert.That(found, Is.EqualTo(Number(expected[header])).Within(tolerance), $"{header} of {expected["column"]}");
        }
    }

    private static void Compare(Dictionary<string, string> expected, IReadOnlyDictionary<string, string> cells, FrameSection section)
    {
        double? Cell(string header) => cells.TryGetValue(header, out var text) ? Number(text) : null;
        foreach (var header in new[] { "b", "h", "a", "X", "Y", "Z", "angle" })
        {
            Near(expected, header, Cell(header.ToLowerInvariant()), 0.15);
        }

        Near(expected, "length", Cell("height"), 0.15);
        Near(expected, "unbraced", Cell("length"), 0.15);
        Near(expected, "area", Gross(cells).Area, 1);
        Near(expected, "fc", Cell("concrete"), 0.011);
        Near(expected, "fy", Cell("steel"), 0.06);
        Near(expected, "bar_area", section.Bars?.Size?.Area, 0.06);
        Near(expected, "nx", section.Bars?.AlongWidth, 0);
        Near(expected, "ny", section.Bars?.AlongDepth, 0);
        Near(expected, "n", section.Bars?.OnCircle, 0);
        Assert.That((cells["shape"], section.Name), Is.EqualTo((expected["shape"], expected["section"])));
        Assert.That(cells.ContainsKey("bar") || cells.ContainsKey("bars_at"), Is.EqualTo(expected["rebar"] == "check"));
        if (expected["storey"].Length > 0)
        {
            Assert.That(cells["storey"], Is.EqualTo(expected["storey"]));
        }

        if (expected["outline"].Length > 0)
        {
            Assert.That(ShapeText.ReadRings(cells["outline"])[0], Is.EqualTo(ShapeText.ReadRings(expected["outline"])[0]));
        }
    }
}
