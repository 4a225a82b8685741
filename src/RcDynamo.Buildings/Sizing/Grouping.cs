using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Makes sized rows share cages: at most so many for each outline and concrete, or else as the schedule's own names ask.</summary>
internal sealed class Grouping(RunOptions options, SizingOptions sizing, CancellationToken cancel)
{
    /// <summary>The steel is found for at least this many counts of groups, so that the next ones can be weighed too.</summary>
    private const int CountsShown = 5;

    private readonly ParallelOptions parallel = new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancel };

    /// <summary>The longitudinal bars of the sized rows with 1, 2, 3 … cages, kg; null where so few cannot serve.</summary>
    public List<double?> Steel { get; } = [];

    /// <summary>Where more cages had to be taken than were allowed.</summary>
    public List<string> Errors { get; } = [];

    public void Apply(IReadOnlyList<SizedRow> rows)
    {
        var sized = rows.Where(row => row.Winner is not null).ToList();
        if (options.Groups is not { } most)
        {
            var named = sized.Where(row => row.GivenCage.Length > 0).GroupBy(row => (row.GivenCage, Family(row)));
            named.Where(same => same.Count() > 1).ToList().ForEach(same => ShareOne([.. same]));
            return;
        }

        var families = sized.GroupBy(Family).Select(same => Share([.. same], most)).ToList();
        var alone = families.Sum(family => family.Alone);
        for (var count = 1; count <= Math.Max(most, CountsShown) && families.Count > 0; count++)
        {
            var masses = families.ConvertAll(family => family.MassWith(count));
            Steel.Add(masses.Contains(null) ? null : masses.Sum());
            if (Steel[count - 1] <= alone * (1 + 1e-9))
            {
                break;
            }
        }
    }

    private static string Family(SizedRow row) => CageGroups.FamilyOf(row.Winner!.Column);

    /// <summary>Rows that cannot share are left as they are, and get new names.</summary>
    private void ShareOne(List<SizedRow> rows)
    {
        var family = Prepare(rows, 1);
        if (family.Groups.Lightest(1) is { } taken)
        {
            family.Take(taken);
        }
    }

    private RowFamily Share(List<SizedRow> rows, int most)
    {
        var family = Prepare(rows, most);
        var count = most;
        var taken = family.Groups.Lightest(count);
        while (taken is null)
        {
            taken = family.Groups.Lightest(++count);
        }

        if (count > most)
        {
            var names = Words.List(rows.Select(row => row.Name));
            Errors.Add($"No set of {Words.Count(most, "cage")} serves all of {names}, so they have {count}. Allow more, or change the section.");
        }

        family.Take(taken);
        return family;
    }

    /// <summary>As for one column, closer or thinner bars than usual are taken only where no others will do.</summary>
    private RowFamily Prepare(List<SizedRow> rows, int most)
    {
        var columns = rows.ConvertAll(row => row.ToGroup());
        var usual = new CageGroups(columns, sizing, allowsCrowding: false, parallel);
        var isCrowded = sizing.Buildable && usual.Lightest(most) is null;
        return new(rows, isCrowded ? new(columns, sizing, allowsCrowding: true, parallel) : usual, isCrowded);
    }

    private sealed record RowFamily(List<SizedRow> Rows, CageGroups Groups, bool IsCrowded)
    {
        public double Alone => Groups.Rows.Sum(row => Quantities.Mass(row.Column.Own.Column.Section.SteelArea, row.Column.Length));

        public double? MassWith(int count) => Groups.Lightest(count) is { } taken ? Groups.MassOf(taken) : null;

        public void Take(int[] taken)
        {
            var built = Groups.Build(taken);
            var crowded = new HashSet<int>(taken.Where((_, i) => IsCrowded || (Rows[i].IsCrowded && IsOwn(i, taken[i]))));
            for (var i = 0; i < Rows.Count; i++)
            {
                Rows[i].Take(built[i], crowded.Contains(taken[i]));
            }
        }

        private bool IsOwn(int row, int cage) => ReferenceEquals(Groups.Rows[row].With(cage), Rows[row].Winner!.Column);
    }
}
