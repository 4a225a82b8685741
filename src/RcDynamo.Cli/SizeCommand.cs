using System.CommandLine;
using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Methods;
using RcDynamo.Tables;
using RcDynamo.Tables.Output;
using static RcDynamo.Cli.OutcomeView;

namespace RcDynamo.Cli;

internal sealed class SizeCommand : Command
{
    public SizeCommand(Terminal terminal)
        : base("size", "Choose the bars of each schedule row, and with ranges its sizes, for all the members that use it.")
    {
        var output = this.Text("--out", "FILE", "Write the new schedule to a .csv or .xlsx file.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var (sizing, reports, input, methods) =
            (new SizingFlags(this), new ReportFlags(this), new BuildingFlags(this), new MethodFlags(this));
        SetAction(parsed =>
        {
            using var report = reports.Open(parsed, input.Inputs(parsed));
            var (options, search) = (methods.Options(parsed) with { KeepLoads = report is not null }, sizing.Options(parsed));

            // check must read the new schedule with the flags of this run.
            var hasCommas = decimalComma(parsed) || input.StatesDecimalComma(parsed);
            using var file = output(parsed) is { } path ? TableFile.ForSchedule(path, hasCommas, input.Inputs(parsed)) : null;
            var sized = new SizedBuilding(input.Read(parsed, terminal), options, search, terminal.Cancel);
            report?.Prepare(sized.Outcome, terminal.Cancel);
            file?.Save(sized.Write);
            report?.Commit();

            Print(sized, terminal);
            return Exit.Of(sized.Status);
        });
    }

    private static void Print(SizedBuilding sized, Terminal terminal)
    {
        static Tint TintOf(SizedType type) =>
            type.Status is { } status ? ResultTables.TintOf(status, type.Winner?.Result.Utilization) : Tint.None;

        terminal.EndProgress();
        new TextTable<SizedType>(sized.Types)
            .Text("column", type => type.Given.Name)
            .Number("members", type => Fixed(type.MemberCount, 0))
            .Text("status", type => type.Status?.Name() ?? "no forces", TintOf)
            .Text("was", type => type.Given.Column?.Section.ToString())
            .Text("now", type => type.Winner?.Column.Section.ToString() ?? "unchanged")
            .Number("utilization", type => Fixed(type.Winner?.Result.Utilization, 3), TintOf)
            .Text("ties", type => type.Winner?.Detailing?.Ties.ToString())
            .Print(terminal);
        terminal.Line();

        (string Name, int Decimals, double Before, double After)[] quantities =
        [
            ("steel, kg", 0, sized.Before.SteelMass, sized.After.SteelMass),
            ("concrete, m³", 2, sized.Before.ConcreteVolume, sized.After.ConcreteVolume),
        ];
        new TextTable<(string Name, int Decimals, double Before, double After)>(quantities)
            .Text("quantity", row => row.Name)
            .Number("before", row => Fixed(row.Before, row.Decimals))
            .Number("after", row => Fixed(row.After, row.Decimals))
            .Number("change, %", row => row.Before > 0 ? Fixed(100 * ((row.After / row.Before) - 1), 1) : null)
            .Print(terminal);
        terminal.Line();
        terminal.Line($"By {sized.Outcome.Methods[0].Id}. Steel is the longitudinal bars, with no laps or ties.");
        terminal.Line($"The new schedule was checked. {Totals(sized.Outcome)}");

        foreach (var warning in sized.Warnings)
        {
            terminal.Warn(warning);
        }

        var unsized = sized.Types.Where(type => type.Status is not (null or Status.Ok)).ToList();
        foreach (var type in unsized)
        {
            terminal.Error($"{type.Given.Name} is not sized. {type.Message}");
        }

        foreach (var (_, cause, rows) in sized.Outcome.Unchecked.Take(MostErrors))
        {
            terminal.Error($"Not checked: {cause} ({Words.Count(rows, "row")})");
        }
    }
}
