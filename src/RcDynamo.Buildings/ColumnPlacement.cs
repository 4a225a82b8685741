using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Buildings;

/// <summary>Where a column stands. It serves drawings and quantities, and no check.</summary>
public sealed record ColumnPlacement
{
    /// <summary>A million kilometres: room for any survey grid.</summary>
    private const double Farthest = 1e12;

    private ColumnPlacement()
    {
    }

    /// <summary>Empty where the row names none.</summary>
    public string Storey { get; internal init; } = "";

    /// <summary>The lower joint. Null where the row gives no x and y; an empty z is 0.</summary>
    public ModelPoint? Foot { get; internal init; }

    /// <summary>From foot to head, mm. Where it is null, quantities count the column's length.</summary>
    public double? Height { get; internal init; }

    /// <summary>Degrees from global +X to the section's +y, anticlockwise seen from above.</summary>
    public double Angle { get; internal init; }

    /// <summary>From the joint to the section's centroid, along the section's own x and y, mm.</summary>
    public Point Offset { get; internal init; }

    /// <summary>Whether the section's x runs the other way in plan, so that the plan is not mirrored.</summary>
    public bool IsFlipped { get; internal init; }

    /// <summary>
    /// A point of the section in the model's axes. At angle 0 the section's y lies along +X and its x along +Y, as axes 2 and 3
    /// do in ETABS. So the section is mirrored in plan: an anticlockwise outline comes out clockwise.
    /// </summary>
    /// <param name="point">About the centroid, as <see cref="Section.Outline"/> and <see cref="Section.Bars"/> are.</param>
    /// <param name="above">How far above the foot, mm. A column with no <see cref="Foot"/> stands at the origin.</param>
    public ModelPoint ToModel(Point point, double above = 0)
    {
        var cos = Math.Cos(Angle * Math.PI / 180);
        var sin = Math.Sin(Angle * Math.PI / 180);
        var (x, y) = point.Plus(Offset);
        x = IsFlipped ? -x : x;
        return Foot.GetValueOrDefault().Plus(new ModelPoint((y * cos) - (x * sin), (y * sin) + (x * cos), above));
    }

    internal static ColumnPlacement Unknown { get; } = new();

    /// <summary>The name of its cage; empty where the row names none.</summary>
    internal string Cage { get; init; } = "";

    /// <exception cref="CellException">It names the header and the cause.</exception>
    internal static ColumnPlacement Read(ScheduleValues row)
    {
        var x = Within(row, "x", -Farthest, Farthest);
        var y = Within(row, "y", -Farthest, Farthest);
        var z = Within(row, "z", -Farthest, Farthest);
        if (x.HasValue != y.HasValue)
        {
            throw ScheduleValues.Missing(x is null ? "x" : "y");
        }

        return new ColumnPlacement
        {
            Cage = row.Text("cage") ?? "",
            Storey = row.Text("storey") ?? "",
            Foot = x is null || y is null ? null : new ModelPoint(x.Value, y.Value, z ?? 0),
            Height = Within(row, "height", 20, 300_000),
            Angle = Within(row, "angle", -360, 360) ?? 0,
            Offset = new Point(Within(row, "offset_x", -20_000, 20_000) ?? 0, Within(row, "offset_y", -20_000, 20_000) ?? 0),
            IsFlipped = row.YesNo("flipped") ?? false,
        };
    }

    private static double? Within(ScheduleValues row, string header, double least, double most)
    {
        var value = row.Number(header);
        return value is null || (value >= least && value <= most)
            ? value
            : throw new CellException(
                [header],
                $"{UserText.Number(value.Value)} is not between {UserText.Number(least)} and {UserText.Number(most)}; "
                    + $"give {ScheduleHeaders.Meaning(header)}");
    }
}
