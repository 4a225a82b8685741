namespace RcDynamo.Tables.Reading;

/// <summary>One column's header: its text, its <see cref="UserText.Key"/> without the unit, and the unit's text if it has one.</summary>
internal sealed record Heading(string Text, string Key, string? Unit)
{
    /// <summary>Parts "N (kN)", "N [kN]", "N, kN" and "N kN" into name and unit.</summary>
    public static Heading Parse(string text, Func<string, bool> knows)
    {
        var whole = UserText.Key(text);
        var open = text.LastIndexOfAny(['(', '[']);
        if (open > 0 && text[text.Length - 1] is ')' or ']')
        {
            var inner = text.Substring(open + 1, text.Length - open - 2).Trim();
            return knows(whole) && inner.Length > 0 && Reading.Unit.Find(inner) is null
                ? new(text, whole, null)
                : new(text, UserText.Key(text.Substring(0, open)), IsNoUnit(inner) ? null : inner);
        }

        for (var split = Math.Max(1, text.Length - 16); split < text.Length - 1 && !knows(whole); split++)
        {
            if ((text[split] is ',' or '_' or '/' || char.IsWhiteSpace(text[split])) && text.Substring(split + 1).Trim() is var tail
                && (Reading.Unit.Find(tail) is not null || (text[split] == ',' && knows(UserText.Key(text.Substring(0, split))))))
            {
                return new(text, UserText.Key(text.Substring(0, split)), tail);
            }
        }

        return new(text, whole, null);
    }

    /// <summary>What a row of units holds under a column that has none.</summary>
    public static bool IsNoUnit(string text) => UserText.Key(text) is "" or "text" or "unitless" or "yes/no";

    /// <summary>The header of a column whose header takes two rows.</summary>
    public Heading Above(Heading lower, Func<string, bool> knows)
    {
        if (Key.Length == 0 || IsNoUnit(lower.Text))
        {
            return Key.Length == 0 ? lower : this;
        }

        if (lower.Key == Key)
        {
            return lower with { Unit = lower.Unit ?? Unit };
        }

        if (knows(Key + lower.Key) && Reading.Unit.Find(lower.Text) is null)
        {
            return new($"{Text} {lower.Text}", Key + lower.Key, lower.Unit ?? Unit);
        }

        // "N" and "t" are both names and units. Under a known name they are units.
        var lowerIsUnit = Reading.Unit.Find(lower.Text) is not null;
        if (knows(Key) && (lowerIsUnit || !knows(lower.Key)))
        {
            return this with { Unit = lowerIsUnit || Unit is null ? lower.Text : Unit };
        }

        if (lowerIsUnit && !knows(lower.Key))
        {
            return this with { Unit = lower.Text };
        }

        var above = Unit ?? Text;
        return lower.Unit is null && Reading.Unit.Find(above) is not null ? lower with { Unit = above } : lower;
    }
}

/// <summary>The headers of one table, and the lines of text above them.</summary>
/// <param name="Place">The file and the sheet, for messages.</param>
/// <param name="Row">The number of the header's row.</param>
/// <param name="Columns">One heading per column, blank ones too.</param>
/// <param name="Titles">The lines above the header.</param>
internal sealed record Header(string Place, int Row, IReadOnlyList<Heading> Columns, IReadOnlyList<string> Titles)
{
    /// <summary>Null in a file that has no sheets.</summary>
    public string? Sheet { get; init; }

    public bool IsOnHiddenSheet { get; init; }

    /// <summary>The line "TABLE: …" that ETABS and SAP2000 put above each table, or null.</summary>
    public string? TableTitle => Titles.LastOrDefault(IsTableTitle);

    public string Where => $"{Place}, row {UserText.Number(Row)}";

    public string Listed => UserText.List(Columns.Where(heading => heading.Key.Length > 0).Select(heading => UserText.Quote(heading.Text)));

    public static bool IsTableTitle(string text) => text.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase);

    /// <summary>The column of the first of these names that the table has, or -1.</summary>
    public int Find(params string[] names)
    {
        foreach (var key in names.Select(UserText.Key))
        {
            for (var column = 0; column < Columns.Count; column++)
            {
                if (Columns[column].Key == key)
                {
                    return column;
                }
            }
        }

        return -1;
    }

    public bool Has(params string[] names) => Find(names) >= 0;

    public string WhereIs(int row, int column) => $"{Place}, row {UserText.Number(row)}, {UserText.Quote(Columns[column].Text)}";

    /// <summary>The unit that a column states, or null.</summary>
    public Unit? UnitOf(int column, Quantity quantity) =>
        column >= 0 && Columns[column].Unit is { } text ? Unit.Of(quantity, text, WhereIs(Row, column)) : null;

    /// <summary>
    /// For tables that people type. Refuses a header that comes twice, or that is a slip away from one that is missing,
    /// since its values would give way to a default. Returns a warning about the other unknown headers, or null.
    /// </summary>
    public string? Review(IReadOnlyCollection<int> used, IReadOnlyCollection<string> names, bool listUnknown = true)
    {
        var unknown = new List<string>();

        // Every short word is one slip from names such as b and nx.
        var missing = names.Where(name => !Has(name)).Select(name => (Name: name, Key: UserText.Key(name)))
            .Where(each => each.Key.Length > 2).ToList();
        foreach (var (text, key, _) in Columns.Where((heading, column) => heading.Key.Length > 0 && !used.Contains(column)))
        {
            if (used.Any(column => Columns[column].Key == key))
            {
                throw new InputException($"{Where}: the header {UserText.Quote(text)} comes twice. Remove or rename one.");
            }

            // Rsw and Rsn are SP 63's own symbols, not slips for Rsc.
            var meant = missing.Find(each => UserText.OneSlipApart(each.Key, key)).Name;
            if (meant is not null && key is not ("rsw" or "rsn"))
            {
                throw new InputException(
                    $"{Where}: the header {UserText.Quote(text)} is unknown, but close to '{meant}'. Correct it, "
                    + "or give it a clearly different name.");
            }

            unknown.Add(UserText.Quote(text));
        }

        return unknown.Count == 0 || !listUnknown
            ? null
            : $"{Place}: columns with unknown headers are not read: {UserText.List(unknown, 20)}.";
    }
}
