using RcDynamo.Buildings.Models.Bracing;
using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>SAP2000's tables, as text or as a workbook. It has no storeys and no member types. t3 is our h, and t2 our b.</summary>
internal sealed class Sap2000Tables(SourceTables tables)
{
    private const string Joints = "Joint Coordinates";
    private const string Restraints = "Joint Restraint Assignments";
    private const string Springs = "Joint Spring Assignments 1 - Uncoupled";
    private const string Frames = "Connectivity - Frame";
    private const string Areas = "Connectivity - Area";
    private const string AreaSections = "Area Section Assignments";
    private const string Shells = "Area Section Properties";
    private const string Modifiers = "Frame Property Modifiers";
    private const string Assignments = "Frame Section Assignments";
    private const string Axes = "Frame Local Axes Assignments 1 - Typical";
    private const string Releases = "Frame Release Assignments 1 - General";
    private const string Sections = "Frame Section Properties 01 - General";
    private const string Reinforcing = "Frame Section Properties 02 - Concrete Column";
    private const string Materials = "Material Properties 01 - General";
    private const string Concretes = "Material Properties 03B - Concrete Data";
    private const string Rebars = "Material Properties 03E - Rebar Data";
    private const string BarSizes = "Rebar Sizes";

    private static readonly HashSet<string> Titles = SourceTable.Keys(
        Joints, Restraints, Springs, Frames, Areas, AreaSections, Assignments, Axes, Releases, Sections, Reinforcing, Materials, Concretes,
        Rebars, BarSizes, Shells, Modifiers);

    private readonly NamedRows joints = tables.Named(Joints, "Joint");
    private readonly NamedRows assignments = tables.Named(Assignments, "Frame");
    private readonly NamedRows axes = tables.Named(Axes, "Frame");
    private readonly NamedRows releases = tables.Named(Releases, "Frame");
    private readonly NamedRows modifiers = tables.Named(Modifiers, "Frame");
    private readonly NamedRows sections = tables.Named(Sections, "SectionName");
    private readonly NamedRows reinforcing = tables.Named(Reinforcing, "SectionName");
    private readonly NamedRows materials = tables.Named(Materials, "Material");
    private readonly NamedRows concretes = tables.Named(Concretes, "Material");
    private readonly NamedRows rebars = tables.Named(Rebars, "Material");
    private readonly NamedRows barSizes = tables.Named(BarSizes, "RebarID");
    private readonly Dictionary<(string Section, string Material), FrameSection> read = [];

    public static TableFormat Format { get; } = new(
        table => Titles.Contains(table.TitleKey), tables => tables.Has(Frames) ? new Sap2000Tables(tables).Read() : null);

    private static SectionOutline? Outline(SourceRow row) => row["Shape"].ToUpperInvariant() switch
    {
        "RECTANGULAR" => SectionOutline.Rectangle(row.Size("t2"), row.Size("t3")),
        "CIRCLE" => SectionOutline.Circle(row.Size("t3")),
        "PIPE" => SectionOutline.Ring(row.Size("t3"), row.Size("tw")),
        "BOX/TUBE" => SectionOutline.Box(row.Size("t2"), row.Size("t3"), row.Size("tw"), row.Size("tf")),
        _ => null,
    };

    private AnalysisModel Read()
    {
        var control = tables.Rows("Program Control").FirstOrDefault();
        var model = new AnalysisModel($"SAP2000 {control?["Version"]}".Trim()) { DesignCode = control?["ConcCode"] ?? "" };
        var frames = tables.Named(Frames, "Frame");
        model.Frames.AddRange(tables.Rows(Frames).Select(ReadFrame));
        foreach (var row in tables.Rows(Assignments))
        {
            frames.Get(row["Frame"], "frame", row);
        }

        // An area of more than four joints goes on in further rows.
        var areaSections = tables.Named(AreaSections, "Area");
        var shells = tables.Named(Shells, "Section");
        foreach (var rows in tables.Rows(Areas).GroupBy(row => row.Text("Area")))
        {
            var section = areaSections.Find(rows.Key)?["Section"] ?? "";
            if (!section.Is("None") && !Dummies.IsPlate(shells.Find(section)?.Length("Thickness")))
            {
                model.Plates.Add(ModelLimits.Plate([.. rows.SelectMany(Corners)], isOpening: false, rows.First().Origin));
            }
        }

        model.Supports.AddRange(tables.Rows(Restraints)
            .Select(row => new Support(Joint(row, "Joint"), row.IsYes("U1"), row.IsYes("U2")) { IsBearing = true }));
        model.Supports.AddRange(tables.Rows(Springs).Select(row => new Support(Joint(row, "Joint"), HoldsX: false, HoldsY: false)));
        return model;
    }

    private IEnumerable<ModelPoint> Corners(SourceRow row) => Enumerable.Range(1, row.Table.Headings.Count)
        .Select(number => "Joint" + UserText.Number(number))
        .TakeWhile(header => row[header].Length > 0)
        .Select(header => Joint(row, header));

