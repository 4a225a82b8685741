using RcDynamo.Buildings.Models;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Schedules;

/// <summary>A schedule to complete: a model's concrete columns, or else the members of a forces file.</summary>
internal sealed class ScheduleTemplate
{
    /// <summary>These are written even where they are empty. Others follow where some row has them.</summary>
    private static readonly string[] FirstHeaders =
        ["column", "shape", "b", "h", "a", "bar", "nx", "ny", "n", "concrete", "steel", "length", "mu_x", "mu_y"];

    private readonly TableSource source;
    private readonly IReadOnlyList<IReadOnlyDictionary<string, string>> rows;

    private ScheduleTemplate(TableSource source, IEnumerable<IReadOnlyDictionary<string, string>> rows, IEnumerable<string?> warnings)
    {
        this.source = source;
        this.rows = [.. rows];
        Warnings = [.. warnings.OfType<string>()];
    }

    public int Count => rows.Count;

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What was assumed in reading a model.</summary>
    public IReadOnlyList<ReadingFact> Facts { get; private init; } = [];

    /// <summary>An export that has forces but does not say where its concrete columns stand is listed by its forces.</summary>
    public static ScheduleTemplate Read(TableSource source, ReadingOptions options, CancellationToken cancel = default)
    {
        var isModel = options.ModelTables.Count > 0 || ModelFormats.IsModelText(source);
        ModelSchedule? model = null;
        InputException? modelFault = null;
        try
        {
            model = ScheduleInput.ReadModel(source, options, cancel);
        }
        catch (InputException fault) when (!isModel)
        {
            modelFault = fault;
        }

        if (model is not null && (isModel || model.Columns.Any(column => column.Spans is not null)))
        {
            return OfModel(model, options, cancel);
        }

        try
        {
            return OfForces(source, options, modelFault, cancel);
        }
        catch (InputException) when (model?.Columns.Count > 0)
        {
            return OfModel(model, options, cancel);
        }
        catch (InputException fault) when ((modelFault?.Message ?? ScheduleInput.NotAModel(source)) is { } cause)
        {
            throw new InputException(cause, fault);
        }
        catch (InputException fault) when (model is not null)
        {
            throw new InputException($"{source.Name} is a model ({model.Program}), but has no concrete column. {fault.Message}", fault);
        }
    }

    /// <summary>Writes a new csv or xlsx file.</summary>
    public void Save(string path, bool decimalComma = false)
    {
        using var file = TableFile.ForSchedule(path, decimalComma, source.Path);

        // It may be a schedule that someone has spent a day filling in.
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            throw new InputException($"{path} exists, and a blank schedule never replaces a file. Choose another name, or delete it.");
        }

        file.Save(Write);
    }

    public void Write(TableWriter writer)
    {
        var filled = new HashSet<string>(rows.SelectMany(row => row.Keys));
        var names = FirstHeaders.Union(ScheduleHeaders.All.Select(header => header.Name).Where(filled.Contains));
        var headers = names.Select(name => ScheduleHeaders.All.First(header => header.Name == name)).ToList();
        writer.StartTable("Columns", [.. headers.Select(header => new OutputColumn(header.Name, header.Name == "column" ? 24 : 10))]);
        foreach (var row in rows)
        {
            foreach (var header in headers)
            {
                row.TryGetValue(header.Name, out var text);
                if (header.IsNumber && text is not null && NumberText.Read(text, out var number) != NumberForm.None)
                {
                    writer.Number(number, decimals: 8);
                }
                else
                {
                    writer.Text(text);
                }
            }

            writer.EndRow();
        }

        writer.Finish();
    }

    private static ScheduleTemplate OfModel(ModelSchedule model, ReadingOptions options, CancellationToken cancel)
    {
        var schedule = model.For(MaterialCells.NamingOf(options.Methods), cancel);
        var excluded = new NameList(options.Exclude);
        bool IsExcluded(ModelColumn column) =>
            excluded.Contains(column.Name, column.Name.Substring(column.Name.LastIndexOf('/') + 1), column.Section.Name);

        var rows = schedule.Rows.Where((_, i) => !IsExcluded(model.Columns[i])).ToList();
        var bare = rows.FindAll(row => !row.Values.ContainsKey("bar") && !row.Values.ContainsKey("bars_at"));
        string?[] warnings =
        [
            .. schedule.Warnings,
            bare.Count == 0 ? null
                : "Bars are left empty where the model has none, or only ones for its program to design. Give them, or let rcdynamo size "
                    + $"choose them: {UserText.List(bare.Select(row => row.Name))}.",
            options.Methods.Count == 0 && schedule.Facts.Any(fact => fact.Id == "model-strengths")
                ? "Materials are written as strengths, which only --method aci reads. For another code, give init that --method."
                : null,
        ];
        return new ScheduleTemplate(model.Source, rows.Select(row => row.Values), warnings) { Facts = schedule.Facts };
    }

    private static ScheduleTemplate OfForces(
        TableSource source, ReadingOptions options, InputException? modelFault, CancellationToken cancel)
    {
        var settings = new ScheduleSettings(options.Set);
        var listing = new ForcesListing(source, options, cancel);
        var rows = listing.Rows;
        rows.ForEach(settings.Apply);
        var unread = modelFault is null ? null : $"Its model was not read, so the members are listed by their forces. {modelFault.Message}";
        return new ScheduleTemplate(source, rows, [.. listing.Warnings, unread]);
    }
}
