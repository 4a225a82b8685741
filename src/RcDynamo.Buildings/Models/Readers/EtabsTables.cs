using System.Text.RegularExpressions;
using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers;

/// <summary>ETABS's tables of members and joints, as versions 17 and 18 to 22 name them. Users export any part of them.</summary>
internal sealed class EtabsTables
{
    private const string Assignments = "Frame Assignments - Sections|Frame Assignments - Section Properties";
    private const string Summary = "Frame Assignments - Summary";
    private const string Axes = "Frame Assignments - Local Axes";
    private const string Releases = "Frame Assignments - Releases and Partial Fixity|Frame Assignments - Releases";
    private const string Restraints = "Joint Assignments - Restraints";
    private const string Points = "Point Object Connectivity";
    private const string Columns = "Column Object Connectivity";
    private const string Beams = "Beam Object Connectivity";
    private const string Braces = "Brace Object Connectivity";
    private const string Plates = "Floor Object Connectivity|Wall Object Connectivity";
    private const string NullAreas = "Null Area Object Connectivity";
    private const string AreaSections = "Area Assignments - Section Properties";
    private const string MeshJoints = "Objects and Elements - Joints";
    private const string MeshFrames = "Objects and Elements - Frames";
    private const string MeshPlates = "Objects and Elements - Shells|Objects and Elements - Areas";
    private const string Unique = "UniqueName";
    private const string Label = "Label|ColumnBay|BeamBay|BraceBay|Object Label";

    private static readonly HashSet<string> Titles = SourceTable.Keys(
        Assignments, Summary, Axes, Restraints, Points, Columns, Beams, Braces, Plates, NullAreas, AreaSections, MeshJoints, MeshFrames,
        MeshPlates, Releases, EtabsTableSections.Titles);

    private readonly SourceTables tables;
    private readonly EtabsTableSections sections;
    private readonly NamedRows points;
    private readonly NamedRows meshJoints;
    private readonly NamedRows angles;
    private readonly HashSet<string> released;
    private readonly ILookup<string, SourceRow> elements;
    private readonly Dictionary<string, Connection> connections = [];

    private EtabsTables(SourceTables tables)
    {
        this.tables = tables;
        sections = new EtabsTableSections(tables);
        points = tables.Named(Points, Unique);
        meshJoints = tables.Named(MeshJoints, "Element Label|Element Name");
        angles = new NamedRows(tables.Rows(Axes), Name);
        released = [.. tables.Rows(Releases).Where(row => row.IsYes("PI") || row.IsYes("PJ")).Select(Name)];
        elements = tables.Rows(MeshFrames).Where(row => row[Label].Length > 0).ToLookup(Name);
        Connect(Columns, FrameRole.Column);
        Connect(Beams, FrameRole.Beam);
        Connect(Braces, FrameRole.Brace);
    }

    public static TableFormat Format { get; } = new(
        table => Titles.Contains(table.TitleKey),
        tables => tables.Rows($"{Assignments}|{Summary}|{Columns}").Any() ? new EtabsTables(tables).Read() : null);

    private static string Name(SourceRow row) => ForceRow.MemberName(row.Text("Story"), row.Text(Label));

    /// <summary>ETABS labels columns C1, beams B1 and braces D1 by itself. In doubt it is a column, whose forces are kept.</summary>
    private static FrameRole Role(SourceRow row, Segment? axis) => row["Design Type"].ToUpperInvariant() switch
    {
        "COLUMN" => FrameRole.Column,
        "BRACE" => FrameRole.Brace,
        "" when Regex.IsMatch(row[Label], "^C[0-9]") => FrameRole.Column,
        "" when Regex.IsMatch(row[Label], "^D[0-9]") => FrameRole.Brace,
        "BEAM" => FrameRole.Beam,
        _ => Regex.IsMatch(row[Label], "^B[0-9]") ? FrameRole.Beam : axis?.Role ?? FrameRole.Column,
    };

    private static IEnumerable<string> Corners(SourceRow row, params string[] prefixes) => Enumerable.Range(1, row.Table.Headings.Count)
        .Select(number => row[string.Join("|", prefixes.Select(prefix => prefix + UserText.Number(number)))])
        .TakeWhile(name => name.Length > 0);

    private void Connect(string title, FrameRole role)
    {
        foreach (var row in tables.Rows(title))
        {
            connections[Name(row)] = new Connection(row, role);
        }
    }

