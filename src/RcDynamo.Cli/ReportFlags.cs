using System.CommandLine;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>The flags of the calculation report and the drawings.</summary>
internal sealed class ReportFlags(Command command)
{
    private readonly Func<ParseResult, string?> report =
        command.Text("--report", "FILE.html", "Write a calculation report: one page that needs no network and prints to A4.");

    private readonly Func<ParseResult, string?> drawings =
        command.Text("--drawings", "DIR", "Write the drawings of the columns that get working as SVG files into this folder.");

    private readonly Func<ParseResult, bool> allWorking = command.Choice(
        "--working",
        $"Which columns get working and drawings: the failing and the {ReportOptions.WorstPassing} worst that pass, or all.",
        ("worst", false),
        ("all", true));

    private readonly Func<ParseResult, string> language = command.Choice(
        "--lang", "The language of the report and the drawings.", [.. ReportOptions.Languages.Select(code => (code, code))]);

    public OutputFiles Files(ParseResult parsed) => new()
    {
        Report = report(parsed),
        Drawings = drawings(parsed),
        ReportOptions = new() { Language = language(parsed), AllWorking = allWorking(parsed) },
    };
}
