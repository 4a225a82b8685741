namespace RcDynamo.Solver;

/// <summary>
/// A section in coordinates where its radius of gyration is 1 in every direction. A thin wall and a square then look alike
/// to the solver, and axial force and moments share one unit, kN. Planes stay planes and circles stay circles.
/// </summary>
internal sealed class Frame
{
    // Real x = scaleX·X and real y = shear·X + scaleY·Y: the Cholesky factor of the inertia over the area.
    private readonly double scaleX;
    private readonly double shear;
    private readonly double scaleY;
    private readonly double perX;
    private readonly double perY;

    public Frame(Section section)
        : this(section.Gross, section.Reinforcement.Bars)
    {
    }

    public Frame(Outline outline, Bar[] bars)
    {
        scaleX = Math.Sqrt(outline.Inertia.Y / outline.Area);
        shear = outline.Inertia.Skew == 1 ? 0 : outline.Inertia.Product / outline.Area / scaleX;
        scaleY = Math.Sqrt((outline.Inertia.X / outline.Area) - (shear * shear));
        (perX, perY) = (1 / scaleX, 1 / scaleY);
        AreaUnit = scaleX * scaleY / 1000;
        ConcreteArea = outline.Area / 1000;
        Radius = outline.Radius * perX;
        HoleRadius = outline.HoleRadius * perX;
        Rings = outline.IsRound ? [] : Array.ConvertAll(outline.Rings, ring => Array.ConvertAll(ring, Map));
        Bars = new (Point, double)[bars.Length];
        double x = 0, y = 0;
        for (var i = 0; i < bars.Length; i++)
        {
            var (at, area) = Bars[i] = (Map(bars[i].Centre), bars[i].Area / 1000);
            SteelArea = SteelArea + area;
            x = x + (area * at.X);
            y = y + (area * at.Y);
        }

        SteelCentroid = new(x / SteelArea, y / SteelArea);
    }

    /// <summary>The outline, then the holes; none for a circle.</summary>
    public Point[][] Rings { get; }

    public double Radius { get; }

    public double HoleRadius { get; }

    /// <summary>Areas here and below are in kN per MPa.</summary>
    public (Point At, double Area)[] Bars { get; }

    /// <summary>The area of a unit square of this frame.</summary>
    public double AreaUnit { get; }

    public double ConcreteArea { get; }

    public double SteelArea { get; }

    public Point SteelCentroid { get; }

    public Vec3 From(Forces forces)
    {
        var moment = Map(new Point(1000 * forces.My, 1000 * forces.Mx));
        return new(forces.N, moment.X, moment.Y);
    }

    public Forces ToForces(Vec3 force) => new(force.N, ((shear * force.X) + (scaleY * force.Y)) / 1000, scaleX * force.X / 1000);

    public Vec3 From(StrainPlane plane) =>
        new(plane.Axial, (scaleX * plane.CurvatureY) + (shear * plane.CurvatureX), scaleY * plane.CurvatureX);

    public StrainPlane ToPlane(Vec3 plane) => new(plane.N, plane.Y * perY, (plane.X - (shear * plane.Y * perY)) * perX);

    /// <summary>
    /// The most and the least compressed points of the concrete, each as the vector whose product with a plane is its strain.
    /// </summary>
    public (Vec3 Top, Vec3 Bottom) Extremes(Vec3 plane)
    {
        if (Radius > 0)
        {
            var curvature = Numbers.Hypot(plane.X, plane.Y);
            var reach = curvature > 0 ? Radius / curvature : 0;
            return (new(1, plane.X * reach, plane.Y * reach), new(1, -plane.X * reach, -plane.Y * reach));
        }

        var ring = Rings[0];
        int top = 0, bottom = 0;
        double most = double.NegativeInfinity, least = double.PositiveInfinity;
        for (var i = 0; i < ring.Length; i++)
        {
            var height = (plane.X * ring[i].X) + (plane.Y * ring[i].Y);
            if (height > most)
            {
                (most, top) = (height, i);
            }

            if (height < least)
            {
                (least, bottom) = (height, i);
            }
        }

        return (new(1, ring[top].X, ring[top].Y), new(1, ring[bottom].X, ring[bottom].Y));
    }

    /// <summary>The most stretched bar, in the same form.</summary>
    public Vec3 FarBar(Vec3 plane)
    {
        var bars = Bars;
        var (far, least) = (0, double.PositiveInfinity);
        for (var i = 0; i < bars.Length; i++)
        {
            var height = (plane.X * bars[i].At.X) + (plane.Y * bars[i].At.Y);
            if (height < least)
            {
                (least, far) = (height, i);
            }
        }

        return new(1, bars[far].At.X, bars[far].At.Y);
    }

    private Point Map(Point point) => new(point.X * perX, (point.Y - (shear * point.X * perX)) * perY);
}
