using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>One table's header as its format reads it: the column of each field, and the factor to our units and signs.</summary>
internal sealed class ForcesLayout
{
    private static readonly Field[] Fields = [.. Enumerable.Range(0, (int)Field.MyOther + 1).Select(index => (Field)index)];

    private readonly int[] columns;
    private readonly double[] factors = new double[Fields.Length];
    private readonly List<string> unitNames = [];

    /// <param name="format">The format, with the user's map laid over it.</param>
    /// <param name="header">A header that fits it.</param>
    /// <param name="given">The user's units.</param>
    /// <param name="ownUnits">Whether our units hold where no others are stated.</param>
    public ForcesLayout(ForcesFormat format, Header header, UnitSystem? given, bool ownUnits)
    {
        (Format, Header) = (format, header);
        columns = Array.ConvertAll(Fields, field => format.SourceOf(field)?.In(header) ?? -1);
        (UnsureX, UnsureY) = (format.SourceOf(Field.Mx)!.FaceUnconfirmed, format.SourceOf(Field.My)!.FaceUnconfirmed);

        var titled = format.UnitsInTitles(header);
        var present = Fields.Where(field => field >= Field.N && this[field] >= 0).ToList();
        var assumed = new List<string>();
        foreach (var field in present)
        {
            var isForce = field is Field.N or Field.NLong;
            Unit? From(UnitSystem? system) => isForce ? system?.Force : system?.Moment;

            var stated = Stated(field, isForce ? Quantity.Force : Quantity.Moment) ?? From(titled);
            var unit = stated ?? From(given) ?? (ownUnits ? From(UnitSystem.Ours) : null);
            if (unit is null)
            {
                UnitProblem ??= $"{header.Place} does not state the unit of {Name(field)}, and units are never guessed. "
                    + "Give them with --units, as in --units tf,m or --units kN,m.";
                continue;
            }

            if (stated is not null && given is not null && Math.Abs((stated.Factor / From(given)!.Factor) - 1) > 1e-9)
            {
                Warnings.Add($"{header.Place} states {stated.Name} where --units gives {From(given)!.Name}. The file's unit is used.");
            }

            if (stated is null && given is null)
            {
                assumed.Add($"{Name(field)} states no unit and is read in {unit.Name}");
            }

            factors[(int)field] = format.SourceOf(field)!.Reversed ? -unit.Factor : unit.Factor;
            unitNames.Add(unit.Name);
        }

        if (assumed.Count > 0 && UnitInTitles() is { } named && !IsStated(named, present))
        {
            UnitProblem = $"{header.Place} names the unit {Words.Quote(named)} above its headers, but not every header states its own. "
                + "Give --units.";
        }

        if (factors.Any(factor => Math.Abs(factor) is not (0 or 1)))
        {
            Warnings.AddRange(assumed.Select(text => $"{header.Place}: {text}, though other headers state other units."));
        }

        var station = this[Field.Station];
        StationUnit = station < 0 || !format.StationsAreDistances ? null
            : header.Columns[station].Unit is { } text ? Unit.Find(text) : given?.Length;
    }

    public ForcesFormat Format { get; }

    public Header Header { get; }

    /// <summary>Whether the face that a positive Mx compresses is in doubt.</summary>
    public bool UnsureX { get; }

    public bool UnsureY { get; }

    /// <summary>Why the forces cannot be converted. Members can still be listed.</summary>
    public string? UnitProblem { get; }

    /// <summary>Null where stations are not distances, or their unit is not known.</summary>
    public Unit? StationUnit { get; }

    public string UnitNames => string.Join(", ", unitNames.Distinct());

    public List<string> Warnings { get; } = [];

    public int[] UsedColumns => [.. columns.Where(column => column >= 0)];

    /// <summary>The field's column, or -1.</summary>
    public int this[Field field] => columns[(int)field];

    public double Factor(Field field) => factors[(int)field];

    /// <summary>The header of a field that the table has, as its format spells it.</summary>
    public string Name(Field field) =>
        Array.Find(Format.SourceOf(field)!.Headers, name => Header.Find(name) == this[field]) ?? Header.Columns[this[field]].Text;

    // In a stranger's "Axial force (N)", N may be the symbol. It is the newton only where the moments are in newtons too.
    private Unit? Stated(Field field, Quantity quantity) =>
        Format.SourceOf(field)!.IsMapped && Header.Columns[this[field]].Unit == "N" && Header.Columns[this[Field.Mx]].Unit is not ['N', ..]
            ? null
            : Header.UnitOf(this[field], quantity);

    // The upper row of a two-row header is among the titles too.
    private bool IsStated(string unit, List<Field> fields) =>
        fields.Exists(field => Header.Columns[this[field]].Unit == unit) && Header.Columns[this[Field.N]].Unit is not null;

    // N is more often a name than a unit, so the newton counts only as part of a moment's unit.
    private string? UnitInTitles() => Header.Titles
        .SelectMany(title => title.Split(' ', ',', ';', ':', '(', ')', '[', ']'))
        .FirstOrDefault(word => Unit.Find(word) is { Quantity: Quantity.Force or Quantity.Moment, Factor: not 1, Name: not "N" });
}
