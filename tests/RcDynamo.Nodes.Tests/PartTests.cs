using RcDynamo.Members;

namespace RcDynamo.Nodes.Tests;

/// <summary>Properties gives all that a column or a load holds, so that a copy made from it has the same result.</summary>
public class PartTests
{
    private static RcColumn Swaying => RcColumn.WithSway(
        RcColumn.ByLength(RcSection.WithPerimeterBars(RcSection.ByRectangle(B25, 400, 400), RcSteel.ByClass("A500")), 6000, 0.8, 0.8),
        1.5,
        1.5);

    [Test]
    public void Every_input_of_a_column_has_a_port() => Assert.That(
        Inputs<Column>().Select(name => name == "Ties" ? "tiePitch" : name.Replace("CriticalForce", "ncr"))
            .Except(Ports("RcColumn.Properties"), StringComparer.OrdinalIgnoreCase),
        Is.Empty);

    [Test]
    public void Every_input_of_a_load_has_a_port() => Assert.That(
        Inputs<Load>().Select(name => name == "LongTerm" ? "longTermN" : name)
            .Except(Ports("RcLoad.Properties"), StringComparer.OrdinalIgnoreCase),
        Is.Empty);

    [Test]
    public void A_column_is_copied_whole()
    {
        var load = RcLoad.WithSway(RcLoad.ByForces(1200, 80), 80L);
        Assert.That(RcCheck.Column(Copy(Swaying), load)["utilization"], Is.EqualTo(1.185).Within(1e-3));

        var marked = RcColumn.WithCriticalForce(RcColumn.AsDeterminate(Swaying), ncrY: 9000L);
        string[] ports = ["muSwayX", "muSwayY", "isDeterminate", "ncrX", "ncrY"];
        Assert.That(ports.Select(port => RcColumn.Properties(Copy(marked))[port]), Is.EqualTo(List(1.5, 1.5, true, "auto", 9000)));
    }

    [Test]
    public void Ties_and_sway_magnifiers_are_copied()
    {
        var column = (RcColumn)RcColumn.WithSwayMagnifier(RcColumn.WithTies(Swaying, 8L, 150L, 3, 4, Steel355, true), deltaSwayY: 1.3);
        var copy = RcColumn.Properties(Copy(column));
        string[] ports = ["deltaSwayX", "deltaSwayY", "tieDiameter", "tiePitch", "legsX", "legsY", "hasSpiral"];
        Assert.That(ports.Select(port => copy[port]), Is.EqualTo(List("auto", 1.3, 8, 150, 3, 4, true)));
        Assert.That(copy["tieSteel"].ToString(), Is.EqualTo(Steel355.ToString()));
    }

    [Test]
    public void A_load_is_copied_whole()
    {
        var load = RcLoad.WithOtherEnd(RcLoad.WithSway(RcLoad.WithLongTerm(RcLoad.ByForces(1, 20, 30, "L"), 0.5, 4L, 5L), 6L, 0L), 8L, 9L);
        load = RcLoad.WithShear(RcLoad.WithOtherEndSway(RcLoad.WithOtherEndLongTerm(load, 1L, 2L), 3L, 7L), 14L, 15L);
        Assert.That(
            RcLoad.Properties(Copy((RcLoad)load)).Values, Is.EqualTo(List("L", 1, 20, 30, 0.5, 4, 5, 6, 0, 8, 9, 1, 2, 3, 7, 14, 15)));
        Assert.That(RcLoad.Properties(Copy(RcLoad.ByForces(1))).Values.Skip(4).SkipLast(2), Is.All.EqualTo("auto"));
    }

    [Test]
    public void A_sway_part_on_an_unconnected_port_is_not_given_and_a_written_zero_is()
    {
        static double Utilization(object load) => (double)RcCheck.Column(Swaying, load)["utilization"];
        var load = RcLoad.ByForces(1200, 0, 80);
        var allSways = Utilization(RcLoad.WithSway(load, my: 80L));
        Assert.That(Utilization(RcLoad.WithSway(load, mx: 0L)), Is.EqualTo(allSways).Within(1e-9));
        Assert.That(Utilization(RcLoad.WithSway(load, mx: 0L, my: 0L)), Is.LessThan(allSways - 0.05));
    }

    [Test]
    public void A_part_of_a_moment_that_the_load_lacks_is_refused()
    {
        var load = RcLoad.WithOtherEnd(Load22, mx: 30L);
        Assert.That(Refusal(() => RcLoad.WithOtherEndSway(load, my: 5L)), Does.StartWith("my is a part").And.Contain("WithOtherEnd first"));
        Assert.That(Refusal(() => RcLoad.WithOtherEndLongTerm(Load22, 5L)), Does.StartWith("mx is a part"));
    }

    private static IEnumerable<string> Inputs<T>() =>
        typeof(T).GetProperties().Where(property => property.SetMethod?.IsPublic == true).Select(property => property.Name);

    private static IEnumerable<string> Ports(string node) => Node.All.Single(each => each.Name == node).Outputs;

    private static RcColumn Copy(RcColumn column)
    {
        var p = RcColumn.Properties(column);
        var copy = RcColumn.ByLines(p["section"], List(List(0, 0, 0), List(0, 0, p["length"])), "mm", 0L, p["muX"], p["muY"])[0];
        copy = RcColumn.WithSway(copy, p["muSwayX"], p["muSwayY"]);
        copy = (RcColumn)RcColumn.WithSwayMagnifier(copy, p["deltaSwayX"], p["deltaSwayY"]);
        copy = (RcColumn)RcColumn.WithTies(
            copy, p["tieDiameter"], p["tiePitch"], p["legsX"], p["legsY"], p["tieSteel"], p["hasSpiral"]);
        return RcColumn.WithCriticalForce(RcColumn.AsDeterminate(copy, p["isDeterminate"]), p["ncrX"], p["ncrY"]);
    }

    private static RcLoad Copy(RcLoad load)
    {
        var p = RcLoad.Properties(load);
        object copy = RcLoad.ByLists(p["n"], p["mx"], p["my"], p["name"])[0];
        copy = RcLoad.WithLongTerm(copy, p["longTermN"], p["longTermMx"], p["longTermMy"]);
        copy = RcLoad.WithSway(copy, p["swayMx"], p["swayMy"]);
        copy = RcLoad.WithOtherEnd(copy, p["otherEndMx"], p["otherEndMy"]);
        copy = RcLoad.WithOtherEndLongTerm(copy, p["otherEndLongTermMx"], p["otherEndLongTermMy"]);
        copy = RcLoad.WithOtherEndSway(copy, p["otherEndSwayMx"], p["otherEndSwayMy"]);
        return (RcLoad)RcLoad.WithShear(copy, p["vx"], p["vy"]);
    }
}
