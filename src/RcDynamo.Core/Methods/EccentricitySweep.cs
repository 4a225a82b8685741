namespace RcDynamo.Methods;

/// <summary>The load that a column carries at one eccentricity.</summary>
/// <param name="Eccentricity">e0 = M/N, mm.</param>
/// <param name="MaxAxialForce">Nmax, kN.</param>
/// <param name="CompressedDepth">x at failure in mm; null under uniform compression.</param>
/// <param name="SteelStress">σs at failure in MPa, positive in tension.</param>
/// <param name="Case">The case, 1 to 4.</param>
public readonly record struct SweepPoint(double Eccentricity, double MaxAxialForce, double? CompressedDepth, double SteelStress, int Case);

/// <summary>The eccentricity at which one case gives way to another.</summary>
/// <param name="Eccentricity">e0, mm.</param>
/// <param name="From">The case just before it.</param>
/// <param name="To">The case just after it.</param>
public readonly record struct CaseChange(double Eccentricity, int From, int To);

/// <summary>Nmax, x, σs and the case against eccentricity, for a load that is all long-term and takes the longer effective length.</summary>
public sealed class EccentricitySweep
{
    // The search for changes has its own grid beside the table, so that a coarse table misses none.
    private const int SearchSteps = 48;

    private EccentricitySweep(IEnumerable<SweepPoint> points, IEnumerable<CaseChange> changes, IEnumerable<Note> notes) =>
        (Points, Changes, Notes) = ([.. points], [.. changes], [.. notes]);

    /// <summary>The table, at even steps.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>The exact eccentricities at which the case changes.</summary>
    public IReadOnlyList<CaseChange> Changes { get; }

    /// <summary>The warnings that a check at Nmax gives, such as that the code check fails there; of each kind the first.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Sweeps the eccentricity in one plane.</summary>
    /// <param name="checker">The column, method and options.</param>
    /// <param name="from">The first eccentricity, mm.</param>
    /// <param name="to">The last eccentricity, mm.</param>
    /// <param name="count">The number of points.</param>
    /// <param name="axis">The plane.</param>
    /// <exception cref="NotSupportedException">The method does not apply; the message says why.</exception>
    public static EccentricitySweep Run(ColumnChecker checker, double from, double to, int count = 41, Axis axis = Axis.X)
    {
        Require.Present(checker, "The column");
        Require.Between(from, -1e6, 1e6, "The first eccentricity", "mm");
        Require.Between(to, -1e6, 1e6, "The last eccentricity", "mm");
        CheckResult Check(double n, double eccentricity) =>
            checker.Check(axis == Axis.X ? new Load(n, mx: n * eccentricity / 1000) : new Load(n, my: n * eccentricity / 1000));
        SweepPoint At(double eccentricity)
        {
            // Nmax does not depend on the size of the load, so 1 kN serves.
            var result = Check(1, eccentricity);
            return result is { MaxAxialForce: { } carried, Case: { } number, Governing.Failure: var state }
                ? new(eccentricity, carried, state.CompressedDepth, state.SteelStress, number)
                : throw (result.Status == Status.Error ? new ConvergenceException() : new NotApplicableException(result.Notes[0]));
        }

        double[] Grid(int points) => [.. Enumerable.Range(0, points).Select(i => Numbers.Mix(from, to, i / (points - 1.0)))];
        var table = Array.ConvertAll(Grid(Require.Count(count, 2, 10_000, "The number of points")), At);
        var grid = Grid(SearchSteps + 1).Union(table.Select(point => point.Eccentricity)).OrderBy(at => Math.Abs(at - from)).ToList();
        var changes = grid.Zip(grid.Skip(1), (a, b) => CaseChanges.Between(eccentricity => At(eccentricity).Case, a, b))
            .SelectMany(found => found);
        var warnings = table.SelectMany(point => Check(point.MaxAxialForce * (1 - 1e-6), point.Eccentricity).Notes)
            .Where(note => note.IsWarning && note.Id != RcDynamo.Notes.SwayNotGiven.Id);
        return new(
            table,
            changes.Select(change => new CaseChange(change.At, change.From, change.To)),
            warnings.GroupBy(note => note.Id, (_, kind) => kind.First()));
    }

    /// <inheritdoc/>
    public override string ToString() => Changes.Count == 0
        ? FormattableString.Invariant($"case {Points[0].Case} throughout")
        : string.Join(
            "; ",
            Changes.Select(change => FormattableString.Invariant($"case {change.From} to {change.To} at {change.Eccentricity:0.#} mm")));
}
