namespace RcDynamo.Codes.Sp63;

/// <summary>What a method asks of the member rules.</summary>
/// <param name="IsUniaxial">The planes are checked one at a time, and then their ratios summed.</param>
/// <param name="Deflection">The method's own rule in place of the code's η, given the code's moment and whether the check is the long-term
/// one.</param>
internal readonly record struct CheckStyle(bool IsUniaxial = false, Func<Sp63Moment, bool, PlaneDemand>? Deflection = null);
