namespace RcDynamo.Solver;

/// <summary>
/// The safe solve along a ray for a section whose forces have no energy to minimise. A plane on the limits is named by two angles away
/// from the load's direction. Its forces always do positive work on it, so each sideways force changes sign as its angle goes from −90° to
/// 90°, and two nested brackets cannot lose the root.
/// </summary>
internal sealed class NestedSearch
{
    private const double Accuracy = 1e-13;

    private readonly Integrator section;
    private readonly StrainLimits limits;
    private readonly Vec3 load;
    private readonly Vec3 along;
    private readonly Vec3 p;
    private readonly Vec3 q;
    private int integrations;

    public NestedSearch(Integrator section, StrainLimits limits, Forces direction)
    {
        (this.section, this.limits) = (section, limits);
        load = section.Frame.From(direction);
        along = load.Unit();
        (p, q) = along.Normals();
    }

    public Failure Solve()
    {
        var found = Balance(p, outer => Balance(q, inner => At(outer, inner)));
        var factor = found.Force.Dot(load) / load.Squared;
        return factor > 0
            ? new(factor, section.Frame.ToForces(load * factor), section.Frame.ToPlane(found.Plane), integrations)
            : throw new ConvergenceException();
    }

    /// <summary>The state with no force along a side. Across a flat face of the surface it lies between the two last ones tried.</summary>
    private static State Balance(Vec3 side, Func<double, State> stateAt)
    {
        State below = default, above = default;
        double Sideways(double angle)
        {
            var state = stateAt(angle);
            var share = state.Force.Dot(side) / state.Force.Length;
            (below, above) = share > 0 ? (below, state) : (state, above);
            return share;
        }

        Numbers.Root(Sideways, -Math.PI / 2, Math.PI / 2, Accuracy);
        var towardsAbove = below.Force.Dot(side) / (below.Force - above.Force).Dot(side);
        return new(towardsAbove < 0.5 ? below.Plane : above.Plane, below.Force + ((above.Force - below.Force) * towardsAbove));
    }

    private State At(double outer, double inner)
    {
        var plane = (((along * Math.Cos(outer)) + (p * Math.Sin(outer))) * Math.Cos(inner)) + (q * Math.Sin(inner));
        plane *= 1 / limits.Measure(section.Frame, plane).Ratio;
        section.Integrate(plane, out var response);
        integrations++;
        return new(plane, response.Force);
    }

    private readonly record struct State(Vec3 Plane, Vec3 Force);
}
