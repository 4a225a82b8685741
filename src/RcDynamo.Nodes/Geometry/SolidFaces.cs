using System.Collections;
using static RcDynamo.Nodes.Geometry.Reflected;

namespace RcDynamo.Nodes.Geometry;

/// <summary>One edge of a solid.</summary>
/// <param name="Start">Its start.</param>
/// <param name="End">Its end.</param>
/// <param name="Between">Points along a curved edge; none on a straight one.</param>
internal sealed record Edge(Vector Start, Vector End, Vector[] Between)
{
    public bool IsCurved => Between.Length > 0;

    public IEnumerable<Vector> Points => [Start, End, .. Between];
}

/// <summary>Reads what a port gives of one column's solid: solids, faces, surfaces or vertices.</summary>
internal static class SolidFaces
{
    public static bool IsSolid(PortValue item) => Property(item.Value, "Volume") is double;

    /// <summary>Whether a list holds the faces or the vertices of one solid, and not further solids or lists of such.</summary>
    public static bool ListsParts(PortValue item) => item.ItemsOrNone().Any(part => IsVertex(part) || IsFace(part));

    /// <summary>Null where the item is not a list of vertices.</summary>
    public static Vector[]? Vertices(PortValue item) =>
        item.IsList && item.Items().Any(IsVertex) ? Array.ConvertAll(item.Items(), Vertex) : null;

    /// <summary>The edges of each face.</summary>
    public static IEnumerable<Edge[]> Of(PortValue item)
    {
        if (item.IsList)
        {
            return Vertices(item) is { } ring
                ? [[.. ring.Select((start, i) => new Edge(start, ring[(i + 1) % ring.Length], []))]]
                : item.Items().SelectMany(Of);
        }

        if (Call(item.Value, "PerimeterCurves") is IEnumerable curves)
        {
            return [[.. curves.Cast<object>().Select(curve => EdgeOf(curve, item))]];
        }

        if (Property(item.Value, "Faces") is IEnumerable faces)
        {
            return faces.Cast<object>().SelectMany(face => Of(item with { Value = face }));
        }

        return Property(item.Value, "Edges") is IEnumerable edges
            ? [[.. edges.Cast<object>().Select(edge => EdgeOf(Property(edge, "CurveGeometry"), item))]]
            : throw Input.Wrong(item.Value, item.Name, "a solid, or a list of its faces or vertices");
    }

    private static Vector Vertex(PortValue item) =>
        ModelGeometry.Point(item with { Value = Property(item.Value, "PointGeometry") ?? item.Value });

    private static bool IsVertex(PortValue item) => ModelGeometry.IsPoint(item) || Property(item.Value, "PointGeometry") is not null;

    private static bool IsFace(PortValue item) =>
        !item.IsList && !IsSolid(item) && (Property(item.Value, "Area") is double || Property(item.Value, "Edges") is not null);

    private static Edge EdgeOf(object? curve, PortValue owner)
    {
        Vector Read(object? point) => ModelGeometry.Point(owner with { Value = point });
        var start = Read(Property(curve, "StartPoint"));
        var end = Read(Property(curve, "EndPoint"));
        var isCurved = Property(curve, "Length") is double length && length > (end - start).Length * (1 + 1e-6);
        double[] places = isCurved ? [0.2, 0.4, 0.6, 0.8] : [];
        return new(start, end, Array.ConvertAll(places, place => Read(Call(curve, "PointAtParameter", place))));
    }
}
