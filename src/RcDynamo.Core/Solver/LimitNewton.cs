using System.Runtime.CompilerServices;

namespace RcDynamo.Solver;

/// <summary>
/// The fast solve: Newton's method on the exact tangent, for a plane that sits on the strain limits and carries a load of
/// the path. Every trial plane is scaled onto the limits, and the load factor is the one that does the same work on it,
/// so only two unknowns are left. It allocates nothing, and says so when it does not converge.
/// </summary>
internal struct LimitNewton(Integrator section, StrainLimits limits, LoadPath path)
{
    // A last step this small is taken without another integration: its error is of the second order.
    private const double SmallResidual = 1e-5;
    private const double SmallStep = 1e-4;
    private const double NoResidual = 1e-10;
    private const double Damping = 0.1;
    private const int MostSteps = 40;

    // A path that fails right at a jump has no root, and the factor only hops across it.
    private const int MostHops = 4;

    private int hops;
    private Vec3 load;
    private Vec3 rate;

    public Vec3 Plane { get; private set; }

    public double Factor { get; private set; }

    public int Integrations { get; private set; }

    public Response Response;

    public Approach Approach;

    /// <summary>The path's direction at the solution.</summary>
    public readonly Vec3 Rate => rate;

    public readonly Failure Failure => new(Factor, path.At(Factor), section.Frame.ToPlane(Plane), Integrations);

    /// <summary>Starts from a plane of any size. A coarseness above 1 loosens the tolerances by that factor.</summary>
    public bool Solve(Vec3 plane, double factor, double coarseness = 1)
    {
        Factor = path.IsStraight ? 0 : Math.Min(factor, 0.99 * path.Limit);
        load = section.Frame.From(path.At(Factor, out var direction));
        rate = section.Frame.From(direction);
        var search = default(LineSearch);
        for (var step = 0; step < MostSteps; step++)
        {
            Approach = limits.Measure(section.Frame, plane);
            var size = Approach.Ratio;
            Plane = plane * (1 / size);
            section.Integrate(Plane, out Response);
            Integrations++;
            if (!MatchWork(out var isSettled))
            {
                if (hops > MostHops || !search.Retreat(out plane))
                {
                    return false;
                }

                continue;
            }

            var residual = load - Response.Force;
            var error = residual.Squared / Response.Force.Squared;
            if (error <= NoResidual * NoResidual && isSettled)
            {
                return Factor > 0;
            }

            if (search.Refine(residual, out plane))
            {
                continue;
            }

            var change = Step(residual, Damping * Math.Sqrt(residual.Squared / Plane.Squared), out var growth);
            if (error <= Numbers.Square(coarseness * SmallResidual)
                && change.Squared <= Numbers.Square(coarseness * SmallStep) * Plane.Squared && (isSettled || coarseness > 1))
            {
                plane = Plane + change;
                Plane = plane * (1 / limits.Measure(section.Frame, plane).Ratio);
                Factor = Factor + growth;
                return Factor > 0 && Factor < path.Limit;
            }

            // Forces are close to linear in the depth of the neutral axis, so the step keeps the span of strains, not their limit.
            change -= Plane * (size * Approach.SpanGradient.Dot(change));
            var reach = change.Squared / Plane.Squared;
            plane = search.Start(Plane, reach > 1 ? change * (1 / Math.Sqrt(reach)) : change, residual);
        }

        return false;
    }

    /// <summary>How the plane and the factor change as the limits grow in proportion.</summary>
    public readonly Vec3 Sensitivity(out double growth) =>
        Plane + Step(Response.Tangent(Plane) * -1, NoResidual * Math.Sqrt(Response.Force.Squared / Plane.Squared), out growth);

    /// <summary>Solves K·change = residual + rate·growth along the limit. Damping keeps K regular where all steel has yielded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vec3 Step(Vec3 residual, double damping, out double growth)
    {
        var normal = Approach.Gradient;
        var p = new Vec3(-normal.X, normal.N, 0);
        var q = new Vec3(-normal.Y, 0, normal.N);
        var kp = Response.Tangent(p) + (p * damping);
        var kq = Response.Tangent(q) + (q * damping);
        var (across, surface) = (rate.Cross(residual), kp.Cross(kq));
        var perDeterminant = 1 / surface.Dot(rate);
        growth = -surface.Dot(residual) * perDeterminant;
        return ((p * kq.Dot(across)) - (q * kp.Dot(across))) * perDeterminant;
    }

    /// <summary>Moves along the path to the load that does the same work on the plane as the section's forces.</summary>
    private bool MatchWork(out bool isSettled)
    {
        var work = Response.Force.Dot(Plane);
        for (var round = 0; ; round++)
        {
            var power = rate.Dot(Plane);
            var growth = (work - load.Dot(Plane)) / power;
            var room = Math.Min(Factor, path.Limit - Factor);
            isSettled = path.IsStraight || Math.Abs(growth) <= SmallStep * room;
            if (!(power > 0) || round == 12 || hops > MostHops)
            {
                return false;
            }

            if (path.IsStraight || (round > 0 && Math.Abs(growth) <= 0.03 * room))
            {
                (Factor, load) = (Factor + growth, load + (rate * growth));
                return true;
            }

            // Near the critical force the moment follows 1/(limit − λ), so the step is taken in that variable.
            var next = Factor + (growth / Math.Max(0.5, 1 + (growth / (path.Limit - Factor))));
            next = Math.Max(next, Factor / 4);
            hops += path.JumpsBelow(next) == path.JumpsBelow(Factor) ? 0 : 1;
            Factor = next;
            load = section.Frame.From(path.At(Factor, out var direction));
            rate = section.Frame.From(direction);
        }
    }

    /// <summary>Shortens a step that overshoots, as it does across the narrow band where a bar is elastic.</summary>
    private struct LineSearch
    {
        private Vec3 from;
        private Vec3 change;
        private double descent;
        private double share;
        private double low;
        private double high;
        private double atLow;
        private double atHigh;

        public Vec3 Start(Vec3 plane, Vec3 step, Vec3 residual)
        {
            from = plane;
            change = step;
            descent = residual.Dot(step);
            share = 1;
            (low, atLow, high) = (0, descent, 0);
            return plane + step;
        }

        public bool Refine(Vec3 residual, out Vec3 plane)
        {
            plane = default;
            var slope = residual.Dot(change);
            if (descent > 0 && slope < -0.8 * descent)
            {
                (high, atHigh) = (share, slope);
            }
            else if (high > 0 && slope > 0.9 * descent)
            {
                (low, atLow) = (share, slope);
            }
            else
            {
                return false;
            }

            share = Numbers.Mix(low, high, Numbers.Clamp(atLow / (atLow - atHigh), 0.2, 0.8));
            plane = from + (change * share);
            return true;
        }

        /// <summary>Goes back from a plane that the load cannot work on; false if there is nowhere to go.</summary>
        public bool Retreat(out Vec3 plane)
        {
            share = (low + share) / 2;
            plane = from + (change * share);
            return share > 0;
        }
    }
}
