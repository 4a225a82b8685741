using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>Each format's traps, in small models of our own.</summary>
public class ModelReadingTests : ModelScratch
{
    [Test]
    public void The_sample_gives_what_was_drawn()
    {
        var rows = Init(Sample());
        Assert.That(rows, Has.Count.EqualTo(36));
        Assert.That(
            Cells(rows["Story2/C7"], "b h a bar nx ny concrete steel length x y z height angle"),
            Is.EqualTo("400 500 62.5 25 3 3 C30/37 B500B 3300 12000 6000 4200 3300 90"));
        Assert.That(Cells(rows["Story1/C1"], "shape h n length height"), Is.EqualTo("circle 500 8 7500 4200"));

        // The L's corner is at (0, 0), its bars lie 50 + 20/2 inside, and only its two long edges need one between the corners.
        Point[] bars = [new(-60, -60), new(-60, -540), new(-240, -540), new(-240, -240),
            new(-540, -240), new(-540, -60), new(-60, -300), new(-300, -60)];
        Assert.That(ShapeText.ReadBars(rows["Story1/C12"]["bars_at"].TrimStart('\'')).Select(bar => new Point(bar.X, bar.Y)),
            Is.EqualTo(bars));
    }

    [TestCase("C30/37", 30, "ec2", "C30/37")]
    [TestCase("C30/37", 30, "aci", "30MPa")]
    [TestCase("C30/37", 37, "aci", "30MPa")]
    [TestCase("C30/37", 20, "ec2", "-")]
    [TestCase("Beton C25-30 XC2", 25, "dbn", "C25/30")]
    [TestCase("Бетон В25", 25, "sp63", "B25")]
    [TestCase("C30", 30, "ec2", "-")]
    [TestCase("CONC", 25, "sp63", "-")]
    [TestCase("CONC", 25000, "aci", "-")]
    public void A_class_comes_from_a_name_that_agrees_with_the_strength(string name, int strength, string method, string cell)
    {
        Assume.That(method != "aci" || Methods.Method.All.Any(each => each.Id == "aci"));
        var rows = Init(Sample("FC 30", $"FC {strength}", "C30/37", name), "--method", method);
        Assert.That(Cells(rows["Story1/C2"], "concrete"), Is.EqualTo(cell));
    }

    [Test]
    public void Other_bars_in_the_corners_are_placed_one_by_one()
    {
        var row = Init(Sample("LONGBARAREA 490.9", "LONGBARAREA 314.2 CORNERBARAREA 490.9"))["Story1/C6"];
        Assert.That(row["bars_at"].TrimStart('\''), Does.StartWith("-140 -190 25 | 0 -190 20 | 140 -190 25 | 140 0 20 |"));
    }

    [TestCase("OFFSETXI 100", "- -100 -")]
    [TestCase("OFFSETYI 100 OFFSETSYS LOCAL", "- - 100")]
    [TestCase("CARDINALPT 8", "- - -250")]
    public void An_offset_moves_the_section_and_not_the_joint(string keys, string cells)
    {
        var row = Init(Sample("ANG  90", "ANG  90  " + keys))["Story1/C7"];
        Assert.That(Cells(row, "x model_fault offset_x offset_y"), Is.EqualTo("12000 " + cells));
    }

    [TestCase("ANGLE 90", "ANGLE 0", "Story1/C12", "ANGLE other than 90")]
    [TestCase("NUMCORNERPTS 6", "NUMCORNERPTS 6 ROTATION 30", "Story1/C12", "'ROTATION'")]
    [TestCase("\"Concrete Circle\"", "\"Concrete L\"", "Story1/C1", "'Concrete L'")]
    public void A_section_that_is_not_read_keeps_its_row_and_says_why(string from, string to, string column, string cause) =>
        Assert.That(Init(Sample(from, to))[column]["model_fault"], Does.Contain(cause));

    [Test]
    public void Sap2000_text_is_read_in_its_late_units_and_a_frame_drawn_downwards_turns_back()
    {
        var rows = Init(Save("frame.s2k", SapText));
        Assert.That(rows.Keys, Is.EqualTo(new[] { "up", "down" }));

        // The beam runs along X, and nothing holds the heads along Y.
        Assert.That(Cells(rows["up"], "b h nx ny concrete steel length mu_x mu_y"),
            Is.EqualTo("304.8 508 2 4 27.58MPa 413.69MPa 3048 1 2"));
        Assert.That(Cells(rows["down"], "concrete mu_x mu_y x z angle"), Is.EqualTo("41.37MPa 2 1 5080 0 -90"));
        Assert.That(Number(rows["up"]["a"]), Is.EqualTo(25.4 * (1.5 + 0.5 + 0.5)).Within(0.3));
    }

    [Test]
    public void A_workbook_of_a_late_version_is_read_with_each_columns_own_unit()
    {
        var sheets = 0;
        (string, string) Table(string title, string text) => ($"Sheet {++sheets}", $"TABLE:  {title}\n{text}");
        const string Definitions = "Frame Section Property Definitions - ";
        var book = Workbooks.Xlsx(
            Table("Point Object Connectivity", "UniqueName|X|Y|Z\n|m|m|m\n1|0|0|0\n2|0|0|3\n3|0|0|6\n4|5|0|6\n5|5|5|6"),
            Table("Column Object Connectivity", "Unique Name|Story|ColumnBay|UniquePtI|UniquePtJ\n7|L1|C1|1|2\n8|L2|C1|2|3"),
            Table("Floor Object Connectivity", "UniqueName|UniquePt1|UniquePt2|UniquePt3|UniquePt4\n1|3|4|5"),
            Table("Frame Assignments - Section Properties",
                "Story|Label|Shape|Section Property\nL1|C1|Concrete Rectangular|R\nL2|C1|Steel Tube|T"),
            Table("Frame Assignments - Local Axes", "Story|Label|Angle\n||deg\nL1|C1|30"),
            Table(Definitions + "Concrete Rectangular", "Name|Material|Depth|Width\n||cm|mm\nR|H280|50|300"),
            Table(
                Definitions + "Concrete Column Reinforcing",
                "Name|Longitudinal Bar Material|Is Designed?|Clear Cover to Ties|Number Bars 3-Dir|Number Bars 2-Dir|"
                    + "Longitudinal Bar Size|Tie Bar Size\n|||mm\nR|S|No|30|2|4|20|10"),
            Table("Reinforcing Bar Sizes", "Name|Diameter|Area\n|mm|cm²\n10|10|0.785\n20|20|3.14"),
            Table("Material Properties - Concrete Data", "Material|Fc\n|kgf/cm²\nH280|280"),
            Table("Material Properties - Rebar Data", "Material|Fy\n|tonf/m²\nS|42000"));
        var row = Init(Save("model.xlsx", book)).Single().Value;
        Assert.That(
            Cells(row, "column b h a bar nx ny concrete steel length height angle"),
            Is.EqualTo("L1/C1 300 500 50 20 2 4 27.46MPa 411.88MPa 6000 3000 30"));
    }

    [Test]
    public void A_part_of_a_lira_model_asks_for_the_rest()
    {
        var run = Cli("init", Save("fes.csv", "№ элем;Тип элем;Тип жестк;№№ узлов\n1;10;1;1,2\n"));
        Assert.That(run.Errors, Does.Contain("also needs its nodes").And.Contain("--with"));
    }
}
