namespace RcDynamo.Members;

/// <summary>A column's ties or spiral: their diameter and pitch.</summary>
public sealed class Ties
{
    /// <summary>Ties of a diameter at a pitch, both in mm.</summary>
    public Ties(double diameter, double pitch)
    {
        Diameter = Require.Millimetres(diameter, 3, 100, "The tie's diameter");
        Pitch = Require.Millimetres(pitch, Math.Max(20, diameter), 5000, "The ties' pitch");
    }

    /// <summary>The tie's diameter, mm.</summary>
    public double Diameter { get; }

    /// <summary>The distance between ties, mm.</summary>
    public double Pitch { get; }

    /// <summary>For ties that were found, not given: whether the column's legs leave some bars unheld, so that cross-ties are needed.</summary>
    public bool NeedsCrossTies { get; internal init; }

    /// <inheritdoc cref="BarSize.Nominal"/>
    internal double Size => BarSize.Nominal(Diameter);

    internal double Area => BarSize.Area(Diameter);

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{BarSize.Label(Diameter)} at {Pitch:0.#} mm") + (NeedsCrossTies ? " with cross-ties" : "");
}
