using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Reads a schedule's rows, and brings their numbers to mm and MPa. A bad row is kept, with its error.</summary>
internal sealed class ScheduleReader(TableSource source, DecimalMark mark, CancellationToken cancel)
{
    private static readonly TableKind Kind = new(
        new HashSet<string>(ScheduleHeaders.All.Select(each => UserText.Key(each.Name))).Contains,
        header => header.Has(ScheduleHeaders.Column) && UnreadSchedules.Telling.Count(name => header.Has(name)) >= 2
            ? [.. ScheduleHeaders.All.Where(each => each.IsNumber).Select(each => header.Find(each.Name))]
            : null)
    {
        HasKnownRanges = true,
        MayBeOwn = AsideCells.MayBeOwn,
    };

    private readonly List<ScheduleRow> rows = [];
    private readonly List<string?> warnings = [];
    private readonly List<(string Place, string Remark, int Row)> remarks = [];
    private readonly List<(string Place, AsideCells.AsideFault Fault)> asides = [];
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
        warnings.AddRange(remarks.GroupBy(each => (each.Place, each.Remark), each => UserText.Number(each.Row))
            .Select(group => $"{group.Key.Place}, row{(group.Count() > 1 ? "s" : "")} {UserText.List(group)}: {group.Key.Remark}."));
        warnings.AddRange(asides.GroupBy(each => (each.Place, each.Fault.Header), each => each.Fault).Select(AsideWarning));
        return new Schedule(source, rows, [.. warnings.OfType<string>().Distinct()]);
    }

    private static string AsideWarning(IEnumerable<AsideCells.AsideFault> alike)
    {
        var first = alike.First();
        var others = alike.Count() - 1;
        var more = others == 0 ? "" : $" So too in {UserText.Count(others, "more row")}.";
        return $"{first.Message} {first.Outcome}.{more} {AsideCells.Cure}";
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
        var known = ScheduleColumn.AllIn(header);
        var guarded = ScheduleHeaders.All.Select(each => each.Name).Where(name => !AsideCells.MayBeOwn(UserText.Key(name)));
        warnings.Add(header.Review([.. known.Select(each => each.Column)], [.. guarded]));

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

    /// <summary>1.0.0 passed over these headers too, but a sway magnifier that is left out could pass a column.</summary>
    private static string CureFor(IEnumerable<string> headers) =>
        headers.Any(header => header is "delta_sway_x" or "delta_sway_y") ? " " + AsideCells.Cure : "";

    private Draft ReadRow(TableReader reader, List<ScheduleColumn> known)
    {
        var values = new Dictionary<string, string>();
        var aside = new AsideCells();
        var mayEndEmpty = reader.Header.Find("length") != reader.Header.Columns.Count - 1;
        var error = RowFaults.Overrun(reader.Row, reader.Header, source.Delimiter, mayEndEmpty);
        foreach (var each in known.Where(each => !reader.Row.IsBlank(each.Column) && !Settings.Has(each.Header.Name)))
        {
            var name = each.Header.Name;
            var problem = each.Read(reader, out var value);
            var message = problem is null ? null : $"{reader.Header.WhereIs(reader.Row.Number, each.Column)}: {problem}.";
            if (message is not null && AsideCells.MayBeOwn(UserText.Key(name)))
            {
                aside.Add(name, message);
                continue;
            }

            values[name] = value;
            error ??= message is null ? null : message + CureFor([name]);
        }

        return new Draft(reader.Row.Texts(), values, aside, error);
    }

    private ScheduleRow Finish(Header header, int number, Draft draft)
    {
        cancel.ThrowIfCancellationRequested();
        Settings.Apply(draft.Values);
        draft.Aside.Sift(draft.Values, Settings, $"{header.Place}, row {UserText.Number(number)}");
        asides.AddRange(draft.Aside.Faults.Select(fault => (header.Place, fault)));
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
            error = $"{header.Place}, row {UserText.Number(number)}, {fault.Message}{CureFor(fault.Headers)}";
        }

        return new ScheduleRow(header, number, draft.Cells, draft.Values) { Column = column, Error = error, Aside = draft.Aside };
    }

    private sealed record Draft(string[] Cells, Dictionary<string, string> Values, AsideCells Aside, string? Error);
}
