namespace RcDynamo.Solver;

/// <summary>A section that fails when a strain reaches its limit. Its laws must never fall.</summary>
internal sealed class LimitResistance(
    Section section, DesignMaterials materials, Integrator integrator, StrainLimits limits, Action<Worksheet> describe)
    : StrainResistance(section, materials, integrator, describe)
{
    private readonly FirstGuess guess = new(integrator.Frame, materials);

    public LimitResistance(
        Section section, DesignMaterials materials, bool barsDisplaceConcrete, StrainLimits limits, Action<Worksheet> describe)
        : this(
            section,
            materials,
            new Integrator(new Frame(section), materials.ConcreteLaw, materials.SteelLaw, barsDisplaceConcrete),
            limits,
            describe)
    {
    }

    public override SectionState StateOf(in Failure failure) => new(Section, Materials, failure.Forces, failure.Plane);

    public override Failure Tip(int sign)
    {
        var plane = new Vec3(sign > 0 ? limits.Uniform : -limits.Steel, 0, 0);
        Integrator.Integrate(plane, out var response);
        return new(1, Frame.ToForces(response.Force), Frame.ToPlane(plane));
    }

    public override IEnumerable<Failure> Trace(LoadPath path, int points) =>
        Enumerable.Range(1, points).Select(i => WithLimitsTimes(Numbers.Square((double)i / points)).Fail(path));

    public Vec3 Guess(in LoadPath path, in Failure near = default)
    {
        if (path.Origin.IsZero)
        {
            return near.IsKnown ? Frame.From(near.Plane) : guess.Along(Frame.From(path.Direction));
        }

        var direction = Frame.From(path.Direction);
        var known = Frame.From(near.Plane);
        return guess.Across(Frame.From(path.Origin), known.Dot(direction) > 0 ? new(0, known.X, known.Y) : direction);
    }

    /// <summary>Newton's method along any path. When it gives up, the failure holds only the count of integrations.</summary>
    public bool TryNewton(in LoadPath path, in Failure near, out Failure failure)
    {
        var newton = new LimitNewton(Integrator, limits, path);
        var isRay = path.Origin.IsZero;
        var solved = newton.Solve(Guess(path, near), near.Factor);
        if (solved && !isRay)
        {
            // A line can cross the surface twice. Only where it leaves would wider limits carry more.
            newton.Sensitivity(out var growth);
            solved = growth >= -1e-9 * newton.Factor;
        }

        failure = solved ? newton.Failure : new(0, default, default, newton.Integrations);
        return solved;
    }

    protected override Failure AlongRay(Forces direction, in Failure near)
    {
        var path = LoadPath.Ray(direction);
        var isSolved = TryNewton(path, near, out var failure);
        if (!isSolved && !Integrator.HasEnergy)
        {
            return new NestedSearch(Integrator, limits, direction).Solve();
        }

        if (!isSolved)
        {
            var control = new WorkControl(Integrator, path);
            var (plane, factor) = control.AtLimits(limits, Guess(path));
            failure = new(factor, direction.Times(factor), Frame.ToPlane(plane), failure.Integrations + control.Integrations);
        }

        return IsNearDimple(failure) ? Earliest(failure) : failure;
    }

    protected override bool TryFollow(in LoadPath path, in Failure near, out Failure failure) =>
        TryNewton(path, near, out failure) && !(path.Origin.IsZero && IsNearDimple(failure) && Earliest(failure).Factor < failure.Factor);

    /// <summary>
    /// The limit strain is lowest under uniform compression, which dents the surface there. The path of an unsymmetric section
    /// can pass through that dent and come back inside, and its failure is the first contact, not the last.
    /// </summary>
    private bool IsNearDimple(in Failure failure)
    {
        if (failure.Plane.Axial < 0.8 * limits.Uniform || limits.Uniform == limits.Concrete
            || Section.IsDoublySymmetric)
        {
            return false;
        }

        // Among 400,000 awkward sections, no such path lay further from the tip than 0.12 radii of gyration.
        var load = Frame.From(failure.Forces);
        var tip = Frame.From(Tip(1).Forces);
        return ((load * (1 / load.N)) - (tip * (1 / tip.N))).Length < 0.2;
    }

    private Failure Earliest(in Failure last)
    {
        var control = new WorkControl(Integrator, LoadPath.Ray(last.Forces));
        var first = control.Before(limits, Frame.From(last.Plane)) is var (plane, share)
            ? new Failure(share * last.Factor, last.Forces.Times(share), Frame.ToPlane(plane))
            : last;
        return first with { Integrations = last.Integrations + control.Integrations };
    }

    private LimitResistance WithLimitsTimes(double factor) => new(Section, Materials, Integrator, limits.Times(factor), DescribeDiagrams);
}
