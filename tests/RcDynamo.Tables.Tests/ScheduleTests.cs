using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;
using RcDynamo.Tables.Files;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

public class ScheduleTests : Scratch
{
    private const string Common = "column=K;concrete=B25;steel=A500;length=3000;a=50;bar=20;";
    private const string Rectangle = Common + "b=400;h=500;nx=3;ny=4;";

    [TestCase("b=400;h=500;nx=3;ny=4", Shape.Rectangle, 200_000, 10)]
    [TestCase("shape=Rectangle;b=400;h=500;spacing=200", Shape.Rectangle, 200_000, 8)]
    [TestCase("shape=circle;h=400;n=7", Shape.Circle, Math.PI * 200 * 200, 7)]
    [TestCase("shape=ring;h=600;t=100;n=12", Shape.Ring, Math.PI * ((300 * 300) - (200 * 200)), 12)]
    [TestCase("shape=box;b=600;h=800;t=100;nx=3;ny=3", Shape.Box, 240_000, 8)]
    [TestCase("shape=tee;b=600;h=500;bw=250;hf=200;spacing=600", Shape.Tee, 195_000, 8)]
    [TestCase("shape=ell;b=600;h=500;bw=250;hf=200;spacing=600", Shape.Ell, 195_000, 6)]
    [TestCase("shape=triangle;b=600;h=500;spacing=600", Shape.Triangle, 150_000, 3)]
    [TestCase("shape=trapezoid;b=600;b_top=300;h=500;spacing=600", Shape.Trapezoid, 225_000, 4)]
    [TestCase(
        "outline=polygon((1000 0,1000 500,1400 500,1400 0),(1150 200,1250 200,1250 300,1150 300));a=;bar=;bars_at=1050 50 20|1350 450 12,5",
        Shape.Polygon,
        190_000,
        2)]
    public void Every_shape_has_its_headers(string cells, Shape shape, double area, int bars)
    {
        var remarks = new List<string>();
        var section = ColumnCells.Parse(Cells(Common + cells), remarks).Section;
        Assert.That((section.Shape, section.Bars.Count), Is.EqualTo((shape, bars)));
        Assert.That(section.Area, Is.EqualTo(area).Within(1e-6));
        Assert.That(remarks, Is.Empty);
    }

    [Test]
    public void Every_override_reaches_the_column()
    {
        var column = Row(
            Rectangle
                + "concrete=в 30;steel=а400с;Rb=16;Eb=31000;gamma_b=0,85;Rs=355;Es=190000;mu_x=0;mu_y=0.7;mu_sway_x=1.2;determinate=yes;Ncr_y=9000").Column;
        var (concrete, steel) = (column.Section.Concrete, column.Section.Steel);
        Assert.That((concrete.Name, concrete.Strength, concrete.Modulus, concrete.Factor), Is.EqualTo(("B30", 16.0, 31_000.0, 0.85)));
        Assert.That(
            (steel.Name, steel.TensileStrength, steel.CompressiveStrength, steel.Modulus), Is.EqualTo(("A400", 355.0, 355.0, 190_000.0)));
        Assert.That((column.MuX, column.MuY, column.MuSwayX, column.MuSwayY), Is.EqualTo((0.0, 0.7, 1.2, 0.7)));
        Assert.That((column.IsDeterminate, column.CriticalForceX, column.CriticalForceY), Is.EqualTo((true, (double?)null, 9000.0)));
    }

    [TestCase("eps_yu=0.02")]
    [TestCase("sigma_se=320")]
    public void Measured_diagrams_reach_the_materials(string steel)
    {
        var section = Row(
            Rectangle + "concrete=;Rb=20;eps_peak=0.002;sargin_k=2.5;polynomial=2 -1 0 0 0;Rs=400;sigma_su=600;eps_su=0.1;"
                + steel).Column.Section;
        Assert.That((section.Concrete.SarginStrain, section.Concrete.SarginFactor), Is.EqualTo((0.002, 2.5)));
        Assert.That(section.Concrete.Polynomial, Is.Not.Null);
        Assert.That(section.Steel.Hardening.RuptureStrain, Is.EqualTo(0.1));
    }

