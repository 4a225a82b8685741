namespace RcDynamo.Solver;

/// <summary>
/// What a section alone resists by one method: no accidental eccentricity and no deflection. An angle names the plane of a
/// moment, in degrees: 0 is +Mx and 90 is +My. Threads can share one analysis.
/// </summary>
public sealed class SectionAnalysis
{
    private readonly Resistance resistance;

    internal SectionAnalysis(Resistance resistance) => this.resistance = resistance;

    /// <summary>The section.</summary>
    public Section Section => resistance.Section;

    /// <summary>The design values and diagrams used.</summary>
    public DesignMaterials Materials => resistance.Materials;

    /// <summary>Whether the method works with strains over the whole section, as the members that take or give a plane need.</summary>
    public bool HasStrains => resistance is StrainResistance;

    /// <summary>The nominal strength, before φ and the cap; null where the code puts its factors on the materials.</summary>
    public SectionAnalysis? Nominal => resistance.Nominal is { } nominal ? new(nominal) : null;

    internal Resistance Resistance => resistance;

    private StrainResistance Strains => resistance as StrainResistance ?? throw new NotApplicableException(Notes.NoStrains);

    /// <summary>1/λ, where λ is the factor by which the forces can grow together until the section fails; 0 for no load.</summary>
    public double Utilization(Forces forces) =>
        forces.Valid() is { IsZero: false } load ? 1 / resistance.Fail(LoadPath.Ray(load)).Factor : 0;

    /// <summary>The state in which the section fails when the forces grow together.</summary>
    public SectionState Failure(Forces forces) => resistance.StateOf(resistance.Fail(Ray(forces)));

    /// <summary>
    /// The state at the greatest moment that the section resists with an axial force in kN; null if it cannot carry that force.
    /// </summary>
    public SectionState? Resisting(double n, double angle = 0) =>
        resistance.Bend(Line(n, angle)) is { } failure ? resistance.StateOf(failure) : null;

    /// <summary>The forces and stresses that a strain plane gives. Strain limits are not checked.</summary>
    /// <exception cref="NotSupportedException">The method has no strains.</exception>
    public SectionState StateAt(StrainPlane plane)
    {
        Require.Between(plane.Axial, -10, 10, "The strain at the centroid");
        Require.Between(plane.Curvature, 0, 1, "The curvature", "1/mm");
        var frame = Strains.Integrator.Frame;
        Strains.Integrator.Integrate(frame.From(plane), out var response);
        return new(Section, Materials, frame.ToForces(response.Force), plane);
    }

    /// <summary>The strain plane and stresses under the forces; null if the section cannot carry them.</summary>
    /// <exception cref="NotSupportedException">The method has no strains.</exception>
    public SectionState? StateUnder(Forces forces) =>
        Strains.PlaneUnder(forces.Valid()) is { } plane ? new(Section, Materials, forces, plane) : null;

    /// <summary>
    /// The closed N–M curve for moments of both signs in one plane: at least so many points, the first repeated at the end.
    /// </summary>
    public IReadOnlyList<CurvePoint> InteractionCurve(double angle = 0, int points = 72) =>
        Solver.InteractionCurve.Draw(resistance, Require.Finite(angle, "The angle"), Count(points));

    /// <summary>
    /// The closed Mx–My curve at an axial force in kN, the first point repeated at the end; empty if the section cannot carry that force.
    /// </summary>
    public IReadOnlyList<CurvePoint> MomentContour(double n, int points = 48) =>
        new InteractionSurface(resistance).Contour(Forces.Valid(n, "N"), Count(points));

    /// <summary>The N–Mx–My surface, as closed contours of equal length from the tension tip to the compression tip.</summary>
    public IReadOnlyList<IReadOnlyList<CurvePoint>> Surface(int levels = 21, int points = 36) =>
        new InteractionSurface(resistance).Rings(Require.Count(levels, 3, 500, "The number of levels"), Count(points));

    /// <summary>
    /// Moment against curvature at an axial force in kN, from no moment to failure; empty if the section cannot carry that force alone.
    /// </summary>
    /// <exception cref="NotSupportedException">The method has no strains.</exception>
    public IReadOnlyList<CurvePoint> MomentCurvature(double n, double angle = 0, int points = 40)
    {
        var path = Line(n, angle);
        var frame = Strains.Integrator.Frame;
        if (Strains.PlaneUnder(path.Origin) is not { } first || resistance.Bend(path) is not { } last)
        {
            return [];
        }

        var control = new WorkControl(Strains.Integrator, path);
        var (from, to) = (frame.From(first), frame.From(last.Plane));
        var curve = new List<CurvePoint> { new(new SectionState(Section, Materials, path.Origin, first), angle: angle) };
        for (var i = 1; i < Count(points) - 1; i++)
        {
            // Closer together at the start, where cracking and yielding bend the curve.
            var start = from + ((to - from) * Numbers.Square(i / (points - 1.0)));
            var (plane, factor) = control.At(control.Work(start), start);
            curve.Add(new(new SectionState(Section, Materials, path.At(factor), frame.ToPlane(plane)), angle: angle));
        }

        curve.Add(new(resistance.StateOf(last), KeyPoint.Peak, angle));
        return curve;
    }

    /// <summary>The states as the forces grow together, up to failure, and past the peak where the diagram falls.</summary>
    /// <exception cref="NotSupportedException">The method has no strains.</exception>
    public IReadOnlyList<CurvePoint> Loading(Forces forces, int points = 40) => Trace(Ray(forces), points);

    /// <inheritdoc/>
    public override string ToString() => $"{Section}; {Materials}";

    internal IReadOnlyList<CurvePoint> Trace(LoadPath path, int points)
    {
        var states = Strains.Trace(path, Count(points)).ToList();
        var strength = resistance.Fail(path).Factor;
        var peak = states.FindLastIndex(
            state => Math.Abs(state.Factor - strength) <= states.Min(other => Math.Abs(other.Factor - strength)) + (1e-12 * strength));
        var angle = Math.Atan2(path.Direction.My, path.Direction.Mx) * 180 / Math.PI;
        return [.. states.Prepend(default).Select(
            (state, i) => new CurvePoint(resistance.StateOf(state), i == peak + 1 ? KeyPoint.Peak : KeyPoint.None, angle, state.Factor))];
    }

    private static int Count(int points) => Require.Count(points, 4, 2000, "The number of points");

    private static LoadPath Ray(Forces forces) =>
        forces.Valid() is { IsZero: false } load
            ? LoadPath.Ray(load)
            : throw Require.Refusal($"N, Mx and My are all zero; a load that can grow needs one that is not.");

    private static LoadPath Line(double n, double angle)
    {
        var (cos, sin) = Numbers.Direction(Require.Finite(angle, "The angle"));
        return LoadPath.Line(new(Forces.Valid(n, "N"), 0, 0), new(0, cos, sin));
    }
}
