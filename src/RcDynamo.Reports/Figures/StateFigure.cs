using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Sizing;
using RcDynamo.Solver;

namespace RcDynamo.Reports.Figures;

/// <summary>The section, turned until its neutral axis is level, with its strains and stresses projected beside it.</summary>
internal sealed class StateFigure
{
    private const double Width = 760, Height = 366, Key = 334;

    private static readonly Pen Compressed = new(Ink.Blue, 1.2, Fill: Ink.PaleBlue);
    private static readonly Pen Stretched = new(Ink.Orange, 1.2, Fill: Ink.PaleOrange);
    private static readonly Pen CompressedBar = new(Ink.Blue, Fill: Ink.Blue);
    private static readonly Pen StretchedBar = new(Ink.Orange, 1.8, Fill: Ink.White);
    private static readonly Pen IdleBar = new(Ink.Grey, 1, "2 1.5");
    private static readonly Pen NeutralAxis = new(Ink.Black, 1, "6 3");

    private readonly Canvas canvas = new();
    private readonly Language say;
    private readonly SectionState state;
    private readonly SectionView view;
    private readonly IReadOnlyList<double> stresses;

    // Levels in mm from the centroid, towards the compressed side: of the two extreme fibres, and of the zone's edge.
    private readonly Point towards;
    private readonly double near;
    private readonly double far;
    private readonly double edge;

    // The level of a stress block's edge, where the block ends short of the neutral axis.
    private readonly double? blockEdge;

    private StateFigure(SectionState state, Language say)
    {
        (this.state, this.say, stresses) = (state, say, state.BarStresses);
        var (cos, sin) = Numbers.Direction(Math.Round(state.CompressedDirection, 6));
        towards = new(cos, sin);
        near = state.Section.Gross.Reach(towards);
        far = -state.Section.Gross.Reach(new(-cos, -sin));
        edge = Math.Max(far, near - state.CompressedDepth ?? far);
        blockEdge = BlockEdge();
        view = new(canvas, say, state.Section, sin < 0 ? new(-cos, -sin) : towards, new(174, 175), 300, 286);
    }

    private bool HasEdge => edge > far && edge < near;

    private double ZoneEdge => blockEdge ?? edge;

    /// <param name="state">The state.</param>
    /// <param name="title">The drawing's title.</param>
    /// <param name="say">The language.</param>
    /// <param name="cage">Its ties are drawn.</param>
    /// <param name="isReduced">Whether the forces are less than those of the stresses, by φ or the cap.</param>
    public static Figure Draw(SectionState state, string title, Language say, Cage? cage = null, bool isReduced = false) =>
        new StateFigure(state, say).Draw(title, cage, isReduced);

    public static Figure Bare(Section section, Language say, Cage? cage = null)
    {
        var canvas = new Canvas();
        var view = new SectionView(canvas, say, section, new(0, 1), new(187, 158), 340, 296);
        view.DrawConcrete([]);
        view.DrawTies(cage);
        view.DrawBarsAndSizes(_ => Pen.Filled(Ink.Black));
        canvas.Label(new(187, 322), Canvas.Cut(say.Brief(section), 350));
        if (cage is not null)
        {
            canvas.Label(new(187, 338), Canvas.Cut($"{say["Ties"]}: {say.Ties(cage.Ties)}", 350));
        }

        return new(say.Heading(say["Section"], "mm"), 374, cage is null ? 338 : 354, canvas.Body);
    }

    private Figure Draw(string title, Cage? cage, bool isReduced)
    {
        view.DrawConcrete(ZoneEdge < near ? view.Rings.Select(Zone) : []);
        view.DrawTies(cage);
        DrawLevels();
        view.DrawBarsAndSizes(i => stresses[i] > 0 ? CompressedBar : stresses[i] < 0 ? StretchedBar : IdleBar);
        if (state.Plane is { } plane)
        {
            double Strain(double level) => plane.StrainAt(level * towards.X, level * towards.Y);
            double Stress(double level) =>
                blockEdge is null ? state.Materials.ConcreteStress(Strain(level)) : state.Materials.ConcreteStrength;
            DrawStrains(Strain, 372, 112);
            DrawConcrete(Stress, 522, 72);
            if (blockEdge > far && blockEdge < near)
            {
                DrawDepth("a", ZoneEdge, 612);
            }
        }
        else
        {
            DrawConcrete(_ => state.Materials.ConcreteStrength, 440, 90);
        }

        DrawBars(state.Plane is null ? 610 : 636, state.Plane is null ? 120 : 104);
        DrawKey(isReduced);
        return new(title, Width, Height, canvas.Body);
    }

