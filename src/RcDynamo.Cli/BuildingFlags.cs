using System.CommandLine;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>The arguments and flags of every command that joins a schedule with its forces.</summary>
internal sealed class BuildingFlags(Command command)
{
    private readonly Func<ParseResult, string> columns = command.Argument("COLUMNS", "The column schedule, or the analysis model.");
    private readonly Func<ParseResult, string> forces =
        command.Argument("FORCES", "A plain forces table, or an analysis program's export.");
    private readonly ReadingFlags reading = new(command);

    private readonly Func<ParseResult, string?> longTerm = command.Text(
        "--long-term", "FILE", "A second table with the long-term part of each row.");

    private readonly Func<ParseResult, string[]> combinations = command.List(
        "--combinations", "NAMES", "Check these combinations only: names, ranges and wildcards.");

    private readonly Func<ParseResult, string[]> dropped = command.List("--exclude-combinations", "NAMES", "Combinations to leave out.");

    private readonly Func<ParseResult, EndMoments?> endMoments = command.Choice<EndMoments?>(
        "--end-moments",
        "Whether the other end's moments come from the first and last station. auto is stations under aci and --second-order general.",
        ("auto", null), ("constant", EndMoments.Constant), ("stations", EndMoments.Stations));

    /// <summary>Reads the building, and prints what was understood. A file that cannot be written is refused first.</summary>
    public Building Read(ParseResult parsed, RunOptions run, OutputFiles files, Terminal terminal)
    {
        var schedule = reading.Source(parsed, columns(parsed));
        var loads = reading.Source(parsed, forces(parsed));
        var options = reading.Options(parsed) with
        {
            LongTermForces = longTerm(parsed) is { } path ? reading.Source(parsed, path) : null,
            Methods = run.Methods,
            EndMoments = endMoments(parsed),
            Combinations = combinations(parsed),
            ExcludeCombinations = dropped(parsed),
        };
        files.Verify(schedule, loads, options.LongTermForces);
        var building = Building.Read(schedule, loads, options, terminal, terminal.Cancel);

        terminal.EndProgress();
        terminal.Labelled(building.UnderstoodIn(run));
        terminal.Output.Flush();
        return building;
    }
}
