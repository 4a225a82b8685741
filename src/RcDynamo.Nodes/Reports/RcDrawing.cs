using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Curves;
using RcDynamo.Nodes.Members;
using RcDynamo.Nodes.Sections;
using RcDynamo.Reports;
using static RcDynamo.Nodes.Reports.RcReport;

namespace RcDynamo.Nodes.Reports;

/// <summary>One of the report's drawings, as SVG.</summary>
public sealed class RcDrawing
{
    private readonly string name;
    private readonly string svg;

    private RcDrawing(string name, string svg)
    {
        this.name = name;
        this.svg = svg;
    }

    public static RcDrawing[] OfResult(RcResult result, string language = "en")
    {
        var drawings = Drawings.Of(RcResult.Of(result).Checked, result.Loads, LanguageOf(language));
        return [.. drawings.Select(drawing => new RcDrawing(drawing.Name, drawing.Svg))];
    }

    public static RcDrawing OfSection(RcSection section, string language = "en") =>
        new("section", Drawings.Section(RcSection.Of(section).Value, LanguageOf(language)));

    public static RcDrawing OfState(RcState state, string language = "en") =>
        new("state", Drawings.State(RcState.Of(state), LanguageOf(language)));

    public static RcDrawing OfInteraction(RcAnalysis analysis, double angle = 0, string language = "en") =>
        new("interaction", Drawings.Interaction(RcAnalysis.Of(analysis).InteractionCurve(angle), LanguageOf(language)));

    public static RcDrawing OfContour(RcAnalysis analysis, double n, string language = "en") =>
        new("contour", Drawings.Contour(RcAnalysis.Carrying(n, RcAnalysis.Of(analysis).MomentContour(n)), LanguageOf(language)));

    public static RcDrawing OfMomentCurvature(RcAnalysis analysis, double n, double angle = 0, string language = "en") => new(
        "moment-curvature",
        Drawings.MomentCurvature(RcAnalysis.Carrying(n, RcAnalysis.Of(analysis).MomentCurvature(n, angle)), LanguageOf(language)));

    public static RcDrawing OfSweep(
        RcColumn column,
        [Optional, Default(0.0)] double first,
        [Optional, Default(500.0)] double last,
        [Optional, Default("Mx")] string plane,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options,
        string language = "en")
    {
        var sweep = EccentricitySweep.Run(RcCheck.Prepare(column, method, options), first, last, axis: RcCurve.PlaneOf(plane));
        return new("sweep", Drawings.Sweep(sweep, LanguageOf(language)));
    }

    [MultiReturn("name", "svg")]
    public static Outputs Properties(RcDrawing drawing) => new() { ["name"] = Of(drawing).name, ["svg"] = drawing.svg };

    public static string[] Write([WholeList] object drawings, string folder = Input.Auto, string prefix = "")
    {
        var all = Array.ConvertAll(new Item(drawings, nameof(drawings)).Leaves(), item => item.Of<RcDrawing>());
        var place = Input.Is(folder, Input.Auto) ? "" : Input.Text(folder, nameof(folder));
        if (place.Length > 0)
        {
            Directory.CreateDirectory(Path.IsPathRooted(place) ? place : throw Input.Wrong(folder, nameof(folder), "a full path, or auto"));
        }

        // A member's name, such as L1/B2, makes a good prefix but no file name.
        var start = string.Join("-", Input.Text(prefix, nameof(prefix)).Split('/', '\\', ':', '*', '?', '"', '<', '>', '|'));
        var repeats = all.Select(drawing => drawing.name).Distinct().Count() < all.Length;
        string File(int i) => Path.Combine(place, FormattableString.Invariant($"{start}{(repeats ? $"{i}-" : "")}{all[i].name}.svg"));
        return [.. all.Select((drawing, i) => Output.WriteText(File(i), ".svg", [], writer => writer.Write(drawing.svg)))];
    }

    public override string ToString() => "Drawing: " + name;

    private static RcDrawing Of(RcDrawing drawing) => Input.Of<RcDrawing>(drawing, nameof(drawing));
}
