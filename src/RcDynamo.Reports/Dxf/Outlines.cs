using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>Draws a section's concrete and bars, in a detail or in a plan.</summary>
internal static class Outlines
{
    public static void DrawConcrete(Pen pen, Section section, Func<Point, Point> onPaper, Layer layer)
    {
        var centre = onPaper(default);
        foreach (var ring in section.Gross.Rings)
        {
            if (section.Gross.IsRound)
            {
                pen.Circle(layer, centre, onPaper(ring[0]).DistanceTo(centre));
            }
            else
            {
                pen.Ring(layer, ring.Select(onPaper));
            }
        }
    }

    public static void DrawBars(Pen pen, Section section, Func<Point, Point> onPaper, double scale)
    {
        foreach (var bar in section.Bars)
        {
            pen.Circle(Layer.Bars, onPaper(bar.Centre), bar.Size / 2 / scale);
        }
    }
}
