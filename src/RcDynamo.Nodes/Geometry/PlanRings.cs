using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Puts loose sides or corners of a plan in order, as closed rings. Lengths are in mm.</summary>
internal static class PlanRings
{
    /// <summary>Points closer than this are one point.</summary>
    public const double Gap = 0.5;

    public static Point Turned(Point point, double degrees)
    {
        var (cos, sin) = Numbers.Direction(degrees);
        return new((point.X * cos) - (point.Y * sin), (point.X * sin) + (point.Y * cos));
    }

    public static Point[] Distinct(IEnumerable<Point> points)
    {
        List<Point> kept = [];
        foreach (var point in points.Where(point => !kept.Exists(other => other.DistanceTo(point) < Gap)))
        {
            kept.Add(point);
        }

        return [.. kept];
    }

    /// <summary>Null where there are no sides, or they do not close.</summary>
    public static Point[][]? Chained(IEnumerable<(Point From, Point To)> sides)
    {
        var left = sides.Where(side => side.From.DistanceTo(side.To) >= Gap).ToList();
        List<Point[]> rings = [];
        while (left.Count > 0)
        {
            List<Point> ring = [];
            var start = left[0].From;
            var end = start;
            do
            {
                var next = left.FindIndex(side => Math.Min(side.From.DistanceTo(end), side.To.DistanceTo(end)) < Gap);
                if (next < 0)
                {
                    return null;
                }

                ring.Add(end);
                end = left[next].From.DistanceTo(end) < Gap ? left[next].To : left[next].From;
                left.RemoveAt(next);
            }
            while (end.DistanceTo(start) >= Gap);
            rings.Add([.. ring]);
        }

        return rings.Count > 0 && rings.TrueForAll(ring => ring.Length >= 3) ? [.. rings] : null;
    }

    /// <summary>Corners in any order settle an outline only where it is right-angled or convex; else null.</summary>
    public static Point[][]? Through(Point[] corners)
    {
        if (corners.Length < 3)
        {
            return null;
        }

        // The corner that is farthest out has a side to one of the others.
        var first = corners.OrderByDescending(corner => corner.DistanceTo(corners[0])).First();
        var directions = corners.Where(corner => corner != first)
            .Select(corner => Math.Atan2(corner.Y - first.Y, corner.X - first.X) * 180 / Math.PI);
        return Convex(corners) ?? directions.Select(degrees => RightAngled(corners, degrees)).FirstOrDefault(rings => rings is not null);
    }

    private static Point[][]? Convex(Point[] corners)
    {
        var middle = new Point(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
        Point[] ring = [.. corners.OrderBy(corner => Math.Atan2(corner.Y - middle.Y, corner.X - middle.X))];
        bool TurnsLeft(Point corner, int i) =>
            corner.Minus(ring.Before(i)).Cross(ring.After(i).Minus(corner)) > -Gap * ring.Before(i).DistanceTo(ring.After(i));
        return ring.Select(TurnsLeft).All(isLeft => isLeft) ? [ring] : null;
    }

    /// <summary>Along each line of a right-angled outline, the first corner joins the second, the third the fourth, and so on.</summary>
    private static Point[][]? RightAngled(Point[] corners, double degrees)
    {
        List<(Point From, Point To)> sides = [];
        foreach (var turn in new[] { -degrees, 90 - degrees })
        {
            Point Own(Point corner) => Turned(corner.Minus(corners[0]), turn);
            for (var left = corners.ToList(); left.Count > 0;)
            {
                var across = Own(left[0]).Y;
                var line = left.Where(corner => Math.Abs(Own(corner).Y - across) < Gap).OrderBy(corner => Own(corner).X).ToList();
                if (line.Count % 2 != 0)
                {
                    return null;
                }

                sides.AddRange(Enumerable.Range(0, line.Count / 2).Select(i => (line[2 * i], line[(2 * i) + 1])));
                left.RemoveAll(line.Contains);
            }
        }

        return Chained(sides);
    }
}
