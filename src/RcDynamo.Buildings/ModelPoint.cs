using RcDynamo.Sections;

namespace RcDynamo.Buildings;

/// <summary>A point of the building, in the model's global axes, mm. Z points up.</summary>
/// <param name="X">Along global X.</param>
/// <param name="Y">Along global Y.</param>
/// <param name="Z">The level.</param>
public readonly record struct ModelPoint(double X, double Y, double Z)
{
    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>As seen from above.</summary>
    internal Point Plan => new(X, Y);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###}, {Z:0.###})");

    internal ModelPoint Plus(ModelPoint other) => new(X + other.X, Y + other.Y, Z + other.Z);

    internal ModelPoint Minus(ModelPoint other) => new(X - other.X, Y - other.Y, Z - other.Z);

    internal ModelPoint Times(double factor) => new(X * factor, Y * factor, Z * factor);

    internal double Dot(ModelPoint other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    internal ModelPoint Cross(ModelPoint other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
