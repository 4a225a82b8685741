using RcDynamo.Sections;

namespace RcDynamo.Reports.Figures;

/// <summary>How a point is marked. Each has its own shape.</summary>
internal enum Mark
{
    Dot,
    Ring,
    Disc,
    Diamond,
    Tick,
}

/// <summary>What an axis measures, and in which of the library's units its values come.</summary>
internal sealed record Measure(string Name, string Unit = "", string Remark = "");

/// <summary>A chart with a key below it. Values go into the key, where they cannot cover each other or the curve.</summary>
internal sealed class Chart(Language say, string title, Measure across, Measure up)
{
    private const double Width = 374, Left = 58, Right = 360, Top = 8, Bottom = 262;

    private readonly Canvas canvas = new();
    private readonly List<Point> extent = [default];
    private readonly List<Action> layers = [];
    private readonly List<(Action<Point> Sample, string Text)> key = [];
    private readonly List<Point> taken = [];
    private IReadOnlyList<Point> region = [];
    private Scale x;
    private Scale y;

    /// <summary>Whether a unit is as long on both axes.</summary>
    public bool IsToScale { get; init; }

    public void Line(Pen pen, IReadOnlyList<Point> points, string meaning = "")
    {
        extent.AddRange(points);
        layers.Add(() => canvas.Line(pen, points.Select(Place)));
        Explain(meaning, pen);
    }

    public void Explain(string meaning, Pen pen) =>
        Explain(meaning, at => canvas.Line(pen with { Fill = Ink.None }, new(at.X - 9, at.Y), new(at.X + 9, at.Y)));

    /// <summary>Tints a closed curve's inside, under the grid.</summary>
    public void Region(IReadOnlyList<Point> points, string meaning)
    {
        region = points;
        Line(new(Ink.Blue, 1.8), points, meaning);
    }

    public void Marks(Mark mark, IReadOnlyList<Point> points, string meaning = "")
    {
        extent.AddRange(points);
        layers.Add(() =>
        {
            // Thousands of loads may fall on a few pixels.
            foreach (
                var at in points.Select(Place).GroupBy(at => (Math.Round(at.X / 2), Math.Round(at.Y / 2))).Select(same => same.First()))
            {
                Draw(mark, at);
                taken.Add(at);
            }
        });
        Explain(points.Count > 0 ? meaning : "", at => Draw(mark, at));
    }

    /// <summary>
    /// A case's number beside the middle of a chord, on the side away from a point. Add these last, to keep them clear of marks.
    /// </summary>
    public void Badge(int number, Point from, Point to, Point awayFrom) => layers.Add(() =>
    {
        var at = Place(from.Towards(to, 0.5));
        var along = Place(to).Minus(Place(from));
        var outward = Math.Atan2(along.Y, along.X) + (along.Cross(at.Minus(Place(awayFrom))) > 0 ? Math.PI / 2 : -Math.PI / 2);
        double[] reaches = [17, 26, 36], turns = [0, 0.6, -0.6, 1.1, -1.1, Math.PI];
        var places = reaches.SelectMany(
            reach => turns.Select(turn => at.Plus(new(reach * Math.Cos(outward + turn), reach * Math.Sin(outward + turn)))))
            .Where(place => place.X is > Left + 8 and < Right - 8 && place.Y is > Top + 8 and < Bottom - 8).ToList();
        var free = places.Where(place => taken.TrueForAll(other => other.DistanceTo(place) > 15.5)).Concat(places).Append(at).First();
        taken.Add(free);
        canvas.Line(Pen.Hair, at, free);
        DrawBadge(say.Short(number), free);
    });

    public void ExplainBadges(string meaning) => Explain(meaning, at => DrawBadge("n", at));

