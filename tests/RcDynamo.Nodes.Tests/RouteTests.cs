using static RcDynamo.Nodes.Tests.Solids;

namespace RcDynamo.Nodes.Tests;

/// <summary>From elements to results, colours, parameters and rebar.</summary>
public class RouteTests
{
    private static readonly int[] Magenta = [220, 0, 220];

    /// <summary>At angle 0 the depth lies along the model's X.</summary>
    private static RcBuilding Frame => RcBuilding.ByTables(
        Rows(
            "column,shape,b,h,a,bar,nx,ny,concrete,steel,length,x,y,z,height,angle,tie,tie_spacing",
            "L1/A,rectangle,400,600,50,20,2,3,C30/37,B500B,3000,0,0,0,3000,0,8,200",
            "L2/A,rectangle,400,600,50,16,2,3,C30/37,B500B,3000,0,0,3000,3000,0,8,200",
            "L1/B,rectangle,400,600,50,20,2,3,C30/37,B500B,3000,6000,0,0,3000,0,8,200",
            "L1/C,rectangle,400,600,50,20,2,3,C30/37,B500B,3000,12000,0,0,3000,0,8,200"),
        Rows("column,N,Mx,My", "L1/A,3000,80,20", "L2/A,1500,60,20", "L1/B,9000,80,20", "L1/C,1000,10,10"));

    [Test]
    public void Elements_find_their_members_by_position_and_no_result_changes()
    {
        var elements = RcElement.ByLocations(
            List(List(List(0.05, 0L), List(6L, 0L)), List(List(0L, 0L), List(20L, 0L))), "m", List(0L, 3L), List(2.8, 5.8), 0.6, 0.4);
        var join = RcJoin.WithBuilding(elements, Frame);
        Assert.That(join["member"], Is.EqualTo(List(List("L1/A", "L1/B"), List("L2/A", ""))));
        Assert.That(join["loneMembers"], Is.EqualTo(List("L1/C")));
        Assert.That(join["loneElements"], Is.EqualTo(List("element 1.1: It has no partner: the nearest member, L2/A, is 20000 mm away.")));
        Assert.That(join["differences"], Is.Empty);

        var alone = Numbers(RcBuilding.Check(Frame, "ec2")["utilization"]);
        var check = RcDesign.Check(join["model"], "ec2");
        Assert.That(check["utilization"], Is.EqualTo(List(List(alone[0], alone[2]), List(alone[1], "error"))));
        Assert.That(Items(check["worst"]).Select(worst => RcResult.Properties((RcResult)worst)["status"]),
            Is.EqualTo(List("fails", "error")));
        Assert.That(check["allPass"], Is.False);

        var values = RcOutput.Parameters(check["result"]);
        Assert.That(values["passes"], Is.EqualTo(List(List(1, 0), List(1, 0))));
        Assert.That(Numbers(values["utilization"]), Is.EqualTo(new[] { alone[0], alone[2], alone[1], 99 }).Within(1e-3));
        Assert.That(values["bars"], Is.EqualTo(List(List("6Ø20", "6Ø20"), List("6Ø16", ""))));

        var colours = RcOutput.Colors(check["result"]);
        Assert.That(colours["label"], Is.EqualTo(List(List("0.5 to 0.9", "fails"), List("up to 0.5", "not checked"))));
        Assert.That(colours["legend"], Does.Contain("red: fails (1)").And.Contain("yellow: 0.9 to 1 (0)"));
    }

    [Test]
    public void The_analysis_may_be_moved_and_turned_in_Revit()
    {
        var element = RcElement.ByLocations(List(100L, 206L), "m", 10L, 13L, 0.4, 0.6);
        var join = RcJoin.WithBuilding(element, Frame, origin: List(100_000L, 200_000L, 10_000L), turn: 90);
        Assert.That(join["member"], Is.EqualTo(List("L1/B")));
        Assert.That(join["differences"], Is.Empty);
    }

    [TestCase(500, 400, 3000, "it is 500 × 400, and the analysis has 400 × 600")]
    [TestCase(400, 600, 3000, "by 90°")]
    [TestCase(600, 400, 9000, "it is 9000 mm long")]
    public void An_element_that_is_not_the_column_checked_never_reads_as_a_pass(double width, double depth, double top, string difference)
    {
        var join = RcJoin.WithBuilding(RcElement.ByLocations(List(0L, 0L), "mm", 0L, top, width, depth, marks: "c"), Frame, "name");
        Assert.That(Items(join["differences"]).Single(), Does.StartWith("c differs from L1/C").And.Contain(difference));

        var check = RcDesign.Check(join["model"], "ec2");
        Assert.That(check["status"], Is.EqualTo(List("ok")));
        Assert.That(RcOutput.Parameters(check["result"])["status"], Is.EqualTo(List("differs")));
        Assert.That(RcOutput.Colors(check["result"])["label"], Is.EqualTo(List("not the column that was checked")));
        Assert.That(RcRebar.Curves(check["result"])["x"], Is.EqualTo(List([List()])));
    }

