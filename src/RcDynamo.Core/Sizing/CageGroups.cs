namespace RcDynamo.Sizing;

/// <summary>
/// Shares a few cages among columns of one outline and the same classes, for the least mass of bars. To check every cage in every
/// column would be slow. So the lightest set is found as though each unchecked pair passed, its own pairs are checked, and it is found
/// again until they all do. No set that truly serves can be lighter than that one.
/// </summary>
internal sealed class CageGroups
{
    // The full checks of a set run in batches. Their size is fixed, so that the cores do not change the result.
    private const int Batch = 32;

    private readonly SizingOptions options;
    private readonly ParallelOptions parallel;
    private readonly double[] masses;

    /// <param name="columns">Those with one <see cref="FamilyOf"/>.</param>
    /// <param name="options">Those that they were sized with.</param>
    /// <param name="allowsCrowding">Whether a buildable search also takes closer or thinner bars than usual, and unlike faces.</param>
    /// <param name="parallel">The cores, and what stops the search.</param>
    public CageGroups(IReadOnlyList<ColumnToGroup> columns, SizingOptions options, bool allowsCrowding, ParallelOptions parallel)
    {
        this.options = options;
        this.parallel = parallel;

        // A column's own cage comes first among equals, so that it is kept where nothing is gained.
        var outline = columns[0].Own.Column.Section;
        var own = columns.Select(column => ChoiceOf(column.Own)).ToList();
        var all = own.Concat(Others(columns, allowsCrowding))
            .Select(cage => cage with { Placed = cage.Placed ?? cage.Layout?.Place(outline.Gross) });
        Cages = [.. all.GroupBy(KeyOf, (_, same) => same.First()).OrderBy(cage => Math.Round(cage.Area, 6))];
        masses = Array.ConvertAll(Cages, cage => Quantities.Mass(Math.Round(cage.Area, 6), 1));

        var places = Enumerable.Range(0, Cages.Length).ToDictionary(place => KeyOf(Cages[place]));
        var distances = Array.ConvertAll(Cages, cage => cage.Placed!.Min(bar => outline.Gross.Clearance(bar.Centre)));
        Rows = [.. columns.Select((column, i) => new CageGroupsRow(column, Cages, places[KeyOf(own[i])], distances, options))];
    }

    /// <summary>All that may be chosen, the lightest first.</summary>
    public BarChoice[] Cages { get; }

    public CageGroupsRow[] Rows { get; }

    /// <summary>The share by which a set may be lighter than the last one found. It is 0 unless that search was very long.</summary>
    public double Slack { get; private set; }

    /// <summary>Equal for columns that can have one cage.</summary>
    public static string FamilyOf(Column column)
    {
        var section = column.Section;
        var corners = section.Gross.Rings.SelectMany(ring => ring).Select(point => Text(point));
        var tieSteel = column.TieSteel ?? section.Steel;
        return string.Join("|", section.Shape, section.Concrete, section.Steel, tieSteel, column.IsSpiral, string.Join(";", corners));
    }

    /// <summary>The place of each column's cage; null where so few cannot serve them all.</summary>
    public int[]? Lightest(int most)
    {
        var cancel = parallel.CancellationToken;
        var patience = 0;
        while (CageGroupsCover.Lightest(masses, [.. Rows.Select(row => row.Need)], most, out var slack, cancel) is { } set)
        {
            var taken = Array.ConvertAll(Rows, row => row.Need.LightestOf(set)!.Value);
            if (AllPass(taken, patience))
            {
                Slack = slack;
                return taken;
            }

            patience = Math.Min((2 * patience) + 1, Rows.Length);
        }

        return null;
    }

    /// <summary>Of the longitudinal bars, kg.</summary>
    public double MassOf(int[] taken) => Rows.Select((row, i) => row.Column.Length * masses[taken[i]]).Sum();

    /// <summary>Each column with its cage, and with ties that serve all the columns of that cage.</summary>
    public SizedColumn[] Build(int[] taken)
    {
        var built = new SizedColumn[Rows.Length];
        foreach (var group in Enumerable.Range(0, Rows.Length).GroupBy(i => taken[i]))
        {
            int[] places = [.. group];
            var tied = CageGroupsTies.Shared([.. group.Select(i => Rows[i])], group.Key, options);
            Parallel.For(0, places.Length, parallel, k => built[places[k]] = Describe(Rows[places[k]].Column, tied[k], options));
        }

        return built;
    }

