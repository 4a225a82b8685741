namespace RcDynamo.Sections;

/// <summary>The gross concrete of a section, with the origin at its centroid.</summary>
internal sealed class Outline
{
    /// <summary>Places closer than this, in mm, count as mirror images.</summary>
    public const double Coincidence = 1e-6;

    private const int DrawnCircleSides = 72;

    private readonly bool symmetricX;
    private readonly bool symmetricY;

    /// <summary>From sound rings: the outline counter-clockwise, then the holes clockwise.</summary>
    public Outline(Shape shape, params Point[][] rings)
    {
        var centroid = CentroidOf(rings);
        (Shape, DrawnCentroid) = (shape, shape == Shape.Polygon ? centroid : default);
        Rings = Array.ConvertAll(rings, ring => Array.ConvertAll(ring, point => point.Minus(centroid)));
        Area = Rings.Sum(Polygon.SignedArea);
        Inertia = InertiaOf(Rings);
        Width = Rings[0].Max(p => p.X) - Rings[0].Min(p => p.X);
        Depth = Rings[0].Max(p => p.Y) - Rings[0].Min(p => p.Y);
        (symmetricX, symmetricY) = (Mirrors(Axis.X), Mirrors(Axis.Y));
    }

    /// <summary>A true circle. Its rings serve drawing alone.</summary>
    public Outline(double radius, double holeRadius)
    {
        Shape = holeRadius > 0 ? Shape.Ring : Shape.Circle;
        Radius = radius;
        HoleRadius = holeRadius;
        Rings = holeRadius > 0
            ? [Circle(radius, DrawnCircleSides), [.. Circle(holeRadius, DrawnCircleSides).AsEnumerable().Reverse()]]
            : [Circle(radius, DrawnCircleSides)];
        Area = Math.PI * ((radius * radius) - (holeRadius * holeRadius));
        var second = Math.PI / 4 * (Math.Pow(radius, 4) - Math.Pow(holeRadius, 4));
        Inertia = new(second, second, 0);
        Width = 2 * radius;
        Depth = 2 * radius;
        symmetricX = true;
        symmetricY = true;
    }

    public Shape Shape { get; }

    public Point[][] Rings { get; }

    /// <summary>Where the user drew the centroid.</summary>
    public Point DrawnCentroid { get; }

    public double Radius { get; }

    public double HoleRadius { get; }

    public double Area { get; }

    public Inertia Inertia { get; }

    public double Width { get; }

    public double Depth { get; }

    public bool IsRound => Radius > 0;

    public Limb[] Limbs => field ??= Limb.Of(this);

    /// <summary>A solid rectangle square to the axes, however it was made.</summary>
    public bool IsRectangle => Math.Abs(Area - (Width * Depth)) <= 1e-7 * Area;

    public static double RequireSize(double size, string name) => Require.Millimetres(size, 50, 50_000, name);

    /// <summary>Points evenly round a circle, counter-clockwise from +y.</summary>
    public static Point[] Circle(double radius, int count) =>
        [.. Enumerable.Range(0, count).Select(
            i => Numbers.Direction(90 + (360.0 * i / count))).Select(d => new Point(radius * d.Cos, radius * d.Sin))];

    /// <summary>The size in a bending plane: the depth for Mx.</summary>
    public double Size(Axis axis) => axis == Axis.X ? Depth : Width;

    public double RadiusOfGyration(Axis axis) => Math.Sqrt(Inertia.Effective(axis) / Area);

    /// <summary>Whether reversing a plane's moment meets the same concrete.</summary>
    public bool IsSymmetric(Axis axis) => axis == Axis.X ? symmetricX : symmetricY;

    /// <summary>The greatest value of direction·point over the concrete.</summary>
    public double Reach(Point direction)
    {
        if (IsRound)
        {
            return Radius * Numbers.Hypot(direction.X, direction.Y);
        }

        var most = double.NegativeInfinity;
        foreach (var point in Rings[0])
        {
            most = point.Dot(direction) > most ? point.Dot(direction) : most;
        }

        return most;
    }

    /// <summary>The distance from a point to the nearest face; negative outside the concrete.</summary>
    public double Clearance(Point point)
    {
        if (IsRound)
        {
            var distance = point.DistanceTo(default);
            return HoleRadius > 0 ? Math.Min(Radius - distance, distance - HoleRadius) : Radius - distance;
        }

        if (Shape == Shape.Rectangle)
        {
            return Math.Min((Width / 2) - Math.Abs(point.X), (Depth / 2) - Math.Abs(point.Y));
        }

        var (least, inside) = (double.PositiveInfinity, false);
        foreach (var ring in Rings)
        {
            least = Math.Min(least, Polygon.Distance(ring, point));
            inside ^= Polygon.Contains(ring, point);
        }

        return inside ? least : -least;
    }

    private static Point CentroidOf(Point[][] rings)
    {
        // Measured from a vertex, so that an outline far from the origin loses no digits.
        var origin = rings[0][0];
        double twiceArea = 0, x = 0, y = 0;
        foreach (var (a, b) in Edges(rings).Select(edge => (edge.From.Minus(origin), edge.To.Minus(origin))))
        {
            var cross = a.Cross(b);
            twiceArea = twiceArea + cross;
            x = x + ((a.X + b.X) * cross);
            y = y + ((a.Y + b.Y) * cross);
        }

        return origin.Plus(new(x / (3 * twiceArea), y / (3 * twiceArea)));
    }

    private static Inertia InertiaOf(Point[][] rings)
    {
        double x = 0, y = 0, product = 0;
        foreach (var (a, b) in Edges(rings))
        {
            var cross = a.Cross(b);
            x += cross * ((a.Y * a.Y) + (a.Y * b.Y) + (b.Y * b.Y));
            y += cross * ((a.X * a.X) + (a.X * b.X) + (b.X * b.X));
            product += cross * ((2 * a.X * a.Y) + (a.X * b.Y) + (b.X * a.Y) + (2 * b.X * b.Y));
        }

        return new(x / 12, y / 12, product / 24);
    }

    private static IEnumerable<(Point From, Point To)> Edges(Point[][] rings) =>
        rings.SelectMany(ring => ring.Select((point, i) => (point, ring.After(i))));

    // A mirror reverses the winding, so each edge must have an image that runs the other way.
    private bool Mirrors(Axis axis)
    {
        var edges = Edges(Rings).ToArray();
        return Array.TrueForAll(edges, edge => Array.Exists(edges, image =>
            image.To.DistanceTo(edge.From.Mirrored(axis)) < Coincidence && image.From.DistanceTo(edge.To.Mirrored(axis)) < Coincidence));
    }
}
