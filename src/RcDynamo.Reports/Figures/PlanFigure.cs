using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Figures;

/// <summary>A column on a plan, with the anchor that it leads to.</summary>
internal sealed record PlanColumn(ReportEntry Entry, PlanPlace Place, string Anchor);

/// <summary>One colour of the plans' key.</summary>
internal sealed record PlanBand(string Fill, string Meaning);

/// <summary>Draws storey plans, all to one scale and in one frame, so that a column keeps its place from storey to storey.</summary>
internal sealed class PlanFigure
{
    // Pixels: around the outermost columns, under the plan for its scale, and what a column needs for its two labels.
    private const double Margin = 36, Foot = 22, Room = 50;

    // Blues that darken with the load keep their order in grey print and for the colour-blind.
    private static readonly double[] Limits = [0.5, 0.75, 0.9, 1];
    private static readonly string[] Blues = ["#e3eefa", "#a3c6ec", "#4f8fd3", "#123f78"];

    private readonly Language say;
    private readonly Point least;
    private readonly Point size;
    private readonly double width;
    private readonly bool hasRoomForNames;

    // Pixels to a millimetre.
    private readonly double scale;

    public PlanFigure(IReadOnlyList<List<PlanPlace>> storeys, Language say)
    {
        this.say = say;
        var places = storeys.SelectMany(storey => storey).ToList();
        var points = places.SelectMany(place => place.Rings.SelectMany(ring => ring).Append(place.Centre)).ToList();
        least = new(points.Min(point => point.X), points.Min(point => point.Y));
        size = new Point(points.Max(point => point.X), points.Max(point => point.Y)).Minus(least);

        var usualSize = Median(places.Where(place => place.Rings.Count > 0).Select(SizeOf)) ?? 400;
        var usualSpacing = Median(Spacings(storeys.OrderByDescending(storey => storey.Count).First())) ?? double.PositiveInfinity;
        double Fit(double across, double down) =>
            Math.Min(30 / usualSize, Math.Min((across - (2 * Margin)) / size.X, (down - (2 * Margin)) / size.Y));
        IsWide = usualSpacing * Fit(374, 400) < Room;

        // A crowded plan has more pixels across the same page, so its labels come out smaller.
        width = !IsWide ? 374 : usualSpacing * Fit(760, 900) < Room ? 1140 : 760;
        scale = IsWide ? Math.Min(Fit(width, 1.18 * width), 2 * Room / usualSpacing) : Fit(374, 400);
        hasRoomForNames = usualSpacing * scale >= 0.8 * Room;
        Enlargement = (int)Numbers.Clamp(Math.Min(15, 0.35 * usualSpacing * scale) / (usualSize * scale), 1, 1000);
    }

    /// <summary>Whether a plan takes the page's whole width.</summary>
    public bool IsWide { get; }

    /// <summary>How many times larger than to scale the sections are drawn.</summary>
    public int Enlargement { get; }

    public static IEnumerable<PlanBand> Bands(Language say) =>
    [
        .. Limits.Select((limit, i) => new PlanBand(Blues[i], "U ≤ " + say.Short(limit, 2))),
        new(Ink.Red, say.Verdict(Status.Fails)),
        new(Ink.Amber, "! " + say["not fully checked"]),
    ];

    public Figure Draw(string storey, IReadOnlyList<PlanColumn> columns)
    {
        var canvas = new Canvas();
        var height = (size.Y * scale) + (2 * Margin) + Foot;
        var worstFirst = columns.OrderByDescending(column => column.Entry.Fails).ThenByDescending(column => column.Entry.Severity).ToList();
        var taken = worstFirst.Select(column => Box.Around(Shape(column.Place).SelectMany(ring => ring))).ToList();
        var drawings = worstFirst.Select((column, i) => Drawing(canvas, column, taken[i], taken)).ToList();

        // The worst gets its labels first, and is drawn last so that nothing covers it.
        drawings.Reverse();
        drawings.ForEach(draw => draw());
        DrawScale(canvas, height - 14);
        return new(Canvas.Cut(storey, width - 90), width, height, canvas.Body) { IsUsersTitle = true };
    }

    private static double? Median(IEnumerable<double> values)
    {
        var sorted = values.OrderBy(value => value).ToList();
        return sorted.Count > 0 ? sorted[sorted.Count / 2] : null;
    }