    [Test]
    public void An_element_of_two_storeys_takes_the_worse_and_has_both_cages_but_one_of_three_is_not_checked()
    {
        var join = RcJoin.WithBuilding(RcElement.ByLocations(List(List(0L, 0L), List(0L, 0L)), "m", -0.5, List(6L, 9L), 0.6, 0.4), Frame);
        Assert.That(join["member"], Is.EqualTo(List("L1/A + L2/A", "")));
        Assert.That(Items(join["loneElements"]).Single(), Does.Contain("3500 mm of its height has no member"));

        var check = RcDesign.Check(join["model"], "ec2");
        Assert.That(Items(check["utilization"])[0], Is.EqualTo(Items(RcBuilding.Check(Frame, "ec2")["utilization"])[0]));
        var rebar = RcRebar.Curves(Items(check["result"])[0]);
        object[] Ends(string size) => [.. Items(rebar["z"]).Where((_, i) => Equals(Items(rebar["size"])[i], size))];
        Assert.That(Ends("Ø20"), Has.Length.EqualTo(6).And.All.EqualTo(new[] { -0.5, 3 }).Within(1e-9));
        Assert.That(Ends("Ø16"), Has.Length.EqualTo(6).And.All.EqualTo(new[] { 3.0, 6 }).Within(1e-9));
    }

    [Test]
    public void A_mark_in_doubt_finds_no_partner()
    {
        var marks = List("A", "l1/b", "L1/B", "", "L2/A");
        var join = RcJoin.WithBuilding(
            RcElement.ByLocations(marks.Select(_ => List(0L, 0L)).ToArray(), "m", 0L, 3L, marks: marks), Frame, "name");
        Assert.That(join["member"], Is.EqualTo(List("", "", "", "", "L2/A")));
        Assert.That(join["loneElements"], Has.One.Contains("give the storey too").And.Exactly(2).Contains("the same mark"));
    }

    [Test]
    public void Results_go_on_lines_by_name_with_all_that_their_columns_hold()
    {
        var section = RcSection.WithPerimeterBars(RcSection.ByRectangle(B25, 400, 400), RcSteel.ByClass("A500"));
        var column = RcColumn.WithSway(RcColumn.ByLength(section, 6000, 0.8, 0.8, "C1"), 1.5, 1.5);
        var results = RcCheck.Column(column, List(RcLoad.ByForces(100), RcLoad.WithSway(RcLoad.ByForces(1200, 80), 80L)))["result"];
        var lines = RcElement.ByLocations(
            List(new Curve(new(5, 0, 0), new(5, 0, 6)), new Curve(new(9, 0, 0), new(9, 0, 6))), "m", marks: List("C1", "C2"));
        var placed = Items(RcJoin.WithResults(lines, results)["result"]).Cast<RcResult>().ToList();
        Assert.That(RcResult.Properties(placed[0])["utilization"], Is.EqualTo(1.185).Within(1e-3));
        Assert.That(Numbers(RcPreview.Triangles(RcPreview.OfColumn(placed[0]))["x"]), Is.All.InRange(4.8 - 1e-9, 5.2 + 1e-9));
        Assert.That(RcPreview.ColorOf(placed[1]).Values, Is.EqualTo(Magenta));
    }

    [Test]
    public void The_bars_and_ties_of_a_turned_L_land_inside_its_solid([Values(0, 30, 123, -100)] double degrees, [Values] bool isMirrored)
    {
        // The schedule says nothing of where the L stands, so the solid alone must set it.
        var building = RcBuilding.ByTables(
            Rows("column,shape,b,h,bw,hf,a,bar,spacing,concrete,steel,length", "L,ell,700,600,250,300,50,20,250,C30/37,B500B,3000"),
            Rows("column,N,Mx,My", "L,1500,60,20"));
        var plan = Ell.Select(p => (isMirrored ? -p.X : p.X, p.Y)).ToArray().Moved(degrees, 8000, -5000, 1e-3);
        var join = RcJoin.WithBuilding(RcElement.BySolids(Prism(plan, 3, 6), "m", "L"), building);
        Assert.That(join["differences"], Is.Empty);
        foreach (var design in new[] { RcDesign.Check(join["model"], "ec2"), RcDesign.Size(join["model"], "ec2") })
        {
            var rebar = RcRebar.Curves(Items(design["result"])[0]);
            Assert.That(rebar["style"], Has.Some.EqualTo("StirrupTie").And.Some.EqualTo("Standard"));
            Assert.That(Numbers(rebar["z"]), Is.All.InRange(3 - 1e-9, 6 + 1e-9));

            // With 20 mm of concrete all round each point.
            var around = Numbers(rebar["x"]).Zip(Numbers(rebar["y"]))
                .SelectMany(p => Oblong(0.028, 0.028).Select(near => (X: p.First + near.X, Y: p.Second + near.Y)));
            Assert.That(around.Where(p => !plan.Holds(p.X, p.Y)), Is.Empty);
        }
    }

