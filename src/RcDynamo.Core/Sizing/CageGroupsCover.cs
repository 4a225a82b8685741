namespace RcDynamo.Sizing;

/// <summary>
/// Finds the lightest set of at most so many cages that serves every column, where a column takes the lightest of the set that serves it.
/// This is the p-median problem. It is solved exactly, by branch and bound with the Lagrangian bound: each column offers a price, and
/// no set can be lighter than the sum of the prices less what the best cages save against them.
/// </summary>
internal sealed class CageGroupsCover
{
    private const double Tolerance = 1e-9;
    private const int MostSteps = 300;
    private const int Patience = 15;

    // Many groups can leave a vast number of sets that all but tie. After so many prices tried, a trace of steel is let go.
    private const long ExactWork = 3_000_000;
    private const long WorkForEachTenfold = 500_000;
    private const double FirstSlack = 1e-6;

    private readonly double[] masses;
    private readonly Need[] needs;
    private readonly int most;
    private readonly CancellationToken cancel;

    private int[]? best;
    private double bestMass;
    private long work;

    private CageGroupsCover(double[] masses, IEnumerable<Need> needs, int most, CancellationToken cancel)
    {
        this.masses = masses;
        this.most = most;
        this.cancel = cancel;
        var alike = needs.GroupBy(need => string.Join(",", need.Cages));
        this.needs = [.. alike.Select(same => same.First() with { Length = same.Sum(each => each.Length) })];

        // Heavier than any set that serves them all.
        bestMass = 1.001 * masses.Max() * this.needs.Sum(need => need.Length);
    }

    private enum Choice
    {
        Open,
        In,
        Out,
    }

    /// <summary>The share by which a lighter set may have been missed. It is 0 unless the search was very long.</summary>
    private double Slack => best is null || work <= ExactWork
        ? 0
        : Math.Min(1, FirstSlack * Math.Pow(10, (work - ExactWork) / WorkForEachTenfold));

    /// <summary>The places of the chosen cages, in order; null where no such set serves every column.</summary>
    /// <param name="masses">Of each cage for a unit length, the lightest first.</param>
    /// <param name="needs">The columns.</param>
    /// <param name="most">How many cages are allowed.</param>
    /// <param name="slack">The share by which a lighter set may have been missed; 0 as a rule.</param>
    /// <param name="cancel">Stops a long search.</param>
    public static int[]? Lightest(
        double[] masses, IReadOnlyList<Need> needs, int most, out double slack, CancellationToken cancel = default)
    {
        slack = 0;
        int[] ownLightest = [.. needs.Select(need => need.Cages[0]).Distinct().OrderBy(cage => cage)];
        if (ownLightest.Length <= most)
        {
            return ownLightest;
        }

        var search = new CageGroupsCover(masses, needs, most, cancel);
        var choices = search.WithoutOutdone();
        search.Improve([.. ownLightest.Skip(ownLightest.Length - most)], choices);
        search.Branch(choices, Array.ConvertAll(search.needs, need => masses[need.Cages[0]]));
        slack = search.Slack;
        return search.best;
    }

    /// <summary>A cage is of no use where an earlier one, which is no heavier, serves all that it does.</summary>
    private Choice[] WithoutOutdone()
    {
        var served = Array.ConvertAll(masses, _ => new HashSet<Need>());
        foreach (var need in needs)
        {
            Array.ForEach(need.Cages, cage => served[cage].Add(need));
        }

        bool IsOutdone(int cage) => served[cage].Count == 0 || served.Take(cage).Any(served[cage].IsSubsetOf);
        return [.. masses.Select((_, cage) => IsOutdone(cage) ? Choice.Out : Choice.Open)];
    }

    private void Branch(Choice[] choices, double[] prices)
    {
        while (Array.TrueForAll(needs, need => Array.Exists(need.Cages, cage => choices[cage] != Choice.Out)))
        {
            cancel.ThrowIfCancellationRequested();
            var bound = Tighten(choices, prices);
            Improve([.. bound.Chosen], choices);
            int[] open = [.. bound.Chosen.Where(cage => choices[cage] == Choice.Open)];
            if (open.Length == 0 || IsHopeless(bound.Mass))
            {
                return;
            }

            // Any other cage could come in only in place of a chosen one.
            var leastSaving = open.Min(cage => bound.Savings[cage]);
            foreach (var cage in Places(choices, Choice.Open).Except(open).ToList())
            {
                choices[cage] = IsHopeless(bound.Mass + leastSaving - bound.Savings[cage]) ? Choice.Out : Choice.Open;
            }

            choices[open[0]] = Choice.In;
            Branch([.. choices], [.. bound.Prices]);
            choices[open[0]] = Choice.Out;
            prices = bound.Prices;
        }
    }

