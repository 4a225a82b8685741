using RcDynamo.Buildings.Batches;
using RcDynamo.Cli;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Tables.Output;

namespace RcDynamo.Tables.Tests;

/// <summary>Shear in a whole building. The expected figures are those of single checks, which the shear references hold.</summary>
public class ShearBatchTests : Scratch
{
    private const string Tied = "column,members,b,h,a,bar,nx,ny,concrete,steel,length,tie,tie_spacing\n"
        + "any,*,400,500,50,25,3,3,B25,A500,3000,8,200\n";

    private const string Forces = "column,combination,N,Mx,My,Vx,Vy\n";
    private const string TwoWorst = Forces + "C1,bend,1500,250,0,0,20\nC1,push,500,30,0,0,330\nC2,bend,1500,290,0,0,20\n";

    [Test]
    public void The_worst_bending_and_the_worst_shear_are_both_kept_and_the_worse_ranks()
    {
        var check = Building(Tied, TwoWorst).Check();
        var first = check.WorstFirst[0].Worst;
        var rows = check.Rows.Select(row => row.Result).ToList();

        Assert.That((first.Name, first.Status), Is.EqualTo(("C1", Status.Fails)));
        Assert.That(first.Utilization, Is.EqualTo(rows[0].Utilization).And.LessThan(rows[2].Utilization).And.LessThan(1));
        Assert.That(first.Shear, Is.EqualTo(rows[1].Shear.Utilization).And.GreaterThan(1));
        Assert.That(first.WorstBending.Combination, Is.EqualTo("bend"));
        Assert.That((first.WorstShear.Combination, first.Governing.Combination), Is.EqualTo(("push", "push")));

        var summary = check.SummaryTable();
        var cells = summary[0].Zip(summary[1]).ToDictionary();
        Assert.That((cells["status"], cells["combination"], cells["shear_combination"]), Is.EqualTo(("fails", "bend", "push")));
    }

