using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>A cage's section, with dimensions below and on the left, and marks on the right.</summary>
internal sealed class CageSection(DrawnCage cage, double scale, Language say)
{
    private const double Largest = 110;
    private const double MarkStep = 9;
    private const double Left = 36;

    private readonly Section section = cage.Section;
    private readonly Func<Point, Point> view = cage.View(scale);

    private Box Bounds => Box.Around(section.Outline.Select(view));

    public static double LeastScale(DrawnCage cage) => Math.Max(cage.Section.Width, cage.Section.Depth) / Largest;

    public Block Block(double width)
    {
        var body = Math.Max(Bounds.Height, MarkStep * cage.Heights[0].Pieces.Count);
        var centroid = new Point(Left - Bounds.Left, -14 - (body / 2) - Bounds.Centre.Y);
        return new(body + 40, pen =>
        {
            Draw(pen.From(centroid.X, centroid.Y));
            DrawAxes(pen.From(Math.Min(width - 4, Left + Bounds.Width + 100), -body - 28));
        });
    }

    private void Draw(Pen pen)
    {
        Outlines.DrawConcrete(pen, section, view, Layer.Concrete);
        Outlines.DrawBars(pen, section, view, scale);
        cage.Cage.TieSet.ToList().ForEach(tie => TieLines.Draw(pen, tie, section, view));
        DrawDimensions(pen, point => point.X, isUpright: false, Bounds.Bottom);
        DrawDimensions(pen, point => point.Y, isUpright: true, Bounds.Left);
        DrawMarks(pen);
    }

    /// <summary>From the section outwards: the bars' centres, the outline's corners where it has steps, and the whole.</summary>
    private void DrawDimensions(Pen pen, Func<Point, double> along, bool isUpright, double face)
    {
        double True(Point point) => Math.Round(along(view(point)) * scale, 3);
        var corners = section.Gross.Rings.SelectMany(ring => ring).Select(True).ToList();
        double[] whole = [corners.Min(), corners.Max()];
        var bars = section.Bars.Select(bar => True(bar.Centre));
        if (section.Gross.IsRound)
        {
            var radius = section.Bars.Max(bar => bar.Centre.DistanceTo(default));
            bars = [-radius, radius];
            corners = [.. section.Gross.Rings.Select(ring => ring[0].DistanceTo(default)).SelectMany(each => new[] { -each, each })];
        }

        DimensionChain Chain(int index) => new(isUpright, face - 9 - (7 * index), face - 1.5);
        var steps = DimensionChain.Thinned(corners, scale);
        DrawBarChain(
            pen, Chain(0), [.. bars.GroupBy(place => Math.Round(place), (_, same) => same.First()).OrderBy(place => place)], whole);
        Chain(1).Draw(pen, steps, place => place / scale, say);
        if (steps.Count > 2)
        {
            Chain(2).Draw(pen, whole, place => place / scale, say);
        }
    }

    /// <summary>Bars that are evenly spaced, but too close for a figure each, share one.</summary>
    private void DrawBarChain(Pen pen, DimensionChain chain, List<double> bars, double[] faces)
    {
        var shown = DimensionChain.Thinned(bars, scale);
        var first = bars[0];
        var last = bars[bars.Count - 1];
        var spacing = (last - first) / Math.Max(1, bars.Count - 1);
        var isEven = bars.Select((place, i) => Math.Abs(place - first - (i * spacing))).All(error => error < 0.5);
        var run = $"{say.Short(bars.Count - 1)}×{say.Short(spacing)}";
        if (isEven && shown.Count < bars.Count && DimensionChain.Fits(run, (last - first) / scale))
        {
            string[] texts = [say.Short(first - faces[0], 0), run, say.Short(faces[1] - last, 0)];
            chain.Draw(pen, [faces[0] / scale, first / scale, last / scale, faces[1] / scale], texts);
        }
        else
        {
            chain.Draw(pen, [faces[0], .. shown, faces[1]], place => place / scale, say);
        }
    }

    private void DrawMarks(Pen pen)
    {
        var marks = cage.Heights[0].Pieces.Select(piece => (Piece: piece, Target: TargetOf(piece.Mark)))
            .OrderByDescending(each => each.Target.Y).ToList();
        var top = Math.Max(Bounds.Top - 2, Bounds.Centre.Y + (MarkStep * (marks.Count - 1) / 2));
        var step = Math.Max(MarkStep, Bounds.Height / (marks.Count + 1));
        for (var i = 0; i < marks.Count; i++)
        {
            var (mark, count) = marks[i].Piece;
            var words = mark.Tie is null ? say.Counted(count, mark.Diameter) : say.TiesOf(cage.Cage);
            pen.Mark(mark.Number, new(Bounds.Right + 16, top + 3 - (i * step)), words, marks[i].Target);
        }
    }

    /// <summary>A point of such a bar near the right face, and for a tie one that lies between the bars.</summary>
    private Point TargetOf(BarMark mark)
    {
        if (mark.Tie is not { } tie)
        {
            return section.Bars.Where(bar => bar.Diameter == mark.Diameter).Select(bar => view(bar.Centre))
                .OrderByDescending(centre => centre.X + (0.5 * centre.Y)).First();
        }

        var shares = tie.Kind == TieKind.Cross ? new[] { 0.3, 0.4 } : [0.2, 0.3, 0.4, 0.6, 0.7, 0.8];
        var points =
            tie.Points.Zip(tie.Points.Skip(1), (from, to) => shares.Select(share => from.Towards(to, share))).SelectMany(each => each);
        double Clearance(Point point) => Math.Min(3, section.Bars.Min(bar => bar.Centre.DistanceTo(point)) / scale);
        return view(points.OrderByDescending(point => view(point).X + (2 * Clearance(point)) - (0.01 * view(point).Y)).First());
    }

    private void DrawAxes(Pen pen)
    {
        var sign = cage.IsMirrored ? -1 : 1;
        pen.Arrow(Layer.Dimensions, default, new(sign * 10, 0));
        pen.Arrow(Layer.Dimensions, default, new(0, 10));
        pen.Text(Layer.Dimensions, "x", sign * 12.5, -1, Lettering.Small, Align.Centre);
        pen.Text(Layer.Dimensions, "y", 0, 12, Lettering.Small, Align.Centre);
    }
}