    [Test]
    public void A_building_s_columns_and_cages_stand_where_its_model_has_them()
    {
        var result = (RcResult)Items(RcBuilding.Check(Frame, "ec2")["result"])[3];
        var x = Numbers(RcPreview.Triangles(RcPreview.OfBuilding(result))["x"]);
        Assert.That((x.Min(), x.Max()), Is.EqualTo((11_700.0, 12_300.0)));

        var rebar = RcRebar.Curves(result, unit: "m");
        var tie = Items(rebar["style"]).ToList().IndexOf("StirrupTie");
        var (tieX, tieY) = (Numbers(Items(rebar["x"])[tie]), Numbers(Items(rebar["y"])[tie]));

        // The tie's centre line is 50 − 10 − 4 mm inside the faces, and runs anticlockwise about +Z.
        var area = tieX.Skip(1).Select((next, i) => (tieX[i] * tieY[i + 1]) - (next * tieY[i])).Sum() / 2;
        Assert.That(area, Is.EqualTo(0.528 * 0.328).Within(1e-6));
        Assert.That(new[] { "normalZ", "diameter", "hookAngle" }.Select(port => Items(rebar[port])[tie]), Is.EqualTo(List(1, 0.008, 135)));
        Assert.That(Numbers(RcRebar.Curves(result, laps: true)["z"]).Max(), Is.GreaterThan(3000 + (15 * 20)));
    }

    [Test]
    public void Elements_and_an_export_alone_make_a_building()
    {
        var solids = List(Prism(Oblong(400, 600).Moved(20), 0, 3000), Prism(Ell.Moved(70, 5000), 0, 3000), Cylinder(9000, 0, 250, 3000));
        var elements = RcElement.BySolids(solids, "mm", List("A", "B", "C"));
        var schedule = RcElement.Schedule(elements, "concrete=B25; steel=A500; bar=20; a=50; spacing=300");
        var forces = Rows("column,N,Mx,My", "A,2000,150,0", "B,900,50,0", "C,900,50,0");
        var join = RcJoin.WithBuilding(elements, RcBuilding.ByTables(schedule, forces));
        Assert.That(join["differences"], Is.Empty);

        var check = RcDesign.Check(join["model"], "sp63-ndm");
        var section = RcSection.WithBarsAround(RcSection.ByRectangle(B25, 400, 600), RcSteel.ByClass("A500"), 20L, 300);
        var direct = RcCheck.Column(RcColumn.ByLength(section, 3000), RcLoad.ByForces(2000, 150));
        Assert.That(Items(check["utilization"])[0], Is.EqualTo(direct["utilization"]).Within(1e-9));
        Assert.That(check["allPass"], Is.True);
    }

    [Test]
    public void The_ACI_sample_meets_its_rules_and_a_broken_one_shows_in_the_summary()
    {
        var building = RcBuilding.ByTables(Repository.File("samples/aci/columns.csv"), Repository.File("samples/aci/forces.csv"));
        var check = RcDesign.Check(building, "aci");
        Assert.That(check["allPass"], Is.True);
        Assert.That(check["detailing"], Is.All.EqualTo("ok"));

        var covered = RcDesign.Check(building, "aci", RcDetailing.ByLimits(leastCover: 75));
        Assert.That(RcOutput.Parameters(covered["result"])["summary"], Is.All.Contains("Detailing: cover"));
    }

    [Test]
    public void A_code_carries_its_own_options_and_refuses_another_s()
    {
        var code = RcCode.ByName("ec2", "alpha-cc=0.85; creep = 2")["code"];
        var apart = RcBuilding.Check(Frame, "ec2", RcOptions.ForEurocode(alphaCc: 0.85, creep: 2L));
        Assert.That(RcDesign.Check(Frame, code)["utilization"], Is.EqualTo(apart["utilization"]));
        Assert.That(Refusal(() => RcCode.ByName("aci", "alpha-cc=0.85")),
            Does.StartWith("aci has no option alpha-cc").And.Contain("aci-edition"));
        Assert.That(RcCode.Choices("ec2")["steels"], Does.Contain("B500B").And.Not.Contain("Grade 60"));
        Assert.That(RcCode.Choices("aci")["steels"], Does.Contain("Grade 60").And.Not.Contain("B500B"));
    }

    private static object[] Rows(params string[] lines) => [.. lines.Select(line => line.Split(','))];
}
