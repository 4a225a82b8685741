namespace RcDynamo.Tests;

/// <summary>
/// ACI 318's design surface, found slowly and with none of the solver: the block is clipped from the outline, states are laid on a grid
/// of angles and depths, and the ray is cut with the grid's triangles, ever finer round the hit.
/// </summary>
internal sealed class SlowBlock(Section section, double fc, double fy)
{
    private const double Es = 29_000 * 6.89476;

    private readonly Point[][] rings = section.Shape is Shape.Circle or Shape.Ring
        ? [Circle(section.Depth / 2, 1), .. section.Holes.Select(hole => Circle(double.Hypot(hole[0].X, hole[0].Y), -1))]
        : [[.. section.Outline], .. section.Holes.Select(hole => hole.ToArray())];

    /// <summary>The factor on the forces at failure; null where the ray passes too near a tip for the grid.</summary>
    public double? Strength(Forces load)
    {
        var hit = Cut(load, 0, 2 * Math.PI, 0.002, 0.995, 72);
        for (var (level, angle, depth) = (0, 0.25, 0.04); hit is { } last && level < 4; level++, angle /= 3, depth /= 3)
        {
            hit = Cut(
                load, last.Angle - angle, last.Angle + angle, Math.Max(0.002, last.Depth - depth), Math.Min(0.995, last.Depth + depth), 16);
        }

        if (hit is not { } found)
        {
            return null;
        }

        var phi = 0.65 + (0.25 * Math.Clamp((State(found.Angle, found.Depth).Tension - (fy / Es)) / 0.003, 0, 1));
        var cap = 0.65 * 0.8 * ((0.85 * fc * (section.Area - section.SteelArea)) + (Math.Min(fy, 551.58) * section.SteelArea)) / 1000;
        return Math.Min(phi * found.Factor, load.N > 0 ? cap / load.N : double.PositiveInfinity);
    }

    // Its area is that of the circle.
    private static Point[] Circle(double radius, int turn) =>
        [.. Enumerable.Range(0, 180).Select(i => Math.SinCos(turn * i * Math.PI / 90)).Select(
            at => new Point(1.0001 * radius * at.Cos, 1.0001 * radius * at.Sin))];

    private static double Volume(Forces a, Forces b, Forces c) =>
        (a.N * ((b.Mx * c.My) - (b.My * c.Mx))) + (a.Mx * ((b.My * c.N) - (b.N * c.My))) + (a.My * ((b.N * c.Mx) - (b.Mx * c.N)));

    private (double Factor, double Angle, double Depth)? Cut(
        Forces load, double fromAngle, double toAngle, double fromDepth, double toDepth, int steps)
    {
        double Angle(double i) => fromAngle + ((toAngle - fromAngle) * i / steps);
        double Depth(double j) => fromDepth + ((toDepth - fromDepth) * j / steps);
        var grid = Enumerable.Range(0, steps + 1)
            .Select(i => Enumerable.Range(0, steps + 1).Select(j => State(Angle(i), Depth(j)).Forces).ToArray()).ToArray();
        (double Factor, double Angle, double Depth)? nearest = null;
        for (var cell = 0; cell < 2 * steps * steps; cell++)
        {
            var i = cell / 2 / steps;
            var j = cell / 2 % steps;
            var flip = cell % 2;
            var a = grid[i + flip][j + flip];
            var b = grid[i + 1][j];
            var c = grid[i][j + 1];
            var whole = Volume(a, b, c);
            double[] shares = [Volume(load, b, c) / whole, Volume(a, load, c) / whole, Volume(a, b, load) / whole];
            var factor = 1 / shares.Sum();
            if (Math.Abs(whole) > 1e-3 && factor > 0 && shares.All(share => share * factor >= -1e-9) && !(factor >= nearest?.Factor))
            {
                nearest = (factor, Angle(i + (factor * ((flip * shares[0]) + shares[1]))), Depth(
                    j + (factor * ((flip * shares[0]) + shares[2]))));
            }
        }

        return nearest;
    }

    /// <summary>The depth runs from 0 to 1 as c runs from 0 to infinity.</summary>
    private (Forces Forces, double Tension) State(double angle, double depth)
    {
        var (sin, cos) = Math.SinCos(angle);
        double Height(double x, double y) => (x * cos) + (y * sin);
        var top = rings[0].Max(point => Height(point.X, point.Y));
        var c = (top - rings[0].Min(point => Height(point.X, point.Y))) * depth / (1 - depth);
        var edge = top - (Math.Clamp(0.85 - (0.05 * ((fc / 6.89476) - 4)), 0.65, 0.85) * c);
        double n = 0, mx = 0, my = 0, tension = double.NegativeInfinity;
        foreach (var ring in rings)
        {
            var clipped = new List<Point>();
            for (var i = 0; i < ring.Length; i++)
            {
                var (p, q) = (ring[i], ring[(i + 1) % ring.Length]);
                var above = Height(p.X, p.Y) - edge;
                var next = Height(q.X, q.Y) - edge;
                clipped.AddRange(above >= 0 ? [p] : []);
                clipped.AddRange(
                    above * next < 0 ? [new(p.X + ((q.X - p.X) * above / (above - next)), p.Y + ((q.Y - p.Y) * above / (above - next)))] : []);
            }

            for (var i = 0; i < clipped.Count; i++)
            {
                var (p, q) = (clipped[i], clipped[(i + 1) % clipped.Count]);
                var force = 0.85 * fc * ((p.X * q.Y) - (q.X * p.Y)) / 2;
                n = n + force;
                mx = mx + (force * (p.Y + q.Y) / 3);
                my = my + (force * (p.X + q.X) / 3);
            }
        }

        foreach (var bar in section.Bars)
        {
            var strain = 0.003 * (1 - ((top - Height(bar.X, bar.Y)) / c));
            var displaced = 0.85 * fc * Math.Clamp(0.5 + ((Height(bar.X, bar.Y) - edge) / bar.Diameter), 0, 1);
            var force = bar.Area * (Math.Clamp(Es * strain, -fy, fy) - displaced);
            n = n + force;
            mx = mx + (force * bar.Y);
            my = my + (force * bar.X);
            tension = Math.Max(tension, -strain);
        }

        return (new(n / 1e3, mx / 1e6, my / 1e6), tension);
    }
}
