using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Cli;

/// <summary>The flags that choose the methods, their options and the detailing limits.</summary>
internal sealed class MethodFlags
{
    private const int MostThreads = 256;

    private readonly Func<ParseResult, string[]> methods;
    private readonly Func<ParseResult, int?> threads;
    private readonly OptionFlags<CheckOptions> check;
    private readonly OptionFlags<DetailingOptions> detailing;

    public MethodFlags(Command command)
    {
        methods = command.List("--method", "ID[,ID…]|all", $"{string.Join(", ", Method.All)}. Default: {Method.Sp63Ndm}.");
        check = CheckFlags(command);
        detailing = DetailingFlags(command);
        threads = command.Count("--threads", MostThreads, "Cores to use; the results do not depend on it. Default: all.");
    }

    public RunOptions Options(ParseResult parsed) => new RunOptions().WithMethods(string.Join(',', methods(parsed))) with
    {
        Check = check.Apply(parsed, CheckOptions.Default),
        Detailing = detailing.Apply(parsed, DetailingOptions.Default),
        Threads = threads(parsed) ?? new RunOptions().Threads,
    };

    private static OptionFlags<CheckOptions> CheckFlags(Command command) => new OptionFlags<CheckOptions>(command)
        .Choice("--accidental", "Accidental eccentricity; imperfection under ec2 and dbn.",
            (o, value) => o with { AccidentalEccentricity = value }, ("on", true), ("off", false))
        .Choice("--duration", "SP 63: whether the long-term part is also checked alone.",
            (o, value) => o with { LongTermCheck = value }, ("both", true), ("short", false))
        .Choice("--edition", "SP 63: the steel table; 2003 is SP 52-101.",
            (o, value) => o with { Edition = value },
            ("2018", Sp63Edition.Of2018), ("2012", Sp63Edition.Of2012), ("2003", Sp63Edition.Of2003))
        .Choice("--diagram", "sp63-ndm: the concrete's diagram.",
            (o, value) => o with { ConcreteDiagram = value },
            ("three-linear", ConcreteDiagram.ThreeLinear), ("two-linear", ConcreteDiagram.TwoLinear))
        .Choice("--deduct-bars", "Deduct the concrete that bars displace.",
            (o, value) => o with { BarsDisplaceConcrete = value }, ("off", false), ("on", true))
        .Choice("--ultimate-strain", "polynomial: from the extremal equation or the paper's fit.",
            (o, value) => o with { FittedUltimateStrain = value }, ("equation", false), ("fit", true))
        .Number("--alpha-cc", "ec2: αcc. Default: 1.", (o, value) => o with { AlphaCc = value })
        .Number("--gamma-c", "ec2: γc. Default: 1.5.", (o, value) => o with { GammaC = value })
        .Number("--gamma-s", "ec2: γs. Default: 1.15.", (o, value) => o with { GammaS = value })
        .Number("--creep", "ec2, dbn: the final creep coefficient. Default: 2.5.", (o, value) => o with { Creep = value })
        .Number("--effective-creep", "ec2, dbn: φef itself, in place of --creep.", (o, value) => o with { EffectiveCreep = value })
        .Choice("--second-order", "ec2, dbn: nominal curvature or stiffness.",
            (o, value) => o with { SecondOrder = value },
            ("curvature", SecondOrder.NominalCurvature), ("stiffness", SecondOrder.NominalStiffness))
        .Number("--curvature-factor", "ec2, dbn: c of nominal curvature, 8 to 10. Default: 10.",
            (o, value) => o with { CurvatureFactor = value });

    private static OptionFlags<DetailingOptions> DetailingFlags(Command command) => new OptionFlags<DetailingOptions>(command)
        .Number("--min-cover", "Detailing: the least clear cover to the bars, mm. Default: 20.",
            (o, value) => o with { LeastCover = value })
        .Number("--max-steel-ratio", "Detailing: the greatest steel ratio. Default: 0.04.",
            (o, value) => o with { GreatestSteelRatio = value })
        .Choice("--cast", "Detailing, SP 63: how the column is cast.",
            (o, value) => o with { IsCastUpright = value }, ("upright", true), ("flat", false))
        .Number("--aggregate", "Detailing, ec2 and dbn: the aggregate's size, mm. Default: 20.",
            (o, value) => o with { AggregateSize = value });
}
