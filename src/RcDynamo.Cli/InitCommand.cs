using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Tables;

namespace RcDynamo.Cli;

internal sealed class InitCommand : Command
{
    public InitCommand(Terminal terminal)
        : base("init", "Write a column schedule from an analysis model, or one to fill in from a forces file.")
    {
        var input = this.Argument("MODEL|FORCES", "An analysis model, a plain forces table, or an analysis program's export.");
        var output = this.Text("--out", "FILE", "A new .csv or .xlsx file. Default: csv on standard output.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var method = this.Text("--method", "ID", "The method to name a model's materials for: aci by strength, the others by class.");
        var reading = new ReadingFlags(this);
        SetAction(parsed =>
        {
            var methods = method(parsed) is { } ids ? new RunOptions().WithMethods(ids).Methods : [];
            var options = reading.Options(parsed) with { Methods = methods };
            var blank = BlankSchedule.Read(reading.Source(parsed, input(parsed)), options, terminal.Cancel);
            if (output(parsed) is { } path)
            {
                blank.Write(path, decimalComma(parsed));
                terminal.Labelled(blank.Understood);
                terminal.Line(
                    $"{path} lists {UserText.Count(blank.MemberCount, "member")}. Fill in what is empty, then run rcdynamo check.");
            }
            else
            {
                terminal.Output.Write(blank.ToCsv(decimalComma(parsed)));

                // Standard output is the table's alone.
                foreach (var line in blank.Understood)
                {
                    terminal.Errors.WriteLine(Terminal.Printable($"{line.Key}: {line.Value}"));
                }
            }

            foreach (var warning in blank.Warnings)
            {
                terminal.Warn(warning);
            }

            return Exit.Passes;
        });
    }
}
