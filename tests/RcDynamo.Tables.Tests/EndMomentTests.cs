using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>--end-moments stations: a row at one end takes the other's moments only where that is sure to be right.</summary>
public class EndMomentTests : Scratch
{
    private const string Top = "column,combination,station (m),N,Mx,My\n";
    private const string Ends = "C,U,0,900,100,20\nC,U,2.6,890,-50,10\n";
    private const string Slender = Headers + "any,*,300,300,50,20,2,2,C30/37,B500B,6000\n";

    [TestCase(Top + Ends)]
    [TestCase("column,combination,station,N,Mx,My\nC,U,top,900,100,20\nC,U,Bottom,890,-50,10")]
    [TestCase("Story,Column,Load,Loc,P,M2,M3\nL,C,U,0,-900,20,100\nL,C,U,2.6,-890,10,-50")]
    [TestCase("№ элем,№ сечен,№ РСН,N,My,Mz\n1,1,3,-900,100,20\n1,2,3,-890,-50,10")]
    [TestCase("Bar/Node/Case,FX,MY,MZ\n1/ 12/ 5 (C),900,100,-20\n1/ 7/ 5 (C),890,-50,-10")]
    [TestCase("Elem,Load,Part,Axial,Moment-y,Moment-z\n1,U,I[4],-900,100,20\n1,U,J[9],-890,-50,10")]
    [TestCase("Beam,L/C,Node,Fx,Fy,My,Mz\n1,U,4,900,-50,20,-100\n,,9,-890,50,-10,-50")]
    public void Each_end_takes_the_other_s_moments_with_their_signs(string text) => Assert.That(
        LoadsWithEnds(Read(text, new() { Units = "kN,m" })).Select(load => (load.Mx, load.OtherEndMx, load.OtherEndMy)),
        Is.EqualTo(new (double, double?, double?)[] { (100, -50, 10), (-50, 100, 20) }));

    [Test]
    public void A_station_between_the_ends_keeps_a_constant_moment_and_may_come_twice() => Assert.That(
        LoadsWithEnds(Read(Top + "C,U,1.3,895,25,15\n" + Ends + "C,U,1.3,895,25,15")).Select(load => load.OtherEndMx),
        Is.EqualTo(new double?[] { null, -50, 100, null }));

    [TestCase(Top + Ends + "C,U,1.3,895,60,15", "constant-off-line")]
    [TestCase(Top + Ends + "C,U,1.3,895,25,-15", "constant-off-line")]
    [TestCase(Top + Ends + "C,U,0,500,-80,20\nC,U,2.6,500,-90,10", "constant-off-line")]
    [TestCase("column,combination,station,N,Mx,My,Vy\nC,U,0,900,50,0,40\nC,U,3,900,-50,0,-10", "constant-off-line")]
    [TestCase(Top + Ends + "C,U,1.3,895,#REF!,15", "constant-without-ends")]
    [TestCase(Top + "C,U,0,900,100,20\nC,V,2.6,890,-50,10", "constant-without-ends")]
    [TestCase("column,station,N,Mx,My\nC,0,900,100,20\nC,3,890,-50,10", "constant-without-ends")]
    [TestCase("Elem,Load,Part,Axial,Moment-y,Moment-z\n1,U,I[4],-900,100,20\n1,U,2/4,-890,-50,10", "constant-without-ends")]
    [TestCase(Top + "C,U,0,900,100,20\nC,U,1.5,890,-50,10", "constant-in-piece")]
    [TestCase(Top + "C,U,0,900,100,20\nC,U,9,890,-50,10", "constant-in-piece")]
    [TestCase("Story,Column,Load,Loc,P,M2,M3\nL,C,E MAX,0,-900,20,100\nL,C,E MAX,2.6,-890,10,-50", "constant-in-envelope")]
    [TestCase("№ элем,№ сечен,Группа РСУ,N,My,Mz,№№ загруж\n1,1,A1,-900,100,20,1 2\n1,2,A1,-890,-50,10,1 2", "constant-in-envelope")]
    public void A_moment_in_doubt_stays_constant(string text, string why)
    {
        var rows = Read(text, new() { Units = "kN,m" }).Rows(withEnds: true, default).ToList();
        Assert.That(rows.Select(row => row.OtherEnd), Is.All.Null);
        Assert.That(rows.Select(row => row.EndsNote.Id), Is.All.EqualTo(why));
    }

