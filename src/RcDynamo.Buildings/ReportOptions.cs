using RcDynamo.Reports;

namespace RcDynamo.Buildings;

/// <summary>What the report and the drawings show.</summary>
public sealed record ReportOptions
{
    /// <summary>The codes that <see cref="Language"/> takes, the default first.</summary>
    public static IReadOnlyList<string> Languages => [.. Reports.Language.All.Select(language => language.Code)];

    /// <summary>How many passing columns get working and drawings, the worst first. Every failing one does.</summary>
    public static int WorstPassing => Report.WorstPassing;

    /// <summary>One of <see cref="Languages"/>.</summary>
    public string Language { get; init => field = Reports.Language.Parse(value).Code; } = "en";

    /// <summary>The project's name, under the heading.</summary>
    public string Title { get; init => field = Require.Present(value, "The title"); } = "";

    /// <summary>Whether every column gets working and drawings.</summary>
    public bool AllWorking { get; init; }

    /// <summary>The units that the report shows.</summary>
    public OutputUnits Units { get; init; }
}
