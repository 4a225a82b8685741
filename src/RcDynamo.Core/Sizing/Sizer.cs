namespace RcDynamo.Sizing;

/// <summary>
/// Finds the best column that passes strength under every load and the detailing rules. Candidates are tried in the order of
/// the objective, and one is skipped only when a column that passes is already no worse in cost, steel and carbon. Nothing is
/// assumed about which changes make a column stronger, so the result is that of trying them all.
/// </summary>
public sealed class Sizer
{
    // A cage with fewer bars is worth this much more steel.
    private const double SimplerWithin = 1.1;

    private readonly ColumnChecker start;
    private readonly LoadSet loads;
    private readonly SizingOptions options;

    // The thinnest tie that some candidate needed and had no cover for.
    private double wantedTie = double.PositiveInfinity;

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
            var practice = sizer.options.Buildable ? Practice.Full : Practice.None;
            if (sizer.Search(practice, cancellation) is { } found)
            {
                return found;
            }

            if (practice == Practice.Full && sizer.Search(practice = Practice.Laps, cancellation) is { } crowded)
            {
                crowded.IsCrowded = true;
                return crowded;
            }

            return sizer.Explain(Candidates.Of(checker, sizer.options, practice), cancellation);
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
        return start.Method.For(start.Column with { Section = section, Ties = null }, start.Options);
    }

    /// <summary>The candidate with its ties, if it passes under every load and meets the detailing rules; else null.</summary>
    internal ColumnChecker? Passing(in Candidate candidate)
    {
        var target = options.TargetUtilization;
        return Build(candidate) is { } checker && loads.FirstPasses(checker, target) && Faults(checker) == 0 && loads.Highest(checker, target) <= target
            ? WithTies(checker)
            : null;
    }

    /// <summary>The quick part of <see cref="Passing"/>: the detailing rules, and the load that stopped the last trial.</summary>
    internal bool MayPass(in Candidate candidate) =>
        Build(candidate) is { } checker && loads.FirstPasses(checker, options.TargetUtilization) && Faults(checker) == 0;

    /// <summary>Where the code has no rule for the shear, ties would only pretend that it was checked, so none are set.</summary>
    private ColumnChecker? WithTies(ColumnChecker bare)
    {
        if (!(options.Buildable || start.Column.Ties is not null || loads.All.Any(load => load.HasShear)) || !bare.ChecksShear(loads.All))
        {
            return bare;
        }

        var (rules, section) = (start.Method.Code.Detailing, bare.Column.Section);
        int Legs(Axis axis) => Math.Max(rules.LegsToHold(section, axis), Math.Min(start.Column.Legs(axis), Faces.MostLegs(section, axis)));
        var held = start.Method.For(bare.Column with { LegsX = Legs(Axis.Y), LegsY = Legs(Axis.X) }, start.Options);
        var thickest = rules.ThickestTie(section, options.Detailing);
        if (held.TiesFor(loads.All, options.TargetUtilization, thickest) is not { Ties: not null } needed)
        {
            wantedTie = Math.Min(wantedTie, held.TiesFor(loads.All, options.TargetUtilization)?.Ties?.Size ?? wantedTie);
            return null;
        }

        var tied = start.Method.For(needed.ApplyTo(held.Column), start.Options);
        return Faults(tied) == 0 ? tied : null;
    }

    /// <summary>Null where nothing passes.</summary>
    private SizingResult? Search(Practice practice, CancellationToken cancellation)
    {
        var candidates = options.WinnerOnly ? WinningFamily(practice, cancellation) : Candidates.Of(start, options, practice);
        var (best, front) = (new List<SizedColumn>(), new List<(Candidate Candidate, SizedColumn Column)>());
        var lightest = default(Candidate?);
        var tieBeforeWinner = double.PositiveInfinity;
        foreach (var candidate in candidates.TakeWhile(_ => lightest is null || !options.WinnerOnly))
        {
            cancellation.ThrowIfCancellationRequested();
            var (isWanted, isBeaten) = (best.Count <= options.RunnersUp, false);
            for (var i = front.Count - 1; i >= 0 && !isBeaten; i--)
            {
                isBeaten = front[i].Candidate.IsNoWorseThan(candidate);
            }

            if ((isWanted || !isBeaten) && Passing(candidate) is { } checker)
            {
                var column = Describe(candidate, checker);
                best.AddRange(isWanted ? [column] : []);
                front.AddRange(isBeaten ? [] : [(candidate, column)]);
                tieBeforeWinner = lightest is null ? wantedTie : tieBeforeWinner;
                lightest ??= candidate;
            }
        }

        // The bars move inwards for thicker ties, rather than grow until they happen to leave room for them.
        var tie = lightest is null ? wantedTie : tieBeforeWinner;
        var roomier = tie > options.RoomForTie && !double.IsInfinity(tie)
            ? new Sizer(start, loads.All, options with { RoomForTie = tie }).Search(practice, cancellation)
            : null;
        if (lightest is not { } first)
        {
            return roomier;
        }

        if (practice != Practice.None && Simplest(candidates, first) is { } simpler)
        {
            best = [simpler, .. best.Where(other => !other.Column.Section.Bars.SequenceEqual(simpler.Column.Section.Bars)).Take(options.RunnersUp)];
        }

        return roomier?.Winner is { } other && By(other) < By(best[0]) ? roomier : new(candidates.Length, best, [.. front.Select(member => member.Column)]);
    }

    private double By(SizedColumn column) =>
        options.Objective switch { Objective.Steel => column.Quantities.SteelMass, Objective.Carbon => column.Carbon, _ => column.Cost };

    /// <summary>The winner and the rest of its family after it; none where nothing passes. A family that cannot win is never listed.</summary>
    private Candidate[] WinningFamily(Practice practice, CancellationToken cancellation)
    {
        var objective = options.Objective;
        var steel = start.Column.Section.Reinforcement.Steel;
        var families = Candidates.Families(start, options, practice).Select(family => (Family: family, Steel: family.LeastSteel(loads.All, steel)))
            .Select(each => (each.Family, each.Steel, Least: each.Family.Least(objective, each.Steel)))
            .OrderBy(each => each.Least).ToList();

        // Families are opened as the search reaches their least price, so candidates are still tried best first.
        var open = new SortedSet<FamilyCursor>();
        for (var opened = 0; opened < families.Count || open.Count > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            var cursor = open.Min;
            if (cursor is null || (opened < families.Count && families[opened].Least <= cursor.Current.By(objective)))
            {
                var (family, leastSteel, _) = families[opened];
                cursor = new(Candidates.Ranked(family.Members().Where(member => member.Bars.Area >= leastSteel), objective), opened++, objective);
            }
            else if (open.Remove(cursor) && Passing(cursor.Current) is not null)
            {
                return cursor.Rest;
            }

            if (cursor.MoveNext())
            {
                open.Add(cursor);
            }
        }

        return [];
    }

    /// <summary>A square with four like faces cannot be set the wrong way round. After that, the fewest bars win.</summary>
    private SizedColumn? Simplest(Candidate[] candidates, Candidate lightest)
    {
        var isSquare = Math.Abs(lightest.Outline.Width - lightest.Outline.Depth) < 0.5;
        var near = candidates.Where(other => other.Outline == lightest.Outline && other.Steel >= lightest.Steel && other.Steel <= SimplerWithin * lightest.Steel)
            .OrderBy(other => isSquare && other.Bars.Layout?.AlongWidth != other.Bars.Layout?.AlongDepth)
            .ThenBy(other => other.Bars.Count);
        foreach (var candidate in near.TakeWhile(other => other != lightest))
        {
            if (Passing(candidate) is { } checker)
            {
                return Describe(candidate, checker);
            }
        }

        return null;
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
        var result = miss.Result;
        var under = result.Load.Name.Length > 0 ? result.Load.Name : result.Load.ToString();
        var broken = miss.Detailing?.Passes == false
            ? $"Every candidate breaks a detailing rule; the nearest has {string.Join("; ", miss.Detailing.Rules.Where(rule => !rule.Passes))}. "
            : "";
        var limits = FormattableString.Invariant($"within {100 * options.Detailing.GreatestSteelRatio:0.##} % of steel and the bar spacings");
        var strength = result.Utilization is not { } utilization ? result.Notes[0].Text
            : utilization > options.TargetUtilization ? FormattableString.Invariant(
                $"Strength stops it: {limits}, the lowest utilization is {utilization:0.000}, under {under}, and the target is {options.TargetUtilization:0.###}.")
            : result.Status == Status.Fails ? $"Under {under}: {string.Join(" ", result.Notes.Where(note => note.IsWarning))}"
            : broken.Length > 0 ? ""
            : "No usual ties carry the shear and meet the detailing rules; the section must be larger.";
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
