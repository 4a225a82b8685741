using RcDynamo.Reports;

namespace RcDynamo.Buildings;

/// <summary>What the report and the drawings show.</summary>
public sealed record ReportOptions
{
    /// <summary>The codes that <see cref="Language"/> takes, the default first.</summary>
    public static IReadOnlyList<string> Languages => [.. Reports.Language.All.Select(language => language.Code)];

    /// <summary>How many passing columns get drawings as files, the worst first. Every failing one does.</summary>
    public static int WorstPassing => Report.WorstPassing;

    /// <summary>One of <see cref="Languages"/>.</summary>
    public string Language { get; init => field = Reports.Language.Parse(value).Code; } = "en";

    /// <summary>The project's name, for the title block.</summary>
    public string Title { get; init => field = Require.Present(value, "The title"); } = "";

    /// <summary>Who made the calculation, for the title block and the line to sign.</summary>
    public string Author { get; init => field = Require.Present(value, "The author"); } = "";

    /// <summary>Whether every column gets a sheet and drawings, rather than the one that governs each type or cage.</summary>
    public bool AllWorking { get; init; }

    /// <summary>The units that the report shows.</summary>
    public OutputUnits Units { get; init; }
}
