using RcDynamo.Members;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Materials;
using RcDynamo.Nodes.Sections;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Members;

/// <summary>A column, and where it stands in the model.</summary>
public class RcColumn
{
    internal RcColumn(Column value, Placement foot, Vector axis) => (Value, Foot, Axis) = (value, foot, axis);

    /// <summary>A column with no line of its own rises from its section's plane.</summary>
    internal RcColumn(Column value, Placement foot)
        : this(value, foot, foot.Normal * (value.Length / foot.Millimetres))
    {
    }

    internal Column Value { get; }

    /// <summary>The section's plane at the column's start, about its centroid.</summary>
    internal Placement Foot { get; }

    /// <summary>From the start to the end, in the model's unit.</summary>
    internal Vector Axis { get; }

    public static RcColumn ByLength(RcSection section, double length, double muX = 1, double muY = 1, string name = "") =>
        new(new Column(RcSection.Of(section).Value, length) { MuX = muX, MuY = muY, Name = name }, section.Centred);

    [IsLacingDisabled]
    [return: WholeList]
    public static RcColumn?[] ByLines(
        [WholeList] object sections,
        [WholeList] object lines,
        string unit,
        [WholeList, Optional, Default(0.0)] object rotation,
        [WholeList, Optional, Default(1.0)] object muX,
        [WholeList, Optional, Default(1.0)] object muY,
        [WholeList, Optional, Default(Input.Auto)] object names)
    {
        var axes = ModelGeometry.Lines(new(lines, nameof(lines)));
        var millimetres = Placement.UnitOf(unit);
        PortValue[] others =
        [
            new(sections, nameof(sections)), new(rotation, nameof(rotation)), new(muX, nameof(muX)), new(muY, nameof(muY)),
            new(names, nameof(names)),
        ];
        List<string> warnings = [];
        RcColumn OnLine(Slot slot)
        {
            var (start, end) = ModelGeometry.Axis(slot.Leader);
            var column = new Column(slot[nameof(sections)].Of<RcSection>().Value, (end - start).Length * millimetres)
            {
                MuX = slot[nameof(muX)].Number(),
                MuY = slot[nameof(muY)].Number(),
                Name = Input.Is(names, Input.Auto) ? "line " + slot.Number : slot[nameof(names)].Text(),
            };
            var foot = Placement.Across(start, end, millimetres).Turned(slot[nameof(rotation)].Number());

            // A level with two Revit columns gives just such a pair.
            var riseInMillimetres = Math.Abs(end.Z - start.Z) * millimetres;
            if (riseInMillimetres < 1 && ModelGeometry.IsListOfPoints(slot.Leader))
            {
                warnings.Add($"{slot.Leader.Name} is two points at one level, taken as one level column. If two columns stand there, "
                    + "give a line for each.");
            }

            return new(column, foot, end - start);
        }

        var slots = Slot.Of(axes, nameof(lines), others, ModelGeometry.IsGroupOfLines);
        var columns = Slot.Make(slots, OnLine, group => new ColumnGroup(group), warnings);
        Output.Warn(warnings);
        return columns;
    }

    [IsLacingDisabled]
    [return: WholeList]
    public static RcColumn?[] ByPoints(
        [WholeList] object sections,
        [WholeList] object points,
        [WholeList] object bottom,
        [WholeList] object top,
        string unit,
        [WholeList, Optional, Default(0.0)] object rotation,
        [WholeList, Optional, Default(1.0)] object muX,
        [WholeList, Optional, Default(1.0)] object muY,
        [WholeList, Optional, Default(Input.Auto)] object names)
    {
        var millimetres = Placement.UnitOf(unit);
        PortValue[] others =
        [
            new(sections, nameof(sections)), new(bottom, nameof(bottom)), new(top, nameof(top)), new(rotation, nameof(rotation)),
            new(muX, nameof(muX)), new(muY, nameof(muY)), new(names, nameof(names)),
        ];
        RcColumn AtPoint(Slot slot)
        {
            var body = Prism.At(slot.Leader, slot[nameof(bottom)], slot[nameof(top)], slot[nameof(rotation)], millimetres);
            var column = new Column(slot[nameof(sections)].Of<RcSection>().Value, body.Length)
            {
                MuX = slot[nameof(muX)].Number(),
                MuY = slot[nameof(muY)].Number(),
                Name = Input.Is(names, Input.Auto) ? "point " + slot.Number : slot[nameof(names)].Text(),
            };
            return new(column, body.Foot, body.Axis);
        }

        var slots = Slot.Of(ModelGeometry.Points(new(points, nameof(points))), nameof(points), others, ModelGeometry.IsGroupOfPoints);
        List<string> warnings = [];
        var columns = Slot.Make(slots, AtPoint, group => new ColumnGroup(group), warnings);
        Output.Warn(warnings);
        return columns;
    }

    public static RcColumn WithSway(
        RcColumn column, [Optional, Default(Input.Auto)] object muSwayX, [Optional, Default(Input.Auto)] object muSwayY) =>
        Of(column).With(column.Value with
        {
            MuSwayX = Input.NumberOrAuto(muSwayX, nameof(muSwayX)) ?? column.Value.MuSwayX,
            MuSwayY = Input.NumberOrAuto(muSwayY, nameof(muSwayY)) ?? column.Value.MuSwayY,
        });

    public static RcColumn AsDeterminate(RcColumn column, [Optional, Default(true)] object isDeterminate) =>
        Of(column).With(column.Value with { IsDeterminate = Input.Flag(isDeterminate, nameof(isDeterminate)) });

