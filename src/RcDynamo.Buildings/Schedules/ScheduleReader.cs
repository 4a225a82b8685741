using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Reads a schedule's rows, and brings their numbers to mm and MPa. A bad row is kept, with its error.</summary>
internal sealed class ScheduleReader(TableSource source, DecimalMark mark, CancellationToken cancel)
{
    private static readonly string[] Telling = ["concrete", "steel", "length", "shape", "Rb", "bars_at"];

    private static readonly TableKind Kind = new(
        new HashSet<string>(ScheduleHeaders.All.Select(each => Words.Key(each.Name))).Contains,
        header => header.Has(ScheduleHeaders.Column) && Telling.Count(name => header.Has(name)) >= 2
            ? [.. ScheduleHeaders.All.Where(each => each.IsNumber).Select(each => header.Find(each.Name))]
            : null);

    private readonly List<ScheduleRow> rows = [];
    private readonly List<string?> warnings = [];
    private readonly List<(string Place, string Remark, int Row)> remarks = [];

    public Schedule Read()
    {
        using var reader = new TableReader(source, Kind, mark);
        var found = false;
        while (reader.NextTable())
        {
            found = true;
            ReadTable(reader);
        }

        if (rows.Count == 0)
        {
            var nearest = reader.Closest is { } header ? $" The nearest headers ({header.Where}) are {header.Listed}." : "";
            throw new InputException(found
                ? $"{source.Name} has the headers of a column schedule but no rows."
                : $"{source.Name} holds no column schedule, which needs the headers 'column', 'concrete', 'steel' and 'length', "
                    + $"and the sizes and bars.{nearest}");
        }

        warnings.Add(source.HidesErrors ? TableSource.HiddenErrorsWarning(source) : null);
        warnings.AddRange(reader.StrayRows);
        warnings.AddRange(remarks.GroupBy(each => (each.Place, each.Remark), each => Words.Number(each.Row))
            .Select(group => $"{group.Key.Place}, row{(group.Count() > 1 ? "s" : "")} {Words.List(group)}: {group.Key.Remark}."));
        return new Schedule(source, rows, [.. warnings.OfType<string>().Distinct()]);
    }

    private void ReadTable(TableReader reader)
    {
        var header = reader.Header;
        var known = ScheduleHeaders.All.Select(each => new Known(each, header.Find(each.Name), 1)).Where(each => each.Column >= 0)
            .Select(each => each with { Factor = Factor(header, each) }).ToList();
        var guarded = ScheduleHeaders.All.Except(ScheduleHeaders.OfPlacement);
        warnings.Add(header.Review([.. known.Select(each => each.Column)], [.. guarded.Select(each => each.Name)]));

        var drafts = new SortedList<int, Draft>();
        while (reader.NextRow())
        {
            cancel.ThrowIfCancellationRequested();
            if (rows.Count + drafts.Count >= Limits.ScheduleRows)
            {
                throw Limits.Passed(source.Name, "the schedule", Limits.ScheduleRows, "rows");
            }

            drafts[reader.Row.Number] = ReadRow(reader, known);
        }

        // A cell merged over several rows holds for them all, where an empty one would take the default.
        foreach (var merged in reader.Merged.Where(merged => drafts.ContainsKey(merged.FirstRow)))
        {
            var (first, name) = (drafts[merged.FirstRow], known.Find(each => each.Column == merged.Column)?.Header.Name);
            var next = name is null ? drafts.Count : drafts.IndexOfKey(merged.FirstRow) + 1;
            for (; next < drafts.Count && drafts.Keys[next] <= merged.LastRow; next++)
            {
                drafts.Values[next].Values[name!] = first.Values.TryGetValue(name!, out var text) ? text : "";
            }
        }

        rows.AddRange(drafts.Select(each => Finish(header, each.Key, each.Value)));
    }

    private static double Factor(Header header, Known known)
    {
        var quantity = known.Header.Quantity;
        var factor = quantity == Quantity.None ? 1 : header.UnitOf(known.Column, quantity)?.Factor ?? 1;
        return factor == 1 || known.Header.IsNumber
            ? factor
            : throw new InputException($"{header.WhereIs(header.Row, known.Column)}: coordinates must be in mm.");
    }

    private Draft ReadRow(TableReader reader, List<Known> known)
    {
        var (values, error) = (new Dictionary<string, string>(), reader.Overrun(source.Delimiter));
        foreach (var (each, column, factor) in known.Where(each => !reader.Row.IsBlank(each.Column)))
        {
            // Our own csv puts an apostrophe before text that a spreadsheet would run as a formula.
            var text = reader.Row.Text(column);
            values[each.Name] = text = text is ['\'', '=' or '+' or '-' or '@', ..] ? text.Substring(1) : text;
            if (each.Name == "bar" && text[0] is 'Ø' or 'ø' or '⌀' or '∅' or 'd' or 'D' or 'Ф' or 'ф' && factor == 1)
            {
                values[each.Name] = text.Substring(1);
            }
            else if (each.IsNumber && reader.TryNumber(column, out var number) is var problem)
            {
                values[each.Name] = problem is null ? Words.Number(number * factor) : text;
                error ??= problem is null ? null : $"{reader.Header.WhereIs(reader.Row.Number, column)}: {problem}.";
            }
            else if (Words.IsSpreadsheetError(text))
            {
                error ??= $"{reader.Header.WhereIs(reader.Row.Number, column)}: {Words.Quote(text)} is a spreadsheet's error.";
            }
        }

        return new Draft(reader.Row.Texts(), values, error);
    }

    private ScheduleRow Finish(Header header, int number, Draft draft)
    {
        cancel.ThrowIfCancellationRequested();
        var error = draft.Error;
        Members.Column? column = null;
        try
        {
            var said = new List<string>();
            column = error is null ? ColumnCells.Parse(draft.Values, said) : null;
            remarks.AddRange(said.Select(remark => (header.Place, remark, number)));
        }
        catch (CellException fault)
        {
            error = $"{header.Place}, row {Words.Number(number)}, {fault.Message}";
        }

        return new ScheduleRow(header, number, draft.Cells, draft.Values) { Column = column, Error = error };
    }

    private sealed record Known(ScheduleHeader Header, int Column, double Factor);

    private sealed record Draft(string[] Cells, Dictionary<string, string> Values, string? Error);
}
