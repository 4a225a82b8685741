using System.Globalization;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>
/// Draws on one sheet, in mm of paper. The sheet is enlarged by its scale in the file, so whatever is drawn to that scale comes
/// out at its true size.
/// </summary>
/// <param name="writer">The file.</param>
/// <param name="origin">Where the paper's (0, 0) lies in the file.</param>
/// <param name="scale">20 for 1:20.</param>
internal sealed class Pen(DxfWriter writer, Point origin, double scale)
{
    public const double MarkRadius = 3.8;

    private const double Tick = 1;

    /// <summary>The same pen, with its (0, 0) at this point.</summary>
    public Pen From(double x, double y) => new(writer, InFile(new(x, y)), scale);

    public void Line(Layer layer, Point start, Point end) => writer.Line(layer, InFile(start), InFile(end));

    public void Line(Layer layer, double x1, double y1, double x2, double y2) => Line(layer, new Point(x1, y1), new Point(x2, y2));

    public void Path(Layer layer, IEnumerable<Point> points) => writer.Polyline(layer, points.Select(InFile), isClosed: false);

    public void Ring(Layer layer, IEnumerable<Point> points) => writer.Polyline(layer, points.Select(InFile), isClosed: true);

    public void Circle(Layer layer, Point centre, double radius) => writer.Circle(layer, InFile(centre), radius * scale);

    public void Text(Layer layer, string text, double x, double y, double height, Align align = Align.Left, bool isUpright = false)
    {
        if (text.Length > 0)
        {
            writer.Text(layer, text, InFile(new(x, y)), height * scale, align, isUpright);
        }
    }

    public void Arrow(Layer layer, Point start, Point tip)
    {
        var back = tip.Towards(start, 2.5 / tip.DistanceTo(start));
        var side = new Point((tip.Y - back.Y) / 4, (back.X - tip.X) / 4);
        Line(layer, start, back);
        writer.Triangle(layer, InFile(tip), InFile(back.Plus(side)), InFile(back.Minus(side)));
    }

    /// <summary>A bar's mark in its ring, with a line to the bar and some words on its right.</summary>
    public void Mark(int number, Point centre, string words, Point? target = null)
    {
        var text = number.ToString(CultureInfo.InvariantCulture);
        var height = Math.Min(Lettering.Small, 1.6 * MarkRadius / Lettering.Width(text, 1));
        Circle(Layer.Marks, centre, MarkRadius);
        Text(Layer.Marks, text, centre.X, centre.Y - (height / 2), height, Align.Centre);
        Text(Layer.Marks, words, centre.X + MarkRadius + 2, centre.Y - (Lettering.Small / 2), Lettering.Small);
        if (target is { } tip)
        {
            Path(Layer.Dimensions, [centre with { X = centre.X - MarkRadius }, centre with { X = centre.X - MarkRadius - 3 }, tip]);
            Circle(Layer.Dimensions, tip, 0.25);
        }
    }

    /// <summary>The slash that ends a dimension.</summary>
    public void Slash(Point at) => Line(Layer.Dimensions, at.X - Tick, at.Y - Tick, at.X + Tick, at.Y + Tick);

    private Point InFile(Point point) => new(origin.X + (point.X * scale), origin.Y + (point.Y * scale));
}
