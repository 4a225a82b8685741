namespace RcDynamo.Tables.Tests.Models;

/// <summary>Models that would make a column look shorter, stronger or better held than it is.</summary>
public class MisleadingModelTests : ModelScratch
{
    /// <summary>Two 4 m columns, fixed at the foot, with a beam along X between their heads.</summary>
    private const string Portal = """
        $ PROGRAM INFORMATION
          PROGRAM "ETABS" VERSION "21.0.0"
          UNITS "N" "MM"
          STORY "L1" HEIGHT 4000
          STORY "Base" ELEV 0
          MATERIAL "Conc" TYPE "Concrete" FC 25
          MATERIAL "A500" TYPE "Rebar" FY 500
          REBARDEFINITION "16" AREA 201.1
          FRAMESECTION "C" MATERIAL "Conc" SHAPE "Concrete Rectangular" D 400 B 400
          FRAMESECTION "B" MATERIAL "Conc" SHAPE "Concrete Rectangular" D 500 B 300
          CONCRETESECTION "C" LONGBARMATERIAL "A500" PATTERN "R-3-3" DESIGNCHECK "CHECK" COVER 40 LONGBARAREA 201.1
          CONCRETESECTION "C" CONFINEBARAREA 78.54 CONFINEBARSPACING 150
          SHELLPROP "S" SLABTHICKNESS 200
          POINT "1" 0 0
          POINT "2" 6000 0
          POINT "3" 0 6000
          LINE "C1" COLUMN "1" "1" 1
          LINE "C2" COLUMN "2" "2" 1
          LINE "B1" BEAM "1" "2" 0
          AREA "F1" FLOOR 3 "1" "2" "3" 0 0 0
          POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
          LINEASSIGN "C1" "L1" SECTION "C"
          LINEASSIGN "C2" "L1" SECTION "C"
          LINEASSIGN "B1" "L1" SECTION "B"
          END
        """;

    private const string Slab = "AREAASSIGN \"F1\" \"L1\" SECTION \"S\"\nEND\n";
    private const string Forces = "Story,Column,Output Case,Station,P,V2,V3,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m\nL1,C1,U,0,-100,1,1,1,1\n";

    [TestCase("D 500 B 300", "D 500 B 300", "1 2 -")]
    [TestCase("D 500 B 300", "D 10 B 10", "2 2 yes")]
    [TestCase("D 500 B 300", "D 500 B 300 AMOD 0", "2 2 yes")]
    [TestCase("SECTION \"B\"", "SECTION \"B\" PROPMODA 1E-06", "2 2 yes")]
    public void A_dummy_beam_holds_nothing_and_a_cantilever_is_determinate(string text, string change, string expected) =>
        Assert.That(Cells(Init(Model(text, change))["L1/C1"], "mu_x mu_y determinate"), Is.EqualTo(expected));

    [TestCase("200", "1 1")]
    [TestCase("1", "1 2")]
    public void A_dummy_slab_holds_nothing(string thickness, string expected) =>
        Assert.That(Factors(Model("END\n", Slab, "SLABTHICKNESS 200", "SLABTHICKNESS " + thickness), "L1/C1"), Is.EqualTo(expected));

    [TestCase("\"UZ RX RY\"", "2 2")]
    [TestCase("\"UX UZ RX RY\"", "1 2")]
    [TestCase("\"UZ\" SPRINGPROP \"Soil\"", "1 1")]
    public void A_foot_that_slides_is_a_free_end(string restraint, string expected) =>
        Assert.That(Factors(Model("END\n", Slab, "\"UX UY UZ RX RY RZ\"", restraint), "L1/C1"), Is.EqualTo(expected));

    [TestCase("FRAME PROPERTY MODIFIERS", "Frame=beam AMod=1", "1 2")]
    [TestCase("FRAME PROPERTY MODIFIERS", "Frame=beam AMod=0", "2 2")]
    [TestCase("JOINT RESTRAINT ASSIGNMENTS", "Joint=1 U1=No U2=Yes U3=Yes", "2 2")]
    public void So_it_is_in_sap2000(string table, string row, string expected)
    {
        var text = SmallModels.Sap2000.Replace("END TABLE DATA", $"TABLE:  \"{table}\"\n{row}\nEND TABLE DATA");
        Assert.That(Factors(Save("model.s2k", text), "up"), Is.EqualTo(expected));
    }

    [TestCase("Rigid", "1 2")]
    [TestCase("Free", "2 2")]
    public void A_saf_beam_that_is_released_along_itself_holds_nothing(string ux, string expected)
    {
        var text = SmallModels.Saf + $"\n#RelConnectsStructuralMember\nName|Member|ux\nH1|B1|{ux}";
        Assert.That(Factors(Save("model.xlsx", SmallModels.Workbook(text)), "K1"), Is.EqualTo(expected));
    }

