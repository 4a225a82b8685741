using RcDynamo.Buildings.Batches;

namespace RcDynamo.Buildings;

/// <summary>
/// The files to write; null leaves one out. Each takes its name only once all the work is done, so a run that fails or is cancelled
/// leaves earlier files as they were. No input is ever replaced.
/// </summary>
public sealed record OutputFiles
{
    /// <summary>Every row's result, or every variant of a study: a .csv, .xlsx or .json file.</summary>
    public string? Results { get; init; }

    /// <summary>The new schedule that sizing makes: a .csv or .xlsx file.</summary>
    public string? Schedule { get; init; }

    /// <summary>The calculation report of a check, or of the new schedule: an .html file.</summary>
    public string? Report { get; init; }

    /// <summary>A folder for the report's drawings as SVG files.</summary>
    public string? Drawings { get; init; }

    /// <summary>The bar list of <see cref="BuildingCheck.Cages"/>: a .csv or .xlsx file. Heed their warnings.</summary>
    public string? BarList { get; init; }

    /// <summary>The cages, the schedule by storey and the plans as sheets for CAD: a .dxf file.</summary>
    public string? Dxf { get; init; }

    /// <summary>What the report and the drawings show.</summary>
    public ReportOptions ReportOptions { get; init => field = Require.Present(value, "The set of report options"); } = new();

    /// <summary>Whether csv has semicolons, decimal commas and a byte-order mark, for Excel in such locales.</summary>
    public bool DecimalComma { get; init; }

    internal bool ShowsColumns => Report is not null || Drawings is not null;

    internal bool ShowsCages => BarList is not null || Dxf is not null;

    /// <summary>Refuses a file that cannot be written. Every run does so too; this tells it before a large building is read.</summary>
    /// <param name="inputs">What will be read; nulls are passed over.</param>
    public void Verify(params DataSource?[] inputs) =>
        PendingFiles.Open(this, [.. Require.Present(inputs, "The list of inputs").Select(input => input?.Table.Path)]).Dispose();

    /// <summary>A file that a run cannot make is refused, not passed over.</summary>
    internal static void Refuse(string? path, string reason)
    {
        if (path is not null)
        {
            throw new InputException($"{path} cannot be written: {reason}.");
        }
    }
}