    /// <summary>Raises the price of a column that no chosen cage wants, and lowers it where several do.</summary>
    private Bound Tighten(Choice[] choices, double[] prices)
    {
        var current = BoundAt(choices, prices);
        var highest = current;
        var pace = 1.0;
        var idle = 0;
        var direction = new double[needs.Length];
        for (var step = 0; step < MostSteps && pace > 1e-3 && !IsHopeless(highest.Mass); step++)
        {
            var slopes = Slopes(current);
            if (Array.TrueForAll(slopes, slope => slope == 0))
            {
                return current;
            }

            // A step that turns back keeps a part of the last one, which stops the zigzag (Camerini, Fratta and Maffioli).
            var turn = Dot(slopes, direction);
            var kept = turn < 0 ? -1.5 * turn / Dot(direction, direction) : 0;
            direction = [.. slopes.Zip(direction, (slope, last) => slope + (kept * last))];

            var size = pace * (bestMass - current.Mass) / Dot(direction, direction);
            current = BoundAt(choices, [.. current.Prices.Zip(direction, (price, way) => price + (size * way))]);
            idle = current.Mass > highest.Mass ? 0 : idle + 1;
            highest = idle == 0 ? current : highest;
            pace /= idle > 0 && idle % Patience == 0 ? 2 : 1;
        }

        return highest;
    }

    private Bound BoundAt(Choice[] choices, double[] prices)
    {
        var savings = new double[masses.Length];
        var offered = 0.0;
        work += needs.Length + masses.Length;
        for (var i = 0; i < needs.Length; i++)
        {
            offered += needs[i].Length * prices[i];
            AddSavings(needs[i], prices[i], savings);
        }

        var open = Places(choices, Choice.Open).OrderByDescending(cage => savings[cage]);
        int[] chosen = [.. Places(choices, Choice.In).Concat(open).Take(most)];
        Offer([.. chosen.OrderBy(cage => cage)]);
        return new(offered - chosen.Sum(cage => savings[cage]), prices, savings, chosen);
    }

    private double Dot(double[] first, double[] second) => needs.Select((need, i) => need.Length * first[i] * second[i]).Sum();

    private double[] Slopes(Bound bound)
    {
        var slopes = new double[needs.Length];
        for (var i = 0; i < needs.Length; i++)
        {
            slopes[i] = 1;
            foreach (var cage in bound.Chosen)
            {
                slopes[i] -= masses[cage] < bound.Prices[i] && needs[i].Takes(cage) ? 1 : 0;
            }
        }

        return slopes;
    }

    /// <summary>Exchanges one cage at a time while that saves steel. The lighter the set in hand, the more the bound rules out.</summary>
    private void Improve(int[] set, Choice[] choices)
    {
        var mass = double.PositiveInfinity;
        var unchanged = 0;
        int[] allowed = [.. Places(choices, Choice.In), .. Places(choices, Choice.Open)];
        for (var place = 0; unchanged < set.Length; place = (place + 1) % set.Length)
        {
            // A column that the others do not serve costs more than any whole set, so that it is served first.
            int[] others = [.. set.Where((_, i) => i != place).OrderBy(cage => cage)];
            var savings = new double[masses.Length];
            var without = 0.0;
            foreach (var need in needs)
            {
                var cost = need.LightestOf(others) is { } cage ? masses[cage] : 2 * bestMass / need.Length;
                without += need.Length * cost;
                AddSavings(need, cost, savings);
            }

            var taken = allowed.OrderByDescending(cage => savings[cage]).First();
            var isLighter = without - savings[taken] < mass * (1 - Tolerance);
            unchanged = isLighter ? 0 : unchanged + 1;
            if (isLighter)
            {
                set[place] = taken;
                mass = without - savings[taken];
            }
        }

        Offer([.. set.Distinct().OrderBy(cage => cage)]);
    }

    /// <summary>Adds what each cage would save a column that now pays this for a unit length.</summary>
    private void AddSavings(Need need, double price, double[] savings)
    {
        var cages = need.Cages;
        for (var k = 0; k < cages.Length && masses[cages[k]] < price; k++)
        {
            savings[cages[k]] += need.Length * (price - masses[cages[k]]);
        }
    }

    /// <summary>Keeps a set that serves every column and is the lightest so far.</summary>
    private void Offer(int[] cages)
    {
        var mass = 0.0;
        foreach (var need in needs)
        {
            if (need.LightestOf(cages) is not { } cage)
            {
                return;
            }

            mass += need.Length * masses[cage];
        }

        if (mass < bestMass * (1 - Tolerance))
        {
            best = cages;
            bestMass = mass;
        }
    }

    private bool IsHopeless(double mass) => mass >= bestMass * (1 - Tolerance - Slack);

    private static IEnumerable<int> Places(Choice[] choices, Choice wanted) =>
        Enumerable.Range(0, choices.Length).Where(cage => choices[cage] == wanted);

    /// <summary>Columns of a total length, and the places of the cages that serve them, in order. There is at least one.</summary>
    internal sealed record Need(double Length, int[] Cages)
    {
        private readonly bool[] takes = Marked(Cages);

        // Read-only, so that no copy has other cages than its marks.
        public int[] Cages { get; } = Cages;

        public bool Takes(int cage) => cage < takes.Length && takes[cage];

        public int? LightestOf(int[] set)
        {
            foreach (var cage in set)
            {
                if (Takes(cage))
                {
                    return cage;
                }
            }

            return null;
        }

        private static bool[] Marked(int[] cages)
        {
            var marks = new bool[cages[cages.Length - 1] + 1];
            Array.ForEach(cages, cage => marks[cage] = true);
            return marks;
        }
    }

    /// <summary>No set is lighter than this mass. The savings are each cage's against the prices, and the chosen save the most.</summary>
    private sealed record Bound(double Mass, double[] Prices, double[] Savings, int[] Chosen);
}
