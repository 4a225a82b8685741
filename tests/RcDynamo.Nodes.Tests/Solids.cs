namespace RcDynamo.Nodes.Tests;

/// <summary>Solids with the members that Dynamo's have.</summary>
internal static class Solids
{
    /// <summary>An L with unequal legs, so that only one way of laying it fits.</summary>
    public static (double X, double Y)[] Ell => [(0, 0), (700, 0), (700, 300), (250, 300), (250, 600), (0, 600)];

    public static (double X, double Y)[] Oblong(double width, double depth) =>
        [(-width / 2, -depth / 2), (width / 2, -depth / 2), (width / 2, depth / 2), (-width / 2, depth / 2)];

    /// <summary>Turned about the origin, then moved, then scaled.</summary>
    public static (double X, double Y)[] Moved(
        this (double X, double Y)[] ring, double degrees, double x = 0, double y = 0, double scale = 1)
    {
        var (sin, cos) = Math.SinCos(degrees * Math.PI / 180);
        return [.. ring.Select(p => (scale * (x + (p.X * cos) - (p.Y * sin)), scale * (y + (p.X * sin) + (p.Y * cos))))];
    }

    public static Solid Prism((double X, double Y)[] ring, double bottom, double top) => Loft(ring, ring, bottom, top);

    public static Solid Loft((double X, double Y)[] foot, (double X, double Y)[] head, double bottom, double top)
    {
        Point[] low = [.. foot.Select(p => new Point(p.X, p.Y, bottom))];
        Point[] high = [.. head.Select(p => new Point(p.X, p.Y, top))];
        var sides = low.Select((_, i) => FaceOf(low[i], low[(i + 1) % low.Length], high[(i + 1) % low.Length], high[i]));
        return new([FaceOf(low), FaceOf(high), .. sides], [.. low.Concat(high).Select(point => new Vertex(point))]);
    }

    /// <summary>As Revit gives it: two halves.</summary>
    public static Solid Cylinder(double x, double y, double radius, double top)
    {
        Edge Half(double from, double z) => new(new Arc(new(x, y, z), radius, from));
        Edge Seam(double side) => new(new Curve(new(x + side, y, 0), new(x + side, y, top)));
        Face Side(double from) => new([Half(from, 0), Seam(-radius), Half(from, top), Seam(radius)]);
        return new([new([Half(0, 0), Half(1, 0)]), new([Half(0, top), Half(1, top)]), Side(0), Side(1)], []);
    }

    public static bool Holds(this (double X, double Y)[] ring, double x, double y) => ring.Where((a, i) =>
    {
        var b = ring[(i + 1) % ring.Length];
        return a.Y > y != b.Y > y && x < a.X + ((y - a.Y) * (b.X - a.X) / (b.Y - a.Y));
    }).Count() % 2 == 1;

    private static Face FaceOf(params Point[] ring) =>
        new([.. ring.Select((point, i) => new Edge(new Curve(point, ring[(i + 1) % ring.Length])))]);

    public sealed record Point(double X, double Y, double Z);

    public sealed record Vertex(Point PointGeometry);

    public sealed record Curve(Point StartPoint, Point EndPoint);

    public sealed record Arc(Point Centre, double Radius, double From)
    {
        public Point StartPoint => PointAtParameter(0);

        public Point EndPoint => PointAtParameter(1);

        public double Length => Math.PI * Radius;

        public Point PointAtParameter(double t) =>
            new(Centre.X + (Radius * Math.Cos((From + t) * Math.PI)), Centre.Y + (Radius * Math.Sin((From + t) * Math.PI)), Centre.Z);
    }

    public sealed record Edge(object CurveGeometry);

    public sealed record Face(Edge[] Edges);

    public sealed record Solid(Face[] Faces, Vertex[] Vertices, double Volume = 1);
}