    private double? BlockEdge()
    {
        const double SmallStrain = 1e-4;
        if (state.Plane is not { } plane || state.Materials.ConcreteStress(SmallStrain) > 0)
        {
            return null;
        }

        bool IsStressed(double depth) =>
            state.Materials.ConcreteStress(plane.StrainAt((near - depth) * towards.X, (near - depth) * towards.Y))
                > state.Materials.ConcreteStrength / 2;
        return IsStressed(near - far) ? far : near - Numbers.LastWhere(IsStressed, 0, near - far, 1e-6);
    }

    private double Row(double level) => view.Row(level * towards.Dot(view.Up));

    /// <summary>The row of a label just outside the diagram, at the near or the far fibre.</summary>
    private double Beyond(double level) => Row(level) + (Row(level) < Row((near + far) / 2) ? -9 : 10);

    /// <summary>The part of a ring on the compressed side of the edge.</summary>
    private IEnumerable<Point> Zone(IReadOnlyList<Point> ring)
    {
        for (var i = 0; i < ring.Count; i++)
        {
            var (from, to) = (ring[i], ring[(i + 1) % ring.Count]);
            var above = from.Dot(towards) - ZoneEdge;
            var next = to.Dot(towards) - ZoneEdge;
            if (above >= 0)
            {
                yield return from;
            }

            if (above * next < 0)
            {
                yield return from.Towards(to, above / (above - next));
            }
        }
    }

    private void DrawLevels()
    {
        const double Dimension = 346;
        double Start(double level) => state.Section.Outline.Where(point => Math.Abs(point.Dot(towards) - level) * view.Scale < 0.5)
            .Select(point => view.Place(point).X).DefaultIfEmpty(Dimension).Max();
        canvas.Lines(
            new(Ink.Grey, 0.6, "1 3"),
            new[] { near, far }.Select(level => new Point[] { new(Start(level) + 4, Row(level)), new(Width - 12, Row(level)) }));
        if (!HasEdge)
        {
            return;
        }

        canvas.Line(NeutralAxis, new(state.Section.Outline.Min(point => view.Place(point).X) - 3, Row(edge)), new(Width - 12, Row(edge)));
        DrawDepth(blockEdge is null ? "x" : "c", edge, Dimension);
    }

    /// <summary>A dimension from the compressed fibre to a level.</summary>
    private void DrawDepth(string symbol, double end, double at)
    {
        canvas.Line(Pen.Hair, new(at, Row(near)), new(at, Row(end)));
        canvas.Lines(
            new(Ink.Black),
            new[] { near, end }.Select(level => new Point[] { new(at - 2.5, Row(level) + 2.5), new(at + 2.5, Row(level) - 2.5) }));
        var text = $"{symbol} = {say.Length(near - end)}";
        var half = (Canvas.WidthOf(text) / 2) + 3;
        var middle = (near - end) * view.Scale >= 2 * half ? (near + end) / 2 : end - (half / view.Scale);
        canvas.LabelOverLines(new(at - 8, Row(middle)), text, -90);
    }

    private void DrawStrains(Func<double, double> strain, double left, double width)
    {
        var (zero, scale) = Fit([strain(near), strain(far)], left, width);
        Point At(double level) => new(zero + (scale * strain(level)), Row(level));
        void Fill(Pen pen, double from, double to) =>
            canvas.Area(pen, from > to ? [[new(zero, Row(from)), At(from), At(to), new(zero, Row(to))]] : []);
        Fill(Compressed, near, edge);
        Fill(Stretched, edge, far);
        Frame(say["Strain, ‰"], zero, left + (width / 2));
        foreach (var level in new[] { near, far })
        {
            canvas.Label(
                new(At(level).X, Beyond(level)),
                say.Fixed(1000 * strain(level), 2),
                colour: strain(level) < 0 ? Ink.Orange : Ink.Blue,
                isBold: true);
        }
    }

    private void DrawConcrete(Func<double, double> stress, double left, double width)
    {
        const int Steps = 48;

        // A diagram ends at its limit strain, and rounding may put the extreme fibre a hair beyond it.
        var levels = Enumerable.Range(0, ZoneEdge < near ? Steps + 1 : 0)
            .Select(i => Numbers.Mix(near, ZoneEdge, Math.Max(1e-6, (double)i / Steps))).ToList();
        var greatest = levels.Select(stress).DefaultIfEmpty().Max();
        if (greatest > 0)
        {
            var scale = width / Math.Max(greatest, state.Materials.ConcreteStrength);
            canvas.Area(
                Compressed,
                [[new(left, Row(near)), .. levels.Select(level => new Point(left + (scale * stress(level)), Row(level))),
                    new(left, Row(ZoneEdge))]]);
        }

        Frame(say.Heading(say["Concrete"], "MPa"), left, left + (width / 2));
        var peak = greatest > 0 ? "max " + say.Short(say.Shown(greatest, "MPa"), 2) : "0";
        canvas.Label(new(left + (width / 2), Beyond(near)), peak, colour: Ink.Blue, isBold: true);
    }