    private AnalysisModel Read()
    {
        var model = new AnalysisModel("ETABS");
        var assigned = tables.Rows(tables.Has(Assignments) ? Assignments : Summary).ToList();
        var byName = new NamedRows(assigned, Name);
        model.Frames.AddRange(assigned.Select(ReadFrame));
        foreach (var connection in connections.Values.Where(each => byName.Find(Name(each.Row)) is null))
        {
            model.Frames.Add(connection.Role == FrameRole.Beam
                ? new FrameMember(Name(connection.Row), FrameRole.Beam, AxisOf(Name(connection.Row)), connection.Row.Origin)
                {
                    CanHold = !released.Contains(Name(connection.Row)),
                }
                : throw connection.Row.Origin.Refusal(
                    $"{UserText.Quote(Name(connection.Row))} has no section. Export 'Frame Assignments - Section Properties' whole"));
        }

        if (!points.IsEmpty || !meshJoints.IsEmpty)
        {
            model.Plates.AddRange(points.IsEmpty || !tables.Has(Plates) ? MeshedPlates() : DrawnPlates());
            model.Supports.AddRange(tables.Rows(Restraints).Select(ReadSupport));
        }

        return model;
    }

    private Support ReadSupport(SourceRow row)
    {
        var joint = points.IsEmpty ? MeshJoint(row.Text(Unique), row) : Joint(row.Text(Unique), row);
        return new Support(joint, row.IsYes("UX"), row.IsYes("UY")) { IsBearing = true };
    }

    private FrameMember ReadFrame(SourceRow row)
    {
        var name = Name(row);
        var sectionName = row["Section Property|Analysis Section"];
        var isNull = sectionName.Is("None") || sectionName.Is("N/A") || row["Design Type"].Is("Null");
        var axis = AxisOf(name);
        var role = isNull ? FrameRole.Beam : connections.TryGetValue(name, out var connection) ? connection.Role : Role(row, axis);

        // The table of axes lists only turned members. Without it, none may be turned or it may not have been exported.
        var angle = angles.Find(name)?.Number("Angle") ?? row.Number("Axis Angle") ?? (angles.IsEmpty ? null : 0);
        return new FrameMember(name, role, axis, row.Origin)
        {
            Storey = row["Story"],
            CanHold = !isNull && !released.Contains(name) && !sections.IsDummy(sectionName),
            Section = role == FrameRole.Beam ? null : sections.Of(row.Text("Section Property|Analysis Section"), row["Shape|Section Type"]),
            Angle = axis?.IsPlumb == true ? angle : null,
        };
    }

    private Segment? AxisOf(string name)
    {
        if (!points.IsEmpty && connections.TryGetValue(name, out var connection))
        {
            var row = connection.Row;
            return new Segment(Joint(row.Text("UniquePtI"), row), Joint(row.Text("UniquePtJ"), row));
        }

        if (meshJoints.IsEmpty || !elements.Contains(name))
        {
            return null;
        }

        // A member is meshed into elements, listed in any order.
        var joints = elements[name]
            .SelectMany(row => new[] { MeshJoint(row.Text("Joint I|Elm JtI"), row), MeshJoint(row.Text("Joint J|Elm JtJ"), row) }).ToList();
        ModelPoint Farthest(ModelPoint from) => joints.OrderByDescending(joint => joint.Minus(from).Length).First();
        var end = Farthest(joints[0]);
        return new Segment(Farthest(end), end);
    }

    /// <summary>An area of more than four corners goes on in the next rows. A null area may be an opening, so it counts as one.</summary>
    private IEnumerable<Plate> DrawnPlates()
    {
        var properties = tables.Named(AreaSections, Unique);
        var openings = SourceTable.Keys(NullAreas);
        var name = "";
        foreach (var rows in tables.Rows($"{Plates}|{NullAreas}").GroupBy(row => name = row[Unique].Length > 0 ? row[Unique] : name))
        {
            var first = rows.First();
            var isNull = openings.Contains(first.Table.TitleKey) || properties.Find(rows.Key)?["Section Property"].Is("None") == true;
            var corners = rows.SelectMany(row => Corners(row, "UniquePt").Select(corner => Joint(corner, row)));
            yield return ModelLimits.Plate([.. corners], isNull, first.Origin);
        }
    }

    private IEnumerable<Plate> MeshedPlates() => tables.Rows(MeshPlates)
        .Where(row => !meshJoints.IsEmpty && !row["Area Type|Object Type"].Is("Null") && !row["Area Type|Object Type"].Is("Opening"))
        .Select(row => new Plate([.. Corners(row, "Joint", "Elm Jt").Select(corner => MeshJoint(corner, row))]));

    private ModelPoint Joint(string name, SourceRow user) => points.Get(name, "joint", user).Point("X", "Y", "Z");

    private ModelPoint MeshJoint(string name, SourceRow user) =>
        meshJoints.Get(name, "joint", user).Point("Global X", "Global Y", "Global Z");

    private sealed record Connection(SourceRow Row, FrameRole Role);
}
