namespace RcDynamo.Sections;

/// <summary>How far apart the bars along a section's outer face are.</summary>
internal static class BarSpacing
{
    /// <summary>
    /// The greatest distance between neighbouring bars. Walking round the face, two bars are neighbours where the nearest
    /// bar changes from one to the other. A lone bar leaves the section's whole size unreinforced.
    /// </summary>
    public static double Greatest(Section section)
    {
        var ring = section.Gross.Rings[0];
        var bars = section.Reinforcement.Bars;
        var nearest = bars.OrderBy(bar => bar.Centre.DistanceTo(ring[0])).First().Centre;
        var greatest = 0.0;
        for (var i = 0; i < ring.Length; i++)
        {
            while (Next(bars, nearest, ring[i], ring.After(i).Minus(ring[i])) is { } next)
            {
                greatest = Math.Max(greatest, nearest.DistanceTo(next));
                nearest = next;
            }
        }

        return greatest > 0 ? greatest : Math.Max(section.Width, section.Depth);
    }

    /// <summary>The bar whose bisector with the nearest one the edge crosses first.</summary>
    private static Point? Next(Bar[] bars, Point nearest, Point start, Point edge)
    {
        var (first, next) = (1.0, default(Point?));
        foreach (var bar in bars)
        {
            var step = bar.Centre.Minus(nearest);
            var share = step.Dot(nearest.Towards(bar.Centre, 0.5).Minus(start)) / step.Dot(edge);
            if (step.Dot(edge) > 1e-6 && share < first)
            {
                (first, next) = (share, bar.Centre);
            }
        }

        return next;
    }
}
