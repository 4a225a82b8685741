using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Figures;

/// <summary>A section to scale, turned so that a given direction points up, with its dimensions and axes.</summary>
internal sealed class SectionView
{
    // Pixels beyond the outline: for two dimension lines on the negative sides, and for the axes' arrows on the positive ones.
    private const double Behind = 47, Ahead = 30;

    private readonly Canvas canvas;
    private readonly Language say;
    private readonly Section section;
    private readonly Point least;
    private readonly Point most;
    private readonly Point origin;
    private readonly List<Point> figures = [];

    public SectionView(Canvas canvas, Language say, Section section, Point up, Point centre, double width, double height)
    {
        (this.canvas, this.say, this.section, Up, Scale) = (canvas, say, section, up, 1);
        least = new(section.Outline.Min(point => point.X), section.Outline.Min(point => point.Y));
        most = new(section.Outline.Max(point => point.X), section.Outline.Max(point => point.Y));
        (Point Least, Point Most) Extent(double scale)
        {
            var (behind, ahead) = (Behind / scale, Ahead / scale);
            Point[] corners =
            [
                new(least.X - behind, least.Y), new(least.X - behind, most.Y), new(least.X, least.Y - behind),
                new(most.X, least.Y - behind),
                new(most.X + ahead, 0), new(0, most.Y + ahead), .. section.Outline,
            ];
            var turned = Array.ConvertAll(corners, point => Turned(point, scale));
            return (
                new(turned.Min(point => point.X), turned.Min(point => point.Y)),
                new(turned.Max(point => point.X), turned.Max(point => point.Y)));
        }

        Scale = Numbers.LastWhere(
            scale => Extent(scale) is var (from, to) && to.X - from.X <= width && to.Y - from.Y <= height, 1e-5, 10, 1e-4);
        var (first, last) = Extent(Scale);
        origin = centre.Minus(first.Towards(last, 0.5));
    }

    public Point Up { get; }

    /// <summary>Pixels to a millimetre.</summary>
    public double Scale { get; }

    public IEnumerable<IReadOnlyList<Point>> Rings => section.Holes.Prepend(section.Outline);

    public Point Place(Point point) => origin.Plus(Turned(point, Scale));

    /// <summary>The drawing's y of a level, in mm from the centroid along <see cref="Up"/>.</summary>
    public double Row(double level) => origin.Y - (level * Scale);

    /// <param name="zone">Rings to tint, in the section's coordinates.</param>
    public void DrawConcrete(IEnumerable<IEnumerable<Point>> zone)
    {
        canvas.Area(Pen.Filled(Ink.Concrete), Rings.Select(ring => ring.Select(Place)));
        canvas.Area(Pen.Filled(Ink.PaleBlue), zone.Select(ring => ring.Select(Place)));
        canvas.Area(new(Ink.Black, 1.5), Rings.Select(ring => ring.Select(Place)));
    }

    /// <summary>The ties of one level by their centre lines, without hooks.</summary>
    public void DrawTies(Cage? cage)
    {
        if (cage is not null)
        {
            canvas.Lines(new(Ink.Tie, Math.Max(1, Scale * cage.Ties.Size)), cage.TieSet.Select(tie => tie.Points.Select(Place)));
        }
    }

    /// <param name="barPen">The pen of the bar at each index.</param>
    public void DrawBarsAndSizes(Func<int, Pen> barPen)
    {
        DrawAxis("x", along => new(along, 0), least.X, most.X);
        DrawAxis("y", along => new(0, along), least.Y, most.Y);
        DrawDimensions(point => point.X, (along, off) => new(along, least.Y - (off / Scale)));
        DrawDimensions(point => point.Y, (along, off) => new(least.X - (off / Scale), along));
        var bars = section.Bars;
        for (var i = 0; i < bars.Count; i++)
        {
            canvas.Circle(barPen(i), Place(bars[i].Centre), Math.Max(1.8, Scale * BarSize.Nominal(bars[i].Diameter) / 2));
        }
    }

