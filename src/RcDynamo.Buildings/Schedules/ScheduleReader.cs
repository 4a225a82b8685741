using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Reads a schedule's rows, and brings their numbers to mm and MPa. A bad row is kept, with its error.</summary>
internal sealed class ScheduleReader(TableSource source, DecimalMark mark, CancellationToken cancel)
{
    private static readonly TableKind Kind = new(
        new HashSet<string>(ScheduleHeaders.All.Select(each => Words.Key(each.Name))).Contains,
        header => header.Has(ScheduleHeaders.Column) && UnreadSchedules.Telling.Count(name => header.Has(name)) >= 2
            ? [.. ScheduleHeaders.All.Where(each => each.IsNumber).Select(each => header.Find(each.Name))]
            : null)
    {
        HasKnownRanges = true,
    };

    private readonly List<ScheduleRow> rows = [];
    private readonly List<string?> warnings = [];
    private readonly List<(string Place, string Remark, int Row)> remarks = [];
    private readonly List<(Header Header, List<ScheduleHeader> Filled)> tables = [];

    public ScheduleSettings Settings { get; init; } = ScheduleSettings.None;

    /// <summary>Whether <see cref="Read()"/> was refused for finding no schedule at all, so that the file may be a model.</summary>
    public bool FoundNone { get; private set; }

    // A hidden sheet is most often an older revision, so it is read only where there is no other.
    public Schedule Read() =>
        Read(withHidden: false) ?? new ScheduleReader(source, mark, cancel) { Settings = Settings }.Read(withHidden: true)!;

    /// <summary>Null where every schedule is on a hidden sheet.</summary>
    private Schedule? Read(bool withHidden)
    {
        using var reader = new TableReader(source, Kind, mark);
        var passedHidden = false;
        while (reader.NextTable())
        {
            var header = reader.Header;
            if (header.IsOnHiddenSheet)
            {
                var fate = withHidden ? "but is read: no visible sheet has a schedule" : "and is not read";
                warnings.Add($"{header.Place} is hidden, {fate}.");
            }

            if (withHidden || !header.IsOnHiddenSheet)
            {
                ReadTable(reader);
                continue;
            }

            passedHidden = true;
            while (reader.NextRow())
            {
                cancel.ThrowIfCancellationRequested();
            }
        }

        if (rows.Count == 0 && !passedHidden)
        {
            throw NoSchedule(reader);
        }

        warnings.AddRange(UnreadSchedules.Review(reader.Unread));
        if (rows.Count == 0)
        {
            return null;
        }

        foreach (var (header, filled) in tables)
        {
            ScheduleUnits.Require(header, filled, reader.Unread.Lines.Where(line => line.Place == header.Place).Select(line => line.Text));
        }

        warnings.Add(source.HidesErrors ? TableSource.HiddenErrorsWarning(source) : null);
        warnings.AddRange(reader.StrayRows);
        warnings.AddRange(remarks.GroupBy(each => (each.Place, each.Remark), each => Words.Number(each.Row))
            .Select(group => $"{group.Key.Place}, row{(group.Count() > 1 ? "s" : "")} {Words.List(group)}: {group.Key.Remark}."));
        return new Schedule(source, rows, [.. warnings.OfType<string>().Distinct()]);
    }

    private InputException NoSchedule(TableReader reader)
    {
        if (tables.Count > 0)
        {
            return new InputException($"{source.Name} has the headers of a column schedule but no rows.");
        }

        FoundNone = true;
        var nearest = reader.Closest is { } header ? $" The nearest headers ({header.Where}) are {header.Listed}." : "";
        return new InputException(reader.DelimiterFault is { } fault
            ? $"{source.Name} holds no column schedule. {fault}"
            : $"{source.Name} holds no column schedule, which needs the headers 'column', 'concrete', 'steel' and 'length', "
                + $"and the sizes and bars.{nearest}");
    }

    private void ReadTable(TableReader reader)
    {
        var header = reader.Header;
        var known = ScheduleHeaders.All.Select(each => new Known(each, header.Find(each.Name), 1)).Where(each => each.Column >= 0)
            .Select(each => each with { Factor = Factor(header, each) }).ToList();
        var guarded = ScheduleHeaders.All.Except(ScheduleHeaders.OfPlacement);
        warnings.Add(header.Review([.. known.Select(each => each.Column)], [.. guarded.Select(each => each.Name)]));

        // A merged cell holds for all that it covers, where an empty one would take the default.
        reader.FillMergedCells();
        var filled = new HashSet<string>();
        while (reader.NextRow())
        {
            cancel.ThrowIfCancellationRequested();
            if (rows.Count >= Limits.ScheduleRows)
            {
                throw Limits.Passed(source.Name, "the schedule", Limits.ScheduleRows, "rows");
            }

            var draft = ReadRow(reader, known);
            NoteAsides(reader, draft.Cells);
            filled.UnionWith(draft.Values.Keys);
            rows.Add(Finish(header, reader.Row.Number, draft));
        }

        tables.Add((header, [.. known.Select(each => each.Header).Where(each => filled.Contains(each.Name))]));
    }

    /// <summary>Accounts for what a row holds besides its values: a note, cells under no header, or being hidden.</summary>
    private void NoteAsides(TableReader reader, string[] cells)
    {
        var header = reader.Header;
        bool HasHeader(int column) => column < header.Columns.Count && header.Columns[column].Text.Length > 0;

        var unheaded = cells.Where((text, column) => text.Length > 0 && !HasHeader(column)).ToList();
        if (unheaded.Count > 0)
        {
            remarks.Add((header.Place, "a cell under no header is not read", reader.Row.Number));
        }

        if (reader.RowIsHidden)
        {
            remarks.Add((header.Place, "hidden, but read like any other row", reader.Row.Number));
        }

        var isNote = reader.Row.Filled <= 2 && reader.Row.Numbers <= 1;
        if (isNote || unheaded.Count > 0)
        {
            reader.Unread.AddLine(header.Place, string.Join(" ", isNote ? [.. cells] : unheaded).Trim());
        }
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
        var values = new Dictionary<string, string>();
        var mayEndEmpty = reader.Header.Find("length") != reader.Header.Columns.Count - 1;
        var error = RowFaults.Overrun(reader.Row, reader.Header, source.Delimiter, mayEndEmpty);
        foreach (var (each, column, factor) in known.Where(each => !reader.Row.IsBlank(each.Column) && !Settings.Has(each.Header.Name)))
        {
            // Our own csv puts an apostrophe before text that a spreadsheet would run as a formula.
            var text = reader.Row.Text(column);
            values[each.Name] = text = text is ['\'', '=' or '+' or '-' or '@', ..] ? text.Substring(1) : text;
            var isSize = each.Name is "bar" or "tie";
            if (isSize && text[0] == '#' && !Words.IsSpreadsheetError(text))
            {
                // An inch size is a name, whatever the unit in its header.
                continue;
            }

            if (isSize && text[0] is 'Ø' or 'ø' or '⌀' or '∅' or 'd' or 'D' or 'Ф' or 'ф' && factor == 1)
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
            else if (RowFaults.IsDitto(text))
            {
                error ??= $"{reader.Header.WhereIs(reader.Row.Number, column)}: {Words.Quote(text)} is a ditto mark. Write the value out.";
            }
        }

        return new Draft(reader.Row.Texts(), values, error);
    }

    private ScheduleRow Finish(Header header, int number, Draft draft)
    {
        cancel.ThrowIfCancellationRequested();
        Settings.Apply(draft.Values);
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