    private static double SizeOf(PlanPlace place) => Math.Sqrt(2) * place.Rings[0].Max(corner => corner.DistanceTo(place.Centre));

    /// <summary>From each of some columns to its nearest neighbour.</summary>
    private static IEnumerable<double> Spacings(List<PlanPlace> storey) => storey.Where((_, i) => i % (1 + (storey.Count / 100)) == 0)
        .SelectMany(
            place => storey.Select(other => other.Centre.DistanceTo(place.Centre)).Where(gap => gap > 1).OrderBy(gap => gap).Take(1));

    private static string FillOf(ReportEntry entry) =>
        entry.Fails ? Ink.Red
        : entry.Status != Status.Ok ? Ink.Amber
        : Blues[Limits.Count(limit => limit < 1 && entry.Utilization > limit)];

    private Point Pixel(Point point) =>
        new(((width - (size.X * scale)) / 2) + ((point.X - least.X) * scale), Margin + ((least.Y + size.Y - point.Y) * scale));

    private List<List<Point>> Shape(PlanPlace place)
    {
        var centre = Pixel(place.Centre);
        List<Point> diamond = [centre.Plus(new(0, -6)), centre.Plus(new(6, 0)), centre.Plus(new(0, 6)), centre.Plus(new(-6, 0))];
        return place.Rings.Count == 0
            ? [diamond]
            : [.. place.Rings.Select(ring => ring.Select(corner => centre.Towards(Pixel(corner), Enlargement)).ToList())];
    }

    /// <summary>Finds room for the column's labels now, and draws later. A label with no room is left to the tooltip.</summary>
    private Action Drawing(Canvas canvas, PlanColumn column, Box shape, List<Box> taken)
    {
        Point? RoomFor(string text, double row)
        {
            var half = Canvas.WidthOf(text) / 2;
            var middle = Numbers.Clamp((shape.Left + shape.Right) / 2, half + 4, width - half - 4);
            var box = new Box(middle - half, row - 5.5, middle + half, row + 5.5);
            if (row < 6 || taken.Exists(box.Meets))
            {
                return null;
            }

            taken.Add(box);
            return new(middle, row);
        }

        var entry = column.Entry;
        var prefix = column.Place.Storey + "/";
        var name =
            Canvas.Cut(entry.Name.StartsWith(prefix, StringComparison.Ordinal) ? entry.Name.Substring(prefix.Length) : entry.Name, 86);
        var sign = entry.Fails ? "✗" : entry.Status != Status.Ok ? "!" : "";
        var value = sign + (entry.Utilization is { } utilization ? say.Utilization(utilization, 2) : "");
        var valueAt = RoomFor(value, shape.Bottom + 8);
        var nameAt = hasRoomForNames || entry.Status != Status.Ok ? RoomFor(name, shape.Top - 8) : null;
        return () => canvas.Link(column.Anchor, $"{entry.Name}: {say.Verdict(entry.Status)} {value.Substring(sign.Length)}", () =>
        {
            canvas.Area(new(Ink.Black, 0.7, Fill: FillOf(entry)), Shape(column.Place));
            if (valueAt is { } below)
            {
                canvas.Label(below, value, colour: entry.Fails ? Ink.Red : Ink.Black, isBold: true);
            }

            if (nameAt is { } above)
            {
                canvas.UsersLabel(above, name, Ink.Grey);
            }
        });
    }

    private void DrawScale(Canvas canvas, double row)
    {
        var unit = say.IsUs ? new ShownUnit("ft", 1 / 304.8) : new ShownUnit("m", 1e-3);
        var rough = 90 / scale * unit.Factor;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var length = decade * (rough / decade) switch { < 2 => 1, < 5 => 2, _ => 5 };
        var end = 14 + (length / unit.Factor * scale);
        canvas.Line(new(Ink.Grey), new(14, row - 4), new(14, row), new(end, row), new(end, row - 4));
        canvas.Label(new(end + 6, row - 2), $"{say.Number(length)} {say[unit.Name]}", Anchor.Start, Ink.Grey);
    }

    private readonly record struct Box(double Left, double Top, double Right, double Bottom)
    {
        public static Box Around(IEnumerable<Point> points) =>
            new(points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y));

        public bool Meets(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
    }
}
