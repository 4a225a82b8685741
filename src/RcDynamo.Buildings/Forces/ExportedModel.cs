using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>A section's sizes in the analysis model, in mm. A circle has no width.</summary>
internal readonly record struct ModelSection(double? Width, double Depth);

/// <summary>One of an export's other tables.</summary>
/// <param name="Headers">It has all of these; "a|b" means either.</param>
/// <param name="Read">Takes what it needs from one row, whose cells are numbered as the headers are.</param>
internal sealed record ModelTable(string[] Headers, Action<ModelRow, ExportedModel> Read)
{
    public int[] Columns(Header header) => Array.ConvertAll(Headers, names => header.Find(names.Split('|')));
}

/// <summary>The row in hand of a <see cref="ModelTable"/>.</summary>
internal sealed class ModelRow(TableReader reader, int[] columns, Unit? givenLength)
{
    public Header Header => reader.Header;

    public string this[int index] => reader.Row.Text(columns[index]);

    /// <summary>A cell of a column that the table need not have.</summary>
    public string this[string name] => reader.Row.Text(Header.Find(name));

    /// <summary>The factor to mm of a column; null where its unit is not known.</summary>
    public double? Scale(int index) =>
        (Header.Columns[columns[index]].Unit is { } text ? Unit.Find(text) : givenLength) is { Quantity: Quantity.Length } unit
            ? unit.Factor
            : null;

    /// <summary>In mm; null where the cell or its unit cannot be read. The model only advises, so that is no error.</summary>
    public double? Length(int index) => reader.TryNumber(columns[index], out var value) is null && value > 0 ? value * Scale(index) : null;
}

/// <summary>What an export says about its members and combinations besides their forces.</summary>
internal sealed class ExportedModel
{
    public Dictionary<string, string> SectionOfMember { get; } = [];

    public Dictionary<string, double> LengthOfMember { get; } = [];

    public Dictionary<string, ModelSection> Sections { get; } = [];

    public HashSet<string> ServiceCombinations { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The sizes are given in other axes than the members', so they are not used.</summary>
    public bool SectionsTurned { get; set; }

    public static ExportedModel Read(TableSource source, ModelTable[] tables, DecimalMark mark, Unit? givenLength)
    {
        var model = new ExportedModel();
        var keys =
            new HashSet<string>(tables.SelectMany(table => table.Headers).SelectMany(names => names.Split('|')).Select(UserText.Key));
        IEnumerable<ModelTable> Fitting(Header header) => tables.Where(table => !table.Columns(header).Contains(-1));

        var kind = new TableKind(keys.Contains, header => Fitting(header).Any() ? [.. Enumerable.Range(0, header.Columns.Count)] : null)
        {
            IsAdvisory = true,
        };
        using var reader = new TableReader(source, kind, mark);
        while (reader.NextTable())
        {
            var readers = Fitting(reader.Header).Select(
                table => (table, row: new ModelRow(reader, table.Columns(reader.Header), givenLength))).ToList();
            while (reader.NextRow())
            {
                readers.ForEach(each => each.table.Read(each.row, model));
            }
        }

        return model;
    }

    public void AddLength(string member, double? length)
    {
        if (length is { } given)
        {
            LengthOfMember[member] = given;
        }
    }

    public void AddRectangle(string name, double? width, double? depth)
    {
        if (width is not null && depth is { } given)
        {
            Sections[name] = new(width, given);
        }
    }

    public void AddCircle(string name, double? diameter)
    {
        if (diameter is { } given)
        {
            Sections[name] = new(null, given);
        }
    }

    public ModelSection? SizesOf(string member) =>
        !SectionsTurned && SectionOfMember.TryGetValue(member, out var name) && Sections.TryGetValue(name, out var sizes) ? sizes : null;
}
