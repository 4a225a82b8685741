using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Sized rows of one outline and the same classes, which can share cages.</summary>
internal sealed class RowFamily
{
    private readonly List<SizedRow> rows;
    private readonly CageGroups usual;
    private readonly Lazy<CageGroups> crowded;

    public RowFamily(List<SizedRow> rows, SizingOptions sizing, ParallelOptions parallel)
    {
        this.rows = rows;
        var columns = rows.ConvertAll(row => row.ToGroup());
        Alone = columns.Sum(column => Quantities.Mass(column.Own.Column.Section.SteelArea, column.Length));
        usual = new(columns, sizing, allowsCrowding: false, parallel);
        crowded = new(() => sizing.Buildable ? new(columns, sizing, allowsCrowding: true, parallel) : usual);
    }

    /// <summary>The longitudinal bars with each row's own cage, kg.</summary>
    public double Alone { get; }

    /// <summary>The share by which a set may be lighter than the one that the rows took.</summary>
    public double Slack { get; private set; }

    /// <summary>The bars with at most so many cages; null where so few cannot serve.</summary>
    public double? MassWith(int count) => Find(count) is { } found ? found.Groups.MassOf(found.Taken) : null;

    /// <summary>Gives the rows at most so many cages, if so few can serve.</summary>
    public bool TryShare(int count)
    {
        if (Find(count) is not { } found)
        {
            return false;
        }

        Slack = found.Groups.Slack;
        var built = found.Groups.Build(found.Taken);
        bool IsOwn(int row, int cage) => ReferenceEquals(found.Groups.Rows[row].With(cage), rows[row].Winner!.Column);
        var crowdedCages = new HashSet<int>(found.Taken.Where((cage, i) => found.Groups != usual || (rows[i].IsCrowded && IsOwn(i, cage))));
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i].Take(built[i], crowdedCages.Contains(found.Taken[i]));
        }

        return true;
    }

    /// <summary>As for one column, closer or thinner bars than usual are taken only where no others will do.</summary>
    private Found? Find(int count) => Find(usual, count) ?? Find(crowded.Value, count);

    private static Found? Find(CageGroups groups, int count) => groups.Lightest(count) is { } taken ? new(groups, taken) : null;

    /// <summary>The place of each row's cage among those of a search.</summary>
    private sealed record Found(CageGroups Groups, int[] Taken);
}
