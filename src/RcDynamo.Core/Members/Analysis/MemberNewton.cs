namespace RcDynamo.Members;

/// <summary>
/// Newton's method for one equilibrium of the member. The planes may move only square to a given direction, and λ follows,
/// so it works at and past the peak of the load.
/// </summary>
internal sealed class MemberNewton(Stations stations)
{
    private const double StiffnessFloor = 1e-11;

    private readonly MemberStiffness stiffness = new(stations);
    private readonly Response[] sections = new Response[stations.Links + 1];
    private readonly Point[] deflections = new Point[stations.Links + 1];
    private readonly Vec3[] firstOrder = new Vec3[stations.Links + 1];
    private readonly Vec3[] loads = new Vec3[stations.Links + 1];
    private readonly Vec3[] residual = new Vec3[stations.Links + 1];
    private readonly Vec3[] rate = new Vec3[stations.Links + 1];
    private readonly Vec3[] change = new Vec3[stations.Links + 1];
    private Integrator integrator = null!;
    private Response unloaded;
    private Point lengths;
    private Vec3 leverX;
    private Vec3 leverY;
    private double axialForce;

    public int Integrations { get; private set; }

    /// <summary>Whether the last solve met an unstable state right beside its start, even if it did not converge.</summary>
    public bool MetInstability { get; private set; }

    /// <summary>The strain at which the uncracked member would buckle, roughly.</summary>
    public double EulerStrain => Math.PI * Math.PI / Math.Max(leverX.Squared, leverY.Squared);

    /// <summary>Begins a run. The effective lengths are those for deflection along x and along y.</summary>
    public void Begin(Integrator section, Point effectiveLengths)
    {
        integrator = section;
        lengths = effectiveLengths;
        leverX = section.Frame.From(new Forces(0, 0, lengths.X / 1000));
        leverY = section.Frame.From(new Forces(0, lengths.Y / 1000, 0));
        section.Integrate(default, out unloaded);
        Integrations = 1;
    }

    public void Apply(in MemberLoad load, Point eccentricity)
    {
        axialForce = load.N;
        var thisEnd = integrator.Frame.From(load.At(0, eccentricity));
        var growth = integrator.Frame.From(load.At(1, eccentricity)) - thisEnd;
        for (var i = 1; i <= stations.Last; i++)
        {
            firstOrder[i] = thisEnd + (growth * stations.Places[i]);
        }
    }

    /// <summary>The start of the path. It leaves along the load, which in the frame is how the uncracked concrete deforms.</summary>
    public void Unload(PathPoint point)
    {
        var size = Math.Sqrt(stations.Dot(firstOrder, firstOrder));
        for (var i = 1; i <= stations.Last; i++)
        {
            point.Planes[i] = default;
            point.Direction[i] = firstOrder[i] * (1 / size);
        }

        point.Factor = point.Size = point.Utilization = point.UnstableModes = 0;
        point.Slope = unloaded.Knn / size;
    }

    /// <summary>The deflections in mm.</summary>
    public void Deflect(PathPoint point, Point[] result) => stations.Deflect(point.Planes, leverX * lengths.X, leverY * lengths.Y, result);

