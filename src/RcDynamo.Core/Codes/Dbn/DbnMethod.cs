namespace RcDynamo.Codes.Dbn;

/// <summary>DBN V.2.6-98, 6.1.2: the peak of the load path, or the state at εcu1 or εud if that comes first.</summary>
internal sealed class DbnMethod() : Method("dbn", "DBN deformation method", DbnCode.Instance)
{
    internal override Extras Reads => Extras.Polynomial;

    internal override MemberRules Rules(Column column, CheckOptions options, DesignValues values) =>
        DbnCode.Rules(column, options, values);

    internal override DeformationLaw? Deformation(Section section, DesignMaterials materials) =>
        new(materials.ConcreteLaw, materials.Concrete.PeakStrain);

    internal override Resistance Resist(Section section, DesignValues values, CheckOptions options)
    {
        var diagram = DbnConcrete.Polynomial(section.Concrete, values.Concrete);
        var materials = new DesignMaterials(values, diagram.Law(values.Concrete.Strength), Law.FlatTopped(values.Steel));
        var end = StrainLimits.AtExtremeFibre(diagram.UltimateStrain, values.Steel.RuptureStrain);
        return new PeakResistance(section, materials, options.BarsDisplaceConcrete, diagram.PeakStrain, end, sheet =>
        {
            diagram.Describe(sheet, "εc1");
            sheet.Given("Limit strain of the steel", "εud", end.Steel, "", "DSTU B V.2.6-156, Table 3.4");
        });
    }
}
