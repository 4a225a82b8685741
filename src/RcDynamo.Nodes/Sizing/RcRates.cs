using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Sizing;

/// <summary>Prices and embodied carbon.</summary>
public sealed class RcRates
{
    private readonly Rates value;

    private RcRates(Rates value) => this.value = value;

    public static RcRates ByValues(
        double concreteCost = 120,
        double steelCost = 1.2,
        double formworkCost = 25,
        double concreteCarbon = 280,
        double steelCarbon = 1.2,
        double strengthPremium = 0.025) => new(new()
        {
            ConcreteCost = concreteCost,
            SteelCost = steelCost,
            FormworkCost = formworkCost,
            ConcreteCarbon = concreteCarbon,
            SteelCarbon = steelCarbon,
            StrengthPremium = strengthPremium,
        });

    public static RcRates WithClasses(
        RcRates rates,
        [WholeList] object classes,
        [WholeList, Optional, Default(Input.Auto)] object costs,
        [WholeList, Optional, Default(Input.Auto)] object carbons)
    {
        var names = new PortValue(classes, nameof(classes)).Items();
        Dictionary<string, double>? ByClass(PortValue given) => Input.Is(given.Value, Input.Auto)
            ? null
            : names.Zip(given.OneForEach(names, nameof(classes)), (name, rate) => (name, rate))
                .ToDictionary(pair => pair.name.Text(), pair => pair.rate.Number());
        return new(Of(rates) with
        {
            CostByClass = ByClass(new(costs, nameof(costs))) ?? Of(rates).CostByClass,
            CarbonByClass = ByClass(new(carbons, nameof(carbons))) ?? Of(rates).CarbonByClass,
        });
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"Concrete {value.ConcreteCost} per m³, steel {value.SteelCost} per kg, formwork {value.FormworkCost} per m²");

    internal static Rates Of(object? rates) => Input.Is(rates, Input.Usual) ? Rates.Default : Input.Of<RcRates>(rates, nameof(rates)).value;
}
