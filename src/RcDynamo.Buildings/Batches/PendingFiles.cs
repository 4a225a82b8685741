using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>The files of one run. A bad name is refused on opening, and none takes its real name before <see cref="Commit"/>.</summary>
internal sealed class PendingFiles(OutputFiles files, string?[] inputs) : IDisposable
{
    private readonly List<OutputFile> opened = [];
    private ReportFiles? report;
    private bool hasRows;

    public TableWriter? Results { get; private set; }

    public TableWriter? Schedule { get; private set; }

    /// <summary>The interaction curves show every load of a member.</summary>
    public bool NeedsLoads => files.ShowsColumns;

    public bool NeedsRows => NeedsLoads || Results is not null;

    public static PendingFiles Open(OutputFiles files, string?[] inputs)
    {
        var pending = new PendingFiles(files, inputs);
        try
        {
            pending.OpenAll();
            return pending;
        }
        catch
        {
            pending.Dispose();
            throw;
        }
    }

    public void Add(RowResult row, MethodResult member)
    {
        if (Results is null)
        {
            return;
        }

        if (!hasRows)
        {
            ResultTables.StartResults(Results);
            hasRows = true;
        }

        ResultTables.WriteResult(Results, row, member);
    }

    /// <summary>Writes all that a check gives beside its rows. This is slow, and can still be cancelled without a trace.</summary>
    public void Finish(BuildingCheck check, CancellationToken cancel)
    {
        report?.Prepare(check, cancel);
        if (Results is { HoldsMany: true })
        {
            ResultTables.WriteSummary(Results, check);
            ResultTables.WriteRun(Results, check);
        }

        Results?.Finish();
    }

    public void Commit(CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        opened.ForEach(file => file.Commit());
        report?.Commit();
    }

    public void Dispose()
    {
        opened.ForEach(file => file.Dispose());
        report?.Dispose();
    }

    private void OpenAll()
    {
        report = files.ShowsColumns ? new ReportFiles(files, inputs) : null;
        Results = OpenTable(files.Results);
        if (files.Schedule is { } schedule)
        {
            // A schedule must be a kind of file that can be read again.
            var isReadable = schedule.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
                || schedule.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
            OutputFiles.Refuse(isReadable ? null : schedule, "a schedule's name must end in .csv or .xlsx");
            Schedule = OpenTable(schedule);

            var isTaken = files.Results is { } results && Path.GetFullPath(results).Is(Path.GetFullPath(schedule));
            OutputFiles.Refuse(isTaken ? schedule : null, "the results have the same name");
        }
    }

    private TableWriter? OpenTable(string? path)
    {
        if (path is null)
        {
            return null;
        }

        var writerFor = TableWriter.For(path, files.DecimalComma);
        var file = new OutputFile(path, inputs);
        opened.Add(file);
        return writerFor(file.Stream);
    }
}
