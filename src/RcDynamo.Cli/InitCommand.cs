using System.CommandLine;
using System.Text;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables;
using RcDynamo.Tables.Output;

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
            var template = new ScheduleTemplate(reading.Source(parsed, forces(parsed)), reading.Options(parsed), terminal.Cancel);
            if (output(parsed) is { } path)
            {
                template.Save(path, decimalComma(parsed));
                terminal.Line($"{path} lists {Words.Count(template.Count, "member")}. Fill in what is empty, then run rcdynamo check.");
            }
            else
            {
                using var bytes = new MemoryStream();
                template.Write(new CsvWriter(bytes, decimalComma(parsed)));
                terminal.Output.Write(Encoding.UTF8.GetString(bytes.ToArray()));
            }

            foreach (var warning in template.Warnings)
            {
                terminal.Warn(warning);
            }

            return Exit.Passes;
        });
    }
}
