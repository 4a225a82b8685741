using RcDynamo.Members;

namespace RcDynamo.Nodes.Members;

/// <summary>The design forces of one combination.</summary>
public class RcLoad
{
    internal RcLoad(Load value) => Value = value;

    internal Load Value { get; }

    public static RcLoad ByForces(double n, double mx = 0, double my = 0, string name = "") => new(new Load(n, mx, my) { Name = name });

    [IsLacingDisabled]
    [return: WholeList]
    public static RcLoad?[] ByLists(
        [WholeList] object n,
        [WholeList, Optional, Default(0.0)] object mx,
        [WholeList, Optional, Default(0.0)] object my,
        [WholeList, Optional, Default(Input.Auto)] object names)
    {
        RcLoad At(Slot slot) => ByForces(
            slot.Leader.Number(),
            slot[nameof(mx)].Number(),
            slot[nameof(my)].Number(),
            Input.Is(names, Input.Auto) ? "load " + slot.Number : slot[nameof(names)].Text());

        PortValue[] others = [new(mx, nameof(mx)), new(my, nameof(my)), new(names, nameof(names))];
        var slots = Slot.Of(new PortValue(n, nameof(n)).Items(), nameof(n), others, item => item.IsList);
        List<string> warnings = [];
        var loads = Slot.Make(slots, At, group => new LoadGroup(group), warnings);
        Output.Warn(warnings);
        return loads;
    }

    public static object WithLongTerm(
        [WholeList] object load,
        [WholeList] object n,
        [WholeList, Optional, Default(Input.Auto)] object mx,
        [WholeList, Optional, Default(Input.Auto)] object my) => Lacing.Over(
        [new(load, nameof(load)), new(n, nameof(n)), new(mx, nameof(mx)), new(my, nameof(my))],
        items =>
        {
            var total = items[0].Of<RcLoad>().Value;
            var partN = items[1].NumberOrAuto();
            var partX = items[2].NumberOrAuto();
            var partY = items[3].NumberOrAuto();
            var isGiven = (partN ?? partX ?? partY) is not null;
            return new RcLoad(total with { LongTerm = isGiven ? new(partN ?? total.N, partX ?? total.Mx, partY ?? total.My) : null });
        });

    public static object WithSway(
        [WholeList] object load,
        [WholeList, Optional, Default(Input.Auto)] object mx,
        [WholeList, Optional, Default(Input.Auto)] object my) => WithMoments(load, mx, my, (total, x, y) =>
        {
            // A sway part counts as given once it is set, even to 0.
            var withX = x.NumberOrAuto() is { } swayMx ? total with { SwayMx = swayMx } : total;
            return y.NumberOrAuto() is { } swayMy ? withX with { SwayMy = swayMy } : withX;
        });

    public static object WithOtherEnd(
        [WholeList] object load,
        [WholeList, Optional, Default(Input.Auto)] object mx,
        [WholeList, Optional, Default(Input.Auto)] object my) => WithMoments(load, mx, my, (total, x, y) => total with
        {
            OtherEndMx = x.NumberOrAuto() ?? total.OtherEndMx,
            OtherEndMy = y.NumberOrAuto() ?? total.OtherEndMy,
        });

    public static object WithOtherEndLongTerm(
        [WholeList] object load,
        [WholeList, Optional, Default(Input.Auto)] object mx,
        [WholeList, Optional, Default(Input.Auto)] object my) => WithMoments(load, mx, my, (total, x, y) => total with
        {
            OtherEndLongTermMx = PartOf(total.OtherEndMx, x) ?? total.OtherEndLongTermMx,
            OtherEndLongTermMy = PartOf(total.OtherEndMy, y) ?? total.OtherEndLongTermMy,
        });

    public static object WithOtherEndSway(
        [WholeList] object load,
        [WholeList, Optional, Default(Input.Auto)] object mx,
        [WholeList, Optional, Default(Input.Auto)] object my) => WithMoments(load, mx, my, (total, x, y) => total with
        {
            OtherEndSwayMx = PartOf(total.OtherEndMx, x) ?? total.OtherEndSwayMx,
            OtherEndSwayMy = PartOf(total.OtherEndMy, y) ?? total.OtherEndSwayMy,
        });

