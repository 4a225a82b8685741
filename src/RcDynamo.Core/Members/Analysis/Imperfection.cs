namespace RcDynamo.Members;

/// <summary>
/// An eccentricity that is constant along the member and may point any way. At the angle θ it is a·cos θ in the plane of Mx and
/// b·sin θ in that of My. The default is no imperfection.
/// </summary>
/// <param name="LeastX">The least a, mm.</param>
/// <param name="LeastY">The least b, mm.</param>
/// <param name="ExtentShare">Both are also at least this share of h(θ), the outline's extent along that direction.</param>
internal readonly record struct Imperfection(double LeastX, double LeastY, double ExtentShare = 0)
{
    public bool IsNone => LeastX == 0 && LeastY == 0 && ExtentShare == 0;

    /// <summary>The eccentricity in mm, at θ in degrees, as a point of the section: its y goes with Mx.</summary>
    public Point At(Outline outline, double angle)
    {
        var (cos, sin) = Numbers.Direction(angle);
        var extent = ExtentShare > 0 ? outline.Reach(new(sin, cos)) + outline.Reach(new(-sin, -cos)) : 0;
        var a = Math.Max(LeastX, ExtentShare * extent);
        var b = Math.Max(LeastY, ExtentShare * extent);
        return new(b * sin, a * cos);
    }
}
