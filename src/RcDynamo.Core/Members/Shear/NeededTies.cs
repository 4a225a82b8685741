namespace RcDynamo.Members;

/// <summary>The lightest ties that meet the detailing rules and carry the shear, or why there are none.</summary>
public sealed class NeededTies
{
    internal NeededTies(Ties? ties, int legsX, int legsY)
    {
        Ties = ties;
        (LegsX, LegsY) = (legsX, legsY);
    }

    /// <summary>Their diameter and pitch; null where no usual ties will do.</summary>
    public Ties? Ties { get; }

    /// <summary>The legs parallel to x: the column's own, unless those will not do.</summary>
    public int LegsX { get; }

    /// <summary>The same, parallel to y.</summary>
    public int LegsY { get; }

    /// <summary>Whether the column's own legs will not do.</summary>
    public bool AddsLegs { get; internal init; }

    /// <summary>Whether shear needs more than the least ties that detailing allows.</summary>
    public bool ExceedsLeast { get; internal init; }

    /// <summary>Whether the concrete's struts fail whatever the ties.</summary>
    public bool StrutFails { get; internal init; }

    private string Text => field ??=
        StrutFails ? "none: the struts need a larger section"
        : Ties is null ? "none of the usual ties will do"
        : AddsLegs ? FormattableString.Invariant($"{Ties}, with {LegsX} legs along x and {LegsY} along y")
        : Ties.ToString();

    /// <summary>The column with these ties and legs; as it is where there are none.</summary>
    public Column ApplyTo(Column column) =>
        Ties is null
            ? column
            : Require.Present(column, "The column") with { Ties = new(Ties.Diameter, Ties.Pitch), LegsX = LegsX, LegsY = LegsY };

    /// <inheritdoc/>
    public override string ToString() => Text;
}