    /// <summary>A warning in the key, broken into lines that fit.</summary>
    public void Warn(string text)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines.Count > 0 && Canvas.WidthOf($"{lines[lines.Count - 1]} {word}") < Right - 60)
            {
                lines[lines.Count - 1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        Explain(lines[0], at => canvas.Label(at, "!", colour: Ink.Orange, isBold: true));
        lines.Skip(1).ToList().ForEach(line => Explain(line));
    }

    public void Explain(string meaning, Action<Point>? sample = null)
    {
        if (meaning.Length > 0)
        {
            key.Add((sample ?? (_ => { }), meaning));
        }
    }

    public Figure Draw()
    {
        x = Scale.Over(extent.Select(point => say.Shown(point.X, across.Unit)), Right - Left);
        y = Scale.Over(extent.Select(point => say.Shown(point.Y, up.Unit)), Bottom - Top);
        if (IsToScale)
        {
            var unit = Math.Max(x.Unit, y.Unit);
            (x, y) = (x.With(unit), y.With(unit));
        }

        canvas.Area(Pen.Filled(Ink.Wash), [region.Select(Place)]);
        DrawAxes();
        layers.ForEach(layer => layer());
        var row = Bottom + 50;
        foreach (var (sample, text) in key)
        {
            sample(new(23, row));
            canvas.Label(new(40, row), text, Anchor.Start);
            row += 16;
        }

        return new(title, Width, row, canvas.Body);
    }

    private Point Place(Point point) =>
        new(Left + x.Pixel(say.Shown(point.X, across.Unit)), Bottom - y.Pixel(say.Shown(point.Y, up.Unit)));

    private void DrawAxes()
    {
        var origin = Place(default);
        Point[] Upright(double at) => [new(at, Top), new(at, Bottom)];
        Point[] Level(double at) => [new(Left, at), new(Right, at)];
        canvas.Lines(
            new(Ink.Grid),
            [.. x.Ticks.Select(tick => Upright(Left + x.Pixel(tick))), .. y.Ticks.Select(tick => Level(Bottom - y.Pixel(tick)))]);
        canvas.Area(new(Ink.Grid), [[new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)]]);
        canvas.Lines(Pen.Hair, [Upright(origin.X), Level(origin.Y)]);

        // A long number is left out where it would touch the one before it, or the drawing's edge.
        var written = 0.0;
        foreach (var tick in x.Ticks)
        {
            var middle = Left + x.Pixel(tick);
            var half = Canvas.WidthOf(say.Number(tick)) / 2;
            if (middle - half > written + 2 && middle + half < Width - 3)
            {
                canvas.Label(new(middle, Bottom + 11), say.Number(tick), colour: Ink.Grey);
                written = middle + half;
            }
        }

        foreach (var tick in y.Ticks)
        {
            canvas.Label(new(Left - 5, Bottom - y.Pixel(tick)), say.Number(tick), Anchor.End, Ink.Grey);
        }

        canvas.Label(new((Left + Right) / 2, Bottom + 28), say.Heading(across.Name, across.Unit) + across.Remark);
        canvas.LabelOverLines(new(12, (Top + Bottom) / 2), say.Heading(up.Name, up.Unit) + up.Remark, -90);
    }

    private void Draw(Mark mark, Point at)
    {
        if (mark == Mark.Diamond)
        {
            canvas.Area(
                new(Ink.White, Fill: Ink.Black), [[new(at.X, at.Y - 6), new(at.X + 6, at.Y), new(at.X, at.Y + 6), new(at.X - 6, at.Y)]]);
            return;
        }

        var (pen, radius) = mark switch
        {
            Mark.Dot => (Pen.Filled(Ink.Grey), 2.2),
            Mark.Ring => (new Pen(Ink.Orange, 1.5, Fill: Ink.White), 3.5),
            Mark.Disc => (new Pen(Ink.White, Fill: Ink.Orange), 4.6),
            _ => (new Pen(Ink.Blue, 1.2, Fill: Ink.White), 2.3),
        };
        canvas.Circle(pen, at, radius);
    }

    private void DrawBadge(string text, Point at)
    {
        canvas.Circle(new(Ink.Blue, Fill: Ink.White), at, 7);
        canvas.Label(at, text, colour: Ink.Blue, isBold: true);
    }

    /// <summary>An axis: its least value, the value of one pixel, and its length in pixels.</summary>
    private readonly record struct Scale(double Least, double Unit, double Length)
    {
        /// <summary>Round values, at least 38 pixels apart.</summary>
        public IEnumerable<double> Ticks
        {
            get
            {
                var (least, rough) = (Least, Unit * 38);
                var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
                var step = decade * (rough / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
                var first = (int)Math.Ceiling(least / step);
                var last = (int)Math.Floor((least + (Unit * Length)) / step);
                return Enumerable.Range(first, last - first + 1).Select(i => i * step);
            }
        }

        /// <summary>The values, zero among them, with a margin on each side that is not zero.</summary>
        public static Scale Over(IEnumerable<double> values, double length)
        {
            var (least, most) = (values.Min(), values.Max());
            var margin = most - least > 1e-9 ? 0.1 * (most - least) : 1;
            least = least < 0 ? least - margin : 0;
            most = most + margin;
            return new(least, (most - least) / length, length);
        }

        public Scale With(double unit) => new(Least - ((unit - Unit) * Length / 2), unit, Length);

        public double Pixel(double value) => (value - Least) / Unit;
    }
}
