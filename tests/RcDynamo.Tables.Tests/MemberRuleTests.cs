using RcDynamo.Materials;
using RcDynamo.Methods;
using RcDynamo.Sections;
using static RcDynamo.Tables.Tests.MemberCases;

namespace RcDynamo.Tables.Tests;

/// <summary>Inputs on which 1.0.0 was wrong.</summary>
public class MemberRuleTests
{
    [TestCase("sway", "K", "sp63-ndm", "", 1.055)]
    [TestCase("upright", "K", "sp63-ndm", "cast=upright", 1.084)]
    [TestCase("upright", "K", "sp63-ndm", "", 0.960)]
    [TestCase("constant", "K", "ec2", "effective-creep=1.5", 1.059)]
    [TestCase("constant", "K", "ec2", "effective-creep=1.5 curvature-factor=10", 0.944)]
    [TestCase("weak-plane", "K", "sp63", "", 0.969)]
    [TestCase("other-end", "K/calm", "sp63-ndm", "", 1.020)]
    [TestCase("other-end", "K/wind", "sp63-ndm", "", 1.020)]
    [TestCase("accidental", "K/none", "sp63-ndm", "", 1.075)]
    [TestCase("accidental", "K/some", "sp63-ndm", "", 1.075)]
    [TestCase("stiffness", "sound", "ec2", "second-order=stiffness", 1.153)]
    [TestCase("stiffness", "weak", "ec2", "second-order=stiffness", 1.161)]
    [TestCase("no-deflection", "K", "ec2", "", 1.020)]
    [TestCase("tension", "K/plane", "sp63", "", 0.585)]
    [TestCase("tension", "K/trace", "sp63", "", 0.585)]
    public void The_utilization_is_the_right_one(string folder, string row, string method, string options, double expected)
    {
        var result = Check(folder, row, method, options);
        Assert.That(result.Utilization, Is.EqualTo(expected).Within(0.001));
        Assert.That(result.Status, Is.EqualTo(expected > 1 ? Status.Fails : Status.Ok));
    }

    [TestCase("sway", "sp63-ndm", "", "sway-not-given")]
    [TestCase("upright", "sp63-ndm", "", "casting-left-out")]
    [TestCase("weak-plane", "sp63", "", "exact-fails")]
    [TestCase("no-deflection", "ec2", "cast=upright", "options-unused")]
    public void A_summary_says_what_was_assumed(string folder, string method, string options, string note) =>
        Assert.That(Check(folder, "K", method, options).Notes.Where(each => each.IsForSummary).Select(each => each.Id), Does.Contain(note));

    [TestCase("constant", "effective-creep=1.5", 187.0)]
    [TestCase("no-deflection", "", 168.1)]
    public void The_Eurocode_finds_the_design_moment(string folder, string options, double expected) =>
        Assert.That(Check(folder, "K", "ec2", options).Governing.X.Design, Is.EqualTo(expected).Within(0.06));

    [Test]
    public void The_joint_method_carries_one_load_at_one_eccentricity([Values("K/light", "K/eightfold")] string row) =>
        Assert.That(Check("joint", row, "joint").MaxAxialForce, Is.EqualTo(1492).Within(1));

    [TestCase("cage-ec2", "cover", "cover", 30)]
    [TestCase("cage-ec2", "thick", "cover", 42)]
    [TestCase("cage-ec2", "corners", "corners with no bar", 0)]
    [TestCase("cage-ec2", "one-face", "corners with no bar", 0)]
    [TestCase("cage-sp63", "cover", "cover to the ties", 15)]
    [TestCase("cage-sp63", "thin", "bar diameter", 12)]
    [TestCase("cage-sp63", "corners", "corners with no bar", 0)]
    [TestCase("cage-sp63", "round", "bar count", 4)]
    public void Detailing_finds_the_fault(string folder, string row, string rule, double limit)
    {
        var result = Check(folder, row, folder == "cage-ec2" ? "ec2" : "sp63-ndm");
        var found = result.Method.For(result.Column).CheckDetailing(result.Load.N).Rules.Single(each => each.Name == rule);
        Assert.That((found.Passes, found.Limit), Is.EqualTo((false, limit)));
    }

    [Test]
    public void A_turned_outline_has_the_same_utilization(
        [Values("L#/bent", "L#/axial", "R#/axial")] string row, [Values("curvature", "stiffness")] string secondOrder)
    {
        double? Of(string number) => Check("ell", row.Replace("#", number), "ec2", $"second-order={secondOrder}").Utilization;
        Assert.That(Of("2"), Is.EqualTo(Of("1")).Within(0.05).Percent);
    }

    [Test]
    public void Pure_bending_across_unequal_rows_lies_on_its_own_curve([Values("sp63", "joint", "polynomial")] string method)
    {
        var section = Section.Rectangle(400, 500, Concrete.B25)
            .WithBars(Steel.A500, [new(150, 200, 25), new(-150, 200, 25), new(150, -200, 16), new(-150, -200, 16)]);
        var analysis = Method.Parse(method).Analyse(section);
        var bending = analysis.InteractionCurve(90).First(point => point.Key == Solver.KeyPoint.Bending);
        Assert.That(analysis.Utilization(new(0, 0, bending.Moment)), Is.EqualTo(1).Within(1e-6));
    }
}
