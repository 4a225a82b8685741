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
        [Optional, Default(Input.Usual)] object detailing) =>
        WriteResults(results, path, OptionsOf(language, title, allWorking), detailing);

    public static string OfBatch(
        RcBatch batch,
        [Optional, Default("report.html")] string path,
        [Optional, Default("en")] string language,
        [Optional, Default("")] string title,
        [Optional, Default(false)] object allWorking) =>
        WriteBatch(batch, path, OptionsOf(language, title, allWorking));

    [IsLacingDisabled]
    public static string WithTitleBlock(
        [WholeList] object results,
        [Optional, Default("report.html")] string path,
        [Optional, Default("")] string title,
        [Optional, Default("")] string author,
        [Optional, Default("en")] string language,
        [Optional, Default("si")] string units,
        [Optional, Default(false)] object allWorking,
        [Optional, Default(Input.Usual)] object detailing)
    {
        var options = OptionsOf(language, title, allWorking) with { Author = Input.Text(author, nameof(author)), Units = UnitsOf(units) };
        if (results is not RcBatch batch)
        {
            return WriteResults(results, path, options, detailing);
        }

        return Input.Is(detailing, Input.Usual)
            ? WriteBatch(batch, path, options)
            : throw Require.Refusal($"A batch has the detailing of its own check; leave the port detailing unconnected.");
    }

    internal static Language LanguageOf(string language) => Language.Parse(Input.Text(language, nameof(language)));

    internal static OutputUnits UnitsOf(string units) => Input.Choice(units, nameof(units), ("si", OutputUnits.Si), ("us", OutputUnits.Us));

    private static ReportOptions OptionsOf(string language, string title, object allWorking) => new()
    {
        Title = Input.Text(title, nameof(title)),
        Language = Input.Text(language, nameof(language)),
        AllWorking = Input.Flag(allWorking, nameof(allWorking)),
    };

    private static string WriteBatch(RcBatch batch, string path, ReportOptions options)
    {
        var check = RcBatch.Of(batch);
        var target = Output.PathOf(path);
        if (!target.EndsWith(".html", StringComparison.OrdinalIgnoreCase))
        {
            throw Input.Wrong(path, nameof(path), "a name that ends in .html");
        }

        check.Write(new() { Report = target, ReportOptions = options });
        return target;
    }

    private static string WriteResults(object results, string path, ReportOptions options, object detailing)
    {
        var all = RcResult.All(new(results, nameof(results)));
        var byCheck = all.Where(result => result.Check is not null).ToLookup(result => result.Checked);
        var input = ReportInput.Of(
            byCheck.Select(same => same.Key),
            RcDetailing.Of(detailing),
            check => byCheck[check].First().Loads,
            all.Select(result => result.Fault).OfType<ReportFault>(),
            check => byCheck[check].First().IsCompared,
            check => [byCheck[check].First().InBending, byCheck[check].First().InShear]);
        var byBending = all.ToLookup(result => result.InBending);
        ReportEntry WithNotes(ReportEntry entry) => entry.Result is null
            ? entry
            : entry with { InputNotes = byBending[entry.Result].Concat(byCheck[entry.Result]).FirstOrDefault()?.RowNotes ?? [] };

        // A method that does not apply is excused only while the page shows one that does.
        RcResult.Warn(all.Where(result => !result.IsExpected || (result.IsUnchecked && input.UncheckedRows > 0)));
        var page = input with { Entries = [.. input.Entries.Select(WithNotes)], Title = options.Title, Author = options.Author };
        var say = Language.Parse(options.Language);
        say = options.Units == OutputUnits.Us ? say.InUsUnits() : say;
        return Output.WriteText(path, ".html", [], writer => Report.Write(writer, page, say, options.AllWorking));
    }
}