    public static object WithShear(
        [WholeList] object load,
        [WholeList, Optional, Default(Input.Auto)] object vx,
        [WholeList, Optional, Default(Input.Auto)] object vy) => Lacing.Over(
        [new(load, nameof(load)), new(vx, nameof(vx)), new(vy, nameof(vy))],
        items =>
        {
            var total = items[0].Of<RcLoad>().Value;
            return new RcLoad(total with { Vx = items[1].NumberOrAuto() ?? total.Vx, Vy = items[2].NumberOrAuto() ?? total.Vy });
        });

    [MultiReturn(
        "name", "n", "mx", "my", "longTermN", "longTermMx", "longTermMy", "swayMx", "swayMy", "otherEndMx", "otherEndMy",
        "otherEndLongTermMx", "otherEndLongTermMy", "otherEndSwayMx", "otherEndSwayMy", "vx", "vy")]
    public static Outputs Properties(RcLoad load)
    {
        var value = Of(load);
        return new()
        {
            ["name"] = value.Name,
            ["n"] = value.N,
            ["mx"] = value.Mx,
            ["my"] = value.My,
            ["longTermN"] = Output.NumberOrAuto(value.LongTerm?.N),
            ["longTermMx"] = Output.NumberOrAuto(value.LongTerm?.Mx),
            ["longTermMy"] = Output.NumberOrAuto(value.LongTerm?.My),
            ["swayMx"] = Output.NumberOrAuto(GivenSway(value, Axis.X)),
            ["swayMy"] = Output.NumberOrAuto(GivenSway(value, Axis.Y)),
            ["otherEndMx"] = Output.NumberOrAuto(value.OtherEndMx),
            ["otherEndMy"] = Output.NumberOrAuto(value.OtherEndMy),
            ["otherEndLongTermMx"] = Output.NumberOrAuto(value.OtherEndLongTermMx),
            ["otherEndLongTermMy"] = Output.NumberOrAuto(value.OtherEndLongTermMy),
            ["otherEndSwayMx"] = Output.NumberOrAuto(value.OtherEndSwayMx),
            ["otherEndSwayMy"] = Output.NumberOrAuto(value.OtherEndSwayMy),
            ["vx"] = value.Vx,
            ["vy"] = value.Vy,
        };
    }

    public override string ToString() => Value
        + (Value.LongTerm is { } part ? "; long-term " + part : "")
        + Part("sway Mx", GivenSway(Value, Axis.X)) + Part("sway My", GivenSway(Value, Axis.Y))
        + Part("other end Mx", Value.OtherEndMx)
        + Part("of it long-term", Value.OtherEndLongTermMx) + Part("of it sway", Value.OtherEndSwayMx)
        + Part("other end My", Value.OtherEndMy)
        + Part("of it long-term", Value.OtherEndLongTermMy) + Part("of it sway", Value.OtherEndSwayMy)
        + (Value is { Vx: 0, Vy: 0 } ? "" : Part("Vx", Value.Vx) + Part("Vy", Value.Vy));

    /// <summary>All the loads on a port. One that is missing refuses the list, since the rest would be no envelope.</summary>
    internal static Load[] All(PortValue loads) => Array.ConvertAll(loads.Items(), load => load.Of<RcLoad>().Value);

    internal static Load Of(RcLoad load) => Input.Of<RcLoad>(load, nameof(load)).Value;

    private static double? GivenSway(Load load, Axis axis) => load.GivesSway(axis) ? load.Sway(axis) : null;

    private static string Part(string title, double? value) => value is null ? "" : FormattableString.Invariant($"; {title} {value:0.##}");

    /// <summary>A part of the other end's moment, which would be lost on a load that has no such moment.</summary>
    private static double? PartOf(double? otherEnd, PortValue part) => otherEnd is null && part.NumberOrAuto() is not null
        ? throw Require.Refusal($"{part.Name} is a part of the other end's moment, which the load lacks; use RcLoad.WithOtherEnd first.")
        : part.NumberOrAuto();

    private static object WithMoments(object load, object mx, object my, Func<Load, PortValue, PortValue, Load> change) => Lacing.Over(
        [new(load, nameof(load)), new(mx, nameof(mx)), new(my, nameof(my))],
        items => new RcLoad(change(items[0].Of<RcLoad>().Value, items[1], items[2])));
}
