namespace RcDynamo.Members;

/// <summary>The first limit that a member reaches, with its imperfection in the worst direction.</summary>
/// <param name="Factor">λ.</param>
/// <param name="IsStability">Whether the member loses its stability before any section fails.</param>
/// <param name="Angle">θ in degrees, from 0 to 360: 0 adds to Mx, and 90 to My.</param>
/// <param name="Place">Where the section nearest its resistance lies, from 0 at this end to 1 at the other.</param>
/// <param name="Section">That section at λ: its failure state, or at a loss of stability its deformation state, with creep.</param>
/// <param name="State">The member at λ.</param>
/// <param name="Integrations">How many section integrations the run took, section checks included.</param>
internal readonly record struct MemberFailure(
    double Factor, bool IsStability, double Angle, double Place, Failure Section, MemberState State, int Integrations)
{
    public MemberLoad Load => State.Load;

    /// <summary>e in mm: its y goes with Mx.</summary>
    public Point Eccentricity => State.Eccentricity;
}
