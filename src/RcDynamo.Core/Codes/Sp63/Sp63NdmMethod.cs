namespace RcDynamo.Codes.Sp63;

/// <summary>SP 63.13330, 8.1.20 to 8.1.30.</summary>
internal sealed class Sp63NdmMethod() : Method("sp63-ndm", "Nonlinear deformation model", Sp63Code.Instance)
{
    internal override IEnumerable<CheckOption> Options => [.. Code.Options, CheckOptions.DiagramOption, .. CheckOptions.AnalysisOptions];

    internal override MemberRules Rules(Column column, CheckOptions options, DesignValues values) =>
        new Sp63Rules(column, options, values);

    internal override DeformationLaw? Deformation(Section section, DesignMaterials materials) =>
        new(materials.ConcreteLaw, materials.Concrete.PeakStrain);

    internal override Resistance Resist(Section section, DesignValues values, CheckOptions options)
    {
        var materials =
            new DesignMaterials(values, Sp63Concrete.Law(values.Concrete, options.ConcreteDiagram), Sp63Steel.Law(values.Steel));
        var limits = new StrainLimits(values.Concrete.UltimateStrain, values.Concrete.PeakStrain, values.Steel.RuptureStrain);
        return new LimitResistance(section, materials, options.BarsDisplaceConcrete, limits, sheet =>
        {
            _ = options.ConcreteDiagram == ConcreteDiagram.TwoLinear
                ? sheet.Given("End of the two-linear diagram's first line", "εb1,red", 0.0015, "", "SP 63, 6.1.21")
                : sheet.Add(
                    "End of the three-linear diagram's first line",
                    "εb1",
                    "0.6·{Rb}/{Eb}",
                    materials.ConcreteLaw.Pieces[1].To,
                    "",
                    "SP 63, 6.1.20");
            sheet.Given("Limit strain under uniform compression", "εb0", limits.Uniform, "", "SP 63, 8.1.30")
                .Given("Limit strain of the concrete", "εb2", limits.Concrete, "", "SP 63, 8.1.30")
                .Given("Limit strain of the steel", "εs,ult", limits.Steel, "", "SP 63, 8.1.30");
        });
    }
}
