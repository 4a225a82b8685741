namespace RcDynamo.Solver;

/// <summary>The strains at which a section fails.</summary>
/// <param name="Concrete">At the extreme fibre, while the neutral axis lies in the section.</param>
/// <param name="Uniform">Under uniform compression.</param>
/// <param name="Steel">In the most stretched bar, as a positive number.</param>
/// <param name="Pivot">How a wholly compressed section passes between the first two: about a pivot, or else by the ratio of its
/// strains.</param>
internal readonly record struct StrainLimits(double Concrete, double Uniform, double Steel, bool Pivot = false)
{
    public static StrainLimits AtExtremeFibre(double concrete, double steel) => new(concrete, concrete, steel);

    public StrainLimits Times(double factor) => new(Concrete * factor, Uniform * factor, Steel * factor, Pivot);

    /// <summary>How far a plane has gone towards the limits. It doubles when the plane doubles, and is 1 at failure.</summary>
    public Approach Measure(Frame frame, Vec3 plane)
    {
        var (top, bottom) = frame.Extremes(plane);
        var (most, least) = (top.Dot(plane), bottom.Dot(plane));
        if (least > 0)
        {
            return new(CompressedGradient(top, bottom, most, least), top * (1 / most), plane, steelGoverns: false);
        }

        var span = most > 0 ? (top - bottom) * (1 / (most - least)) : bottom * (1 / least);

        // No bar is stretched more than the far face, so most planes need no look at the bars.
        if (-least * Concrete > most * Steel)
        {
            var bar = frame.FarBar(plane);
            if (-bar.Dot(plane) * Concrete > most * Steel)
            {
                return new(bar * (-1 / Steel), span, plane, steelGoverns: true);
            }
        }

        return new(top * (1 / Concrete), span, plane, steelGoverns: false);
    }

    private Vec3 CompressedGradient(Vec3 top, Vec3 bottom, double most, double least)
    {
        if (Pivot)
        {
            // The uniform limit holds at the depth (1 − Uniform/Concrete)·h.
            return (top * (1 / Concrete)) + (bottom * ((1 / Uniform) - (1 / Concrete)));
        }

        // The limit is Concrete − (Concrete − Uniform)·least/most.
        var ratio = least / most;
        var perLimit = 1 / (Concrete - ((Concrete - Uniform) * ratio));
        var byLeast = (Concrete - Uniform) * perLimit * perLimit;
        return (top * (perLimit - (byLeast * ratio))) + (bottom * byLeast);
    }
}

/// <summary>A plane's approach to the strain limits.</summary>
internal readonly struct Approach(Vec3 gradient, Vec3 spanGradient, Vec3 plane, bool steelGoverns)
{
    /// <summary>The governing strain over its limit.</summary>
    public readonly double Ratio = gradient.Dot(plane);

    /// <summary>The gradient of <see cref="Ratio"/>.</summary>
    public readonly Vec3 Gradient = gradient;

    /// <summary>The relative gradient of the range that the section's strains and zero span.</summary>
    public readonly Vec3 SpanGradient = spanGradient;

    public readonly bool SteelGoverns = steelGoverns;
}
