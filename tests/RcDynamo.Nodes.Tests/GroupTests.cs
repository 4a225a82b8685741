namespace RcDynamo.Nodes.Tests;

/// <summary>Lists grouped by column or by level keep their nesting, and lose nothing.</summary>
public class GroupTests
{
    private static RcResult Ok => ResultOf(RcCheck.Column(Column22, Load22));

    private static RcResult Fails => ResultOf(RcCheck.Column(Column24, Load24));

    [Test]
    public void Loads_are_nested_as_their_forces_are()
    {
        var loads = RcLoad.ByLists(List(List(1000L, 1200L), List(900L)), List(List(50L, 60L), List(40L)), my: List(5L, 7L));
        Assert.That(Each(loads, "n"), Is.EqualTo(List(List(1000, 1200), List(900))));
        Assert.That(Each(loads, "mx"), Is.EqualTo(List(List(50, 60), List(40))));
        Assert.That(Each(loads, "my"), Is.EqualTo(List(List(5, 5), List(7))));
        Assert.That(Each(loads, "name"), Is.EqualTo(List(List("load 0.0", "load 0.1"), List("load 1.0"))));
    }

    [Test]
    public void A_bad_force_or_an_empty_group_keeps_its_place() =>
        Assert.That(Each(RcLoad.ByLists(List(List(1L, "x"), List(), 3L)), "n"), Is.EqualTo(List(List(1, null), List(), 3)));

    [Test]
    public void Unequal_groups_are_refused_at_any_depth()
    {
        Assert.That(
            Refusal(() => RcLoad.ByLists(List(List(1000L, 5000L), List(900L)), List(List(50L), List(40L)))),
            Does.StartWith("mx[0] has 1 items and n[0] has 2"));
        Assert.That(
            Refusal(() => RcCheck.Batch(List(List(Column22), List(Column22, Column24)), List(List(Load22), List(Load22)))),
            Does.StartWith("loads[1] has 1 items and columns[1] has 2"));
    }

    [Test]
    public void Nested_loads_reach_a_batch_whole() => Assert.That(
        RcCheck.Batch(List(Column22, Column22), RcLoad.ByLists(List(List(1000L, 5000L), List(900L))))["status"],
        Is.EqualTo(List("fails", "ok")));

    [Test]
    public void A_group_is_never_taken_for_one_load_or_column()
    {
        Assert.That(Refusal(() => RcLoad.Properties(RcLoad.ByLists(List(List(1L), List(2L)))[0])), Does.StartWith("load is a list"));
        var level = List(List(List(0, 0, 0), List(0, 0, 3)), List(List(6, 0, 0), List(6, 0, 3)));
        var groups = RcColumn.ByLines(Rectangle(2, 40), List(level, level), "m");
        Assert.That(Refusal(() => RcColumn.Properties(groups[0])), Does.StartWith("column is a list"));
    }

    [Test]
    public void Lines_grouped_by_level_give_columns_and_results_grouped_so()
    {
        static object[] Line(double height) => [List(0, 0, 0), List(0, 0, height)];
        var columns = RcColumn.ByLines(Rectangle(2, 40), List(List(Line(3), Line(4)), List(Line(5), null)), "m", muX: List(0.8, 0.9));
        Assert.That(Each(columns, "length"), Is.EqualTo(List(List(3000, 4000), List(5000, null))));
        Assert.That(Each(columns, "muX"), Is.EqualTo(List(List(0.8, 0.8), List(0.9, null))));

        var ports = RcCheck.Batch(columns, List(List(Load22, List(Load22, RcLoad.ByForces(9000))), Load22));
        Assert.That(ports["status"], Is.EqualTo(List(List("ok", "fails"), List("ok", "error"))));
    }

    [Test]
    public void An_empty_group_of_columns_is_an_error_in_its_place()
    {
        var ports = RcCheck.Batch(List(List(Column22), List()), Load22);
        Assert.That(ports["status"], Is.EqualTo(List(List("ok"), "error")));
        Assert.That(Items(Items(ports["messages"])[1]).Single(), Does.StartWith("columns[1] is an empty list"));
    }

    [Test]
    public void A_check_of_an_empty_list_is_an_error_in_its_place()
    {
        var ports = RcCheck.Column(List(Column22, Column24), List(List(Load22), List()));
        Assert.That(ports["passes"], Is.EqualTo(List(List(true), false)));
        Assert.That(Items(Items(ports["messages"])[1]).Single(), Does.StartWith("load[1] is empty"));
        Assert.That(RcCheck.Column(Column22, List())["status"], Is.EqualTo("error"));
        Assert.That(RcCheck.Column(List(), Load22)["status"], Is.EqualTo("error"));
        Assert.That(RcCheck.Column(List(), List())["status"], Is.EqualTo("error"));
    }

    [Test]
    public void Each_group_has_its_own_worst()
    {
        var results = List(List(List(Ok), List(Ok, Fails)), List(Ok, Ok), List(), List(Ok, null));
        Assert.That(RcResult.WorstOfGroups(results)["status"], Is.EqualTo(List("fails", "ok", "error", "error")));
        Assert.That(
            RcResult.WorstOfGroups(results, 2)["status"],
            Is.EqualTo(List(List("ok", "fails"), List("ok", "ok"), "error", List("ok", "error"))));
        Assert.That(RcResult.WorstOfGroups(List())["status"], Is.EqualTo("error"));
        Assert.That(Refusal(() => RcResult.WorstOfGroups(results, 0)), Does.StartWith("depth is 0"));
    }

    // Dynamo too asks first whether a value is a list.
    private static object? Each(object? value, string port) => value switch
    {
        System.Collections.IEnumerable list => Items(list).Select(item => Each(item, port)).ToArray(),
        RcLoad load => RcLoad.Properties(load)[port],
        RcColumn column => RcColumn.Properties(column)[port],
        _ => null,
    };
}
