using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Models.Sources;

/// <summary>The tables of one or more files that some reader wants. Others, such as forces, are passed over.</summary>
internal sealed class SourceTables
{
    private const string TitleMark = "TABLE:";
    private const int TopRows = 6;

    private readonly List<SourceTable> tables = [];
    private readonly Func<SourceTable, bool> isWanted;
    private int records;

    public SourceTables(IReadOnlyList<TableSource> sources, Func<SourceTable, bool> isWanted, CancellationToken cancel)
    {
        Name = sources[0].Name;
        this.isWanted = isWanted;
        foreach (var source in sources)
        {
            var before = tables.Count;
            if (CsiText.Recognises(TextLines.Opening(source) ?? ""))
            {
                tables.AddRange(CsiText.Read(source, isWanted, cancel));
            }
            else
            {
                ReadSheets(source, cancel);
            }

            if (tables.Count == before && source != sources[0])
            {
                throw new InputException($"{source.Name} holds none of a model's tables.");
            }
        }
    }

    /// <summary>The first file, for messages.</summary>
    public string Name { get; }

    public bool Has(string titles) => Rows(titles).Any();

    /// <param name="titles">"a|b" means either.</param>
    public IEnumerable<SourceRow> Rows(string titles)
    {
        var keys = SourceTable.Keys(titles);
        return Rows(table => keys.Contains(table.TitleKey));
    }

    public IEnumerable<SourceRow> Rows(Func<SourceTable, bool> isMeant) => tables.Where(isMeant).SelectMany(table => table.Rows);

    /// <summary>The rows of a table by the name that each has under a header.</summary>
    public NamedRows Named(string titles, string header) => new(Rows(titles), row => row.Text(header));

    private void ReadSheets(TableSource source, CancellationToken cancel)
    {
        using var reader = source.Open(_ => false);
        while (reader.NextSheet())
        {
            if (FindHeader(reader) is { } table)
            {
                tables.Add(table);
                ReadRows(reader, table, cancel);
            }
        }
    }

    private SourceTable? FindHeader(RowReader reader)
    {
        var title = reader.Sheet ?? "";
        for (var tried = 0; tried < TopRows && reader.NextRow(); tried++)
        {
            var cells = reader.Row.Texts();
            if (cells[0].StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase))
            {
                title = cells[0].Substring(TitleMark.Length);
                continue;
            }

            var table = new SourceTable(title);
            table.Headings.AddRange(cells.Select(text => Heading.Parse(text, _ => false)));
            if (isWanted(table))
            {
                return table;
            }
        }

        return null;
    }

    private void ReadRows(RowReader reader, SourceTable table, CancellationToken cancel)
    {
        var place = reader.Place;
        var headerRow = reader.Row.Number;
        while (reader.NextRow())
        {
            cancel.ThrowIfCancellationRequested();
            var cells = reader.Row.Texts();

            // CSI's row of units has none under the first header, which is a name.
            if (reader.Row.Number == headerRow + 1 && Heading.IsNoUnit(cells[0]) && cells.All(text => ModelUnits.Number(text) is null))
            {
                for (var i = 0; i < Math.Min(cells.Length, table.Headings.Count); i++)
                {
                    table.Headings[i] = Heading.IsNoUnit(cells[i]) ? table.Headings[i] : table.Headings[i] with { Unit = cells[i] };
                }
            }
            else if (++records <= ModelLimits.Records)
            {
                table.Rows.Add(new SourceRow(table, cells, new Origin(place, reader.Row.Number, IsLine: false)));
            }
            else
            {
                throw Limits.Passed(place, "the model", ModelLimits.Records, "rows");
            }
        }
    }
}

/// <summary>Rows by their names. A name that comes twice, or that is asked for and absent, refuses the model.</summary>
internal sealed class NamedRows
{
    private readonly Dictionary<string, SourceRow> rows = [];

    public NamedRows(IEnumerable<SourceRow> all, Func<SourceRow, string> nameOf)
    {
        foreach (var row in all)
        {
            var name = nameOf(row);
            rows[name] = rows.TryGetValue(name, out var first)
                ? throw row.Origin.Refusal($"{UserText.Quote(name)} is already defined at {first.Origin}")
                : row;
        }
    }

    public bool IsEmpty => rows.Count == 0;

    public SourceRow? Find(string name) => rows.TryGetValue(name, out var row) ? row : null;

    /// <param name="name">The name.</param>
    /// <param name="what">What it names, such as "joint".</param>
    /// <param name="user">The row that refers to it.</param>
    public SourceRow Get(string name, string what, SourceRow user) => Find(name)
        ?? throw user.Origin.Refusal($"the {what} {UserText.Quote(name)} is not defined, so the model is not whole. Export all its tables");
}
