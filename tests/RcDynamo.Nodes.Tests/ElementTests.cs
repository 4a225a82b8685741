using static RcDynamo.Nodes.Tests.Solids;

namespace RcDynamo.Nodes.Tests;

/// <summary>Reading Revit's columns.</summary>
public class ElementTests
{
    private static readonly (double X, double Y)[] Tee =
        [(-100, 0), (100, 0), (100, 400), (350, 400), (350, 650), (-350, 650), (-350, 400), (-100, 400)];

    [Test]
    public void Two_points_are_two_columns_whose_own_Z_is_not_read()
    {
        var section = RcSection.WithPerimeterBars(RcSection.ByRectangle(B25, 400, 400), RcSteel.ByClass("A500"));
        var columns = RcColumn.ByPoints(section, List(new Point(0, 0, 77), new Point(3, 0, 77)), 1L, 10L, "m");
        var results = RcCheck.Batch(columns, RcLoad.ByForces(1500, 50));
        Assert.That(Numbers(results["utilization"]), Is.EqualTo(new[] { 1.222, 1.222 }).Within(1e-3));
        Assert.That(Refusal(() => RcColumn.ByLines(section, List(new Point(0, 0, 0), new Point(3, 0, 0)), "m")),
            Does.Contain("RcColumn.ByPoints"));
    }

    [Test]
    public void Locations_keep_their_nesting_and_a_bad_one_its_place()
    {
        var slanted = new Curve(new(0, 1, 4), new(0, 0, 0));
        var locations = List(List(new Point(1, 2, 9), null), List(slanted));
        var facing = new Point(-1, 1, 0);
        var levels = Items(RcElement.ByLocations(locations, "m", 0L, 3L, 0.4, List(0.6, "round"), facing, List(List("A", "B"), 7L)));
        Assert.That(Numbers(Read(Items(levels[0])[0]).Values.Skip(2)), Is.EqualTo(new[] { 400, 600, 45, 1, 2, 0, 3 }).Within(1e-9));
        Assert.That(Items(levels[0])[1].ToString(), Does.StartWith("B: error. locations[0][1] is null"));
        Assert.That(Items(levels[1])[0].ToString(), Is.EqualTo("7: a circle Ø400, at 0, 500 from 0 to 4000 mm"));
        Assert.That(Refusal(() => RcElement.ByLocations(locations, "m", List(0L), 3L)), Does.Contain("equally long"));
    }

    [Test]
    public void A_turned_section_is_found_from_a_solid_its_faces_or_its_vertices([Values(0, 17, 90, 135.5, -60)] double degrees)
    {
        // Areas by hand: 700·300 + 250·300, and 200·400 + 700·250.
        foreach (var (ring, area) in new[] { (Ell, "of 285000 mm²"), (Tee, "of 255000 mm²"), (Oblong(400, 400), "400 × 400") })
        {
            var solid = Prism(ring.Moved(degrees, 5e7, -3e7, 1 / 304.8), 10, 20);
            var shuffled = solid.Vertices.OrderBy(vertex => Math.Sin(1e3 * vertex.PointGeometry.X)).ToArray();
            var found = Items(RcElement.BySolids(List(solid, solid.Faces, shuffled), "ft")).Select(Read).ToList();
            Assert.That(found.Select(each => each["section"]), Is.All.EndsWith(area));
            Assert.That(found.Select(each => each["x"]), Is.All.EqualTo(found[0]["x"]).Within(1e-3));
            Assert.That(found.Select(each => Math.IEEERemainder((double)each["rotation"] - degrees, 90)), Is.All.EqualTo(0).Within(1e-4));
        }
    }

    [Test]
    public void Round_hollow_and_cut_columns_are_recognised()
    {
        var box = List(Prism(Oblong(800, 800), 0, 3000), Prism(Oblong(500, 500), 0, 3000));
        var notched = List(Prism(Oblong(400, 600), 0, 2500), Prism(Oblong(400, 150).Moved(0, 0, 225), 2500, 3000));
        var found = Items(RcElement.BySolids(List(List(Cylinder(1000, 2000, 250, 3000)), box, notched), "mm", List("A", "B", "C")));
        Assert.That(found.Select(each => each.ToString()), Is.EqualTo(new[]
        {
            "A: a circle Ø500, at 1000, 2000 from 0 to 3000 mm",
            "B: a polygon 800 × 800 of 390000 mm², at 0, 0 from 0 to 3000 mm",
            "C: 400 × 600, at 0, 0 from 0 to 3000 mm",
        }));
    }

    [Test]
    public void What_is_no_upright_prism_is_an_error_in_its_place()
    {
        var square = Oblong(400, 400);
        var tapered = Loft(square, Oblong(300, 300), 0, 3000);
        (double, double)[] dart = [(0, 0), (600, 250), (0, 500), (200, 250)];
        var solids = List(
            tapered,
            tapered.Vertices,
            Loft(square, square.Moved(0, 500), 0, 3000),
            List(Prism(square, 0, 3000), Prism(Oblong(300, 300), 3000, 5500)),
            List(Prism(square, 0, 3000), Prism(square.Moved(0, 900), 0, 3000)),
            Prism(dart, 0, 3000).Vertices,
            Prism(Oblong(0.4, 0.4), 0, 3),
            List(),
            null,
            "solid",
            Prism(square, 0, 3000));
        var found = Items(RcElement.BySolids(solids, "mm", solids.Select(_ => "C").ToArray())).Select(each => each.ToString()).ToList();
        Assert.That(found.SkipLast(1), Is.All.StartsWith("C: error."));
        Assert.That(found[^1], Does.StartWith("C: 400 × 400"));
    }

    private static Dictionary<string, object> Read(object element) => RcElement.Properties((RcElement)element);
}
