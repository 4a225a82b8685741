using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sizing;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings;

/// <summary>A parametric study of every schedule row in use, each under the loads of all its members.</summary>
public sealed class BuildingStudy
{
    private readonly Building building;
    private readonly RunOptions options;
    private readonly List<StudiedVariant> rows = [];
    private readonly List<string> errors = [];
    private readonly ForeignClasses foreign = new();

    internal BuildingStudy(Building building, RunOptions options, IReadOnlyList<Variation> variations, CancellationToken cancel)
    {
        this.building = building;
        this.options = options;
        var variesMethod = variations.Any(variation => Require.Present(variation, "A variation").Name == "method");
        Variations = variesMethod ? [.. variations] : [.. variations, new("method", options.Methods)];

        var (scheduleRows, strays) = ScheduleRowLoads.Of(building.Tables, options, cancel);
        errors.AddRange(strays);
        var done = 0;
        foreach (var loaded in scheduleRows.Where(each => each.MemberCount > 0))
        {
            AddVariants(loaded, cancel);
            done += loaded.RowCount;
            options.Progress?.Report(new(RunStage.Studying, done, building.RowCount));
        }

        if (foreign.Message is { } message)
        {
            errors.Insert(0, message);
        }
    }

    /// <summary>The worst variant's; an error where a column is left out. A comparison passes over methods that do not apply.</summary>
    public Status Status
    {
        get
        {
            var statuses = rows.Select(row => row.Variant.Status).Where(status => status != Status.NotApplicable || !options.IsComparison);
            return errors.Count > 0 ? Status.Error : statuses.DefaultIfEmpty(Status.Error).Min();
        }
    }

    /// <summary>Those given, and the method last if it was not among them.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    /// <summary>Every variant of every schedule row. The last variation changes fastest.</summary>
    public IReadOnlyList<StudiedVariant> Rows => rows;

    /// <summary>Why some columns have no variants, and the method to use for classes of another code.</summary>
    public IReadOnlyList<string> Errors => errors;

    /// <summary>The variants as the cells of the results file, the headers first.</summary>
    public object?[][] ResultsTable() => RowsWriter.Collect(WriteTable);

    /// <summary>Writes <see cref="OutputFiles.Results"/>. A study has no other file.</summary>
    public void Write(OutputFiles files, CancellationToken cancellation = default)
    {
        RefuseOthers(Require.Present(files, "The set of files"));
        using var pending = PendingFiles.Open(files, building.Inputs);
        Finish(pending, cancellation);
    }

    /// <inheritdoc/>
    public override string ToString() => $"Study of {UserText.Count(rows.Count, "variant")}";

    internal static void RefuseOthers(OutputFiles files) =>
        OutputFiles.Refuse(
            files.Schedule ?? files.Report ?? files.Drawings ?? files.BarList ?? files.Dxf, "a study makes only a table of results");

    internal void Finish(PendingFiles files, CancellationToken cancel)
    {
        if (files.Results is { } writer)
        {
            WriteTable(writer);
        }

        files.Commit(cancel);
    }

    private void AddVariants(ScheduleRowLoads loaded, CancellationToken cancel)
    {
        var name = loaded.Row.Name;
        try
        {
            var column = loaded.Error is null ? loaded.Row.Column! : throw new InputException(loaded.Error);
            var variants = Study.Run(options.Methods[0].For(column, options.Check), loaded.Loads, Variations, cancel);
            rows.AddRange(variants.Select(variant => new StudiedVariant(name, variant, AddIfForeign(name, column, variant))));
        }
        catch (ArgumentException error)
        {
            errors.Add($"{name} is left out. {error.Message}");
        }
    }

    private bool AddIfForeign(string name, Column column, StudyRow variant)
    {
        if (variant.Status != Status.NotApplicable || options.IsComparison)
        {
            return false;
        }

        var concrete = variant.Values.OfType<Concrete>().FirstOrDefault() ?? column.Section.Concrete;
        var steel = variant.Values.OfType<Steel>().FirstOrDefault() ?? column.Section.Steel!;
        return foreign.Add(name, variant.Values.OfType<Method>().Single(), concrete, steel);
    }

    private void WriteTable(TableWriter writer)
    {
        var varied = Variations.Select(variation => variation.Name);
        string[] headers = ["column", .. varied, "status", "utilization", "case", "Nmax", "combination", "notes", "shear"];
        writer.StartTable("Study", [.. headers.Select(header => new OutputColumn(header, header is "column" or "notes" ? 24 : 12))]);
        foreach (var row in rows)
        {
            var variant = row.Variant;
            writer.Text(row.Column);
            foreach (var value in variant.Values)
            {
                if (value is double number)
                {
                    writer.Number(number, decimals: 8);
                }
                else
                {
                    writer.Text(value.ToString());
                }
            }

            var tint = ResultTables.TintOf(variant.Status, variant.Utilization);
            writer.Text(variant.Status.Name(), ResultTables.TintOf(variant.Status, ResultTables.Worse(variant.Utilization, variant.Shear)));
            writer.Number(variant.Utilization, decimals: 4, keepZeros: true, tint);
            writer.Number(variant.Case, decimals: 0);
            writer.Number(variant.MaxAxialForce, decimals: 2);
            writer.Text(variant.LoadName);
            writer.Text(variant.Message);
            writer.Number(variant.Shear, decimals: 4, keepZeros: true, ResultTables.TintOfShear(variant.Shear));
            writer.EndRow();
        }

        writer.Finish();
    }
}
