using RcDynamo.Materials;
using RcDynamo.Nodes.Materials;
using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Sizing;

/// <summary>What a search may choose from, and what it looks for.</summary>
public sealed class RcSearch
{
    private readonly SizingOptions value;

    private RcSearch(SizingOptions value) => this.value = value;

    /// <summary>Whether the user has said if the cage must be buildable.</summary>
    private bool ChoosesPractice { get; init; }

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

    public static RcSearch AsBuildable([Optional, Default(Input.Usual)] object search, [Optional, Default(true)] object isBuildable) =>
        new(Read(search).value with { Buildable = Input.Flag(isBuildable, nameof(isBuildable)) }) { ChoosesPractice = true };

    public override string ToString() =>
        FormattableString.Invariant($"Least {value.Objective.ToString().ToLowerInvariant()}, utilization up to {value.TargetUtilization}");

    internal static SizingOptions Of(object? search, object widths, object depths, object concretes) =>
        Read(search).value with
        {
            Widths = Choices(widths, nameof(widths), item => item.Number()),
            Depths = Choices(depths, nameof(depths), item => item.Number()),
            Concretes = Choices(
                concretes, nameof(concretes), item => item.Value is string name ? Concrete.Parse(name) : item.Of<RcConcrete>().Value),
        };

    /// <summary>A building gets cages that a builder would expect, unless the search says otherwise.</summary>
    internal static SizingOptions ForBuilding(object? search, object widths, object depths, object concretes)
    {
        var limits = Of(search, widths, depths, concretes);
        return Read(search).ChoosesPractice ? limits : limits with { Buildable = true };
    }

    private static RcSearch Read(object? search) =>
        Input.Is(search, Input.Usual) ? new(SizingOptions.Default) : Input.Of<RcSearch>(search, nameof(search));

    private static T[]? Choices<T>(object values, string port, Func<PortValue, T> read) =>
        Input.Is(values, Input.Auto) ? null : [.. new PortValue(values, port).Items().Select(read)];
}
