namespace RcDynamo.Sizing;

/// <summary>Tries candidates in place of one column, under all of its loads.</summary>
internal sealed class Trials(ColumnChecker start, IEnumerable<Load> loads, SizingOptions options)
{
    public LoadSet Loads { get; } = new(loads);

    /// <summary>The thinnest tie that some candidate needed and had no cover for.</summary>
    public double WantedTie { get; private set; } = double.PositiveInfinity;

    private double Target => options.TargetUtilization;

    /// <summary>The candidate ready to be checked; null where its bars do not fit.</summary>
    public ColumnChecker? Build(in Candidate candidate)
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
    public ColumnChecker? Passing(in Candidate candidate) =>
        Screened(candidate) is { } checker && Loads.Highest(checker, Target) <= Target ? WithTies(checker) : null;

    /// <summary>The quick part of <see cref="Passing"/>: the load that stopped the last trial, and the detailing rules.</summary>
    public bool MayPass(in Candidate candidate) => Screened(candidate) is not null;

    /// <summary>How many detailing rules it breaks.</summary>
    public int Faults(ColumnChecker checker) => Detail(checker)?.Rules.Count(rule => !rule.Passes) ?? 1;

    public SizedColumn Describe(in Candidate candidate, ColumnChecker checker) =>
        new(checker.Governing(Loads.All), Detail(checker), candidate.Cost, candidate.Carbon);

    private Detailing? Detail(ColumnChecker checker) => checker.CheckDetailing(Loads.GreatestCompression, options.Detailing);

    private ColumnChecker? Screened(in Candidate candidate) =>
        Build(candidate) is { } checker && Loads.FirstPasses(checker, Target) && Faults(checker) == 0 ? checker : null;

    /// <summary>Where the code has no rule for the shear, ties would only pretend that it was checked, so none are set.</summary>
    private ColumnChecker? WithTies(ColumnChecker bare)
    {
        var wantsTies = options.Buildable || start.Column.Ties is not null || Loads.All.Any(load => load.HasShear);
        if (!wantsTies || !bare.ChecksShear(Loads.All))
        {
            return bare;
        }

        var rules = start.Method.Code.Detailing;
        var section = bare.Column.Section;
        int Legs(Axis axis) => Math.Max(rules.LegsToHold(section, axis), Math.Min(start.Column.Legs(axis), Faces.MostLegs(section, axis)));
        var held = start.Method.For(bare.Column with { LegsX = Legs(Axis.Y), LegsY = Legs(Axis.X) }, start.Options);
        var thickest = rules.ThickestTie(section, options.Detailing);
        if (held.TiesFor(Loads.All, Target, thickest) is not { Ties: not null } needed)
        {
            WantedTie = Math.Min(WantedTie, held.TiesFor(Loads.All, Target)?.Ties?.Size ?? WantedTie);
            return null;
        }

        var tied = start.Method.For(needed.ApplyTo(held.Column), start.Options);
        return Faults(tied) == 0 ? tied : null;
    }
}
