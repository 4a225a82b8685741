namespace RcDynamo.Sizing;

/// <summary>An outline, a concrete and bars, priced before anything is built.</summary>
internal readonly record struct Candidate(Section Outline, BarChoice Bars, double Cost, double Steel, double Carbon)
{
    public double By(Objective objective) => objective switch { Objective.Steel => Steel, Objective.Carbon => Carbon, _ => Cost };

    public bool IsNoWorseThan(in Candidate other) => Cost <= other.Cost && Steel <= other.Steel && Carbon <= other.Carbon;
}

/// <summary>Everything that a search may choose from, best first.</summary>
internal static class Candidates
{
    private const int Most = 5_000_000;

    /// <exception cref="NotApplicableException">A class does not belong to the method's code.</exception>
    public static Candidate[] Of(ColumnChecker start, SizingOptions options, Practice practice = Practice.None)
    {
        var all = new List<Candidate>();
        foreach (var family in Families(start, options, practice))
        {
            all.AddRange(family.Members());
            if (all.Count > Most)
            {
                throw TooMany();
            }
        }

        return Ranked(all, options.Objective);
    }

    /// <summary>One family for each outline and concrete. Its bars are listed only when they are asked for.</summary>
    public static List<CandidateFamily> Families(ColumnChecker start, SizingOptions options, Practice practice)
    {
        var (column, section) = (start.Column, start.Column.Section);
        var concretes = (options.Concretes ?? [section.Concrete]).Select(concrete => concrete.InPlaceOf(section.Concrete))
            .Select(
                concrete => (Concrete: concrete, Values: start.Method.Values(section.WithConcrete(concrete), start.Options, longTerm: false)))
            .ToList();
        var layouts =
            new Layouts(section, start.Method.Code.Detailing, options with { Detailing = start.AsCast(options.Detailing) }, practice);
        var families = new List<CandidateFamily>();
        foreach (var outline in Outlines(section, options))
        {
            var choices = new Lazy<List<BarChoice>>(() => layouts.In(outline));
            families.AddRange(
                concretes.Select(each => new CandidateFamily(outline.WithConcrete(each.Concrete), each.Values, column.Length, options.Rates, choices)));
            if (families.Count > Most / 100)
            {
                throw TooMany();
            }
        }

        return families;
    }

    public static Candidate[] Ranked(IEnumerable<Candidate> candidates, Objective objective) =>
        [.. candidates.OrderBy(each => each.By(objective))
            .ThenBy(each => each.Cost).ThenBy(each => each.Steel).ThenBy(each => each.Carbon).ThenBy(each => each.Bars.Count)];

    /// <summary>The other two measures break ties, so that no candidate comes after one that it beats in all three.</summary>
    public static int Compare(in Candidate first, in Candidate second, Objective objective) =>
        first.By(objective) != second.By(objective) ? first.By(objective).CompareTo(second.By(objective))
        : first.Cost != second.Cost ? first.Cost.CompareTo(second.Cost)
        : first.Steel != second.Steel ? first.Steel.CompareTo(second.Steel)
        : first.Carbon != second.Carbon ? first.Carbon.CompareTo(second.Carbon)
        : first.Bars.Count.CompareTo(second.Bars.Count);

    private static ArgumentException TooMany() => Require.Refusal(
        $"There are more than the {Most} candidates allowed; use a larger size step, fewer classes or diameters, or a least bar spacing.");

    private static IEnumerable<Section> Outlines(Section section, SizingOptions options)
    {
        if (section.Gross.IsRound && options is { Widths: not null, Depths: null })
        {
            throw Require.Refusal($"A {section.Shape.ToString().ToLowerInvariant()} has no width to vary; give its diameters as depths.");
        }

        double?[] Sizes(IReadOnlyList<double>? sizes) => sizes is null ? [null] : [.. sizes.Cast<double?>()];
        Section? Possible(double? width, double? depth)
        {
            try
            {
                return section.Resized(width, depth);
            }
            catch (ArgumentException) when (section.Shape != Shape.Polygon)
            {
                // Too small for the shape's walls or web, as a rectangle can be too small for any bars.
                return null;
            }
        }

        return Sizes(section.Gross.IsRound ? null : options.Widths).SelectMany(_ => Sizes(options.Depths), Possible).OfType<Section>();
    }
}
