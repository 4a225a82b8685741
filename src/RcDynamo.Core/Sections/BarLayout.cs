namespace RcDynamo.Sections;

/// <summary>A standard layout: bars counted along four faces, counted round a circle, or spaced along any face.</summary>
internal sealed record BarLayout(
    double Diameter, double AxisDistance, int? AlongWidth = null, int? AlongDepth = null, int? Count = null, double? Spacing = null)
{
    // A vertex that turns less than this belongs to a curve, and needs no bar of its own.
    private const double CornerTurn = 20 * Math.PI / 180;

    /// <summary>The bars about the centroid, whether they fit or not.</summary>
    public Bar[] Place(Outline outline) =>
        (AlongWidth, AlongDepth) is ({ } alongWidth, { } alongDepth) ? Perimeter(outline, Diameter, alongWidth, alongDepth, AxisDistance)
        : Count is { } count ? Circle(outline, Diameter, count, AxisDistance)
        : Around(outline, Diameter, AxisDistance, Spacing.GetValueOrDefault());

    private static Bar[] Perimeter(Outline outline, double diameter, int alongWidth, int alongDepth, double axisDistance)
    {
        var x = (outline.Width / 2) - axisDistance;
        var y = (outline.Depth / 2) - axisDistance;
        var bars = new Bar[(2 * (alongWidth + alongDepth)) - 4];
        var next = 0;
        for (var row = 0; row < alongDepth; row++)
        {
            var stride = row == 0 || row == alongDepth - 1 ? 1 : alongWidth - 1;
            for (var place = 0; place < alongWidth; place += stride)
            {
                bars[next++] = new(
                    x * ((2 * place) - alongWidth + 1) / (alongWidth - 1), y * ((2 * row) - alongDepth + 1) / (alongDepth - 1), diameter);
            }
        }

        return bars;
    }

    private static Bar[] Circle(Outline outline, double diameter, int count, double axisDistance) =>
        Array.ConvertAll(Outline.Circle(outline.Radius - axisDistance, count), point => new Bar(point.X, point.Y, diameter));

    /// <summary>A bar in every corner of the outer face, and enough between them to keep the spacing.</summary>
    private static Bar[] Around(Outline outline, double diameter, double axisDistance, double spacing)
    {
        if (outline.IsRound)
        {
            var count = Math.Max(6, 2 * Parts(Math.PI * (outline.Radius - axisDistance), spacing));
            return Circle(outline, diameter, count, axisDistance);
        }

        var ring = outline.Rings[0];
        var track = ring.Select((_, i) => Polygon.Inset(ring, i, axisDistance)).ToArray();
        var corners = Enumerable.Range(0, ring.Length).Where(i => Math.Abs(Polygon.Turn(ring, i)) > CornerTurn).DefaultIfEmpty(0).ToArray();
        var places = corners.Select(i => track[i]).ToList();
        for (var side = 0; side < corners.Length; side++)
        {
            var steps = ((corners[(side + 1) % corners.Length] - corners[side] + ring.Length - 1) % ring.Length) + 1;
            Point[] run = [.. Enumerable.Range(corners[side], steps + 1).Select(i => track[i % ring.Length])];
            places.AddRange(Between(run, spacing, leastParts: corners.Length < 3 ? 6 / corners.Length : 1));
        }

        return [.. Merged(places, 1.5 * diameter).Select(point => new Bar(point.X, point.Y, diameter))];
    }

    private static int Parts(double length, double spacing) =>
        (int)Math.Min(Reinforcement.MostBars, Math.Ceiling((length / spacing) - 1e-9));

    private static IEnumerable<Point> Between(Point[] run, double spacing, int leastParts)
    {
        var lengths = run.Skip(1).Select((point, i) => point.DistanceTo(run[i])).ToArray();
        var total = lengths.Sum();
        var parts = Math.Max(leastParts, Parts(total, spacing));
        var (segment, passed) = (0, 0.0);
        for (var part = 1; part < parts; part++)
        {
            while (passed + lengths[segment] < total * part / parts)
            {
                passed += lengths[segment++];
            }

            yield return run[segment].Towards(run[segment + 1], ((total * part / parts) - passed) / lengths[segment]);
        }
    }

    /// <summary>In a thin wall the bars of two faces meet, and one bar midway serves both.</summary>
    private static List<Point> Merged(List<Point> places, double closest)
    {
        var kept = new List<Point>();
        foreach (var place in places)
        {
            var near = kept.FindIndex(other => other.DistanceTo(place) < closest);
            if (near < 0)
            {
                kept.Add(place);
            }
            else
            {
                kept[near] = kept[near].Towards(place, 0.5);
            }
        }

        return kept;
    }
}
