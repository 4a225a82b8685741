using RcDynamo.Buildings.Models;
using RcDynamo.Members;
using RcDynamo.Sizing;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Schedules;

/// <summary>One row of a column schedule. It has a column or an error.</summary>
internal sealed class ScheduleRow(Header header, int number, IReadOnlyList<string> cells, IReadOnlyDictionary<string, string> values)
{
    public Header Header { get; } = header;

    /// <summary>Its row in the file.</summary>
    public int Number { get; } = number;

    /// <summary>Its cells as they were written, those under unknown headers too.</summary>
    public IReadOnlyList<string> Cells { get; } = cells;

    /// <summary>Its filled cells by our header, in mm and MPa with decimal points: what <see cref="ColumnCells"/> reads.</summary>
    public IReadOnlyDictionary<string, string> Values { get; } = values;

    public Column? Column { get; init; }

    /// <summary>What is wrong with the row, with its place.</summary>
    public string? Error { get; init; }

    public AsideCells Aside { get; init; } = AsideCells.None;

    public string Name => Values.TryGetValue(ScheduleHeaders.Column, out var name) ? name : "";

    public string Members => Values.TryGetValue(ScheduleHeaders.Members, out var list) ? list : "";

    /// <summary>Where it stands. A fault in what a model or a setting gives is the row's error, and leaves this unknown.</summary>
    public ColumnPlacement Placement => field ??= ReadPlacement();

    /// <summary>Whether the length between restraints is, or may be, more than its own height, as for a piece of a column.</summary>
    public bool IsPartOfLongerSpan => Placement.Height + 1 < Column?.Length || Aside.Headers.Contains("height");

    /// <summary>A model's text has lines, and no row of headers.</summary>
    public string Where => $"{Header.Place}, {(Header.Row == 0 ? "line" : "row")} {UserText.Number(Number)}";

    /// <summary>What one member of this row takes: over its height where that is given, else over its length.</summary>
    public Quantities QuantitiesOf(Column column)
    {
        var whole = Quantities.Of(column);
        var share = (Placement.Height ?? column.Length) / column.Length;
        return new Quantities(share * whole.ConcreteVolume, share * whole.SteelMass);
    }

    private ColumnPlacement ReadPlacement()
    {
        try
        {
            return ColumnPlacement.Read(new ScheduleValues(Values));
        }
        catch (CellException)
        {
            return ColumnPlacement.Unknown;
        }
    }
}

/// <summary>A column schedule, read from every sheet that has one, or made from a model.</summary>
internal sealed record Schedule(TableSource Source, IReadOnlyList<ScheduleRow> Rows, IReadOnlyList<string> Warnings)
{
    /// <summary>Null for a schedule that was typed.</summary>
    public ModelOrigin? Model { get; init; }

    /// <summary>What was assumed or set in making it.</summary>
    public IReadOnlyList<ReadingFact> Facts { get; init; } = [];

    /// <summary>Reads a table that can only be a schedule. For the user's own input there is <see cref="ScheduleInput"/>.</summary>
    public static Schedule Read(TableSource source, DecimalMark mark = DecimalMark.Auto, CancellationToken cancel = default) =>
        new ScheduleReader(source, mark, cancel).Read();
}
