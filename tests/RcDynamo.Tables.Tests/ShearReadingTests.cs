using RcDynamo.Buildings.Joining;

namespace RcDynamo.Tables.Tests;

/// <summary>Shear is read beside the moment that it changes, and never costs a row its bending.</summary>
public class ShearReadingTests : Scratch
{
    // In each table the shear along the depth is 7 and that along the width 3.
    [TestCase("column,N,Mx,My,Vx,Vy\nC,1,1,1,3,7", "Vy")]
    [TestCase("Story,Column,Load,P,V2,V3,M2,M3\nL,C,U,-1,7,3,1,1", "V2")]
    [TestCase("Frame,OutputCase,P,V2,V3,M2,M3\n1,U,-1,7,3,1,1", "V2")]
    [TestCase("№ элем,№ сечен,N,My,Qz,Mz,Qy\n1,1,-1,1,7,1,3", "Qz")]
    [TestCase("Элемент,Сечение,Комбинация,N,My,Qz,Mz,Qy\n1,1,1,-1,1,7,1,3", "Qz")]
    [TestCase("Bar/Node/Case,FX,FY,FZ,MY,MZ\n1/1/5 (C),1,3,7,1,1", "FZ")]
    [TestCase("Elem,Load,Axial,Shear-y,Shear-z,Moment-y,Moment-z\n1,U,-1,3,7,1,1", "Shear-z")]
    [TestCase("Beam,L/C,Node,Fx,Fy,Fz,My,Mz\n1,U,1,1,7,3,1,1\n,,2,-1,-7,-3,1,1", "Fy")]
    [TestCase("Member,Load combination,Section at,N,Vy,Vz,My,Mz\n1,U,0,-1,3,7,1,1", "Vz")]
    public void Every_format_gives_its_shears(string text, string alongDepth)
    {
        var building = Read(text, new() { Units = "tf,m" });
        Assert.That(Shears(building), Is.All.EqualTo((3 * Tf, 7 * Tf)));
        Assert.That(Fact(building, "vy"), Is.EqualTo(alongDepth));
    }

    [TestCase("Beam,L/C,Node,Fx,Fy,Fz,My,Mz\n1,U,1,1,3,7,1,1\n,,2,-1,-3,-7,1,1", "Mx=My,My=Mz")]
    [TestCase("Bar,N,Vy,Vz,My,Mz\n1,1,3,7,1,1", "column=Bar,Mx=My,My=Mz,Vx=Vy,Vy=-Vz")]
    public void A_shear_follows_its_moment_under_a_map(string text, string map) =>
        Assert.That(Shears(Read(text, new() { Units = "kN,m", Map = map })), Is.All.EqualTo((3.0, 7.0)));

    [Test]
    public void A_stranger_s_Vy_is_not_taken_for_ours()
    {
        var building = Read("Bar,N,Vy,Vz,My,Mz\n1,1,3,7,1,1", new() { Units = "kN,m", Map = "column=Bar,Mx=My,My=Mz" });
        Assert.That(building.Rows().Single().Forces.HasShear, Is.False);
        Assert.That(building.Warnings.Single(), Does.Contain("shears are not read"));
    }

    [Test]
    public void Both_rows_of_an_envelope_get_the_greater_shears() => Assert.That(
        Shears(Read("column,combination,envelope,N,Mx,My,Vx,Vy\nC,E,Max,9,1,1,5,2\nC,U,,1,1,1,1,1\nC,E,Min,1,-1,-1,-4,-8")),
        Is.EqualTo(new[] { (5.0, 8.0), (1.0, 1.0), (5.0, 8.0) }));

    [TestCase("N,Mx,My,Vy\nC,9,1,1,", "the cell is empty")]
    [TestCase("N,Mx,My,Vy\nC,9,1,1,#REF!", "'#REF!' is not a number")]
    [TestCase("N,Mx,My,Vy (kNm)\nC,9,1,1,5", "not a unit of force")]
    [TestCase("N (tf),Mx (tfm),My (tfm),Vy\nC,9,1,1,5", "states no unit")]
    [TestCase("N,Mx,My,Vy,Vy\nC,9,1,1,5,6", "comes twice")]
    [TestCase("envelope,N,Mx,My,Vy\nC,Max,9,1,1,5\nC,Min,1,1,1,bad", "the other row of this envelope")]
    public void A_bad_shear_leaves_the_bending_result(string text, string cause)
    {
        var row = Read("column," + text).Rows().First();
        Assert.That(row.Error, Is.Null);
        Assert.That(row.Forces.ShearError, Does.Contain(cause));
    }

    private static (double Vx, double Vy)[] Shears(JoinedTables building) =>
        [.. building.Rows().Select(row => RowLoads.Of(row, null)[0]).Select(load => (Math.Abs(load.Vx), Math.Abs(load.Vy)))];
}
