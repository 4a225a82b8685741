using RcDynamo.Buildings;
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
    private readonly Language language;
    private readonly Func<Language, string> draw;

    private RcDrawing(string name, Language language, Func<Language, string> draw, string? svg = null)
    {
        this.name = name;
        this.language = language;
        this.draw = draw;
        this.svg = svg ?? draw(language);
    }

    public static RcDrawing[] OfResult(RcResult result, string language = "en")
    {
        var check = RcResult.Of(result).Checked;
        var entry = ReportEntry.Of(check.Column.Name, [check, result.InBending, result.InShear]) with { Loads = result.Loads };
        var chosen = LanguageOf(language);
        Func<Language, string> Again(string name) => say => Drawings.Of(entry, say, only: name)[0].Svg;
        return [.. Drawings.Of(entry, chosen).Select(drawing => new RcDrawing(drawing.Name, chosen, Again(drawing.Name), drawing.Svg))];
    }

    public static RcDrawing OfSection(RcSection section, string language = "en") =>
        new("section", LanguageOf(language), say => Drawings.Section(RcSection.Of(section).Value, say));

    public static RcDrawing OfState(RcState state, string language = "en") =>
        new("state", LanguageOf(language), say => Drawings.State(RcState.Of(state), say));

    public static RcDrawing OfInteraction(RcAnalysis analysis, double angle = 0, string language = "en")
    {
        var curve = RcAnalysis.Of(analysis).InteractionCurve(angle);
        var nominal = RcAnalysis.Of(analysis).Nominal?.InteractionCurve(angle);
        return new("interaction", LanguageOf(language), say => Drawings.Interaction(curve, say, nominal));
    }

    public static RcDrawing OfContour(RcAnalysis analysis, double n, string language = "en")
    {
        var curve = RcAnalysis.Carrying(n, RcAnalysis.Of(analysis).MomentContour(n));
        return new("contour", LanguageOf(language), say => Drawings.Contour(curve, say));
    }

    public static RcDrawing OfMomentCurvature(RcAnalysis analysis, double n, double angle = 0, string language = "en")
    {
        var curve = RcAnalysis.Carrying(n, RcAnalysis.Of(analysis).MomentCurvature(n, angle));
        return new("moment-curvature", LanguageOf(language), say => Drawings.MomentCurvature(curve, say));
    }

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
        return new("sweep", LanguageOf(language), say => Drawings.Sweep(sweep, say));
    }

    public static RcDrawing InUnits(RcDrawing drawing, string units = "us")
    {
        var say = Language.Parse(Of(drawing).language.Code);
        return new(drawing.name, UnitsOf(units) == OutputUnits.Us ? say.InUsUnits() : say, drawing.draw);
    }

    [MultiReturn("name", "svg")]
    public static Outputs Properties(RcDrawing drawing) => new() { ["name"] = Of(drawing).name, ["svg"] = drawing.svg };

    public static string[] Write([WholeList] object drawings, string folder = Input.Auto, string prefix = "")
    {
        var all = Array.ConvertAll(new PortValue(drawings, nameof(drawings)).Leaves(), item => item.Of<RcDrawing>());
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
