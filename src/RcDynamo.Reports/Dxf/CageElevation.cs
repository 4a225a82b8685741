using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>A cage seen along the section's y, at its commonest height: dimensions on the left, and marks on the right.</summary>
internal sealed class CageElevation(DrawnCage cage, double scale, Language say)
{
    private const double Widest = 66;
    private const double Tallest = 538;

    private readonly CageHeight drawn = cage.Heights[0];
    private readonly Func<Point, Point> view = cage.View(scale);

    private Box Faces => Box.Around(cage.Section.Outline.Select(view));

    private double Lap => LapOf(cage);

    public static double LeastScale(DrawnCage cage) =>
        Math.Max(cage.Section.Width / Widest, (cage.Heights[0].Height + LapOf(cage)) / Tallest);

    public void Draw(Pen sheet)
    {
        var field = Paper.Upright.Field;
        sheet.Text(Layer.Text, say["Elevation of the cage"], field.Left + 40, field.Top - 4, Lettering.Normal);

        var pen = sheet.From(field.Left + 40 - Faces.Left, field.Top - 11 - ((drawn.Height + Lap) / scale));
        var levels = cage.Cage.TieLevels(drawn.Height);
        DrawConcrete(pen);
        DrawBars(pen);
        DrawTies(pen, levels);
        DrawDimensions(pen, levels);
        DrawMarks(pen, levels);
    }

    private static double LapOf(DrawnCage cage) => cage.Cage.Lap(cage.Section.Reinforcement.LargestDiameter);

    private void DrawConcrete(Pen pen)
    {
        var head = drawn.Height / scale;
        var corners = cage.Section.Gross.IsRound ? [Faces.Left, Faces.Right] : cage.Section.Outline.Select(point => view(point).X);
        foreach (var x in corners.Select(x => Math.Round(x, 5)).Distinct())
        {
            pen.Line(Layer.Concrete, x, 0, x, head);
        }

        pen.Line(Layer.Concrete, Faces.Left - 4, 0, Faces.Right + 12, 0);
        pen.Line(Layer.Concrete, Faces.Left - 4, head, Faces.Right + 12, head);
        pen.Text(Layer.Dimensions, say["foot"], Faces.Right + 14, -1.2, Lettering.Small);
        pen.Text(Layer.Dimensions, say["head"], Faces.Right + 14, head - 1.2, Lettering.Small);
        new DimensionChain(false, -10, -1.5).Draw(pen, [Faces.Left, Faces.Right], [say.Short(cage.Section.Width, 0)]);
    }

    /// <summary>Bars that stand one behind another show as the thickest of them.</summary>
    private void DrawBars(Pen pen)
    {
        var thickestFirst = cage.Section.Bars.OrderByDescending(bar => bar.Diameter);
        foreach (var bar in thickestFirst.GroupBy(bar => Math.Round(bar.X), (_, same) => same.First()))
        {
            var x = view(bar.Centre).X;
            var half = bar.Size / 2 / scale;
            var length = drawn.Pieces.First(piece => piece.Mark.Tie is null && piece.Mark.Diameter == bar.Diameter).Mark.Length;
            pen.Ring(Layer.Bars, new Box(x - half, 0, x + half, length / scale).Corners);
        }
    }

    private void DrawTies(Pen pen, IReadOnlyList<double> levels)
    {
        var reach = Box.Around(cage.Cage.TieSet.SelectMany(tie => tie.Points).Select(view));
        var isSpiral = cage.Cage.TieSet[0].Kind == TieKind.Spiral;
        for (var i = 0; i < levels.Count; i++)
        {
            // The near half of a spiral's turn rises by half the pitch.
            var rise = isSpiral && i + 1 < levels.Count ? (levels[i + 1] - levels[i]) / 2 : 0;
            pen.Line(Layer.Ties, reach.Left, levels[i] / scale, reach.Right, (levels[i] + rise) / scale);
        }
    }

