namespace RcDynamo.Sizing;

/// <summary>An outline, a concrete and bars, priced before anything is built.</summary>
internal readonly record struct Candidate(Section Outline, BarChoice Bars, double Cost, double Steel, double Carbon)
{
    public bool IsNoWorseThan(in Candidate other) => Cost <= other.Cost && Steel <= other.Steel && Carbon <= other.Carbon;
}

/// <summary>Everything that a search may choose from, best first.</summary>
internal static class Candidates
{
    private const int Most = 5_000_000;

    /// <exception cref="NotApplicableException">A class does not belong to the method's code.</exception>
    public static Candidate[] Of(ColumnChecker start, SizingOptions options, Practice practice = Practice.None)
    {
        var (column, section, rates) = (start.Column, start.Column.Section, options.Rates);
        var concretes = (options.Concretes ?? [section.Concrete])
            .Select(concrete => concrete.InPlaceOf(section.Concrete))
            .Select(
                concrete => (
                    Concrete: concrete,
                    start.Method.Values(section.WithConcrete(concrete), start.Options, longTerm: false).Concrete.ClassStrength))
            .ToList();
        var layouts = new Layouts(section, start.Method.Code.Detailing, options with { Detailing = start.AsCast(options.Detailing) }, practice);
        var all = new List<Candidate>();
        foreach (var outline in Outlines(section, options))
        {
            var choices = layouts.In(outline);
            foreach (var (concrete, strength) in concretes)
            {
                var bare = outline.WithConcrete(concrete);
                var price = rates.OfConcrete(bare, column.Length, strength);
                foreach (var choice in choices)
                {
                    // Rounded, so that equal areas from different layouts tie and the one with fewer bars wins.
                    var mass = Math.Round(Quantities.Mass(choice.Area, column.Length), 9);
                    var (cost, carbon) = rates.WithSteel(price, mass);
                    all.Add(new(bare, choice, cost, mass, carbon));
                }
            }

            if (all.Count > Most)
            {
                throw Require.Refusal($"There are more than the {Most} candidates allowed; use a larger size step, fewer classes or diameters, or a least bar spacing.");
            }
        }

        // The other two measures break ties, so that no candidate comes after one that it beats in all three.
        Func<Candidate, double> objective = options.Objective switch
        {
            Objective.Steel => candidate => candidate.Steel,
            Objective.Carbon => candidate => candidate.Carbon,
            _ => candidate => candidate.Cost,
        };
        return [.. all.OrderBy(objective).ThenBy(c => c.Cost).ThenBy(c => c.Steel).ThenBy(c => c.Carbon).ThenBy(c => c.Bars.Count)];
    }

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
