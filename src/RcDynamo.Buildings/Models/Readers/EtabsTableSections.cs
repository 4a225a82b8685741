using RcDynamo.Buildings.Models.Bracing;
using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>The sections, bars and materials among ETABS's tables.</summary>
internal sealed class EtabsTableSections(SourceTables tables)
{
    public const string Titles = $"{General}|{Rectangles}|{Circles}|{Reinforcing}|{BarSizes}|{Concretes}|{Rebars}|{Materials}";

    private const string Definitions = "Frame Section Property Definitions - ";
    private const string General = $"Frame Sections|{Definitions}Summary";
    private const string Rectangles = Definitions + "Concrete Rectangular";
    private const string Circles = Definitions + "Concrete Circle";
    private const string Reinforcing = $"Concrete Column Rebar Data|{Definitions}Concrete Column Reinforcing";
    private const string BarSizes = "Reinforcing Bar Sizes";
    private const string Concretes = "Material Properties - Concrete|Material Properties - Concrete Data";
    private const string Rebars = "Material Properties - Rebar|Material Properties - Rebar Data";
    private const string Materials = "Material Properties - General";

    private readonly NamedRows general = tables.Named(General, "Name");
    private readonly NamedRows shaped = tables.Named($"{Rectangles}|{Circles}", "Name");
    private readonly NamedRows reinforcing = tables.Named(Reinforcing, "Frame Property|Name");
    private readonly NamedRows barSizes = tables.Named(BarSizes, "Name");
    private readonly NamedRows concretes = tables.Named(Concretes, "Material|Name");
    private readonly NamedRows rebars = tables.Named(Rebars, "Material|Name");
    private readonly NamedRows materials = tables.Named(Materials, "Material|Name");
    private readonly Dictionary<string, FrameSection> read = [];

    /// <param name="name">The section.</param>
    /// <param name="shape">What its assignment calls its shape; all that is known where its own table was not exported.</param>
    public FrameSection Of(string name, string shape) => read.TryGetValue(name, out var known) ? known : read[name] = Read(name, shape);

    public bool IsDummy(string name) => (shaped.Find(name) ?? general.Find(name)) is { } row
        && Dummies.IsBeam(row.Length("Depth|Diameter|t3"), row.Length("Width|t2"), row.Number("Area Modifier") ?? 1);

    private static SectionOutline? Outline(SourceRow row, string shape) =>
        row["Diameter"].Length > 0 || (shape.Is("Concrete Circle") && row.Table.Has("t3")) ? SectionOutline.Circle(row.Size("Diameter|t3"))
        : row["Width"].Length > 0 || (shape.Is("Concrete Rectangular") && row.Table.Has("t3"))
            ? SectionOutline.Rectangle(row.Size("Width|t2"), row.Size("Depth|t3"))
        : null;

    private FrameSection Read(string name, string assignedShape)
    {
        var row = shaped.Find(name) ?? general.Find(name);
        var shape = row?["Shape"] is { Length: > 0 } own ? own : assignedShape;
        var material = row?["Material"] ?? "";
        if (!MayBeConcrete(material, shape))
        {
            return new FrameSection(name, IsConcrete: false);
        }

        var outline = row is null ? null : Outline(row, shape);
        var bars = reinforcing.Find(name);
        var concrete = concretes.Find(material);
        return new FrameSection(name, IsConcrete: true)
        {
            Outline = outline,
            Concrete = new ModelMaterial(material, concrete?.Stress("Fc"), Grade(material))
            {
                IsLightweight = concrete?.IsYes("Lightweight?|LtWtConc") ?? false,
            },
            Steel = Steel(bars?["Long. Rebar Material|Longitudinal Bar Material"]),
            Bars = bars is null ? null : Bars(bars),
            Fault = outline is null ? $"the tables give no rectangle or circle for the section {UserText.Quote(name)} ({shape})" : null,
        };
    }

    /// <summary>In doubt it is concrete, so that its forces are an error and are not left out.</summary>
    private bool MayBeConcrete(string material, string shape) => materials.Find(material) is { } row
        ? row["Type"].Is("Concrete")
        : concretes.Find(material) is not null || !(shape.Has("Steel") || shape.Has("Cold") || shape.Has("Auto Select"));

    private string Grade(string material) => materials.Find(material)?["Grade"] ?? "";

    private ModelMaterial? Steel(string? name) =>
        string.IsNullOrEmpty(name) ? null : new ModelMaterial(name!, rebars.Find(name!)?.Stress("Fy"), Grade(name!));

    private ModelBars Bars(SourceRow row)
    {
        // Version 17 gives areas. Later ones give names, whose areas are in another table.
        BarArea? Size(string area, string name) => BarArea.Of(row.Area(area) ?? barSizes.Find(row[name])?.Area("Area"));

        var size = Size("Long. Rebar Area", "Longitudinal Bar Size");
        var corner = Size("Corner Bar Area", "Corner Bar Size");
        var tie = Size("Tran. Rebar Area", "Tie Bar Size");
        var isRound = row["Long. Configuration|Reinforcement Configuration"].Has("Circ");
        var onCircle = row.Table.Headings.Find(heading => heading.Key.Has("bars") && heading.Key.Has("circ"))?.Text ?? "# Long. Bars";
        return new ModelBars(row["Design or Check"].Is("Check") || row["Is Designed?"].Is("No"))
        {
            Size = size,
            CornerSize = corner,
            AxisDistance = ModelBars.BehindTies(row.Length("Cover|Clear Cover to Ties"), tie, size),
            AlongWidth = isRound ? null : row.Count("# Long. Bars 3-axis|Number Bars 3-Dir"),
            AlongDepth = isRound ? null : row.Count("# Long. Bars 2-axis|Number Bars 2-Dir"),
            OnCircle = isRound ? row.Count(onCircle) : null,
            Ties = tie is null || row.Length("Tran. Rebar Spacing|Tie Bar Spacing") is not { } spacing ? null : new ModelTies(
                tie.Value,
                spacing,
                row.Count("# Tran. Bars 3-axis|Number Ties 3-Dir"),
                row.Count("# Tran. Bars 2-axis|Number Ties 2-Dir"),
                row["Tran. Rebar Type"].Has("Spiral") || row.IsYes("Is Spiral?"),
                Steel(row["Tran. Rebar Material|Tie Bar Material"])),
        };
    }
}
