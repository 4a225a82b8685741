namespace RcDynamo;

/// <summary>The notes that any method can give; each code keeps its own. Reports translate them by id.</summary>
internal static class Notes
{
    // Assumptions.
    public static readonly Note AllLongTerm =
        new("all-long-term", "No long-term part was given, so all of the load is taken as long-term.");
    public static readonly Note DeflectionOff = new("deflection-off", "Deflection is switched off for {0}.");
    public static readonly Note SkewAxes =
        new("skew-axes", "x and y are not principal axes, so the stiffness is reduced by the factor {0:0.###}.");
    public static readonly Note Creep = new("creep", "No creep coefficient was given, so it is taken as {0}.");
    public static readonly Note ConstantMoment =
        new("constant-moment", "No end moments were given, so the moment is taken as constant along the column.");
    public static readonly Note SwayNotGiven = new(
        "sway-not-given", "No sway part of {0} was given, so all of it takes the longer effective length.", isWarning: true);
    public static readonly Note OptionsUnused =
        new("options-unused", "These options are not used by this method as it is set: {0}.") { IsForSummary = true };
    public static readonly Note CriticalForceUnused =
        new("critical-force-unused", "The given critical force serves the joint method alone and is not used here.");
    public static readonly Note ConcreteDiagramUnused =
        new("concrete-diagram-unused", "The given concrete diagram belongs to another method and is not used here.");
    public static readonly Note SwayMagnifierUnused = new(
        "sway-magnifier-unused", "The given sway magnifier serves aci alone and is not used here; give mu_sway instead.", isWarning: true);

    public static readonly Note DeterminateUnused = new("determinate-unused", "This code does not ask whether a member is determinate.");

    public static readonly Note HardeningUnused =
        new("hardening-unused", "The steel's measured diagram serves the extremal method alone; here only its yield stress is used.");
    public static readonly Note ShortLength =
        new("short-length", "The length is only {0:0.#} mm; check that it is not in centimetres.", isWarning: true);

    public static readonly Note Unbraced =
        new("unbraced", "The column sways in the plane of {0}, so its end moments do not reduce the second-order moment.");

    // The analysis of a member.
    public static readonly Note Analysed =
        new("analysed", "The member is analysed nonlinearly. No laboratory test confirms this analysis yet.");

    public static readonly Note AnalysisGoverns = new(
        "analysis-governs", "The magnifier is written for symmetric sections, so the member is analysed too, and that governs.")
    { IsForSummary = true };

    public static readonly Note MagnifierGoverns =
        new("magnifier-governs", "The magnifier is written for symmetric sections, so the member is analysed too; the magnifier governs.");

    public static readonly Note BeyondLimit =
        new("beyond-limit", "The member reaches its limit below the given load, so there is no design moment.", isWarning: true);

    public static readonly Note OtherEndShare =
        new("other-end-share", "The other end's long-term moment was not given, so it has this end's share.");

    public static readonly Note OtherEndShareDecides = new(
        "other-end-share-decides",
        "The other end has this end's long-term share, and would fail if all of its moment were long-term; give Mx_other_long and My_other_long.",
        isWarning: true);

    public static readonly Note NoAnalysis =
        new("no-analysis", "{0} has no nonlinear analysis of the member; leave out the general method.", isWarning: true);

    // What the load is, and what could not be found at it.
    public static readonly Note NoLoad = new("no-load", "There is no load.");
    public static readonly Note Bending = new("bending", "Bending with no axial force: the four cases do not apply.");
    public static readonly Note Tension = new("tension", "Tension: the four cases do not apply.");
    public static readonly Note BeyondCritical =
        new("beyond-critical", "N = {0:0.#} kN reaches the critical force of {1:0.#} kN, so there is no design moment.", isWarning: true);
    public static readonly Note BeyondAxial =
        new("beyond-axial", "The section cannot carry N = {0:0.#} kN in this plane, so there is no resisting moment.", isWarning: true);
    public static readonly Note MomentTooSmall = new(
        "moment-too-small",
        "The column fails though M is below Mu: the section carries this N only with a larger moment, or fails under a lower load.",
        isWarning: true);
    public static readonly Note Buckles =
        new("buckles", "The column reaches its critical force before the section fails.", isWarning: true);
    public static readonly Note Crushed = new(
        "crushed",
        "The peak comes only after the outer concrete is crushed, at a strain of {0:0.####}; it counts on ties that hold the bars.",
        isWarning: true);
    public static readonly Note NotConverged =
        new("not-converged", "The solver did not converge, so the column is not checked.", isWarning: true);

    // Methods.
    public static readonly Note Research = new("research", "{0} is a research method, not a code check.");
    // Why a method does not apply.
    public static readonly Note ForeignClass =
        new("foreign-class", "{0} is not a class of {1}, and classes are never converted. Its classes are {2}.", isWarning: true);
    public static readonly Note ExactFails = new(
        "exact-fails", "This method passes, but {0}, the same code's exact method, fails at {1:0.000}.", isWarning: true);

    public static readonly Note CodeFails =
        new("code-fails", "This method gives {0:0.000}, but the code check {1} fails at {2:0.000}.", isWarning: true);
    public static readonly Note NoFallingBranch =
        new("no-falling-branch", "Sargin's diagram needs K of at least 1.05, and this concrete gives {0:0.###}.", isWarning: true);
    public static readonly Note NoStrains = new(
        "no-strains",
        "This method works with forces on two rows of bars, not with strains over the section; use sp63-ndm or extremal.",
        isWarning: true);

    public static void AddIf(this List<Note> notes, bool condition, Note note)
    {
        if (condition)
        {
            notes.Add(note);
        }
    }
}
