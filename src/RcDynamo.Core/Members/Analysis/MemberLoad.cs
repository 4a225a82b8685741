namespace RcDynamo.Members;

/// <summary>What acts on a pin-ended member in one run of the analysis.</summary>
/// <param name="N">The compression in kN, above 0.</param>
/// <param name="Mx">At this end, kN·m.</param>
/// <param name="My">At this end, kN·m.</param>
/// <param name="OtherMx">At the other end; the same sign bends the member in single curvature.</param>
/// <param name="OtherMy">At the other end.</param>
/// <param name="Creep">φef.</param>
/// <param name="Imperfection">Added in its worst direction.</param>
internal readonly record struct MemberLoad(
    double N, double Mx, double My, double OtherMx, double OtherMy, double Creep, Imperfection Imperfection)
{
    public bool HasEqualEnds => Mx == OtherMx && My == OtherMy;

    /// <summary>The forces at λ = 1 at a place from 0 to 1, with N moved off the centroid by an offset in mm.</summary>
    public Forces At(double place, Point offset) => new(
        N,
        Numbers.Mix(Mx, OtherMx, place) + (N * offset.Y / 1000),
        Numbers.Mix(My, OtherMy, place) + (N * offset.X / 1000));
}
