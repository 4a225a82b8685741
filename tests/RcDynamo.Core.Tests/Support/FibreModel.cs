namespace RcDynamo.Tests;

/// <summary>
/// A slow second opinion that shares no code with the solver. It cuts the compressed concrete into thin strips, writes the
/// laws afresh from the codes, and finds equilibrium by nested one-dimensional searches with no tangent.
/// </summary>
internal sealed class FibreModel(Section section, FibreLaws laws)
{
    private readonly Point[][] rings = section.Shape is Shape.Circle or Shape.Ring
        ? []
        : [[.. section.Outline], .. section.Holes.Select(hole => hole.ToArray())];
    private readonly Bar[] bars = [.. section.Bars];
    private readonly double holeRadius = section.Shape == Shape.Ring ? section.Holes[0][0].DistanceTo(default) : 0;

    public Forces Integrate(StrainPlane plane)
    {
        var (cos, sin) = plane.Curvature > 0 ? (plane.CurvatureY / plane.Curvature, plane.CurvatureX / plane.Curvature) : (0, 1);
        var (bottom, top) = Heights(cos, sin);
        bottom = plane.Curvature > 0 ? Math.Max(bottom, -plane.Axial / plane.Curvature) : bottom;

        // Strips end at every vertex, so that none straddles a sudden change of width.
        double[] ends = [.. rings.SelectMany(ring => ring).Select(p => (cos * p.X) + (sin * p.Y)).Concat(
            holeRadius > 0 ? [-holeRadius, holeRadius] : [])
            .Where(u => u > bottom && u < top).Concat(top > bottom ? [bottom, top] : []).Order()];
        var count = rings.Length == 0 ? 160 : 80;
        double n = 0, mx = 0, my = 0;
        for (var band = 1; band < ends.Length; band++)
        {
            for (var i = 0; i < count; i++)
            {
                // Narrower towards the band's ends, where a circle's width changes fastest.
                var (from, to) = (Graded(i, count), Graded(i + 1, count));
                var u = ends[band - 1] + ((ends[band] - ends[band - 1]) * (from + to) / 2);
                var (width, moment) = Chord(u, cos, sin);
                var stress = laws.Concrete(plane.Axial + (plane.Curvature * u)) * (ends[band] - ends[band - 1]) * (to - from);
                (n, mx, my) = (
                    n + (stress * width),
                    mx + (stress * ((sin * u * width) + (cos * moment))),
                    my + (stress * ((cos * u * width) - (sin * moment))));
            }
        }

        foreach (var bar in bars)
        {
            var force = bar.Area * laws.Steel(plane.StrainAt(bar.X, bar.Y));
            n = n + force;
            mx = mx + (force * bar.Y);
            my = my + (force * bar.X);
        }

        return new(n / 1e3, mx / 1e6, my / 1e6);
    }

    /// <summary>The governing strain over its limit.</summary>
    public double StrainRatio(StrainPlane plane)
    {
        var (bottom, top) = plane.Curvature > 0 ? Heights(plane.CurvatureY / plane.Curvature, plane.CurvatureX / plane.Curvature) : (0, 0);
        var least = plane.Axial + (plane.Curvature * bottom);
        var most = plane.Axial + (plane.Curvature * top);
        return Math.Max(laws.ConcreteRatio(least, most), -bars.Min(bar => plane.StrainAt(bar.X, bar.Y)) / laws.Rupture);
    }

    /// <summary>The greatest factor on a load along its path, up to the strain limits.</summary>
    public double Strength(Forces load)
    {
        var path = new Path(this, section, load);
        var (work, best, bestWork) = (1e-6, 0.0, 0.0);

        // A step that passes the limits is taken back and made shorter.
        for (var growth = laws.Softens ? 0.04 : 1; growth > 1e-6;)
        {
            var next = work * (1 + (work < 2e-4 ? 10 * growth : growth));
            var (plane, factor) = path.At(next);
            if (StrainRatio(plane) > 1 || factor <= 0.8 * best)
            {
                path.Rewind(work);
                growth /= 4;
                continue;
            }

            work = next;
            (best, bestWork) = factor > best || !laws.Softens ? (factor, work) : (best, bestWork);
        }

        // Beside a sharp peak a long step slides off the path, so each side is climbed from the best state in ever shorter steps.
        for (var step = 0.004; laws.Softens && step > 1e-5; step /= 4)
        {
            foreach (var side in new[] { -step, step })
            {
                path.Rewind(bestWork);
                while (bestWork * (1 + side) is var trial && trial <= work && path.At(trial).Factor is var factor && factor > best)
                {
                    (best, bestWork) = (factor, trial);
                }
            }
        }

        return best;
    }

