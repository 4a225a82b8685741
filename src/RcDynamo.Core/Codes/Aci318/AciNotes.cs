namespace RcDynamo.Codes.Aci318;

/// <summary>The notes of ACI 318. Reports translate them by id.</summary>
internal static class AciNotes
{
    public static readonly Note DesignValues = new(
        "aci-design-values",
        "ACI 318 takes specified strengths, such as 4000psi or Grade 60. Rb, Rs, Rsc and gamma_b are design values of other codes.",
        isWarning: true);

    public static readonly Note SteelTooStrong =
        new("aci-steel-too-strong", "fy = {0:0} MPa lies beyond the 80 ksi that ACI 318-14 allows.", isWarning: true);

    public static readonly Note StrongConcrete =
        new("aci-strong-concrete", "f'c = {0:0.#} MPa is above 70 MPa, where the stress block can overrate a column.", isWarning: true);

    public static readonly Note SpiralTooOpen =
        new("aci-spiral-too-open", "The spiral does not meet the rules for one, so the column is checked as tied.") { IsForSummary = true };

    public static readonly Note SpiralAssumed =
        new("aci-spiral-assumed", "No spiral was given, so it is taken to meet the rules for one.") { IsForSummary = true };

    public static readonly Note Capped = new("aci-capped", "The cap on the axial strength governs.");

    public static readonly Note LeastMomentOff = new("aci-least-moment-off", "The least moment of a slender column is switched off.");

    public static readonly Note OwnStorey = new(
        "aci-own-storey",
        "No δs was given for {0}, so all of the storey's columns are taken to be like this one. That is unsafe for one that braces weaker ones.",
        isWarning: true);

    public static readonly Note MagnifierUnused = new("aci-magnifier-unused", "{0} has no sway part, so its δs is not used.");

    public static readonly Note SwayNotGiven =
        new("aci-sway-not-given", "No sway part of {0} was given, so all of it is magnified for sway.") { IsForSummary = true };

    public static readonly Note OtherEndShare =
        new("aci-other-end-share", "No sway part of {0} was given for the other end, so it has this end's share.") { IsForSummary = true };

    public static readonly Note OverLimit = new(
        "aci-over-limit", "Deflection raises {0} to {1:0.00} times its first-order value, and 6.2.5.3 allows 1.4.", isWarning: true);

    public static readonly Note DefaultsDecide = new(
        "aci-defaults-decide", "Safe defaults often decide that limit, and this was not given: {0}.", isWarning: true);
}
