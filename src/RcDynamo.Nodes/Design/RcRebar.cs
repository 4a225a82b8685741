using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>Cages as the centre lines that rebar nodes take.</summary>
public static class RcRebar
{
    [IsLacingDisabled]
    [MultiReturn(
        "x", "y", "z", "normalX", "normalY", "normalZ", "diameter", "size", "style", "hookAngle", "hookTail", "radius", "cage", "messages")]
    public static Outputs Curves(
        [WholeList] object results, [Optional, Default(false)] object laps, [Optional, Default(Input.Auto)] string unit)
    {
        var withLaps = Input.Flag(laps, nameof(laps));
        double? asked = Input.Is(unit, Input.Auto) ? null : Placement.UnitOf(unit);
        List<string> warnings = [];
        Outputs One(PortValue item)
        {
            var cage = CageLines.Of(RcResult.OrError(item), withLaps);
            warnings.AddRange(cage.Warnings);
            return PortsOf(cage, 1 / (asked ?? cage.Millimetres));
        }

        var answers = Nested.Map(new(results, nameof(results)), One);
        Output.Warn(warnings);
        return Nested.Ports(answers, [.. PortsOf(new(), 1).Keys]);
    }

    private static Outputs PortsOf(CageLines cage, double scale) => new()
    {
        ["x"] = cage.Lines.Each(line => Array.ConvertAll(line.Points, point => point.X * scale)),
        ["y"] = cage.Lines.Each(line => Array.ConvertAll(line.Points, point => point.Y * scale)),
        ["z"] = cage.Lines.Each(line => Array.ConvertAll(line.Points, point => point.Z * scale)),
        ["normalX"] = cage.Lines.Each(line => line.Normal.X),
        ["normalY"] = cage.Lines.Each(line => line.Normal.Y),
        ["normalZ"] = cage.Lines.Each(line => line.Normal.Z),
        ["diameter"] = cage.Lines.Each(line => BarSize.Nominal(line.Diameter) * scale),
        ["size"] = cage.Lines.Each(line => BarSize.Label(line.Diameter)),
        ["style"] = cage.Lines.Each(line => line.Tie is null ? "Standard" : "StirrupTie"),
        ["hookAngle"] = cage.Lines.Each(line => line.Tie?.HookAngle ?? 0),
        ["hookTail"] = cage.Lines.Each(line => (line.Tie?.HookTail ?? 0) * scale),
        ["radius"] = cage.Lines.Each(line => (line.Tie?.Radius ?? 0) * scale),
        ["cage"] = string.Join(" / ", cage.Names),
        ["messages"] = cage.Warnings.Concat(cage.Notes).Distinct().ToArray(),
    };
}