    private static double Graded(int i, int count) => (double)i * i * ((3.0 * count) - (2 * i)) / count / count / count;

    private (double Bottom, double Top) Heights(double cos, double sin) => rings.Length == 0
        ? (-section.Depth / 2, section.Depth / 2)
        : (rings[0].Min(p => (cos * p.X) + (sin * p.Y)), rings[0].Max(p => (cos * p.X) + (sin * p.Y)));

    /// <summary>The width of concrete at a height, and its first moment along the strip.</summary>
    private (double Width, double Moment) Chord(double u, double cos, double sin)
    {
        double Half(double radius) => Math.Sqrt(Math.Max(0, (radius * radius) - (u * u)));
        var width = rings.Length == 0 ? 2 * (Half(section.Depth / 2) - Half(holeRadius)) : 0;
        var moment = 0.0;
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var (a, b) = (ring[i], ring[(i + 1) % ring.Length]);
                var ua = (cos * a.X) + (sin * a.Y);
                var ub = (cos * b.X) + (sin * b.Y);
                if (ua < u != ub < u)
                {
                    var v = (cos * a.Y) - (sin * a.X) + (((cos * (b.Y - a.Y)) - (sin * (b.X - a.X))) * (u - ua) / (ub - ua));
                    width = width + (Math.Sign(ua - ub) * v);
                    moment = moment + (Math.Sign(ua - ub) * v * v / 2);
                }
            }
        }

        return (width, moment);
    }

    /// <summary>Pushes the section along a load's direction, and lets it settle in the two directions square to that.</summary>
    private sealed class Path
    {
        private readonly FibreModel model;
        private readonly double[] lever;
        private readonly double size;
        private readonly double[][] axes;
        private readonly List<(double Work, double A, double B)> visited = [];
        private double a;
        private double b;

        public Path(FibreModel model, Section section, Forces load)
        {
            this.model = model;
            lever = [1, section.Depth / 3, section.Width / 3];
            var direction = Scaled(load);
            size = Math.Sqrt(direction.Sum(part => part * part));
            var basis = MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfRowArrays(direction).Kernel();
            axes = [[.. direction.Select(part => part / size)], [.. basis[0]], [.. basis[1]]];
        }

        public void Rewind(double work) =>
            (_, a, b) = visited.Where(state => state.Work <= work).DefaultIfEmpty().MaxBy(state => state.Work);

        public (StrainPlane Plane, double Factor) At(double work)
        {
            StrainPlane Plane()
            {
                double Part(int i) => work * (axes[0][i] + (a * axes[1][i]) + (b * axes[2][i])) / lever[i];
                return new(Part(0), Part(1), Part(2));
            }

            double Along(int axis) => Scaled(model.Integrate(Plane())).Zip(axes[axis], (force, unit) => force * unit).Sum();
            var scale = Math.Abs(Along(0)) + 1e-9;
            double Inner(double value)
            {
                b = value;
                return Along(2);
            }

            double Outer(double value)
            {
                a = value;
                b = Settle(Inner, b);
                return Along(1);
            }

            double Settle(Func<double, double> force, double from)
            {
                var (near, atNear) = (from, force(from) / scale);
                for (var step = 0.0003 * (1 + Math.Abs(from)); Math.Abs(atNear) > 1e-9; step *= 2)
                {
                    var far = near - (Math.Sign(atNear) * step);
                    var atFar = force(far) / scale;
                    if (atFar * atNear < 0)
                    {
                        return Root(value => force(value) / scale, near, atNear, far, atFar);
                    }

                    (near, atNear) = step < 1e6 ? (far, atFar) : (far, 0);
                }

                return near;
            }

            Outer(Settle(Outer, a));
            visited.Add((work, a, b));

            // Past a peak the searches can land on different branches, and such a state carries nothing.
            return (Plane(), Math.Abs(Along(1)) + Math.Abs(Along(2)) < 1e-6 * scale ? Along(0) / size : 0);
        }

        /// <summary>False position, halving the stale end's value so that both ends move.</summary>
        private static double Root(Func<double, double> function, double old, double atOld, double last, double atLast)
        {
            for (var step = 0; step < 200 && Math.Abs(atLast) > 1e-9 && Math.Abs(last - old) > 1e-14; step++)
            {
                var next = step % 5 == 4 ? (old + last) / 2 : last - (atLast * (last - old) / (atLast - atOld));
                var atNext = function(next);
                (old, atOld) = atNext * atLast < 0 ? (last, atLast) : (old, atOld / 2);
                (last, atLast) = (next, atNext);
            }

            return last;
        }

        private double[] Scaled(Forces forces) => [forces.N, 1000 * forces.Mx / lever[1], 1000 * forces.My / lever[2]];
    }
}
