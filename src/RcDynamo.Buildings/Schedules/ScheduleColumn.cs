using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Where a table keeps one of the schedule's headers.</summary>
/// <param name="Header">Our header.</param>
/// <param name="Column">Its place in the table.</param>
internal sealed record ScheduleColumn(ScheduleHeader Header, int Column)
{
    /// <summary>To mm, MPa or kN.</summary>
    private double Factor { get; init; } = 1;

    /// <summary>Why none of its cells can be read. Only for a header that may be the user's own.</summary>
    private string? Problem { get; init; }

    /// <exception cref="InputException">A header states a unit that it cannot have.</exception>
    public static List<ScheduleColumn> AllIn(Header table)
    {
        var found = new List<ScheduleColumn>();
        foreach (var header in ScheduleHeaders.All)
        {
            var key = UserText.Key(header.Name);
            var alike = ColumnsOf(table, each => each == key);
            if (alike.Count > 1 && AsideCells.MayBeOwn(key))
            {
                found.AddRange(alike.Select(column => new ScheduleColumn(header, column) { Problem = "the header comes twice" }));
            }
            else if (alike.Count > 0)
            {
                found.Add(Of(header, table, alike[0]));
            }
            else if (header.Name == "tie_steel")
            {
                // Of the ties' headers only this one has a default that can be too strong.
                found.AddRange(ColumnsOf(table, each => UserText.OneSlipApart(key, each))
                    .Select(column => new ScheduleColumn(header, column) { Problem = "the header is unknown, but close to 'tie_steel'" }));
            }
        }

        return found;
    }

    /// <summary>Reads its filled cell in the row at hand. Returns null, or what is wrong with it.</summary>
    public string? Read(TableReader reader, out string value)
    {
        // Our own csv puts an apostrophe before text that a spreadsheet would run as a formula.
        var text = reader.Row.Text(Column);
        value = text = text is ['\'', '=' or '+' or '-' or '@', ..] ? text.Substring(1) : text;
        var isSize = Header.Name is "bar" or "tie";

        // An inch size is a name, whatever the unit in its header.
        if (Problem is not null || (isSize && text[0] == '#' && !UserText.IsSpreadsheetError(text)))
        {
            return Problem;
        }

        if (isSize && text[0] is 'Ø' or 'ø' or '⌀' or '∅' or 'd' or 'D' or 'Ф' or 'ф' && Factor == 1)
        {
            value = text.Substring(1);
            return null;
        }

        if (Header.IsNumber)
        {
            var problem = reader.TryNumber(Column, out var number);
            value = problem is null ? UserText.Number(number * Factor) : text;
            return problem;
        }

        return UserText.IsSpreadsheetError(text) ? $"{UserText.Quote(text)} is a spreadsheet's error"
            : RowFaults.IsDitto(text) ? $"{UserText.Quote(text)} is a ditto mark. Write the value out"
            : null;
    }

    private static List<int> ColumnsOf(Header table, Func<string, bool> isMeant) =>
        [.. Enumerable.Range(0, table.Columns.Count).Where(column => isMeant(table.Columns[column].Key))];

    private static ScheduleColumn Of(ScheduleHeader header, Header table, int column)
    {
        if (header.Quantity == Quantity.None || table.Columns[column].Unit is not { } unit)
        {
            return new(header, column);
        }

        if (Unit.Find(unit)?.Quantity != header.Quantity && AsideCells.MayBeOwn(UserText.Key(header.Name)))
        {
            return new(header, column) { Problem = $"{UserText.Quote(unit)} is not a unit of length" };
        }

        var factor = table.UnitOf(column, header.Quantity)?.Factor ?? 1;
        return factor == 1 || header.IsNumber
            ? new(header, column) { Factor = factor }
            : throw new InputException($"{table.WhereIs(table.Row, column)}: coordinates must be in mm.");
    }
}
