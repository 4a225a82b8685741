using System.Text;
using RcDynamo.Reports;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>The report and the drawings of one run. Nothing takes its real name before <see cref="Commit"/>.</summary>
internal sealed class ReportFiles : IDisposable
{
    private const int LongestName = 60;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly OutputFile? report;
    private readonly string? folder;
    private readonly ReportOptions options;
    private readonly string?[] inputs;
    private List<SvgFile> drawings = [];

    public ReportFiles(OutputFiles files, string?[] inputs)
    {
        folder = files.Drawings;
        options = files.ReportOptions;
        this.inputs = inputs;

        var path = files.Report;
        if (path is not null && !Path.GetExtension(path).Is(".html") && !Path.GetExtension(path).Is(".htm"))
        {
            throw new InputException($"--report is {UserText.Quote(path)}; its name must end in .html.");
        }

        if (folder is not null && (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)))
        {
            throw new InputException($"--drawings is {UserText.Quote(folder)}; it must name a folder.");
        }

        report = path is null ? null : new OutputFile(path, inputs);
    }

    /// <summary>The slow part, which can still be cancelled without a trace.</summary>
    public void Prepare(BuildingCheck check, CancellationToken cancel)
    {
        var input = CheckReport.Of(check) with { Title = options.Title, Author = options.Author };
        var language = Language.Parse(options.Language);
        language = options.Units == OutputUnits.Us ? language.InUsUnits() : language;
        if (report is not null)
        {
            using var writer = new StreamWriter(report.Stream, Utf8, 16 * 1024, leaveOpen: true);
            Report.Write(writer, input, language, options.AllWorking, cancel);
        }

        if (folder is not null)
        {
            var entries = Report.Drawn(input, options.AllWorking);
            var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            var stems = entries.Select(entry => Stem(entry, taken)).ToList();
            IEnumerable<SvgFile> Draw(int i) =>
                Drawings.Of(entries[i], language).Select(drawing => new SvgFile($"{stems[i]}_{drawing.Name}.svg", drawing.Svg));

            drawings = [.. Enumerable.Range(0, entries.Count).AsParallel().WithCancellation(cancel).SelectMany(Draw)];
        }
    }

    public void Commit()
    {
        report?.Commit();
        if (folder is null)
        {
            return;
        }

        Directory.CreateDirectory(folder);
        foreach (var drawing in drawings)
        {
            using var file = new OutputFile(Path.Combine(folder, drawing.Name), inputs);
            var bytes = Utf8.GetBytes(drawing.Svg);
            file.Stream.Write(bytes, 0, bytes.Length);
            file.Commit();
        }
    }

    public void Dispose() => report?.Dispose();

    /// <summary>A name that every file system takes, and that no other column has: "L2/C1" gives "L2-C1_sp63".</summary>
    private static string Stem(ReportEntry entry, HashSet<string> taken)
    {
        var name = string.Concat(entry.Name.Take(LongestName).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-');
        var stem = $"{name}_{entry.Method}";
        for (var count = 2; !taken.Add(stem); count++)
        {
            stem = $"{name}~{UserText.Number(count)}_{entry.Method}";
        }

        return stem;
    }

    private sealed record SvgFile(string Name, string Svg);
}
