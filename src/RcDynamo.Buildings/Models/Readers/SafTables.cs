using RcDynamo.Buildings.Models.Sources;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>The Structural Analysis Format. A member's y is our x, and its z our y. It has classes, but no bars.</summary>
internal sealed class SafTables(SourceTables tables)
{
    private const string Nodes = "StructuralPointConnection";
    private const string Members = "StructuralCurveMember";
    private const string Surfaces = "StructuralSurfaceMember";
    private const string Openings = "StructuralSurfaceMemberOpening";
    private const string Supports = "StructuralPointSupport";
    private const string Hinges = "RelConnectsStructuralMember";
    private const string Storeys = "StructuralStorey";

    private static readonly HashSet<string> Titles =
        SourceTable.Keys(Nodes, Members, Surfaces, Openings, Supports, Hinges, Storeys, SafSections.Titles);

    private readonly NamedRows nodes = tables.Named(Nodes, "Name");
    private readonly SafSections sections = new(tables);
    private readonly HashSet<string> released = [.. tables.Rows(Hinges).Where(row => row["ux"].Is("Free")).Select(row => row["Member"])];
    private readonly List<Level> levels =
        [.. tables.Rows(Storeys).Select(row => new Level(row["Name"], row.Size("Height level"))).OrderBy(level => level.Z)];

    public static TableFormat Format { get; } = new(
        table => Titles.Contains(table.TitleKey), tables => tables.Has(Members) && tables.Has(Nodes) ? new SafTables(tables).Read() : null);

    /// <summary>Degrees from +X to a vertical member's z; null where its axes are not given.</summary>
    private static double? Angle(SourceRow row, Segment axis)
    {
        var system = row["LCS"];
        if (!axis.IsPlumb || system.Length == 0)
        {
            return null;
        }

        var given = new Point(row.Length("Coordinate X") ?? 0, row.Length("Coordinate Y") ?? 0);
        var direction = system.Has("point") ? given.Minus(axis.Start.Plan) : given;
        if (direction.Dot(direction) < 1e-6)
        {
            return null;
        }

        // z is a quarter turn on from y about the member's x, which points from its first node to its second.
        var turn = (row.Number("LCS Rotation") ?? 0) + (system[0] is 'Y' or 'y' ? 90 : 0);
        return (Math.Atan2(direction.Y, direction.X) * 180 / Math.PI) + (axis.End.Z > axis.Start.Z ? turn : -turn);
    }

    private static Point? Insertion(string line) => line.Length == 0 || line.Is("Centre") || line.Is("Center")
        ? null
        : new Point(line.Has("left") ? -0.5 : line.Has("right") ? 0.5 : 0, line.Has("bottom") ? -0.5 : line.Has("top") ? 0.5 : 0);

    private AnalysisModel Read()
    {
        var model = new AnalysisModel("SAF");
        model.Frames.AddRange(tables.Rows(Members).Select(ReadMember));
        model.Plates.AddRange(tables.Rows(Surfaces).Select(row => ModelLimits.Plate(Joints(row), isOpening: false, row.Origin)));
        model.Plates.AddRange(tables.Rows(Openings).Select(row => ModelLimits.Plate(Joints(row), isOpening: true, row.Origin)));
        model.Supports.AddRange(tables.Rows(Supports).Where(row => row["Node"].Length > 0).Select(ReadSupport));
        return model;
    }

    private Support ReadSupport(SourceRow row) => new(Joint(row["Node"], row), row["ux"].Is("Rigid"), row["uy"].Is("Rigid"))
    {
        IsBearing = row["ux"].Is("Free") || row["uy"].Is("Free"),
    };

    private FrameMember ReadMember(SourceRow row)
    {
        var joints = Joints(row);
        var axis = new Segment(joints[0], joints[joints.Length - 1]);
        var isStraight = joints.Length == 2 || joints.All(joint => axis.DistanceTo(joint) < 1);
        var isUpright = axis.Role == FrameRole.Column && axis.Length > 1;

        // The type is free text, and often left empty.
        var role = row["Type"].Has("column") ? FrameRole.Column : isStraight || isUpright ? axis.Role : FrameRole.Beam;
        var member = new FrameMember(row.Text("Name"), role, axis, row.Origin)
        {
            CanHold = isStraight && !released.Contains(row["Name"])
                && !row["Behaviour in analysis|Behavior in analysis"].Has("Tension"),
        };
        if (role == FrameRole.Beam)
        {
            return member;
        }

        return member with
        {
            Storey = levels.FindLast(level => level.Z <= axis.Foot.Z + 1)?.Name ?? "",
            Section = sections.Of(row),
            Angle = Angle(row, axis),
            IsFlipped = axis.End.Z > axis.Start.Z,
            Insertion = Insertion(row["System line"]),
            Offset = new Point(
                row.Length("Structural Y Eccentricity of Beg Node") ?? 0, row.Length("Structural Z Eccentricity of Beg Node") ?? 0),
            Fault = !isStraight ? "it is not straight"
                : row["Arbitrary definition"].Length > 0 ? "its section varies along its length"
                : null,
        };
    }

    private ModelPoint[] Joints(SourceRow row) => [.. row.Text("Nodes").Split(';').Select(name => name.Trim())
        .Where((name, place) => name.Length > 0 || place == 0).Select(name => Joint(name, row))];

    private ModelPoint Joint(string name, SourceRow user) =>
        nodes.Get(name, "node", user).Point("Coordinate X", "Coordinate Y", "Coordinate Z");

    private sealed record Level(string Name, double Z);
}
