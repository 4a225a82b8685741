using System.CommandLine;
using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Methods;
using RcDynamo.Sizing;
using RcDynamo.Tables;
using RcDynamo.Tables.Output;
using static RcDynamo.Cli.OutcomeView;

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
        var (input, methods) = (new BuildingFlags(this), new MethodFlags(this));
        SetAction(parsed =>
        {
            var (options, variations) = (methods.Options(parsed), Array.ConvertAll(vary(parsed), Read));
            using var file = output(parsed) is { } path ? new TableFile(path, decimalComma(parsed), input.Inputs(parsed)) : null;
            var building = variations.Length > 0
                ? input.Read(parsed, terminal)
                : throw new InputException("Nothing is varied; add a flag such as --vary h=400:600:50.");
            var study = new BuildingStudy(building, options, variations, terminal.Cancel);
            file?.Save(study.Write);

            Print(study, file is null ? int.MaxValue : MostShown, terminal);
            building.Warnings.ToList().ForEach(terminal.Warn);
            study.Errors.Take(MostErrors).ToList().ForEach(terminal.Error);
            var statuses = study.Rows.Select(row => row.Variant.Status)
                .Where(status => status != Status.NotApplicable || !options.Methods.IsAll);
            return study.Errors.Count > 0 ? Exit.Unchecked : Exit.Of(statuses.DefaultIfEmpty(Status.Error).Min());
        });
    }

    private static Variation Read(string text) => text.Split('=', 2) is [var name, var values]
        ? new(name.Trim(), ValueList.Read("--vary", values))
        : throw new InputException($"--vary is {Words.Quote(text)}; write INPUT=VALUES, such as h=400:600:50.");

    private static void Print(BuildingStudy study, int most, Terminal terminal)
    {
        terminal.EndProgress();
        var table = new TextTable<(string Column, StudyRow Variant)>([.. study.Rows.Take(most)]).Text("column", row => row.Column);
        foreach (var (i, variation) in study.Variations.Index())
        {
            table.Text(variation.Name, row => FormattableString.Invariant($"{row.Variant.Values[i]}"));
        }

        table.Text("status", row => row.Variant.Status.Name(), row => ResultTables.TintOf(row.Variant.Status, row.Variant.Utilization))
            .Number("utilization", row => Fixed(row.Variant.Utilization, 3))
            .Number("case", row => Fixed(row.Variant.Case, 0))
            .Number("Nmax", row => Fixed(row.Variant.MaxAxialForce, 1))
            .Text("combination", row => row.Variant.LoadName)
            .Text("notes", row => row.Variant.Message)
            .Print(terminal);
        terminal.Line();
        terminal.Line($"{Words.Count(study.Rows.Count, "variant")}: {Words.Number(study.Rows.Count(row => row.Variant.Status == Status.Ok))} ok."
            + (study.Rows.Count > most ? $" The first {most} are shown; the file has all." : ""));
    }
}
