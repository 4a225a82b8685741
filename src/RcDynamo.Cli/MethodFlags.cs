using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Cli;

/// <summary>The flags that choose the methods, their options and the detailing limits.</summary>
internal sealed class MethodFlags
{
    private const int MostThreads = 256;

    private readonly Func<ParseResult, string[]> methods;
    private readonly Func<ParseResult, int?> threads;
    private readonly Dictionary<string, Func<ParseResult, string?>> check;
    private readonly OptionFlags<DetailingOptions> detailing;

    public MethodFlags(Command command)
    {
        methods = command.List("--method", "ID[,ID…]|all", $"{string.Join(", ", Method.All)}. Default: {Method.Sp63Ndm}.");
        check = CheckOption.All.ToDictionary(option => option.Name, option => Flag(command, option));
        detailing = DetailingFlags(command);
        threads = command.Count("--threads", MostThreads, "Cores to use; the results do not depend on it. Default: all.");
    }

    public RunOptions Options(ParseResult parsed) => new RunOptions().WithMethods(string.Join(',', methods(parsed))) with
    {
        Check = CheckOptionsOf(parsed),
        Detailing = detailing.Apply(parsed, DetailingOptions.Default),
        Threads = threads(parsed) ?? new RunOptions().Threads,
    };

    private static Func<ParseResult, string?> Flag(Command command, CheckOption option)
    {
        var readers = option.Methods.Count == Method.All.Count ? "" : $" For {string.Join(", ", option.Methods)}.";
        var usual = option.ValueIn(CheckOptions.Default) is { } value ? $" Default: {value}." : "";
        var values = option.Choices.Count > 0 ? string.Join('|', option.Choices) : "NUMBER";
        return command.Text($"--{option.Name}", values, option.Help + readers + usual);
    }

    private static OptionFlags<DetailingOptions> DetailingFlags(Command command) => new OptionFlags<DetailingOptions>(command)
        .Number("--min-cover", "Detailing: the least clear cover that the exposure calls for, mm. Default: the code's indoors.",
            (o, value) => o with { LeastCover = value })
        .Number("--max-steel-ratio", "Detailing: the greatest steel ratio. Default: 0.04.",
            (o, value) => o with { GreatestSteelRatio = value })
        .Number("--aggregate", "Detailing: the aggregate's size, mm, where the code's gaps depend on it. Default: 20.",
            (o, value) => o with { AggregateSize = value })
        .Number("--lap", "The length of a lap in bar diameters, for quantities, bar lists and drawings. Default: the code's.",
            (o, value) => o with { Lap = value });

    private CheckOptions CheckOptionsOf(ParseResult parsed) => check.Aggregate(
        CheckOptions.Default, (options, flag) => flag.Value(parsed) is { } value ? options.With(flag.Key, value) : options);
}
