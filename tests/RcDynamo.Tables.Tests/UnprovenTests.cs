namespace RcDynamo.Tables.Tests;

/// <summary>What a run did not check or could not size must reach every file that it writes.</summary>
public class UnprovenTests : Scratch
{
    private const string Head = "column,b,h,a,bar,nx,ny,concrete,steel,length,tie,tie_spacing,legs_x,legs_y\n";
    private const string Bending = "column,combination,N,Mx,My\n";
    private const string Shear = "column,combination,N,Mx,My,Vy\n";
    private const string Placed = "column,b,h,a,bar,nx,ny,concrete,steel,length,x,y,z,tie,tie_spacing\n";
    private const string Stacked = Shear + "LOW,1,900,20,0,10\nUP,1,500,20,0,10\n";

    private string Report => File.ReadAllText(PathOf("report.html"));

    private string Notes => string.Join("\n", Csv(PathOf("bars.csv")).Select(row => row["notes"]));

    [TestCase("dbn", "A500", false)]
    [TestCase("ec2", "B500B", true)]
    public void The_struts_are_said_to_be_checked_only_where_a_rule_covers_them(string method, string steel, bool hasRule)
    {
        var run = Do("check", Head + $"A,400,400,60,20,3,3,C25/30,{steel},3000,,,,\n", Shear + "A,1,1000,50,0,100\n", "--method", method);
        Assert.That(Report.Contains("only the struts are checked: 1"), Is.EqualTo(hasRule));
        Assert.That(Report.Contains("not checked at all, since no rule covers it: 1"), Is.EqualTo(!hasRule));
        Assert.That(run.Output.Contains("Shear is not checked at all for 1 column"), Is.EqualTo(!hasRule));
    }

    [Test]
    public void Sizing_keeps_the_ties_of_a_row_whose_shear_has_no_rule_and_gives_no_ok()
    {
        var run = Size(Head + "A,400,400,60,20,3,3,C25/30,A500,3000,12,100,3,3\n", Shear + "A,1,1000,50,0,2000\n", "--method", "dbn");
        Assert.That(SizedTies(), Is.EqualTo(["12@100"]));
        Assert.That(run.Status, Is.Not.Zero);
        Assert.That(run.Errors, Does.Contain("3 × 3 legs to Ø12 at 100 mm with 2 × 2 legs"));
        Assert.That(Report, Does.Not.Contain("Every column passes"));
    }

    [Test]
    public void A_row_that_misses_the_target_is_named_in_the_report_and_the_bar_list()
    {
        var run = Size(Head + "X,400,400,50,25,3,3,B25,A500,3000,,,,\n", Shear + "X,1,2700,60,0,10\n", "--target", "0.4");
        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(Report, Does.Not.Contain("Every column passes").And.Contain("sizing is incomplete").And.Contain("X is not sized"));
        Assert.That(Notes, Does.Contain("not sized, so these are the old bars"));
    }

    [TestCase(2, false)]
    [TestCase(3, true)]
    public void Given_ties_stay_where_the_shear_is_unknown_and_lost_legs_are_named(int legs, bool losesLegs)
    {
        var schedule = Head + $"A,400,400,60,20,3,3,C25/30,B500B,3000,12,100,{legs},{legs}\n";
        var run = Size(schedule, Bending + "A,1,1000,50,0\n", "--method", "ec2");
        Assert.That(SizedTies(), Is.EqualTo(["12@100"]));
        Assert.That(Notes, Does.Contain("The forces give no shear"));
        Assert.That(new[] { run.Errors, Report, Notes }.Select(text => text.Contains("a check of shear: A")), Is.All.EqualTo(losesLegs));
    }

    [Test]
    public void Given_ties_that_lack_cover_are_replaced_by_name()
    {
        var run = Size(Head + "A,400,400,40,16,2,2,B25,A500,3000,20,100,2,2\n", Bending + "A,1,500,10,0\n");
        Assert.That(run.Errors, Does.Contain("without a check of shear: A (from Ø20 at 100 mm"));
    }

    [Test]
    public void A_group_takes_the_heaviest_of_its_given_ties()
    {
        const string Rows = "A,400,400,60,20,2,2,B25,A500,3000,12,150,2,2\nB,400,400,60,20,2,2,B25,A500,3000,8,100,2,2\n";
        Size(Head + Rows, Bending + "A,1,900,20,0\nB,1,900,20,0\n", "--groups", "1");
        Assert.That(SizedTies(), Is.EqualTo(["12@100", "12@100"]));
    }

    // 2·Rs·d/(4·2.5·Rbt) with Rs = 435: Rbt is 1.4 in B40, and 0.9 in B20.
    [Test]
    public void A_lap_that_is_too_short_for_the_concrete_above_is_named_everywhere()
    {
        var run = Do("check", Stack("25", "B40", "B20"), Stacked, "--dxf", PathOf("cages.dxf"));
        const string Text = "The lap is 1560 mm, but the column above needs 2420 mm (lower / upper: LOW / UP)";
        Assert.That(new[] { run.Errors, Notes }, Is.All.Contains(Text).And.All.Contains("--lap 97"));
        Assert.That(File.ReadAllText(PathOf("cages.dxf")), Does.Contain("the column above needs 2420"));
    }

    [TestCase("25", "B20", "B40", false)]
    [TestCase("25", "B20", "B20", false)]
    [TestCase("18", "B20", "B20", true)]
    [TestCase("18", "B20", "B20", true, "--lap", "100")]
    [TestCase("18", "B20", "B20", false, "--lap", "135")]
    public void Only_a_longer_lap_above_is_warned_of(string bar, string lower, string upper, bool warns, params string[] flags) =>
        Assert.That(Do("check", Stack(bar, lower, upper), Stacked, flags).Errors.Contains("column above needs"), Is.EqualTo(warns));

    private static string Stack(string lowerBar, string lower, string upper) =>
        Placed + $"LOW,400,400,55,{lowerBar},2,2,{lower},A500,3000,0,0,0,8,200\nUP,400,400,55,25,2,2,{upper},A500,3000,0,0,3000,8,200\n";

    private List<string> SizedTies() => Csv(PathOf("sized.csv")).ConvertAll(row => $"{row["tie"]}@{row["tie_spacing"]}");

    private Run Size(string schedule, string forces, params string[] flags) =>
        Do("size", schedule, forces, ["--out", PathOf("sized.csv"), .. flags]);

    private Run Do(string command, string schedule, string forces, params string[] flags)
    {
        string[] files = ["--report", PathOf("report.html"), "--bar-list", PathOf("bars.csv")];
        return Cli([command, Save("columns.csv", schedule), Save("forces.csv", forces), .. files, .. flags]);
    }
}
