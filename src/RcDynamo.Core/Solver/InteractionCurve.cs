namespace RcDynamo.Solver;

/// <summary>The closed N–M curve in one plane. Each point is the failure along a ray, so its moment lies exactly in that plane.</summary>
internal sealed class InteractionCurve
{
    private readonly Resistance resistance;
    private readonly double angle;
    private readonly Planes planes;
    private readonly double compression = 1;
    private readonly double tension = 1;
    private readonly double moment = 1;

    // Each point's turn runs from 0° at a positive moment, over compression at 90°, round to 360°.
    private readonly SortedList<double, CurvePoint> points = [];

    private InteractionCurve(Resistance resistance, double angle)
    {
        (this.resistance, this.angle) = (resistance, angle);
        planes = angle % 180 == 0 ? Planes.X : angle % 90 == 0 ? Planes.Y : Planes.Both;
        compression = At(90).Forces.N;
        tension = -At(270).Forces.N;
        moment = Math.Max(At(0).Moment, -At(180).Moment);
    }

    public static IReadOnlyList<CurvePoint> Draw(Resistance resistance, double angle, int count)
    {
        var curve = new InteractionCurve(resistance, angle);
        for (var turn = 0; turn <= 360; turn += 45)
        {
            curve.Add(
                turn,
                turn switch { 90 => KeyPoint.Compression, 270 => KeyPoint.Tension, 0 or 180 or 360 => KeyPoint.Bending, _ => KeyPoint.None });
        }

        curve.Fill(count);
        curve.NameGreatestMoment(1);
        curve.NameGreatestMoment(-1);
        curve.NameCaseChanges();
        return [.. curve.points.Values];
    }

    private CurvePoint At(double turn, KeyPoint key = KeyPoint.None)
    {
        var ((cos, sin), (mx, my)) = (Numbers.Direction(turn), Numbers.Direction(angle));
        var ray = new Forces(sin * (sin > 0 ? compression : tension), cos * moment * mx, cos * moment * my);
        return new(resistance.StateOf(resistance.Fail(LoadPath.Ray(ray, planes))), key, angle);
    }

    private void Add(double turn, KeyPoint key = KeyPoint.None)
    {
        if (!points.TryGetValue(turn, out var there) || there.Key == KeyPoint.None)
        {
            points[turn] = At(turn, key);
        }
    }

    /// <summary>Halves the longest chord, again and again.</summary>
    private void Fill(int count)
    {
        for (var added = points.Count; added < count; added++)
        {
            var all = points.Values;
            var width = points.Values.Max(point => Math.Abs(point.Moment));
            double Chord(int i) => points.Keys[i + 1] - points.Keys[i] < 1e-3 ? 0
                : Numbers.Hypot(
                    (all[i + 1].Forces.N - all[i].Forces.N) / (compression + tension), (all[i + 1].Moment - all[i].Moment) / (2 * width));
            var longest = Enumerable.Range(0, all.Count - 1).OrderByDescending(Chord).First();
            Add((points.Keys[longest] + points.Keys[longest + 1]) / 2);
        }
    }

    private void NameGreatestMoment(int sign)
    {
        var best = Enumerable.Range(0, points.Count - 1).OrderByDescending(i => sign * points.Values[i].Moment).First();
        var before = best > 0 ? points.Keys[best - 1] : points.Keys[points.Count - 2] - 360;
        var turn = Numbers.Least(turn => -sign * At(turn).Moment, before, points.Keys[best + 1], 30);
        Add((turn + 360) % 360, KeyPoint.GreatestMoment);
    }

    private void NameCaseChanges()
    {
        // Pure bending has no case, so the search starts a hair inside compression.
        var turns = points.Keys.Where(turn => turn <= 180).Select(turn => Numbers.Clamp(turn, 1e-6, 180 - 1e-6)).ToList();
        var changes = turns.Zip(turns.Skip(1), (from, to) => CaseChanges.Between(turn => At(turn).State.Case, from, to));
        foreach (var (turn, from, to) in changes.SelectMany(found => found).ToList())
        {
            Add(turn, Math.Min(from, to) switch { 1 => KeyPoint.Balanced, 2 => KeyPoint.FarBarsUnstressed, _ => KeyPoint.FarBarsYield });
        }
    }
}
