namespace RcDynamo.Nodes.Tests;

public class BuildingTests
{
    private string folder;

    /// <summary>Example 22 of the Manual, as Dynamo's Excel node gives it: some numbers are text.</summary>
    private static object?[] Schedule => List(
        List(
            "column",
            "members",
            "shape",
            "b",
            "h",
            "a",
            "bar",
            "nx",
            "ny",
            "concrete",
            "steel",
            "Rs",
            "length",
            "mu_x",
            "mu_y",
            "mu_sway_x"),
        List("K1", "1-3", "rectangle", "400", 500.0, 40L, 28L, "2", 2.0, "В25", "A400", 355L, "6 000", 0L, 0L, "1,2"));

    private static object?[] Forces => List(
        List("column", "combination", "N", "Mx", "My", "N_long", "Mx_long", "Mx_sway"),
        List(1.0, "wind", "700", 213L, 0L, 620L, "130,0", 73L),
        List(2.0, "wind", 100L, 10L, 0L, null, null, null),
        List(2.0, "snow", "#REF!", 10L, 0L, null, null, null));

    [SetUp]
    public void MakeFolder() => folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void A_model_stands_for_a_schedule_and_takes_the_cells_that_are_set()
    {
        var model = Repository.File("samples/model/building.e2k");
        var forces = Repository.File("samples/model/forces.csv");
        object Statuses(object cells)
        {
            var building = RcBuilding.ByTables(model, forces, "none", RcReading.ForModel("default", cells, ""));
            return RcBuilding.Check(building, "aci", "default", "default")["status"];
        }

        Assert.That(Statuses(""), Has.Length.EqualTo(36).And.All.EqualTo("ok"));
        Assert.That(Statuses(List("mu_x=4", "mu_y=4")), Has.Some.EqualTo("fails"));
    }

    [Test]
    public void End_moments_can_be_taken_from_the_stations()
    {
        var forces = List(
            List("column", "combination", "station", "N", "Mx", "My"), List("1", "U", 0, 700, 90, 0), List("1", "U", 6, 690, -40, 0));
        var building = RcBuilding.ByTables(Schedule, forces, reading: RcReading.WithEndMoments("default"));
        var loads = Items(Items(RcBuilding.Members(building)["loads"])[0]);
        Assert.That(loads.Select(load => RcLoad.Properties((RcLoad)load)["otherEndMx"]), Is.EqualTo(new[] { -40.0, 90.0 }));
    }

    [Test]
    public void Rows_are_checked_and_a_bad_one_makes_its_member_an_error()
    {
        var ports = RcBuilding.Check(RcBuilding.ByTables(Schedule, Forces));
        Assert.That(ports["member"], Is.EqualTo(new[] { "1", "2" }));
        Assert.That(ports["utilization"], Is.EqualTo(new object[] { 0.6728, "error" }).Within(1e-4));
        Assert.That(Items(Items(ports["messages"])[1]).Single(), Does.Contain("row 4").And.Contain("#REF!"));
        Assert.That(RcBatch.AllRows((RcBatch)ports["batch"]).Select(row => row[4]), Is.EqualTo(new[] { "status", "ok", "ok", "error" }));
    }

    [Test]
    public void A_bad_row_stays_among_its_members_loads()
    {
        var members = RcBuilding.Members(RcBuilding.ByTables(Schedule, Forces));
        Assert.That(RcCheck.Batch(members["column"], members["loads"])["status"], Is.EqualTo(new[] { "ok", "error" }));
    }

    [Test]
    public void Reading_options_map_convert_and_leave_out()
    {
        var forces = List(
            List("Bar", "Case", "FX", "MY", "MZ"), List(1L, "A", -10L, 2L, 0L), List(1L, "B", -99L, 2L, 0L), List(7L, "A", -10L, 2L, 0L));
        var reading = RcReading.ByOptions(
            "tf,m", map: "column=Bar,combination=Case,N=-FX,Mx=MY,My=MZ", excludeCombinations: "B", excludeMembers: List(7L));
        var load = (RcLoad)Items(Items(RcBuilding.Members(RcBuilding.ByTables(Schedule, forces, reading: reading))["loads"]).Single())
            .Single();
        Assert.That(Numbers(RcLoad.Properties(load).Values.Skip(1).Take(3)), Is.EqualTo(new[] { 98.0665, 19.6133, 0 }).Within(1e-9));
    }

