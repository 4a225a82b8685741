namespace RcDynamo.Codes.Aci318;

/// <summary>ACI 318, 22.2 and 22.4: the stress block with the strength reduction factor. Any outline, biaxial.</summary>
internal sealed class AciMethod() : Method("aci", "ACI 318", AciCode.Instance)
{
    internal override Extras Reads => Extras.SwayMagnifier;

    internal override bool PrefersEndMoments => true;

    internal override Resistance Resist(Section section, DesignValues values, CheckOptions options) =>
        new AciResistance(new(section, values), new(section, values, options.AciEdition, IsSpiral: false));

    internal override Resistance Resist(Column column, DesignValues values, CheckOptions options) =>
        new AciResistance(
            new(column.Section, values), new(column.Section, values, options.AciEdition, AciDetailing.CountsAsSpiral(column, values)));

    internal override MemberRules Rules(Column column, CheckOptions options, DesignValues values) => new AciRules(column, options, values);
}
