using RcDynamo.Materials;
using RcDynamo.Nodes.Materials;
using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Sizing;

/// <summary>What a search may choose from, and what it looks for.</summary>
public sealed class RcSearch
{
    private readonly SizingOptions value;

    private RcSearch(SizingOptions value) => this.value = value;

    public static RcSearch ByLimits(
        [Optional, Default("cost")] string objective,
        [Optional, Default(1.0)] double target,
        [WholeList, Optional, Default(Input.Auto)] object diameters,
        [Optional, Default(Input.Auto)] object axisDistance,
        [Optional, Default(0.0)] double leastSpacing,
        [Optional, Default(400.0)] double greatestSpacing,
        [Optional, Default(Input.Usual)] object rates,
        [Optional, Default(Input.Usual)] object detailing,
        double runnersUp = 5) => new(new()
        {
            Objective = Input.Choice(
                objective, nameof(objective), ("cost", Objective.Cost), ("steel", Objective.Steel), ("carbon", Objective.Carbon)),
            TargetUtilization = target,
            Diameters = Choices(diameters, nameof(diameters), item => item.Diameter()),
            AxisDistance = Input.NumberOrAuto(axisDistance, nameof(axisDistance)),
            LeastSpacing = leastSpacing,
            GreatestSpacing = greatestSpacing,
            Rates = RcRates.Of(rates),
            Detailing = RcDetailing.Of(detailing),
            RunnersUp = Input.Count(runnersUp, nameof(runnersUp)),
        });

    public override string ToString() =>
        FormattableString.Invariant($"Least {value.Objective.ToString().ToLowerInvariant()}, utilization up to {value.TargetUtilization}");

    internal static SizingOptions Of(object? search, object widths, object depths, object concretes) =>
        (Input.Is(search, Input.Usual) ? SizingOptions.Default : Input.Of<RcSearch>(search, nameof(search)).value) with
        {
            Widths = Choices(widths, nameof(widths), item => item.Number()),
            Depths = Choices(depths, nameof(depths), item => item.Number()),
            Concretes = Choices(
                concretes, nameof(concretes), item => item.Value is string name ? Concrete.Parse(name) : item.Of<RcConcrete>().Value),
        };

    private static T[]? Choices<T>(object values, string port, Func<Item, T> read) =>
        Input.Is(values, Input.Auto) ? null : [.. new Item(values, port).Items().Select(read)];
}
