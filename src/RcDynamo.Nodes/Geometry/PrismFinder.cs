using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Recognises an upright column in a solid. Slabs and beams may have cut its ends; the rest must have one section.</summary>
internal static class PrismFinder
{
    // So much of the height must have the section.
    private const double LeastShare = 2.0 / 3;

    private const int MostVertices = 2000;

    public static Prism Of(PortValue solid, double millimetres)
    {
        if (SolidFaces.Vertices(solid) is { } vertices)
        {
            Require.Count(vertices.Length, 0, MostVertices, "The number of the solid's vertices");
            return FromVertices(Array.ConvertAll(vertices, vertex => vertex * millimetres), millimetres);
        }

        Edge Scaled(Edge edge) =>
            new(edge.Start * millimetres, edge.End * millimetres, [.. edge.Between.Select(point => point * millimetres)]);
        Edge[][] faces = [.. SolidFaces.Of(solid).Select(face => Array.ConvertAll(face, Scaled))];
        Require.Count(faces.Length, 3, MostVertices, "The number of the solid's faces");
        return FromFaces(faces, millimetres);
    }

    private static Prism FromFaces(Edge[][] faces, double millimetres)
    {
        var levels = faces.SelectMany(face => face).SelectMany(edge => new[] { edge.Start.Z, edge.End.Z }).OrderBy(level => level).ToList();
        var bands = levels.Zip(levels.Skip(1), (low, high) => new Band(low, high - low))
            .Where(band => band.Height > PlanRings.Gap)
            .OrderByDescending(band => band.Height)
            .ToList();
        if (bands.Count == 0)
        {
            throw NotUpright();
        }

        var section = Cut(faces, bands[0].At(0.25)) ?? throw NotUpright();
        bool HasSection(Band band) => Cut(faces, band.At(0.75)) is { } other && section.IsSameAs(other);
        var whole = new Band(levels[0], levels[levels.Count - 1] - levels[0]);
        return HasSection(bands[0]) && bands.Where(HasSection).Sum(band => band.Height) >= LeastShare * whole.Height
            ? Standing(section, whole, millimetres)
            : throw NotUpright();
    }

    private static Prism FromVertices(Vector[] vertices, double millimetres)
    {
        var bottom = vertices.Min(vertex => vertex.Z);
        var whole = new Band(bottom, vertices.Max(vertex => vertex.Z) - bottom);
        var corners = PlanRings.Distinct(vertices.Where(vertex => vertex.Z < bottom + PlanRings.Gap).Select(Plan));
        var heads = vertices.Where(vertex => vertex.Z >= whole.At(LeastShare)).Select(Plan).ToList();
        if (whole.Height < PlanRings.Gap || !corners.All(corner => heads.Exists(head => head.DistanceTo(corner) < PlanRings.Gap)))
        {
            throw NotUpright();
        }

        var rings = PlanRings.Through(corners) ?? throw Require.Refusal(
            $"The {corners.Length} lowest vertices make no convex or right-angled outline; give the solid or its faces.");
        return Standing(PlanSection.OfRings(rings), whole, millimetres);
    }

    /// <summary>The section at a level; null where there is no concrete, or no sound outline.</summary>
    private static PlanSection? Cut(Edge[][] faces, double level)
    {
        bool Crosses(Edge[] face) =>
            face.Any(edge => Math.Min(edge.Start.Z, edge.End.Z) < level) && face.Any(edge => Math.Max(edge.Start.Z, edge.End.Z) > level);
        var cut = faces.Where(Crosses).ToList();
        if (cut.Exists(face => face.Any(edge => edge.IsCurved && IsLevel(edge))))
        {
            return PlanSection.OfCircles([.. cut.SelectMany(face => face).SelectMany(edge => edge.Points).Select(Plan)]);
        }

        var sides = new List<(Point From, Point To)>();
        foreach (var face in cut)
        {
            var crossings = face.Where(edge => edge.Start.Z < level != edge.End.Z < level)
                .Select(edge => Plan(edge.Start).Towards(Plan(edge.End), (level - edge.Start.Z) / (edge.End.Z - edge.Start.Z)))
                .ToList();
            var end = crossings.OrderByDescending(point => point.DistanceTo(crossings[0])).FirstOrDefault();
            crossings = [.. crossings.OrderBy(point => point.DistanceTo(end))];
            sides.AddRange(Enumerable.Range(0, crossings.Count / 2).Select(i => (crossings[2 * i], crossings[(2 * i) + 1])));
        }

        return PlanRings.Chained(sides) is { } rings ? Output.OrNull(() => PlanSection.OfRings(rings), _ => { }) : null;
    }

    // The rim of a hole for a pipe is curved too, but it is not level.
    private static bool IsLevel(Edge edge) => edge.Points.All(point => Math.Abs(point.Z - edge.Start.Z) < PlanRings.Gap);

    private static Prism Standing(PlanSection section, Band whole, double millimetres)
    {
        var origin = new Vector(section.Centre.X, section.Centre.Y, whole.Low) * (1 / millimetres);
        Require.Millimetres(whole.Height, 100, 300_000, "The solid's height");
        var foot = new Placement(origin, Vector.AlongX, Vector.AlongY, millimetres).Turned(section.Degrees);
        return new(foot, Vector.Up * (whole.Height / millimetres), section.Outline);
    }

    private static Point Plan(Vector point) => new(point.X, point.Y);

    private static ArgumentException NotUpright()
    {
        const string Allowed = "It must be upright, with one section of straight sides or one circle over two thirds of its height";
        return Require.Refusal($"No section was recognised. {Allowed}. Check the unit. A slanted one goes to RcElement.ByLocations.");
    }

    private readonly record struct Band(double Low, double Height)
    {
        public double At(double share) => Low + (share * Height);
    }
}