    [TestCase(2600, null)]
    [TestCase(3000, -50)]
    public void A_piece_of_a_longer_span_keeps_a_constant_moment(int height, double? other) => Assert.That(
        LoadsWithEnds(Read(Top + Ends, schedule: $"height,{Headers}{height},any,*,{Sizes}"))[0].OtherEndMx, Is.EqualTo(other));

    [Test]
    public void A_table_s_own_other_end_is_left_as_it_is() => Assert.That(
        LoadsWithEnds(Read(Top.TrimEnd() + ",Mx_other\nC,U,0,900,100,20,70\nC,U,2.6,890,-50,10,")).Select(load => load.OtherEndMx),
        Is.EqualTo(new double?[] { 70, null }));

    [Test]
    public void The_other_end_brings_its_long_term_part()
    {
        var load = LoadsWithEnds(Read(Top + Ends, longTerm: Top + "C,U,2.6,490,-30,6\nC,U,0,500,60,8"))[0];
        Assert.That((load.LongTerm.Value.Mx, load.OtherEndLongTermMx, load.OtherEndLongTermMy), Is.EqualTo((60.0, -30.0, 6.0)));
    }

    [Test]
    public void Rows_may_stand_in_any_order()
    {
        static string[] Diagram(int i) => [$"C{i % 7},U{i},0,1,{i},0\n", $"C{i % 7},U{i},1.5,1,0,0\n", $"C{i % 7},U{i},3,1,{-i},0\n"];

        var lines = Enumerable.Range(1, 3000).SelectMany(Diagram).ToArray();
        new Random(5).Shuffle(lines);
        var loads = LoadsWithEnds(Read(Top + string.Concat(lines)));
        Assert.That(loads.Select(load => load.OtherEndMx), Is.EqualTo(loads.Select(load => load.Mx == 0 ? (double?)null : -load.Mx)));
    }

    [Test]
    public void The_flag_gives_what_typed_end_moments_give()
    {
        const string Forces = Top + "C,U,0,900,60,0\nC,U,5.6,900,-30,0";
        var typed = Check(Slender, "column,N,Mx,My,Mx_other\nC,900,60,0,-30", "--method", "ec2").Rows[0]["utilization"];
        var (run, rows) = Check(Slender, Forces, "--method", "ec2", "--end-moments", "stations");
        Assert.That(rows[0]["utilization"], Is.EqualTo(typed));
        Assert.That(run.Output, Does.Match("End moments +from the first and last station"));
        Assert.That(Check(Slender, Forces, "--method", "ec2").Rows[0]["utilization"], Is.GreaterThan(typed));
    }

    [TestCase("ec2", SecondOrder.NominalCurvature, null, false)]
    [TestCase("ec2", SecondOrder.General, null, true)]
    [TestCase("aci", SecondOrder.NominalCurvature, null, true)]
    [TestCase("aci", SecondOrder.NominalCurvature, EndMoments.Constant, false)]
    public void The_default_follows_the_method(string method, SecondOrder secondOrder, EndMoments? stated, bool takesStations)
    {
        var run = new RunOptions { Check = new() { SecondOrder = secondOrder } }.WithMethods(method);
        Assert.That(Read(Top + Ends, new() { EndMoments = stated }).EndMomentsIn(run).All, Is.EqualTo(takesStations));
    }

    // The 17 upper columns are straight under their 5 plain combinations. The two lower ones are loaded between their ends.
    [Test]
    public void A_real_building_s_straight_columns_take_their_ends()
    {
        var schedule = File.ReadAllText(Repository.Shared("exports/etabs9/columns.csv"));
        var building = ReadFile(Repository.Shared("exports/etabs9/forces.csv"), new() { Units = "tf,m" }, schedule);
        var taken = building.Rows(withEnds: true, default).Where(row => row.OtherEnd is not null).ToList();
        Assert.That(taken.Select(row => row.Forces.Storey), Has.Exactly(17 * 5 * 2).Items.And.All.EqualTo("PISO 2"));

        var head = taken.Single(row => row.Forces is { Label: "C152", Combination: "U01", Station: "2.85" });
        Assert.That(new[] { head.OtherEnd.X.Total, head.OtherEnd.Y.Total }, Is.EqualTo(new[] { 3.384 * Tf, 4.165 * Tf }).Within(1e-9));
    }

    private static Load[] LoadsWithEnds(JoinedTables building) =>
        [.. building.Rows(withEnds: true, default).Select(row => RowLoads.Of(row, row.Member.Column.Section)[0])];
}
