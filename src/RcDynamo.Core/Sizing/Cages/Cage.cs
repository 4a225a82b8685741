namespace RcDynamo.Sizing;

/// <summary>
/// A column's steel as it is built: bars, ties that hold them as the code asks, hooks and laps. Drawings, bar lists and rebar curves all
/// come from this. Lengths are in mm, and levels run up from the column's foot.
/// </summary>
public sealed class Cage
{
    // The first and the last tie stand this far from the ends.
    private const double EndDistance = 50;

    // A spiral is anchored by a turn and a half at each end.
    private const double AnchorTurns = 3;

    private readonly DetailingRules rules;
    private readonly DesignValues values;
    private readonly double? lapDiameters;

    private Cage(ColumnChecker checker, DetailingOptions options)
    {
        rules = checker.Method.Code.Detailing;
        values = checker.Method.Values(checker.Column.Section, checker.Options, longTerm: false);
        lapDiameters = options.Lap;
        Column = checker.Column;
        Ties = Column.Ties ?? checker.TiesFor([])?.Ties ?? rules.LeastTies(Column);

        var notes = new List<Note> { lapDiameters is { } given ? CageNotes.LapGiven.With(given) : CageNotes.LapUnconfirmed };
        notes.AddIf(Column.Section.Reinforcement.LargestDiameter > 36.5, CageNotes.LargeBars);
        notes.AddIf(Column.Ties is null, CageNotes.LeastTies);
        TieSet = new TieSetBuilder(Column, Ties, rules, notes).Build();
        Notes = [.. notes.Distinct()];
    }

    /// <summary>The column, whose section holds the bars.</summary>
    public Column Column { get; }

    /// <summary>The ties' diameter and usual pitch: the column's, or else the least that detailing allows.</summary>
    public Ties Ties { get; }

    /// <summary>The transverse bars at one level.</summary>
    public IReadOnlyList<TieShape> TieSet { get; }

    /// <summary>The pitch along the laps at the foot and, where the code asks for it, under the head.</summary>
    public double PitchAtLap =>
        Math.Min(Ties.Pitch, Math.Max(50, 25 * Math.Floor((rules.PitchAtLap(Column.Section, Ties.Size) / 25) + 1e-9)));

    /// <summary>What was assumed, and what is left to the engineer.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The cage of a column under a method's code.</summary>
    /// <exception cref="NotSupportedException">The column's classes do not belong to that code.</exception>
    public static Cage Of(ColumnChecker checker, DetailingOptions? options = null) =>
        new(Require.Present(checker, "The column"), options ?? DetailingOptions.Default);

    /// <summary>How far a bar of this diameter runs on above the head, to lap with the next column's; rounded up to 10 mm.</summary>
    public double Lap(double diameter)
    {
        var size = BarSize.Nominal(Reinforcement.RequireDiameter(diameter));
        return RoundedUp(lapDiameters * size ?? rules.Lap(size, Column.Section.Reinforcement.Steel, values));
    }

    /// <summary>The levels of the sets of ties, or of a spiral's turns, in a column of this height from foot to head.</summary>
    public IReadOnlyList<double> TieLevels(double height)
    {
        var last = Math.Max(RequireHeight(height) - EndDistance, height / 2);
        var lapEnd = Lap(Column.Section.Reinforcement.LargestDiameter);
        var headStart = height - rules.HeadZone(Column.Section);
        var (usual, closer) = (Ties.Pitch, PitchAtLap);
        var levels = new List<double>();
        for (var level = Math.Min(EndDistance, last); level < last - 1e-6;)
        {
            levels.Add(level);
            level += level < lapEnd || (level + usual > headStart && headStart < height) ? closer : usual;
        }

        // A last gap that is too short to fix is shared with the one before it.
        if (levels.Count > 1 && last - levels[levels.Count - 1] < EndDistance && !Column.IsSpiral)
        {
            levels[levels.Count - 1] = (levels[levels.Count - 2] + last) / 2;
        }

        return [.. levels, last];
    }

    /// <summary>All the steel of one column of this height: the bars from the thickest down, and then the ties.</summary>
    public IReadOnlyList<CagePiece> Pieces(double height)
    {
        var sets = TieLevels(height).Count;
        var bars = Column.Section.Reinforcement.Bars.GroupBy(bar => bar.Diameter).OrderByDescending(same => same.Key)
            .Select(same => new CagePiece(null, same.Key, same.Count(), RoundedUp(height) + Lap(same.Key)));
        var ties = TieSet.GroupBy(tie => TieSet.First(tie.IsBentLike)).Select(same => same.Key.Kind == TieKind.Spiral
            ? new CagePiece(same.Key, Ties.Diameter, 1, RoundedUp((sets - 1 + AnchorTurns) * Numbers.Hypot(same.Key.CutLength, Ties.Pitch)))
            : new CagePiece(same.Key, Ties.Diameter, sets * same.Count(), same.Key.CutLength));
        return [.. bars, .. ties];
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Column.Section}; ties {BarSize.Label(Ties.Diameter)} at {Ties.Pitch:0.#} mm");

    internal static double RoundedUp(double length) => 10 * Math.Ceiling((length / 10) - 1e-9);

    private static double RequireHeight(double height) => Require.Millimetres(height, 20, 300_000, "The column's height");
}
