namespace RcDynamo.Sections;

/// <summary>Plane geometry of a closed ring of points, the first not repeated.</summary>
internal static class Polygon
{
    public static Point After(this Point[] ring, int i) => ring[i + 1 == ring.Length ? 0 : i + 1];

    public static Point Before(this Point[] ring, int i) => ring[i == 0 ? ring.Length - 1 : i - 1];

    /// <summary>Positive when the ring runs counter-clockwise.</summary>
    public static double SignedArea(Point[] ring)
    {
        var twice = 0.0;
        for (var i = 0; i < ring.Length; i++)
        {
            twice += ring[i].Minus(ring[0]).Cross(ring.After(i).Minus(ring[0]));
        }

        return twice / 2;
    }

    /// <summary>The angle by which the ring turns at a vertex, positive to the left.</summary>
    public static double Turn(Point[] ring, int i)
    {
        var before = ring[i].Minus(ring.Before(i));
        var after = ring.After(i).Minus(ring[i]);
        return Math.Atan2(before.Cross(after), before.Dot(after));
    }

    /// <summary>The point at the given distance inside both faces that meet at a vertex.</summary>
    public static Point Inset(Point[] ring, int i, double distance)
    {
        static Point Inward(Point from, Point to) => new((from.Y - to.Y) / from.DistanceTo(to), (to.X - from.X) / from.DistanceTo(to));

        var first = Inward(ring.Before(i), ring[i]);
        var second = Inward(ring[i], ring.After(i));
        return ring[i].Plus(default(Point).Towards(first.Plus(second), distance / (1 + first.Dot(second))));
    }

    public static bool Contains(Point[] ring, Point point)
    {
        var inside = false;
        for (var i = 0; i < ring.Length; i++)
        {
            var (a, b) = (ring[i], ring.After(i));
            if (a.Y > point.Y != b.Y > point.Y && point.X < a.X + ((point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X)))
            {
                inside = !inside;
            }
        }

        return inside;
    }

    public static double Distance(Point[] ring, Point point)
    {
        var least = double.PositiveInfinity;
        for (var i = 0; i < ring.Length; i++)
        {
            var squared = SquaredDistance(point, ring[i], ring.After(i));
            least = squared < least ? squared : least;
        }

        return Math.Sqrt(least);
    }

    /// <summary>A point where two segments cross or come within a gap of each other.</summary>
    public static Point? Meeting(Point a, Point b, Point c, Point d, double gap)
    {
        if (Math.Min(a.X, b.X) > Math.Max(c.X, d.X) + gap || Math.Min(c.X, d.X) > Math.Max(a.X, b.X) + gap)
        {
            return null;
        }

        var sideA = d.Minus(c).Cross(a.Minus(c));
        var sideB = d.Minus(c).Cross(b.Minus(c));
        var sideC = b.Minus(a).Cross(c.Minus(a));
        var sideD = b.Minus(a).Cross(d.Minus(a));

        // Rounding gives segments on one line any signs, so the crossing is verified.
        var crossing = a.Towards(b, sideA / (sideA - sideB));
        if (sideA * sideB < 0 && sideC * sideD < 0 && Touches(crossing, c, d, gap))
        {
            return crossing;
        }

        return Touches(a, c, d, gap) ? a : Touches(b, c, d, gap) ? b : Touches(c, a, b, gap) ? c : Touches(d, a, b, gap) ? d : null;
    }

    public static bool Touches(Point point, Point a, Point b, double gap) => SquaredDistance(point, a, b) <= gap * gap;

    private static double SquaredDistance(Point point, Point a, Point b)
    {
        var edge = b.Minus(a);
        var away = point.Minus(a.Towards(b, Numbers.Clamp(point.Minus(a).Dot(edge) / edge.Dot(edge), 0, 1)));
        return away.Dot(away);
    }
}
