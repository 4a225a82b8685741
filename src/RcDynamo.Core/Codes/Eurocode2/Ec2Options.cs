namespace RcDynamo.Members;

public sealed partial record CheckOptions
{
    internal static readonly CheckOption AlphaCcOption = CheckOption.Number(
        "alpha-cc",
        "αcc",
        "αcc, the long-term factor on the concrete's strength.",
        options => options.AlphaCc,
        (options, value) => options with { AlphaCc = value });

    internal static readonly CheckOption GammaCOption = CheckOption.Number(
        "gamma-c",
        "γc",
        "γc, the concrete's partial factor.",
        options => options.GammaC,
        (options, value) => options with { GammaC = value });

    internal static readonly CheckOption GammaSOption = CheckOption.Number(
        "gamma-s",
        "γs",
        "γs, the steel's partial factor.",
        options => options.GammaS,
        (options, value) => options with { GammaS = value });

    internal static readonly CheckOption CurvatureFactorOption = CheckOption.Number(
        "curvature-factor",
        "c of nominal curvature",
        "c of nominal curvature, 8 to 10. Unless it is given, it follows the end moments.",
        options => options.GivenCurvatureFactor,
        (options, value) => options with { CurvatureFactor = value })
        .When(options => options.SecondOrder == SecondOrder.NominalCurvature);

    /// <summary><c>ec2</c>: αcc, the long-term factor on the concrete's strength.</summary>
    public double AlphaCc { get; init => field = Require.Between(value, 0.5, 1, "alpha_cc"); } = 1;

    /// <summary><c>ec2</c>: γc, the concrete's partial factor.</summary>
    public double GammaC { get; init => field = Require.Between(value, 1, 3, "gamma_c"); } = 1.5;

    /// <summary><c>ec2</c>: γs, the steel's partial factor.</summary>
    public double GammaS { get; init => field = Require.Between(value, 1, 3, "gamma_s"); } = 1.15;

    /// <summary>
    /// <c>ec2</c>, <c>dbn</c>: c of nominal curvature, 8 to 10. Until it is set it reads 10, and each check takes its own: 8 under a
    /// constant moment, rising to 10 as the end moments part.
    /// </summary>
    public double CurvatureFactor
    {
        get => GivenCurvatureFactor ?? 10;
        init => GivenCurvatureFactor = Require.Between(value, 8, 10, "The curvature factor c");
    }

    internal double? GivenCurvatureFactor { get; private init; }
}
