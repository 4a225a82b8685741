using System.Globalization;
using RcDynamo.Sizing;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

public class CageSizingTests : Scratch
{
    private const string Bare = "column,b,h,a,concrete,steel,length,cage\n";
    private const string Forces = "column,combination,N,Mx,My,Vy\n";

    private static readonly string Six = Bare + string.Concat(Enumerable.Range(1, 6).Select(i => $"C{i},400,500,50,B25,A500,3000,\n"));

    // The lightest in bending has the greatest shear.
    private static readonly string SixForces =
        Forces + string.Concat(Enumerable.Range(1, 6).Select(i => $"C{i},a,1200,{170 + (45 * i)},20,{350 - (50 * i)}\n"));

    [TestCase("16")]
    [TestCase("12", "--lightest")]
    public void A_light_column_gets_bars_that_a_builder_expects_unless_the_lightest_are_asked_for(string bar, params string[] flags)
    {
        var row = SizeCase("size-sp63", flags).Single();
        Assert.That((row["bar"], row["nx"], row["ny"], row["cage"]), Is.EqualTo((bar, "2", "2", "K1")));
        Assert.That(row.ContainsKey("tie"), Is.EqualTo(flags.Length == 0));
    }

    [Test]
    public void Eurocode_cages_have_room_between_the_bars_like_faces_and_cover()
    {
        var rows = SizeCase("size-ec2", "--method", "ec2").ToDictionary(row => row["column"]);
        foreach (var row in rows.Values)
        {
            var gaps = Math.Max(Number(row["nx"]), Number(row["ny"])) - 1;
            Assert.That((Number(row["b"]) - (2 * Number(row["a"]))) / gaps, Is.AtLeast(100));
            Assert.That(Number(row["a"]) - (Number(row["bar"]) / 2), Is.AtLeast(Number(row["bar"]) + 10));
        }

        Assert.That(rows["lopsided"]["nx"], Is.EqualTo(rows["lopsided"]["ny"]));
    }

    [TestCase("models/etabs9-frame.e2k", "--widths", "300:450:50")]
    [TestCase("models/etabs9-frame.e2k", "--widths", "300:450:50", "--groups", "1")]
    public void The_real_building_sized_under_ACI_passes_in_bending_and_shear(string model, params string[] flags)
    {
        string[] rest = [Repository.Shared("exports/etabs9/forces.csv"), "--method", "aci", "--units", "tf,m"];
        var sized = Cli(["size", Repository.Shared(model), .. rest, .. flags, "--out", PathOf("sized.xlsx")]);
        var check = Cli(["check", PathOf("sized.xlsx"), .. rest, "--out", PathOf("results.csv")]);
        Assert.That((sized.Status, check.Status), Is.EqualTo((0, 0)), sized.Errors + check.Errors);

        var rows = Csv(PathOf("results.csv"));
        Assert.That(rows.Select(row => Math.Max(Number(row["utilization"]), Number(row["shear"]))), Is.Not.Empty.And.All.AtMost(1));
        Assert.That(rows.Select(row => row["detailing"]), Is.All.EqualTo("ok"));
    }

    [Test]
    public void Groups_share_bars_and_ties_and_fewer_cost_more_steel([Values(1, 2, 3)] int groups)
    {
        var files = new OutputFiles { Schedule = PathOf("sized.csv") };
        var sized = Read(Six, SixForces).Size(new() { Groups = groups }, new() { Buildable = true }, files);
        var rows = Csv(PathOf("sized.csv"));
        var headers = "cage a bar nx ny tie tie_spacing legs_x legs_y".Split(' ');
        var cages = rows.Select(row => string.Join(" ", headers.Select(key => row[key])));
        var check = Cli("check", PathOf("sized.csv"), PathOf("forces.csv"));

        Assert.That((cages.Distinct().Count(), rows.DistinctBy(row => row["cage"]).Count()), Is.EqualTo((groups, groups)));
        Assert.That((check.Status, check.Errors, check.Output.Contains("Detailing rules are not met")), Is.EqualTo((0, "", false)));
        Assert.That(sized.Rows.Select(row => row.Shear), Is.All.InRange(0.01, 1));
        Assert.That(sized.SteelByGroups, Is.Ordered.Descending.And.All.AtLeast(sized.SteelUngrouped - 1e-6));
        Assert.That(sized.SteelByGroups[groups - 1], Is.EqualTo(sized.After.SteelMass).Within(1e-4));
    }

    [Test]
    public void The_steel_for_each_count_of_groups_is_printed() =>
        Assert.That(Size(Six, SixForces, "--groups", "2").Run.Output, Does.Match(@"\n1 +\d+ +[\d.]+\s+2 +\d+ +[\d.]+ +yes\s+3 +\d+"));

    [Test]
    public void A_group_keeps_the_greater_cover()
    {
        var rows = Size(Six.Replace("C1,400,500,50", "C1,400,500,65"), SixForces, "--groups", "1").Rows;
        Assert.That(rows.Select(row => row["a"]), Is.All.EqualTo("65"));
    }

    [Test]
    public void Rows_that_name_one_cage_are_sized_together_and_keep_its_name()
    {
        var rows = Size(Six.Replace("3000,\nC2", "3000,K1\nC2").Replace("3000,\nC5", "3000,K1\nC5"), SixForces).Rows;
        Assert.That(rows.Where(row => row["cage"] == "K1").Select(row => row["column"]), Is.EqualTo(new[] { "C1", "C4" }));
        Assert.That(rows[0].Values.Skip(1), Is.EqualTo(rows[3].Values.Skip(1)));
    }

