using RcDynamo.Materials;

namespace RcDynamo.Nodes.Materials;

/// <summary>A concrete.</summary>
public sealed class RcConcrete
{
    internal RcConcrete(Concrete value) => Value = value;

    internal Concrete Value { get; }

    public static RcConcrete ByClass(string name = "B25", double gammaB = 1) =>
        new(Concrete.Parse(Input.Text(name, nameof(name))).With(factor: gammaB));

    public static RcConcrete ByStrength(double strength, [Optional, Default(Input.Auto)] object modulus, double gammaB = 1) =>
        new(Concrete.Custom(strength, Input.NumberOrAuto(modulus, nameof(modulus))).With(factor: gammaB));

    public static string[] Classes() => [.. Concrete.Classes];

    public static RcConcrete WithValues(
        RcConcrete concrete, [Optional, Default(Input.Auto)] object strength, [Optional, Default(Input.Auto)] object modulus) =>
        new(Of(concrete).With(Input.NumberOrAuto(strength, nameof(strength)), Input.NumberOrAuto(modulus, nameof(modulus))));

    public static RcConcrete WithSargin(
        RcConcrete concrete, [Optional, Default(Input.Auto)] object peakStrain, [Optional, Default(Input.Auto)] object k) =>
        new(Of(concrete).WithSargin(Input.NumberOrAuto(peakStrain, nameof(peakStrain)), Input.NumberOrAuto(k, nameof(k))));

    public static RcConcrete WithPolynomial(
        RcConcrete concrete, [WholeList] object coefficients, double peakStrain, [Optional, Default(Input.Auto)] object ultimateStrain) =>
        new(Of(concrete).WithPolynomial(
            [.. new PortValue(coefficients, nameof(coefficients)).Items().Select(item => item.Number())],
            peakStrain,
            Input.NumberOrAuto(ultimateStrain, nameof(ultimateStrain))));

    public override string ToString() => "Concrete " + Value
        + ((Value.SarginStrain ?? Value.SarginFactor) is null ? "" : ", given Sargin diagram")
        + (Value.Polynomial is null ? "" : ", given polynomial");

    internal static Concrete Of(RcConcrete concrete) => Input.Of<RcConcrete>(concrete, nameof(concrete)).Value;
}
