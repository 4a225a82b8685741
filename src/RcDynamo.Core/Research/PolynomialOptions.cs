namespace RcDynamo.Members;

public sealed partial record CheckOptions
{
    internal static readonly CheckOption UltimateStrainOption = CheckOption.Choice(
        "ultimate-strain",
        "ultimate strain",
        "From the extremal equation or the paper's fit.",
        options => options.FittedUltimateStrain,
        (options, value) => options with { FittedUltimateStrain = value },
        ("equation", false),
        ("fit", true));

    /// <summary><c>polynomial</c>: whether the ultimate strain comes from the paper's fit rather than from the extremal equation.</summary>
    public bool FittedUltimateStrain { get; init; }
}
