using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Makes sized rows share cages: at most so many for each outline and concrete, or else as the schedule's own names ask.</summary>
internal sealed class Grouping(RunOptions options, SizingOptions sizing, CancellationToken cancel)
{
    /// <summary>The steel is found for at least this many counts of groups, so that the next ones can be weighed too.</summary>
    private const int CountsShown = 5;

    private const int MostCountsShown = 10;

    private readonly ParallelOptions parallel = new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancel };

    /// <summary>The longitudinal bars of the sized rows with 1, 2, 3 … cages, kg; null where so few cannot serve.</summary>
    public List<double?> Steel { get; } = [];

    /// <summary>Where more cages had to be taken than were allowed.</summary>
    public List<string> Errors { get; } = [];

    public List<string> Warnings { get; } = [];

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
        var shown = Math.Min(Math.Max(most, CountsShown), MostCountsShown);
        for (var count = 1; count <= shown && families.Count > 0; count++)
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
    private void ShareOne(List<SizedRow> rows) => _ = new RowFamily(rows, sizing, parallel).TryShare(1);

    private RowFamily Share(List<SizedRow> rows, int most)
    {
        var family = new RowFamily(rows, sizing, parallel);
        var count = most;
        while (!family.TryShare(count))
        {
            count++;
        }

        if (count > most)
        {
            Errors.Add($"No set of {UserText.Count(most, "cage")} serves all of {UserText.List(rows.Select(row => row.Name))}, "
                + $"so they have {UserText.Number(count)}. Allow more groups, or change the section.");
        }

        if (family.Slack > 0)
        {
            Warnings.Add($"Very many sets of cages all but tie for {UserText.List(rows.Select(row => row.Name), 3)}. "
                + FormattableString.Invariant($"The one taken is within {100 * family.Slack:0.####} % of the lightest."));
        }

        return family;
    }
}
