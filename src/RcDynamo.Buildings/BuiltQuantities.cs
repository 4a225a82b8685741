namespace RcDynamo.Buildings;

/// <summary>What columns take as they are built, with ties and laps. Where a column has no ties, the least ones are counted.</summary>
public sealed class BuiltQuantities
{
    internal BuiltQuantities()
    {
    }

    /// <summary>The gross concrete, m³.</summary>
    public double ConcreteVolume { get; internal init; }

    /// <summary>The longitudinal bars from foot to head, kg.</summary>
    public double BarMass { get; internal init; }

    /// <summary>What the bars run on above the heads, kg.</summary>
    public double LapMass { get; internal init; }

    /// <summary>The ties with their hooks, kg.</summary>
    public double TieMass { get; internal init; }

    /// <summary>Bars, laps and ties, kg.</summary>
    public double SteelMass => BarMass + LapMass + TieMass;

    /// <summary>Concrete, formwork and all the steel at the search's rates; null where some classes are not of the method's code.</summary>
    public double? Cost { get; internal init; }

    /// <summary>The same for embodied carbon, kg CO₂e.</summary>
    public double? Carbon { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{ConcreteVolume:0.00} m³ of concrete, {SteelMass:0} kg of steel");
}
