using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Tables.Tests;

public class PlacementTests : Scratch
{
    [TestCase(0, 1020, 2010)]
    [TestCase(90, 990, 2020)]
    [TestCase(180, 980, 1990)]
    public void The_depth_lies_along_the_angle_and_the_width_a_quarter_turn_on(int angle, double x, double y)
    {
        var place = Row("x (m),y (m),z,angle,offset_y", $"1,2,300,{angle},5").Placement;
        var point = place.ToModel(new Point(10, 15), above: 50);
        Assert.That(new[] { point.X, point.Y, point.Z }, Is.EqualTo(new[] { x, y, 350 }).Within(1e-9));
    }

    [Test]
    public void Quantities_count_the_height_and_the_check_keeps_the_length()
    {
        var row = Row("height,cage,storey", "1500,K1,L2");
        Assert.That(row.QuantitiesOf(row.Column).ConcreteVolume, Is.EqualTo(0.4 * 0.5 * 1.5).Within(1e-9));
        Assert.That((row.Column.Length, row.Placement.Cage, row.Placement.Storey), Is.EqualTo((3000.0, "K1", "L2")));
    }

    [Test]
    public void A_users_own_header_is_no_slip_for_one_of_the_place() => Assert.That(Row("weight,case", "12,3").Error, Is.Null);

    private ScheduleRow Row(string headers, string cells) => ReadSchedule($"{headers},{Headers}{cells},K,,{Sizes}").Rows.Single();
}
