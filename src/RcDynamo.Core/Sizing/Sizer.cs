namespace RcDynamo.Sizing;

/// <summary>
/// Finds the best column that passes strength under every load and the detailing rules. Candidates are tried in the order of
/// the objective, and one is skipped only when a column that passes is already no worse in cost, steel and carbon. Nothing is
/// assumed about which changes make a column stronger, so the result is that of trying them all.
/// </summary>
public sealed class Sizer
{
    private readonly ColumnChecker start;
    private readonly LoadSet loads;
    private readonly SizingOptions options;

    internal Sizer(ColumnChecker start, IEnumerable<Load> loads, SizingOptions options) =>
        (this.start, this.loads, this.options) = (start, new(loads), options);

    /// <summary>Searches bars and, where the options give choices, sizes and concretes.</summary>
    /// <param name="checker">The method and options, and the column whose shape, steel, length and restraints are kept.</param>
    /// <param name="loads">All loads of the column.</param>
    /// <param name="options">What to choose from; by default the lightest buildable bars.</param>
    /// <param name="cancellation">Stops a long search.</param>
    public static SizingResult Search(
        ColumnChecker checker, IEnumerable<Load> loads, SizingOptions? options = null, CancellationToken cancellation = default)
    {
        var sizer = new Sizer(Require.Present(checker, "The column"), loads, options ?? SizingOptions.Default);
        try
        {
            return sizer.Search(Candidates.Of(checker, sizer.options), cancellation);
        }
        catch (NotApplicableException exception)
        {
            return new(0, [], [], exception.Message);
        }
    }

    /// <summary>The candidate ready to be checked; null where its bars do not fit.</summary>
    internal ColumnChecker? Build(in Candidate candidate)
    {
        var (outline, layout) = (candidate.Outline, candidate.Bars.Layout);
        var bars = candidate.Bars.Placed ?? layout?.Place(outline.Gross) ?? [];

        // A solid rectangle's layouts were listed by their gaps and cover, so they fit.
        if (outline.Shape != Shape.Rectangle && Reinforcement.Fault(outline.Gross, bars) is not null)
        {
            return null;
        }

        var section =
            new Section(outline.Gross, outline.Concrete, new Reinforcement(start.Column.Section.Reinforcement.Steel, bars, layout));
        return start.Method.For(start.Column with { Section = section }, start.Options);
    }

    private SizingResult Search(Candidate[] candidates, CancellationToken cancellation)
    {
        var (best, front, target) =
            (new List<SizedColumn>(), new List<(Candidate Candidate, SizedColumn Column)>(), options.TargetUtilization);
        foreach (var candidate in candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            var (isWanted, isBeaten) = (best.Count <= options.RunnersUp, false);
            for (var i = front.Count - 1; i >= 0 && !isBeaten; i--)
            {
                isBeaten = front[i].Candidate.IsNoWorseThan(candidate);
            }

            if ((isWanted || !isBeaten) && Build(candidate) is { } checker && loads.FirstPasses(checker, target) && Faults(checker) == 0
                && loads.Highest(checker, target) <= target)
            {
                var column = Describe(candidate, checker);
                best.AddRange(isWanted ? [column] : []);
                front.AddRange(isBeaten ? [] : [(candidate, column)]);
            }
        }

        return best.Count > 0
            ? new(candidates.Length, best, [.. front.Select(member => member.Column)])
            : Explain(candidates, cancellation);
    }

    /// <summary>The nearest miss is the strongest of the candidates that break the fewest detailing rules.</summary>
    private SizingResult Explain(Candidate[] candidates, CancellationToken cancellation)
    {
        var (fewest, lowest, miss) = (int.MaxValue, double.PositiveInfinity, default((Candidate, ColumnChecker)?));
        for (var i = candidates.Length - 1; i >= 0; i--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Build(candidates[i]) is { } checker && (fewest > 0 || loads.FirstPasses(checker, lowest)) && Faults(checker) is var faults
                && faults <= fewest)
            {
                var severity = loads.Highest(checker, faults < fewest ? double.PositiveInfinity : lowest);
                (fewest, lowest, miss) = faults < fewest || severity <= lowest
                    ? (faults, severity, (candidates[i], checker))
                    : (fewest, lowest, miss);
            }
        }

        if (miss is not var (candidate, nearest))
        {
            return new(
                candidates.Length,
                [],
                [],
                "No layout of these diameters fits these sizes within the cover, the bar spacings and the greatest steel ratio.");
        }

        var column = Describe(candidate, nearest);
        return new(candidates.Length, [], [], Obstacle(column), column);
    }

    private string Obstacle(SizedColumn miss)
    {
        var (result, under) = (miss.Result, miss.Result.Load.Name.Length > 0 ? miss.Result.Load.Name : miss.Result.Load.ToString());
        var broken = miss.Detailing?.Passes == false ? $"Every candidate breaks a detailing rule; the nearest has {string.Join("; ", miss.Detailing.Rules.Where(rule => !rule.Passes))}. " : "";
        var strength = result.Utilization is not { } utilization ? result.Notes[0].Text
            : utilization <= options.TargetUtilization ? ""
            : FormattableString.Invariant($"Strength stops it: within {100 * options.Detailing.GreatestSteelRatio:0.##} % of steel and the bar spacings, the lowest utilization is {utilization:0.000}, under {under}, and the target is {options.TargetUtilization:0.###}.");
        return (broken + strength).TrimEnd();
    }

    private int Faults(ColumnChecker checker) =>
        checker.CheckDetailing(loads.GreatestCompression, options.Detailing)?.Rules.Count(rule => !rule.Passes) ?? 1;

    private SizedColumn Describe(in Candidate candidate, ColumnChecker checker) =>
        new(
            checker.Governing(loads.All),
            checker.CheckDetailing(loads.GreatestCompression, options.Detailing),
            candidate.Cost,
            candidate.Carbon);
}
