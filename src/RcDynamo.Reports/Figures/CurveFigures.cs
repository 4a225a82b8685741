using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Reports.Figures;

/// <summary>The charts of a section's curves. The first two come back unfinished, for a check to be drawn on them.</summary>
internal static class CurveFigures
{
    private static readonly Pen Curve = new(Ink.Blue, 1.8);

    /// <param name="curve">What the section resists.</param>
    /// <param name="nominal">The same before φ and the cap, where the code has them.</param>
    /// <param name="say">The language.</param>
    public static Chart Interaction(IReadOnlyList<CurvePoint> curve, IReadOnlyList<CurvePoint>? nominal, Language say)
    {
        var widest = curve.OrderByDescending(point => point.Moment).First();
        var angle = Math.Round(Math.Atan2(widest.Forces.My, widest.Forces.Mx) * 180 / Math.PI, 1);
        var across = angle switch
        {
            0 => new Measure("Mx", "kN·m"),
            90 => new Measure("My", "kN·m"),
            _ => new Measure("M", "kN·m", ", " + say["at {0}° from Mx towards My", angle]),
        };
        var chart = new Chart(say, say["Interaction curve"], across, new("N", "kN"));
        if (nominal is not null)
        {
            chart.Line(new(Ink.Blue, 1, "5 3"), [.. nominal.Select(OnCurve)], say["Nominal strength"]);
        }

        var meaning = nominal is null ? say["What the section resists"] : say["Design strength, with φ and the cap"];
        chart.Region([.. curve.Select(OnCurve)], meaning);
        chart.Marks(Mark.Tick, [.. curve.Where(IsCaseChange).Select(OnCurve)]);
        return chart;
    }

    /// <summary>Numbers each stretch of the curve that lies in one case, on the side of the moments of one sign.</summary>
    public static Figure WithCases(this Chart chart, IReadOnlyList<CurvePoint> curve, int sign, Language say)
    {
        var inside = new Point(0, curve.Max(point => point.Forces.N) / 3);
        var chords = curve.Zip(curve.Skip(1), (from, to) => (From: OnCurve(from), To: OnCurve(to), Case: CaseBetween(from, to)))
            .Where(chord => chord.Case is not null && sign * (chord.From.X + chord.To.X) > 0);
        foreach (var stretch in chords.GroupBy(chord => chord.Case.GetValueOrDefault()).OrderByDescending(stretch => stretch.Key))
        {
            var middle = stretch.ElementAt((stretch.Count() - 1) / 2);
            chart.Badge(stretch.Key, middle.From, middle.To, inside);
        }

        chart.ExplainBadges(say["Case of eccentric compression"]);
        return chart.Draw();
    }

    public static Chart Contour(IReadOnlyList<CurvePoint> curve, Language say)
    {
        var title = say["Mx–My contour at {0}", say.Equation("N", curve[0].Forces.N, "kN")];
        var chart = new Chart(say, title, new("Mx", "kN·m"), new("My", "kN·m")) { IsToScale = true };
        chart.Region([.. curve.Select(point => new Point(point.Forces.Mx, point.Forces.My))], say["What the section resists"]);
        return chart;
    }

    public static Figure LoadPath(IReadOnlyList<CurvePoint> path, Language say)
    {
        var peak = path.FirstOrDefault(point => point.Key == KeyPoint.Peak) ?? path[path.Count - 1];
        var chart = new Chart(say, say["Load path"], new(say["Strain of the most compressed fibre, ‰"]), new(say["Load factor λ"]));
        static Point At(CurvePoint point) => new(1000 * point.State.ConcreteStrain.GetValueOrDefault(), point.Factor);
        List<Point> points = [.. path.Select(At)];
        if (peak.Factor is > 0.2 and < 20)
        {
            chart.Line(
                new(Ink.Orange, 1.2, "5 3"),
                [new(points.Min(point => point.X), 1), new(points.Max(point => point.X), 1)],
                say["The given load"]);
        }

        chart.Line(Curve, points, say["The load as the strain grows"]);
        chart.Marks(
            Mark.Diamond,
            [At(peak)],
            $"{say["Peak"]}: λ = {say.Number(peak.Factor)}; {say.Equation("N", peak.Forces.N, "kN")}; εb = {say.Fixed(At(peak).X, 2)} ‰");
        return chart.Draw();
    }

    public static Figure MomentCurvature(IReadOnlyList<CurvePoint> curve, Language say)
    {
        var title = say["Moment and curvature at {0}", say.Equation("N", curve[0].Forces.N, "kN")];
        var chart = new Chart(say, title, new(say["Curvature κ"], "1/m"), new("M", "kN·m"));
        List<Point> points = [.. curve.Select(point => new Point(1000 * point.Curvature.GetValueOrDefault(), point.Moment))];
        var last = points[points.Count - 1];
        chart.Line(Curve, points);
        chart.Marks(Mark.Diamond, [last], $"{say["Failure"]}: {say.Equation("M", last.Y, "kN·m")}; {say.Equation("κ", last.X, "1/m")}");
        return chart.Draw();
    }

    public static Figure Sweep(EccentricitySweep sweep, Language say, Axis? axis = null)
    {
        var across = new Measure(say["Eccentricity e0"], "mm", say.Plane(axis));
        var chart = new Chart(say, say["Load carried against eccentricity"], across, new("Nmax", "kN"));
        List<Point> points = [.. sweep.Points.Select(point => new Point(point.Eccentricity, point.MaxAxialForce))];
        Point On(double eccentricity)
        {
            var (from, to) = points.Zip(points.Skip(1), (from, to) => (from, to))
                .OrderBy(chord => Math.Abs(chord.from.X + chord.to.X - (2 * eccentricity))).First();
            return from.X == to.X ? from : from.Towards(to, (eccentricity - from.X) / (to.X - from.X));
        }

        chart.Line(Curve, points);
        foreach (var change in sweep.Changes)
        {
            var place = say.Equation("e0", Math.Round(change.Eccentricity, 1), "mm");
            chart.Marks(Mark.Tick, [On(change.Eccentricity)], say["Case {0} gives way to {1} at {2}", change.From, change.To, place]);
        }

        List<double> bounds = [points[0].X, .. sweep.Changes.Select(change => change.Eccentricity), points[points.Count - 1].X];
        for (var i = 1; i < bounds.Count; i++)
        {
            var from = On(Numbers.Mix(bounds[i - 1], bounds[i], 0.49));
            var to = On(Numbers.Mix(bounds[i - 1], bounds[i], 0.51));
            chart.Badge(i == 1 ? sweep.Points[0].Case : sweep.Changes[i - 2].To, from, to, default);
        }

        chart.ExplainBadges(say["Case of eccentric compression"]);
        foreach (var note in sweep.Notes)
        {
            chart.Warn(say[note]);
        }

        return chart.Draw();
    }

    private static Point OnCurve(CurvePoint point) => new(point.Moment, point.Forces.N);

    private static bool IsCaseChange(CurvePoint point) =>
        point.Key is KeyPoint.Balanced or KeyPoint.FarBarsUnstressed or KeyPoint.FarBarsYield;

    /// <summary>
    /// A point of change belongs to two cases, so its neighbour decides; between two such points lies the case they share.
    /// </summary>
    private static int? CaseBetween(CurvePoint from, CurvePoint to) =>
        from.Forces.N + to.Forces.N <= 0 ? null
        : !IsCaseChange(from) && from.State.Case is { } first ? first
        : !IsCaseChange(to) ? to.State.Case
        : from.Key == to.Key ? null
        : from.Key == KeyPoint.Balanced || to.Key == KeyPoint.Balanced ? 2
        : 3;
}
