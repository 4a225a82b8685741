using RcDynamo.Buildings;
using RcDynamo.Nodes.Buildings;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Sizing;
using RcDynamo.Reports;

namespace RcDynamo.Nodes.Reports;

/// <summary>The calculation report.</summary>
public static class RcReport
{
    [IsLacingDisabled]
    public static string OfResults(
        [WholeList] object results,
        [Optional, Default("report.html")] string path,
        [Optional, Default("en")] string language,
        [Optional, Default("")] string title,
        [Optional, Default(false)] object allWorking,
        [Optional, Default(Input.Usual)] object detailing)
    {
        var all = RcResult.All(new(results, nameof(results)));
        var byCheck = all.Where(result => result.Check is not null).ToLookup(result => result.Checked);
        var input = ReportInput.Of(
            byCheck.Select(same => same.Key),
            RcDetailing.Of(detailing),
            check => byCheck[check].First().Loads,
            all.Select(result => result.Fault).OfType<ReportFault>(),
            check => byCheck[check].First().IsCompared);
        ReportEntry WithNotes(ReportEntry entry) =>
            entry.Result is null ? entry : entry with { InputNotes = byCheck[entry.Result].First().RowNotes };

        // A method that does not apply is excused only while the page shows one that does.
        RcResult.Warn(all.Where(result => !result.IsExpected || (result.IsUnchecked && input.UncheckedRows > 0)));
        return Write(input with { Entries = [.. input.Entries.Select(WithNotes)] }, path, language, title, allWorking);
    }

    public static string OfBatch(
        RcBatch batch,
        [Optional, Default("report.html")] string path,
        [Optional, Default("en")] string language,
        [Optional, Default("")] string title,
        [Optional, Default(false)] object allWorking)
    {
        var check = RcBatch.Of(batch);
        var options = new ReportOptions
        {
            Title = Input.Text(title, nameof(title)),
            Language = Input.Text(language, nameof(language)),
            AllWorking = Input.Flag(allWorking, nameof(allWorking)),
        };
        var target = Output.PathOf(path);
        if (!target.EndsWith(".html", StringComparison.OrdinalIgnoreCase))
        {
            throw Input.Wrong(path, nameof(path), "a name that ends in .html");
        }

        check.Write(new() { Report = target, ReportOptions = options });
        return target;
    }

    internal static Language LanguageOf(string language) => Language.Parse(Input.Text(language, nameof(language)));

    private static string Write(ReportInput input, string path, string language, string title, object allWorking)
    {
        var page = input with { Title = Input.Text(title, nameof(title)) };
        var say = LanguageOf(language);
        var showsAll = Input.Flag(allWorking, nameof(allWorking));
        return Output.WriteText(path, ".html", [], writer => Report.Write(writer, page, say, showsAll));
    }
}
