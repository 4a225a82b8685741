namespace RcDynamo;

/// <summary>Every note that a result can carry. Reports translate them by id.</summary>
internal static class Notes
{
    // Assumptions.
    public static readonly Note AllLongTerm =
        new("all-long-term", "No long-term part was given, so all of the load is taken as long-term.");
    public static readonly Note ShortTermOnly = new("short-term-only", "The long-term check is switched off.");
    public static readonly Note AccidentalOff = new("accidental-off", "The accidental eccentricity is switched off.");
    public static readonly Note ImperfectionOff = new("imperfection-off", "The imperfection and the least eccentricity are switched off.");
    public static readonly Note DeflectionOff = new("deflection-off", "Deflection is switched off for {0}.");
    public static readonly Note SkewAxes =
        new("skew-axes", "x and y are not principal axes, so the stiffness is reduced by the factor {0:0.###}.");
    public static readonly Note Creep = new("creep", "No creep coefficient was given, so it is taken as {0}.");
    public static readonly Note ConstantMoment =
        new("constant-moment", "No end moments were given, so the moment is taken as constant along the column.");
    public static readonly Note Unbraced =
        new("unbraced", "The column sways in the plane of {0}, so its end moments do not reduce the second-order moment.");
    public static readonly Note OtherEnd =
        new("other-end", "The other end is checked too. A part of its moment that is not given is taken as the whole moment.");

    public static readonly Note SwayNotGiven = new(
        "sway-not-given", "No sway part of {0} was given, so all of it takes the longer effective length.", isWarning: true);
    public static readonly Note OptionsUnused = new("options-unused", "Some of the given options belong to {0} and are not used here.");
    public static readonly Note CriticalForceUnused =
        new("critical-force-unused", "The given critical force serves the joint method alone and is not used here.");
    public static readonly Note ConcreteDiagramUnused =
        new("concrete-diagram-unused", "The given concrete diagram belongs to another method and is not used here.");
    public static readonly Note HardeningUnused =
        new("hardening-unused", "The steel's measured diagram serves the extremal method alone; here only its yield stress is used.");
    public static readonly Note DuctilityAssumed = new("ductility-assumed", "B500 names no ductility class, so class A is taken.");
    public static readonly Note LargeBars =
        new("large-bars", "Some A500 bars are over 22 mm, so all take the lower strength of large bars.");
    public static readonly Note DbnConcrete = new("dbn-concrete", "{0} takes its design values from DBN V.2.6-98.");
    public static readonly Note ShortLength =
        new("short-length", "The length is only {0:0.#} mm; check that it is not in centimetres.", isWarning: true);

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
    public static readonly Note SideBars = new("side-bars", "{0} side bars are left out in the plane of {1}; sp63-ndm counts them.");
    public static readonly Note SumGoverns =
        new("sum-governs", "The sum of the two moment ratios governs, which is on the safe side; sp63-ndm gives the exact biaxial result.");
    public static readonly Note UnsymmetricBars = new(
        "unsymmetric-bars", "The bars are unsymmetric. Unless the load lies in their plane of symmetry, an ok needs sp63-ndm to pass too.");
    public static readonly Note FarFace = new("far-face", "The section fails on the face that the moment relieves.");
    public static readonly Note HighRsc =
        new("high-rsc", "Rsc = {0:0.#} MPa is more than crushing concrete lets a bar reach; use sp63-ndm.", isWarning: true);
    public static readonly Note Cubic =
        new("cubic", "x³{0: + 0.######; − 0.######}·x²{1: + 0.###; − 0.###}·x{2: + 0.#; − 0.#} = 0, with x in mm.");
    public static readonly Note Quadratic = new("quadratic", "x²{0: + 0.######; − 0.######}·x{1: + 0.###; − 0.###} = 0, with x in mm.");
    public static readonly Note FirstGuess = new("first-guess", "The first guess is case {0}; the solution lies in case {1}.");
    public static readonly Note CodeEta = new("code-eta", "For {0}, η = {1:0.000} where the code gives {2:0.000}.");
    public static readonly Note BelowCode =
        new("below-code", "The design moment {0} is {1:0} % below the code's: this η ignores length and N.", isWarning: true);
    public static readonly Note CodeBuckles =
        new("code-buckles", "By the code, N reaches the critical force for {0}: this η ignores length and N.", isWarning: true);
    public static readonly Note BeyondPaper =
        new("beyond-paper", "The paper covers ξ ≤ ξR only; beyond it the resistance is that of sp63.");
    public static readonly Note ClosedFormFails = new(
        "closed-form-fails",
        "The closed form needs yielding far bars and a neutral axis inside the section; "
        + "the peak of the load path is taken instead, with the same polynomial.");
    public static readonly Note StrainCapped = new("strain-capped", "The extremal strain lies beyond εcu1, so εcu1 is taken.");

    // Why a method does not apply.
    public static readonly Note ForeignClass =
        new("foreign-class", "{0} is not a class of {1}, and classes are never converted. Its classes are {2}.", isWarning: true);
    public static readonly Note NotRectangle =
        new("not-rectangle", "{0} takes a solid rectangle only; use sp63-ndm for this shape.", isWarning: true);
    public static readonly Note OneSided =
        new("one-sided", "{0} needs a row of bars at each of two faces, and these all lie to one side; use sp63-ndm.", isWarning: true);
    public static readonly Note NotSymmetric =
        new("not-symmetric", "simplified takes symmetric bars only; use sp63 or sp63-ndm.", isWarning: true);
    public static readonly Note CodeFails =
        new("code-fails", "This method gives {0:0.000}, but the code check {1} fails at {2:0.000}.", isWarning: true);
    public static readonly Note OutsideTable = new(
        "outside-table",
        "A concrete strength of {0:0.#} MPa lies outside the polynomial's table (6 to 33 MPa); give its coefficients.",
        isWarning: true);
    public static readonly Note OutsideEurocode =
        new("outside-eurocode", "fck = {0:0.#} MPa lies beyond the 90 MPa that EN 1992-1-1 covers.", isWarning: true);
    public static readonly Note NoFallingBranch =
        new("no-falling-branch", "Sargin's diagram needs K of at least 1.05, and this concrete gives {0:0.###}.", isWarning: true);
    public static readonly Note TooSoft = new(
        "too-soft",
        "Eb = {0:0} MPa is too low for Rb = {1:0.#} MPa: the three-linear diagram needs 0.6·Rb/Eb below 0.002.",
        isWarning: true);
    public static readonly Note TooLittleSteel =
        new("too-little-steel", "Nominal stiffness needs at least 0.2 % of steel; use nominal curvature.", isWarning: true);
    public static readonly Note NoDeduction =
        new("no-deduction", "{0} cannot deduct the concrete that bars displace; use sp63-ndm.", isWarning: true);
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
