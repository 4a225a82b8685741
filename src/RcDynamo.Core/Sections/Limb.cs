namespace RcDynamo.Sections;

/// <summary>A rectangle of concrete, square to the axes, that cannot be made larger: a whole rectangle, a leg of an L, a wall of a box.</summary>
internal readonly record struct Limb(double Left, double Right, double Bottom, double Top)
{
    // Drawn coordinates are rounded, so lines closer than this, in mm, are one.
    private const double Slack = 0.05;
    private const int MostCorners = 64;

    /// <summary>Every limb of an outline; none unless all its sides lie along x and y.</summary>
    public static Limb[] Of(Outline outline)
    {
        if (outline.IsRectangle)
        {
            return [new(-outline.Width / 2, outline.Width / 2, -outline.Depth / 2, outline.Depth / 2)];
        }

        Point[] corners = [.. outline.Rings.SelectMany(ring => ring)];
        if (corners.Length > MostCorners || !Array.TrueForAll(outline.Rings, IsSquareToAxes))
        {
            return [];
        }

        var xs = Lines(corners.Select(point => point.X));
        var ys = Lines(corners.Select(point => point.Y));
        var found = new List<Limb>();
        for (var left = 0; left < xs.Length - 1; left++)
        {
            var isSolid = Enumerable.Repeat(true, ys.Length - 1).ToArray();
            for (var right = left + 1; right < xs.Length; right++)
            {
                for (int row = 0, bottom = 0; row <= isSolid.Length; row++)
                {
                    if (row < isSolid.Length && (isSolid[row] = isSolid[row]
                        && outline.Clearance(new((xs[right - 1] + xs[right]) / 2, (ys[row] + ys[row + 1]) / 2)) > 0))
                    {
                        continue;
                    }

                    found.AddRange(row > bottom ? [new(xs[left], xs[right], ys[bottom], ys[row])] : []);
                    bottom = row + 1;
                }
            }
        }

        return [.. found.Where(limb => !found.Exists(other => other != limb && other.Holds(limb)))];
    }

    /// <summary>The limbs that run through the whole section in a bending plane.</summary>
    public static Limb[] Webs(Outline outline, Axis axis) =>
        Array.FindAll(outline.Limbs, limb => limb.Size(axis) >= outline.Size(axis) - (2 * Slack));

    /// <summary>The size in a bending plane: the depth for Mx.</summary>
    public double Size(Axis axis) => End(axis, 1) - End(axis, -1);

    /// <summary>The lever arm of its face on the side of a sign.</summary>
    public double End(Axis axis, int sign) => axis == Axis.X ? (sign > 0 ? Top : Bottom) : (sign > 0 ? Right : Left);

    public Limb Inset(double distance) => new(Left + distance, Right - distance, Bottom + distance, Top - distance);

    /// <summary>Counter-clockwise, from the one at −x, +y.</summary>
    public Point[] Corners() => [new(Left, Top), new(Left, Bottom), new(Right, Bottom), new(Right, Top)];

    public bool Holds(Point point) => point.X >= Left && point.X <= Right && point.Y >= Bottom && point.Y <= Top;

    private static bool IsSquareToAxes(Point[] ring) =>
        ring.Select((point, i) => ring.After(i).Minus(point)).All(edge => Math.Min(Math.Abs(edge.X), Math.Abs(edge.Y)) < Slack);

    private static double[] Lines(IEnumerable<double> places)
    {
        double[] sorted = [.. places.OrderBy(place => place)];
        return [.. sorted.Where((place, i) => i == 0 || place - sorted[i - 1] > Slack)];
    }

    private bool Holds(Limb other) => Holds(new Point(other.Left, other.Bottom)) && Holds(new Point(other.Right, other.Top));
}
