namespace RcDynamo.Solver;

/// <summary>
/// A resistance by the deformation model. Any path is tried by Newton's method, and else bracketed with rays, which cannot fail.
/// </summary>
internal abstract class StrainResistance(Section section, DesignMaterials materials, Integrator integrator, Action<Worksheet> describe)
    : Resistance(section, materials)
{
    public Integrator Integrator => integrator;

    protected Frame Frame => integrator.Frame;

    public override Failure Fail(in LoadPath path, in Failure near = default)
    {
        if (path.IsStraight)
        {
            return AlongRay(path.Direction, near);
        }

        if (!TryFollow(path, near, out var failure))
        {
            return Bracket(path, failure with { Factor = 0 });
        }

        // A path can leave the surface and enter it again, and Newton's method may have found the later exit. That takes
        // an eccentricity that falls, or one that grows towards the strong side of an unsymmetric section.
        return Section.IsDoublySymmetric && (failure.Factor <= path.Turn || HoldsCeiling(path, failure)) ? failure : Bracket(path, failure);
    }

    public override Failure? Bend(in LoadPath path, in Failure near = default) =>
        TryFollow(path, near, out var failure) ? failure : BracketLine(path);

    /// <summary>The states on the way to failure, and past it where the diagram falls.</summary>
    public abstract IEnumerable<Failure> Trace(LoadPath path, int points);

    /// <summary>The plane that carries the forces, or null if they are beyond the section.</summary>
    public StrainPlane? PlaneUnder(Forces forces)
    {
        if (forces.IsZero)
        {
            return default(StrainPlane);
        }

        var failure = AlongRay(forces, default);
        if (failure.Factor <= 1 + 1e-9)
        {
            return failure.Factor >= 1 - 1e-9 ? failure.Plane : null;
        }

        var control = new WorkControl(integrator, LoadPath.Ray(forces));
        var plane = Frame.From(failure.Plane);
        var most = control.Work(plane);
        double Excess(double work)
        {
            var factor = work <= 0 ? 0 : failure.Factor;
            if (work > 0 && work < most)
            {
                (plane, factor) = control.At(work, plane * (work / control.Work(plane)));
            }

            return factor - 1;
        }

        var enough = most / failure.Factor;
        while (Excess(enough) < 0)
        {
            enough = Math.Min(2 * enough, most);
        }

        Excess(Numbers.Root(Excess, 0, enough, 1e-10));
        return Frame.ToPlane(plane);
    }

    public override void DescribeDiagrams(Worksheet sheet) => describe(sheet);

    public override void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce)
    {
        var plane = state.Plane.GetValueOrDefault();
        sheet.Given("Strain at the centroid", "ε0", plane.Axial)
            .Given("Curvature in the plane of Mx", "κx", plane.CurvatureX * 1000, "1/m")
            .Given("Curvature in the plane of My", "κy", plane.CurvatureY * 1000, "1/m")
            .Given("Strain of the most compressed fibre", "εb", state.ConcreteStrain.GetValueOrDefault());
        if (state.CompressedDepth is { } depth && depth > 0)
        {
            sheet.Add("Depth of the compressed zone", "x", "10³·{εb}/√({κx}² + {κy}²)", depth, "mm");
        }

        sheet.Given(
            "Strain of the far bar, positive in tension", "εs", -Section.Reinforcement.Bars.Min(bar => plane.StrainAt(bar.X, bar.Y)))
            .Given("Stress in the far bars, positive in tension", "σs", state.SteelStress, "MPa");
    }

    /// <summary>The failure along a ray from no load.</summary>
    protected abstract Failure AlongRay(Forces direction, in Failure near);

    /// <summary>The fast way along any path. When it gives up, the failure holds only the count of integrations.</summary>
    protected abstract bool TryFollow(in LoadPath path, in Failure near, out Failure failure);

    /// <summary>Whether the forces are certainly carried; it may say no where they are.</summary>
    protected virtual bool SurelyCarries(Forces forces, in Failure near) => AlongRay(forces, near).Factor > 1;

    private static double Excess(double factor) => (1 - factor) / (1 + factor);

    /// <summary>
    /// The surface is convex. So where a straight line above the path starts inside it and ends at the failure, nothing fails earlier.
    /// </summary>
    private bool HoldsCeiling(in LoadPath path, in Failure failure) =>
        path.X?.Ceiling(path.Turn, failure.Factor) is { } mx && path.Y?.Ceiling(path.Turn, failure.Factor) is { } my
        && SurelyCarries(new(path.Direction.N * path.Turn, mx, my), failure);

    /// <summary>The first exit; the known one, if there is one and none comes before it.</summary>
    private Failure Bracket(LoadPath path, Failure known)
    {
        var ray = known.IsKnown ? known : AlongRay(path.Direction, default);
        var integrations = known.Integrations + (known.IsKnown ? 0 : ray.Integrations);
        double Outside(double factor)
        {
            if (factor <= 0)
            {
                return -1;
            }

            ray = AlongRay(path.At(factor), ray);
            integrations += ray.Integrations;
            return Excess(ray.Factor);
        }

        var end = known.IsKnown ? known.Factor * (1 - 1e-4) : double.PositiveInfinity;
        var exit = PathSearch.FirstExit(Outside, path, ray.Factor, end);
        if (exit == end)
        {
            return known with { Integrations = integrations };
        }

        Outside(exit);
        return ray with { Factor = exit, Integrations = integrations, Buckles = ray.Factor > 1 + 1e-6 && PathSearch.Buckles(path, exit) };
    }

    private Failure? BracketLine(LoadPath path)
    {
        var bending = AlongRay(path.Direction, default);
        var ray = bending;
        double Outside(double factor) => path.At(factor).IsZero ? -1 : Excess((ray = AlongRay(path.At(factor), ray)).Factor);

        // No state has a lever arm longer than the section, nor more force than it can be squashed with.
        var longestLever = Numbers.Hypot(Section.Width, Section.Depth) / 1000;
        var most = 2 * Tip(1).Forces.N * longestLever / Numbers.Hypot(path.Direction.Mx, path.Direction.My);
        most = Math.Max(most, 2 * bending.Factor);

        // An unsymmetric section may carry N only with some moment. The surface is convex, so look for the deepest point.
        var inside = Outside(0) < 0 ? 0 : Numbers.Least(factor => 1 / AlongRay(path.At(factor), default).Factor, 0, most, 40);

        // Asked once only: where the line just touches the surface, another start could give another sign.
        var atInside = Outside(inside);
        if (atInside >= 0)
        {
            return null;
        }

        var exit = Numbers.Root(Outside, (most, Math.Abs(Outside(most))), (inside, atInside), 1e-11);
        Outside(exit);
        return ray with { Factor = exit };
    }
}
