using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>Each kind of tie by itself, with the sizes to bend it to.</summary>
internal sealed class TieDetails(DrawnCage cage, double scale, Language say)
{
    private const double Margin = 12;
    private const double Caption = 17;
    private const double Indent = (2 * Pen.MarkRadius) + 2;

    /// <summary>As many rows of them as the width asks for.</summary>
    public IEnumerable<Block> Blocks(double width)
    {
        List<List<Detail>> rows = [[]];
        foreach (var mark in cage.Heights[0].Pieces.Select(piece => piece.Mark).Where(mark => mark.Tie is not null))
        {
            var detail = DetailOf(mark);
            if (rows[rows.Count - 1].Count > 0 && rows[rows.Count - 1].Sum(each => each.Width) + detail.Width > width)
            {
                rows.Add([]);
            }

            rows[rows.Count - 1].Add(detail);
        }

        return rows.Select(row => new Block(row.Max(detail => detail.Bounds.Height) + Caption + Margin, pen => DrawRow(pen, row)));
    }

    private Detail DetailOf(BarMark mark)
    {
        var tie = mark.Tie!;

        // A tie with straight sides is shown with its longest side level, whichever way it lies in the section.
        var longest = tie.Points.Zip(tie.Points.Skip(1), (from, to) => to.Minus(from)).OrderByDescending(side => side.Dot(side)).First();
        var angle = tie.Radius is null ? Math.Atan2(longest.Y, longest.X) : 0;
        var along = new Point(Math.Cos(angle), Math.Sin(angle));
        Point View(Point point) => new(point.Dot(along) / scale, along.Cross(point) / scale);

        var bounds = Box.Around(tie.Points.Select(View));
        var hookDepth = tie.Kind == TieKind.Cross ? (tie.HookTail + 50) / scale : 0;
        string[] words =
        [
            $"{say.Bar(mark.Diameter)}, L = {say.Short(mark.Length)}",
            tie.HookAngle > 0 ? say["hooks {0}°, tails {1}", say.Short(tie.HookAngle), say.Short(tie.HookTail, 0)] : say.KindOf(tie),
        ];
        return new(mark, View, bounds with { Bottom = bounds.Bottom - hookDepth, Top = bounds.Top + hookDepth }, words);
    }

    private void DrawRow(Pen pen, List<Detail> row)
    {
        var left = 0.0;
        foreach (var detail in row)
        {
            pen.Mark(detail.Mark.Number, new(left + Pen.MarkRadius, -5), detail.Words[0]);
            pen.Text(Layer.Text, detail.Words[1], left + Indent, -11.5, Lettering.Small);
            DrawShape(pen.From(left + Margin - detail.Bounds.Left, -Caption - detail.Bounds.Top), detail);
            left += detail.Width;
        }
    }

    private void DrawShape(Pen pen, Detail detail)
    {
        var tie = detail.Mark.Tie!;
        TieLines.Draw(pen, tie, cage.Section, detail.View);

        var outside = Box.Around(tie.Points.Select(detail.View)).Grown(BarSize.Nominal(tie.Diameter) / 2 / scale);
        var width = (tie.Radius is null ? "" : "Ø") + say.Short(outside.Width * scale, 0);
        new DimensionChain(false, detail.Bounds.Bottom - 8, outside.Bottom - 1).Draw(pen, [outside.Left, outside.Right], [width]);
        if (tie.Kind == TieKind.Closed)
        {
            new DimensionChain(true, outside.Left - 6, outside.Left - 1)
                .Draw(pen, [outside.Bottom, outside.Top], [say.Short(outside.Height * scale, 0)]);
        }
    }

    private sealed record Detail(BarMark Mark, Func<Point, Point> View, Box Bounds, string[] Words)
    {
        public double Width =>
            Math.Max(Bounds.Width + Margin, Words.Max(words => Lettering.Width(words, Lettering.Small)) + Indent) + 10;
    }
}
