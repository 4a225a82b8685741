using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>Draws a tie's centre line, and its hooks round the nearest bars.</summary>
internal static class TieLines
{
    private static readonly double Root2 = Math.Sqrt(2);

    public static void Draw(Pen pen, TieShape tie, Section section, Func<Point, Point> onPaper)
    {
        var points = tie.Points;
        if (tie.Radius is not null)
        {
            pen.Circle(Layer.Ties, onPaper(default), onPaper(points[0]).DistanceTo(onPaper(default)));
            HooksOfHoop(tie, section).ToList().ForEach(hook => pen.Line(Layer.Ties, onPaper(hook[0]), onPaper(hook[1])));
        }
        else if (tie.Kind == TieKind.Cross)
        {
            var first = Hook(tie, points[1], points[0], section);
            pen.Path(
                Layer.Ties, new[] { first[1], first[0] }.Concat(points).Concat(Hook(tie, points[0], points[1], section)).Select(onPaper));
        }
        else
        {
            pen.Ring(Layer.Ties, points.Skip(1).Select(onPaper));
            foreach (var hook in new[] { points[1], points[points.Count - 2] }.Select(from => Hook(tie, from, points[0], section)))
            {
                pen.Line(Layer.Ties, onPaper(hook[0]), onPaper(hook[1]));
            }
        }
    }

    /// <summary>The start and the tip of the tail that turns by 135° at the end of a leg, and touches the bar there.</summary>
    private static Point[] Hook(TieShape tie, Point from, Point end, Section section)
    {
        var bar = tie.Kind == TieKind.Cross ? HeldBy(tie, section) : Nearest(section, end);
        var along = Unit(end.Minus(from));
        var inner = tie.Kind == TieKind.Closed ? Box.Around(tie.Points).Centre : bar.Centre;
        var side = along.Cross(inner.Minus(end)) >= 0 ? new Point(-along.Y, along.X) : new Point(along.Y, -along.X);
        var start = end.Plus(Times(side, Root2 * BendRadius(tie, bar)));
        return [start, start.Plus(Times(side.Minus(along), (tie.HookTail + BendRadius(tie, bar)) / Root2))];
    }

    private static IEnumerable<Point[]> HooksOfHoop(TieShape tie, Section section)
    {
        var bar = Nearest(section, new(0, -tie.Radius!.Value));
        if (tie.HookAngle == 0 || bar.Centre == default)
        {
            yield break;
        }

        var outward = Unit(bar.Centre);
        foreach (var sign in new[] { -1, 1 })
        {
            var start = Times(outward, tie.Radius.Value).Plus(Times(new(-outward.Y, outward.X), sign * BendRadius(tie, bar)));
            yield return [start, start.Minus(Times(outward, tie.HookTail + BendRadius(tie, bar)))];
        }
    }

    /// <summary>Both hooks of a cross-tie turn to the side of this bar.</summary>
    private static Bar HeldBy(TieShape tie, Section section) =>
        section.Bars.OrderBy(bar => tie.Points.Min(bar.Centre.DistanceTo)).First();

    private static Bar Nearest(Section section, Point point) => section.Bars.OrderBy(bar => bar.Centre.DistanceTo(point)).First();

    private static double BendRadius(TieShape tie, Bar bar) => (bar.Size + BarSize.Nominal(tie.Diameter)) / 2;

    private static Point Times(Point vector, double factor) => new(vector.X * factor, vector.Y * factor);

    private static Point Unit(Point vector) => Times(vector, 1 / Math.Max(1e-9, vector.DistanceTo(default)));
}
