using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Sizing;
using RcDynamo.Solver;

namespace RcDynamo.Reports.Figures;

/// <summary>The drawings of a result's governing check. One that the check does not have is null.</summary>
internal sealed class CheckFigures
{
    private readonly CheckResult result;
    private readonly DesignCheck check;
    private readonly Language say;

    // The forces at failure, and the plane of their moment in degrees.
    private readonly Forces end;
    private readonly double angle;

    private CheckFigures(CheckResult result, DesignCheck check, Language say)
    {
        (this.result, this.check, this.say) = (result, check, say);
        end = check.End.Buckles ? check.ForcesAt(check.End.Factor) ?? check.Failure.Forces : check.Failure.Forces;
        var turn = Numbers.Hypot(end.Mx, end.My) < 1e-6 ? 0 : Math.Round(Math.Atan2(end.My, end.Mx) * 180 / Math.PI, 4);

        // The plane is named by its side nearer to +Mx, so that a moment keeps its own sign.
        angle = check.Demand.Planes switch { Planes.X => 0, Planes.Y => 90, _ => turn > 90 ? turn - 180 : turn <= -90 ? turn + 180 : turn };
    }

    /// <summary>Null unless the result is a pass or a failure under some load.</summary>
    public static CheckFigures? Of(CheckResult result, Language say) =>
        result is { Utilization: not null, Governing: { } check } ? new(result, check, say) : null;

    /// <summary>A curve on which the solver gives up costs one drawing, not the report.</summary>
    public static Figure? Try(Func<Figure?> draw, Language say)
    {
        try
        {
            return draw();
        }
        catch (ConvergenceException)
        {
            return Notice(say["No drawing"], say["The solver did not converge on this curve."]);
        }
    }

    public Figure State(Cage? cage)
    {
        var title = check.Member?.Limit == MemberLimit.Stability
            ? say["Section at the loss of stability, with creep"]
            : say["Section at failure"];
        return StateFigure.Draw(check.Failure, title, say, cage, isReduced: check.Analysis.Nominal is not null);
    }

    public Figure Interaction(IEnumerable<Load> loads)
    {
        const int Steps = 40;
        var (cos, sin) = Numbers.Direction(angle);
        Point InPlane(Forces forces) => new((forces.Mx * cos) + (forces.My * sin), forces.N);
        string Values(Point point) => $"{say.Equation("N", point.Y, "kN")}; {say.Equation("M", Math.Round(point.X, 3), "kN·m")}";

        var curve = check.Analysis.InteractionCurve(angle, 64);
        var chart = CurveFigures.Interaction(curve, check.Analysis.Nominal?.InteractionCurve(angle, 48), say);

        // The long-term check has its own curve, which only the long-term parts must stay inside.
        List<Point> given = [.. loads.Append(result.Load).Select(
            load => InPlane(check.IsLongTerm ? load.LongTerm ?? load.Forces : load.Forces))];
        var meaning = check.IsLongTerm
            ? say["Long-term parts of the loads, projected on this plane"]
            : say["The column's loads, projected on this plane"];
        chart.Marks(Mark.Dot, given, meaning);

        var factor = check.End.Factor;
        var firstOrder = InPlane(new(check.N, check.X.FirstOrder, check.Y.FirstOrder));
        var path = check.Member is { } member
            ? member.Loading().Select(state => state.ForcesAt(member.Place))
            : Enumerable.Range(0, Steps).Select(i => check.ForcesAt(factor * Math.Sin(Math.PI / 2 * i / Steps))).OfType<Forces>();
        var straight = default(Point).Towards(firstOrder, factor);
        if (Math.Abs(straight.X - InPlane(end).X) > 1e-3 * Math.Abs(straight.X))
        {
            chart.Line(new(Ink.Grey, 1, "2 3"), [default, straight], say["Path without deflection"]);
        }

        chart.Line(new(Ink.Orange, 1.6), [.. path.Append(end).Select(InPlane)], say["Path to failure"]);
        MarkDesign(chart, curve, InPlane, design => $"{say["Design load"]}: {Values(design)}");
        var buckles = check.End.Buckles || check.Member?.Limit == MemberLimit.Stability;
        chart.Marks(Mark.Diamond, [InPlane(end)], $"{(buckles ? say["Buckling"] : say["Failure"])}: {Values(InPlane(end))}");
        return chart.WithCases(curve, InPlane(end).X < 0 ? -1 : 1, say);
    }

