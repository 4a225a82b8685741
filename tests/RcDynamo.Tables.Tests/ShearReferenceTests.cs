using RcDynamo.Methods;
using static RcDynamo.Tables.Tests.MemberCases;

namespace RcDynamo.Tables.Tests;

public class ShearReferenceTests
{
    [TestCaseSource(typeof(MemberCases), nameof(Expected), new object[] { "shear" })]
    public void The_reference_is_met(string row, string method, double shear, string printed)
    {
        var result = Check("shear", row, method);
        Assert.That(result.Shear.Utilization, Is.EqualTo(shear).Within(0.3).Percent, $"Printed: {printed}");
        Assert.That(result.Shear.Working.Value("Uv"), Is.EqualTo(result.Shear.Utilization));
        Assert.That(result.Status == Status.Fails, Is.True.Or.EqualTo(result.Shear.Utilization > 1));
    }

    [Test]
    public void The_edition_of_2014_has_its_own_Vc() =>
        Assert.That(Check("shear", "A1/compression", "aci", "aci-edition=2014").Shear.Utilization, Is.EqualTo(0.8933).Within(0.0002));

    [TestCase("A1", "aci", 10, 150, 0.9781)]
    [TestCase("E1", "ec2", 8, 225, 0.9939)]
    [TestCase("S1", "sp63-ndm", 8, 100, 0.9871)]
    public void The_lightest_ties_are_found(string name, string method, double diameter, double pitch, double shear)
    {
        var member = Read("shear").ReadMembers().Single(each => each.Name == name);
        var needed = Method.Parse(method).For(member.Column with { Ties = null }).TiesNeeded(member.Loads);
        var tied = Method.Parse(method).For(needed.ApplyTo(member.Column));
        Assert.That((needed.Ties.Diameter, needed.Ties.Pitch, needed.ExceedsLeast), Is.EqualTo((diameter, pitch, true)));
        Assert.That(member.Loads.Max(load => tied.Check(load).Shear.Utilization), Is.EqualTo(shear).Within(0.0002));
    }
}
