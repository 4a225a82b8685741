using RcDynamo.Buildings.Models.Sources;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>The cross-sections and materials of a SAF workbook.</summary>
internal sealed class SafSections(SourceTables tables)
{
    public const string Titles = $"{Sections}|{Materials}|{Contours}|{Settings}";

    private const string Sections = "StructuralCrossSection";
    private const string Materials = "StructuralMaterial";
    private const string Contours = "CompositeShapeDef";
    private const string Settings = "Model";

    private readonly NamedRows sections = tables.Named(Sections, "Name");
    private readonly NamedRows materials = tables.Named(Materials, "Name");
    private readonly NamedRows contours = tables.Named(Contours, "Name");
    private readonly Dictionary<string, FrameSection> read = [];

    /// <summary>Sheet Model has a setting and its value in each row.</summary>
    private readonly string axes = tables.Rows(Settings).FirstOrDefault(row => row.Cell(0).Is("LCS of cross-section"))?.Cell(1) ?? "ZYX";

    public FrameSection Of(SourceRow member)
    {
        var name = member.Text("Cross section");
        return read.TryGetValue(name, out var known) ? known : read[name] = Read(sections.Get(name, "cross-section", member));
    }

    private static double[] Numbers(string text, double scale, SourceRow row) => Array.ConvertAll(
        text.Split([';'], StringSplitOptions.RemoveEmptyEntries),
        part => scale * ModelUnits.Number(part) ?? throw row.Origin.Refusal($"{UserText.Quote(text)} is not a list of numbers"));

    private static SectionOutline? Parametric(SourceRow row)
    {
        var sizes = Numbers(row.Text("Parameters"), row.LengthFactor("Parameters"), row);
        return (row["Shape"].ToUpperInvariant(), sizes) switch
        {
            ("RECTANGLE", [var h, var b]) => SectionOutline.Rectangle(b, h),
            ("CIRCLE", [var diameter]) => SectionOutline.Circle(diameter),
            ("PIPE", [var diameter, var wall]) => SectionOutline.Ring(diameter, wall),
            ("T SECTION", [var h, var b, var flange, var web]) => SectionOutline.Tee(b, h, web, flange),
            ("L SECTION", [var h, var b, var flange, var web]) => SectionOutline.Ell(b, h, web, flange),
            ("I SECTION", [var h, var top, var bottom, var lower, var upper, var web]) => Symmetric(
                new(bottom / 2, 0), new(bottom / 2, lower), new(web / 2, lower),
                new(web / 2, h - upper), new(top / 2, h - upper), new(top / 2, h)),
            _ => null,
        };
    }

    private static SectionOutline Symmetric(params Point[] half) =>
        SectionOutline.Polygon([.. half, .. Enumerable.Reverse(half).Select(point => new Point(-point.X, point.Y))]);

    private FrameSection Read(SourceRow row)
    {
        var name = row["Name"];
        var material = materials.Get(row.Text("Material"), "material", row);
        if (!material["Type"].Is("Concrete"))
        {
            return new FrameSection(name, IsConcrete: false);
        }

        var type = row["Cross-section Type"];
        var outline = type.Is("General") ? General(row) : row["Parameters"].Length > 0 ? Parametric(row) : null;

        // A circle lies alike in all axes, and a rectangle in those that keep z upright.
        var isUpright = axes.StartsWith("Z", StringComparison.OrdinalIgnoreCase)
            || axes.StartsWith("MinusZ", StringComparison.OrdinalIgnoreCase);
        var liesAsRead = axes.Is("ZYX") || outline?.IsRound == true || (isUpright && outline?.Shape == Shape.Rectangle);
        return new FrameSection(name, IsConcrete: true)
        {
            Outline = outline,

            // The class is in Quality. The name is free text, and may look like another class.
            Concrete = new ModelMaterial(material["Quality"], null),
            Fault = outline is null ? FrameSection.UnreadShape(name, row["Shape"].Length > 0 ? row["Shape"] : type)
                : liesAsRead ? null
                : $"sections are drawn in the axes {UserText.Quote(axes)}, and only ZYX is read",
        };
    }

    /// <summary>One outline, and then its openings, which run clockwise. Null for several solids.</summary>
    private SectionOutline? General(SourceRow section)
    {
        var row = contours.Get(section.Text("Profile"), "general shape", section);
        var headers = Enumerable.Range(1, row.Table.Headings.Count).Select(number => "Polygon contour " + UserText.Number(number))
            .TakeWhile(header => row[header].Length > 0);

        // Contours take the unit of the sections' parameters.
        var scale = section.Table.Has("Parameters") ? section.LengthFactor("Parameters") : 1;
        Point Vertex(string text) => Numbers(text, scale, row) is [var y, var z]
            ? new Point(y, z)
            : throw row.Origin.Refusal($"{UserText.Quote(text)} is not a vertex, y;z");

        var rings = headers
            .Select(header => row[header].Split(['|'], StringSplitOptions.RemoveEmptyEntries).Select(Vertex).ToArray()).ToArray();
        return rings.Length > 0 && rings.Skip(1).All(ring => Polygon.SignedArea(ring) < 0) ? SectionOutline.Polygon(rings) : null;
    }
}