    [Test]
    public void New_headers_follow_the_released_ones_and_the_terminal_shows_both_checks()
    {
        var (run, rows) = Check(Tied, TwoWorst);
        Assert.That(rows[0].Keys.TakeLast(6), Is.EqualTo(new[] { "notes", "Vx", "Vy", "shear", "ties_needed", "limit" }));
        Assert.That(rows.Select(row => row["status"]), Is.EqualTo(new[] { "ok", "fails", "ok" }));
        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Output, Does.Match(@"utilization +shear").And.Contains("Seismic capacity design and torsion are not covered."));
    }

    [Test]
    public void An_envelope_row_that_fails_in_shear_keeps_its_worst_bending()
    {
        const string Envelope = "column,combination,envelope,N,Mx,My,Vy\nC1,E,Max,900,20,0,{0}\nC1,E,Min,600,-200,0,-5\n";
        var quiet = Check(Tied, Envelope.Replace("{0}", "5")).Rows;
        var pushed = Check(Tied, Envelope.Replace("{0}", "400")).Rows;
        Assert.That(pushed.Select(row => row["utilization"]), Is.EqualTo(quiet.Select(row => row["utilization"])));
        Assert.That(pushed.Select(row => (row["status"], row["Mx"], row["Vy"])), Is.All.EqualTo(("fails", "-200", "400")));
    }

    [Test]
    public void With_no_ties_one_warning_names_the_columns_that_need_more_than_the_least()
    {
        var (run, rows) = Check(AnyMember, TwoWorst);
        Assert.That(run.Status, Is.Zero);
        Assert.That(rows.Select(row => row["shear"]), Is.All.Empty);
        Assert.That(run.Errors.Trim().Split('\n'), Has.Length.EqualTo(1).And.All.Contains("1 column: C1."));
    }

    [TestCase(AnyMember, "ok", 0)]
    [TestCase(Tied, "error", 2)]
    public void A_bad_shear_cell_is_an_error_only_where_ties_are_given(string schedule, string status, int exit)
    {
        var (run, rows) = Check(schedule, Forces + "C1,a,1500,100,0,0,n/a\n");
        Assert.That((rows[0]["status"], rows[0]["Vy"], rows[0]["ties_needed"], run.Status), Is.EqualTo((status, "", "", exit)));
        Assert.That(run.Errors, Does.Contain("row 2"));
    }

    [Test]
    public void Ties_with_no_shear_columns_are_said_to_be_unchecked()
    {
        const string NoShear = "column,combination,N,Mx,My\nC1,a,1500,100,0\n";
        Assert.That(Check(Tied, NoShear).Run.Output, Does.Contain("Shear is not checked: the forces table has no shear columns"));
        Assert.That(Building(Tied, NoShear).Check().SummaryTable()[1], Has.Some.Matches<object>(cell => $"{cell}".Contains("Shear is")));
    }

    [TestCase("sp63-ndm", "B25,A500")]
    [TestCase("ec2", "C30/37,B500B")]
    [TestCase("aci", "4000psi,Grade 60")]
    public void The_ties_found_as_rows_stream_by_are_those_for_all_the_loads_at_once(string method, string classes)
    {
        var random = new Random(16);
        var rows = Enumerable.Range(0, 600).Select(row => (Member: row % 60, Scale: 150 * (1 + (row % 60))))
            .Select(row => $"C{row.Member},c,{random.Next(-500, 30_000)},0,0,{random.Next(row.Scale)},{random.Next(row.Scale)}\n");
        var building = Building(Headers + $"any,*,2000,2000,60,32,9,9,{classes},3000\n", Forces + string.Concat(rows));

        var found = building.Check(new RunOptions { KeepsRows = false }.WithMethods(method)).Members.Select(each => each.Worst.TiesNeeded);
        var expected = building.ReadMembers().Select(each => Method.Parse(method).For(each.Column).TiesNeeded(each.Loads)).ToList();
        Assert.That(found.Select(ties => $"{ties}"), Is.EqualTo(expected.Select(ties => $"{ties}")));
        Assert.That(expected, Has.Some.Matches<NeededTies>(ties => ties.AddsLegs));
    }

    [Test]
    public void A_failure_below_a_utilization_of_1_reads_and_is_coloured_as_one()
    {
        Assert.That((Marks.Of(Status.Fails, 0.5), ResultTables.TintOf(Status.Fails, 0.5)), Is.EqualTo((Mark.Bad, Tint.Bad)));
        Assert.That(Check(Tied, TwoWorst, "--method", "sp63,sp63-ndm").Run.Output, Does.Match(@"fails 0\.\d{3} .*fails 0\.\d{3} "));

        var study = Building(Tied, TwoWorst).Study([new("h", [500.0])]).Rows[0].Variant;
        var members = Building(Tied, TwoWorst).Check().Members.Select(member => member.Worst).ToList();
        Assert.That((study.Status, study.Shear, study.Utilization), Is.EqualTo((Status.Fails, members[0].Shear, members[1].Utilization)));
    }

    [Test]
    public void The_general_analysis_says_which_limit_governed()
    {
        var schedule = Headers + "short,,400,400,50,20,2,2,C30/37,B500B,1500\nlong,,300,300,50,16,2,2,C30/37,B500B,11000\n";
        var forces = Forces + "short,a,900,80,0,0,0\nlong,a,300,6,0,0,0\n";
        var rows = Check(schedule, forces, "--method", "ec2", "--second-order", "general").Rows;
        Assert.That(rows.Select(row => row["limit"]), Is.EqualTo(new[] { "section", "stability" }));
    }

    [Test]
    public void US_units_are_for_the_terminal_alone()
    {
        // 100 kip, 50 kip·ft and 10 kip.
        var (run, rows) = Check(Tied, Forces + "C1,a,444.822,67.791,0,0,44.482\n", "--output-units", "us");
        Assert.That(run.Output, Does.Match(@" 100\.0 +50\.0 .* 10\.0 .* at [\d.]+ in").And.Contains("in kip and kip·ft"));
        Assert.That(rows[0]["N"], Is.EqualTo("444.822"));
    }

    private Building Building(string schedule, string forces) =>
        Buildings.Building.Read(DataSource.FromFile(Save("columns.csv", schedule)), DataSource.FromFile(Save("forces.csv", forces)));
}
