using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Tables;
using static RcDynamo.Cli.CheckView;

namespace RcDynamo.Cli;

internal sealed class SizeCommand : Command
{
    public SizeCommand(Terminal terminal)
        : base("size", "Choose the bars of each schedule row, and with ranges its sizes, for all the members that use it.")
    {
        var output = this.Text("--out", "FILE", "Write the new schedule to a .csv or .xlsx file.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var sizing = new SizingFlags(this);
        var reports = new ReportFlags(this);
        var units = ShownUnits.Flag(this);
        var input = new BuildingFlags(this);
        var methods = new MethodFlags(this);
        SetAction(parsed =>
        {
            var files = units(parsed).ApplyTo(reports.Files(parsed)) with { Schedule = output(parsed), DecimalComma = decimalComma(parsed) };
            var options = methods.Options(parsed) with { KeepsRows = false, Progress = terminal };
            var search = sizing.Options(parsed);
            var sized = input.Read(parsed, options, files, terminal).Size(options, search, files, terminal.Cancel);

            Print(sized, terminal);
            return Exit.Of(sized.Status);
        });
    }

    private static void Print(BuildingSizing sized, Terminal terminal)
    {
        static Mark MarkOf(SizedRow row) =>
            row.Status is { } status ? Marks.Of(status, row.Winner?.Result.Utilization) : Mark.None;

        new TextTable<SizedRow>(sized.Rows)
            .Text("column", row => row.Name)
            .Number("members", row => Fixed(row.MemberCount, 0))
            .Text("status", row => row.Status?.Name() ?? "no forces", MarkOf)
            .Text("was", row => row.Given?.Section.ToString())
            .Text("now", row => row.Winner?.Column.Section.ToString() ?? "unchanged")
            .Number("utilization", row => Fixed(row.Winner?.Result.Utilization, 3), MarkOf)
            .Text("ties", row => row.Winner?.Detailing?.Ties.ToString())
            .Print(terminal);
        terminal.Line();

        QuantityRow[] quantities =
        [
            new("steel, kg", 0, sized.Before.SteelMass, sized.After.SteelMass),
            new("concrete, m³", 2, sized.Before.ConcreteVolume, sized.After.ConcreteVolume),
        ];
        new TextTable<QuantityRow>(quantities)
            .Text("quantity", row => row.Name)
            .Number("before", row => Fixed(row.Before, row.Decimals))
            .Number("after", row => Fixed(row.After, row.Decimals))
            .Number("change, %", row => row.Before > 0 ? Fixed(100 * ((row.After / row.Before) - 1), 1) : null)
            .Print(terminal);
        terminal.Line();
        terminal.Line($"By {sized.Check.Options.Methods[0].Id}. Steel is the longitudinal bars, with no laps or ties.");
        terminal.Line($"The new schedule was checked. {Totals(sized.Check)}");

        foreach (var warning in sized.Warnings)
        {
            terminal.Warn(warning);
        }

        foreach (var error in sized.Errors)
        {
            terminal.Error(error);
        }

        foreach (var (_, cause, rows) in sized.Unchecked.Take(MostErrors))
        {
            terminal.Error($"Not checked: {cause} ({Words.Count(rows, "row")})");
        }
    }

    private sealed record QuantityRow(string Name, int Decimals, double Before, double After);
}
