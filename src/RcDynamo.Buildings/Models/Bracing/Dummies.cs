namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>Members that are drawn only to take loads, with a token size or stiffness. They hold no column. The limits are ours.</summary>
internal static class Dummies
{
    private const double LeastBeam = 50;
    private const double LeastPlate = 20;
    private const double LeastAreaFactor = 0.01;

    /// <param name="depth">In mm; null or 0 for a profile from a catalogue.</param>
    /// <param name="width">The same; null for a circle too.</param>
    /// <param name="areaFactor">The product of the modifiers on its axial stiffness.</param>
    public static bool IsBeam(double? depth, double? width, double areaFactor) =>
        areaFactor < LeastAreaFactor || (depth > 0 && Math.Max(depth.Value, width ?? 0) < LeastBeam);

    /// <param name="thickness">In mm; null where it is not known.</param>
    public static bool IsPlate(double? thickness) => thickness < LeastPlate;
}
