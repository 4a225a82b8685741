namespace RcDynamo.Sizing;

/// <summary>The bars of one diameter, shape and length in one column: a line of its bar list.</summary>
public sealed class CagePiece
{
    internal CagePiece(TieShape? tie, double diameter, int count, double length) =>
        (Tie, Diameter, Count, Length) = (tie, diameter, count, length);

    /// <summary>The shape of a tie; null for a longitudinal bar.</summary>
    public TieShape? Tie { get; }

    /// <summary>The diameter, mm; see <see cref="BarSize"/> for inch sizes.</summary>
    public double Diameter { get; }

    /// <summary>How many there are.</summary>
    public int Count { get; }

    /// <summary>The cut length of one, with its lap or hooks, mm.</summary>
    public double Length { get; }

    /// <summary>The mass of all, kg.</summary>
    public double Mass => Count * Quantities.Mass(BarSize.Area(Diameter), Length);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Count}{BarSize.Label(Diameter)} × {Length:0} mm");
}
