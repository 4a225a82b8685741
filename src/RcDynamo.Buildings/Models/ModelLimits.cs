namespace RcDynamo.Buildings.Models;

/// <summary>The sizes past which a model is refused. They are listed in docs/models.md.</summary>
internal static class ModelLimits
{
    public const long TextCharacters = 100 * Limits.Megabyte;
    public const int LineLength = 200_000;

    /// <summary>Lines or rows that describe the structure. Loads and results do not count.</summary>
    public const int Records = 1_000_000;

    public const int FieldsInRecord = 500;
    public const int PlateCorners = 5000;

    /// <summary>Members of like size that share one spot.</summary>
    public const int Crowd = 2000;

    /// <summary>100,000 km, in mm: room for any survey grid.</summary>
    private const double Farthest = 1e11;

    public static ModelPoint Point(double x, double y, double z, Origin origin) =>
        Math.Abs(x) <= Farthest && Math.Abs(y) <= Farthest && Math.Abs(z) <= Farthest
            ? new ModelPoint(x, y, z)
            : throw origin.Refusal("a joint lies more than 100,000 km from the origin; check the model's units");

    public static Plate Plate(IReadOnlyCollection<ModelPoint> corners, bool isOpening, Origin origin) => corners.Count <= PlateCorners
        ? new Plate([.. corners], isOpening)
        : throw Limits.Passed(origin.ToString(), "a slab or wall", PlateCorners, "corners");
}
