using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Nodes.Checks;

/// <summary>The choices that the codes leave open.</summary>
public sealed class RcOptions
{
    private const double UsualCurvatureFactor = 10;

    private readonly CheckOptions value;
    private readonly Origin origin;
    private readonly string text;

    private RcOptions(CheckOptions value, Origin origin, FormattableString text)
    {
        this.value = value;
        this.origin = origin;
        this.text = FormattableString.Invariant(text)
            + (value.AccidentalEccentricity ? "" : ", no accidental eccentricity") + (value.BarsDisplaceConcrete ? ", bars deducted" : "");
    }

    public static RcOptions ForSp63(
        [Optional, Default(true)] object accidental,
        [Optional, Default(true)] object longTermCheck,
        [Optional, Default("2018")] object edition,
        [Optional, Default("three-linear")] string diagram,
        [Optional, Default(false)] object fittedStrain,
        [Optional, Default(false)] object deductBars)
    {
        var value = new CheckOptions
        {
            AccidentalEccentricity = Input.Flag(accidental, nameof(accidental)),
            LongTermCheck = Input.Flag(longTermCheck, nameof(longTermCheck)),
            Edition = Input.Choice(
                edition, nameof(edition), ("2018", Sp63Edition.Of2018), ("2012", Sp63Edition.Of2012), ("2003", Sp63Edition.Of2003)),
            ConcreteDiagram = Input.Choice(
                diagram, nameof(diagram), ("three-linear", ConcreteDiagram.ThreeLinear), ("two-linear", ConcreteDiagram.TwoLinear)),
            FittedUltimateStrain = Input.Flag(fittedStrain, nameof(fittedStrain)),
            BarsDisplaceConcrete = Input.Flag(deductBars, nameof(deductBars)),
        };
        var unusual = (value.LongTermCheck ? "" : ", no long-term check") + (value.FittedUltimateStrain ? ", fitted strain" : "");
        return new(value, Origin.Of(nameof(ForSp63), Method.Sp63), $"SP 63 of {edition}, {diagram}{unusual}");
    }

    public static RcOptions ForEurocode(
        [Optional, Default(true)] object accidental,
        [Optional, Default(1.0)] double alphaCc,
        [Optional, Default(1.5)] double gammaC,
        [Optional, Default(1.15)] double gammaS,
        [Optional, Default(Input.Auto)] object creep,
        [Optional, Default(Input.Auto)] object effectiveCreep,
        [Optional, Default("curvature")] string secondOrder,
        [Optional, Default(UsualCurvatureFactor)] double curvatureFactor,
        [Optional, Default(false)] object deductBars)
    {
        var value = new CheckOptions
        {
            AccidentalEccentricity = Input.Flag(accidental, nameof(accidental)),
            AlphaCc = alphaCc,
            GammaC = gammaC,
            GammaS = gammaS,
            Creep = Input.NumberOrAuto(creep, nameof(creep)),
            EffectiveCreep = Input.NumberOrAuto(effectiveCreep, nameof(effectiveCreep)),
            SecondOrder = Input.Choice(
                secondOrder, nameof(secondOrder), ("curvature", SecondOrder.NominalCurvature), ("stiffness", SecondOrder.NominalStiffness)),
            BarsDisplaceConcrete = Input.Flag(deductBars, nameof(deductBars)),
        };

        // An unconnected port gives 10, which is unsafe under a constant moment. So 10 leaves the choice to each check.
        return new(
            curvatureFactor == UsualCurvatureFactor ? value : value with { CurvatureFactor = curvatureFactor },
            Origin.Of(nameof(ForEurocode), Method.Ec2, Method.Dbn),
            $"αcc {alphaCc}, γc {gammaC}, γs {gammaS}, creep {creep}, φef {effectiveCreep}, nominal {secondOrder}");
    }

    public override string ToString() => text;

    internal static CheckOptions Of(object? options) => For(options, Method.All);

    /// <summary>Reads the options port. Whoever wires in one code's options means that code, so one of the methods must be its.</summary>
    internal static CheckOptions For(object? options, IEnumerable<Method> methods)
    {
        if (Input.Is(options, Input.Usual))
        {
            return CheckOptions.Default;
        }

        var given = Input.Of<RcOptions>(options, nameof(options));
        var suitable = given.origin.Methods;
        if (!methods.Any(suitable.Contains))
        {
            var advice = $"give the method {string.Join(" or ", suitable)}, or options of the other code";
            throw Require.Refusal(
                $"options come from RcOptions.{given.origin.Node}, but the method is {string.Join(", ", methods)}; {advice}.");
        }

        return given.value;
    }

    /// <summary>The node that made the options, and the methods that it makes them for.</summary>
    private sealed record Origin(string Node, IReadOnlyList<Method> Methods)
    {
        /// <summary>For every method that follows the same code as one of these.</summary>
        public static Origin Of(string node, params Method[] examples) =>
            new(node, [.. Method.All.Where(method => examples.Any(example => example.Code == method.Code))]);
    }
}
