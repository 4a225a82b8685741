using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Reports.Figures;

/// <summary>The charts of a member analysis, with the magnifier's result beside it. Blue is the plane of Mx, and orange that of My.</summary>
internal sealed class MemberFigures
{
    private const int Steps = 24;

    private readonly AnalysedMember member;
    private readonly CheckResult? magnified;
    private readonly Language say;

    private MemberFigures(AnalysedMember member, CheckResult? magnified, Language say)
    {
        this.member = member;
        this.magnified = magnified;
        this.say = say;
    }

    private static IEnumerable<double> Places => Enumerable.Range(0, Steps + 1).Select(i => (double)i / Steps);

    private Measure Along => new(say["Place along the member, from this end"]);

    /// <summary>Null where no analysis stands behind the result's utilization.</summary>
    public static MemberFigures? Of(CheckResult result, Language say) =>
        result is { Utilization: not null, Governing.Member: { } member } ? new(member, result.ByMagnifier, say) : null;

    public Figure LoadDeflection()
    {
        var chart = new Chart(say, say["Load against deflection"], new(say["Greatest deflection"], "mm"), new(say["Load factor λ"]));
        static Point At(MemberState state) => new(Places.Max(place => state.DeflectionAt(place).DistanceTo(default)), state.Factor);
        List<Point> points = [.. member.Loading(Steps).Select(At)];
        var limit = At(member.AtLimit);
        void Level(double factor, Pen pen, string meaning)
        {
            // A level far above the limit would flatten the curve.
            if (factor < 5 * limit.Y)
            {
                chart.Line(pen, [new(0, factor), new(limit.X, factor)], meaning);
            }
            else
            {
                chart.Explain(meaning);
            }
        }

        chart.Line(new(Ink.Blue, 1.8), points);
        chart.Marks(Mark.Diamond, [limit], $"{say.Limit(member.Limit)}: λ = {say.Number(limit.Y)}; U = {say.Utilization(1 / limit.Y)}");
        if (magnified?.Utilization is { } utilization and > 0)
        {
            var values = $"λ = {say.Number(1 / utilization)}; U = {say.Utilization(utilization)}";
            Level(1 / utilization, new(Ink.Grey, 1.2, "2 3"), $"{say["By the magnifier"]}: {values}");
        }

        Level(1, new(Ink.Orange, 1.2, "5 3"), say["The given load"] + ": λ = 1");
        return chart.Draw();
    }

    public Figure DeflectedShape()
    {
        var chart = new Chart(say, say["Deflected shape"], new(say["Deflection, as N's added lever arm"], "mm"), Along);
        List<Point> Line(MemberState state, Axis axis) =>
            [.. Places.Select(place => new Point(state.DeflectionAt(place).Lever(axis), place))];
        string Meaning(string when, MemberState state, Axis axis) =>
            $"{when}{say.Plane(axis)}: {say.Quantity(Math.Round(state.GreatestDeflection().Lever(axis), 2), "mm")}";

        foreach (var axis in PlanesOf(axis => Line(member.AtLimit, axis)))
        {
            chart.Line(new(Colour(axis), 1.8), Line(member.AtLimit, axis), Meaning(say["At the limit"], member.AtLimit, axis));
            if (member.AtGivenLoad is { } given)
            {
                chart.Line(new(Colour(axis), 1.2, "5 3"), Line(given, axis), Meaning(say["The given load"], given, axis));
            }
        }

        return chart.Draw();
    }

    /// <summary>Under the given load, where the magnifier has its moments; at the limit where the member does not reach that load.</summary>
    public Figure Moments()
    {
        var state = member.AtGivenLoad ?? member.AtLimit;
        var title = member.AtGivenLoad is null ? say["Moments along the member, at the limit"] : say["Moments along the member"];
        var chart = new Chart(say, title, new("M", "kN·m"), Along);
        Forces Undeflected(double place) => state.Load.At(place, state.Eccentricity).Times(state.Factor);
        List<Point> Line(Func<double, Forces> forces, Axis axis) =>
            [.. Places.Select(place => new Point(forces(place).Moment(axis), place))];
        string Named(Axis axis, double moment) => say.Equation(axis == Axis.X ? "Mx" : "My", Math.Round(moment, 2), "kN·m");

        var planes = PlanesOf(axis => Line(state.ForcesAt, axis));
        var byMagnifier = member.AtGivenLoad is null ? null : magnified?.Governing?.ForcesAt(1);
        foreach (var axis in planes)
        {
            var total = Line(state.ForcesAt, axis);
            var greatest = total.OrderByDescending(point => Math.Abs(point.X)).First().X;
            chart.Line(new(Colour(axis), 1, "2 3"), Line(Undeflected, axis));
            chart.Line(new(Colour(axis), 1.8), total, $"{say["Greatest"]}: {Named(axis, greatest)}");
            if (byMagnifier?.Moment(axis) is { } moment)
            {
                chart.Explain($"{say["By the magnifier"]}: {Named(axis, moment)}");
            }
        }

        chart.Explain(say["Before deflection"], new Pen(Ink.Grey, 1, "2 3"));
        chart.Marks(
            Mark.Diamond,
            [.. planes.Select(axis => new Point(state.ForcesAt(member.Place).Moment(axis), member.Place))],
            say["The section nearest its resistance"]);
        return chart.Draw();
    }

    private static string Colour(Axis axis) => axis == Axis.X ? Ink.Blue : Ink.Orange;

    /// <summary>A plane is left out where its line could not be told from the axis.</summary>
    private static List<Axis> PlanesOf(Func<Axis, List<Point>> line)
    {
        Axis[] both = [Axis.X, Axis.Y];
        double Size(Axis axis) => line(axis).Max(point => Math.Abs(point.X));
        return [.. both.Where(axis => Size(axis) >= 0.002 * both.Max(Size))];
    }
}
