using System.Text.RegularExpressions;

namespace RcDynamo.Tables.Tests;

/// <summary>A schedule whose classes belong to another code than the method's.</summary>
public class OtherCodeTests : Scratch
{
    private const string Forces = "column,combination,N,Mx,My\nA,1,900,40,0\nB,1,800,30,0\nC,1,700,20,0\n";

    private static string Row(string name, string classes, string bars = "25,3,3") => $"{name},,400,500,50,{bars},{classes},3000\n";

    [TestCase("25,3,3", "check")]
    [TestCase("25,3,3", "check", "--method", "sp63,sp63-ndm")]
    [TestCase("25,3,3", "size")]
    [TestCase(",,", "size")]
    [TestCase("25,3,3", "size", "--concretes", "C25/30,C40/50")]
    [TestCase("25,3,3", "study", "--vary", "h=400,500")]
    [TestCase("25,3,3", "study", "--vary", "concrete=C25/30,C40/50")]
    public void One_message_names_the_method_to_use(string bars, string command, params string[] flags)
    {
        var schedule = Headers + Row("A", "C30/37,B500B", bars) + Row("B", "C35/45,B500B", bars) + Row("C", "C30/37,B500C", bars);
        var run = Cli([command, Save("c.csv", schedule), Save("f.csv", Forces), .. flags]);
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Errors.Trim(), Does.Contain("Use --method ec2 for A, B, C.").And.Not.Contain("\n"));
        Assert.That(Regex.Count(run.Output + run.Errors, "is not a class"), Is.EqualTo(1));
    }

    [Test]
    public void A_mixed_schedule_is_checked_where_it_can_be_and_each_part_gets_its_method()
    {
        var (run, rows) = Check(Headers + Row("A", "C30/37,B500B") + Row("B", "B25,A500") + Row("C", "C25/30,A500"), Forces);
        Assert.That(rows.Select(row => row["status"]), Is.EqualTo(new[] { "not-applicable", "ok", "not-applicable" }));
        Assert.That(run.Errors.Trim(), Does.Contain("--method ec2 for A; --method dbn for C.").And.Not.Contain("\n"));
    }

    [Test]
    public void No_method_is_named_where_none_takes_the_classes()
    {
        var (run, _) = Check(Headers + Row("A", "B100,B500B") + Row("B", "B25,A500") + Row("C", "B25,A500"), Forces);
        Assert.That(run.Errors, Does.Contain("is not a class").And.Not.Contain("--method"));
    }
}
