namespace RcDynamo;

/// <summary>One of the two bending planes, named after its moment.</summary>
public enum Axis
{
    /// <summary>The plane of Mx, which uses the depth and compresses the +y face.</summary>
    X,

    /// <summary>The plane of My, which uses the width and compresses the +x face.</summary>
    Y,
}

internal static class AxisExtensions
{
    public static Axis Across(this Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;

    public static string MomentName(this Axis axis) => axis == Axis.X ? "Mx" : "My";
}
