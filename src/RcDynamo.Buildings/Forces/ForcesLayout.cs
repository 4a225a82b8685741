using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>One table's header as its format reads it: the column of each field, and the factor to our units and signs.</summary>
internal sealed class ForcesLayout
{
    private readonly int[] columns;
    private readonly double[] factors;

    /// <param name="format">The format, with the user's map laid over it.</param>
    /// <param name="header">A header that fits it.</param>
    /// <param name="given">The user's units.</param>
    /// <param name="ownUnits">Whether our units hold where no others are stated.</param>
    public ForcesLayout(ForcesFormat format, Header header, UnitSystem? given, bool ownUnits)
    {
        Format = format;
        Header = header;
        columns = Array.ConvertAll(Fields, field => format.SourceOf(field)?.In(header) ?? -1);
        UnsureX = format.SourceOf(Field.Mx)!.FaceUnconfirmed;
        UnsureY = format.SourceOf(Field.My)!.FaceUnconfirmed;
        HasShear = this[Field.Vx] >= 0 || this[Field.Vy] >= 0;
        HasOtherEnd = this[Field.MxOther] >= 0 || this[Field.MyOther] >= 0;
        Units = new ForcesUnits(this, given, ownUnits);
        factors = Array.ConvertAll(Fields, field => format.SourceOf(field)?.Reversed == true ? -Units.Factor(field) : Units.Factor(field));
        ShearProblem = Units.ShearProblem ?? RepeatedShear();

        var station = this[Field.Station];
        var stated = station < 0 ? null : header.Columns[station].Unit;
        var unit = stated is not null ? Unit.Find(stated) : station >= 0 && format.StationsAreDistances ? given?.Length : null;
        StationUnit = unit?.Quantity == Quantity.Length ? unit : null;
        StationsAreNodes = format.StationsAreNodes(this);
    }

    public static Field[] Fields { get; } = [.. Enumerable.Range(0, (int)Field.Vy + 1).Select(index => (Field)index)];

    public ForcesFormat Format { get; }

    public Header Header { get; }

    /// <summary>Whether the face that a positive Mx compresses is in doubt.</summary>
    public bool UnsureX { get; }

    public bool UnsureY { get; }

    public ForcesUnits Units { get; }

    /// <summary>Whether the table has a column of shear.</summary>
    public bool HasShear { get; }

    /// <summary>Why no row's shear can be read.</summary>
    public string? ShearProblem { get; }

    /// <summary>Whether the table has a column for the moment at the other end.</summary>
    public bool HasOtherEnd { get; }

    public bool StationsAreNodes { get; }

    /// <summary>Null where stations are not distances, or their unit is not known.</summary>
    public Unit? StationUnit { get; }

    public int[] UsedColumns => [.. columns.Where(column => column >= 0)];

    /// <summary>The field's column, or -1.</summary>
    public int this[Field field] => columns[(int)field];

    public double Factor(Field field) => factors[(int)field];

    /// <summary>The header of a field that the table has, as its format spells it.</summary>
    public string Name(Field field) =>
        Array.Find(Format.SourceOf(field)!.Headers, name => Header.Find(name) == this[field]) ?? Header.Columns[this[field]].Text;

    /// <summary>The columns whose header is that of a field.</summary>
    public IEnumerable<int> ColumnsLike(Field field) => this[field] < 0
        ? []
        : Enumerable.Range(0, Header.Columns.Count).Where(column => Header.Columns[column].Key == Header.Columns[this[field]].Key);

    private string? RepeatedShear() => new[] { Field.Vx, Field.Vy }
        .Where(field => Format.IsTyped && ColumnsLike(field).Count() > 1)
        .Select(field => $"{Header.Where}: the header {UserText.Quote(Name(field))} comes twice. Remove or rename one.")
        .FirstOrDefault();
}
