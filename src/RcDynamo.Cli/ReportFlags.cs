using System.CommandLine;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>The flags of the calculation report and the drawings.</summary>
internal sealed class ReportFlags(Command command)
{
    private readonly Func<ParseResult, string?> report =
        command.Text("--report", "FILE.html", "Write a calculation report: one page that needs no network and prints to A4.");

    private readonly Func<ParseResult, string?> drawings =
        command.Text("--drawings", "DIR", "Write the drawings of the failing and the worst columns as SVG files into this folder.");

    private readonly Func<ParseResult, string?> title = command.Text("--title", "TEXT", "The project's name, for the title block.");

    private readonly Func<ParseResult, string?> author = command.Text("--author", "TEXT", "Who made the calculation, for the title block.");

    private readonly Func<ParseResult, string?> barList =
        command.Text("--bar-list", "FILE", "Write the bars' marks, counts, cut lengths and masses to a .csv or .xlsx file.");

    private readonly Func<ParseResult, string?> dxf =
        command.Text("--dxf", "FILE.dxf", "Draw the cages, the schedule by storey and the plans for CAD.");

    private readonly Func<ParseResult, bool> allWorking = command.Choice(
        "--working",
        "Which columns get a sheet of working: the one that governs each type or cage, or all.",
        ("worst", false),
        ("all", true));

    private readonly Func<ParseResult, string> language = command.Choice(
        "--lang", "The language of the report and the drawings.", [.. ReportOptions.Languages.Select(code => (code, code))]);

    public OutputFiles Files(ParseResult parsed) => new()
    {
        Report = report(parsed),
        Drawings = drawings(parsed),
        ReportOptions = new()
        {
            Title = title(parsed) ?? "",
            Author = author(parsed) ?? "",
            Language = language(parsed),
            AllWorking = allWorking(parsed),
        },
        BarList = barList(parsed),
        Dxf = dxf(parsed),
    };
}