    public static RcColumn WithCriticalForce(
        RcColumn column, [Optional, Default(Input.Auto)] object ncrX, [Optional, Default(Input.Auto)] object ncrY) =>
        Of(column).With(column.Value with
        {
            CriticalForceX = Input.NumberOrAuto(ncrX, nameof(ncrX)) ?? column.Value.CriticalForceX,
            CriticalForceY = Input.NumberOrAuto(ncrY, nameof(ncrY)) ?? column.Value.CriticalForceY,
        });

    public static object WithSwayMagnifier(
        [WholeList] object column,
        [WholeList, Optional, Default(Input.Auto)] object deltaSwayX,
        [WholeList, Optional, Default(Input.Auto)] object deltaSwayY) => Lacing.Over(
        [new(column, nameof(column)), new(deltaSwayX, nameof(deltaSwayX)), new(deltaSwayY, nameof(deltaSwayY))],
        items =>
        {
            var given = items[0].Of<RcColumn>();
            return given.With(given.Value with
            {
                DeltaSwayX = items[1].NumberOrAuto() ?? given.Value.DeltaSwayX,
                DeltaSwayY = items[2].NumberOrAuto() ?? given.Value.DeltaSwayY,
            });
        });

    public static object WithTies(
        [WholeList] object column,
        [WholeList] object tieDiameter,
        [WholeList] object tiePitch,
        [WholeList, Optional, Default(2.0)] object legsX,
        [WholeList, Optional, Default(2.0)] object legsY,
        [WholeList, Optional, Default(Input.Auto)] object tieSteel,
        [WholeList, Optional, Default(false)] object hasSpiral) => Lacing.Over(
        [
            new(column, nameof(column)), new(tieDiameter, nameof(tieDiameter)), new(tiePitch, nameof(tiePitch)),
            new(legsX, nameof(legsX)), new(legsY, nameof(legsY)), new(tieSteel, nameof(tieSteel)), new(hasSpiral, nameof(hasSpiral)),
        ],
        items =>
        {
            var given = items[0].Of<RcColumn>();
            var hasNone = Input.Is(items[1].Value, Input.None) && Input.Is(items[2].Value, Input.None);
            return given.With(given.Value with
            {
                Ties = hasNone ? null : new(items[1].Diameter(), items[2].Number()),
                LegsX = items[3].Count(),
                LegsY = items[4].Count(),
                TieSteel = Input.Is(items[5].Value, Input.Auto) ? null : items[5].Of<RcSteel>().Value,
                HasSpiral = Input.Flag(items[6].Value, items[6].Name),
            });
        });

    [MultiReturn(
        "name", "section", "length", "muX", "muY", "muSwayX", "muSwayY", "isDeterminate", "ncrX", "ncrY",
        "deltaSwayX", "deltaSwayY", "tieDiameter", "tiePitch", "legsX", "legsY", "tieSteel", "hasSpiral")]
    public static Outputs Properties(RcColumn column)
    {
        var (value, foot) = (Of(column).Value, column.Foot);
        var drawnOrigin = new Point(-value.Section.Centroid.X, -value.Section.Centroid.Y);
        return new()
        {
            ["name"] = value.Name,
            ["section"] = new RcSection(value.Section, foot with { Origin = foot.ToModel(drawnOrigin) }),
            ["length"] = value.Length,
            ["muX"] = value.MuX,
            ["muY"] = value.MuY,
            ["muSwayX"] = value.MuSwayX,
            ["muSwayY"] = value.MuSwayY,
            ["isDeterminate"] = value.IsDeterminate,
            ["ncrX"] = Output.NumberOrAuto(value.CriticalForceX),
            ["ncrY"] = Output.NumberOrAuto(value.CriticalForceY),
            ["deltaSwayX"] = Output.NumberOrAuto(value.DeltaSwayX),
            ["deltaSwayY"] = Output.NumberOrAuto(value.DeltaSwayY),
            ["tieDiameter"] = (object?)value.Ties?.Diameter ?? Input.None,
            ["tiePitch"] = (object?)value.Ties?.Pitch ?? Input.None,
            ["legsX"] = (double)value.LegsX,
            ["legsY"] = (double)value.LegsY,
            ["tieSteel"] = value.TieSteel is null ? Input.Auto : new RcSteel(value.TieSteel),
            ["hasSpiral"] = value.HasSpiral,
        };
    }

    public override string ToString()
    {
        var sway = FormattableString.Invariant($", sway {Value.MuSwayX} and {Value.MuSwayY}");
        return FormattableString.Invariant($"{Value}, μ {Value.MuX} and {Value.MuY}")
            + ((Value.MuSwayX, Value.MuSwayY) == (Value.MuX, Value.MuY) ? "" : sway)
            + (Value.IsDeterminate ? ", determinate" : "")
            + ((Value.CriticalForceX ?? Value.CriticalForceY) is null ? "" : ", given Ncr")
            + ((Value.DeltaSwayX ?? Value.DeltaSwayY) is null ? "" : ", given δs")
            + (Value.Ties is null ? "" : $", {(Value.IsSpiral ? "spiral" : "ties")} {Value.Ties}");
    }

    internal static RcColumn Of(RcColumn? column) => Input.Of<RcColumn>(column, nameof(column));

    /// <summary>The column that an item holds, if it holds one.</summary>
    internal static RcColumn? OrNull(PortValue item) => item.IsList ? null : item.Value as RcColumn;

    /// <summary>The same column from the same foot, with another length in mm.</summary>
    internal RcColumn Stretched(double length) => new(Value with { Length = length }, Foot, Axis * (length / Value.Length));

    /// <summary>Another column in the same place.</summary>
    internal RcColumn With(Column other) => new(other, Foot, Axis);
}
