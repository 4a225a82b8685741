namespace RcDynamo.Sections;

/// <summary>A section's bars about its centroid, and what follows from them.</summary>
internal sealed class Reinforcement
{
    public const int MostBars = 5000;

    // Bars may touch a face or each other, give or take rounded coordinates.
    private const double Slack = 0.01;

    private readonly bool symmetricX;
    private readonly bool symmetricY;

    public Reinforcement(Steel steel, Bar[] bars, BarLayout? layout = null)
    {
        Steel = steel;
        Bars = bars;
        Layout = layout;
        Inertia = Inertia.Of(bars);
        SmallestDiameter = double.PositiveInfinity;
        foreach (var bar in bars)
        {
            Area += bar.Area;
            SmallestDiameter = Math.Min(SmallestDiameter, bar.Diameter);
            LargestDiameter = Math.Max(LargestDiameter, bar.Diameter);
        }

        var isCounted = layout?.AlongWidth is not null;
        symmetricX = isCounted || Mirrors(Axis.X);
        symmetricY = isCounted || Mirrors(Axis.Y);
    }

    public Steel Steel { get; }

    public Bar[] Bars { get; }

    /// <summary>The one standard layout that gave all the bars, if there is one.</summary>
    public BarLayout? Layout { get; }

    public double Area { get; }

    public Inertia Inertia { get; }

    public double SmallestDiameter { get; }

    public double LargestDiameter { get; }

    public bool HasInchBars => BarSize.InchName(LargestDiameter) is not null;

    public static double RequireDiameter(double diameter) => Require.Millimetres(diameter, 3, 300, "The bar diameter");

    /// <summary>Why these bars cannot lie in that outline, or null if they can.</summary>
    public static FormattableString? Fault(Outline outline, Bar[] bars)
    {
        if (bars.Length > MostBars)
        {
            return $"The section has more than the {MostBars} bars allowed.";
        }

        for (var i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            if (!(outline.Clearance(bar.Centre) >= (bar.Diameter / 2) - Slack))
            {
                return $"Bar {i + 1}, {bar.MovedBy(outline.DrawnCentroid)}, lies outside the concrete; the whole bar must be inside the outline and clear of holes.";
            }

            for (var j = 0; j < i; j++)
            {
                var apart = bar.Centre.Minus(bars[j].Centre);
                if (apart.Dot(apart) < Numbers.Square(((bar.Diameter + bars[j].Diameter) / 2) - Slack))
                {
                    return $"Bars {j + 1} and {i + 1} overlap: {bars[j].MovedBy(outline.DrawnCentroid)} and {bar.MovedBy(outline.DrawnCentroid)}; use fewer or thinner bars, or move them apart.";
                }
            }
        }

        return null;
    }

    /// <summary>Whether reversing a plane's moment meets the same bars.</summary>
    public bool IsSymmetric(Axis axis) => axis == Axis.X ? symmetricX : symmetricY;

    /// <summary>From the centroid to the outermost bar on the side that a moment of this sign stretches.</summary>
    public double StretchedLever(Axis axis, int sign)
    {
        var most = double.NegativeInfinity;
        foreach (var bar in Bars)
        {
            most = Math.Max(most, -sign * bar.Centre.Lever(axis));
        }

        return most;
    }

    private bool Mirrors(Axis axis)
    {
        foreach (var bar in Bars)
        {
            if (!Has(bar.Centre.Mirrored(axis), bar.Diameter))
            {
                return false;
            }
        }

        return true;
    }

    private bool Has(Point place, double diameter)
    {
        foreach (var bar in Bars)
        {
            if (Math.Abs(bar.X - place.X) + Math.Abs(bar.Y - place.Y) + Math.Abs(bar.Diameter - diameter) < Outline.Coincidence)
            {
                return true;
            }
        }

        return false;
    }
}
