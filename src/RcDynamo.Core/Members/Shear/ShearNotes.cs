namespace RcDynamo.Members;

/// <summary>The notes on shear. Reports translate them by id.</summary>
internal static class ShearNotes
{
    public static readonly Note NoTies = new("shear-no-ties", "No ties were given, so shear is checked for the concrete's struts alone.");

    public static readonly Note StrutFails = new(
        "shear-strut-fails", "The concrete's struts fail in shear whatever the ties: the section must be larger.", isWarning: true);

    public static readonly Note NoResistance =
        new("shear-no-resistance", "Under this N the section resists no shear with these ties.", isWarning: true);

    public static readonly Note NoRule = new("shear-no-rule", "Shear is not checked: there is no rule for it under {0}.", isWarning: true);

    public static readonly Note NoWeb = new(
        "shear-no-web",
        "Shear is not checked: its rules need a circle, or a web with bars that runs through the section along x or y.",
        isWarning: true);

    public static readonly Note OwnCircle = new("shear-own-circle", "The code has no shear rule for a circle, so our own is taken.");

    public static readonly Note OwnWebs =
        new("shear-own-webs", "By our own rule, shear is left to the webs that run the full depth, each with a closed tie.");

    public static readonly Note LegsShareBars = new(
        "shear-legs-share-bars",
        "There are more legs than bars to hold them. At most two to a bar are counted, which needs doubled ties.",
        isWarning: true);

    public static readonly Note SpiralUnused =
        new("spiral-unused", "A spiral counts in a solid circle only, so the column is taken as tied.");
}
