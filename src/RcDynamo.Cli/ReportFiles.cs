using System.Text;
using RcDynamo.Buildings.Batches;
using RcDynamo.Reports;
using RcDynamo.Tables;
using RcDynamo.Tables.Output;

namespace RcDynamo.Cli;

/// <summary>The report and the drawings of one run. Nothing takes its real name before <see cref="Commit"/>.</summary>
internal sealed class ReportFiles : IDisposable
{
    private const int LongestName = 60;

    private readonly OutputFile? report;
    private readonly string? folder;
    private readonly Language language;
    private readonly bool allWorking;
    private readonly string?[] inputs;
    private List<(string File, string Svg)> drawings = [];

    public ReportFiles(string? path, string? folder, Language language, bool allWorking, string?[] inputs)
    {
        (this.folder, this.language, this.allWorking, this.inputs) = (folder, language, allWorking, inputs);
        if (path is not null && !Path.GetExtension(path).Is(".html") && !Path.GetExtension(path).Is(".htm"))
        {
            throw new InputException($"--report is {Words.Quote(path)}; its name must end in .html.");
        }

        if (folder is not null && (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)))
        {
            throw new InputException($"--drawings is {Words.Quote(folder)}; it must name a folder.");
        }

        report = path is null ? null : new OutputFile(path, inputs);
    }

    /// <summary>The slow part, which can still be cancelled without a trace.</summary>
    public void Prepare(BatchOutcome outcome, CancellationToken cancel)
    {
        var input = OutcomeReport.Of(outcome);
        if (report is not null)
        {
            using var writer = new StreamWriter(report.Stream, leaveOpen: true);
            Report.Write(writer, input, language, allWorking, cancel);
        }

        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var stems = (folder is null ? [] : Report.Detailed(input, allWorking)).Select(entry => (Entry: entry, Stem: Stem(entry, taken)))
            .ToList();
        drawings =
        [
            .. stems.AsParallel().WithCancellation(cancel).SelectMany(each => Drawings.Of(each.Entry, language)
                .Select(drawing => ($"{each.Stem}_{drawing.Name}.svg", drawing.Svg))),
        ];
    }

    public void Commit()
    {
        report?.Commit();
        if (folder is null)
        {
            return;
        }

        Directory.CreateDirectory(folder);
        foreach (var (name, svg) in drawings)
        {
            using var file = new OutputFile(Path.Combine(folder, name), inputs);
            file.Stream.Write(Encoding.UTF8.GetBytes(svg));
            file.Commit();
        }
    }

    public void Dispose() => report?.Dispose();

    /// <summary>A name that every file system takes, and that no other column has: "L2/C1" gives "L2-C1_sp63".</summary>
    private static string Stem(ReportEntry entry, HashSet<string> taken)
    {
        var name = string.Concat(entry.Name.Take(LongestName).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-');
        return Enumerable.Range(1, int.MaxValue).Select(count => $"{name}{(count > 1 ? "~" + Words.Number(count) : "")}_{entry.Method}")
            .First(taken.Add);
    }
}
