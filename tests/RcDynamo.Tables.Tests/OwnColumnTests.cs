namespace RcDynamo.Tables.Tests;

/// <summary>Schedules of 1.0.0 with columns of the user's own, under headers that have since become ours.</summary>
public class OwnColumnTests : Scratch
{
    // SP 63, 8.1.33: the concrete alone carries at least 0.5·Rbt·b·h0 = 0.5·1.05·400·450 = 94 kN, and at most five times that.
    private const string Forces = "column,combination,N,Mx,My,Vy\nK,light,900,80,10,40\n";
    private const string Heavy = "K,heavy,900,80,10,500\n";

    [TestCase("mu_x", "1", true)]
    [TestCase("mu_x", "1.2", false)]
    [TestCase("mu_sway_y", "1.5", false)]
    public void A_schedule_says_when_its_frame_is_taken_as_braced(string header, string cell, bool isBraced) =>
        Assert.That(Check(Schedule(header, cell), Forces).Run.Output.Contains("taken as braced"), Is.EqualTo(isBraced));

    [TestCase("x,y", "B,3a", "row 2, 'x': 'B' is not a number. It is taken as not given")]
    [TestCase("x,y,z", "1,2,ground", "'z': 'ground' is not a number")]
    [TestCase("x", "100", "'y': it is empty or missing")]
    [TestCase("height", "3.3 m", "'3.3 m' is not a number. It is taken as not given, so quantities count the length")]
    [TestCase("height", "3.3", "3.3 is not between 20 and 300000")]
    [TestCase("height (storeys)", "200", "'storeys' is not a unit of length")]
    [TestCase("height,height", "1000,2000", "the header comes twice")]
    [TestCase("angle,offset_x,flipped", "400,left,maybe", "400 is not between -360 and 360")]
    [TestCase("storey", "#N/A", "a spreadsheet's error")]
    [TestCase("tie", "8@200", "'8@200' is not a number. The ties are taken as not given, and shear is not checked against them")]
    [TestCase("tie", "8", "'tie_spacing': it is empty or missing")]
    [TestCase("tie,tie_spacing", "8,0.2", "shear is not checked against them")]
    [TestCase("tie,tie_spacing,legs_x", "8,200,two", "'legs_x': 'two' is not a number")]
    [TestCase("tie,tie_spacing,tie_steel", "8,200,mild", "'tie_steel'")]
    [TestCase("tie,tie_spacing,ties_steel", "8,200,A240", "close to 'tie_steel'")]
    [TestCase("spiral", "n/a", "It is taken as no.")]
    [TestCase("ties,legs,spirals", "8@200,4,0", "unknown headers are not read: 'ties', 'legs'")]
    public void A_cell_that_cannot_be_ours_costs_no_result(string headers, string cells, string warning)
    {
        var expected = Check(Schedule("note", "1"), Forces).Rows.Single();
        var (run, rows) = Check(Schedule(headers, cells), Forces);
        Assert.That(rows.Single(), Is.EqualTo(expected));
        Assert.That((run.Status, expected["status"]), Is.EqualTo((0, "ok")));
        Assert.That(run.Errors, Does.Contain(warning));

        var row = ReadSchedule(Schedule(headers, cells)).Rows.Single();
        Assert.That(row.QuantitiesOf(row.Column).ConcreteVolume, Is.EqualTo(0.4 * 0.5 * 3).Within(1e-9));
        Assert.That(row.Placement.Foot, Is.Null);
    }

    [TestCase("tie", "8@200")]
    [TestCase("tie_spacing", "200")]
    [TestCase("tie,tie_spacing,tie_steel", "16,50,mild")]
    [TestCase("tie,tie_spacing,tie_stel", "16,50,A240")]
    public void Shear_that_needs_the_unread_ties_is_an_error(string headers, string cells)
    {
        var rows = Check(Schedule(headers, cells), Forces + Heavy + "K,unread,900,80,10,?\n").Rows;
        Assert.That(rows.Select(row => row["status"]), Is.EqualTo(new[] { "ok", "error", "error" }));
        Assert.That(rows[1]["notes"], Does.Contain("row 2, 'tie").And.EndWith("rename it."));
    }

    [TestCase("0.5")]
    [TestCase("H/400")]
    public void A_sway_magnifier_stays_an_error_with_its_cure(string cell) =>
        Assert.That(ReadSchedule(Schedule("delta_sway_x", cell)).Rows.Single().Error, Does.EndWith("rename it."));

    [TestCase("height=3.3")]
    [TestCase("tie=8")]
    public void What_is_set_is_meant_as_ours(string setting) =>
        Assert.That(Check(Schedule("note", "1"), Forces, "--set", setting).Rows.Single()["status"], Is.EqualTo("error"));

    [Test]
    public void An_own_column_has_no_say_in_the_decimal_mark()
    {
        var schedule = "column;b;h;a;bar;concrete;steel;length;height\nK;400;500;50;25;B25;A500;3.600;3.3\n";
        Assert.That(ReadSchedule(schedule).Rows.Single().Column.Length, Is.EqualTo(3600));
    }

    [Test]
    public void Sizing_keeps_the_own_cells_and_chooses_ties()
    {
        var schedule = Save("columns.csv", "column,b,h,concrete,steel,length,x,y,height,tie\nK,400,500,B25,A500,3000,B,3,3.3,8@200\n");
        var run = Cli("size", schedule, Save("forces.csv", Forces + Heavy), "--out", PathOf("sized.csv"));
        Assert.That(run.Status, Is.Zero, run.Output + run.Errors);
        var row = Csv(PathOf("sized.csv")).Single();
        Assert.That(new[] { row["x"], row["y"], row["height"], row["given_tie"] }, Is.EqualTo(new[] { "B", "3", "3.3", "8@200" }));
        Assert.That(Check(File.ReadAllText(PathOf("sized.csv")), Forces + Heavy).Rows.Select(each => each["shear"]), Is.All.Not.Empty);
    }

    private static string Schedule(string headers, string cells) => $"{headers},{Headers}{cells},K,,{Sizes}";
}
