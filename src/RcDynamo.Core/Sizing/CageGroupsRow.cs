namespace RcDynamo.Sizing;

/// <summary>A column that was sized alone, and is now to share its cage.</summary>
/// <param name="Start">What its search started from.</param>
/// <param name="Own">What that search chose. Its outline and concrete stay.</param>
/// <param name="Loads">All its loads.</param>
/// <param name="Length">The total height of the members that use it, mm.</param>
/// <param name="MayHaveTies">False where ties would pretend that its shear was checked.</param>
internal sealed record ColumnToGroup(Column Start, SizedColumn Own, IReadOnlyList<Load> Loads, double Length, bool MayHaveTies = true);

/// <summary>What is known so far of the cages that serve one column. A cage counts as serving it until a check shows otherwise.</summary>
internal sealed class CageGroupsRow
{
    private readonly Trials trials;
    private readonly BarChoice[] cages;
    private readonly bool[] isScreened;
    private readonly Dictionary<int, Column> confirmed = [];

    /// <param name="column">The column.</param>
    /// <param name="cages">The lightest first; its own is among them.</param>
    /// <param name="ownCage">The place of its own.</param>
    /// <param name="axisDistances">Of each cage, from the face to the nearest bar's centre.</param>
    /// <param name="options">Those of its search.</param>
    public CageGroupsRow(ColumnToGroup column, BarChoice[] cages, int ownCage, double[] axisDistances, SizingOptions options)
    {
        Column = column;
        this.cages = cages;
        var own = column.Own.Result;
        trials = new(own.Method.For(column.Start, own.Options), column.Loads.OrderBy(load => !ReferenceEquals(load, own.Load)), options);
        isScreened = new bool[cages.Length];
        isScreened[ownCage] = true;
        confirmed[ownCage] = own.Column;

        // The cover that the engineer gave may be for fire or exposure, so another column's smaller one is not taken.
        var given = options.AxisDistance ?? Faces.AxisDistance(column.Start.Section);
        var leastDistance = Math.Min(given, axisDistances[ownCage]) - 0.5;
        var leastArea = cages[ownCage].Area * (1 - 1e-9);
        int[] allowed = [.. Enumerable.Range(0, cages.Length).Where(i => cages[i].Area >= leastArea && axisDistances[i] >= leastDistance)];
        Need = new(column.Length, allowed);
    }

    public ColumnToGroup Column { get; }

    public CageGroupsCover.Need Need { get; private set; }

    public bool IsConfirmed(int cage) => confirmed.ContainsKey(cage);

    /// <summary>With a confirmed cage, and the ties that it would take alone.</summary>
    public Column With(int cage) => confirmed[cage];

    /// <summary>A quick test under the load that is likeliest to stop it.</summary>
    public bool Screen(int cage) => isScreened[cage] || (isScreened[cage] = trials.MayPass(Candidate(cage))) || RuleOut(cage);

    /// <summary>The full test, under every load.</summary>
    public bool Confirm(int cage)
    {
        if (trials.Passing(Candidate(cage)) is not { } checker)
        {
            return RuleOut(cage);
        }

        confirmed[cage] = checker.Column;
        return true;
    }

    /// <summary>The load that stopped this cage is tried on all the others, which it often stops too.</summary>
    private bool RuleOut(int failed)
    {
        bool Stays(int cage) => IsConfirmed(cage) || (cage != failed && (isScreened[cage] = trials.MayPass(Candidate(cage))));
        Need = new(Need.Length, Array.FindAll(Need.Cages, Stays));
        return false;
    }

    private Candidate Candidate(int cage) => new(Column.Own.Column.Section, cages[cage], 0, 0, 0);
}