    /// <summary>The result of a search, had it chosen this column.</summary>
    public static SizedColumn Describe(ColumnToGroup sized, Column column, SizingOptions options)
    {
        var own = sized.Own.Result;
        var checker = own.Method.For(column, own.Options);
        var (cost, carbon) = options.Rates.Of(checker);
        var detailing = checker.CheckDetailing(sized.Loads.Max(load => load.N), options.Detailing);
        return new(checker.Governing(sized.Loads), detailing, cost, carbon);
    }

    private static BarChoice ChoiceOf(SizedColumn own)
    {
        var bars = own.Column.Section.Reinforcement.Bars;
        return new(bars.Length, own.Diameter, own.Layout, bars);
    }

    private static string KeyOf(BarChoice cage) => KeyOf(cage.Placed!);

    private static string KeyOf(IEnumerable<Bar> bars) => string.Join(";", bars.Select(bar => Text(bar.Centre, bar.Diameter)));

    private static string Text(Point point, double diameter = 0) =>
        FormattableString.Invariant($"{(long)Math.Round(10 * point.X)} {(long)Math.Round(10 * point.Y)} {diameter:0.###}");

    private static bool HasUnlikeFaces(BarLayout? layout) => layout?.AlongWidth != layout?.AlongDepth;

    /// <summary>What each column's own search could choose from in this outline, with room for the ties that it took.</summary>
    private IEnumerable<BarChoice> Others(IReadOnlyList<ColumnToGroup> columns, bool allowsCrowding)
    {
        var first = columns[0].Own.Result;
        var outline = first.Column.Section;
        var practice = !options.Buildable ? Practice.None : allowsCrowding ? Practice.Laps : Practice.Full;
        var detailing = first.Method.For(first.Column, first.Options).AsCast(options.Detailing);

        // A square keeps four like faces unless some column's own loads called for others.
        var keepsLikeFaces = practice == Practice.Full && Math.Abs(outline.Width - outline.Depth) < 0.5
            && !columns.Any(column => HasUnlikeFaces(column.Own.Layout));

        static object Origin(Reinforcement bars) => bars.Layout is { } layout ? (layout.AxisDistance, bars.HasInchBars) : KeyOf(bars.Bars);
        var starts = columns.GroupBy(column => Origin(column.Start.Section.Reinforcement), (_, same) => same.First().Start.Section);
        double[] ties = [.. columns.Select(column => column.Own.Column.Ties?.Size ?? 0).Prepend(0).Distinct()];
        return starts
            .SelectMany(_ => ties, (start, tie) =>
                new Layouts(start, first.Method.Code.Detailing, options with { Detailing = detailing, RoomForTie = tie }, practice))
            .SelectMany(layouts => layouts.In(outline))
            .Where(cage => cage.Count > 0 && !(keepsLikeFaces && HasUnlikeFaces(cage.Layout)))
            .OrderBy(cage => cage.Count);
    }

    /// <summary>A failure calls for a new set, which may make further checks idle. Only so many failing batches are gone past.</summary>
    private bool AllPass(int[] taken, int patience)
    {
        // Those with the least steel to spare are the likeliest to fail.
        int[] open =
        [
            .. Enumerable.Range(0, Rows.Length).Where(i => !Rows[i].IsConfirmed(taken[i]))
                .OrderBy(i => masses[taken[i]] / Rows[i].Column.Own.Column.Section.SteelArea),
        ];
        bool Pass(int from, int count, Func<CageGroupsRow, int, bool> test)
        {
            var passes = new bool[Math.Min(count, open.Length - from)];
            Parallel.For(0, passes.Length, parallel, k => passes[k] = test(Rows[open[from + k]], taken[open[from + k]]));
            return Array.TrueForAll(passes, each => each);
        }

        if (!Pass(0, open.Length, (row, cage) => row.Screen(cage)))
        {
            return false;
        }

        var failed = 0;
        for (var from = 0; failed <= patience && from < open.Length; from += Batch)
        {
            failed += Pass(from, Batch, (row, cage) => row.Confirm(cage)) ? 0 : 1;
        }

        return failed == 0;
    }
}
