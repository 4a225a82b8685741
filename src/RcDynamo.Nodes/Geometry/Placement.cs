using RcDynamo.Buildings;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Where a section's coordinates lie in the model.</summary>
/// <param name="Origin">In the model's unit.</param>
/// <param name="X">The unit vector along the width.</param>
/// <param name="Y">The unit vector along the depth.</param>
/// <param name="Millimetres">The mm in one unit of the model.</param>
internal sealed record Placement(Vector Origin, Vector X, Vector Y, double Millimetres)
{
    // In mm. More than modelling noise, less than any cover.
    private const double Flatness = 0.5;

    // A direction within 3° of a plane's normal leaves too little of itself in the plane to follow.
    private const double Slight = 0.05;

    public static Placement Plain { get; } = new(default, Vector.AlongX, Vector.AlongY, 1);

    public Vector Normal => X.Cross(Y);

    public static (string Name, double Millimetres)[] Units =>
        [("mm", 1), ("cm", 10), ("dm", 100), ("m", 1000), ("in", 25.4), ("ft", 304.8)];

    public static double UnitOf(object? unit) => Input.Choice(unit, nameof(unit), Units);

    /// <summary>The foot of a building's column, in mm. Its normal points down where the section is mirrored in plan.</summary>
    public static Placement Of(ColumnPlacement place)
    {
        Vector At(double x, double y)
        {
            var point = place.ToModel(new(x, y));
            return new(point.X, point.Y, point.Z);
        }

        return new(At(0, 0), (At(1000, 0) - At(0, 0)).Unit, (At(0, 1000) - At(0, 0)).Unit, 1);
    }

    /// <summary>The plane of an outline, with the same axes whichever way round and from whichever vertex it was drawn.</summary>
    public static Placement OfOutline(Vector[] ring, Vector? xAxis, double millimetres)
    {
        // The widest triangle on the first vertex. Unlike the ring's area it survives a self-crossing, which Core then names.
        var far = ring.OrderByDescending(point => (point - ring[0]).Length).First() - ring[0];
        var normal = ring.Select(point => far.Cross(point - ring[0])).OrderByDescending(cross => cross.Length).First();
        normal = normal.Length > 1e-9 * far.Dot(far)
            ? normal.Unit
            : throw Require.Refusal($"The outline's points lie on one line; they must enclose an area.");

        var x = FirstAxis(normal);
        var y = normal.Cross(x);
        y *= (Math.Abs(y.Z) > Slight ? y.Z : y.Y) < 0 ? -1 : 1;
        var plane = new Placement(normal * ring[0].Dot(normal), x, y, millimetres);
        return xAxis is not { } given ? plane
            : given.Across(normal).Length > Slight * given.Length ? plane.Turned(Math.Atan2(given.Dot(y), given.Dot(x)) * 180 / Math.PI)
            : throw Require.Refusal($"xAxis is zero or square to the outline; it must lie in the outline's plane.");
    }

    /// <summary>The plane across a column's axis, the same whichever way its line was drawn.</summary>
    public static Placement Across(Vector start, Vector end, double millimetres)
    {
        var axis = (end - start).Unit;
        axis *= (Math.Abs(axis.Z) > Slight ? axis.Z : Math.Abs(axis.X) > Slight ? axis.X : axis.Y) < 0 ? -1 : 1;
        var x = FirstAxis(axis);
        return new(start, x, axis.Cross(x), millimetres);
    }

    /// <summary>Counter-clockwise from x to y, in degrees.</summary>
    public Placement Turned(double degrees)
    {
        var (cos, sin) = Numbers.Direction(degrees);
        return this with { X = (X * cos) + (Y * sin), Y = (Y * cos) - (X * sin) };
    }

    public Point ToSection(Vector point, string name)
    {
        var offset = (point - Origin) * Millimetres;
        return Math.Abs(offset.Dot(Normal)) is > Flatness and var gap
            ? throw Require.Refusal($"{name} lies {gap:0.#} mm off the section's plane; all points must be in one plane.")
            : new(offset.Dot(X), offset.Dot(Y));
    }

    public Vector ToModel(Point point) => Origin + (((X * point.X) + (Y * point.Y)) * (1 / Millimetres));

    private static Vector FirstAxis(Vector normal) =>
        (Vector.AlongX.Across(normal) is { Length: > Slight } x ? x : Vector.AlongY.Across(normal)).Unit;
}
