using System.Collections;
using System.Reflection;
using Autodesk.DesignScript.Interfaces;

namespace RcDynamo.Nodes.Tests;

public class GeometryTests
{
    private static readonly (double X, double Y)[] Ell = [(0, 0), (0.6, 0), (0.6, 0.2), (0.2, 0.2), (0.2, 0.5), (0, 0.5)];

    // Two planes that are neither level nor square to an axis, the three that are, and one tilted by modelling noise.
    [TestCase(1, 0, 0, 0, 1, 0)]
    [TestCase(1, 0, 0, 0, 0, 1)]
    [TestCase(0, 1, 0, 0, 0, 1)]
    [TestCase(0.6, 0.8, 0, 0, 0, 1)]
    [TestCase(1, 0, 0, 0, -0.6, 0.8)]
    [TestCase(1, 0, 0, 0, 1, -1e-9)]
    public void A_section_is_the_same_in_any_plane_and_either_winding(double xx, double xy, double xz, double yx, double yy, double yz)
    {
        Point At((double X, double Y) p) => new(7 + (p.X * xx) + (p.Y * yx), -3 + (p.X * xy) + (p.Y * yy), 12 + (p.X * xz) + (p.Y * yz));
        var bar = At((0.55, 0.05));
        foreach (var corners in new[] { Ell, [.. Enumerable.Reverse(Ell)] })
        {
            var section =
                RcSection.WithBarsAtPoints(RcSection.ByPolygon(B25, new Polygon([.. corners.Select(At)]), unit: "m"), Steel355, bar);
            var (sizes, back) = (RcSection.Properties(section), RcSection.Coordinates(section));

            // 600 × 200 and 200 × 300 put the centroid at (700/3, 550/3).
            Assert.That(
                Numbers(List(sizes["area"], sizes["barX"], sizes["barY"])),
                Is.EqualTo(new[] { 180_000, 550 - (700 / 3.0), 50 - (550 / 3.0) }).Within(1e-4));
            Assert.That(Numbers(List(back["barX"], back["barY"], back["barZ"])), Is.EqualTo(new[] { bar.X, bar.Y, bar.Z }).Within(1e-9));
        }
    }

    [Test]
    public void A_given_x_axis_turns_the_section()
    {
        var turned = List(List(0, 0), List(240, 320), List(-160, 620), List(-400, 300));
        var sizes = RcSection.Properties(RcSection.ByPolygon(B25, turned, xAxis: new Point(3, 4, 0)));
        Assert.That(new[] { sizes["width"], sizes["depth"] }, Is.EqualTo(new[] { 400, 500 }).Within(1e-9));
    }

    [Test]
    public void Holes_come_alone_or_in_a_list_in_any_form()
    {
        static Point[] Square(double x, double size) =>
            [new(x, x, 0), new(x + size, x, 0), new(x + size, x + size, 0), new(x, x + size, 0)];
        static object Area(object holes) => RcSection.Properties(RcSection.ByPolygon(B25, Square(0, 900), holes))["area"];
        var (first, second) = (Square(100, 100), new Polygon(Square(400, 200)));
        Assert.That(
            new[] { Area(first), Area(second), Area(second.Curves()), Area(List(first, second)), Area(List()) },
            Is.EqualTo(new[] { 800_000, 770_000, 770_000, 760_000, 810_000 }).Within(1e-6));
    }

    [Test]
    public void An_outline_that_is_no_flat_polygon_is_refused()
    {
        static string Fault(object outline) => Refusal(() => RcSection.ByPolygon(B25, outline));
        Point a = new(0, 0, 0), b = new(400, 0, 0), c = new(400, 500, 0);
        Assert.That(Fault(List(a, b, c, new Point(0, 500, 30))), Does.Contain("off the section's plane"));
        Assert.That(Fault(List(a, b, new Point(800, 0, 0))), Does.Contain("one line"));
        Assert.That(Fault(List(a, c, b, new Point(0, 500, 0))), Does.Contain("crosses"));
        Assert.That(Fault(List(a, null, c)), Does.StartWith("outline[1] is null"));
        Assert.That(Fault(List(new Line(a, b), new Line(b, c))), Does.Contain("do not close"));
        Assert.That(Fault(List(new Line(a, b), new Line(b, c), new Line(c, a) { Length = 900 })), Does.StartWith("outline[2] is curved"));
        Assert.That(Fault(List(new Polygon([a, b, c]), new Polygon([a, b, c]))), Does.Contain("list of 2 polygons"));
        Assert.That(Fault(List(List(0, 0), List(0.4, 0), List(0, 0.5))), Does.Contain("metres"));
    }

    [Test]
    public void A_line_gives_a_column_its_length_and_a_bad_one_keeps_its_place()
    {
        var lines = List(new Line(new(0, 0, 0), new(0, 6, 8)), null, List(List(1, 1, 12), List(1, 1, 0)));
        var lengths = RcColumn.ByLines(Rectangle(2, 40), lines, "ft")
            .Select(column => column is null ? null : RcColumn.Properties(column)["length"]);
        Assert.That(lengths, Is.EqualTo(new double?[] { 3048, null, 3657.6 }).Within(1e-9));
    }

