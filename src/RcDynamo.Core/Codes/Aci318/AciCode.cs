namespace RcDynamo.Codes.Aci318;

/// <summary>ACI 318-19 and 318-14, without chapter 18.</summary>
internal sealed class AciCode : DesignCode
{
    public static AciCode Instance { get; } = new();

    public override DetailingRules Detailing { get; } = new AciDetailing();

    public override IEnumerable<CheckOption> Options =>
        [CheckOptions.AciEditionOption, CheckOptions.AciStiffnessOption, CheckOptions.AccidentalOption];

    public override string Title(CheckOptions options) => options.AciEdition == AciEdition.Of2014 ? "ACI 318-14" : "ACI 318-19";

    public override string? ReadConcrete(string name) => AciMaterials.ReadConcrete(name);

    public override string? ReadSteel(string name) => AciMaterials.ReadSteel(name);

    public override DesignValues Values(Section section, CheckOptions options, bool longTerm) =>
        new(AciMaterials.Values(section.Concrete), AciMaterials.Values(section.Reinforcement.Steel, options.AciEdition));

    public override ShearRules Shear(Column column, CheckOptions options, DesignValues values) => new AciShear(column, options, values);

    public override void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options) => sheet
        .Given("Specified strength of the concrete", "f'c", materials.Concrete.Grade, "MPa", "ACI 318, 19.2.1")
        .Add(
            "Modulus of the concrete",
            "Ec",
            section.Concrete.Modulus is null ? "4733·√({f'c})" : "",
            materials.ConcreteModulus,
            "MPa",
            "ACI 318, 19.2.2")
        .Given("Specified yield strength of the steel", "fy", materials.Steel.Rs, "MPa", "ACI 318, 20.2.2")
        .Given("Modulus of the steel", "Es", materials.Steel.Es, "MPa", "ACI 318, 20.2.2");
}
