namespace RcDynamo.Members;

/// <summary>
/// The geometrically and materially nonlinear, biaxial analysis of a pin-ended member. It knows no code. It is prepared once for
/// a column and one set of design values, and is immutable, so threads can share it.
/// </summary>
/// <param name="resistance">The method's own section check, which has no creep.</param>
/// <param name="concrete">The law for deformation: flat-topped, and with no creep yet.</param>
/// <param name="peakStrain">Where that law reaches its top.</param>
/// <param name="steel">The law of the bars.</param>
/// <param name="barsDisplaceConcrete">Whether the concrete in the place of the bars is deducted.</param>
/// <param name="lengthX">l0 in the plane of Mx, mm; 0 stops deflection there.</param>
/// <param name="lengthY">l0 in the plane of My.</param>
internal sealed class MemberAnalysis(
    Resistance resistance, Law concrete, double peakStrain, Law steel, bool barsDisplaceConcrete, double lengthX, double lengthY)
{
    public Resistance Resistance => resistance;

    public Frame Frame { get; } = resistance is StrainResistance strains ? strains.Integrator.Frame : new(resistance.Section);

    public double PeakStrain => peakStrain;

    /// <summary>The effective lengths for deflection along x and along y. Mx deflects the member along y.</summary>
    public Point Lengths => new(lengthY, lengthX);

    public bool Deflects => lengthX > 0 || lengthY > 0;

    /// <summary>The section's failure under N alone, at an eccentricity in its worst direction, which is given in degrees.</summary>
    public static Failure WorstEccentric(Resistance resistance, double n, Imperfection imperfection, out double angle)
    {
        var load = new MemberLoad(n, 0, 0, 0, 0, 0, imperfection);
        Failure worst = default, last = default;
        var worstAngle = 0.0;
        var integrations = 0;
        double Try(double direction, double cap)
        {
            last = resistance.Fail(LoadPath.Ray(load.At(0, imperfection.At(resistance.Section.Gross, direction))), last);
            integrations += last.Integrations;
            if (!worst.IsKnown || last.Factor < worst.Factor * (1 - 1e-9))
            {
                worst = last;
                worstAngle = direction;
            }

            return last.IsKnown ? last.Factor : throw new ConvergenceException();
        }

        new DirectionSearch(Try).Run(DirectionRange.Of(resistance.Section, load), double.PositiveInfinity);
        angle = DirectionRange.Normalized(worstAngle);
        return worst with { Integrations = integrations };
    }

    /// <summary>Follows the load from zero to the first limit, with the imperfection in its worst direction.</summary>
    /// <param name="load">N must be above 0.</param>
    /// <param name="bound">A λ found elsewhere. A result at or above it says only that this run is no worse.</param>
    /// <exception cref="ConvergenceException">A path was lost.</exception>
    public MemberFailure Fail(in MemberLoad load, double bound = double.PositiveInfinity) => MemberRun.Begin(this, load).Fail(bound);

    /// <summary>The member at a factor from 0 up, on the path that led to a failure; null beyond the limit.</summary>
    public MemberState? StateAt(in MemberFailure failure, double factor)
    {
        if (factor >= failure.Factor)
        {
            return factor == failure.Factor ? failure.State : null;
        }

        return MemberRun.Begin(this, failure.Load).StateAt(failure.Eccentricity, factor);
    }

    /// <summary>At least two states from no load to the limit. They crowd towards it, where the deflection grows fastest.</summary>
    public IReadOnlyList<MemberState> Trace(in MemberFailure failure, int points)
    {
        var run = MemberRun.Begin(this, failure.Load);
        var states = new MemberState[Math.Max(2, points)];
        var last = states.Length - 1;
        for (var i = 0; i < last; i++)
        {
            states[i] = run.StateAt(failure.Eccentricity, failure.Factor * (1 - Numbers.Square(1 - ((double)i / last))));
        }

        states[last] = failure.State;
        return states;
    }

    /// <summary>The section with its laws for deformation, every strain of the concrete times 1 + φef.</summary>
    public Integrator WithCreep(double creep) => new(Frame, StretchedCurve.Stretch(concrete, 1 + creep), steel, barsDisplaceConcrete);

    /// <summary>The stresses of the section nearest its resistance. At a loss of stability they follow the laws for deformation.</summary>
    public SectionState SectionAt(in MemberFailure failure)
    {
        if (!failure.IsStability)
        {
            return resistance.StateOf(failure.Section);
        }

        var values = new DesignValues(resistance.Materials.Concrete, resistance.Materials.Steel);
        var materials = new DesignMaterials(values, StretchedCurve.Stretch(concrete, 1 + failure.Load.Creep), steel);
        return new(resistance.Section, materials, failure.Section.Forces, failure.Section.Plane);
    }
}
