namespace RcDynamo.Members;

/// <summary>What a code decides about the analysis of a member.</summary>
/// <param name="UsualCreep">φ where none is given.</param>
/// <param name="Imperfection">Always added, in its worst direction.</param>
/// <param name="LeastEccentricity">For one more section check, under N alone; none by default.</param>
/// <param name="ChecksLongTerm">Whether the long-term part is also analysed alone, with its own design values.</param>
internal sealed record AnalysisRules(
    double UsualCreep, Imperfection Imperfection, Imperfection LeastEccentricity = default, bool ChecksLongTerm = false);

/// <summary>The concrete's diagram for deformation, before creep. It is held at its peak.</summary>
internal readonly record struct DeformationLaw(Law Law, double PeakStrain);
