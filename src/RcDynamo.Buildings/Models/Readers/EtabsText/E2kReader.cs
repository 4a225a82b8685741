using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Models.Bracing;
using RcDynamo.Buildings.Models.Sources;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>ETABS text (.e2k, .$et), versions 9 to 22. Points, lines and areas are drawn in plan, and assigned to storeys.</summary>
internal sealed class E2kReader
{
    private readonly E2kFile file;
    private readonly ModelUnits units;
    private readonly E2kSections sections;
    private readonly E2kStoreys storeys;

    private E2kReader(E2kFile file)
    {
        this.file = file;
        var stated = file.Lines("UNITS").FirstOrDefault() ?? throw file.End.Refusal("the file has no UNITS line");
        units = ModelUnits.Of(stated.Text(1), stated.Text(2), stated.Origin);
        if (file.Lines("UNITS").FirstOrDefault(line => ModelUnits.Of(line.Text(1), line.Text(2), line.Origin) != units) is { } other)
        {
            throw other.Origin.Refusal($"these UNITS differ from those of line {UserText.Number(stated.Origin.Number)}");
        }

        sections = new E2kSections(file, units);
        storeys = new E2kStoreys(file, units);
    }

    public static AnalysisModel Read(E2kFile file)
    {
        var reader = new E2kReader(file);
        var model = new AnalysisModel($"ETABS {file.Find("PROGRAM", "ETABS")?.Text("VERSION")}".Trim())
        {
            IsWhole = true,
            DesignCode = file.Lines("CONCRETEPREFERENCE", "CODE") is [var preference, ..] ? preference.Text(2) : "",
        };
        model.Frames.AddRange(file.All("LINEASSIGN").Select(reader.ReadFrame));
        model.Plates.AddRange(file.All("AREAASSIGN").Select(reader.ReadPlate).OfType<Plate>());
        model.Supports.AddRange(file.All("POINTASSIGN").Select(reader.ReadSupport).OfType<Support>());
        model.Warnings.AddRange(reader.OtherDesignSections());
        reader.RequireColumnsAssigned();
        return model;
    }

    /// <summary>Points 1 to 9 run from bottom left to top right, with axis 2 up and axis 3 to the left. 10 is the centroid.</summary>
    private static Point? Insertion(int? cardinal) => cardinal is { } number and >= 1 and <= 9
        ? new Point(0.5 - ((number - 1) % 3 * 0.5), ((number - 1) / 3 * 0.5) - 0.5)
        : null;

    private static bool HasWord(string? list, params string[] words) =>
        list is not null && list.Split(' ').Any(word => words.Any(word.Is));

    private FrameMember ReadFrame(E2kEntry assigned)
    {
        var line = file.Definition("LINE", assigned.Name, assigned.Origin);
        var axis = new Segment(Joint(line.Text(3), line.Count(5), assigned, line.Origin), Joint(line.Text(4), 0, assigned, line.Origin));
        var sectionName = assigned.Text("SECTION");
        var isNull = sectionName is null || sectionName.Is("NONE");
        var role = line.Text(2).ToUpperInvariant() switch
        {
            "COLUMN" => FrameRole.Column,
            "BRACE" => FrameRole.Brace,
            "BEAM" => FrameRole.Beam,
            _ => axis.Role,
        };
        if (sectionName is null && line.Text(2).Is("COLUMN"))
        {
            throw assigned.Origin.Refusal($"the column {UserText.Quote(assigned.Name)} has no SECTION, so the file is damaged");
        }

        var member = new FrameMember(
            ForceRow.MemberName(assigned.Storey.Trim(), assigned.Name.Trim()), isNull ? FrameRole.Beam : role, axis, assigned.Origin)
        {
            Storey = assigned.Storey.Trim(),
            CanHold = !isNull && !HasWord(assigned.Text("RELEASE"), "PI", "PJ") && !IsDummy(sectionName!, assigned),
        };
        if (member.Role == FrameRole.Beam)
        {
            return member;
        }

        var section = sections.Of(sectionName!, assigned.Origin);
        var angle = assigned.Number("ANG") ?? 0;
        var isMirrored = assigned.Is("MIRROR2", "Yes") || assigned.Is("MIRROR3", "Yes");
        var isUnsymmetric = section.Outline?.Shape is Shape.Polygon or Shape.Tee || section.Bars?.Placed is not null;
        return member with
        {
            Section = section,
            Angle = axis.IsPlumb && axis.End.Z > axis.Start.Z ? angle : null,
            Insertion = Insertion(assigned.Count("CARDINALPT")),
            Offset = Offset(assigned, angle),
            Fault = file.Lines("LINECURVEDATA", assigned.Name).Count > 0 ? "it is curved"
                : isMirrored && isUnsymmetric ? "its section is mirrored, which is not read"
                : null,
        };
    }

