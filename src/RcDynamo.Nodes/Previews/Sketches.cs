using RcDynamo.Nodes.Geometry;
using RcDynamo.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Nodes.Previews;

/// <summary>What each preview looks like.</summary>
internal static class Sketches
{
    private const int BarSides = 16;

    private static readonly Outline UnknownSize = new(100, 0);

    public static Sketch OfSection(Section section, Placement place)
    {
        var sketch = new Sketch();
        static Point[] Round(Bar bar) => Array.ConvertAll(Outline.Circle(bar.Diameter / 2, BarSides), point => point.Plus(bar.Centre));
        Point[][] bars = [.. section.Bars.Select(Round)];
        sketch.Fill(Palette.Concrete, [.. section.Gross.Rings, .. bars], place.ToModel);
        foreach (var bar in bars)
        {
            sketch.Face(Palette.Ink, Array.ConvertAll(bar, place.ToModel));
        }

        foreach (var ring in section.Gross.Rings)
        {
            sketch.Loop(Palette.Ink, Array.ConvertAll(ring, place.ToModel));
        }

        return sketch;
    }

    /// <summary>A prism. One that does not pass also has a cage round its middle, so that colour is not the only sign.</summary>
    public static void AddColumn(Sketch sketch, Prism column, Colour colour, bool passes)
    {
        var rings = (column.Outline ?? UnknownSize).Rings;
        var rises = column.Axis.Dot(column.Foot.Normal) > 0;
        var (foot, rise) = rises
            ? (column.Foot, column.Axis)
            : (column.Foot with { Origin = column.Foot.Origin + column.Axis }, column.Axis * -1);
        sketch.Fill(colour, rings, foot.ToModel, facesBack: true);
        sketch.Fill(colour, rings, point => foot.ToModel(point) + rise);
        foreach (var ring in rings.Select(ring => Array.ConvertAll(ring, foot.ToModel)))
        {
            sketch.Loop(Palette.Ink, ring);
            sketch.Loop(Palette.Ink, Array.ConvertAll(ring, point => point + rise));
            for (var i = 0; i < ring.Length; i++)
            {
                var (a, b) = (ring[i], ring[(i + 1) % ring.Length]);
                sketch.Face(colour, a, b, b + rise, a + rise);
            }
        }

        foreach (var level in passes ? [] : new[] { 0.45, 0.5, 0.55 })
        {
            sketch.Loop(Palette.Ink, Array.ConvertAll(rings[0], point => foot.ToModel(new(2 * point.X, 2 * point.Y)) + (rise * level)));
        }
    }

    /// <summary>A wire cage, so that the loads inside it show: Mx along X, My along Y and N up.</summary>
    public static Sketch OfSurface(SectionAnalysis analysis, IEnumerable<(Forces Forces, Colour Colour)> loads, Vector origin, double size)
    {
        var sketch = new Sketch();
        var rings = analysis.Surface().Select(ring => ring.Select(point => point.Forces).ToList()).ToList();
        var least = rings[0][0].N;
        var most = rings[rings.Count - 1][0].N;
        var moment = rings.SelectMany(ring => ring).Max(forces => Math.Max(Math.Abs(forces.Mx), Math.Abs(forces.My)));
        Vector At(Forces forces) =>
            origin + (new Vector(0.35 * forces.Mx / moment, 0.35 * forces.My / moment, forces.N / (most - least)) * size);
        foreach (var ring in rings.Skip(1).Take(rings.Count - 2))
        {
            sketch.Line(Palette.Wire, [.. ring.Select(At)]);
        }

        for (var i = 0; i < rings[0].Count - 1; i += 3)
        {
            sketch.Line(Palette.Wire, [.. rings.Select(ring => At(ring[i]))]);
        }

        sketch.Line(Palette.Ink, At(new(1.1 * least, 0, 0)), At(new(1.1 * most, 0, 0)));
        sketch.Line(Palette.Ink, At(new(0, 1.2 * moment, 0)), origin, At(new(0, 0, 1.2 * moment)));
        foreach (var (forces, colour) in loads)
        {
            sketch.Marker(colour, At(forces), size / 50);
        }

        return sketch;
    }

    /// <summary>A curve and its two axes, stretched over a square in the XY plane.</summary>
    public static Sketch OfPlot(double[] x, double[] y, Colour[] colours, Vector origin, double size)
    {
        Func<double, double> Scale(double[] values)
        {
            var least = Math.Min(0, values.Min());
            var most = Math.Max(0, values.Max());
            return value => most > least ? size * (value - least) / (most - least) : 0;
        }

        var (sketch, across, up) = (new Sketch(), Scale(x), Scale(y));
        Vector At(int i) => origin + new Vector(across(x[i]), up(y[i]), 0);
        sketch.Line(Palette.Wire, origin + new Vector(0, up(0), 0), origin + new Vector(size, up(0), 0));
        sketch.Line(Palette.Wire, origin + new Vector(across(0), 0, 0), origin + new Vector(across(0), size, 0));
        sketch.Line(Palette.Ink, [.. x.Select((_, i) => At(i))]);
        for (var i = 0; i < colours.Length; i++)
        {
            sketch.Marker(colours[i], At(i), size / 100);
        }

        return sketch;
    }
}
