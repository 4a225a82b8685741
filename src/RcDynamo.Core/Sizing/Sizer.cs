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
    private readonly SizingOptions options;
    private readonly Trials trials;

    private Sizer(ColumnChecker start, IEnumerable<Load> loads, SizingOptions options)
    {
        (this.start, this.options) = (start, options);
        trials = new(start, loads, options);
    }

    /// <summary>Searches bars and, where the options give choices, sizes and concretes.</summary>
    /// <param name="checker">The method and options, and the column whose shape, steel, length and restraints are kept.</param>
    /// <param name="loads">All loads of the column.</param>
    /// <param name="options">What to choose from; by default the lightest buildable bars.</param>
    /// <param name="cancellation">Stops a long search.</param>
    public static SizingResult Search(
        ColumnChecker checker, IEnumerable<Load> loads, SizingOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= SizingOptions.Default;
        var sizer = new Sizer(Require.Present(checker, "The column"), loads, options);
        try
        {
            if (sizer.Search(options.Buildable ? Practice.Full : Practice.None, cancellation) is { } found)
            {
                return found;
            }

            if (options.Buildable && sizer.Search(Practice.Laps, cancellation) is { } crowded)
            {
                crowded.IsCrowded = true;
                return crowded;
            }

            var widest = Candidates.Of(checker, options, options.Buildable ? Practice.Laps : Practice.None);
            return new NearestMiss(sizer.trials, options).Among(widest, cancellation);
        }
        catch (NotApplicableException exception)
        {
            return new(0, [], [], exception.Message);
        }
    }

    /// <summary>Null where nothing passes.</summary>
    private SizingResult? Search(Practice practice, CancellationToken cancellation)
    {
        var found = options.WinnerOnly ? Winner(practice, cancellation) : WinnerAndRest(practice, cancellation);

        // The bars move inwards for thicker ties, rather than grow until they happen to leave room for them.
        var tie = found?.WantedTie ?? trials.WantedTie;
        var roomier = tie > options.RoomForTie && !double.IsInfinity(tie)
            ? new Sizer(start, trials.Loads.All, options with { RoomForTie = tie }).Search(practice, cancellation)
            : null;
        if (found is null)
        {
            return roomier;
        }

        var best = found.Best;
        if (practice != Practice.None && Simplest(found.Candidates, found.First) is { } simpler)
        {
            var others = best.Where(other => !other.Column.Section.Bars.SequenceEqual(simpler.Column.Section.Bars));
            best = [simpler, .. others.Take(options.RunnersUp)];
        }

        return roomier?.Winner is { } rival && By(rival) < By(best[0]) ? roomier : new(found.Candidates.Length, best, found.Front);
    }

    private Found? Winner(Practice practice, CancellationToken cancellation)
    {
        var families = Candidates.Families(start, options, practice);
        foreach (var cursor in FamilyCursor.BestFirst(
            families, trials.Loads.All, start.Column.Section.Reinforcement.Steel, options.Objective))
        {
            cancellation.ThrowIfCancellationRequested();
            if (trials.Passing(cursor.Current) is { } checker)
            {
                var winner = trials.Describe(cursor.Current, checker);
                return new(cursor.Rest, cursor.Current, trials.WantedTie, [winner], [winner]);
            }
        }

        return null;
    }

    private Found? WinnerAndRest(Practice practice, CancellationToken cancellation)
    {
        var candidates = Candidates.Of(start, options, practice);
        var front = new List<Candidate>();
        Found? found = null;
        foreach (var candidate in candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            var isWanted = found is null || found.Best.Count <= options.RunnersUp;
            var isBeaten = false;
            for (var i = front.Count - 1; i >= 0 && !isBeaten; i--)
            {
                isBeaten = front[i].IsNoWorseThan(candidate);
            }

            if ((isWanted || !isBeaten) && trials.Passing(candidate) is { } checker)
            {
                var column = trials.Describe(candidate, checker);
                found ??= new(candidates, candidate, trials.WantedTie, [], []);
                if (isWanted)
                {
                    found.Best.Add(column);
                }

                if (!isBeaten)
                {
                    front.Add(candidate);
                    found.Front.Add(column);
                }
            }
        }

        return found;
    }

    private double By(SizedColumn column) =>
        options.Objective switch { Objective.Steel => column.Quantities.SteelMass, Objective.Carbon => column.Carbon, _ => column.Cost };

    /// <summary>A square with four like faces cannot be set the wrong way round. After that, the fewest bars win.</summary>
    private SizedColumn? Simplest(Candidate[] candidates, Candidate lightest)
    {
        var isSquare = Math.Abs(lightest.Outline.Width - lightest.Outline.Depth) < 0.5;
        var near = candidates
            .Where(
                other => other.Outline == lightest.Outline && other.Steel >= lightest.Steel && other.Steel <= SimplerWithin * lightest.Steel)
            .OrderBy(other => isSquare && other.Bars.Layout?.AlongWidth != other.Bars.Layout?.AlongDepth)
            .ThenBy(other => other.Bars.Count);
        foreach (var candidate in near.TakeWhile(other => other != lightest))
        {
            if (trials.Passing(candidate) is { } checker)
            {
                return trials.Describe(candidate, checker);
            }
        }

        return null;
    }

    /// <summary>The first candidate that passed, the tie that an earlier one lacked the cover for, and the columns found.</summary>
    private sealed record Found(Candidate[] Candidates, Candidate First, double WantedTie, List<SizedColumn> Best, List<SizedColumn> Front);
}
