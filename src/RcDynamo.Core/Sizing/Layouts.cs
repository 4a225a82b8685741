namespace RcDynamo.Sizing;

/// <summary>One way to reinforce an outline: a standard layout, or bars already placed.</summary>
internal sealed record BarChoice(int Count, double Diameter, BarLayout? Layout, Bar[]? Placed = null)
{
    public double Area => Count * Math.PI / 4 * Diameter * Diameter;
}

/// <summary>
/// Lists the layouts worth trying in an outline. It leaves out only those that break the user's limits or a detailing rule.
/// </summary>
internal sealed class Layouts(Section original, DetailingRules rules, SizingOptions options)
{
    private const double RoomForTie = 10;

    private static readonly double[] SpacingShares = [1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2];

    public List<BarChoice> In(Section outline) =>
    [
        .. (options.Diameters ?? (original.Reinforcement.HasInchBars ? BarSize.InchSizes(5, 11) : rules.Diameters(original.Reinforcement.Steel)))
            .SelectMany(diameter => Choices(outline, diameter, AxisDistance(diameter)))
            .Where(choice => choice.Area <= options.Detailing.GreatestSteelRatio * outline.Area * (1 + 1e-9)),
    ];

    private double AxisDistance(double diameter)
    {
        var wanted = options.AxisDistance ?? original.Reinforcement.Layout?.AxisDistance;
        var size = BarSize.Nominal(diameter);
        var cover = rules.LeastCover(size, BarSize.Nominal(rules.LeastTieFor(diameter)), options.Detailing);
        var least = Math.Max(cover, wanted is null ? options.Detailing.LeastCover + RoomForTie : 0) + (size / 2);
        return wanted >= least ? wanted.Value : 5 * Math.Ceiling(least / 5);
    }

    private IEnumerable<BarChoice> Choices(Section outline, double diameter, double a)
    {
        var closest = Math.Max(options.LeastSpacing, diameter + rules.LeastGap(diameter, options.Detailing));
        IEnumerable<int> Counts(double span) => Enumerable.Range(1, (int)Math.Max(0, Math.Min(999, (span / closest) + 1e-9)))
            .Where(gaps => span / gaps <= options.GreatestSpacing + 1e-9).Select(gaps => gaps + 1);

        if (outline.HasFourFaces)
        {
            int[] down = [.. Counts(outline.Depth - (2 * a))];
            return Counts(outline.Width - (2 * a))
                .SelectMany(nx => down.Select(ny => new BarChoice((2 * (nx + ny)) - 4, diameter, new(diameter, a, nx, ny))));
        }

        if (outline.Gross.IsRound)
        {
            double Chord(int count) => (outline.Depth - (2 * a)) * Math.Sin(Math.PI / count);
            return Enumerable.Range(3, 498).Select(pairs => 2 * pairs).TakeWhile(count => Chord(count) >= closest)
                .Where(count => Chord(count) <= options.GreatestSpacing)
                .Select(count => new BarChoice(count, diameter, new(diameter, a, Count: count)));
        }

        var spaced = SpacingShares.Select(share => Math.Round(share * options.GreatestSpacing))
            .Where(spacing => spacing >= Math.Max(closest, 25))
            .Select(spacing => new BarLayout(diameter, a, Spacing: spacing))
            .Select(layout => (Layout: layout, Bars: layout.Place(outline.Gross)))
            .GroupBy(
                placed => placed.Bars.Length, (count, equal) => new BarChoice(count, diameter, equal.First().Layout, equal.First().Bars));

        // The user's own points may suit an odd shape better than any standard layout.
        var own = original.Reinforcement;
        return outline.Gross == original.Gross && own.Layout is null
            ? spaced.Append(new(own.Bars.Length, diameter, null, Array.ConvertAll(own.Bars, bar => bar with { Diameter = diameter })))
            : spaced;
    }
}