    private bool IsDummy(string sectionName, E2kEntry assigned)
    {
        var section = file.Find("FRAMESECTION", sectionName);
        var areaFactor = (section?.Number("AMOD") ?? 1) * (assigned.Number("PROPMODA") ?? 1);
        return Dummies.IsBeam(section?.Number("D") * units.Length, section?.Number("B") * units.Length, areaFactor);
    }

    /// <summary>The joint offset at the foot, along axes 3 and 2.</summary>
    private Point Offset(E2kEntry assigned, double angle)
    {
        double Along(string key) => (assigned.Number(key) ?? 0) * units.Length;

        if (assigned.Is("OFFSETSYS", "LOCAL"))
        {
            return new Point(Along("OFFSETZI"), Along("OFFSETYI"));
        }

        var global = new Point(Along("OFFSETXI"), Along("OFFSETYI"));
        var axis2 = new Point(Math.Cos(angle * Math.PI / 180), Math.Sin(angle * Math.PI / 180));
        return new Point(axis2.Cross(global), axis2.Dot(global));
    }

    private Plate? ReadPlate(E2kEntry assigned)
    {
        var isOpening = assigned.Is("OPENING", "Yes");
        if (!isOpening && !CanHold(assigned.Text("SECTION") ?? "NONE"))
        {
            return null;
        }

        // The corners' names, and then how many storeys down each lies.
        var area = file.Definition("AREA", assigned.Name, assigned.Origin);
        var count = area.Count(3);
        var hasDrops = area.Parts.Length > 4 + count;
        var corners = Enumerable.Range(4, count)
            .Select(place => Joint(area.Text(place), hasDrops ? area.Count(place + count) : 0, assigned, area.Origin));
        return ModelLimits.Plate([.. corners], isOpening, area.Origin);
    }

    private bool CanHold(string areaSection)
    {
        var shell = file.Find("SHELLPROP", areaSection);
        var thickness = shell?.Number("SLABTHICKNESS") ?? shell?.Number("WALLTHICKNESS") ?? shell?.Number("TM");
        return !areaSection.Is("NONE") && !Dummies.IsPlate(thickness * units.Length);
    }

    private Support? ReadSupport(E2kEntry assigned)
    {
        var held = assigned.Text("RESTRAINT");
        var hasSpring = assigned.Keys.Any(key => key.Has("SPRING"));
        return string.IsNullOrWhiteSpace(held) && !hasSpring
            ? null
            : new Support(Joint(assigned.Name, 0, assigned, assigned.Origin), HasWord(held, "UX"), HasWord(held, "UY"))
            {
                IsBearing = !hasSpring,
            };
    }

    private ModelPoint Joint(string name, int storeysDown, E2kEntry assigned, Origin user)
    {
        var level = storeys.Level(assigned, storeysDown);

        // A third number is the distance below the storey's level.
        var point = file.Definition("POINT", name, user);
        var drop = point.Parts.Length > 4 ? point.Number(4) * units.Length : 0;
        return ModelLimits.Point(point.Number(2) * units.Length, point.Number(3) * units.Length, level - drop, point.Origin);
    }

    private IEnumerable<string> OtherDesignSections()
    {
        var differing = file.All("CONCRETEDATA")
            .Where(data => data.Text("SECTION") is { } design && design != file.Find("LINEASSIGN", data.Name, data.Storey)?.Text("SECTION"))
            .Where(data => file.Lines("LINE", data.Name).Any(line => line.Text(2).Is("COLUMN")))
            .Select(data => ForceRow.MemberName(data.Storey, data.Name));
        return UserText.List(differing) is { Length: > 0 } names
            ? [$"The design section differs from the analysis section, which is the one read: {names}."]
            : [];
    }

    /// <summary>ETABS writes only the lines that it uses, so a column on no storey has lost its assignments.</summary>
    private void RequireColumnsAssigned()
    {
        var assigned = new HashSet<string>(file.All("LINEASSIGN").Select(entry => entry.Name));
        if (file.Lines("LINE").FirstOrDefault(line => line.Text(2).Is("COLUMN") && !assigned.Contains(line.Text(1))) is { } lost)
        {
            throw lost.Origin.Refusal($"no LINEASSIGN puts the column {UserText.Quote(lost.Text(1))} on a storey, so the file is damaged");
        }
    }
}
