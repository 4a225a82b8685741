namespace RcDynamo.Codes.Eurocode2;

/// <summary>EN 1992-1-1:2004, 6.1: the parabola-rectangle and flat-topped steel.</summary>
internal sealed class Ec2Method() : Method("ec2", "Eurocode 2", Ec2Code.Instance)
{
    private const string Table = "EN 1992-1-1, Table 3.1";

    internal override MemberRules Rules(Column column, CheckOptions options, DesignValues values) =>
        Ec2Code.Rules(column, options, values);

    /// <summary>5.8.6(3): the diagram (3.14), with fcd for fcm and Ecd for Ecm.</summary>
    internal override DeformationLaw? Deformation(Section section, DesignMaterials materials)
    {
        var peak = Math.Min(0.7 * Math.Pow(materials.Concrete.Grade + 8, 0.31), 2.8) / 1000;
        var k = 1.05 * materials.ConcreteModulus / Ec2Code.GammaCE * peak / materials.ConcreteStrength;
        return new(new Sargin(materials.ConcreteStrength, peak, k).Law(), peak);
    }

    internal override Resistance Resist(Section section, DesignValues values, CheckOptions options)
    {
        var materials = new DesignMaterials(values, Ec2Concrete.Law(values.Concrete), Law.FlatTopped(values.Steel));
        var limits = new StrainLimits(values.Concrete.UltimateStrain, values.Concrete.PeakStrain, values.Steel.RuptureStrain, Pivot: true);
        return new LimitResistance(section, materials, options.BarsDisplaceConcrete, limits, sheet => sheet
            .Given("Exponent of the parabola", "nc", Ec2Concrete.Exponent(values.Concrete.Grade), "", Table)
            .Given("Limit strain under uniform compression", "εc2", limits.Uniform, "", Table)
            .Given("Limit strain of the concrete", "εcu2", limits.Concrete, "", Table)
            .Given("Limit strain of the steel", "εud", limits.Steel, "", "EN 1992-1-1, 3.2.7"));
    }
}
