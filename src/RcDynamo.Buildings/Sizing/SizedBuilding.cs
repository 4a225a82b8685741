using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Sizing;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Sizing;

/// <summary>
/// A schedule with each row sized for all the members that use it. The new schedule is read back and checked as any other.
/// </summary>
internal sealed class SizedBuilding
{
    private readonly string[] headers;
    private readonly string[][] cells;

    public SizedBuilding(JoinedTables building, BatchOptions options, SizingOptions sizing, CancellationToken cancel = default)
    {
        if (options.Methods.Methods.Count > 1)
        {
            throw new InputException(
                $"Sizing takes one method, and {options.Methods.Methods.Count} were given. Size by one, then check by the others.");
        }

        var given = building.Schedule.Rows;
        ScheduleRow[] starting = [.. given.Select(row => SizedType.WithStart(row, sizing))];
        var (types, _) = TypeLoads.Of(
            starting.SequenceEqual(given) ? building : building.With(building.Schedule with { Rows = starting }, cancel), cancel);
        sizing = sizing with { Detailing = options.Detailing };
        Types = [.. types.Select(
            (type, i) => (Type: type, Row: given[i])).AsParallel().AsOrdered().WithCancellation(cancel)
                .WithDegreeOfParallelism(options.Threads)
            .Select(each => new SizedType(each.Row, each.Type, options, sizing, cancel))];

        (headers, cells) = Table(Types);
        var schedule = Schedule.Read(TableSource.FromRows("the sized schedule", cells.Prepend(headers)), cancel: cancel);
        Outcome = Batch.Run(building.With(schedule, cancel), options, cancel: cancel);
        Warnings =
        [
            .. building.Warnings,
            .. Types.Where(type => type.LosesOwnValues).Select(type =>
                $"{type.Given.Name} changes to {type.Winner!.Column.Section.Concrete.Name}, and loses the values given for its former class."),
            .. (sizing.Widths ?? sizing.Depths) is not null && Types.Any(type => type.Start?.Section.Shape == Shape.Polygon)
                ? ["A polygon keeps its outline; only its bars are chosen."]
                : Array.Empty<string>(),
        ];
    }

    public IReadOnlyList<SizedType> Types { get; }

    /// <summary>The check of the new schedule.</summary>
    public BatchOutcome Outcome { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Quantities Before => new(Types.Sum(type => type.Before.ConcreteVolume), Types.Sum(type => type.Before.SteelMass));

    public Quantities After => new(Types.Sum(type => type.After.ConcreteVolume), Types.Sum(type => type.After.SteelMass));

    /// <summary>Ok only where every row in use was sized and the new schedule passes its check.</summary>
    public Status Status =>
        Outcome.UncheckedRowCount > 0 || Types.Any(type => type.Status is Status.Error or Status.NotApplicable) ? Status.Error
        : Outcome.FailingRows > 0 || Types.Any(type => type.Status == Status.Fails) ? Status.Fails
        : Status.Ok;

    /// <summary>Writes the new schedule, in mm and MPa.</summary>
    public void Write(TableWriter writer)
    {
        if (writer is CsvWriter csv && cells.Append(headers).Any(row => row.Any(text => text.Any(letter => letter > 127))))
        {
            // The mark outranks an --encoding that was meant for the input.
            csv.HasMark = true;
        }

        writer.StartTable("Columns", [.. headers.Select(header => new OutputColumn(header, header is "column" or "members" ? 24 : 10))]);
        var isNumber = Array.ConvertAll(headers, header => ScheduleHeaders.All.Any(known => known.Name == header && known.IsNumber));
        foreach (var row in cells)
        {
            for (var i = 0; i < row.Length; i++)
            {
                if (isNumber[i] && NumberText.Read(row[i], out var number) != NumberForm.None)
                {
                    writer.Number(number, decimals: 8);
                }
                else
                {
                    writer.Text(row[i]);
                }
            }

            writer.EndRow();
        }

        writer.Finish();
    }

    /// <summary>The headers that were given or are now needed, in our order, and then the user's own with their cells.</summary>
    private static (string[] Headers, string[][] Cells) Table(IReadOnlyList<SizedType> types)
    {
        var rows = types.Select(type =>
        {
            var (row, all) = (type.Given, type.Cells().ToDictionary(cell => cell.Key, cell => cell.Value));
            var ours = ScheduleHeaders.All.Select(known => row.Header.Find(known.Name)).ToList();
            foreach (
                var column in Enumerable.Range(0, row.Header.Columns.Count).Where(
                    column => !ours.Contains(column) && row.Header.Columns[column].Key.Length > 0))
            {
                var header = row.Header.Columns[column].Text;
                all[all.ContainsKey(header) ? $"{header} {Words.Number(column + 1)}" : header] = column < row.Cells.Count
                    ? row.Cells[column]
                    : "";
            }

            return all;
        }).ToList();

        var known = ScheduleHeaders.All.Select(header => header.Name).ToList();
        string[] headers = [.. known.Where(name => rows.Exists(row => row.ContainsKey(name)) || types[0].Given.Header.Has(name)),
            .. rows.SelectMany(row => row.Keys).Except(known)];
        return (headers, [.. rows.Select(row => Array.ConvertAll(headers, header => row.TryGetValue(header, out var text) ? text : ""))]);
    }
}
