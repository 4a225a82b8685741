using System.Text;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Figures;

/// <summary>The palette. Blue and orange stay apart for the colour-blind, and shapes or dashes tell them apart in grey print.</summary>
internal static class Ink
{
    public const string Black = "#1c2733";
    public const string Grey = "#5f6c7b";
    public const string Grid = "#e4e8ed";
    public const string Concrete = "#f0f1f3";
    public const string Blue = "#1f5fa8";
    public const string PaleBlue = "#c9ddf3";
    public const string Wash = "#e9f1fa";
    public const string Orange = "#c2500a";
    public const string PaleOrange = "#fbdfc9";
    public const string Tie = "#9aa5b1";
    public const string Red = "#d11f1f";
    public const string Amber = "#f5b82e";
    public const string White = "#fff";
    public const string None = "none";
}

internal sealed record Pen(string Colour, double Width = 1, string Dashes = "", string Fill = Ink.None)
{
    public static Pen Hair { get; } = new(Ink.Grey, 0.7);

    public static Pen Filled(string fill) => new(Ink.None, Fill: fill);

    /// <summary>What differs from the drawing's defaults: no fill, no stroke.</summary>
    public Markup Attributes => Markup.If(Fill != Ink.None, $" fill=\"{Fill}\"")
        + Markup.If(Colour != Ink.None, $" stroke=\"{Colour}\" stroke-width=\"{Width}\"")
        + Markup.If(Dashes.Length > 0, $" stroke-dasharray=\"{Dashes}\"");
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>
/// Collects SVG shapes, in pixels from the top left. It uses no ids or classes, so any number of drawings can share a page.
/// </summary>
internal sealed class Canvas
{
    private readonly StringBuilder body = new();

    public Markup Body => new(body.ToString());

    /// <summary>About how wide a label is. Fonts differ, so this errs on the wide side.</summary>
    public static double WidthOf(string text) => 6.1 * text.Length;

    /// <summary>As much of a text as fits a width.</summary>
    public static string Cut(string text, double width) =>
        WidthOf(text) <= width ? text : text.Substring(0, (int)(width / WidthOf("…")) - 1) + "…";

    public void Line(Pen pen, params IEnumerable<Point> points) => Path(pen, [points], "");

    public void Lines(Pen pen, IEnumerable<IEnumerable<Point>> lines) => Path(pen, lines, "");

    /// <summary>Closed rings; one inside another is a hole.</summary>
    public void Area(Pen pen, params IEnumerable<IEnumerable<Point>> rings) => Path(pen, rings, "Z");

    public void Circle(Pen pen, Point centre, double radius) =>
        Add($"<circle cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\"{pen.Attributes}/>");

    public void Arrow(string colour, double width, Point from, Point to)
    {
        var length = from.DistanceTo(to);
        var neck = to.Towards(from, Math.Min(1, 7 / length));
        var side = new Point(2.6 * (to.Y - from.Y) / length, 2.6 * (from.X - to.X) / length);
        Line(new(colour, width), from, neck);
        Area(Pen.Filled(colour), [[to, neck.Plus(side), neck.Minus(side)]]);
    }

    /// <summary>A label whose middle is at the height of the point.</summary>
    public void Label(Point at, string text, Anchor anchor = Anchor.Middle, string colour = Ink.Black, bool isBold = false)
    {
        var anchored = Markup.If(anchor != Anchor.Start, $" text-anchor=\"{(anchor == Anchor.End ? "end" : "middle")}\"");
        Add(
            $"<text x=\"{at.X}\" y=\"{at.Y + 4}\" fill=\"{colour}\"{anchored}{Markup.If(isBold, $" font-weight=\"700\"")}>{Typeset.Label(text)}</text>");
    }

    /// <summary>A centred label that is set as it was typed, with no subscripts.</summary>
    public void UsersLabel(Point at, string text, string colour) =>
        Add($"<text x=\"{at.X}\" y=\"{at.Y + 4}\" fill=\"{colour}\" text-anchor=\"middle\">{text}</text>");

    /// <summary>Makes what is drawn a link to an anchor of the page.</summary>
    public void Link(string anchor, string tooltip, Action draw)
    {
        Add($"<a href=\"#{anchor}\"><title>{tooltip}</title>");
        draw();
        Add($"</a>");
    }

    /// <summary>A centred label, turned clockwise by some degrees, that blanks the lines behind it.</summary>
    public void LabelOverLines(Point at, string text, double turn)
    {
        var half = (WidthOf(text) / 2) + 0.5;
        Add($"<g transform=\"translate({at.X} {at.Y}) rotate({turn})\"><path d=\"M{-half},-5H{half}V5H{-half}Z\" fill=\"#fff\"/>");
        Label(default, text);
        Add($"</g>");
    }

    private void Path(Pen pen, IEnumerable<IEnumerable<Point>> lines, string end)
    {
        var data = string.Concat(lines.Select(line => string.Join(" ", line.Select(point => Markup.Of($"{point.X},{point.Y}"))))
            .Where(line => line.Length > 0).Select(line => $"M{line}{end}"));
        if (data.Length > 0)
        {
            Add($"<path d=\"{data}\"{pen.Attributes}/>");
        }
    }

    private void Add(FormattableString element) => body.Append(Markup.Of(element).Source);
}

/// <summary>A finished drawing, on its own white ground so that it reads on a dark page too.</summary>
internal sealed record Figure(string Title, double Width, double Height, Markup Body)
{
    /// <summary>Whether the title is a user's text, which gets no subscripts.</summary>
    public bool IsUsersTitle { get; init; }

    /// <param name="caption">Lines under the title, which may hold a user's text. One too long for the drawing is cut short.</param>
    public Markup Svg(params string[] caption)
    {
        var heading = IsUsersTitle ? Markup.Of($"{Title}") : Typeset.Label(Title);
        var top = 28.0 + (15 * caption.Length);
        var lines = caption.Select((line, i) => Markup.Of(
            $"<text x=\"12\" y=\"{36 + (15 * i)}\" fill=\"{Ink.Grey}\">{Canvas.Cut(line, Width - 34)}</text>"));
        return Markup.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height + top}" viewBox="0 0 {Width} {Height + top}" role="img"
             font-family="Arial, Helvetica, 'Liberation Sans', sans-serif" font-size="11" fill="none" fill-rule="evenodd" stroke-linejoin="round">
            <title>{string.Join(" · ", caption.Prepend(Title))}</title>
            <rect x="0.5" y="0.5" width="{Width - 1}" height="{Height + top - 1}" rx="6" fill="#fff" stroke="#d5dbe2"/>
            <text x="12" y="20" font-size="12.5" font-weight="700" fill="{Ink.Black}">{heading}</text>{lines}
            <g transform="translate(0 {top})">{Body}</g>
            </svg>
            """);
    }
}
