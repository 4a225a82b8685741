namespace RcDynamo.Nodes.Tests;

public class BarListTests
{
    [Test]
    public void A_checked_building_is_listed_as_it_is_and_a_sized_one_with_its_new_bars()
    {
        var building = RcBuilding.ByTables(
            List(
                List("column", "b", "h", "a", "bar", "concrete", "steel", "length"),
                List("C1", 400, 400, 50, 12, "B25", "A500", 3000)),
            List(List("column", "combination", "N", "Mx", "My"), List("C1", "1", 1500, 150, 0)));

        var given = RcBarList.Rows(RcBuilding.Check(building)["batch"]);
        var sized = RcBarList.Rows(RcBuilding.Size(building)["sized"]);

        Assert.That(((object[][])given["bars"])[1][3], Is.EqualTo(12));
        Assert.That(given["allSound"], Is.False);
        Assert.That(given["warnings"], Has.Some.Contains("fails its check: C1"));
        Assert.That(((object[][])sized["bars"])[1][3], Is.GreaterThan(12));
        Assert.That(sized["allSound"], Is.True);
    }
}
