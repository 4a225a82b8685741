using Autodesk.DesignScript.Interfaces;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Previews;

/// <summary>Coloured polylines and triangles in the model's coordinates.</summary>
internal sealed class Sketch
{
    public List<(Vector[] Points, Colour Colour)> Lines { get; } = [];

    public List<(Vector[] Points, Colour Colour)> Triangles { get; } = [];

    public void Line(Colour colour, params Vector[] points) => Lines.Add((points, colour));

    public void Loop(Colour colour, Vector[] points) => Line(colour, [.. points, points[0]]);

    /// <summary>A convex face, seen counter-clockwise from outside.</summary>
    public void Face(Colour colour, params Vector[] corners) => Triangles.AddRange(Enumerable.Range(1, corners.Length - 2)
        .Select(i => new[] { corners[0], corners[i], corners[i + 1] })
        .Where(triangle => NormalOf(triangle).Length > 0)
        .Select(triangle => (triangle, colour)));

    /// <summary>Fills rings, holes and all, with trapezoids between the levels of their vertices.</summary>
    public void Fill(Colour colour, Point[][] rings, Func<Point, Vector> place, bool facesBack = false)
    {
        var edges = rings.SelectMany(ring => ring.Select((point, i) => (From: point, To: ring.After(i)))).ToList();
        var levels = edges.Select(edge => edge.From.Y).Distinct().OrderBy(y => y).ToList();
        static Point At((Point From, Point To) edge, double y) => edge.From.Towards(edge.To, (y - edge.From.Y) / (edge.To.Y - edge.From.Y));
        foreach (
            var (low, high) in levels.Zip(levels.Skip(1), (low, high) => (low, high)).Where(
                band => band.high - band.low > Outline.Coincidence))
        {
            var middle = (low + high) / 2;
            var crossing = edges.Where(edge => edge.From.Y < middle != edge.To.Y < middle).OrderBy(edge => At(edge, middle).X).ToList();
            for (var i = 0; i < crossing.Count; i += 2)
            {
                Point[] corners = [At(crossing[i], low), At(crossing[i + 1], low), At(crossing[i + 1], high), At(crossing[i], high)];
                Face(colour, [.. (facesBack ? Enumerable.Reverse(corners) : corners).Select(place)]);
            }
        }
    }

    /// <summary>An octahedron, which stands out from any side.</summary>
    public void Marker(Colour colour, Vector centre, double radius)
    {
        Vector[] belt = [Vector.AlongX, Vector.AlongY, Vector.AlongX * -1, Vector.AlongY * -1];
        for (var i = 0; i < belt.Length; i++)
        {
            var a = centre + (belt[i] * radius);
            var b = centre + (belt[(i + 1) % belt.Length] * radius);
            Face(colour, a, b, centre + (Vector.Up * radius));
            Face(colour, b, a, centre - (Vector.Up * radius));
        }
    }

    public void DrawInto(IRenderPackage package)
    {
        package.RequiresPerVertexColoration = true;
        foreach (var (points, colour) in Lines)
        {
            foreach (var point in points)
            {
                package.AddLineStripVertex(point.X, point.Y, point.Z);
                package.AddLineStripVertexColor(colour.Red, colour.Green, colour.Blue, byte.MaxValue);
            }

            package.AddLineStripVertexCount(points.Length);
        }

        foreach (var (points, colour) in Triangles)
        {
            var normal = NormalOf(points).Unit;
            foreach (var point in points)
            {
                package.AddTriangleVertex(point.X, point.Y, point.Z);
                package.AddTriangleVertexNormal(normal.X, normal.Y, normal.Z);
                package.AddTriangleVertexUV(0, 0);
                package.AddTriangleVertexColor(colour.Red, colour.Green, colour.Blue, byte.MaxValue);
            }
        }
    }

    private static Vector NormalOf(Vector[] triangle) => (triangle[1] - triangle[0]).Cross(triangle[2] - triangle[0]);
}
