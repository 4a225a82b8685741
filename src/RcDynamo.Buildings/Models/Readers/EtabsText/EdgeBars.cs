using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>Lays out a Section Designer shape's bars, which the file gives as a size, a clear cover and a greatest spacing.</summary>
internal sealed class EdgeBars(DesignerShape shape, E2kSections sections)
{
    /// <summary>Edge i of a polygon runs from its corner i to the next.</summary>
    public List<PlacedBar> Around(Point[] ring)
    {
        var edges = ring.Select((_, i) => ReadEdge(i + 1)).ToArray();
        var corners = ring.Select((_, i) => CornerBar(i + 1)).ToArray();
        if (shape.Type != "POLYGON")
        {
            // How ETABS numbers the edges of other shapes is not known, so each gets the least that any has.
            var least = new Edge(
                Smallest(edges.Select(edge => edge.Size)),
                edges.Max(edge => edge.Cover),
                edges.Max(edge => edge.Spacing),
                edges.Min(edge => edge.Count));
            var leastCorner = Smallest(corners);
            edges = Array.ConvertAll(edges, _ => least);
            corners = Array.ConvertAll(corners, _ => leastCorner);
        }

        var side = Math.Sign(Polygon.SignedArea(ring));
        var places = new Point[ring.Length];
        var bars = new List<PlacedBar>();
        for (var i = 0; i < ring.Length; i++)
        {
            var before = edges[(i + ring.Length - 1) % ring.Length];
            var radius = (corners[i] ?? edges[i].Size ?? before.Size)?.Diameter / 2 ?? 0;
            places[i] = Inset(ring, i, side * (before.Cover + radius), side * (edges[i].Cover + radius));
            if (corners[i] is { } size)
            {
                bars.Add(new PlacedBar(places[i], size));
            }
        }

        for (var i = 0; i < ring.Length && bars.Count <= Reinforcement.MostBars; i++)
        {
            bars.AddRange(Between(places[i], places.After(i), edges[i]));
        }

        return bars;
    }

    private static BarArea? Smallest(IEnumerable<BarArea?> sizes) => sizes.OrderBy(size => size?.Area ?? 0).First();

    /// <summary>The point that lies these distances to the left of the two edges that meet at a corner.</summary>
    private static Point Inset(Point[] ring, int i, double fromBefore, double fromAfter)
    {
        static Point Left(Point from, Point to) => new((from.Y - to.Y) / from.DistanceTo(to), (to.X - from.X) / from.DistanceTo(to));

        var first = Left(ring.Before(i), ring[i]);
        var second = Left(ring[i], ring.After(i));
        var sine = first.Cross(second);
        return ring[i].Plus(Math.Abs(sine) < 0.05
            ? default(Point).Towards(second, fromAfter)
            : new Point(
                ((fromBefore * second.Y) - (fromAfter * first.Y)) / sine, ((fromAfter * first.X) - (fromBefore * second.X)) / sine));
    }

    private static IEnumerable<PlacedBar> Between(Point start, Point end, Edge edge)
    {
        // A millimetre of slack, so that noise in the file never adds a bar.
        var bySpacing = edge.Spacing > 0 ? Math.Ceiling((start.DistanceTo(end) - 1) / edge.Spacing.Value) - 1 : edge.Count ?? 0;
        var count = Math.Min(Math.Min(bySpacing, edge.Count ?? bySpacing), Reinforcement.MostBars);
        for (var i = 1; i <= count && edge.Size is { } size; i++)
        {
            yield return new PlacedBar(start.Towards(end, i / (count + 1)), size);
        }
    }

    private Edge ReadEdge(int number)
    {
        var own = shape.Part("EDGE", number);
        var count = own?.Count("EDGEBARNUMBER");
        var spacing = own?.Number("EDGEBARSPACING") ?? own?.Number("EDGESPACING")
            ?? (count is null ? shape.Own.Number("TYPSPACING") : null);
        var cover = own?.Number("EDGEBARCOVER") ?? own?.Number("EDGECOVER") ?? shape.Own.Number("TYPCOVER") ?? 0;

        // Where the shape has a tie, the cover may be to that. The bars are then taken inside it, at the shorter lever.
        var tie = sections.Bar(shape.Own, "TIEBARSIZE") ?? BarArea.Of(shape.Own.Number("TIEBARAREA") * sections.Units.Area);
        var size = own?.Has("EDGEBARSIZE") == true ? sections.Bar(own, "EDGEBARSIZE") : sections.Bar(shape.Own, "TYPEDGEBAR");
        return new Edge(size, (cover * sections.Units.Length) + (tie?.Diameter ?? 0), spacing * sections.Units.Length, count);
    }

    private BarArea? CornerBar(int number) => shape.Part("CORNER", number) is { } own
        ? sections.Bar(own, own.Has("CORNERBARSIZE") ? "CORNERBARSIZE" : "BARSIZE")
        : sections.Bar(shape.Own, "TYPCORNERBAR");

    /// <summary>Its bars lie between the corner bars: so many, or enough to keep the spacing.</summary>
    private sealed record Edge(BarArea? Size, double Cover, double? Spacing, int? Count);
}
