using RcDynamo.Sections;

namespace RcDynamo.Tables.Tests;

public class BuildingCageTests : Scratch
{
    private const string Schedule = "column,b,h,a,bar,nx,ny,concrete,steel,length,tie,tie_spacing,cage\n";
    private const string Forces = "column,combination,N,Mx,My,Vx,Vy\n";

    [Test]
    public void Like_columns_share_a_cage_whatever_their_lengths()
    {
        var cages = Cages(
            "A,400,400,50,20,2,2,B25,A500,3000,8,200,\nB,400,400,50,20,2,2,B25,A500,3600,8,200,\n"
                + "C,400,400,50,20,2,2,B25,A500,3000,8,150,\nD,400,400,50,25,2,2,B25,A500,3000,8,200,K1\n",
            Light("A", "B", "C", "D"));

        Assert.That(cages.Members.Select(member => member.Cage.Name), Is.EqualTo(["K2", "K2", "K3", "K1"]));
        Assert.That(cages.Members.Select(member => member.Placement.Height), Is.EqualTo([3000, 3600, 3000, 3000]));
        Assert.That(cages.Warnings, Is.Empty);
    }

    [Test]
    public void Rows_that_differ_under_one_name_are_split_with_a_warning()
    {
        var cages = Cages("A,400,400,50,20,2,2,B25,A500,3000,8,200,X\nB,400,400,50,25,2,2,B25,A500,3000,8,200,X\n", Light("A", "B"));

        Assert.That(cages.All.Select(cage => cage.Name), Is.EqualTo(["X", "X (2)"]));
        Assert.That(cages.Warnings.Single(), Does.Contain("X (2) for B"));
    }

    [Test]
    public void Ties_that_are_found_pass_a_check_of_every_member([Values] bool keepsRows)
    {
        const string Rows = "A,400,400,50,20,2,2,B25,A500,3000,{0},X\nB,400,400,50,20,2,2,B25,A500,3000,{0},X\n";
        const string Loads = "A,1,500,10,0,0,5\nB,1,900,60,0,0,5\nB,2,100,10,0,0,220\n";

        var cages = Cages(Rows.Replace("{0}", ","), Loads, keepsRows);
        var ties = cages.All.Single().Cage.Ties;

        Assert.That(cages.Warnings, Has.Some.Contains("No ties were given"));
        Assert.That(Cages(Rows.Replace("{0}", $"{ties.Diameter},{ties.Pitch}"), Loads).Warnings, Is.Empty);
        Assert.That(Cages(Rows.Replace("{0}", "6,300"), Loads).Warnings, Has.Some.EndWith("fails its check: B."));
    }

    [Test]
    public void Whatever_is_not_sound_is_named_with_its_cause()
    {
        var cages = Cages(
            "weak,400,400,50,20,2,2,B25,A500,3000,8,200,\nbare,400,400,50,,2,2,B25,A500,3000,8,200,\n"
                + "sparse,400,400,50,20,2,2,B25,A500,3000,8,600,\nforeign,400,400,50,20,2,2,C25/30,B500B,3000,8,200,\n"
                + "half,400,400,50,20,2,2,B25,A500,3000,8,200,\nidle,400,400,50,20,2,2,B25,A500,3000,8,200,\n",
            "weak,1,9000,0,0,0,0\n" + Light("bare", "sparse", "foreign", "half", "stray") + "half,2,lots,0,0,0,0\n");

        var remarks = cages.Members.ToDictionary(member => member.Name, member => member.Remark);
        Assert.That(remarks["weak"], Does.Contain("fails its check"));
        Assert.That(remarks["bare"], Does.StartWith("No cage"));
        Assert.That(remarks["sparse"], Does.StartWith("Breaks a detailing rule"));
        Assert.That(remarks["foreign"], Does.Contain("another code"));
        Assert.That(remarks["half"], Does.Contain("not fully checked"));
        Assert.That(remarks["stray"], Does.Contain("no row"));
        Assert.That(remarks["idle"], Does.Contain("no forces"));
        Assert.That(cages.Members.Where(member => member.IsSound), Is.Empty);
        Assert.That(remarks.Keys.Where(name => !string.Concat(cages.Warnings).Contains(name, StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void A_member_takes_its_storey_from_its_forces_and_its_place_from_its_row()
    {
        var building = Building.Read(
            DataSource.FromFile(Save("columns.csv", Headers.TrimEnd() + ",x,y,z\nany,*," + Sizes.TrimEnd() + ",1000,2000,300\n")),
            DataSource.FromFile(Save("forces.csv", "storey,column,combination,N,Mx,My\nL2,C1,1,500,10,0\n")));
        var check = building.Check();

        var placement = check.Cages.Of(check.Members[0]).Placement;

        Assert.That(placement.Storey, Is.EqualTo("L2"));
        Assert.That(placement.ToModel(new Point(10, 20), 50), Is.EqualTo(new ModelPoint(1020, 2010, 350)));
    }

    private static string Light(params string[] members) => string.Concat(members.Select(name => $"{name},1,500,10,0,0,5\n"));

    private BuildingCages Cages(string rows, string loads, bool keepsRows = true) => Building
        .Read(DataSource.FromFile(Save("columns.csv", Schedule + rows)), DataSource.FromFile(Save("forces.csv", Forces + loads)))
        .Check(new RunOptions { KeepsRows = keepsRows }).Cages;
}