    private ModelPoint Joint(SourceRow user, string header)
    {
        var row = joints.Get(user.Text(header), "joint", user);
        if (row["GlobalX"].Length > 0)
        {
            return row.Point("GlobalX", "GlobalY", "GlobalZ");
        }

        return (row["CoordSys"].Length == 0 || row["CoordSys"].Is("GLOBAL")) && !row["CoordType"].Has("Cyl")
            ? row.Point("XorR|X", "Y", "Z")
            : throw row.Origin.Refusal("the joint is not in the global Cartesian system, and has no GlobalX, GlobalY and GlobalZ");
    }

    private FrameMember ReadFrame(SourceRow row)
    {
        var name = row.Text("Frame");
        var axis = new Segment(Joint(row, "JointI"), Joint(row, "JointJ"));
        var assigned = assignments.Get(name, "section of frame", row);
        var isNull = assigned.Text("AnalSect").Is("None");
        var release = releases.Find(name);
        var member = new FrameMember(name, isNull ? FrameRole.Beam : axis.Role, axis, row.Origin)
        {
            CanHold = !isNull && release?.IsYes("PI") != true && release?.IsYes("PJ") != true && !IsDummy(assigned),
        };
        if (member.Role == FrameRole.Beam)
        {
            return member;
        }

        // The angle turns about axis 1. A frame drawn downwards therefore turns the other way, and has axis 3 reversed.
        var isDownward = axis.End.Z < axis.Start.Z;
        var turn = axes.Find(name);
        var angle = turn?.Number("Angle") ?? 0;
        return member with
        {
            Section = SectionOf(assigned),
            Angle = !axis.IsPlumb || turn?.IsYes("AdvanceAxes") == true ? null : isDownward ? -angle : angle,
            IsFlipped = isDownward,
            Fault = row.IsYes("IsCurved") ? "it is curved" : null,
        };
    }

    private bool IsDummy(SourceRow assigned)
    {
        var section = sections.Find(assigned["AnalSect"]);
        var areaFactor = (section?.Number("AMod") ?? 1) * (modifiers.Find(assigned["Frame"])?.Number("AMod") ?? 1);
        return Dummies.IsBeam(section?.Length("t3"), section?.Length("t2"), areaFactor);
    }

    private FrameSection SectionOf(SourceRow assigned)
    {
        var name = assigned.Text("AnalSect");
        var row = sections.Get(name, "section", assigned);
        var material = assigned["MatProp"] is { Length: > 0 } other && !other.Is("Default") ? other : row["Material"];
        return read.TryGetValue((name, material), out var known) ? known : read[(name, material)] = ReadSection(name, row, material);
    }

    private FrameSection ReadSection(string name, SourceRow row, string material)
    {
        // A varying section has no material. In doubt it is concrete, so that its forces are an error and are not left out.
        if (material.Length > 0 && !materials.Get(material, "material", row).Text("Type|DesignType").Is("Concrete"))
        {
            return new FrameSection(name, IsConcrete: false);
        }

        var outline = Outline(row);
        var bars = reinforcing.Find(name);
        var concrete = concretes.Find(material);
        return new FrameSection(name, IsConcrete: true)
        {
            Outline = outline,
            Concrete = new ModelMaterial(material, concrete?.Stress("Fc"), Grade(material))
            {
                IsLightweight = concrete?.IsYes("LtWtConc") ?? false,
            },
            Steel = Steel(bars?["RebarMatL"]),
            Bars = bars is null ? null : Bars(bars),
            Fault = outline is null ? FrameSection.UnreadShape(name, row["Shape"]) : null,
        };
    }

    private string Grade(string material) => materials.Find(material)?["Grade"] ?? "";

    private ModelMaterial? Steel(string? name) =>
        string.IsNullOrEmpty(name) ? null : new ModelMaterial(name!, rebars.Find(name!)?.Stress("Fy"), Grade(name!));

    private ModelBars Bars(SourceRow row)
    {
        var size = BarArea.Of(barSizes.Find(row["BarSizeL|BarSize"])?.Area("Area"));
        var tie = BarArea.Of(barSizes.Find(row["BarSizeC"])?.Area("Area"));
        var isRound = row["ReinfConfig"].Has("Circ");
        return new ModelBars(row["ReinfType"].Is("Check"))
        {
            Size = size,
            AxisDistance = ModelBars.BehindTies(row.Length("Cover"), tie, size),
            AlongWidth = isRound ? null : row.Count("NumBars3Dir"),
            AlongDepth = isRound ? null : row.Count("NumBars2Dir"),
            OnCircle = isRound ? row.Count("NumBarsCirc") : null,
            Ties = tie is null || row.Length("SpacingC") is not { } spacing ? null : new ModelTies(
                tie.Value, spacing, row.Count("NumCBars3"), row.Count("NumCBars2"), row["LatReinf"].Is("Spiral"), Steel(row["RebarMatC"])),
        };
    }
}
