using RcDynamo.Nodes.Geometry;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>A column as Revit has it: a mark, a place and a size, but no bars. One that could not be read holds the reason.</summary>
public sealed class RcElement
{
    private const string Round = "round";

    private RcElement(string name, string mark, Prism? body, string? fault)
    {
        Name = name;
        Mark = mark;
        Body = body;
        Fault = fault;
    }

    /// <summary>What messages call it: its mark, or else its place in the list.</summary>
    internal string Name { get; }

    /// <summary>Empty where it has none.</summary>
    internal string Mark { get; }

    /// <summary>Null where there is a <see cref="Fault"/>.</summary>
    internal Prism? Body { get; }

    internal string? Fault { get; }

    [IsLacingDisabled]
    [return: WholeList]
    public static object ByLocations(
        [WholeList] object locations,
        string unit,
        [WholeList, Optional, Default(Input.Auto)] object bottom,
        [WholeList, Optional, Default(Input.Auto)] object top,
        [WholeList, Optional, Default(Input.None)] object width,
        [WholeList, Optional, Default(Input.None)] object depth,
        [WholeList, Optional, Default(0.0)] object rotation,
        [WholeList, Optional, Default("")] object marks)
    {
        var millimetres = Placement.UnitOf(unit);
        PortValue[] others =
        [
            new(bottom, nameof(bottom)), new(top, nameof(top)), new(width, nameof(width)), new(depth, nameof(depth)),
            new(rotation, nameof(rotation)), new(marks, nameof(marks)),
        ];
        Prism Read(Slot slot) => Prism.At(slot.Leader, slot[nameof(bottom)], slot[nameof(top)], slot[nameof(rotation)], millimetres) with
        {
            Outline = OutlineOf(slot[nameof(width)], slot[nameof(depth)], millimetres),
        };
        var places = ModelGeometry.Points(new(locations, nameof(locations)));
        return Make(Slot.Of(places, nameof(locations), others, ModelGeometry.IsGroupOfPoints), slot => slot[nameof(marks)], Read);
    }

    [IsLacingDisabled]
    [return: WholeList]
    public static object BySolids([WholeList] object solids, string unit, [WholeList, Optional, Default("")] object marks)
    {
        var millimetres = Placement.UnitOf(unit);
        var given = new PortValue(solids, nameof(solids));
        var names = new PortValue(marks, nameof(marks));

        // Revit gives a list of solids for each element. Only the marks can tell that from a list for each level.
        if (names.IsList)
        {
            var listed = given with { Value = given.Items().Each(one => one.Value) };
            var marked = Slot.Of(names.Items(), names.Name, [listed], Nested.IsGroup);
            return Make(marked, slot => slot.Leader, slot => PrismFinder.Of(slot[nameof(solids)], millimetres));
        }

        static bool IsGroup(PortValue item) => Nested.IsGroup(item) && !SolidFaces.ListsParts(item);
        var slots = Slot.Of(IsGroup(given) ? given.Items() : [given.Present()], given.Name, [names], IsGroup);
        return Make(slots, slot => slot[nameof(marks)], slot => PrismFinder.Of(slot.Leader, millimetres));
    }

    [MultiReturn("mark", "section", "width", "depth", "rotation", "x", "y", "bottom", "top")]
    public static Outputs Properties(RcElement element)
    {
        var body = Input.Of<RcElement>(element, nameof(element)).Body ?? throw Require.Refusal($"{element}");
        return new()
        {
            ["mark"] = element.Mark,
            ["section"] = body.Outline is null ? Input.None : SectionFit.Describe(body.Outline),
            ["width"] = (object?)body.Outline?.Width ?? Input.None,
            ["depth"] = (object?)body.Outline?.Depth ?? Input.None,
            ["rotation"] = Math.Atan2(body.Foot.X.Y, body.Foot.X.X) * 180 / Math.PI,
            ["x"] = body.Foot.Origin.X,
            ["y"] = body.Foot.Origin.Y,
            ["bottom"] = body.Foot.Origin.Z,
            ["top"] = body.Foot.Origin.Z + body.Axis.Z,
        };
    }

    [IsLacingDisabled]
    public static object?[][] Schedule([WholeList] object elements, [WholeList] object cells)
    {
        var singles = Nested.Of(new(elements, nameof(elements))).SelectMany(slot => slot.Singles());
        var all = singles.Select(slot => OrError(slot.Leader)).ToList();
        var rows = ElementSchedule.Rows(all, Settings.Read(new(cells, nameof(cells))));
        WarnOfFaults(all);
        return rows;
    }

    public static string[] Units() => [.. Placement.Units.Select(unit => unit.Name)];

    public override string ToString() => Body is null
        ? $"{Name}: error. {Fault}"
        : FormattableString.Invariant($"{Name}: {(Body.Outline is null ? "size not given" : SectionFit.Describe(Body.Outline))}, ")
            + FormattableString.Invariant($"at {Body.Plan.X:0}, {Body.Plan.Y:0} from {Body.Bottom:0} to {Body.Top:0} mm");

    /// <summary>An item of a list of elements. One that is missing stays in the list, as an error.</summary>
    internal static RcElement OrError(PortValue item) =>
        item.Value as RcElement ?? new(item.Name, "", null, Input.Wrong(item.Value, item.Name, "an RcElement").Message);

    private static object?[] Make(Slot[] slots, Func<Slot, PortValue> markOf, Func<Slot, Prism> read)
    {
        List<RcElement> made = [];
        RcElement One(Slot slot)
        {
            string? fault = null;
            var mark = Output.OrNull(() => markOf(slot).Text().Trim(), reason => fault = reason) ?? "";
            var body = fault is null ? Output.OrNull(() => read(slot), reason => fault = reason) : null;
            made.Add(new(mark.Length > 0 ? mark : "element " + slot.Number, mark, body, fault));
            return made[made.Count - 1];
        }

        var elements = slots.Each(slot => slot.Nested(One));
        WarnOfFaults(made);
        return elements;
    }

    private static void WarnOfFaults(IEnumerable<RcElement> elements) =>
        Output.Warn(elements.Where(element => element.Body is null).Select(element => element.ToString()));

    private static Outline? OutlineOf(PortValue width, PortValue depth, double millimetres)
    {
        if (Input.Is(width.Value, Input.None) && Input.Is(depth.Value, Input.None))
        {
            return null;
        }

        var x = Outline.RequireSize(width.Number() * millimetres, width.Name) / 2;
        if (Input.Is(depth.Value, Round))
        {
            return new(x, 0);
        }

        var y = Outline.RequireSize(depth.Number() * millimetres, depth.Name) / 2;
        return new(Shape.Rectangle, [new Point(-x, -y), new(x, -y), new(x, y), new(-x, y)]);
    }
}
