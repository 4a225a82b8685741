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
        Item[] others =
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

    public static RcColumn WithSwayMagnifier(
        RcColumn column, [Optional, Default(Input.Auto)] object deltaSwayX, [Optional, Default(Input.Auto)] object deltaSwayY) =>
        Of(column).With(column.Value with
        {
            DeltaSwayX = Input.NumberOrAuto(deltaSwayX, nameof(deltaSwayX)) ?? column.Value.DeltaSwayX,
            DeltaSwayY = Input.NumberOrAuto(deltaSwayY, nameof(deltaSwayY)) ?? column.Value.DeltaSwayY,
        });

    public static RcColumn WithTies(
        RcColumn column,
        object tieDiameter,
        object tiePitch,
        [Optional, Default(2.0)] double legsX,
        [Optional, Default(2.0)] double legsY,
        [Optional, Default(Input.Auto)] object tieSteel,
        [Optional, Default(false)] object hasSpiral)
    {
        var hasNone = Input.Is(tieDiameter, Input.None) && Input.Is(tiePitch, Input.None);
        return Of(column).With(column.Value with
        {
            Ties = hasNone ? null : new(Input.Number(tieDiameter, nameof(tieDiameter)), Input.Number(tiePitch, nameof(tiePitch))),
            LegsX = Input.Count(legsX, nameof(legsX)),
            LegsY = Input.Count(legsY, nameof(legsY)),
            TieSteel = Input.Is(tieSteel, Input.Auto) ? null : Input.Of<RcSteel>(tieSteel, nameof(tieSteel)).Value,
            HasSpiral = Input.Flag(hasSpiral, nameof(hasSpiral)),
        });
    }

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
            + ((Value.CriticalForceX ?? Value.CriticalForceY) is null ? "" : ", given Ncr");
    }

    internal static RcColumn Of(RcColumn? column) => Input.Of<RcColumn>(column, nameof(column));

    /// <summary>The column that an item holds, if it holds one.</summary>
    internal static RcColumn? OrNull(Item item) => item.IsList ? null : item.Value as RcColumn;

    /// <summary>Another column in the same place.</summary>
    internal RcColumn With(Column other) => new(other, Foot, Axis);
}
