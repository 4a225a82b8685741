namespace RcDynamo.Sections;

/// <summary>Which bars lie at a section's faces and corners.</summary>
internal static class Faces
{
    /// <summary>Bars whose centres lie within this of the outermost, in mm, are one row.</summary>
    public const double RowBand = 25;

    // An octagon's corners need bars; those of a polygon that stands for a circle do not.
    private const double CornerTurn = 40 * Math.PI / 180;

    // The two faces of a corner may have different covers.
    private const double CornerSlack = 50;

    /// <summary>The outermost row of some bars, on the side of a sign in a bending plane.</summary>
    public static Bar[] Row(Bar[] bars, Axis axis, int sign)
    {
        var outermost = bars.Length == 0 ? 0 : bars.Max(bar => sign * bar.Centre.Lever(axis));
        return Array.FindAll(bars, bar => sign * bar.Centre.Lever(axis) >= outermost - RowBand - Outline.Coincidence);
    }

    /// <summary>The bars across the narrowest end of a plane's webs: the most legs that have a bar to hook round.</summary>
    public static int MostLegs(Section section, Axis axis) => Limb.Webs(section.Gross, axis)
        .Select(web => Array.FindAll(section.Reinforcement.Bars, bar => web.Holds(bar.Centre)))
        .Select(bars => Math.Min(Row(bars, axis, 1).Length, Row(bars, axis, -1).Length))
        .DefaultIfEmpty(2).Min();

    /// <summary>From the face to the centre of the nearest bar.</summary>
    public static double AxisDistance(Section section) => section.Reinforcement.Bars.Min(bar => section.Gross.Clearance(bar.Centre));

    /// <summary>How many outer corners have no bar.</summary>
    public static int BareCorners(Section section)
    {
        if (section.Gross.IsRound || section.Reinforcement.Layout?.AlongWidth is not null)
        {
            return 0;
        }

        var ring = section.Gross.Rings[0];
        var reach = AxisDistance(section) + CornerSlack;
        bool IsNear(Point from, Point to, Point point)
        {
            var inside = to.Minus(from).Cross(point.Minus(from)) / from.DistanceTo(to);
            return inside > 0 && inside <= reach;
        }

        bool HasBar(int i) => section.Reinforcement.Bars.Any(
            bar => IsNear(ring.Before(i), ring[i], bar.Centre) && IsNear(ring[i], ring.After(i), bar.Centre));
        return Enumerable.Range(0, ring.Length).Count(i => Polygon.Turn(ring, i) > CornerTurn && !HasBar(i));
    }
}
