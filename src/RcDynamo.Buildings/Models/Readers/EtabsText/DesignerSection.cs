using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>A Section Designer section: one concrete shape, its edge bars, and single bars on top of them.</summary>
internal sealed class DesignerSection
{
    /// <summary>Any other key on a shape, such as a mirroring, might move it.</summary>
    private static readonly HashSet<string> KnownKeys =
    [
        "MATERIAL", "REBARMATERIAL", "SHAPETYPE", "NUMCORNERPTS", "D", "B", "TF", "TW", "DIAMETER", "XC", "YC", "ROT", "COLOR",
        "TYPCORNERBAR", "TYPEDGEBAR", "TYPSPACING", "TYPCOVER", "TIEBARAREA", "TIEBARSIZE",
    ];

    private readonly E2kEntry frameSection;
    private readonly E2kSections sections;
    private readonly E2kEntry general;
    private readonly SortedDictionary<int, DesignerShape> shapes = [];

    public DesignerSection(E2kEntry frameSection, IReadOnlyList<E2kLine> lines, E2kSections sections)
    {
        this.frameSection = frameSection;
        this.sections = sections;
        general = new E2kEntry(frameSection.Name, "", lines.Count > 0 ? lines[0].Origin : frameSection.Origin);

        // A pier's section may have the same name. Shapes belong to the TYPE line above them.
        var isFrame = true;
        foreach (var line in lines)
        {
            isFrame = line.Text(2).Is("TYPE") ? !line.Text(3).Is("PIER") : isFrame;
            if (isFrame && !line.Text(2).Is("SHAPE"))
            {
                general.Add(line, 2);
            }
            else if (isFrame)
            {
                var number = line.Count(3);
                shapes[number] = shapes.TryGetValue(number, out var known) ? known : new DesignerShape(general.Name, line.Origin);
                shapes[number].Add(line);
            }
        }

        if (general.Count("NUMSHAPES") != shapes.Count)
        {
            throw general.Origin.Refusal($"the SDSECTION {UserText.Quote(general.Name)} lacks some of its lines, so the file is damaged");
        }
    }

    private double Scale => sections.Units.Length;

    public FrameSection Read()
    {
        var solids = shapes.Values.Where(shape => !shape.Type.Has("REBAR") && !shape.Type.Has("REINF")).ToList();
        var solid = solids.Find(shape => Material(shape) is { } name && sections.IsConcrete(name, shape.Own.Origin));
        if (solid is null)
        {
            return new FrameSection(general.Name, IsConcrete: false);
        }

        var section = new FrameSection(general.Name, IsConcrete: true) { Concrete = sections.Concrete(Material(solid)!, solid.Own.Origin) };
        var isChecked = general.Is("DESIGNCHECK", "CHECK");
        var others = shapes.Values.Except(solids).ToList();
        var unknownKey = solid.Own.Keys
            .FirstOrDefault(key => !KnownKeys.Contains(key) && !solid.Own.Is(key, "0") && !solid.Own.Is(key, "No"));
        var obstacle = solids.Count > 1 ? "is made of several shapes"
            : general.Number("ANGLE") != 90 ? "has an axis ANGLE other than 90"
            : solid.Type is not ("POLYGON" or "RECTANGULAR" or "ANGLE" or "CIRCLE") ? $"has a shape of the type {UserText.Quote(solid.Type)}"
            : solid.Type == "POLYGON" && Turn(solid) != 0 ? "has a rotated polygon"
            : unknownKey is not null ? $"has a shape with {UserText.Quote(unknownKey)}"
            : null;
        if (obstacle is not null)
        {
            return section with { Fault = $"the Section Designer section {UserText.Quote(general.Name)} {obstacle}, which is not read" };
        }

        var ring = Ring(solid);
        var outline = solid.Type switch
        {
            "RECTANGULAR" when Turn(solid) == 0 => SectionOutline.Rectangle(Size(solid, "B"), Size(solid, "D")),
            "CIRCLE" => SectionOutline.Circle(Size(solid, solid.Own.Has("D") ? "D" : "DIAMETER")),
            _ => SectionOutline.Polygon(ring),
        };
        section = section with { Outline = outline, Steel = WeakestSteel(solid, others) };
        if (!isChecked)
        {
            return section with { Bars = new ModelBars(AreReal: false) };
        }

        // Bars in lines and rings are not read. Without them the section must ask for its bars, not pass with a part of them.
        if (others.Exists(shape => shape.Type != "REBAR") || outline.IsRound)
        {
            return section;
        }

        var origin = outline.Shape == Shape.Polygon ? default : Centre(solid);
        var bars = new EdgeBars(solid, sections).Around(ring);
        foreach (var single in others)
        {
            if (sections.Bar(single.Own, "BARSIZE") is { } size)
            {
                bars.Add(new PlacedBar(Centre(single), size));
            }
        }

        var placed = bars.ConvertAll(bar => bar with { Centre = bar.Centre.Minus(origin) });
        return section with { Bars = new ModelBars(AreReal: true) { Placed = placed, AreDerived = solid.HasEdges } };
    }