    private Point Turned(Point point, double scale) => new(scale * point.Cross(Up), -scale * point.Dot(Up));

    private void DrawAxis(string name, Func<double, Point> at, double from, double to)
    {
        canvas.Line(Pen.Hair with { Dashes = "9 3 1.5 3" }, Place(at(from - (4 / Scale))), Place(at(to)));
        canvas.Arrow(Ink.Grey, 0.7, Place(at(to)), Place(at(to + (18 / Scale))));
        canvas.LabelOverLines(Place(at(to + (25 / Scale))), name, 0);
    }

    /// <summary>The overall size, and inside it a chain: of the outline's steps and holes, or else of the outermost bars.</summary>
    private void DrawDimensions(Func<Point, double> along, Func<double, double, Point> at)
    {
        double[] Stops(IEnumerable<double> inner) =>
            [.. inner.Concat([along(least), along(most)]).GroupBy(
                value => Math.Round(value - along(least), 1)).Select(same => same.First()).OrderBy(value => value)];

        var bars = section.Bars.Select(bar => along(bar.Centre)).ToList();
        var chain = Stops(
            section.Gross.IsRound
                ? section.Holes.SelectMany(hole => new[] { hole.Min(along), hole.Max(along) })
                : Rings.SelectMany(ring => ring).Select(along));
        chain = chain.Length is > 2 and <= 6 ? chain : Stops(bars.Count > 0 ? [bars.Min(), bars.Max()] : []);

        // An extension line starts at the nearest corner that it measures.
        Point Foot(double stop) => section.Outline.Where(corner => Math.Abs(along(corner) - stop) < 0.05)
            .Select(corner => at(stop, 3 - (Scale * corner.DistanceTo(at(stop, 0))))).OrderBy(foot => foot.DistanceTo(at(stop, 3)))
            .DefaultIfEmpty(at(stop, 3)).First();
        if (chain.Length > 2)
        {
            DrawChain(chain, at, Foot, 17, "");
        }

        DrawChain([along(least), along(most)], at, Foot, chain.Length > 2 ? 36 : 20, section.Gross.IsRound ? "Ø" : "");
    }

    private void DrawChain(double[] stops, Func<double, double, Point> at, Func<double, Point> foot, double off, string prefix)
    {
        var first = Place(at(stops[0], off));
        var last = Place(at(stops[stops.Length - 1], off));
        var tick = 2.5 / Scale;
        canvas.Lines(Pen.Hair, [[first, last], .. stops.Select(stop => new[] { Place(foot(stop)), Place(at(stop, off + 3)) })]);
        canvas.Lines(new(Ink.Black), stops.Select(stop => new[] { Place(at(stop - tick, off + 2.5)), Place(at(stop + tick, off - 2.5)) }));

        // Text reads from the left or from below, and stands on its line.
        var turn = ((((Math.Atan2(last.Y - first.Y, last.X - first.X) * 180 / Math.PI) + 270.01) % 180) - 90.01) * Math.PI / 180;
        var lift = new Point(6.5 * Math.Sin(turn), -6.5 * Math.Cos(turn));
        for (var i = 1; i < stops.Length; i++)
        {
            var text = prefix + say.Length(stops[i] - stops[i - 1]);
            var needed = (Canvas.WidthOf(text) + 3) / Scale;
            var middle = (stops[i - 1] + stops[i]) / 2;

            // A short end piece has its figure outside the chain; a short inner one follows from the others.
            var place = stops[i] - stops[i - 1] >= needed ? middle
                : i == stops.Length - 1 ? stops[i] + (needed / 2) + tick
                : i == 1 ? stops[0] - (needed / 2) - tick
                : default(double?);
            if (place is { } found && Place(at(found, off)).Plus(lift) is var spot
                && (found == middle || figures.TrueForAll(other => other.DistanceTo(spot) > 17)))
            {
                figures.Add(spot);
                canvas.LabelOverLines(spot, text, Math.Round(turn * 180 / Math.PI, 1));
            }
        }
    }
}
