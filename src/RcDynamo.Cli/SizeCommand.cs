using System.CommandLine;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

internal sealed class SizeCommand : Command
{
    public SizeCommand(Terminal terminal)
        : base("size", "Choose the bars and ties of each schedule row, and with ranges its sizes, for all the members that use it.")
    {
        var output = this.Text("--out", "FILE", "Write the new schedule to a .csv or .xlsx file.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var groups = this.Count(
            "--groups", RunOptions.MostGroups, "At most so many cages for each outline and concrete. Default: one for each row.");
        var sizing = new SizingFlags(this);
        var reports = new ReportFlags(this);
        var units = ShownUnits.Flag(this);
        var input = new BuildingFlags(this);
        var methods = new MethodFlags(this);
        SetAction(parsed =>
        {
            var reportFiles = units(parsed).ApplyTo(reports.Files(parsed));
            var files = reportFiles with { Schedule = output(parsed), DecimalComma = decimalComma(parsed) };
            var options = methods.Options(parsed) with { Groups = groups(parsed), KeepsRows = false, Progress = terminal };
            var search = sizing.Options(parsed);
            var sized = input.Read(parsed, options, files, terminal).Size(options, search, files, terminal.Cancel);

            SizeView.Print(sized, units(parsed), terminal);
            CageView.Warn(sized.Check, files, terminal);
            return Exit.Of(sized.Status);
        });
    }
}
