namespace RcDynamo.Sizing;

/// <summary>Bars for an L, a T or a box that can be tied: one in every corner of each limb's tie, and enough along the faces between.</summary>
internal static class LimbBars
{
    private const double Slack = 0.1;

    /// <summary>Null where a limb is too thin for two rows of bars.</summary>
    public static Bar[]? Place(Outline outline, double diameter, double axisDistance, double spacing)
    {
        var tracks = Array.ConvertAll(outline.Limbs, limb => limb.Inset(axisDistance));
        if (tracks.Any(track => Math.Min(track.Size(Axis.X), track.Size(Axis.Y)) < 2 * diameter))
        {
            return null;
        }

        var sides = tracks.Select(track => track.Corners())
            .SelectMany(corners => corners.Select((from, i) => (From: from, To: corners.After(i)))).ToList();
        var places = new List<Point>();
        void Add(Point place) => places.AddRange(places.Exists(other => other.DistanceTo(place) < Slack) ? [] : [place]);

        // Every corner of a tie, and every place where two ties cross.
        foreach (var side in sides)
        {
            Add(side.From);
            sides.Where(other => Math.Abs(other.To.Minus(other.From).Dot(side.To.Minus(side.From))) < Slack)
                .Select(other => Polygon.Meeting(side.From, side.To, other.From, other.To, Slack)).OfType<Point>().ToList().ForEach(Add);
        }

        Point[] fixedPlaces = [.. places];
        foreach (var (from, to) in sides)
        {
            var stops = fixedPlaces.Where(place => Polygon.Touches(place, from, to, Slack)).OrderBy(from.DistanceTo).ToList();
            foreach (var (start, end) in stops.Zip(stops.Skip(1), (start, end) => (start, end)))
            {
                var isAtFace = outline.Clearance(start.Towards(end, 0.5)) <= axisDistance + Slack;
                var parts = isAtFace ? (int)Math.Ceiling((start.DistanceTo(end) / spacing) - 1e-9) : 1;
                for (var part = 1; part < parts; part++)
                {
                    Add(start.Towards(end, (double)part / parts));
                }
            }
        }

        return [.. places.Select(place => new Bar(place.X, place.Y, diameter))];
    }
}
