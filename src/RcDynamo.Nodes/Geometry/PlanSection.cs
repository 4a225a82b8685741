using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>A section that was found in plan.</summary>
/// <param name="Outline">In its own axes.</param>
/// <param name="Centre">Its centroid in the model, mm.</param>
/// <param name="Degrees">From the model's X to its own x, anticlockwise: at most 45 either way.</param>
internal sealed record PlanSection(Outline Outline, Point Centre, double Degrees)
{
    // A polygon with this many corners on one circle is that circle, drawn with straight sides.
    private const int RoundCorners = 16;

    /// <summary>Its axes follow its longest side.</summary>
    public static PlanSection OfRings(Point[][] rings)
    {
        if (rings.All(ring => ring.Length >= RoundCorners) && OfCircles([.. rings.SelectMany(ring => ring)]) is { } round)
        {
            return round;
        }

        Point[][] sorted = [.. rings.OrderByDescending(ring => Math.Abs(Polygon.SignedArea(ring)))];
        var outer = sorted[0];
        var side = outer.Select((point, i) => outer.After(i).Minus(point)).OrderByDescending(each => each.Dot(each)).First();
        var degrees = Math.Atan2(side.Y, side.X) * 180 / Math.PI;
        degrees -= 90 * Math.Floor((degrees + 45 - 1e-6) / 90);

        // Rounding takes away the noise of a turned model, which would make a rectangle a polygon.
        Point Own(Point point) => PlanRings.Turned(point.Minus(outer[0]), -degrees);
        static Point Rounded(Point point) => new(Math.Round(point.X, 1), Math.Round(point.Y, 1));
        var own = Array.ConvertAll(sorted, ring => Array.ConvertAll(ring, point => Rounded(Own(point))));
        var outline = new Outline(Shape.Polygon, DrawnRings.Tidy(own[0], own.Skip(1)));
        return new(outline, outer[0].Plus(PlanRings.Turned(outline.DrawnCentroid, degrees)), degrees);
    }

    /// <summary>Null unless the points lie on one circle, or on two with one centre.</summary>
    public static PlanSection? OfCircles(Point[] points)
    {
        // The corners of a wide triangle lie on the outer circle.
        var a = points.OrderByDescending(point => point.DistanceTo(points[0])).First();
        var b = points.OrderByDescending(point => point.DistanceTo(a)).First().Minus(a);
        var c = points.Select(point => point.Minus(a)).OrderByDescending(point => Math.Abs(b.Cross(point))).First();
        var twice = 2 * b.Cross(c);
        if (Math.Abs(twice) < 1)
        {
            return null;
        }

        var centre = a.Plus(new(((c.Y * b.Dot(b)) - (b.Y * c.Dot(c))) / twice, ((b.X * c.Dot(c)) - (c.X * b.Dot(b))) / twice));
        var radii = Array.ConvertAll(points, point => point.DistanceTo(centre));
        var outer = radii.Max();
        var inner = radii.Min();
        if (radii.Any(radius => Math.Min(outer - radius, radius - inner) > PlanRings.Gap))
        {
            return null;
        }

        Outline.RequireSize(2 * outer, "The solid's diameter");
        return new(new Outline(Math.Round(outer, 1), outer - inner > PlanRings.Gap ? Math.Round(inner, 1) : 0), centre, 0);
    }

    public bool IsSameAs(PlanSection other) =>
        Centre.DistanceTo(other.Centre) < PlanRings.Gap && Math.Abs(Outline.Area - other.Outline.Area) < 1e-3 * Outline.Area;
}
