using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>A slab, wall or opening with its plane worked out.</summary>
internal sealed class FlatPlate
{
    private readonly ModelPoint[] corners;
    private readonly ModelPoint normal;
    private readonly Point[] ring;

    private FlatPlate(Plate plate, ModelPoint normal)
    {
        corners = plate.Corners;
        this.normal = normal;
        IsOpening = plate.IsOpening;
        ring = Array.ConvertAll(corners, Flatten);
    }

    public bool IsOpening { get; }

    /// <summary>A slab or a ramp holds a joint in every direction; a wall only along itself.</summary>
    public bool IsSlab => Math.Abs(normal.Z) > 0.5;

    /// <summary>The direction of a wall in plan.</summary>
    public Point Run => new(-normal.Y, normal.X);

    /// <summary>Null where it has no area.</summary>
    public static FlatPlate? Of(Plate plate)
    {
        var corners = plate.Corners;
        var twiceArea = default(ModelPoint);
        for (var i = 2; i < corners.Length; i++)
        {
            twiceArea = twiceArea.Plus(corners[i - 1].Minus(corners[0]).Cross(corners[i].Minus(corners[0])));
        }

        return twiceArea.Length > 1 ? new FlatPlate(plate, twiceArea.Times(1 / twiceArea.Length)) : null;
    }

    public bool Touches(ModelPoint point)
    {
        for (var i = 0; i < corners.Length; i++)
        {
            if (new Segment(corners[i], corners[(i + 1) % corners.Length]).DistanceTo(point) <= Joints.Tolerance)
            {
                return true;
            }
        }

        return Math.Abs(point.Minus(corners[0]).Dot(normal)) <= Joints.Tolerance && Covers(point);
    }

    /// <summary>Whether the point lies within the outline: seen from above for a slab, and from the side for a wall.</summary>
    public bool Covers(ModelPoint point) => Polygon.Contains(ring, Flatten(point));

    private Point Flatten(ModelPoint point) => IsSlab ? point.Plan : new Point(point.Plan.Dot(Run), point.Z);
}
