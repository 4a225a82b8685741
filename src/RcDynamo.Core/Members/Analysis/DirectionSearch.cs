namespace RcDynamo.Members;

/// <summary>λ at an angle θ in degrees. Where λ is above the cap, the answer may be any value from the cap up to λ.</summary>
internal delegate double FactorAtAngle(double angle, double cap);

/// <summary>
/// Finds the direction of the imperfection with the least λ. There can be several valleys, so it tries every 45°, halves the
/// gaps that may hide a lower value, and finishes each low valley with parabolas.
/// </summary>
internal sealed class DirectionSearch(FactorAtAngle factorAt)
{
    public const int MostTries = 64;

    private const double FirstGap = 45;
    private const double FineGap = 12;
    private const double LeastGap = 0.7;

    // Shares of λ: what is worth another try in a valley, and how near the least a sample needs fine gaps beside it.
    private const double LeastGain = 5e-5;
    private const double NearLeast = 0.005;

    // In rising order of angle.
    private readonly Sample[] samples = new Sample[MostTries];
    private DirectionRange range;
    private int count;
    private double least;

    /// <summary>Calls the function until it has met its least value, or has shown that none is below the bound.</summary>
    public void Run(in DirectionRange angles, double bound)
    {
        range = angles;
        count = 0;
        least = bound;
        TryFirstAngles();
        while (count < MostTries && (InLowestValley() ?? InWideGap()) is { } next)
        {
            Try(next.Angle, next.Cap);
        }
    }

    /// <summary>How far λ may dip within a gap, as a share. A sharp valley is a V, so it is in proportion to the gap.</summary>
    private double Dip(double gap) => range.Dip * gap / FirstGap;

    /// <summary>From the likely angle outwards, so that each path starts from a neighbour and most can stop early.</summary>
    private void TryFirstAngles()
    {
        var gaps = (int)(range.Sweep / FirstGap);
        var first = 0;
        for (var i = 1; i <= gaps; i++)
        {
            var isNearer = DirectionRange.Between(First(i), range.Likely) < DirectionRange.Between(First(first), range.Likely);
            first = isNearer ? i : first;
        }

        var last = range.IsCircle ? gaps - 1 : gaps;
        for (var i = 0; i <= 2 * gaps; i++)
        {
            var index = i % 2 == 0 ? first - (i / 2) : first + ((i + 1) / 2);
            if (index >= 0 && index <= last)
            {
                Try(First(index), least * (1 + Dip(FirstGap)));
            }
        }
    }

    private double First(int index) => range.From + (index * FirstGap);

    private Trial? InLowestValley()
    {
        Trial? next = null;
        var lowest = double.PositiveInfinity;
        for (var i = 0; i < count; i++)
        {
            if (samples[i].Factor < lowest && InValley(i) is { } angle)
            {
                lowest = samples[i].Factor;
                next = new(angle, lowest * (1 + Dip(FirstGap)));
            }
        }

        return next;
    }

    /// <summary>The middle of a gap on a slope that may hide a valley of its own.</summary>
    private Trial? InWideGap()
    {
        for (var i = 0; i < (range.IsCircle ? count : count - 1); i++)
        {
            var (from, to) = (At(i), At(i + 1));
            var gap = to.Angle - from.Angle;
            var margin = gap > 0.9 * FirstGap ? range.Dip : NearLeast;
            if (gap > FineGap && Math.Min(from.Factor, to.Factor) < least * (1 + margin))
            {
                return new(from.Angle + (gap / 2), least * (1 + Dip(gap / 2)));
            }
        }

        return null;
    }

    /// <summary>Where to look next beside a sample, if it is the floor of a valley that may yet go below the least λ.</summary>
    private double? InValley(int index)
    {
        var before = At(index - 1);
        var here = At(index);
        var after = At(index + 1);
        var gap = Math.Max(here.Angle - before.Angle, after.Angle - here.Angle);
        if (here.Factor > before.Factor || here.Factor > after.Factor || here.Factor >= least * (1 + Dip(gap)))
        {
            return null;
        }

        var isBeforeWider = here.Angle - before.Angle > after.Angle - here.Angle + 1e-6;
        var isEven = Math.Abs(here.Angle - before.Angle - (after.Angle - here.Angle)) <= 1e-6;
        var towards = (isEven ? before.Factor < after.Factor : isBeforeWider) ? before : after;
        if (gap > FineGap)
        {
            return (here.Angle + towards.Angle) / 2;
        }

        // At an end of the range, the parabola goes through the next two samples.
        var middle = range.IsCircle ? index : Math.Max(1, Math.Min(index, count - 2));
        var (a, b, c) = (At(middle - 1), At(middle), At(middle + 1));
        var valley = new Parabola(a.Angle, a.Factor, b.Angle, b.Factor, c.Angle, c.Factor);
        var isNew = valley.Vertex > before.Angle + LeastGap && valley.Vertex < after.Angle - LeastGap
            && Math.Abs(valley.Vertex - here.Angle) > LeastGap;
        return isNew && valley.Least < least * (1 - LeastGain) ? valley.Vertex : null;
    }

    /// <summary>A circle's samples repeat. Past the end of any other range lies its last sample again.</summary>
    private Sample At(int index)
    {
        if (index >= 0 && index < count)
        {
            return samples[index];
        }

        if (!range.IsCircle)
        {
            return samples[index < 0 ? 0 : count - 1];
        }

        var sample = samples[index < 0 ? index + count : index - count];
        return sample with { Angle = sample.Angle + (index < 0 ? -360 : 360) };
    }

    private void Try(double angle, double cap)
    {
        angle = range.IsCircle ? range.From + DirectionRange.Normalized(angle - range.From) : angle;
        var factor = factorAt(angle, cap);
        least = Math.Min(least, factor);
        var i = count++;
        for (; i > 0 && samples[i - 1].Angle > angle; i--)
        {
            samples[i] = samples[i - 1];
        }

        samples[i] = new(angle, factor);
    }

    private readonly record struct Sample(double Angle, double Factor);

    private readonly record struct Trial(double Angle, double Cap);
}
