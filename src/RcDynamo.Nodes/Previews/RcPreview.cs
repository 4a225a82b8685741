using Autodesk.DesignScript.Interfaces;
using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Curves;
using RcDynamo.Nodes.Design;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Members;
using RcDynamo.Nodes.Sections;
using RcDynamo.Solver;

namespace RcDynamo.Nodes.Previews;

/// <summary>A picture in Dynamo's background. It needs no geometry kernel.</summary>
public sealed class RcPreview : IGraphicItem
{
    private readonly Sketch sketch;
    private readonly string subject;

    private RcPreview(Sketch sketch, object subject) => (this.sketch, this.subject) = (sketch, "Preview of " + subject);

    public static RcPreview OfSection(
        RcSection section, [WholeList, Optional, Default(Input.Auto)] object origin, [Optional, Default(Input.Auto)] string unit)
    {
        var place = RcSection.Of(section).Centred;
        place = place with
        {
            Origin = ModelGeometry.PointOrAuto(new(origin, nameof(origin))) ?? place.Origin,
            Millimetres = Input.Is(unit, Input.Auto) ? place.Millimetres : Placement.UnitOf(unit),
        };
        return new(Sketches.OfSection(section.Value, place), section);
    }

    public static RcPreview OfColumn(RcResult result, string colorBy = "utilization")
    {
        var sketch = new Sketch();
        var isDrawn = Draw(sketch, RcResult.Of(result), colorBy);
        return isDrawn ? new(sketch, result) : throw Require.Refusal($"There is no column to draw: {result}");
    }

    [IsLacingDisabled]
    public static RcPreview OfBuilding([WholeList] object results, string colorBy = "utilization")
    {
        var all = RcResult.All(new(results, nameof(results)));
        var sketch = new Sketch();
        var missing = all.Where(result => !Draw(sketch, result, colorBy)).ToList();
        Output.Warn(missing.Select(result => $"Not drawn: {result}"));
        return new(sketch, FormattableString.Invariant($"{all.Length - missing.Count} of {all.Length} columns"));
    }

    [IsLacingDisabled]
    public static RcPreview OfCages([WholeList] object results, [Optional, Default(false)] object laps)
    {
        var withLaps = Input.Flag(laps, nameof(laps));
        var cages = Array.ConvertAll(RcResult.All(new(results, nameof(results))), result => CageLines.Of(result, withLaps));
        var sketch = new Sketch();
        foreach (var cage in cages)
        {
            cage.Lines.ForEach(line => sketch.Line(
                line.Tie is null ? Palette.Ink : Palette.Wire, Array.ConvertAll(line.Points, point => point * (1 / cage.Millimetres))));
        }

        Output.Warn(cages.SelectMany(cage => cage.Warnings));
        var drawn = cages.Count(cage => cage.Lines.Count > 0);
        return new(sketch, FormattableString.Invariant($"the cages of {drawn} of {cages.Length} columns"));
    }

    public static RcPreview OfSurface(
        RcAnalysis analysis,
        [WholeList, Optional, Default(Input.None)] object loads,
        [WholeList, Optional, Default(Input.Auto)] object origin,
        double size = 1000)
    {
        var section = RcAnalysis.Of(analysis);
        var marks = new PortValue(loads, nameof(loads)).Leaves().Select(Mark);
        return new(Sketches.OfSurface(section, marks, OriginOf(origin), SizeOf(size)), "the interaction surface, " + analysis);
    }

    public static RcPreview OfPlot(
        [WholeList] object x,
        [WholeList] object y,
        [WholeList, Optional, Default(Input.None)] object cases,
        [WholeList, Optional, Default(Input.Auto)] object origin,
        double size = 1000)
    {
        var across = new PortValue(x, nameof(x)).Items();
        var up = new PortValue(y, nameof(y)).OneForEach(across, nameof(x));
        var numbers = Input.Is(cases, Input.None) ? [] : new PortValue(cases, nameof(cases)).OneForEach(across, nameof(x));
        var sketch = Sketches.OfPlot(
            Array.ConvertAll(across, item => item.Number()),
            Array.ConvertAll(up, item => item.Number()),
            Array.ConvertAll(numbers, item => Palette.OfCase(item.Value is null ? null : Input.Count(item.Number(), item.Name))),
            OriginOf(origin),
            SizeOf(size));
        return new(sketch, FormattableString.Invariant($"a plot of {across.Length} points"));
    }

    [MultiReturn("red", "green", "blue")]
    public static Outputs ColorOf(RcResult result, string colorBy = "utilization")
    {
        var colour = Palette.Of(RcResult.OrError(new(result, nameof(result))), colorBy);
        return new() { ["red"] = (int)colour.Red, ["green"] = (int)colour.Green, ["blue"] = (int)colour.Blue };
    }

    [MultiReturn("x", "y", "z", "red", "green", "blue")]
    public static Outputs Lines(RcPreview preview) => Ports(Input.Of<RcPreview>(preview, nameof(preview)).sketch.Lines);

    [MultiReturn("x", "y", "z", "red", "green", "blue")]
    public static Outputs Triangles(RcPreview preview) => Ports(Input.Of<RcPreview>(preview, nameof(preview)).sketch.Triangles);

    public override string ToString() => subject;

    void IGraphicItem.Tessellate(IRenderPackage package, TessellationParameters parameters) => sketch.DrawInto(package);

    /// <summary>Draws each of a result's pieces: its column, or else its element. False where one has neither.</summary>
    private static bool Draw(Sketch sketch, RcResult result, string colorBy)
    {
        var isWhole = true;
        foreach (var piece in result.Pieces)
        {
            var colour = Palette.Of(piece, colorBy);
            var body = piece.Column is { } column ? new(column.Foot, column.Axis, column.Value.Section.Gross) : piece.Site.Body;
            isWhole &= body is not null;
            if (body is not null)
            {
                Sketches.AddColumn(sketch, body, colour, piece.Status == Status.Ok && piece.Site.Difference is null);
            }
        }

        return isWhole;
    }

    /// <summary>A load as it was given, or a result's design forces with their deflection.</summary>
    private static (Forces, Colour) Mark(PortValue item)
    {
        if (item.Value is RcResult result)
        {
            var design = result.IsUnchecked ? null : result.Checked.Governing?.ForcesAt(1);
            return (design ?? result.Checked.Load.Forces, Palette.Of(result, "utilization"));
        }

        // A load inside the surface may still fail the column once it deflects.
        return (item.Of<RcLoad>().Value.Forces, Palette.Neutral);
    }

    private static Vector OriginOf(object origin) => ModelGeometry.PointOrAuto(new(origin, nameof(origin))) ?? default;

    private static double SizeOf(double size) => Require.Between(size, 1e-3, 1e6, nameof(size));

    private static Outputs Ports(List<(Vector[] Points, Colour Colour)> parts) => new()
    {
        ["x"] = parts.Each(part => part.Points.Each(point => point.X)),
        ["y"] = parts.Each(part => part.Points.Each(point => point.Y)),
        ["z"] = parts.Each(part => part.Points.Each(point => point.Z)),
        ["red"] = parts.Each(part => (int)part.Colour.Red),
        ["green"] = parts.Each(part => (int)part.Colour.Green),
        ["blue"] = parts.Each(part => (int)part.Colour.Blue),
    };
}
