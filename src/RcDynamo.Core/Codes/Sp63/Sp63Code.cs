namespace RcDynamo.Codes.Sp63;

/// <summary>SP 63.13330.</summary>
internal sealed class Sp63Code : DesignCode
{
    public static Sp63Code Instance { get; } = new();

    public override DetailingRules Detailing { get; } = new Sp63Detailing();

    public override string Title(CheckOptions options) => Sp63Steel.Title(options.Edition);

    public override IEnumerable<CheckOption> Options =>
    [
        CheckOptions.AccidentalOption, CheckOptions.DurationOption, CheckOptions.EditionOption, CheckOptions.CastOption,
        CheckOptions.DeductBarsOption,
    ];

    public override IEnumerable<string> ConcreteClasses => Sp63Concrete.Classes;

    public override IEnumerable<string> SteelClasses => Sp63Steel.Classes;

    /// <summary>6.1.12: the user's γb, or else γb3 for concrete cast upright in lifts over 1.5 m.</summary>
    public static double WorkingFactor(Concrete concrete, CheckOptions options) =>
        concrete.GivenFactor ?? (options.IsCastUpright == true ? 0.85 : 1);

    public override DesignValues Values(Section section, CheckOptions options, bool longTerm)
    {
        // 6.1.12: γb1 = 0.9 under long-term loads alone.
        var factor = (longTerm ? 0.9 : 1) * WorkingFactor(section.Concrete, options);
        return new(Sp63Concrete.Values(section.Concrete, factor), Sp63Steel.Values(section.Reinforcement.Steel, options.Edition, longTerm));
    }

    public override ShearRules Shear(Column column, CheckOptions options, DesignValues values) => new Sp63Shear(column, options, values);

    /// <summary>Ours: ea of 8.1.7 in its worst direction, and the class's φb,cr.</summary>
    public override AnalysisRules Analysis(Column column, CheckOptions options, DesignValues values)
    {
        var least = Math.Max(column.Length / 600, 10);
        return new(Sp63Concrete.Creep(values.Concrete), new(least, least, 1 / 30.0), ChecksLongTerm: options.LongTermCheck);
    }

    public override void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options)
    {
        var concrete = materials.Concrete;
        var given = section.Concrete;
        var steel = section.Reinforcement.Steel;
        var gammaB = WorkingFactor(given, options);
        static string From(string table, double? given) => given is null ? table : "";

        sheet.Given("Concrete strength before factors", "Rb0", concrete.ClassStrength, "MPa", From("SP 63, Table 6.8", given.Strength))
            .Given("Factor for load duration", "γb1", Math.Round(concrete.Factor / gammaB, 9), "", "SP 63, 6.1.12")
            .Given("Other working-condition factors", "γb", gammaB, "", "SP 63, 6.1.12")
            .Add("Design strength of the concrete", "Rb", "{γb1}·{γb}·{Rb0}", concrete.Strength, "MPa", "SP 63, 6.1.12")
            .Given("Modulus of the concrete", "Eb", concrete.Modulus, "MPa", From("SP 63, Table 6.11", given.Modulus))
            .Given(
                "Design strength of the steel in tension",
                "Rs",
                materials.Steel.Rs,
                "MPa",
                From("SP 63, Table 6.14", steel.TensileStrength))
            .Given(
                "Design strength of the steel in compression",
                "Rsc",
                materials.Steel.Rsc,
                "MPa",
                From("SP 63, Table 6.14", steel.CompressiveStrength))
            .Given("Modulus of the steel", "Es", materials.Steel.Es, "MPa", From("SP 63, 6.2.12", steel.Modulus));
    }
}
