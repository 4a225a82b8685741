using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Members;
using RcDynamo.Nodes.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Nodes.Curves;

/// <summary>What a section alone resists by one method.</summary>
public sealed class RcAnalysis
{
    private readonly Method method;

    private RcAnalysis(SectionAnalysis value, Method method) => (Value, this.method) = (value, method);

    internal SectionAnalysis Value { get; }

    private bool IsNominal { get; init; }

    public static RcAnalysis BySection(
        RcSection section,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options,
        [Optional, Default(false)] object longTerm)
    {
        var (way, choices) = RcCheck.SettingsOf(method, options);
        return new(way.Analyse(RcSection.Of(section).Value, choices, Input.Flag(longTerm, nameof(longTerm))), way);
    }

    public static RcAnalysis ByResult(RcResult result) => new(RcResult.Of(result).Governing.Analysis, result.Checked.Method);

    public static RcAnalysis Nominal(RcAnalysis analysis) => new(
        Of(analysis).Nominal ?? throw Require.Refusal(
            $"{analysis.method} puts its factors on the materials, so it has no nominal strength; use the method aci."),
        analysis.method)
    { IsNominal = true };

    [MultiReturn("rb", "eb", "rs", "rsc", "es")]
    public static Outputs DesignValues(RcAnalysis analysis)
    {
        var materials = Of(analysis).Materials;
        return new()
        {
            ["rb"] = materials.ConcreteStrength,
            ["eb"] = materials.ConcreteModulus,
            ["rs"] = materials.SteelTensileStrength,
            ["rsc"] = materials.SteelCompressiveStrength,
            ["es"] = materials.SteelModulus,
        };
    }

    public static double SectionUtilization(RcAnalysis analysis, RcLoad load) => Of(analysis).Utilization(RcLoad.Of(load).Forces);

    [MultiReturn("n", "moment", "case", "keyPoint")]
    public static Outputs InteractionCurve(RcAnalysis analysis, double angle = 0, double count = 72)
    {
        var points = Of(analysis).InteractionCurve(angle, Input.Count(count, nameof(count)));
        return new()
        {
            ["n"] = points.Each(point => point.Forces.N),
            ["moment"] = points.Each(point => point.Moment),
            ["case"] = points.Each(point => point.State.Case),
            ["keyPoint"] = points.Each(KeyOf),
        };
    }

    [MultiReturn("mx", "my", "keyPoint")]
    public static Outputs MomentContour(RcAnalysis analysis, double n, double count = 48)
    {
        var points = Carrying(n, Of(analysis).MomentContour(n, Input.Count(count, nameof(count))));
        return new()
        {
            ["mx"] = points.Each(point => point.Forces.Mx),
            ["my"] = points.Each(point => point.Forces.My),
            ["keyPoint"] = points.Each(KeyOf),
        };
    }

    [MultiReturn("n", "mx", "my")]
    public static Outputs InteractionSurface(RcAnalysis analysis, double levels = 21, double count = 36)
    {
        var rings = Of(analysis).Surface(Input.Count(levels, nameof(levels)), Input.Count(count, nameof(count)));
        return new()
        {
            ["n"] = rings.Each(ring => ring.Each(point => point.Forces.N)),
            ["mx"] = rings.Each(ring => ring.Each(point => point.Forces.Mx)),
            ["my"] = rings.Each(ring => ring.Each(point => point.Forces.My)),
        };
    }

    [MultiReturn("curvature", "moment", "concreteStrain")]
    public static Outputs MomentCurvature(RcAnalysis analysis, double n, double angle = 0, double count = 40)
    {
        var points = Carrying(n, Of(analysis).MomentCurvature(n, angle, Input.Count(count, nameof(count))));
        return new()
        {
            ["curvature"] = points.Each(point => point.Curvature),
            ["moment"] = points.Each(point => point.Moment),
            ["concreteStrain"] = points.Each(point => point.State.ConcreteStrain),
        };
    }

    public override string ToString() => $"{method}{(IsNominal ? ", nominal" : "")}: {Value}";

    internal static IReadOnlyList<CurvePoint> Carrying(double n, IReadOnlyList<CurvePoint> points) =>
        points.Count > 0 ? points : throw Require.Refusal($"The section cannot carry N = {n:0.#} kN, so there is no curve.");

    private static string KeyOf(CurvePoint point) => point.Key == KeyPoint.None ? "" : point.Key.ToString();

    internal static SectionAnalysis Of(RcAnalysis analysis) => Input.Of<RcAnalysis>(analysis, nameof(analysis)).Value;
}
