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
            Is.EqualTo("500 600 62.5 25 3 3 C30/37 B500B 3300 12000 6000 4200 3300 90"));
        Assert.That(Cells(rows["Story1/C1"], "shape h n length height"), Is.EqualTo("circle 500 8 7500 4200"));

        // The L's corner is at (0, 0), its bars lie 50 + 25/2 inside, and only its two long edges need one between the corners.
        Point[] bars =
        [
            new(-62.5, -62.5), new(-62.5, -537.5), new(-237.5, -537.5), new(-237.5, -237.5), new(-537.5, -237.5), new(-537.5, -62.5),
            new(-62.5, -300), new(-300, -62.5),
        ];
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
        var rows = Init(Sample("FC 30", $"FC {strength}", "C30/37", name), "--method", method);
        Assert.That(Cells(rows["Story1/C2"], "concrete"), Is.EqualTo(cell));
    }

    [TestCase("", "500 -600, -500 -600, -500 -200, 200 -200, 200 600, 500 600, 500 -600")]
    [TestCase("ROT 90", "-600 -500, -600 500, -200 500, -200 -200, 600 -200, 600 -500, -600 -500")]
    public void An_angle_shape_lies_as_drawn_with_x_reversed(string turn, string ring)
    {
        var model = Sample("SHAPETYPE \"POLYGON\"  NUMCORNERPTS 6", $"SHAPETYPE \"ANGLE\" D 1200 B 1000 TF 400 TW 300 XC 0 YC 0 {turn}");
        Assert.That(Init(model)["Story1/C12"]["outline"], Is.EqualTo($"POLYGON (({ring}))"));
    }

    [Test]
    public void Each_tower_has_its_own_levels()
    {
        const string Annex = "STORY \"Story1\" HEIGHT 5000 TOWER \"B\"\nSTORY \"Base\" ELEV -1000\n"
            + "LINEASSIGN \"C2\" \"B-Story1\" SECTION \"D500\"\n";
        var rows = Init(Sample(
            "\"  \"Story", "\"  \"A-Story", "\"  \"Base", "\"  \"A-Base", "STORY \"Story3\"", "STORY \"Story3\" TOWER \"A\"",
            "  END\n", Annex + "END\n"));
        Assert.That(Cells(rows["A-Story1/C2"], "z height"), Is.EqualTo("0 4200"));
        Assert.That(Cells(rows["B-Story1/C2"], "z height"), Is.EqualTo("-1000 5000"));
    }

    [TestCase("aci", "300MPa")]
    [TestCase("ec2", "unknown")]
    public void Weaker_ties_never_take_the_steel_of_the_bars(string method, string cell)
    {
        var model = Sample("CONFINEBARMATERIAL \"B500B\"", "CONFINEBARMATERIAL \"Mild\"", "  END\n", "MATERIAL \"Mild\" FY 300\nEND\n");
        Assert.That(Init(model, "--method", method)["Story1/C2"]["tie_steel"], Is.EqualTo(cell));
    }

    [Test]
    public void Other_bars_in_the_corners_are_placed_one_by_one()
    {
        // The corner bars lie 40 + 10 + 25/2 from the faces, and the others 40 + 10 + 20/2.
        var row = Init(Sample("LONGBARAREA 490.9", "LONGBARAREA 314.2 CORNERBARAREA 490.9"))["Story1/C6"];
        Assert.That(row["bars_at"].TrimStart('\''), Does.StartWith("-187.5 -237.5 25 | 0 -240 20 | 187.5 -237.5 25 | 190 0 20 |"));
    }

    [TestCase("OFFSETXI 100", "- -100 -")]
    [TestCase("OFFSETYI 100 OFFSETSYS LOCAL", "- - 100")]
    [TestCase("CARDINALPT 8", "- - -300")]
    public void An_offset_moves_the_section_and_not_the_joint(string keys, string cells)
    {
        var row = Init(Sample("ANG  90", "ANG  90  " + keys))["Story1/C7"];
        Assert.That(Cells(row, "x model_fault offset_x offset_y"), Is.EqualTo("12000 " + cells));
    }

    [TestCase("ANGLE 90", "ANGLE 0", "Story1/C12", "ANGLE other than 90")]
    [TestCase("NUMCORNERPTS 6", "NUMCORNERPTS 6 FLIP \"Yes\"", "Story1/C12", "'FLIP'")]
    [TestCase("NUMCORNERPTS 6", "NUMCORNERPTS 6 ROT 30", "Story1/C12", "a rotated polygon")]
    [TestCase("\"Concrete Circle\"", "\"Concrete L\"", "Story1/C1", "'Concrete L'")]
    public void A_section_that_is_not_read_keeps_its_row_and_says_why(string from, string to, string column, string cause) =>
        Assert.That(Init(Sample(from, to))[column]["model_fault"], Does.Contain(cause));

    [Test]
    public void Sap2000_text_is_read_in_its_late_units_and_a_frame_drawn_downwards_turns_back()
    {
        var rows = Init(Save("frame.s2k", SmallModels.Sap2000));
        Assert.That(rows.Keys, Is.EqualTo(new[] { "up", "down" }));

        // The beam runs along X, and nothing holds the heads along Y.
        Assert.That(Cells(rows["up"], "b h nx ny concrete steel length mu_x mu_y"),
            Is.EqualTo("304.8 508 2 4 27.58MPa 413.69MPa 3048 1 2"));
        Assert.That(Cells(rows["up"], "bar tie tie_spacing legs_x legs_y tie_steel"), Is.EqualTo("#8 #4 152.4 3 2 -"));
        Assert.That(Cells(rows["down"], "concrete mu_x mu_y x z angle"), Is.EqualTo("41.37MPa 2 1 5080 0 -90"));
        Assert.That(Number(rows["up"]["a"]), Is.EqualTo(25.4 * (1.5 + 0.5 + 0.5)).Within(0.3));
    }

    [Test]
    public void A_workbook_of_a_late_version_is_read_with_each_columns_own_unit()
    {
        var row = Init(Save("model.xlsx", SmallModels.Workbook(SmallModels.Etabs))).Single().Value;
        Assert.That(
            Cells(row, "column b h a bar nx ny concrete steel length height angle"),
            Is.EqualTo("L1/C1 300 500 50 20 2 4 27.46MPa 411.88MPa 6000 3000 30"));
    }

    [Test]
    public void Lira_tables_give_sizes_in_cm_and_a_slab_of_four_nodes_holds()
    {
        var rows = Init(Save("model.xlsx", SmallModels.Workbook(SmallModels.Lira)));
        Assert.That(
            rows.Values.Select(row => Cells(row, "column shape b h length mu_x mu_y")),
            Is.EqualTo(new[] { "1 rectangle 405 600 3000 1 1", "2 circle - 500 3500 2 2" }));
    }

    [Test]
    public void A_length_that_is_set_is_not_shortened_by_the_models_factor()
    {
        // With its beam along X back, C1 is held in that plane alone.
        var model = Sample("$ AREA ASSIGNS", "LINEASSIGN \"B1\" \"Story1\" SECTION \"B300x550\"\n$ AREA ASSIGNS");
        Assert.That(Cells(Init(model)["Story1/C1"], "length mu_x mu_y"), Is.EqualTo("7500 0.56 1"));
        Assert.That(Cells(Init(model, "--set", "length=4200")["Story1/C1"], "length mu_x mu_y"), Is.EqualTo("4200 1 1"));
    }

    [Test]
    public void Inch_marks_in_a_name_and_zeros_in_the_log_are_no_damage()
    {
        var model = Sample("\"D500\"", "\"D20\"\" round\"", "  END\n", "$ LOG\n\0\nPOINT \"\n  END\n");
        Assert.That(Init(model)["Story1/C1"]["shape"], Is.EqualTo("circle"));
    }

    [Test]
    public void A_part_of_a_lira_model_asks_for_the_rest()
    {
        var run = Cli("init", Save("fes.csv", "№ элем;Тип элем;Тип жестк;№№ узлов\n1;10;1;1,2\n"));
        Assert.That(run.Errors, Does.Contain("also needs its nodes").And.Contain("--with"));
    }
}
