namespace RcDynamo.Sections;

internal static class Symmetry
{
    /// <summary>Whether concrete and bars are their own mirror images in both axes, within a tolerance in mm.</summary>
    public static bool IsDouble(Section section, double tolerance) =>
        Mirrors(section, Axis.X, tolerance) && Mirrors(section, Axis.Y, tolerance);

    private static bool Mirrors(Section section, Axis axis, double tolerance)
    {
        var (gross, bars) = (section.Gross, section.Reinforcement.Bars);
        bool HasImage(Bar bar) => Array.Exists(
            bars, image => image.Centre.DistanceTo(bar.Centre.Mirrored(axis)) <= tolerance && Math.Abs(image.Diameter - bar.Diameter) < 0.01);
        return Array.TrueForAll(bars, HasImage)
            && (gross.IsRound || gross.Rings.SelectMany(ring => ring).All(
                point => Math.Abs(gross.Clearance(point.Mirrored(axis))) <= tolerance));
    }
}
