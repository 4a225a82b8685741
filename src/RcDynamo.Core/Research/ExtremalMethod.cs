using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>The deformation model with the extremal criterion: no limit strain is assumed for the concrete.</summary>
internal sealed class ExtremalMethod()
    : Method("extremal", "Deformation model with the extremal criterion", Sp63Code.Instance, isResearch: true)
{
    // Only a bound on the search, far past the strain at which Sargin's stress has returned to zero.
    private const double FarthestStrain = 0.1;

    internal override Extras Reads => Extras.Sargin | Extras.Hardening;

    internal override IEnumerable<CheckOption> Options => [.. Code.Options, .. CheckOptions.AnalysisOptions];

    internal override MemberRules Rules(Column column, CheckOptions options, DesignValues values) =>
        new Sp63Rules(column, options, values);

    internal override DeformationLaw? Deformation(Section section, DesignMaterials materials) =>
        new(materials.ConcreteLaw, new Sargin(section.Concrete, materials.ConcreteStrength).PeakStrain);

    internal override Resistance Resist(Section section, DesignValues values, CheckOptions options)
    {
        var (concrete, hardening) = (section.Concrete, section.Reinforcement.Steel.Hardening);
        var diagram = new Sargin(concrete, values.Concrete.Strength);
        var materials = new DesignMaterials(values, diagram.Law(), hardening?.Law ?? Law.FlatTopped(values.Steel));
        var end = StrainLimits.AtExtremeFibre(FarthestStrain, hardening?.RuptureStrain ?? values.Steel.RuptureStrain);
        return new PeakResistance(section, materials, options.BarsDisplaceConcrete, diagram.PeakStrain, end, sheet => sheet
            .Add("Strain at the peak stress", "εR", concrete.SarginStrain is null ? "0.0007·{Rb}^0.31" : "", diagram.PeakStrain)
            .Add(
                "Shape factor of Sargin's diagram",
                "K",
                concrete.SarginFactor is null ? "11000·{Rb}^0.3·{εR}/{Rb}" : "",
                diagram.ShapeFactor)
            .Given("Limit strain of the steel", "εsu", end.Steel));
    }
}
