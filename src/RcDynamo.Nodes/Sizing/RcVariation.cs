using RcDynamo.Nodes.Materials;
using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Sizing;

/// <summary>One input of a study, and the values that it takes.</summary>
public sealed class RcVariation
{
    private RcVariation(Variation value) => Value = value;

    internal Variation Value { get; }

    public static RcVariation ByRange(string input, double first, double last, double step) =>
        new(Variation.Range(Input.Text(input, nameof(input)), first, last, step));

    public static RcVariation ByValues(string input, [WholeList] object values) => new(new(
        Input.Text(input, nameof(input)),
        new PortValue(values, nameof(values)).Items().Select(item => item.Value switch
        {
            RcConcrete concrete => concrete.Value,
            RcSteel steel => steel.Value,
            string text when text.Any(sign => char.IsLetter(sign) || sign == '#') => text,
            _ => (object)item.Number(),
        })));

    public static string[] Inputs() => [.. Variation.Names];

    public override string ToString() => Value.ToString();

    internal static Variation[] All(object variations) =>
        Array.ConvertAll(new PortValue(variations, nameof(variations)).Items(), item => item.Of<RcVariation>().Value);
}
