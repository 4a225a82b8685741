namespace RcDynamo.Codes.Sp63;

/// <summary>The notes of SP 63. Reports translate them by id.</summary>
internal static class Sp63Notes
{
    public static readonly Note ShortTermOnly = new("short-term-only", "The long-term check is switched off.");

    public static readonly Note AccidentalOff = new("accidental-off", "The accidental eccentricity is switched off.");

    public static readonly Note OtherEnd =
        new("other-end", "The other end is checked too. A part of its moment that is not given is taken as the whole moment.");

    public static readonly Note SideBars = new("side-bars", "{0} side bars are left out in the plane of {1}; sp63-ndm counts them.");

    public static readonly Note SumGoverns =
        new("sum-governs", "The sum of the two moment ratios governs, which is on the safe side; sp63-ndm gives the exact biaxial result.");

    public static readonly Note UnsymmetricBars = new(
        "unsymmetric-bars", "The bars are unsymmetric. Unless the load lies in their plane of symmetry, an ok needs sp63-ndm to pass too.");

    public static readonly Note FarFace = new("far-face", "The section fails on the face that the moment relieves.");

    public static readonly Note HighRsc =
        new("high-rsc", "Rsc = {0:0.#} MPa is more than crushing concrete lets a bar reach; use sp63-ndm.", isWarning: true);

    public static readonly Note NotRectangle =
        new("not-rectangle", "{0} takes a solid rectangle only; use sp63-ndm for this shape.", isWarning: true);

    public static readonly Note OneSided =
        new("one-sided", "{0} needs a row of bars at each of two faces, and these all lie to one side; use sp63-ndm.", isWarning: true);

    public static readonly Note TooSoft = new(
        "too-soft",
        "Eb = {0:0} MPa is too low for Rb = {1:0.#} MPa: the three-linear diagram needs 0.6·Rb/Eb below 0.002.",
        isWarning: true);

    public static readonly Note NoDeduction =
        new("no-deduction", "{0} cannot deduct the concrete that bars displace; use sp63-ndm.", isWarning: true);

    public static readonly Note CastingLeftOut =
        new("casting-left-out", "γb3 = 0.85 for lifts over 1.5 m is left out; give --cast upright or gamma_b to apply it.") { IsForSummary = true };

    public static readonly Note CastUpright = new("cast-upright", "The column is cast upright, so Rb takes γb3 = 0.85.");

    public static readonly Note TensionShared = new(
        "tension-shared", "The rows for {0} hold more of the bars and carry the tension; the other moment is added as pure bending, three times over.");
}
