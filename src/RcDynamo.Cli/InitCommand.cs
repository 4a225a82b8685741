using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Tables;

namespace RcDynamo.Cli;

internal sealed class InitCommand : Command
{
    public InitCommand(Terminal terminal)
        : base("init", "Write a column schedule to fill in, with every member of a forces file.")
    {
        var forces = this.Argument("FORCES", "A plain forces table, or an analysis program's export.");
        var output = this.Text("--out", "FILE", "A new .csv or .xlsx file. Default: csv on standard output.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var reading = new ReadingFlags(this);
        SetAction(parsed =>
        {
            var blank = BlankSchedule.Read(reading.Source(parsed, forces(parsed)), reading.Options(parsed), terminal.Cancel);
            if (output(parsed) is { } path)
            {
                blank.Write(path, decimalComma(parsed));
                terminal.Line($"{path} lists {Words.Count(blank.MemberCount, "member")}. Fill in what is empty, then run rcdynamo check.");
            }
            else
            {
                terminal.Output.Write(blank.ToCsv(decimalComma(parsed)));
            }

            foreach (var warning in blank.Warnings)
            {
                terminal.Warn(warning);
            }

            return Exit.Passes;
        });
    }
}
