using RcDynamo.Members;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Counts and prices what the rows of a schedule take.</summary>
internal sealed class TakeOff(RunOptions options, Rates rates)
{
    public BuiltQuantities Before(IReadOnlyList<SizedRow> rows) => Sum(rows, Before);

    public BuiltQuantities After(IReadOnlyList<SizedRow> rows) =>
        Sum(rows, row => row.Winner is { } winner ? Of(row, winner.Column, row.After) : Before(row));

    private BuiltQuantities Sum(IReadOnlyList<SizedRow> rows, Func<SizedRow, BuiltQuantities?> count)
    {
        var parts = rows.AsParallel().AsOrdered().WithDegreeOfParallelism(options.Threads).Select(count).OfType<BuiltQuantities>().ToList();
        var isPriced = parts.TrueForAll(part => part.Cost is not null);
        return new()
        {
            ConcreteVolume = parts.Sum(part => part.ConcreteVolume),
            BarMass = parts.Sum(part => part.BarMass),
            LapMass = parts.Sum(part => part.LapMass),
            TieMass = parts.Sum(part => part.TieMass),
            Cost = isPriced ? parts.Sum(part => part.Cost) : null,
            Carbon = isPriced ? parts.Sum(part => part.Carbon) : null,
        };
    }

    private BuiltQuantities? Before(SizedRow row) => row.Before.ConcreteVolume > 0 ? Of(row, row.Given ?? row.Start!, row.Before) : null;

    /// <param name="row">The row, for its members and their height.</param>
    /// <param name="column">Its column before or after.</param>
    /// <param name="plain">The concrete and bars of all its members. With no bars, the column's are only a stand-in.</param>
    private BuiltQuantities Of(SizedRow row, Column column, Quantities plain)
    {
        var height = row.Row.Placement.Height ?? column.Length;
        var checker = options.Methods[0].For(column, options.Check);
        try
        {
            var pieces = plain.SteelMass > 0 ? Cage.Of(checker, options.Detailing).Pieces(height) : [];
            var bars = row.MemberCount * pieces.Where(piece => piece.Tie is null).Sum(piece => piece.Mass);
            var ties = row.MemberCount * pieces.Where(piece => piece.Tie is not null).Sum(piece => piece.Mass);

            var strength = checker.Method.Values(column.Section, checker.Options, longTerm: false).Concrete.ClassStrength;
            var (cost, carbon) = rates.WithSteel(rates.OfConcrete(column.Section, row.MemberCount * height, strength), bars + ties);
            return new()
            {
                ConcreteVolume = plain.ConcreteVolume,
                BarMass = plain.SteelMass,
                LapMass = Math.Max(0, bars - plain.SteelMass),
                TieMass = ties,
                Cost = cost,
                Carbon = carbon,
            };
        }
        catch (NotSupportedException)
        {
            // Its classes are of another code, which the errors say.
            return new() { ConcreteVolume = plain.ConcreteVolume, BarMass = plain.SteelMass };
        }
    }
}