    public Figure? Contour()
    {
        if (check.Analysis.MomentContour(check.N) is not { Count: > 0 } curve)
        {
            return null;
        }

        var chart = CurveFigures.Contour(curve, say);
        Point Counted(double mx, double my) => new(check.Demand.Planes == Planes.Y ? 0 : mx, check.Demand.Planes == Planes.X ? 0 : my);
        string Values(Point point) => $"Mx = {say.Short(say.Shown(point.X, "kN·m"))}; My = {say.Short(say.Shown(point.Y, "kN·m"))}";
        var firstOrder = Counted(check.X.FirstOrder, check.Y.FirstOrder);
        var resisting = result.Resisting is { Forces: var most } ? new Point(most.Mx, most.My) : default(Point?);
        chart.Line(new(Ink.Grey, 1, "2 3"), [default, resisting.GetValueOrDefault()]);
        chart.Marks(Mark.Ring, [firstOrder], $"{say["Before deflection"]}: {Values(firstOrder)}");
        MarkDesign(chart, curve, forces => Counted(forces.Mx, forces.My), design => $"{say["Design moment"]}: {Values(design)}");
        if (resisting is { } point && result.ResistingMoment is { } moment)
        {
            chart.Marks(Mark.Diamond, [point], $"{say["Resisting moment"]}: {say.Equation("Mu", moment, "kN·m")}");
        }

        return chart.Draw();
    }

    public Figure NoContour() =>
        Notice(
            say["Mx–My contour at {0}", say.Equation("N", check.N, "kN")],
            say["The section cannot carry this force: there is no contour."]);

    /// <summary>An analysed member has load against deflection in its place.</summary>
    public Figure? LoadPath() => check.Analysis.HasStrains && check.Member is null ? CurveFigures.LoadPath(check.Loading(), say) : null;

    public Figure? MomentCurvature()
    {
        var (cos, sin) = Numbers.Direction(angle);
        return check.Analysis.HasStrains
            && check.Analysis.MomentCurvature(check.N, (end.Mx * cos) + (end.My * sin) < 0 ? angle + 180 : angle) is { Count: > 0 } curve
            ? CurveFigures.MomentCurvature(curve, say)
            : null;
    }

    /// <summary>Up to an eccentricity of twice the section's size, in the plane and with the sign of the larger moment.</summary>
    public Figure? Sweep()
    {
        // It would take some hundred member analyses.
        if (check.Member is not null || result.Options.IsGeneral)
        {
            return null;
        }

        var axis = Math.Abs(end.My) > Math.Abs(end.Mx) ? Axis.Y : Axis.X;
        var farthest = (end.Moment(axis) < 0 ? -2 : 2) * result.Column.Section.Gross.Size(axis);
        try
        {
            return CurveFigures.Sweep(
                EccentricitySweep.Run(result.Method.For(result.Column, result.Options), 0, farthest, 81, axis), say, axis);
        }
        catch (NotApplicableException)
        {
            return null;
        }
    }

    private static Figure Notice(string title, string text)
    {
        var canvas = new Canvas();
        canvas.Label(new(12, 16), text, Anchor.Start, Ink.Grey);
        return new(title, 374, 40, canvas.Body);
    }

    private void MarkDesign(Chart chart, IReadOnlyList<CurvePoint> curve, Func<Forces, Point> place, Func<Point, string> meaning)
    {
        if (check.ForcesAt(1) is not { } design)
        {
            chart.Explain(check.Member is null
                ? say["N reaches the critical force: no design moment"]
                : say["The member fails below this load: no design moment"]);
        }
        else if (Numbers.Hypot(design.Mx, design.My) <= 4 * curve.Max(point => Math.Abs(point.Moment)))
        {
            chart.Marks(Mark.Disc, [place(design)], meaning(place(design)));
        }
        else
        {
            // Close to the critical force the moment is so large that it would shrink the curve to a line.
            chart.Explain(meaning(place(design)));
            chart.Explain(say["(beyond the chart)"]);
        }
    }
}
