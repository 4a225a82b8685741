namespace RcDynamo.Members;

/// <summary>The edition of ACI 318.</summary>
public enum AciEdition
{
    /// <summary>ACI 318-19.</summary>
    Of2019,

    /// <summary>ACI 318-14.</summary>
    Of2014,
}

public sealed partial record CheckOptions
{
    internal static readonly CheckOption AciEditionOption = CheckOption.Choice(
        "aci-edition",
        "edition",
        "The edition of ACI 318.",
        options => options.AciEdition,
        (options, value) => options with { AciEdition = value },
        ("2019", AciEdition.Of2019),
        ("2014", AciEdition.Of2014));

    internal static readonly CheckOption AciStiffnessOption = CheckOption.Choice(
        "aci-stiffness",
        "stiffness",
        "EI from 0.2·Ec·Ig and the bars, or simply from 0.4·Ec·Ig.",
        options => options.AciSimpleStiffness,
        (options, value) => options with { AciSimpleStiffness = value },
        ("bars", false),
        ("simple", true));

    /// <summary><c>aci</c>: the edition.</summary>
    public AciEdition AciEdition { get; init => field = Require.Defined(value, "The edition of ACI 318"); }

    /// <summary><c>aci</c>: whether EI is 0.4·Ec·Ig/(1 + β), with no regard to the bars.</summary>
    public bool AciSimpleStiffness { get; init; }
}
