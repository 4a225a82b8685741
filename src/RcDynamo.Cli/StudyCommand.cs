using System.CommandLine;
using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Sizing;
using RcDynamo.Tables;
using static RcDynamo.Cli.CheckView;

namespace RcDynamo.Cli;

internal sealed class StudyCommand : Command
{
    private const int MostShown = 200;

    public StudyCommand(Terminal terminal)
        : base("study", "Vary inputs over ranges, and give each variant's utilization, case and Nmax.")
    {
        var vary = this.List(
            "--vary",
            "INPUT=VALUES",
            $"Such as h=400:600:50 or concrete=B25,B30; repeat it for more inputs. Inputs: {string.Join(", ", Variation.Names)}.");
        var output = this.Text("--out", "FILE", "Write every variant to a .csv, .xlsx or .json file.");
        var decimalComma = this.Flag<bool>("--decimal-comma", null, CheckCommand.DecimalCommaHelp);
        var units = ShownUnits.Flag(this);
        var input = new BuildingFlags(this);
        var methods = new MethodFlags(this);
        SetAction(parsed =>
        {
            var options = methods.Options(parsed) with { Progress = terminal };
            var variations = Array.ConvertAll(vary(parsed), Read);
            if (variations.Length == 0)
            {
                throw new InputException("Nothing is varied; add a flag such as --vary h=400:600:50.");
            }

            var files = new OutputFiles { Results = output(parsed), DecimalComma = decimalComma(parsed) };
            var building = input.Read(parsed, options, files, terminal);
            var study = building.Study(variations, options, files, terminal.Cancel);

            Print(study, files.Results is null ? int.MaxValue : MostShown, units(parsed), terminal);
            building.Warnings.ToList().ForEach(terminal.Warn);
            study.Errors.Take(MostErrors).ToList().ForEach(terminal.Error);
            return Exit.Of(study.Status);
        });
    }

    private static Variation Read(string text) => text.Split('=', 2) is [var name, var values]
        ? new(name.Trim(), ValueList.Read("--vary", values))
        : throw new InputException($"--vary is {UserText.Quote(text)}; write INPUT=VALUES, such as h=400:600:50.");

    private static void Print(BuildingStudy study, int most, ShownUnits units, Terminal terminal)
    {
        var table = new TextTable<StudiedVariant>([.. study.Rows.Take(most)]).Text("column", row => row.Column);
        foreach (var (i, variation) in study.Variations.Index())
        {
            table.Text(variation.Name, row => FormattableString.Invariant($"{row.Variant.Values[i]}"));
        }

        table.Text(
            "status", row => row.Variant.Status.Name(), row => Marks.Of(row.Variant.Status, row.Variant.Utilization, row.Variant.Shear))
            .Number("utilization", row => Fixed(row.Variant.Utilization, 3))
            .Number("shear", row => Fixed(row.Variant.Shear, 3), row => Marks.OfShear(row.Variant.Shear))
            .Number("case", row => Fixed(row.Variant.Case, 0))
            .Number("Nmax", row => units.Force(row.Variant.MaxAxialForce))
            .Text("combination", row => row.Variant.LoadName)
            .Text("notes", row => row.Remark)
            .Print(terminal);
        terminal.Line();

        if (units.IsUs)
        {
            terminal.Line("Nmax is in kip; the varied values are as they were given.");
        }

        var passing = study.Rows.Count(row => row.Variant.Status == Status.Ok);
        var rest = study.Rows.Count > most ? $" The first {most} are shown; the file has all." : "";
        terminal.Line($"{UserText.Count(study.Rows.Count, "variant")}: {UserText.Number(passing)} ok.{rest}");
    }
}
