using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

/// <summary>A kind of table to look for.</summary>
/// <param name="Knows">Whether a header's key means something in it.</param>
/// <param name="NumberColumns">The columns that hold numbers, or null where the header is not one of this kind.</param>
internal sealed record TableKind(Func<string, bool> Knows, Func<Header, int[]?> NumberColumns)
{
    /// <summary>Whether to look at a sheet, by its name.</summary>
    public Func<string, bool> WantsSheet { get; init; } = _ => true;

    /// <summary>Whether the table is a small aid, to be looked for only at the top of a sheet and never complained of.</summary>
    public bool IsAdvisory { get; init; }

    /// <summary>Whether a number read a thousand times too small would be refused later, as a size is and a force is not.</summary>
    public bool HasKnownRanges { get; init; }

    /// <summary>Whether a header's key may name a column of the user's own, which has no say in the decimal mark.</summary>
    public Func<string, bool> MayBeOwn { get; init; } = _ => false;
}

/// <summary>
/// The reader that every table goes through. It finds each table of a kind, wherever it starts and on whichever sheet,
/// joins headers of several rows, and reads numbers in the file's own style.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private const int TopRows = 50;

    private readonly TableKind kind;
    private readonly RowReader rows;
    private readonly DecimalMarks marks;
    private readonly List<string> titles = [];
    private readonly List<string> notesBelow = [];
    private readonly char? delimiter;
    private Header? header;
    private HeaderRow? above;
    private MergedValues? merged;
    private bool inSheet;
    private bool held;
    private bool headerDue;
    private bool sheetHasTable;
    private int rowsSearched;
    private int closestKnown = -1;
    private int wholeLines;
    private int partedLines;
    private bool hasKeyedLines;

    public TableReader(TableSource source, TableKind kind, DecimalMark mark)
    {
        this.kind = kind;
        marks = new DecimalMarks(source, kind, mark);
        rows = source.Open(text => kind.Knows(Heading.Parse(text, kind.Knows).Key));
        delimiter = source.Delimiter;
    }

    public Header Header => header ?? throw new InvalidOperationException("No table has been found yet.");

    public Row Row => rows.Row;

    public string? Sheet => rows.Sheet;

    public bool RowIsHidden => rows.RowIsHidden;

    /// <summary>The sheets passed so far that gave no table.</summary>
    public List<string> OtherSheets { get; } = [];

    public UnreadBlocks Unread { get; } = new();

    /// <summary>Warnings of rows of numbers that stand above a table's header, and so belong to none.</summary>
    public List<string> StrayRows { get; } = [];

    /// <summary>The row that came closest to being a header, to explain why no table was found.</summary>
    public Header? Closest { get; private set; }

    /// <summary>Why no table was found, where the cause is that the lines of a text file fall into no cells; else null.</summary>
    public string? DelimiterFault => delimiter is not null && closestKnown < 2 && (wholeLines > partedLines || hasKeyedLines)
        ? "No delimiter parts its lines into cells. Commas, semicolons, tabs and | are read as delimiters; spaces are not, "
            + "and a line in quotes is one cell. Save the table as csv or xlsx."
        : null;

    /// <summary>Moves to the next table; call <see cref="NextRow"/> until it is false first.</summary>
    public bool NextTable()
    {
        string? stray = null;
        merged = null;
        while (inSheet || NextSheet())
        {
            if (!Advance() || (kind.IsAdvisory && Sheet is not null && ++rowsSearched > TopRows))
            {
                inSheet = false;
                stray = null;
                continue;
            }

            var hasData = Row.Numbers >= 3;
            if ((!hasData || (Row.Number <= TopRows && 2 * Row.Numbers < Row.Filled)) && FindHeader())
            {
                if (stray is not null)
                {
                    StrayRows.Add(stray);
                }

                return true;
            }

            if (headerDue && Row.Numbers > 0 && !kind.IsAdvisory)
            {
                throw Unrecognised();
            }

            Remember(hasData, ref stray);
        }

        return false;
    }

    /// <summary>Has the rows of the table in hand given with their merged cells filled in.</summary>
    public void FillMergedCells() => merged = rows.Merged.Count > 0 ? new MergedValues(rows.Merged, Header.Columns.Count) : null;

    /// <summary>Moves to the table's next row. The table ends with its sheet, at the title of another, or at a new header.</summary>
    public bool NextRow()
    {
        if (!Advance())
        {
            return inSheet = false;
        }

        if (Row.Numbers < 3)
        {
            headerDue = Row.Numbers == 0 && LooksLikeHeader();
            held = headerDue || IsTableTitle();
            if (held)
            {
                return false;
            }
        }

        if (Row.Filled > 1)
        {
            notesBelow.Clear();
        }
        else if (notesBelow.Count < TopRows)
        {
            notesBelow.Add(Row.Text(Row.Count - 1));
        }

        merged?.Fill(Row);
        return true;
    }

    /// <summary>Reads a number from the row. Returns null, or what is wrong with the cell.</summary>
    public string? TryNumber(int column, out double value)
    {
        var form = Row.Read(column, out value);
        if (form == NumberForm.None)
        {
            return Row.IsBlank(column) ? "the cell is empty" : $"{UserText.Quote(Row.Text(column))} is not a number";
        }

        if (form is not (NumberForm.DoubtfulPoint or NumberForm.DoubtfulComma))
        {
            return null;
        }

        var thousands = Math.Round(value * 1000);
        var isDecimal = marks.IsDecimal(form);
        value = isDecimal == false ? thousands : value;
        return isDecimal is not null
            ? null
            : $"{UserText.Quote(Row.Text(column))} could be {UserText.Number(value)} or {UserText.Number(thousands)}; "
                + "give --input-decimal point or comma";
    }

    public void Dispose() => rows.Dispose();

    private bool Advance()
    {
        var again = held;
        held = false;
        return again || (inSheet && rows.NextRow());
    }

    private bool NextSheet()
    {
        do
        {
            if (!sheetHasTable && Sheet is not null)
            {
                OtherSheets.Add(Sheet);
            }

            // Set for the end of the file, so that asking again does not list the last sheet twice.
            sheetHasTable = true;
            if (!rows.NextSheet())
            {
                return false;
            }

            sheetHasTable = false;
            StartSearch();
        }
        while (Sheet is not null && !kind.WantsSheet(Sheet));

        return inSheet = true;
    }

    private void StartSearch()
    {
        headerDue = false;
        above = null;
        rowsSearched = 0;
        titles.Clear();
        notesBelow.Clear();
        Unread.Break();
    }

    private bool IsTableTitle() => Header.IsTableTitle(Row.Text(Row.Filled == 1 ? Row.Count - 1 : 0));

    private bool LooksLikeHeader()
    {
        var known = Headings().Count(heading => heading.Key.Length > 1 && kind.Knows(heading.Key));
        return known >= 2 && 4 * known >= Row.Filled;
    }

    private InputException Unrecognised()
    {
        var lost = Header.Columns.Where(heading => kind.Knows(heading.Key) && above?.Cells.Any(cell => cell.Key == heading.Key) == false);
        var lacking = UserText.List(lost.Select(heading => UserText.Quote(heading.Text)));
        return new InputException(
            $"{rows.Place}, row {UserText.Number(Row.Number)}: the headers above this row start a table that is not recognised"
            + $"{(lacking.Length > 0 ? $": they lack {lacking}" : "")}. "
            + "Give it the headers of the table before, or move it to another sheet.");
    }

    private void Remember(bool hasData, ref string? stray)
    {
        if (IsTableTitle())
        {
            titles.Clear();
            Unread.Break();
        }

        wholeLines += Row.Filled == 1 ? 1 : 0;
        partedLines += Row.Filled == 1 ? 0 : 1;

        // SAP2000's text is "Key=Value" pairs with spaces between them. Decimal commas make it look delimited.
        hasKeyedLines |= Row.Number <= TopRows && Row.Text(0).Count(letter => letter == '=') >= 3;
        Unread.AddRow(Row, () => HeaderOf([]));
        if (hasData && stray is null && !titles.Exists(title => title.Has("TABLE:")))
        {
            stray = $"{rows.Place}, row {UserText.Number(Row.Number)}: numbers stand above the headers and are not read.";
        }

        var mayBeUpperRow = Row.Numbers == 0 && (Row.Filled > 1 || Unit.Find(Row.Text(Row.Count - 1)) is not null);
        above = mayBeUpperRow ? new HeaderRow(Row.Number, Headings()) : null;
        if (!hasData && titles.Count < TopRows)
        {
            titles.Add(string.Join(" ", Row.Texts().Where(text => text.Length > 0)));
            if (Row.Filled <= 3)
            {
                Unread.AddLine(rows.Place, titles[titles.Count - 1]);
            }
        }
    }

    private Header HeaderOf(Heading[] columns) =>
        new(rows.Place, Row.Number, columns, [.. titles]) { Sheet = Sheet, IsOnHiddenSheet = rows.SheetIsHidden };

    private bool FindHeader()
    {
        if (Row.Filled < 2)
        {
            return false;
        }

        var own = Headings();
        var alone = HeaderOf(own);
        var joined = above is null ? alone : alone with { Columns = HeaderRows.Join(above.Cells, own, kind.Knows) };
        var found = kind.NumberColumns(joined) is not null ? joined : kind.NumberColumns(alone) is not null ? alone : null;
        if (found is null)
        {
            Reject(alone, joined);
            return false;
        }

        found = WithLowerRows(found, own);
        if (sheetHasTable && HeaderRows.Repeats(found, Header, notesBelow.Concat(titles)))
        {
            found = found with { Columns = Header.Columns, Titles = titles.Count > 1 ? found.Titles : Header.Titles };
        }

        header = found;
        inSheet = held;
        sheetHasTable = true;
        StartSearch();
        if (held && Row.Numbers >= 3)
        {
            Unread.AddTable(Row);
        }

        return true;
    }

    private void Reject(Header alone, Header joined)
    {
        int Known(Header each) => each.Columns.Count(heading => kind.Knows(heading.Key));

        var known = Known(alone);
        if (known > closestKnown)
        {
            Closest = alone;
            closestKnown = known;
        }

        if (2 * Row.Numbers < Row.Filled && (Row.Numbers == 0 || known >= 3))
        {
            var better = Known(joined) > known ? joined : alone;
            Unread.AddHeader(better, Known(better));
        }
    }

    /// <summary>Takes in the rows of units and names under a header. The first row of data is left held.</summary>
    private Header WithLowerRows(Header found, Heading[] own)
    {
        List<HeaderRow> parts = above is null ? [new(found.Row, own)] : [above, new(found.Row, own)];
        while ((held = Advance()) && (Row.Numbers == 0 ? ContinuesHeader(Headings()) : HasUnitsAlone(found)))
        {
            var lower = Headings();
            parts.Add(new HeaderRow(Row.Number, lower));
            found = found with { Columns = HeaderRows.Join(found.Columns, lower, kind.Knows) };
            held = false;
        }

        var columns = found.Columns;
        var mayShareUnit = !kind.IsAdvisory && parts.Count > 1 && kind.NumberColumns(found)?
            .Any(column => column > 0 && columns[column].Unit is null && columns[column - 1].Unit is not null) == true;
        return mayShareUnit ? found with { Columns = HeaderRows.SpreadUnits(columns, parts, rows.Merged) } : found;
    }

    private bool ContinuesHeader(Heading[] lower)
    {
        var fitting = Array.FindAll(lower, heading =>
            heading.Text.Length > 0 && (Heading.IsNoUnit(heading.Text) || kind.Knows(heading.Key) || Unit.Find(heading.Text) is not null));

        // Dashes may stand among units, but dashes alone are a row with its forces missing.
        return 2 * fitting.Length >= Row.Filled && (fitting.Length > 1 || Row.IsBlank(0)) && fitting.Any(heading => heading.Key.Length > 0);
    }

    // The row of units, with someone's own figures beside the table.
    private bool HasUnitsAlone(Header found) =>
        kind.NumberColumns(found)?.Where(column => column >= 0).ToList() is { Count: > 0 } columns
        && columns.TrueForAll(column => Unit.Find(Row.Text(column)) is not null);

    private Heading[] Headings() =>
        [.. Enumerable.Range(0, Row.Added).Select(column => Heading.Parse(Row.Text(column), kind.Knows))];
}
