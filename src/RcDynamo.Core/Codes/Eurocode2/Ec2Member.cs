namespace RcDynamo.Codes.Eurocode2;

/// <summary>A column under the Eurocode's member rules.</summary>
/// <param name="Column">The column.</param>
/// <param name="Options">The options.</param>
/// <param name="Values">fck, fcd and fyd.</param>
/// <param name="DesignModulus">Ecd.</param>
/// <param name="HasAccidentalEccentricity">DBN V.2.6-98, 5.2.5, keeps the older accidental eccentricity beside the imperfection.</param>
internal sealed record Ec2Member(
    Column Column, CheckOptions Options, DesignValues Values, double DesignModulus, bool HasAccidentalEccentricity = false)
{
    /// <summary>About what 28-day concrete reaches indoors, so most columns creep less.</summary>
    public const double DefaultCreep = 2.5;

    public double Creep => Options.Creep ?? DefaultCreep;

    /// <summary>Ac·fcd, kN.</summary>
    public double ConcreteForce => Column.Section.Area * Values.Concrete.Strength / 1000;

    /// <summary>ω.</summary>
    public double SteelShare => Column.Section.SteelArea * Values.Steel.Rs / 1000 / ConcreteForce;
}
