namespace RcDynamo.Methods;

// Shear, and the ties that it needs.
public sealed partial class ColumnChecker
{
    /// <summary>
    /// The lightest ties that meet the detailing rules and carry the shear of all these loads; null where the method does not apply.
    /// The column's legs are kept unless they will not do.
    /// </summary>
    public NeededTies? TiesNeeded(IEnumerable<Load> loads) =>
        TiesFor([.. Require.Present(loads, "The list of loads").Select(load => Require.Present(load, "A load"))]);

    internal NeededTies? TiesFor(IReadOnlyList<Load> loads, double target = 1, double thickest = double.PositiveInfinity)
    {
        try
        {
            return prepared is null ? null : ShearOf(prepared).Ties.For(loads, target, thickest);
        }
        catch (NotApplicableException)
        {
            return null;
        }
    }

    /// <summary>Whether the code has a rule for the shear of each of these loads on this shape.</summary>
    internal bool ChecksShear(IEnumerable<Load> loads) =>
        prepared is not null && loads.All(load => !load.HasShear || ShearOf(prepared).Covers(load));

    /// <summary>Whether the column's ties are shown to carry the shear of all these loads.</summary>
    internal bool CarriesShear(IEnumerable<Load> loads) =>
        loads.All(load => !load.HasShear || (prepared is not null && ShearOf(prepared).Check(load).Severity <= 1));

    /// <inheritdoc cref="ShearChecker.NeedsTies"/>
    internal bool NeedsTies(Load load) => prepared is not null && load.HasShear && ShearOf(prepared).NeedsTies(load);

    internal IEnumerable<Ties> TieChoices() => prepared is null ? [] : ShearOf(prepared).Ties.Choices();

    internal TieTally? TallyTies() => TiesFor([]) is null ? null : ShearOf(prepared!).Ties.Tally();

    internal double ShearSeverity(Load load) => prepared is not null && load.HasShear ? ShearOf(prepared).Check(load).Severity : 0;

    private ShearChecker ShearOf(Prepared ready) => ready.Shear ??= new(Method, Column, Options, ready.Values);
}
