using System.CommandLine;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Cli;

/// <summary>The arguments and flags of every command that joins a schedule with its forces.</summary>
internal sealed class BuildingFlags(Command command)
{
    private readonly Func<ParseResult, string> columns = command.Argument("COLUMNS", "The column schedule: csv, tsv, xlsx or xls.");
    private readonly Func<ParseResult, string> forces =
        command.Argument("FORCES", "A plain forces table, or an analysis program's export.");
    private readonly ReadingFlags reading = new(command);

    private readonly Func<ParseResult, string?> longTerm = command.Text(
        "--long-term", "FILE", "A second table with the long-term part of each row.");

    private readonly Func<ParseResult, string[]> combinations = command.List(
        "--combinations", "NAMES", "Check these combinations only: names, ranges and wildcards.");

    private readonly Func<ParseResult, string[]> dropped = command.List("--exclude-combinations", "NAMES", "Combinations to leave out.");

    /// <summary>The files that no output may replace.</summary>
    public string?[] Inputs(ParseResult parsed) => [columns(parsed), forces(parsed), longTerm(parsed)];

    public bool StatesDecimalComma(ParseResult parsed) => reading.Options(parsed).DecimalMark == DecimalMark.Comma;

    /// <summary>Reads the building, and prints what was understood.</summary>
    public JoinedTables Read(ParseResult parsed, Terminal terminal)
    {
        var options = reading.Options(parsed) with { Combinations = combinations(parsed), ExcludeCombinations = dropped(parsed) };
        var building = JoinedTables.Read(
            Schedule.Read(reading.Source(parsed, columns(parsed)), options.DecimalMark, terminal.Cancel),
            reading.Source(parsed, forces(parsed)),
            longTerm(parsed) is { } path ? reading.Source(parsed, path) : null,
            options,
            terminal.Show,
            terminal.Cancel);

        terminal.EndProgress();
        var width = building.Understood.Max(fact => fact.Label.Length);
        foreach (var fact in building.Understood)
        {
            terminal.Line($"{fact.Label.PadRight(width)}  {fact.Value}");
        }

        terminal.Line();
        terminal.Output.Flush();
        return building;
    }
}