    private void DrawBars(double left, double width)
    {
        var bars = state.Section.Bars.Select((bar, i) => (Level: bar.Centre.Dot(towards), Stress: stresses[i]))
            .Where(bar => bar.Stress != 0)
            .GroupBy(bar => Math.Round(Row(bar.Level) / 2)).Select(row => row.OrderByDescending(bar => Math.Abs(bar.Stress)).First())
            .OrderByDescending(bar => bar.Level).ToList();
        var (zero, scale) = Fit([.. bars.Select(bar => bar.Stress)], left, width);
        Frame(say.Heading(say["Bars"], "MPa"), zero, left + (width / 2));
        foreach (var (level, stress) in bars.Where(bar => Math.Abs(scale * bar.Stress) > 1))
        {
            canvas.Arrow(stress > 0 ? Ink.Blue : Ink.Orange, 1.4, new(zero, Row(level)), new(zero + (scale * stress), Row(level)));
        }

        // The outermost two are labelled first. A label stands across the zero line from its arrow, where there is room.
        var written = new List<double>();
        foreach (var (level, stress) in bars.Take(1).Concat(bars.AsEnumerable().Reverse()))
        {
            if (written.TrueForAll(row => Math.Abs(row - Row(level)) > 12)
                && (written.Count < 2 || !HasEdge || Math.Abs(Row(level) - Row(edge)) > 7))
            {
                written.Add(Row(level));
                var (shift, anchor, colour) = stress > 0 ? (-4, Anchor.End, Ink.Blue) : (4, Anchor.Start, Ink.Orange);
                var text = say.Short(say.Shown(stress, "MPa"), say.IsUs ? 1 : 0);
                canvas.Label(new(zero + shift, Row(level)), text, anchor, colour, isBold: true);
            }
        }
    }

    /// <summary>Where zero lies, and the pixels to a unit, with room for a label on each side of zero.</summary>
    private static (double Zero, double Scale) Fit(double[] values, double left, double width)
    {
        const double Room = 24;
        var least = values.Append(0).Min();
        var most = values.Append(0).Max();
        var scale = most > least ? Math.Min(width / (most - least), (width - Room) / Math.Max(most, -least)) : 0;
        return (left + Math.Max(Room, -least * scale), scale);
    }

    private void Frame(string heading, double zero, double middle)
    {
        canvas.Line(new(Ink.Black), new(zero, Row(near)), new(zero, Row(far)));
        canvas.Label(new(middle, Math.Min(Row(near), Row(far)) - 26), heading, colour: Ink.Grey);
    }

    private void DrawKey(bool isReduced)
    {
        var left = 12.0;
        void Item(bool isShown, string text, Action<Point> sample)
        {
            if (isShown)
            {
                sample(new(left + 8, Key));
                canvas.Label(new(left + 21, Key), text, Anchor.Start);
                left += 32 + Canvas.WidthOf(text);
            }
        }

        var zone = blockEdge is null ? say["compressed zone"] : say["stress block"];
        Item(ZoneEdge < near, zone, at => canvas.Line(new(Ink.PaleBlue, 10), new(at.X - 8, at.Y), new(at.X + 8, at.Y)));
        Item(
            HasEdge,
            state.Plane is null ? say["edge of the stress block"] : say["neutral axis"],
            at => canvas.Line(NeutralAxis, new(at.X - 8, at.Y), new(at.X + 8, at.Y)));
        Item(stresses.Any(stress => stress > 0), say["compressed bar"], at => canvas.Circle(CompressedBar, at, 4));
        Item(stresses.Any(stress => stress < 0), say["stretched bar"], at => canvas.Circle(StretchedBar, at, 4));
        Item(stresses.Contains(0), state.Rows is null ? say["unstressed"] : say["not counted"], at => canvas.Circle(IdleBar, at, 4));
        var (n, mx, my) = state.Forces;
        string[] forces = [say.Equation("N", n, "kN"), say.Equation("Mx", Math.Round(mx, 3), "kN·m"),
            say.Equation("My", Math.Round(my, 3), "kN·m")];
        var reduced = isReduced ? $" ({say["with φ and the cap"]})" : "";
        var signs = say.IsUs ? say["Sizes in inches; compression is positive."] : say["Sizes in mm; compression is positive."];
        canvas.Label(new(12, Key + 18), $"{string.Join("; ", forces)}{reduced}. {signs}", Anchor.Start, Ink.Grey);
    }
}
