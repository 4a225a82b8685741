using System.CommandLine;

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
        var units = ShownUnits.Flag(this);
        var input = new BuildingFlags(this);
        var methods = new MethodFlags(this);
        SetAction(parsed =>
        {
            var files = units(parsed).ApplyTo(reports.Files(parsed)) with { Results = output(parsed), DecimalComma = decimalComma(parsed) };
            var options = methods.Options(parsed) with { KeepsRows = false, Progress = terminal };
            var check = input.Read(parsed, options, files, terminal).Check(options, files, terminal.Cancel);

            CheckView.Print(check, units(parsed), terminal);
            CageView.Warn(check, files, terminal);
            return Exit.Of(check.Status);
        });
    }
}
