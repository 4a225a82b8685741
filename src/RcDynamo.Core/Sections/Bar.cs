namespace RcDynamo.Sections;

/// <summary>A longitudinal bar, in mm.</summary>
/// <param name="X">Its centre, along the width.</param>
/// <param name="Y">Its centre, along the depth.</param>
/// <param name="Diameter">Its diameter; see <see cref="BarSize"/> for inch sizes.</param>
public readonly record struct Bar(double X, double Y, double Diameter)
{
    /// <summary>The area, mm².</summary>
    public double Area => Math.PI / 4 * Diameter * Diameter;

    internal Point Centre => new(X, Y);

    /// <inheritdoc cref="BarSize.Nominal"/>
    internal double Size => BarSize.Nominal(Diameter);

    /// <summary>One bar that stands for an area of steel, in mm².</summary>
    public static Bar OfArea(double x, double y, double area) =>
        new(x, y, Math.Sqrt(4 * Require.Between(area, 0, 1e6, "A bar's area", "mm²") / Math.PI));

    /// <inheritdoc/>
    public override string ToString() => $"{BarSize.Label(Diameter)} at {Centre}";

    internal Bar MovedBy(Point shift) => new(X + shift.X, Y + shift.Y, Diameter);
}
