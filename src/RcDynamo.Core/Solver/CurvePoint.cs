namespace RcDynamo.Solver;

/// <summary>The named points of a curve.</summary>
public enum KeyPoint
{
    /// <summary>An ordinary point.</summary>
    None,

    /// <summary>Axial compression with no moment; on a surface, uniform compression.</summary>
    Compression,

    /// <summary>Axial tension with no moment; on a surface, uniform tension.</summary>
    Tension,

    /// <summary>Bending with no axial force.</summary>
    Bending,

    /// <summary>The far bars just yield in tension: between cases 1 and 2.</summary>
    Balanced,

    /// <summary>The far bars carry no stress: between cases 2 and 3.</summary>
    FarBarsUnstressed,

    /// <summary>The far bars just yield in compression: between cases 3 and 4.</summary>
    FarBarsYield,

    /// <summary>The greatest moment of its sign.</summary>
    GreatestMoment,

    /// <summary>Mx acts alone.</summary>
    MxAlone,

    /// <summary>My acts alone.</summary>
    MyAlone,

    /// <summary>The greatest load of a path: the strength.</summary>
    Peak,
}

/// <summary>A point of an interaction curve, a moment-curvature curve or a load path.</summary>
public sealed class CurvePoint
{
    internal CurvePoint(SectionState state, KeyPoint key = KeyPoint.None, double angle = 0, double factor = 1)
    {
        var (cos, sin) = Numbers.Direction(angle);
        State = state;
        Key = key;
        Factor = factor;
        Moment = (state.Forces.Mx * cos) + (state.Forces.My * sin);
        Curvature = (state.Plane?.CurvatureX * cos) + (state.Plane?.CurvatureY * sin);
    }

    /// <summary>The stresses and strains here.</summary>
    public SectionState State { get; }

    /// <summary>The forces here.</summary>
    public Forces Forces => State.Forces;

    /// <summary>The signed moment in the curve's own plane, kN·m.</summary>
    public double Moment { get; }

    /// <summary>The signed curvature in the curve's own plane, 1/mm; null for the stress block.</summary>
    public double? Curvature { get; }

    /// <summary>On a load path, the factor on the given load; otherwise 1.</summary>
    public double Factor { get; }

    /// <summary>What is special about the point.</summary>
    public KeyPoint Key { get; }

    /// <inheritdoc/>
    public override string ToString() => Key == KeyPoint.None ? Forces.ToString() : $"{Key}: {Forces}";
}
