namespace RcDynamo.Sizing;

/// <summary>One way to reinforce an outline: a standard layout, or bars already placed.</summary>
internal sealed record BarChoice(int Count, double Diameter, BarLayout? Layout, Bar[]? Placed = null)
{
    public double Area => Count * BarSize.Area(Diameter);
}

/// <summary>How much of a builder's practice a search keeps to, beyond the detailing rules.</summary>
internal enum Practice
{
    None,

    /// <summary>The gaps hold at laps too, where each bar has another beside it, and every bend of a tie has a bar if one fits.</summary>
    Laps,

    /// <summary>Also bars 100 mm apart, and of Ø16 or more unless the column is under 250 mm.</summary>
    Full,
}

/// <summary>
/// Lists the layouts worth trying in an outline. It leaves out only those that break the user's limits, a detailing rule or the practice.
/// </summary>
internal sealed class Layouts(Section original, DetailingRules rules, SizingOptions options, Practice practice)
{
    private const double RoomForTie = 10;
    private const double UsualSpacing = 100;

    // #5 passes for Ø16.
    private const double UsualDiameter = 15.8;

    private static readonly double[] SpacingShares = [1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2];

    public List<BarChoice> In(Section outline)
    {
        List<BarChoice> Listed(Func<Section, double, double, IEnumerable<BarChoice>> choices) =>
        [
            .. Diameters(outline).SelectMany(diameter => choices(outline, diameter, AxisDistance(diameter)))
                .Where(choice => choice.Area <= options.Detailing.GreatestSteelRatio * outline.Area * (1 + 1e-9)),
        ];

        if (practice == Practice.None || outline.Gross.Limbs.Length <= 1)
        {
            return Listed(Standard);
        }

        // Ties with bare bends are the last resort, for limbs too thin for two rows of bars.
        var tied = Listed(InLimbs);
        return tied.Count > 0 || practice == Practice.Full ? tied : Listed(Standard);
    }

    private static bool AreApart(Bar[] bars, double closest) =>
        bars.Select((bar, i) => bars.Take(i).All(other => other.Centre.DistanceTo(bar.Centre) >= closest - 1e-6)).All(isApart => isApart);

    private IEnumerable<double> Diameters(Section outline)
    {
        var given = original.Reinforcement;
        var usual = given.HasInchBars ? BarSize.InchSizes(5, 11) : rules.Diameters(given.Steel);
        var isStout = practice == Practice.Full && Math.Min(outline.Width, outline.Depth) >= 250;
        return options.Diameters ?? usual.Where(diameter => !isStout || diameter >= UsualDiameter);
    }

    private double AxisDistance(double diameter)
    {
        var own = original.Reinforcement.Layout?.AxisDistance
            ?? (practice == Practice.None ? null : Math.Round(Faces.AxisDistance(original), 1));
        var wanted = options.AxisDistance ?? own;
        var size = BarSize.Nominal(diameter);
        var cover = rules.LeastCover(size, Math.Max(options.RoomForTie, BarSize.Nominal(rules.LeastTieFor(diameter))), options.Detailing);
        var least = Math.Max(cover, wanted is null ? options.Detailing.LeastCover + RoomForTie : 0) + (size / 2);
        return wanted >= least - 1e-9 ? wanted.Value : 5 * Math.Ceiling(least / 5);
    }

    /// <summary>The least distance between centres. A spacing that the user gives stands in for the usual one.</summary>
    private double Closest(double diameter)
    {
        var size = BarSize.Nominal(diameter);
        var spacing = options.LeastSpacing == 0 && practice == Practice.Full ? UsualSpacing : options.LeastSpacing;
        return Math.Max(spacing, (practice == Practice.None ? size : 2 * size) + rules.LeastGap(size, options.Detailing));
    }

    private IEnumerable<BarChoice> InLimbs(Section outline, double diameter, double a)
    {
        var closest = Closest(diameter);
        return Spacings(closest).Select(spacing => LimbBars.Place(outline.Gross, diameter, a, spacing)).OfType<Bar[]>()
            .Where(bars => AreApart(bars, closest))
            .GroupBy(bars => bars.Length, (count, equal) => new BarChoice(count, diameter, null, equal.First()));
    }

    private IEnumerable<BarChoice> Standard(Section outline, double diameter, double a)
    {
        var closest = Closest(diameter);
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

        var spaced = Spacings(closest)
            .Select(spacing => new BarLayout(diameter, a, Spacing: spacing))
            .Select(layout => (Layout: layout, Bars: layout.Place(outline.Gross)))
            .GroupBy(
                placed => placed.Bars.Length, (count, equal) => new BarChoice(count, diameter, equal.First().Layout, equal.First().Bars));

        // The user's own points may suit an odd shape better than any standard layout.
        var own = original.Reinforcement;
        var all = outline.Gross == original.Gross && own.Layout is null
            ? spaced.Append(new(own.Bars.Length, diameter, null, Array.ConvertAll(own.Bars, bar => bar with { Diameter = diameter })))
            : spaced;
        return all.Where(choice => practice == Practice.None || AreApart(choice.Placed ?? [], closest));
    }

    private IEnumerable<double> Spacings(double closest) =>
        SpacingShares.Select(share => Math.Round(share * options.GreatestSpacing)).Where(spacing => spacing >= Math.Max(closest, 25));
}
