using System.Text;
using RcDynamo.Buildings.Cages;
using RcDynamo.Reports;
using RcDynamo.Reports.Dxf;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>The files of one run. A bad name is refused on opening, and none takes its real name before <see cref="Commit"/>.</summary>
internal sealed class PendingFiles(OutputFiles files, string?[] inputs) : IDisposable
{
    private readonly List<OutputFile> opened = [];
    private readonly Dictionary<string, string> contentByPath = new(StringComparer.OrdinalIgnoreCase);
    private ReportFiles? report;
    private TableWriter? barList;
    private OutputFile? dxf;
    private bool hasRows;

    public TableWriter? Results { get; private set; }

    public TableWriter? Schedule { get; private set; }

    /// <summary>The interaction curves show every load of a member, and its ties must carry them all.</summary>
    public bool NeedsLoads => files.ShowsColumns || files.ShowsCages;

    public bool NeedsRows => files.ShowsColumns || Results is not null;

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
        if (files.ShowsCages)
        {
            WriteCages(check, cancel);
        }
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

    private void WriteCages(BuildingCheck check, CancellationToken cancel)
    {
        var drawing = CageDrawing.Of(check, cancel) with { Title = files.ReportOptions.Title, Author = files.ReportOptions.Author };
        if (barList is not null)
        {
            BarList.WriteMarks(barList, drawing, check.Cages);
            if (barList.HoldsMany)
            {
                BarList.WriteRest(barList, drawing, check);
            }

            barList.Finish();
        }

        if (dxf is not null)
        {
            using var writer = new StreamWriter(dxf.Stream, Encoding.ASCII, 64 * 1024, leaveOpen: true);
            DxfDrawing.Write(writer, drawing, Language.Parse(files.ReportOptions.Language), cancel);
        }
    }

    private void OpenAll()
    {
        // A schedule must be a kind of file that can be read again.
        RequireEnding(files.Schedule, "a schedule's", ".csv", ".xlsx");
        RequireEnding(files.BarList, "a bar list's", ".csv", ".xlsx");
        RequireEnding(files.Dxf, "a drawing's", ".dxf");

        report = files.ShowsColumns ? new ReportFiles(files, inputs) : null;
        Results = OpenTable(files.Results, "the results have");
        Schedule = OpenTable(files.Schedule, "the schedule has");
        barList = OpenTable(files.BarList, "the bar list has");
        dxf = files.Dxf is { } path ? OpenFile(path, "the drawing has") : null;
    }

    private static void RequireEnding(string? path, string whose, params string[] endings)
    {
        var fits = endings.Any(ending => path?.EndsWith(ending, StringComparison.OrdinalIgnoreCase) == true);
        OutputFiles.Refuse(fits ? null : path, $"{whose} name must end in {string.Join(" or ", endings)}");
    }

    private TableWriter? OpenTable(string? path, string content) =>
        path is null ? null : TableWriter.For(path, files.DecimalComma)(OpenFile(path, content).Stream);

    /// <param name="path">Its name.</param>
    /// <param name="content">What it holds, as the start of a sentence about its name.</param>
    private OutputFile OpenFile(string path, string content)
    {
        var file = new OutputFile(path, inputs);
        opened.Add(file);

        var fullPath = Path.GetFullPath(path);
        OutputFiles.Refuse(contentByPath.TryGetValue(fullPath, out var earlier) ? path : null, $"{earlier} the same name");
        contentByPath[fullPath] = content;
        return file;
    }
}
