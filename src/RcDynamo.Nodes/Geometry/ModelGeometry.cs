using System.Collections;
using static RcDynamo.Nodes.Geometry.Reflected;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Reads points, lines and polygons, given as Dynamo's geometry or as plain coordinates.</summary>
internal static class ModelGeometry
{
    /// <summary>A Point or Vector, or [x, y] or [x, y, z].</summary>
    public static Vector Point(PortValue item)
    {
        if (IsCoordinates(item) && item.Items() is { Length: 2 or 3 } numbers)
        {
            return new(numbers[0].Number(), numbers[1].Number(), numbers.Length == 3 ? numbers[2].Number() : 0);
        }

        return (Property(item.Value, "X"), Property(item.Value, "Y"), Property(item.Value, "Z")) is (double x, double y, double z)
            ? new(x, y, z)
            : throw Input.Wrong(item.Value, item.Name, "a point, or its coordinates as [x, y] or [x, y, z]");
    }

    public static Vector? PointOrAuto(PortValue item) => Input.Is(item.Value, Input.Auto) ? null : Point(item);

    /// <summary>The items of a list of points, where one point alone is a list of one.</summary>
    public static PortValue[] Points(PortValue item) => IsCoordinates(item) ? [item] : item.Items();

    public static bool IsPoint(PortValue item) => IsCoordinates(item) || Property(item.Value, "X") is double;

    /// <summary>Whether an item of a list of points is a further list of points, and not one point's coordinates.</summary>
    public static bool IsGroupOfPoints(PortValue item) => Nested.IsGroup(item) && !IsCoordinates(item);

    /// <summary>A straight curve, or a list of its two ends.</summary>
    public static (Vector Start, Vector End) Line(PortValue item)
    {
        if (item.IsList && item.ItemsOrNone() is { Length: 2 } ends)
        {
            return (Point(ends[0]), Point(ends[1]));
        }

        if (Property(item.Value, "StartPoint") is not { } first || Property(item.Value, "EndPoint") is not { } last)
        {
            throw Input.Wrong(item.Value, item.Name, "a line, or a list of its two ends");
        }

        var start = Point(item with { Value = first });
        var end = Point(item with { Value = last });
        return Property(item.Value, "Length") is double length && length > (end - start).Length * (1 + 1e-6)
            ? throw Require.Refusal($"{item.Name} is curved; it must be straight. Divide a curved outline into points first.")
            : (start, end);
    }

    /// <summary>
    /// The items of a list of lines, where the coordinates of one line's ends are a list of one. Points are not taken so: two of
    /// them are as likely to be where two columns stand.
    /// </summary>
    public static PortValue[] Lines(PortValue item)
    {
        var items = item.Items();
        if (items.Length == 2 && Array.TrueForAll(items, IsCoordinates))
        {
            return [item];
        }

        return HoldsOnlyPoints(item) ? throw PointsForLines(item) : items;
    }

    /// <summary>Whether an item of a list of lines is a further list of lines, and not one line's ends.</summary>
    public static bool IsGroupOfLines(PortValue item) => item.IsList && !IsCoordinates(item) && !HoldsOnlyPoints(item);

    /// <summary>A column's line.</summary>
    public static (Vector Start, Vector End) Axis(PortValue item) =>
        HoldsOnlyPoints(item) && item.ItemsOrNone().Length != 2 ? throw PointsForLines(item) : Line(item);

    /// <summary>Whether the item is a list of Points as Dynamo's geometry has them.</summary>
    public static bool IsListOfPoints(PortValue item) => item.IsList && item.ItemsOrNone().All(end => !end.IsList && IsPoint(end));

    /// <summary>A closed polycurve such as a Polygon or Rectangle, a list of its sides in order, or a list of its vertices.</summary>
    public static Vector[] Ring(PortValue item)
    {
        var parts = (Sides(item.Value) is { } curves ? item with { Value = curves } : item).Items();
        if (Array.Exists(parts, part => Sides(part.Value) is not null))
        {
            return parts.Length == 1 ? Ring(parts[0])
                : throw Require.Refusal(
                    $"{item.Name} is a list of {parts.Length} polygons; give one, or set the port's list level to @L1.");
        }

        if (Property(parts[0].Value, "StartPoint") is null)
        {
            return Array.ConvertAll(parts, Point);
        }

        var sides = Array.ConvertAll(parts, Line);
        var gap = 1e-6 * sides.Sum(side => (side.End - side.Start).Length);
        return sides.Select((side, i) => (sides[(i + 1) % sides.Length].Start - side.End).Length).All(apart => apart <= gap)
            ? Array.ConvertAll(sides, side => side.Start)
            : throw Require.Refusal($"The sides of {item.Name} do not close; each must start where the one before it ends.");
    }

    /// <summary>The items of a list of rings, where one ring alone is a list of one.</summary>
    public static PortValue[] Rings(PortValue item) =>
        item.ItemsOrNone() is { Length: > 0 } items && (IsPoint(items[0]) || IsSide(items[0].Value)) ? [item] : item.ItemsOrNone();

    private static bool HoldsOnlyPoints(PortValue item)
    {
        var present = Array.FindAll(item.ItemsOrNone(), each => each.Value is not null);
        return present.Length > 0 && Array.TrueForAll(present, IsPoint);
    }

    private static ArgumentException PointsForLines(PortValue item)
    {
        const string Advice = "The location of a vertical Revit column is a point: give it to RcColumn.ByPoints, "
            + "with its bottom and top elevations. The two ends of one line go in a list of their own, as [[start, end]].";
        return Require.Refusal($"{item.Name} {(item.IsList ? "holds points" : "is a point")} where lines are needed. {Advice}");
    }

    private static bool IsCoordinates(PortValue item) =>
        item.IsList && item.ItemsOrNone().FirstOrDefault().Value is double or long or int or string;

    private static bool IsSide(object? value) => Sides(value) is null && Property(value, "StartPoint") is not null;

    private static IEnumerable? Sides(object? value) => Call(value, "Curves") as IEnumerable;
}
