namespace RcDynamo.Codes.Eurocode2;

/// <summary>The notes of the Eurocode. Reports translate them by id.</summary>
internal static class Ec2Notes
{
    public static readonly Note ImperfectionOff = new("imperfection-off", "The imperfection and the least eccentricity are switched off.");

    public static readonly Note DuctilityAssumed = new("ductility-assumed", "B500 names no ductility class, so class A is taken.");

    public static readonly Note OutsideEurocode =
        new("outside-eurocode", "fck = {0:0.#} MPa lies beyond the 90 MPa that EN 1992-1-1 covers.", isWarning: true);

    public static readonly Note TooLittleSteel =
        new("too-little-steel", "Nominal stiffness needs at least 0.2 % of steel; use nominal curvature.", isWarning: true);

    public static readonly Note PrincipalAxes = new(
        "principal-axes",
        "Deflection is found on the principal axes, turned by {0:0.#}°, and both planes take the longer effective length.");
}
