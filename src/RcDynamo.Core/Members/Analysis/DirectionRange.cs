namespace RcDynamo.Members;

/// <summary>The angles θ among which the worst imperfection lies, in degrees.</summary>
/// <param name="From">Where they begin.</param>
/// <param name="Sweep">90, 180 or 360.</param>
/// <param name="Likely">The one to try first. It turns with the section and its load.</param>
/// <param name="Dip">The share by which λ may fall between two angles that are 45° apart.</param>
internal readonly record struct DirectionRange(double From, double Sweep, double Likely, double Dip)
{
    // An imperfection of a fixed size was seen to hide 2.4 %.
    private const double LeastDip = 0.03;

    public bool IsCircle => Sweep == 360;

    /// <summary>
    /// Only a true mirror image is left out. The side against the moment stays, since less eccentricity can be worse:
    /// it takes the whole section past a knee of the diagram at once.
    /// </summary>
    public static DirectionRange Of(Section section, in MemberLoad load)
    {
        var likely = LikelyAngle(section, load);
        var dip = DipOf(section.Gross, load.Imperfection);
        var mirrorsX = load.Mx == 0 && load.OtherMx == 0 && section.IsSymmetric(Axis.X);
        var mirrorsY = load.My == 0 && load.OtherMy == 0 && section.IsSymmetric(Axis.Y);
        return (mirrorsX, mirrorsY) switch
        {
            (true, true) => new(0, 90, 45, dip),
            (true, false) => new(-90, 180, likely, dip),
            (false, true) => new(0, 180, likely, dip),
            _ => new(likely - 180, 360, likely, dip),
        };
    }

    /// <summary>The smaller turn between two angles.</summary>
    public static double Between(double a, double b)
    {
        var turn = Normalized(a - b);
        return Math.Min(turn, 360 - turn);
    }

    /// <summary>The same angle, from 0 to 360.</summary>
    public static double Normalized(double angle) => angle - (360 * Math.Floor(angle / 360));

    /// <summary>
    /// An imperfection that follows the outline's extent has lobes: on a wall it is greatest across the thickness when it points
    /// 45° off. The dip grows with its size over the least radius of gyration; the coefficients cover random members.
    /// </summary>
    private static double DipOf(Outline outline, in Imperfection imperfection)
    {
        var inertia = outline.Inertia;
        var leastInertia = ((inertia.X + inertia.Y) / 2) - Numbers.Hypot((inertia.X - inertia.Y) / 2, inertia.Product);
        var span = 0.0;
        foreach (var vertex in outline.IsRound ? [] : outline.Rings[0])
        {
            span = Math.Max(span, 2 * vertex.DistanceTo(default));
        }

        var size = imperfection.ExtentShare * span / Math.Sqrt(leastInertia / outline.Area);
        return Math.Max(LeastDip, 0.55 * size / (1.25 + size));
    }

    /// <summary>That of the greater end moment; with none, that of the farthest bar.</summary>
    private static double LikelyAngle(Section section, in MemberLoad load)
    {
        var here = Numbers.Hypot(load.Mx, load.My);
        var there = Numbers.Hypot(load.OtherMx, load.OtherMy);
        if (here > 0 || there > 0)
        {
            return there > here * (1 + 1e-9) ? Degrees(load.OtherMx, load.OtherMy) : Degrees(load.Mx, load.My);
        }

        var farthest = default(Point);
        foreach (var bar in section.Reinforcement.Bars)
        {
            farthest = bar.Centre.Dot(bar.Centre) > farthest.Dot(farthest) * (1 + 1e-5) ? bar.Centre : farthest;
        }

        return Degrees(farthest.Y, farthest.X);
    }

    private static double Degrees(double withMx, double withMy) => Math.Atan2(withMy, withMx) * 180 / Math.PI;
}
