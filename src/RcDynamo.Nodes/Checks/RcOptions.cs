using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Nodes.Checks;

/// <summary>The choices that the codes leave open.</summary>
public sealed class RcOptions
{
    private const double UsualCurvatureFactor = 10;

    private readonly CheckOptions value;
    private readonly Origin[] origins;
    private readonly string text;

    private RcOptions(CheckOptions value, Origin[] origins, string text)
    {
        this.value = value;
        this.origins = origins;
        this.text = text;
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
        return OfCode(value, Origin.Of("RcOptions.ForSp63", [Method.Sp63]), $"SP 63 of {edition}, {diagram}{unusual}");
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
                secondOrder,
                nameof(secondOrder),
                ("curvature", SecondOrder.NominalCurvature),
                ("stiffness", SecondOrder.NominalStiffness),
                ("general", SecondOrder.General)),
            BarsDisplaceConcrete = Input.Flag(deductBars, nameof(deductBars)),
        };

        // An unconnected port gives 10, which is unsafe under a constant moment. So 10 leaves the choice to each check.
        return OfCode(
            curvatureFactor == UsualCurvatureFactor ? value : value with { CurvatureFactor = curvatureFactor },
            Origin.Of("RcOptions.ForEurocode", [Method.Ec2, Method.Dbn]),
            $"αcc {alphaCc}, γc {gammaC}, γs {gammaS}, creep {creep}, φef {effectiveCreep}, second order {secondOrder}");
    }

    public static RcOptions ForAci(
        [Optional, Default("2019")] object edition,
        [Optional, Default("bars")] string stiffness,
        [Optional, Default(true)] object leastMoment)
    {
        var value = new CheckOptions
        {
            AciEdition = Input.Choice(edition, nameof(edition), ("2019", AciEdition.Of2019), ("2014", AciEdition.Of2014)),
            AciSimpleStiffness = Input.Choice(stiffness, nameof(stiffness), ("bars", false), ("simple", true)),
            AccidentalEccentricity = Input.Flag(leastMoment, nameof(leastMoment)),
        };
        return OfCode(value, Origin.Of("RcOptions.ForAci", [Method.Aci]), $"ACI 318 of {edition}, stiffness {stiffness}");
    }

    public static RcOptions With(object options, [WholeList] object name, [WholeList] object value)
    {
        var names = new PortValue(name, nameof(name)).Items();
        var values = new PortValue(value, nameof(value)).OneForEach(names, nameof(name));
        var result = Read(options);
        for (var i = 0; i < names.Length; i++)
        {
            result = result.Setting(names[i].Text(), values[i]);
        }

        return result;
    }

    [MultiReturn("name", "choices", "methods", "help")]
    public static Outputs Names() => new()
    {
        ["name"] = CheckOption.All.Each(option => option.Name),
        ["choices"] = CheckOption.All.Each(option => option.Choices.ToArray()),
        ["methods"] = CheckOption.All.Each(option => option.Methods.Each(method => method.Id)),
        ["help"] = CheckOption.All.Each(option => option.Help),
    };

    public override string ToString() => text;

    internal static CheckOptions Of(object? options) => For(options, Method.All);

    /// <summary>Reads the options port. Whoever wires in one code's options means that code, so one of the methods must be its.</summary>
    internal static CheckOptions For(object? options, IEnumerable<Method> methods)
    {
        var given = Read(options);
        var ignored = Array.Find(given.origins, origin => !methods.Any(origin.Methods.Contains));
        if (ignored is not null)
        {
            var advice = $"give the method {string.Join(" or ", ignored.Methods)}, or options of the other code";
            throw Require.Refusal($"options come from {ignored.Source}, but the method is {string.Join(", ", methods)}; {advice}.");
        }

        return given.value;
    }

    private static RcOptions Read(object? options) =>
        Input.Is(options, Input.Usual) ? new(CheckOptions.Default, [], Input.Usual) : Input.Of<RcOptions>(options, nameof(options));

    private static RcOptions OfCode(CheckOptions value, Origin origin, FormattableString text)
    {
        var accidental = value.AccidentalEccentricity ? "" : ", no accidental eccentricity";
        var deducted = value.BarsDisplaceConcrete ? ", bars deducted" : "";
        return new(value, [origin], FormattableString.Invariant(text) + accidental + deducted);
    }

    private RcOptions Setting(string name, PortValue setting)
    {
        var word = setting.Value is bool isOn ? (isOn ? "on" : "off") : setting.Text();
        var option = CheckOption.All.FirstOrDefault(each => Input.Is(name.Trim().TrimStart('-'), each.Name))
            ?? throw Input.Wrong(name, nameof(name), "one of " + string.Join(", ", CheckOption.All));
        var origin = Origin.Of($"RcOptions.With and set {option}", option.Methods);
        return new(value.With(option.Name, word), [.. origins, origin], $"{text}; {option} {word}");
    }

    /// <summary>A node that made or changed the options, and the methods that it did so for.</summary>
    private sealed record Origin(string Source, IReadOnlyList<Method> Methods)
    {
        /// <summary>For every method that follows the same code as one of these.</summary>
        public static Origin Of(string source, IReadOnlyList<Method> examples) =>
            new(source, [.. Method.All.Where(method => examples.Any(example => example.Code == method.Code))]);
    }
}
