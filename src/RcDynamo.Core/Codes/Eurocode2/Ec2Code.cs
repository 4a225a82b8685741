namespace RcDynamo.Codes.Eurocode2;

/// <summary>EN 1992-1-1:2004.</summary>
internal sealed class Ec2Code : DesignCode
{
    // 5.8.6(3): Ecd = Ecm/γcE.
    public const double GammaCE = 1.2;

    public static Ec2Code Instance { get; } = new();

    public override DetailingRules Detailing { get; } = new Ec2Detailing("EN 1992-1-1, 9.5", [12, 14, 16, 20, 25, 28, 32, 40]);

    public override IEnumerable<CheckOption> Options =>
        [CheckOptions.AlphaCcOption, CheckOptions.GammaCOption, CheckOptions.GammaSOption, .. Ec2Rules.Options];

    public override IEnumerable<string> ConcreteClasses => Ec2Concrete.Classes;

    public override IEnumerable<string> SteelClasses => Ec2Steel.Classes;

    public override string Title(CheckOptions options) => "EN 1992-1-1:2004";

    public override DesignValues Values(Section section, CheckOptions options, bool longTerm) =>
        new(
            Ec2Concrete.Values(section.Concrete, options.AlphaCc, options.GammaC),
            Ec2Steel.Values(section.Reinforcement.Steel, options.GammaS));

    public static MemberRules Rules(Column column, CheckOptions options, DesignValues values) => new Ec2Rules(
        new(column, options, values, values.Concrete.Modulus / GammaCE),
        column.Section.Steel?.Name == "B500" ? Ec2Notes.DuctilityAssumed : null);

    public override ShearRules Shear(Column column, CheckOptions options, DesignValues values) => new Ec2Shear(column, options, values);

    public override AnalysisRules Analysis(Column column, CheckOptions options, DesignValues values) =>
        Ec2Rules.Analysis(column, hasAccidentalEccentricity: false);

    public override void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options)
    {
        var concrete = materials.Concrete;
        var given = section.Concrete;
        var steel = section.Reinforcement.Steel;
        var fcd = (given.Strength is null ? "{αcc}·{fck}/{γc}" : "{fcd0}") + (given.Factor == 1 ? "" : "·{γb}");
        sheet.Let("αcc", options.AlphaCc).Let("γc", options.GammaC).Let("γs", options.GammaS).Let("fyk", 500).Let("γb", given.Factor)
            .Let("fcd0", concrete.ClassStrength)
            .Given("Characteristic strength of the concrete", "fck", concrete.Grade, "MPa", "EN 1992-1-1, Table 3.1")
            .Add("Design strength of the concrete", "fcd", fcd, concrete.Strength, "MPa", "EN 1992-1-1, (3.15)")
            .Add(
                "Modulus of the concrete",
                "Ecm",
                given.Modulus is null ? "22000·(({fck} + 8)/10)^0.3" : "",
                concrete.Modulus,
                "MPa",
                "EN 1992-1-1, Table 3.1")
            .Add("Design modulus of the concrete", "Ecd", "{Ecm}/1.2", concrete.Modulus / GammaCE, "MPa", "EN 1992-1-1, (5.20)")
            .Add(
                "Design strength of the steel in tension",
                "fyd",
                steel.TensileStrength is null ? "{fyk}/{γs}" : "",
                materials.Steel.Rs,
                "MPa",
                "EN 1992-1-1, 3.2.7")
            .Given("Design strength of the steel in compression", "fycd", materials.Steel.Rsc, "MPa", "EN 1992-1-1, 3.2.7")
            .Given("Modulus of the steel", "Es", materials.Steel.Es, "MPa", "EN 1992-1-1, 3.2.7");
    }
}
