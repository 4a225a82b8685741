using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Models.Sources;

/// <summary>One table of a model, held whole. Headers are found by <see cref="UserText.Key"/>; "a|b" means either.</summary>
/// <param name="title">CSI's title of the table, else the sheet's name.</param>
internal sealed class SourceTable(string title)
{
    private readonly Dictionary<string, int> found = [];

    public string TitleKey { get; } = UserText.Key(title);

    public List<Heading> Headings { get; } = [];

    public List<SourceRow> Rows { get; } = [];

    /// <summary>Those of a text file. A workbook states a unit for each column, and its general setting misleads.</summary>
    public ModelUnits? Units { get; set; }

    /// <summary>The keys of titles, to compare with <see cref="TitleKey"/>.</summary>
    public static HashSet<string> Keys(params string[] titles) => [.. titles.SelectMany(each => each.Split('|')).Select(UserText.Key)];

    public bool Has(string headers) => Column(headers) >= 0;

    public int Column(string headers)
    {
        if (!found.TryGetValue(headers, out var column))
        {
            var columns = headers.Split('|').Select(UserText.Key).Select(key => Headings.FindIndex(heading => heading.Key == key));
            found[headers] = column = columns.Where(each => each >= 0).DefaultIfEmpty(-1).First();
        }

        return column;
    }
}

/// <summary>A row of a model's table. A cell that is needed and missing, or that is no number, refuses the model.</summary>
internal sealed class SourceRow(SourceTable table, string?[] cells, Origin origin)
{
    public SourceTable Table { get; } = table;

    public Origin Origin { get; } = origin;

    /// <summary>Empty where the table has no such header.</summary>
    public string this[string headers] => Cell(Table.Column(headers));

    public string Cell(int column) => column >= 0 && column < cells.Length ? cells[column] ?? "" : "";

    public string Text(string headers) => this[headers] is { Length: > 0 } text ? text : throw Missing(headers);

    public bool IsYes(string headers) => this[headers].Is("Yes") || this[headers].Is("True");

    public double? Number(string headers) => this[headers] is { Length: > 0 } text
        ? ModelUnits.Number(text) ?? throw Origin.Refusal($"{UserText.Quote(text)} under {Name(headers)} is not a number")
        : null;

    public int? Count(string headers) => Number(headers) is { } number
        ? ModelUnits.Count(number) ?? throw Origin.Refusal($"{UserText.Number(number)} under {Name(headers)} is not a count")
        : null;

    public double? Length(string headers) => Measure(headers, ModelUnits.LengthFactor, Table.Units?.Length);

    public double? Area(string headers) => Measure(headers, ModelUnits.AreaFactor, Table.Units?.Area);

    public double? Stress(string headers) => Measure(headers, ModelUnits.StressFactor, Table.Units?.Stress);

    /// <summary>A length that must be given.</summary>
    public double Size(string headers) => Length(headers) ?? throw Missing(headers);

    public ModelPoint Point(string x, string y, string z) => ModelLimits.Point(Size(x), Size(y), Size(z), Origin);

    /// <summary>The factor to mm of a column whose cells hold several lengths.</summary>
    public double LengthFactor(string headers) => Factor(headers, ModelUnits.LengthFactor, Table.Units?.Length);

    private static string Name(string headers) => UserText.Quote(headers.Split('|')[0]);

    private InputException Missing(string headers) => Origin.Refusal($"{Name(headers)} is empty or missing");

    private double? Measure(string headers, Func<string, double?> factorOf, double? general) =>
        Number(headers) is { } number ? number * Factor(headers, factorOf, general) : null;

    private double Factor(string headers, Func<string, double?> factorOf, double? general) =>
        Table.Headings[Table.Column(headers)].Unit is { } unit
            ? factorOf(unit) ?? throw Origin.Refusal($"{UserText.Quote(unit)} is not a unit for {Name(headers)}")
            : general ?? throw Origin.Refusal($"{Name(headers)} has no unit. Export the table again, with its units");
}