    [Test]
    public void Check_warns_of_unlike_rows_with_one_cage()
    {
        const string Unlike = "column,b,h,a,bar,nx,ny,concrete,steel,length,cage\n"
            + "C1,400,500,50,25,3,3,B25,A500,3000,K\nC2,400,500,50,25,3,3,B30,A500,4000,K\nC3,400,500,50,20,3,3,B25,A500,3000,K\n";
        var run = Check(Unlike, Forces + "C1,a,100,0,0,0\nC2,a,100,0,0,0\nC3,a,100,0,0,0\n").Run;
        Assert.That(run.Errors, Does.Contain("'K'").And.Contain("C3 and C1 do not"));
    }

    [TestCase("Grade 60", "", true)]
    [TestCase("60000psi", "", true)]
    [TestCase("420MPa", "#8", true)]
    [TestCase("Grade 420", "", false)]
    [TestCase("Grade 60", "25", false)]
    public void Inch_bars_are_chosen_for_a_schedule_that_uses_them(string steel, string bar, bool isInch)
    {
        var schedule = $"column,b,a,bar,concrete,steel,length\nC1,400,60,{bar},4000psi,{steel},3000\n";
        var row = Size(schedule, Forces + "C1,a,1000,100,0,100\n", "--method", "aci", "--depths", "500").Rows.Single();
        Assert.That((row["bar"].StartsWith('#'), row["tie"].StartsWith('#')), Is.EqualTo((isInch, isInch)));
    }

    [TestCase("B25,A500", "n/a", "sp63-ndm")]
    [TestCase("C25/30,A500C", "100", "dbn")]
    public void No_ties_are_written_for_a_shear_that_is_not_checked(string classes, string shear, string method)
    {
        var schedule = Bare + $"C1,400,500,50,{classes},3000,\nC2,400,500,50,{classes},3000,\n";
        var (run, rows) = Size(schedule, Forces + $"C1,a,1000,100,0,{shear}\nC2,a,1000,100,0,0\n", "--method", method, "--groups", "1");
        Assert.That((run.Status, rows[0].ContainsKey("tie")), Is.EqualTo((0, false)), run.Errors);
        Assert.That(run.Errors, Does.Contain("No ties are written"));
    }

    [Test]
    public void A_column_with_more_steel_than_the_one_under_it_is_named()
    {
        const string Stack = "column,b,h,concrete,steel,length,x,y,z\n"
            + "low,400,400,B25,A500,3000,0,0,0\nmid,400,400,B25,A500,3000,50,0,3000\ntop,400,400,B25,A500,3000,0,0,6000\n"
            + "apart,400,400,B25,A500,3000,6000,0,3000\n";
        var run = Size(Stack, Forces + "low,a,900,20,0,0\nmid,a,600,220,0,0\ntop,a,300,20,0,0\napart,a,600,220,0,0\n").Run;
        Assert.That(run.Errors.Trim(), Does.EndWith(": mid over low."));
    }

    [Test]
    public void Quantities_cost_and_carbon_take_laps_and_ties()
    {
        // Two members of 4Ø16, which weigh 1.578 kg/m: 3 m high, and laps of 40 diameters.
        var building = Read(
            "column,members,b,h,concrete,steel,length\nT,C*,400,400,B25,A500,3000\n", Forces + "C1,a,900,0,0,0\nC2,a,900,0,0,0\n");
        var built = building.Size(new() { Detailing = new() { Lap = 40 } }, new SizingOptions { Buildable = true }).BuiltAfter;
        Assert.That(built.BarMass, Is.EqualTo(8 * 3 * 1.578).Within(0.1).Percent);
        Assert.That(built.LapMass, Is.EqualTo(8 * 0.64 * 1.578).Within(0.1).Percent);

        // 15 to 20 ties of Ø6 in each, of about 1.4 m at 0.222 kg/m.
        Assert.That(built.TieMass, Is.InRange(2 * 15 * 0.29, 2 * 20 * 0.34));
        Assert.That(built.Cost, Is.EqualTo((0.96 * 120) + (9.6 * 25) + (1.2 * built.SteelMass)).Within(1e-6));
        Assert.That(built.Carbon, Is.EqualTo((0.96 * 280) + (1.2 * built.SteelMass)).Within(1e-6));
    }

    [TestCase("--groups", "0", "from 1 to 1000")]
    [TestCase("--lap", "500", "The lap")]
    public void A_bad_value_is_refused(string flag, string value, string cause) =>
        Assert.That(Size(Six, SixForces, flag, value).Run.Errors, Does.Contain(cause));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Building Read(string schedule, string forces) =>
        Building.Read(DataSource.FromFile(Save("columns.csv", schedule)), DataSource.FromFile(Save("forces.csv", forces)));

    private (Run Run, List<Dictionary<string, string>> Rows) Size(string schedule, string forces, params string[] flags)
    {
        var run = Cli(["size", Save("columns.csv", schedule), Save("forces.csv", forces), "--out", PathOf("sized.csv"), .. flags]);
        return (run, File.Exists(PathOf("sized.csv")) ? Csv(PathOf("sized.csv")) : null);
    }

    private List<Dictionary<string, string>> SizeCase(string name, params string[] flags)
    {
        string Text(string file) => File.ReadAllText(Repository.File($"tests/RcDynamo.Tables.Tests/Members/{name}/{file}"));

        var (run, rows) = Size(Text("columns.csv"), Text("forces.csv"), flags);
        Assert.That((run.Status, run.Output.Contains("Detailing rules are not met")), Is.EqualTo((0, false)), run.Errors);
        return rows;
    }
}
