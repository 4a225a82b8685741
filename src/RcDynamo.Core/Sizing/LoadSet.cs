namespace RcDynamo.Sizing;

/// <summary>A column's loads during a search. The load that stopped the last trial is tried first, and usually stops the next.</summary>
internal sealed class LoadSet
{
    private readonly Load[] order;

    public LoadSet(IEnumerable<Load> loads)
    {
        All = [.. Require.Present(loads, "The list of loads").Select(load => Require.Present(load, "A load"))];
        order = All.Count > 0 ? [.. All] : throw Require.Refusal($"The list of loads is empty; give at least one.");
        GreatestCompression = All.Max(load => load.N);
    }

    public IReadOnlyList<Load> All { get; }

    public double GreatestCompression { get; }

    public static double RequireTarget(double target) => Require.Between(target, 0.05, 1, "The target utilization");

    public bool FirstPasses(ColumnChecker checker, double target) => checker.Severity(order[0], target) <= target;

    /// <summary>The highest severity over all loads or, as soon as one exceeds the bound, that one.</summary>
    public double Highest(ColumnChecker checker, double bound)
    {
        var highest = 0.0;
        for (var i = 0; i < order.Length; i++)
        {
            var load = order[i];
            highest = Math.Max(highest, checker.Severity(load, bound));
            if (highest > bound)
            {
                Array.Copy(order, 0, order, 1, i);
                order[0] = load;
                break;
            }
        }

        return highest;
    }
}
