using System.CommandLine;
using RcDynamo.Buildings.Batches;

namespace RcDynamo.Cli;

internal sealed class CheckCommand : Command
{
    public const string DecimalCommaHelp = "Write csv with semicolons and decimal commas, for Excel in such locales.";

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Check every column of a schedule under its forces. Exit status: 0 all pass, 1 some fail, 2 bad input or unchecked rows.")
    {
        var output = this.Text("--out", "FILE", "Write every row's result to a .csv, .xlsx or .json file.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, DecimalCommaHelp);
        var reports = new ReportFlags(this);
        var input = new BuildingFlags(this);
        var methods = new MethodFlags(this);
        SetAction(parsed =>
        {
            using var report = reports.Open(parsed, input.Inputs(parsed));
            var options = methods.Options(parsed) with { KeepLoads = report is not null };
            using var file = output(parsed) is { } path ? new ResultsFile(path, decimalComma(parsed), input.Inputs(parsed)) : null;
            var outcome =
                Batch.Run(input.Read(parsed, terminal), options, file is null ? null : file.Write, terminal.Show, terminal.Cancel);
            report?.Prepare(outcome, terminal.Cancel);
            file?.Commit(outcome);
            report?.Commit();

            OutcomeView.Print(outcome, terminal);
            return outcome.UncheckedRowCount > 0 ? Exit.Unchecked : outcome.FailingRows > 0 ? Exit.Fails : Exit.Passes;
        });
    }
}
