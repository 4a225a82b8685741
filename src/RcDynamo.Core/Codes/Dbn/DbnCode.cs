using RcDynamo.Codes.Eurocode2;

namespace RcDynamo.Codes.Dbn;

/// <summary>DBN V.2.6-98:2009 with DSTU B V.2.6-156:2010, which takes its member rules from the Eurocode.</summary>
internal sealed class DbnCode : DesignCode
{
    public static DbnCode Instance { get; } = new();

    public override DetailingRules Detailing { get; } =
        new Ec2Detailing("DSTU B V.2.6-156, 8.5", [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]);

    public override IEnumerable<CheckOption> Options => Ec2Rules.Options;

    public override IEnumerable<string> ConcreteClasses => DbnConcrete.Classes;

    public override string Title(CheckOptions options) => "DBN V.2.6-98:2009";

    public override DesignValues Values(Section section, CheckOptions options, bool longTerm) =>
        new(DbnConcrete.Values(section.Concrete), DbnSteel.Values(section.Reinforcement.Steel, section.Reinforcement.LargestDiameter));

    public static MemberRules Rules(Column column, CheckOptions options, DesignValues values)
    {
        var bars = column.Section.Reinforcement;
        var isMixed = bars.Steel is { Name: "A500", TensileStrength: null } && bars.SmallestDiameter <= DbnSteel.LargeBar
            && bars.LargestDiameter > DbnSteel.LargeBar;
        return new Ec2Rules(
            new(column, options, values, values.Concrete.Modulus, HasAccidentalEccentricity: true), isMixed ? DbnNotes.LargeBars : null);
    }

    public override AnalysisRules Analysis(Column column, CheckOptions options, DesignValues values) =>
        Ec2Rules.Analysis(column, hasAccidentalEccentricity: true);

    public override void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options) => sheet
        .Let("γb", section.Concrete.Factor).Let("fcd0", materials.Concrete.ClassStrength)
        .Given("Characteristic strength of the concrete", "fck", materials.Concrete.Grade, "MPa")
        .Add(
            "Design strength of the concrete",
            "fcd",
            section.Concrete.Factor == 1 ? "" : "{fcd0}·{γb}",
            materials.ConcreteStrength,
            "MPa",
            "DBN V.2.6-98, Table 3.1")
        .Given("Design modulus of the concrete", "Ecd", materials.ConcreteModulus, "MPa", "DBN V.2.6-98, Table 3.1")
        .Given("Design strength of the steel in tension", "fyd", materials.Steel.Rs, "MPa", "DSTU B V.2.6-156, Table 3.4")
        .Given("Design strength of the steel in compression", "fycd", materials.Steel.Rsc, "MPa", "DSTU B V.2.6-156, Table 3.4")
        .Given("Modulus of the steel", "Es", materials.Steel.Es, "MPa", "DSTU B V.2.6-156, Table 3.4");
}
