namespace RcDynamo.Solver;

/// <summary>
/// The safe solve, along a straight load path. It prescribes the work that the load's direction does on the plane, as a
/// testing machine prescribes a displacement. Under laws that never fall, the plane then minimises a convex energy, so
/// descent with a line search cannot fail, and the load grows steadily with the work.
/// </summary>
internal sealed class WorkControl
{
    private const double Tolerance = 1e-11;

    private readonly Integrator section;
    private readonly Vec3 origin;
    private readonly Vec3 direction;
    private readonly Vec3 p;
    private readonly Vec3 q;
    private Response response;

    public WorkControl(Integrator section, in LoadPath path)
    {
        this.section = section;
        origin = section.Frame.From(path.Origin);
        direction = section.Frame.From(path.Direction);
        (p, q) = direction.Normals();
    }

    public int Integrations { get; private set; }

    public double Work(Vec3 plane) => direction.Dot(plane);

    /// <summary>The plane in equilibrium on which the load's direction does the given work, and its load factor.</summary>
    public (Vec3 Plane, double Factor) At(double work, Vec3 start) =>
        TryAt(work, start, out var state) ? state : throw new ConvergenceException();

    /// <summary>The same for a law that falls, where no equilibrium need exist.</summary>
    public bool TryAt(double work, Vec3 start, out (Vec3 Plane, double Factor) state)
    {
        var plane = start + (direction * ((work - Work(start)) / direction.Squared));
        var error = Evaluate(plane);
        for (var step = 0; step < 400 && error.Length > Tolerance * response.Force.Length; step++)
        {
            var next = Descend(plane, Direction(plane, error));
            error = Imbalance();
            if ((next - plane).Length <= 1e-15 * plane.Length)
            {
                break;
            }

            plane = next;
        }

        state = (plane, (response.Force - origin).Dot(direction) / direction.Squared);
        return error.Length <= 1e-6 * response.Force.Length;
    }

    /// <summary>Follows a ray until its plane reaches the limits.</summary>
    public (Vec3 Plane, double Factor) AtLimits(StrainLimits limits, Vec3 start)
    {
        double Ratio(Vec3 plane) => limits.Measure(section.Frame, plane).Ratio;

        var latest = Work(start) > 0 ? start : direction;
        (Vec3 Plane, double Factor) below = default, above = (default, double.PositiveInfinity);
        double Excess(double work)
        {
            var state = At(work, latest * (work / Work(latest)));
            var excess = Math.Log(Ratio(latest = state.Plane));
            (below, above) = excess <= 0 ? (state, above) : (below, state);

            // On a flat stretch the factor is known long before the plane is.
            return above.Factor - below.Factor <= Tolerance * below.Factor ? 0 : excess;
        }

        var near = Work(latest) / Ratio(latest);
        var atNear = Excess(near);
        var far = near;
        for (var (step, atFar) = (0, atNear); atFar * atNear > 0; step++)
        {
            near = far;
            far = far * Math.Exp(Numbers.Clamp(-1.1 * atFar * Math.Pow(2, step), -3, 3));
            atFar = step < 60 ? Excess(far) : throw new ConvergenceException();
            if (Math.Abs(atFar) <= Tolerance)
            {
                near = far;
                break;
            }
        }

        if (near != far)
        {
            Numbers.Root(Excess, near, far, 10 * Tolerance);
        }

        if (Math.Abs(Ratio(latest) - 1) > 1e-9)
        {
            // Two minima of one convex energy: every plane between them is in equilibrium too.
            latest = below.Plane
                + ((above.Plane - below.Plane) * Numbers.LastWhere(t => Ratio(below.Plane + ((above.Plane - below.Plane) * t)) <= 1, 0, 1));
        }

        var final = latest * (1 / Ratio(latest));
        return Evaluate(final).Length <= 1e-6 * response.Force.Length
            ? (final, response.Force.Dot(direction) / direction.Squared)
            : throw new ConvergenceException();
    }

    /// <summary>A state that reaches the limits shortly before the given one on the same ray, if there is any.</summary>
    public (Vec3 Plane, double Factor)? Before(StrainLimits limits, Vec3 last)
    {
        const int Steps = 16;
        static double Share(int step) => 1 - 1e-5 - (0.3 * Numbers.Square(1 - ((double)step / Steps)));
        var (work, state) = (Work(last), (Plane: last, Factor: 0.0));
        double Excess(double share)
        {
            state = At(share * work, state.Plane * (share * work / Work(state.Plane)));
            return limits.Measure(section.Frame, state.Plane).Ratio - 1;
        }

        var older = double.NegativeInfinity;
        var old = Excess(Share(0));
        for (var i = 1; i <= Steps; i++)
        {
            // The ratio has a sharp crest where the strain is most nearly uniform, which can fall between two samples.
            var share = Share(i);
            var now = Excess(share);
            var crest = old > -0.02 && old >= older && old > now ? Numbers.Least(value => -Excess(value), Share(i - 2), share, 20) : share;
            if ((crest == share ? now : Excess(crest)) > 0)
            {
                Excess(Numbers.LastWhere(value => Excess(value) <= 0, Share(0) / 2, crest, 1e-9));
                return state;
            }

            (older, old) = (old, now);
        }

        return null;
    }

    private Vec3 Evaluate(Vec3 plane)
    {
        section.Integrate(plane, out response);
        Integrations++;
        return Imbalance();
    }

    /// <summary>The part of the section's forces that lies off the path.</summary>
    private Vec3 Imbalance() => (p * p.Dot(response.Force - origin)) + (q * q.Dot(response.Force - origin));

    /// <summary>Newton's direction, damped until it leads downhill, and no longer than the plane itself.</summary>
    private Vec3 Direction(Vec3 plane, Vec3 error)
    {
        var size = plane.Length > 0 ? plane.Length : 1e-4;
        var pp = p.Dot(response.Tangent(p));
        var pq = p.Dot(response.Tangent(q));
        var qq = q.Dot(response.Tangent(q));
        var softest = ((pp + qq) / 2) - Numbers.Hypot((pp - qq) / 2, pq);
        var damping = (0.01 * error.Length / size) + Math.Max(0, -2 * softest) + (1e-14 * (pp + qq));
        (pp, qq) = (pp + damping, qq + damping);
        var (ep, eq) = (error.Dot(p), error.Dot(q));
        var step = ((p * ((qq * ep) - (pq * eq))) + (q * ((pp * eq) - (pq * ep)))) * (-1 / ((pp * qq) - (pq * pq)));
        return step * Math.Min(1, size / step.Length);
    }

    /// <summary>Goes along a direction to where the energy has nearly stopped falling.</summary>
    private Vec3 Descend(Vec3 from, Vec3 step)
    {
        var start = Imbalance().Dot(step);
        double low = 0, high = double.PositiveInfinity, share = 1;
        for (var trial = 0; trial < 80; trial++)
        {
            var slope = Evaluate(from + (step * share)).Dot(step);
            if (slope >= 0.3 * start && slope <= -0.01 * start)
            {
                break;
            }

            (low, high) = slope < 0 ? (share, high) : (low, share);
            var newton = share - (slope / step.Dot(response.Tangent(step)));
            var next = newton > low && newton < Math.Min(high, 3 * share) && trial % 3 != 2
                ? newton
                : Math.Min((low + high) / 2, 3 * share);
            if (next == share || trial == 79)
            {
                break;
            }

            share = next;
        }

        return from + (step * share);
    }
}
