namespace RcDynamo.Materials;

/// <summary>The concrete diagram of the SP 63 deformation model.</summary>
public enum ConcreteDiagram
{
    /// <summary>Three straight lines, SP 63.13330, 6.1.20.</summary>
    ThreeLinear,

    /// <summary>Two straight lines, SP 63.13330, 6.1.21.</summary>
    TwoLinear,
}