    [Test]
    public void Points_are_refused_as_lines_unless_a_pair_of_them_is_one_item()
    {
        static RcColumn[] Columns(object lines) => RcColumn.ByLines(Rectangle(2, 40), lines, "mm");
        Point a = new(0, 0, 0), b = new(3000, 0, 0), above = new(0, 0, 9000);
        foreach (var lines in List(a, List(a), List(a, b), List(a, above), List(a, b, above), List(a, null), List(a, List(0, 0, 9000))))
        {
            Assert.That(Refusal(() => Columns(lines)), Does.Contain("where lines are needed").And.Contain("bottom and top elevations"));
        }

        // Revit gives a point for a vertical column and a line for a slanted one.
        var mixed = Columns(List(List(a, above), b, new Line(b, a), List(a, b, above)));
        var lengths = mixed.Select(column => column is null ? null : RcColumn.Properties(column)["length"]);
        Assert.That(lengths, Is.EqualTo(List(9000, null, 3000, null)));
    }

    [Test]
    public void The_unit_of_lines_is_never_assumed() =>
        Assert.That(Node.All.Single(node => node.Name == "RcColumn.ByLines").Inputs.Single(port => port.Name == "unit").Default, Is.Null);

    [TestCase(0, 3, 0, 0.2, 0.25)]
    [TestCase(3, 0, 0, 0.2, 0.25)]
    [TestCase(0, 3, 90, 0.25, 0.2)]
    public void A_column_is_drawn_as_a_closed_solid_on_its_line(double from, double to, double rotation, double halfX, double halfY)
    {
        var column = RcColumn.ByLines(Rectangle(2, 40), new Line(new(5, 7, from), new(5, 7, to)), "m", rotation)[0];
        var mesh = RcPreview.Triangles(RcPreview.OfColumn(ResultOf(RcCheck.Column(column, Load22))));
        var (x, y, z) = (Numbers(mesh["x"]), Numbers(mesh["y"]), Numbers(mesh["z"]));
        Assert.That(new[] { x.Max(), y.Max(), z.Min(), z.Max() }, Is.EqualTo(new[] { 5 + halfX, 7 + halfY, 0, 3 }).Within(1e-9));

        // The divergence theorem gives the volume only where every face is there and looks outward.
        double Cone(int a, int b, int c) =>
            (x[a] * ((y[b] * z[c]) - (z[b] * y[c]))) + (y[a] * ((z[b] * x[c]) - (x[b] * z[c]))) + (z[a] * ((x[b] * y[c]) - (y[b] * x[c])));
        Assert.That(
            Enumerable.Range(0, x.Length / 3).Sum(i => Cone(3 * i, (3 * i) + 1, (3 * i) + 2)) / 6, Is.EqualTo(0.4 * 0.5 * 3).Within(1e-9));
    }

    [Test]
    public void A_hollow_section_is_filled_once_with_a_colour_and_a_normal_for_each_vertex()
    {
        var preview = RcPreview.OfSection(RcSection.WithPerimeterBars(RcSection.ByBox(B25, 800, 600, 150), Steel355));
        var (x, y) = (Numbers(RcPreview.Triangles(preview)["x"]), Numbers(RcPreview.Triangles(preview)["y"]));
        double Area(int i) => Math.Abs(((x[i + 1] - x[i]) * (y[i + 2] - y[i])) - ((x[i + 2] - x[i]) * (y[i + 1] - y[i]))) / 2;
        Assert.That(Enumerable.Range(0, x.Length / 3).Sum(i => Area(3 * i)), Is.EqualTo((800 * 600) - (500 * 300)).Within(1e-3));

        var package = DispatchProxy.Create<IRenderPackage, Recorder>();
        ((IGraphicItem)preview).Tessellate(package, null);
        var calls = ((Recorder)package).Calls.CountBy(call => call).ToDictionary();
        Assert.That(
            new[] { calls["AddTriangleVertex"], calls["AddTriangleVertexNormal"], calls["AddTriangleVertexColor"] },
            Is.All.EqualTo(x.Length));
        Assert.That(
            new[] { calls["AddLineStripVertex"], calls["AddLineStripVertexColor"], calls["AddLineStripVertexCount"] },
            Is.EqualTo(new[] { 10, 10, 2 }));
    }

    public class Recorder : DispatchProxy
    {
        public List<string> Calls { get; } = [];

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
        {
            Calls.Add(targetMethod.Name);
            return null;
        }
    }

    // These have the members of Dynamo's types that the nodes read.
    private sealed record Point(double X, double Y, double Z);

    private sealed record Line(Point StartPoint, Point EndPoint)
    {
        public double Length { get; init; } = Math.Sqrt(
            Math.Pow(EndPoint.X - StartPoint.X, 2) + Math.Pow(EndPoint.Y - StartPoint.Y, 2) + Math.Pow(EndPoint.Z - StartPoint.Z, 2));
    }

    private sealed record Polygon(Point[] Points)
    {
        public Point StartPoint => Points[0];

        public ArrayList Curves() => [.. Points.Select((point, i) => new Line(point, Points[(i + 1) % Points.Length]))];
    }
}