    private void DrawDimensions(Pen pen, IReadOnlyList<double> levels)
    {
        List<double> stops = [0, levels[0]];
        List<string> texts = [say.Short(levels[0], 0)];
        for (var start = 0; start + 1 < levels.Count;)
        {
            var pitch = levels[start + 1] - levels[start];
            var end = start + 1;
            while (end + 1 < levels.Count && Math.Abs(levels[end + 1] - levels[end] - pitch) < 0.01)
            {
                end++;
            }

            var length = levels[end] - levels[start];
            var run = $"{say.Short(end - start)} × {say.Short(pitch)}";
            var full = $"{run} = {say.Short(length, 0)}";
            var hasRoom = DimensionChain.Fits(full, length / scale);
            texts.Add(end == start + 1 ? say.Short(length, 0) : hasRoom ? full : run.Replace(" ", ""));
            stops.Add(levels[end]);
            start = end;
        }

        texts.Add(say.Short(drawn.Height - levels[levels.Count - 1], 0));
        stops.Add(drawn.Height);
        new DimensionChain(true, Faces.Left - 13, Faces.Left - 5).Draw(pen, stops.ConvertAll(stop => stop / scale), texts);
        new DimensionChain(true, Faces.Left - 29, Faces.Left - 24).Draw(
            pen, [0, drawn.Height / scale, (drawn.Height + Lap) / scale], [say.Short(drawn.Height, 0), say["lap {0}", say.Short(Lap)]]);
    }

    /// <summary>The bars are marked above the head, and the ties below it, where the section is cut too.</summary>
    private void DrawMarks(Pen pen, IReadOnlyList<double> levels)
    {
        const double Step = 9;
        var head = drawn.Height / scale;
        var x = Faces.Right + 12;
        var bars = drawn.Pieces.Where(piece => piece.Mark.Tie is null).ToList();
        for (var i = 0; i < bars.Count; i++)
        {
            var (mark, count) = bars[i];
            var rightmost = cage.Section.Bars.Where(bar => bar.Diameter == mark.Diameter).Max(bar => view(bar.Centre).X);
            var y = Math.Max(head + 8, (mark.Length / scale) - 12);
            y = i == 0 ? y : Math.Min(y, (bars[0].Mark.Length / scale) - 12 - (i * Step));
            pen.Mark(mark.Number, new(x, y), say.Counted(count, mark.Diameter), new(rightmost, Math.Min(y - 3, (mark.Length / scale) - 1)));
        }

        var ties = drawn.Pieces.Where(piece => piece.Mark.Tie is not null).ToList();
        var level = levels[levels.Count * 2 / 3] / scale;
        var reach = cage.Cage.TieSet.SelectMany(tie => tie.Points).Max(point => view(point).X);

        // In a stub there is no room between the foot and the head, so its ties are marked under it.
        var needed = (ties.Count * Step) + 20;
        var top = head >= needed ? Math.Max(needed - 15, Math.Min(level + 4, head - 8)) : -9;
        for (var i = 0; i < ties.Count; i++)
        {
            var words = say.Counted(ties[i].Count, ties[i].Mark.Diameter);
            pen.Mark(ties[i].Mark.Number, new(x, top - (i * Step)), words, i == 0 ? new Point(reach, level) : null);
        }

        DrawCut(pen, head >= needed ? Math.Max(1, Math.Min(head / 3, top - (ties.Count * Step))) : head / 2);
    }

    private void DrawCut(Pen pen, double y)
    {
        foreach (var x in new[] { Faces.Left - 5, Faces.Right + 5 })
        {
            pen.Line(Layer.Marks, x - 3, y, x + 3, y);
            pen.Arrow(Layer.Marks, new(x, y), new(x, y - 5));
            pen.Text(Layer.Marks, "1", x, y + 1, Lettering.Normal, Align.Centre);
        }
    }
}
