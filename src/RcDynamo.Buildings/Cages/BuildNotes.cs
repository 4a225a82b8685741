namespace RcDynamo.Buildings.Cages;

/// <summary>What the bar list and the drawings say of members and cages. Reports translate them by id.</summary>
internal static class BuildNotes
{
    public static readonly Note NoColumn = new("build-no-column", "No cage, since the section or the bars are not known", isWarning: true);

    public static readonly Note NoRules = new("build-no-rules", "No cage, since the method's code cannot detail it", isWarning: true);

    public static readonly Note NoForces = new("build-no-forces", "No cage, since no forces were checked", isWarning: true);

    public static readonly Note Fails = new("build-fails", "Do not build: fails its check", isWarning: true);

    public static readonly Note Unchecked = new("build-unchecked", "Do not build: not fully checked", isWarning: true);

    public static readonly Note WeakTies =
        new("build-weak-ties", "Do not build: the ties are not shown to carry the shear", isWarning: true);

    public static readonly Note NotSized = new("build-not-sized", "Do not build: not sized, so these are the old bars", isWarning: true);

    public static readonly Note BreaksDetailing = new("build-detailing", "Breaks a detailing rule", isWarning: true);

    public static readonly Note TiesFound = new("build-ties-found", "No ties were given; these are the ones that the members need.");

    public static readonly Note NoShear = new("build-no-shear", "The forces give no shear, so the ties were not checked for it.");

    public static readonly Note Crowded =
        new("build-crowded", "Only closer or thinner bars than usual pass, so a larger section would be easier to build.", isWarning: true);

    public static readonly Note TiesReplaced =
        new("build-ties-replaced", "Lighter ties replace the given ones without a check of shear: {0}.", isWarning: true);

    public static readonly Note ShortLap = new(
        "build-short-lap",
        "The lap is {0:0} mm, but the column above needs {1:0} mm (lower / upper: {2}). Lengthen these bars, or give --lap {3:0} or more.",
        isWarning: true);

    /// <summary>Ties that the user never gave must not reach the site unnoticed either.</summary>
    public static bool IsWorthAWarning(Note note) => note.IsWarning || note == TiesFound;

    /// <summary>A run says once that shear was not checked, but the bar list travels alone.</summary>
    public static bool IsForBarList(Note note) => IsWorthAWarning(note) || note == NoShear;
}