    [TestCase("No", "0.5 1")]
    [TestCase("Yes", "1 1")]
    public void Nor_does_one_in_etabs_tables(string released, string expected)
    {
        var text = SmallModels.Etabs.Replace("5|5|5|6", "5|5|5|6\n6|5|0|3\n7|5|0|0").Replace("8|L2|C1|2|3", "8|L2|C1|2|3\n9|L1|C2|7|6")
            .Replace("L2|C1|Steel Tube|T", "L2|C1|Steel Tube|T\nL1|C2|Steel Tube|T").Replace("L1|C1|30", "L1|C1|0")
            + "\n#11\nTABLE:  Beam Object Connectivity\nStory|BeamBay|UniquePtI|UniquePtJ\nL1|B1|2|6"
            + $"\n#12\nTABLE:  Frame Assignments - Releases and Partial Fixity\nStory|Label|PI|PJ\nL1|B1|No|{released}";
        Assert.That(Factors(Save("model.xlsx", SmallModels.Workbook(text)), "L1/C1"), Is.EqualTo(expected));
    }

    [Test]
    public void An_upright_member_of_no_stated_kind_is_not_left_out_as_a_beam()
    {
        var bent = SmallModels.Saf.Replace("D|4|0|0", "D|4|0|0\nE|4.1|0|1.5").Replace("C;D", "C;E;D");
        Assert.That(Init(Save("saf.xlsx", SmallModels.Workbook(bent)))["K2"]["model_fault"], Is.EqualTo("it is not straight"));

        var renamed = SmallModels.Etabs.Replace("Column Object Connectivity", "Other").Replace("|C1|", "|P1|");
        Assert.That(Init(Save("etabs.xlsx", SmallModels.Workbook(renamed))).Keys, Is.EqualTo(new[] { "L1/P1" }));
    }

    [Test]
    public void A_thicker_corner_bar_lies_further_in()
    {
        // 200 − 40 − 10 − 32/2 = 134 at the corners, and 200 − 40 − 10 − 16/2 = 142 between them.
        var bars = Init(Model("COVER 40", "COVER 40 CORNERBARAREA 804.2"))["L1/C1"]["bars_at"].Split(" | ");
        Assert.That(bars, Has.Length.EqualTo(8).And.Contain("134 134 32").And.Contain("0 142 16"));
    }

    [TestCase("9.7.4", "40")]
    [TestCase("13.1.5", "58")]
    public void The_version_says_what_the_cover_is_measured_to(string version, string a) =>
        Assert.That(Init(Model("21.0.0", version, "LONGBARAREA 201.1", "REBAR \"16\""))["L1/C1"]["a"], Is.EqualTo(a));

    [Test]
    public void Two_sets_of_units_are_refused() =>
        Assert.That(Cli("init", Model("END\n", "UNITS \"KN\" \"M\"\nEND\n")).Errors, Does.Contain("UNITS differ from those of line 3"));

    [Test]
    public void Tables_of_two_models_are_refused()
    {
        var run = Cli("init", Save("model.s2k", SmallModels.Sap2000), "--with", Save("saf.xlsx", SmallModels.Workbook(SmallModels.Saf)));
        Assert.That(run.Errors, Does.Contain("several models (SAP2000 14.0.0, SAF)"));

        var twice = SmallModels.Workbook(SmallModels.Lira.Replace("2|10|2|2 3", "1|10|2|2 3"));
        Assert.That(Cli("init", Save("lira.xlsx", twice)).Errors, Does.Contain("'1' is already defined"));
    }

    [TestCase("Conc", "ACI 318-19", false)]
    [TestCase("M30", "ACI 318-19", false)]
    [TestCase("M25", "ACI 318-19", true)]
    [TestCase("Conc", "IS 456:2000", true)]
    public void A_cube_strength_under_aci_is_warned_of(string name, string code, bool warns)
    {
        var model = Model("\"Conc\"", $"\"{name}\"", "END\n", $"CONCRETEPREFERENCE CODE \"{code}\"\nEND\n");
        Assert.That(CheckAci(model, Forces).Errors.Contains("cube strengths"), Is.EqualTo(warns));
    }

    [Test]
    public void Column_forces_on_what_the_model_has_as_a_null_line_are_an_error()
    {
        var run = CheckAci(Model("\"C2\" \"L1\" SECTION \"C\"", "\"C2\" \"L1\" SECTION \"NONE\""), Forces + "L1,C2,U,0,-9000,1,1,1,1\n");
        Assert.That(run.Status, Is.Not.Zero);
        Assert.That(run.Output + run.Errors, Does.Contain("'L1/C2' has forces but is a beam or a null line"));
    }

    [TestCase("4", false)]
    [TestCase("5.5", true)]
    public void Stations_beyond_the_column_are_warned_of(string station, bool warns)
    {
        var run = CheckAci(Model(), Forces + $"L1,C1,U,{station},-100,1,1,1,1\n");
        Assert.That(run.Errors.Contains("may be of another model or in other units: L1/C1"), Is.EqualTo(warns));
    }

    [Test]
    public void An_export_with_one_shear_is_warned_of() =>
        Assert.That(CheckAci(Model(), Forces.Replace("V3", "T")).Errors, Does.Contain("has no 'V3', so shear is checked in one direction"));

    private string Model(params string[] changes)
    {
        var text = Portal.ReplaceLineEndings("\n") + "\n";
        foreach (var change in changes.Chunk(2))
        {
            Assert.That(text, Does.Contain(change[0]));
            text = text.Replace(change[0], change[1], StringComparison.Ordinal);
        }

        return Save("model.e2k", text);
    }

    private string Factors(string model, string column) => Cells(Init(model)[column], "mu_x mu_y");

    private Run CheckAci(string model, string forces) => Cli("check", model, Save("forces.csv", forces), "--method", "aci");
}
