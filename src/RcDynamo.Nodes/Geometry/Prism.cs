using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>The body of a column in the model.</summary>
/// <param name="Foot">The plane of its lower end, about the centroid.</param>
/// <param name="Axis">From its foot to its head, in the model's unit.</param>
/// <param name="Outline">Its section in the axes of <paramref name="Foot"/>; null where its size was not given.</param>
internal sealed record Prism(Placement Foot, Vector Axis, Outline? Outline)
{
    /// <summary>In mm.</summary>
    public double Length => Axis.Length * Foot.Millimetres;

    /// <summary>The level of its foot, mm.</summary>
    public double Bottom => Foot.Origin.Z * Foot.Millimetres;

    /// <summary>The level of its head, mm.</summary>
    public double Top => (Foot.Origin.Z + Axis.Z) * Foot.Millimetres;

    /// <summary>Where its middle stands in plan, mm.</summary>
    public Point Plan => new((Foot.Origin.X + (Axis.X / 2)) * Foot.Millimetres, (Foot.Origin.Y + (Axis.Y / 2)) * Foot.Millimetres);

    /// <summary>The part between two levels in mm.</summary>
    public Prism Between(double low, double high) => this with
    {
        Foot = Foot with { Origin = Foot.Origin + (Axis * ((low - Bottom) / (Top - Bottom))) },
        Axis = Axis * ((high - low) / (Top - Bottom)),
    };

    /// <summary>A vertical column at a point of the plan, whose own Z is not read, or any column on its line.</summary>
    public static Prism At(PortValue location, PortValue bottom, PortValue top, PortValue rotation, double millimetres)
    {
        var isPoint = ModelGeometry.IsPoint(location);
        if (!isPoint && !location.IsList && Reflected.Property(location.Value, "StartPoint") is null)
        {
            throw Input.Wrong(location.Value, location.Name, "a point in plan, or a line");
        }

        var (start, end) = isPoint ? Upright(ModelGeometry.Point(location), bottom, top) : ModelGeometry.Line(location);
        Require.Millimetres((end - start).Length * millimetres, 100, 300_000, $"The length of the column at {location.Name}");
        var lower = end.Z < start.Z ? end : start;
        var upper = end.Z < start.Z ? start : end;
        var plane = Placement.Across(lower, upper, millimetres);
        return new(plane.Turned(Degrees(rotation, plane)), upper - lower, null);
    }

    private static (Vector Start, Vector End) Upright(Vector plan, PortValue bottom, PortValue top) => top.Number() > bottom.Number()
        ? (plan with { Z = bottom.Number() }, plan with { Z = top.Number() })
        : throw Require.Refusal($"{top.Name} is {top.Number()} and {bottom.Name} is {bottom.Number()}; the top must be the higher.");

    /// <summary>A number of degrees, or a vector along the section's y, as Revit's FacingOrientation is.</summary>
    private static double Degrees(PortValue rotation, Placement plane)
    {
        if (!ModelGeometry.IsPoint(rotation))
        {
            return rotation.Number();
        }

        var facing = ModelGeometry.Point(rotation);
        return facing.Across(plane.Normal).Length > 0.05 * facing.Length
            ? Math.Atan2(-facing.Dot(plane.X), facing.Dot(plane.Y)) * 180 / Math.PI
            : throw Require.Refusal($"{rotation.Name} is zero or lies along the column; it must point along the section's depth.");
    }
}
