using RcDynamo.Methods;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>A model in a schedule's place.</summary>
public class ModelRunTests : ModelScratch
{
    [Test]
    public void The_first_command_of_the_readme_passes()
    {
        var line = File.ReadLines(Repository.File("README.md")).First(text => text.Contains(" -- check ", StringComparison.Ordinal));
        string Placed(string word) => word.StartsWith("samples/", StringComparison.Ordinal) ? Repository.File(word)
            : word.Contains('.', StringComparison.Ordinal) ? PathOf(word)
            : word;

        var run = Cli([.. line.Split(" -- ")[1].Split(' ').Select(Placed)]);
        Assert.That(run, Has.Property("Status").Zero.And.Property("Output").Contains("concrete columns: 36"), run.Errors);
    }

    [Test]
    public void A_model_and_the_schedule_that_init_makes_of_it_give_the_same_results()
    {
        var run = Cli("check", Sample(), SampleForces, "--method", "ec2", "--out", PathOf("a.csv"), "--report", PathOf("a.html"));
        Cli("init", Sample(), "--out", PathOf("columns.xlsx"));
        Cli("check", PathOf("columns.xlsx"), SampleForces, "--method", "ec2", "--out", PathOf("b.csv"));
        Assert.That(run.Status, Is.Zero, run.Errors);
        Assert.That(File.ReadAllText(PathOf("a.csv")), Is.EqualTo(File.ReadAllText(PathOf("b.csv"))));
        Assert.That(new[] { run.Output, File.ReadAllText(PathOf("a.html")) }, Has.All.Contain("taken as braced against sway"));
    }

    [Test]
    public void Bars_that_were_to_be_designed_never_pass_until_they_are_sized()
    {
        var model = Sample("\"CHECK\"", "\"DESIGN\"");
        var run = Cli("check", model, SampleForces, "--method", "ec2", "--out", PathOf("a.csv"));
        Assert.That(Csv(PathOf("a.csv")).Select(row => row["status"]), Is.All.EqualTo("error"));
        Assert.That(run.Errors, Does.Contain("not real. Size the column, or give its bars"));
        Assert.That(Init(model).Values.Select(row => Cells(row, "bar nx n bars_at tie")), Is.All.EqualTo("- - - - -"));

        var sized = Cli("size", model, SampleForces, "--method", "ec2", "--out", PathOf("sized.csv"));
        Assert.That(sized.Status, Is.Zero, sized.Errors);
        Assert.That(Cli("check", PathOf("sized.csv"), SampleForces, "--method", "ec2").Status, Is.Zero);
    }

    [Test]
    public void A_steel_column_is_named_and_its_forces_left_out_but_a_stranger_is_an_error()
    {
        var model = Sample("\"D500\"  MATERIAL \"C30/37\"", "\"D500\"  MATERIAL \"B500B\"");
        var run = Cli("check", model, SampleForces, "--method", "ec2");
        Assert.That(run.Status, Is.Zero, run.Errors);
        Assert.That(run.Output, Does.Contain("columns not of concrete: 3 (Story3/C1, Story2/C1, Story1/C1)"));
        Assert.That(Cli("size", model, SampleForces, "--method", "ec2").Status, Is.Zero);

        var forces = Save("forces.csv", File.ReadAllText(SampleForces).Replace("Story1,C5,", "Story1,C55,", StringComparison.Ordinal));
        var other = Cli("check", model, forces, "--method", "ec2");
        Assert.That(other.Errors, Does.Contain("'Story1/C55' has forces but is not in")
            .And.Contain("no forces are not checked: 'Story1/C5'"));
    }

    [Test]
    public void A_column_that_cannot_be_read_is_not_sized_into_a_pass()
    {
        var model = Sample("\"Story1\"  SECTION \"L600\"", "\"Story1\"  SECTION \"L600\"  MIRROR3 \"Yes\"");
        Assert.That(Cli("size", model, SampleForces, "--method", "ec2", "--out", PathOf("sized.csv")).Status, Is.EqualTo(2));
        Assert.That(Cli("check", PathOf("sized.csv"), SampleForces, "--method", "ec2").Errors, Does.Contain("its section is mirrored"));
    }

    [Test]
    public void A_run_names_the_materials_for_its_own_method()
    {
        // One strength with no class makes the first reading one of strengths.
        var model = Sample("\"L600\"  SHAPE 1  MATERIAL \"C30/37\"", "\"L600\"  SHAPE 1  MATERIAL \"Mix\"",
            "  END\n", "MATERIAL \"Mix\" FC 30\nEND\n");
        var building = Building.Read(DataSource.FromFile(model), DataSource.FromFile(SampleForces));
        var failed = building.CheckRows(new RunOptions { Methods = [Method.Ec2] }).Where(row => row.Status != Status.Ok);
        Assert.That(failed.Select(row => row.Member).Distinct(), Is.EquivalentTo(new[] { "Story1/C12", "Story2/C12", "Story3/C12" }));
    }

    [Test]
    public void Set_fills_and_replaces_cells_of_a_model_and_of_a_schedule()
    {
        var row = Init(Sample(), "--set", "MU X=1,2", "--set", "concrete=B25", "--set", "angle=")["Story1/C7"];
        Assert.That(Cells(row, "mu_x mu_y concrete angle"), Is.EqualTo("1.2 1 B25 -"));

        const string Forces = "column,N,Mx,My\nK,1500,100,20\n";
        var typed = Check("mu_x," + Headers + "2.5,K,," + Sizes, Forces).Rows;
        var set = Check(Headers + "K,,400,500,50,25,3,3,B60,A500,soon\n", Forces,
            "--set=mu_x=2.5", "--set=concrete=B25", "--set=length=3000");
        Assert.That(set.Rows, Is.EqualTo(typed));
        Assert.That(set.Run.Output, Does.Contain("mu_x=2.5, concrete=B25, length=3000"));
    }

    [TestCase("mu_x", "Write HEADER=VALUE")]
    [TestCase("mu=1.2", "'mu' is not a header that can be set")]
    [TestCase("mu_x=big", "'big' is not a number")]
    [TestCase("length=3,000", "could be one or a thousand")]
    [TestCase("model_fault=", "not a header that can be set")]
    public void A_bad_setting_is_refused(string setting, string cause) =>
        Assert.That(Cli("check", Sample(), SampleForces, "--set", setting).Errors, Does.Contain(cause));

    [Test]
    public void One_workbook_may_hold_the_model_and_its_forces()
    {
        var book = Save("saf.xlsx", SmallModels.Workbook(SmallModels.Saf));
        var run = Cli("size", book, book, "--method", "ec2", "--set", "steel=B500B", "--out", PathOf("sized.csv"));
        Assert.That(run.Status, Is.Zero, run.Errors);
        Assert.That(
            Csv(PathOf("sized.csv")).Select(row => Cells(row, "column b h concrete mu_x mu_y angle")),
            Is.EqualTo(new[] { "K1 300 500 C25/30 1 2 180", "K2 300 500 C25/30 2 1 90" }));
    }
}
