using System.Globalization;
using System.Reflection;
using RcDynamo.Methods;
using RcDynamo.Reports.Pages;
using RcDynamo.Reports.Text;

namespace RcDynamo.Reports;

/// <summary>The calculation report: one HTML page that needs nothing else. The same input always gives the same page.</summary>
internal static class Report
{
    /// <summary>How many passing columns get drawings as files, the worst first. Every failing one does.</summary>
    public const int WorstPassing = 20;

    public static string Program { get; } = "RcDynamo " + typeof(Report)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    public static string Html(ReportInput input, Language language, bool allWorking = false)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Write(writer, input, language, allWorking);
        return writer.ToString();
    }

    public static void Write(
        TextWriter writer, ReportInput input, Language language, bool allWorking = false, CancellationToken cancel = default)
    {
        var say = language;
        var sheets = SheetGroup.Of(input, allWorking);
        var summary = new Summary(input, sheets, say);
        var title = say["Calculation report: reinforced-concrete columns"];
        writer.Write(Markup.Of($"""
            <!DOCTYPE html>
            <html lang="{say.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{(input.Title.Length > 0 ? input.Title + " · " : "")}{title}</title>
            <style>{new Markup(Resources.Read("report.css"))}</style>
            </head>
            <body>
            <main class="paper">
            {Overview.Of(input, title, say)}
            {Plans.Of(input, summary.AnchorOf, say)}{summary.Table()}
            {Basis.Of(input, say)}
            </main>

            """));
        foreach (var sheet in sheets.AsParallel().AsOrdered().WithCancellation(cancel).Select(group => Sheet.Of(group, say)))
        {
            writer.Write(sheet);
        }

        writer.Write(Markup.Of($"<script>{new Markup(Resources.Read("report.js"))}</script>\n</body>\n</html>\n"));
    }

    /// <summary>The entries that get drawings as files: the failing, the worst that pass, and each one that governs a sheet.</summary>
    public static IReadOnlyList<ReportEntry> Drawn(ReportInput input, bool allWorking)
    {
        // A column with a bad row ranks first, and must not crowd out the worst of those that pass.
        var passing = 0;
        var doubtful = 0;
        bool IsChosen(ReportEntry entry) =>
            entry.Fails || (entry.Worst?.Status == Status.Ok && (entry.Error is null ? ++passing : ++doubtful) <= WorstPassing);
        var worstFirst = input.Entries.Where(entry => !entry.IsWaived).OrderByDescending(entry => entry.Severity);
        return [.. worstFirst.Where(IsChosen).Union(SheetGroup.Of(input, allWorking).Select(sheet => sheet.Governing))];
    }
}