    /// <summary>Corrects the point's planes until they move by less than the tolerance, and fills in the rest of it.</summary>
    public bool Solve(PathPoint point, Vec3[] direction, double tolerance, int mostSteps)
    {
        var planes = point.Planes;
        var size = Math.Sqrt(stations.Dot(planes, planes));
        double descent = 0, travelled = 0;
        MetInstability = false;
        for (var step = 0; step < mostSteps; step++)
        {
            var factor = Balance(planes);

            // A step across the narrow band where a bar is elastic, or a crack closes, can overshoot far.
            var opposed = descent > 0 ? -stations.Dot(residual, change) / descent : 0;
            if (step > 0 && (opposed > 0.8 || !(factor > 0)))
            {
                var kept = factor > 0 ? Math.Max(0.2, 1 / (1 + opposed)) : 0.5;
                Move(planes, kept - 1);
                Scale(change, kept);
                descent *= kept;
                continue;
            }

            point.UnstableModes = stiffness.Factorize(sections, factor * axialForce, leverX, leverY, StiffnessFloor * unloaded.Knn);
            MetInstability |= point.UnstableModes > 0 && travelled < 0.01 * size;
            stiffness.Solve(loads, rate);
            stiffness.Solve(residual, change);
            var advance = stations.Dot(direction, rate);
            var gain = -stations.Dot(direction, change) / advance;
            for (var i = 1; i <= stations.Last; i++)
            {
                change[i] += rate[i] * gain;
            }

            var distance = Math.Sqrt(stations.Dot(change, change));
            if (!(factor > 0 && distance < double.PositiveInfinity))
            {
                return false;
            }

            if (distance <= tolerance && Math.Abs(gain) * size <= 2 * tolerance * factor)
            {
                Move(planes, 1);
                Finish(point, factor + gain, Math.Sign(advance));
                return true;
            }

            descent = stations.Dot(residual, change) + (gain * stations.Dot(loads, change));
            var reach = Math.Sqrt(stations.Dot(planes, planes));
            if (distance > reach)
            {
                Scale(change, reach / distance);
                descent *= reach / distance;
            }

            Move(planes, 1);
            travelled += distance;
        }

        return false;
    }

    /// <summary>The plane of one section under given forces, from one nearby; the closest that is found if none carries them.</summary>
    public Vec3 PlaneUnder(Vec3 forces, Vec3 near)
    {
        var (best, plane) = (near, near);
        var leastError = double.PositiveInfinity;
        var flexibility = default(Response);
        for (var step = 0; step < 30 && leastError > 1e-12 * forces.Squared; step++)
        {
            integrator.Integrate(plane, out var response);
            Integrations++;
            var error = forces - response.Force;
            if (error.Squared < leastError)
            {
                leastError = error.Squared;
                best = plane;
                MemberStiffness.Invert(response, StiffnessFloor * unloaded.Knn, ref flexibility);
                var move = flexibility.Tangent(error);
                plane += move * Math.Min(1, 0.5 * best.Length / move.Length);
            }
            else
            {
                plane = (plane + best) * 0.5;
            }
        }

        return best;
    }

    /// <summary>Integrates the sections, and returns the λ whose load does the same work on the planes as their forces.</summary>
    private double Balance(Vec3[] planes)
    {
        stations.Deflect(planes, leverX * axialForce, leverY * axialForce, deflections);
        double inner = 0, outer = 0;
        for (var i = 1; i <= stations.Last; i++)
        {
            integrator.Integrate(planes[i], out sections[i]);
            loads[i] = firstOrder[i] + (leverX * deflections[i].X) + (leverY * deflections[i].Y);
            inner += stations.Weights[i] * sections[i].Force.Dot(planes[i]);
            outer += stations.Weights[i] * loads[i].Dot(planes[i]);
        }

        Integrations += stations.Last;
        var factor = inner / outer;
        for (var i = 1; i <= stations.Last; i++)
        {
            residual[i] = (loads[i] * factor) - sections[i].Force;
        }

        return factor;
    }

    private void Finish(PathPoint point, double factor, int sense)
    {
        var slope = sense / Math.Sqrt(stations.Dot(rate, rate));
        for (var i = 1; i <= stations.Last; i++)
        {
            point.Direction[i] = rate[i] * slope;
        }

        point.Factor = factor;
        point.Slope = slope;
        point.Size = Math.Sqrt(stations.Dot(point.Planes, point.Planes));
    }

    private void Move(Vec3[] planes, double share)
    {
        for (var i = 1; i <= stations.Last; i++)
        {
            planes[i] += change[i] * share;
        }
    }

    private void Scale(Vec3[] field, double share)
    {
        for (var i = 1; i <= stations.Last; i++)
        {
            field[i] *= share;
        }
    }
}