    [Test]
    public void A_sized_schedule_passes_its_check_and_keeps_the_limits_of_the_search()
    {
        object?[] forces = [.. Forces.Take(3)];
        var search = RcSearch.ByLimits(target: 0.8, detailing: RcDetailing.ByLimits(leastCover: 50));
        var ports = RcBuilding.Size(RcBuilding.ByTables(Schedule, forces), search: search);
        var sized = RcBuilding.ByTables(RcSchedule.Rows((RcSchedule)ports["sized"]), forces);
        var check = RcBuilding.Check(sized, detailing: RcDetailing.ByLimits(leastCover: 50));
        Assert.That(ports["allPass"], Is.True);
        Assert.That(ports["steelBefore"], Is.EqualTo(2 * 7850 * Math.PI * 0.028 * 0.028 * 6).Within(1e-6));
        Assert.That(check["utilization"], Is.All.AtMost(0.8));
        Assert.That(check["detailing"], Is.All.EqualTo("ok"));
    }

    [Test]
    public void Groups_give_rows_one_cage_whose_ties_carry_the_shear_of_all()
    {
        var schedule = List(
            List("column", "b", "h", "concrete", "steel", "length"),
            List("A", 400L, 500L, "B25", "A500", 3000L),
            List("B", 400L, 500L, "B25", "A500", 3000L));
        var forces = List(List("column", "N", "Mx", "My", "Vy"), List("A", 900L, 50L, 0L, 300L), List("B", 900L, 380L, 0L, 20L));
        var sized = (RcSchedule)RcBuilding.Size(RcBuilding.WithGroups(RcBuilding.ByTables(schedule, forces), 1))["sized"];
        var quantities = RcSchedule.Quantities(sized);

        Assert.That(RcSchedule.Cages(sized)["cage"], Is.EqualTo(List("K1", "K1")));
        Assert.That(RcBatch.BendingAndShear(RcSchedule.Batch(sized))["shear"], Is.All.InRange(0.01, 1.0));
        Assert.That(quantities["bars"], Is.GreaterThan(quantities["barsUngrouped"]).And.LessThan(quantities["steel"]));
    }

    [Test]
    public void A_bad_row_stops_its_column_from_being_sized_or_studied()
    {
        var building = RcBuilding.ByTables(Schedule, Forces);
        Assert.That(RcBuilding.Size(building)["allPass"], Is.False);
        Assert.That(Items(RcBuilding.Study(building, RcVariation.ByValues("h", 500L))["messages"]), Has.Some.Contains("#REF!"));
    }

    [Test]
    public void No_output_replaces_an_input_or_a_schedule()
    {
        var forces = Path.Combine(folder, "forces.csv");
        File.WriteAllText(forces, "column,combination,N,Mx,My\n1,a,500,20,0\n");
        var batch = (RcBatch)RcBuilding.Check(RcBuilding.ByTables(Schedule, forces))["batch"];
        Assert.That(Refusal(() => RcBatch.WriteResults(batch, forces)), Does.Contain("input"));
        Assert.That(Refusal(() => RcReport.OfBatch(batch, forces)), Does.Contain(".html"));
        Assert.That(Refusal(() => RcBatch.WriteResults(batch, "../results.csv")), Does.Contain("full path"));

        var schedule = RcSchedule.WriteEmpty(forces, Path.Combine(folder, "columns.csv"));
        Assert.That(File.ReadAllLines(schedule)[1], Does.StartWith("1,"));
        Assert.That(Refusal(() => RcSchedule.WriteEmpty(forces, schedule)), Does.Contain("exists"));
    }

    [Test]
    public void A_report_lists_the_result_that_is_missing()
    {
        var path = RcReport.OfResults(
            List(ResultOf(RcCheck.Column(Column22, Load22)), null), Path.Combine(folder, "report.html"), title: "Block <A>");
        Assert.That(File.ReadAllText(path), Does.Contain("0.673").And.Contain("results[1] is null").And.Contain("Block &lt;A&gt;"));
    }

    [Test]
    public void Drawings_of_one_kind_do_not_replace_each_other()
    {
        var paths = RcDrawing.Write(List(RcDrawing.OfSection(Rectangle(2, 40)), RcDrawing.OfSection(Rectangle(3, 50))), folder, "L1/B2 ");
        Assert.That(paths.Select(Path.GetFileName), Is.EqualTo(new[] { "L1-B2 0-section.svg", "L1-B2 1-section.svg" }));
        Assert.That(paths.Select(File.ReadAllText), Is.Unique.And.All.Contain("<svg"));
    }

    [Test]
    public void A_refusal_that_names_a_flag_names_its_port_too() => Assert.That(
        Refusal(() => RcBuilding.ByTables(
            Repository.File("samples/columns.csv"), Repository.File("samples/forces.csv"), reading: RcReading.ByOptions("furlongs"))),
        Does.EndWith("In Dynamo, --units is the port units on RcReading.ByOptions."));
}
