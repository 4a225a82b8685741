namespace RcDynamo.Solver;

/// <summary>The strain over a plane section, ε = Axial + CurvatureX·y + CurvatureY·x. Compression is positive.</summary>
/// <param name="Axial">The strain at the centroid.</param>
/// <param name="CurvatureX">The curvature that goes with Mx, 1/mm.</param>
/// <param name="CurvatureY">The curvature that goes with My, 1/mm.</param>
public readonly record struct StrainPlane(double Axial, double CurvatureX, double CurvatureY)
{
    /// <summary>The size of the curvature, 1/mm.</summary>
    public double Curvature => Numbers.Hypot(CurvatureX, CurvatureY);

    internal Point Gradient => new(CurvatureY, CurvatureX);

    /// <summary>The strain at a point, in mm from the centroid.</summary>
    public double StrainAt(double x, double y) => Axial + (CurvatureX * y) + (CurvatureY * x);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"ε0 {Axial:G4}, κx {CurvatureX:G4}, κy {CurvatureY:G4} 1/mm");
}