    /// <summary>With ANGLE 90, axis 2 is the drawing's Y and axis 3 its −X.</summary>
    private static Point Ours(double x, double y) => new(-x, y);

    /// <summary>In radians, anticlockwise in the drawing about the shape's centre.</summary>
    private static double Turn(DesignerShape shape) => (shape.Own.Number("ROT") ?? 0) * Math.PI / 180;

    private string? Material(DesignerShape shape) =>
        shape.Own.Text("MATERIAL") ?? general.Text("BASEMATERIAL") ?? frameSection.Text("MATERIAL");

    private double Size(DesignerShape shape, string key) => shape.Own.Required(key) * Scale;

    private Point Centre(DesignerShape shape) => Ours((shape.Own.Number("XC") ?? 0) * Scale, (shape.Own.Number("YC") ?? 0) * Scale);

    private Point[] Ring(DesignerShape shape)
    {
        if (shape.Type == "POLYGON")
        {
            var corners = Enumerable.Range(1, shape.Own.Count("NUMCORNERPTS") ?? 0).Select(number => shape.Part("POLYCORNER", number)
                ?? throw shape.Own.Origin.Refusal($"the polygon lacks its POLYCORNER {UserText.Number(number)}, so the file is damaged"));
            Point[] ring = [.. corners.Select(corner => Ours(corner.Required("X") * Scale, corner.Required("Y") * Scale))];
            return ring.Length >= 3 ? ring : throw shape.Own.Origin.Refusal("the polygon has fewer than three corners");
        }

        if (shape.Type == "CIRCLE")
        {
            return [];
        }

        var b = Size(shape, "B");
        var d = Size(shape, "D");
        var drawn = SectionOutline.Corners(b, d);
        if (shape.Type == "ANGLE")
        {
            // From its corner, one leg B × TF runs along +X and one leg TW × D along +Y.
            var inner = drawn[0].Plus(new Point(Size(shape, "TW"), Size(shape, "TF")));
            drawn = [drawn[0], drawn[1], new(b / 2, inner.Y), inner, new(inner.X, d / 2), drawn[3]];
        }

        var cos = Math.Cos(Turn(shape));
        var sin = Math.Sin(Turn(shape));
        return Array.ConvertAll(drawn, p => Ours((p.X * cos) - (p.Y * sin), (p.X * sin) + (p.Y * cos)).Plus(Centre(shape)));
    }

    /// <summary>A section takes one steel. Strengths within 1 % are one steel in two roundings.</summary>
    private ModelMaterial WeakestSteel(DesignerShape solid, List<DesignerShape> bars)
    {
        var steels = bars.Prepend(solid).Select(shape => sections.Steel(
            shape.Own.Text("REBARMATERIAL") ?? Material(shape) ?? Material(solid)!, shape.Own.Origin));
        return steels.Aggregate((weakest, next) => weakest.Strength is null || next.Strength < 0.99 * weakest.Strength ? next : weakest);
    }
}
