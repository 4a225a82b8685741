namespace RcDynamo.Members;

/// <summary>The stretch of a path between two of its points, measured along the first one's direction.</summary>
internal readonly struct PathSpan
{
    private readonly PathPoint from;
    private readonly PathPoint to;

    // What λ would gain over the span at the slope of each end, and what it does gain.
    private readonly double startGain;
    private readonly double endGain;
    private readonly double gain;

    public PathSpan(Stations stations, PathPoint from, PathPoint to)
    {
        this.from = from;
        this.to = to;
        double length = 0, squared = 0;
        for (var i = 1; i <= stations.Last; i++)
        {
            var chord = to.Planes[i] - from.Planes[i];
            length += stations.Weights[i] * chord.Dot(from.Direction[i]);
            squared += stations.Weights[i] * chord.Squared;
        }

        var halves = stations.IsHalf ? 2 : 1;
        Length = halves * length;
        Chord = Math.Sqrt(halves * squared);
        Alignment = stations.Dot(from.Direction, to.Direction);
        startGain = from.Slope * Length;
        endGain = to.Slope * Length / Alignment;
        gain = to.Factor - from.Factor;
    }

    public double Length { get; }

    /// <summary>The straight distance between the points.</summary>
    public double Chord { get; }

    /// <summary>The cosine of the angle between their directions.</summary>
    public double Alignment { get; }

    /// <summary>Whether the second point lies ahead on the same branch, as far as its place and direction show.</summary>
    public bool IsAhead => Length > 0 && Chord < 1.5 * Length && Alignment > 0.3;

    /// <summary>Whether λ gains so little that it may have passed a peak and a valley on the way.</summary>
    public bool MayHidePeak => gain < 0.7 * Math.Min(startGain, endGain);

    /// <summary>Whether λ rises to one peak and falls, with no bifurcation before it.</summary>
    public bool HoldsPeak => to.UnstableModes == 1 && endGain < 0 && gain < startGain && gain > endGain;

    /// <summary>No peak in the span is higher than where the two tangents meet.</summary>
    public double HighestPeak => from.Factor + (startGain * TangentsMeet);

    /// <summary>As a share of the span. A peak where a bar yields is a corner, and lies here.</summary>
    public double TangentsMeet => (gain - endGain) / (startGain - endGain);

    /// <summary>Where a smooth peak lies, as a share of the span.</summary>
    public double SmoothPeak => startGain / (Math.Sqrt((Square * Square) - (3 * Cube * startGain)) - Square);

    // λ = λ0 + startGain·t + Square·t² + Cube·t³ meets both points with their slopes.
    private double Square => (3 * gain) - (2 * startGain) - endGain;

    private double Cube => startGain + endGain - (2 * gain);

    /// <summary>Where the utilization reaches 1, as a share of the span. Over λ, it grows about evenly with the deflection.</summary>
    public double FullUtilization()
    {
        var atEnd = to.Utilization / to.Factor;
        var atStart = from.Factor > 0 ? from.Utilization / from.Factor : atEnd;
        double low = 0, high = 1, below = from.Utilization - 1, above = to.Utilization - 1;
        for (var step = 0; step < 6; step++)
        {
            var t = (low + high) / 2;
            var excess = ((from.Factor + (t * (startGain + (t * (Square + (t * Cube)))))) * Numbers.Mix(atStart, atEnd, t)) - 1;
            if (excess < 0)
            {
                (low, below) = (t, excess);
            }
            else
            {
                (high, above) = (t, excess);
            }
        }

        return Numbers.Mix(low, high, below / (below - above));
    }
}
