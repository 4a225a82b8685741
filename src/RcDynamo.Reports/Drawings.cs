using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Figures;
using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Reports;

/// <summary>Each drawing alone, as the text of an SVG file.</summary>
internal static class Drawings
{
    public static string Section(Section section, Language language) =>
        File(StateFigure.Bare(Require.Present(section, "The section"), language));

    public static string State(SectionState state, Language language) =>
        File(StateFigure.Draw(Require.Present(state, "The state"), language["Strains and stresses"], language));

    public static string Interaction(IReadOnlyList<CurvePoint> curve, Language language, IReadOnlyList<CurvePoint>? nominal = null) =>
        File(CurveFigures.Interaction(Drawable(curve), nominal, language).WithCases(curve, 1, language));

    public static string Contour(IReadOnlyList<CurvePoint> curve, Language language) =>
        File(CurveFigures.Contour(Drawable(curve), language).Draw());

    public static string LoadPath(IReadOnlyList<CurvePoint> curve, Language language) =>
        File(CurveFigures.LoadPath(Drawable(curve), language));

    public static string MomentCurvature(IReadOnlyList<CurvePoint> curve, Language language) =>
        File(CurveFigures.MomentCurvature(Drawable(curve), language));

    public static string Sweep(EccentricitySweep sweep, Language language) =>
        File(CurveFigures.Sweep(Require.Present(sweep, "The sweep"), language));

    /// <summary>Every drawing that a result has. The column's other loads go on the interaction curve.</summary>
    public static IReadOnlyList<(string Name, string Svg)> Of(CheckResult result, IEnumerable<Load> loads, Language language) =>
        Of(new ReportEntry(Require.Present(result, "The result").Column.Name, result.Method, result) { Loads = [.. loads] }, language);

    /// <summary>Every drawing of a column's governing result, each under its name, its load, its method and its verdict.</summary>
    /// <param name="entry">The column.</param>
    /// <param name="language">The language.</param>
    /// <param name="only">The name of the one drawing that is wanted.</param>
    public static IReadOnlyList<(string Name, string Svg)> Of(ReportEntry entry, Language language, string? only = null)
    {
        var result = Require.Present(entry.Result, "The result");
        var check = CheckFigures.Of(result, language);
        var member = MemberFigures.Of(result, language);
        var cage = entry.GivenCage();
        var line = string.Join(" · ", new[] { entry.Name, result.Load.Name, result.Method.Id }.Where(part => part.Length > 0));
        var bending = result is { Utilization: { } utilization, Governing: not null } ? "; " + language.Condition(utilization) : "";
        string?[] lines =
        [
            line,
            language.Verdict(entry.Status) + bending,
            entry.BrokenRule is null ? null : language["It fails by a rule of the code, whatever its strength."],
            entry.Shear is null ? null : language.ShearCondition(entry),
            result.Method.IsResearch ? language["Research method, not a code check"] : null,
        ];
        string[] caption = [.. lines.OfType<string>()];
        (string Name, Func<Figure?> Draw)[] drawings =
        [
            ("section", () => StateFigure.Bare(result.Column.Section, language, cage)),
            ("state", () => check?.State(cage)),
            ("interaction", () => check?.Interaction(entry.Loads)),
            ("contour", () => check?.Contour()),
            ("load-path", () => check?.LoadPath()),
            ("moment-curvature", () => check?.MomentCurvature()),
            ("load-deflection", () => member?.LoadDeflection()),
            ("deflected-shape", () => member?.DeflectedShape()),
            ("moments", () => member?.Moments()),
            ("sweep", () => check?.Sweep()),
        ];
        return
        [
            .. from drawing in drawings
               where only is null || drawing.Name == only
               let figure = CheckFigures.Try(drawing.Draw, language)
               where figure is not null
               select (drawing.Name, File(figure, caption)),
        ];
    }

    private static string File(Figure figure, params string[] caption) => Markup.Of($"{figure.Svg(caption)}\n").Source;

    private static IReadOnlyList<CurvePoint> Drawable(IReadOnlyList<CurvePoint> curve) =>
        Require.Present(curve, "The curve").Count > 1 && curve.All(point => point is not null)
            ? curve
            : throw Require.Refusal($"The curve has no points to draw; it is empty where the section cannot carry the axial force.");
}