    [TestCase("length=", "'length': it is empty")]
    [TestCase("length=3.3", "'length': The column's length is 3.3, which looks like metres")]
    [TestCase("b=0.4", "'b', 'h': The width is 0.4")]
    [TestCase("mu_x=#REF!", "'mu_x': '#REF!' is not a number")]
    [TestCase("mu_y=-1", "'mu_y': The effective-length factor")]
    [TestCase("members=#REF!", "'members': '#REF!' is a spreadsheet's error")]
    [TestCase("nx=2.5", "'nx': 2.5 is not a whole number")]
    [TestCase("concrete=B26", "'concrete': The concrete class")]
    [TestCase("shape=oval", "'shape': 'oval' is not a shape")]
    [TestCase("shape=circle", "one diameter")]
    [TestCase("outline=POLYGON ((0 0, 400 400, 400 0, 0 400))", "'outline': The outline crosses")]
    [TestCase("outline=0 0, 1 1", "'outline': '0 0, 1 1' is not a WKT polygon")]
    [TestCase("bars_at=0 0", "'bars_at': '0 0' is not a bar")]
    [TestCase("bars_at=900 0 20", "'bars_at': ")]
    [TestCase("determinate=maybe", "neither yes nor no")]
    public void A_bad_row_names_its_cells_and_the_cause(string cells, string cause) =>
        Assert.That(Row(Rectangle + cells).Error, Does.StartWith("schedule, row 2, ").And.Contain(cause));

    [TestCase("t=100", "nothing uses 't'")]
    [TestCase("bars_at=0 0 20", "nothing uses 'a', 'bar', 'nx', 'ny'")]
    [TestCase("ny=", "taken as 2")]
    [TestCase("floor=2", "unknown headers are not read: 'floor'")]
    public void What_is_assumed_or_not_used_is_warned_of(string cells, string warning) =>
        Assert.That(Table(Rectangle + cells).Warnings.Single(), Does.Contain(warning));

    [TestCase("mu=2", "mu_x")]
    [TestCase("gama_b=0.85", "gamma_b")]
    [TestCase("mu_sway=2", "mu_sway_x")]
    public void A_slip_in_a_header_is_refused(string cells, string meant) =>
        Assert.That(Refusal(() => Table(Rectangle + cells)), Does.Contain($"close to '{meant}'"));

    [Test]
    public void Units_and_loose_spelling_are_read_and_the_cells_are_kept()
    {
        var row = ReadSchedule(
            "Columns of block 2\nColumn;B, "
            + "см;H (cm);a;Bar;nx;ny;Concrete;Steel;Length;Mu X\n;;;mm;mm;;;;;m\nК-1;40;50;50;Ø20;2;2;B25;A500;3,35;0,7").Rows.Single();
        Assert.That(
            (row.Column.Section.Width, row.Column.Section.Depth, row.Column.Length, row.Column.MuX),
            Is.EqualTo((400.0, 500.0, 3350.0, 0.7)));
        Assert.That((row.Cells[9], row.Values["length"], row.Number), Is.EqualTo(("3,35", "3350", 4)));
    }

    [Test]
    public void A_merged_cell_holds_for_all_its_rows()
    {
        const string Rest = "|400|400|50|20|2|2|B25|A500|3000";
        var book = Workbooks.Xlsx(
            ("S", $"column|mu_x|b|h|a|bar|nx|ny|concrete|steel|length\nK1|2{Rest}\nK2|{Rest}\nK3|{Rest}\nmerge B2:B3"));
        Assert.That(
            Schedule.Read(TableSource.FromFile(Save("s.xlsx", book))).Rows.Select(row => row.Column.MuX), Is.EqualTo(new[] { 2, 2, 1 }));
    }

    [Test]
    public void Written_bars_read_back_in_the_drawn_coordinates()
    {
        const string Bars = "1050 50 20 | 1350 450.5 12";
        var section = Row(Common + "outline=POLYGON ((1000 0, 1400 0, 1400 500, 1000 500));bars_at=" + Bars).Column.Section;
        Assert.That(ShapeText.WriteBars(section), Is.EqualTo(Bars));
    }

    [Test]
    public void The_manual_lists_every_header()
    {
        var manual = File.ReadAllText(Repository.File("docs/tables.md"));
        var names = ScheduleHeaders.All.Select(header => header.Name)
            .Concat(Buildings.Formats.Plain.Format.Sources.Select(source => source.Headers[0]))
            .Concat(Buildings.Batches.ResultTables.Results.Select(column => column.Header));
        Assert.That(names.Where(name => !manual.Contains($"`{name}`")), Is.Empty);
    }

    /// <summary>"header=value;…", where the last value of a header counts.</summary>
    private static Dictionary<string, string> Cells(string text) => text.Split(';', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=')).GroupBy(pair => pair[0]).ToDictionary(pairs => pairs.Key, pairs => pairs.Last()[1]);

    private static Schedule Table(string cells) =>
        Schedule.Read(TableSource.FromRows("schedule", new[] { Cells(cells).Keys.ToArray(), Cells(cells).Values.ToArray() }));

    private static ScheduleRow Row(string cells) => Table(cells).Rows.Single();
}
