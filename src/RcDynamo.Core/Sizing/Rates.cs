namespace RcDynamo.Sizing;

/// <summary>Prices in any one currency, and embodied carbon in kg CO₂e. The defaults are round placeholders: set your own.</summary>
public sealed record Rates
{
    // The design strength of B25, which the concrete rates are for.
    private const double ReferenceStrength = 14.5;

    /// <summary>The placeholder rates.</summary>
    public static Rates Default { get; } = new();

    /// <summary>The price of 1 m³ of concrete with a design strength of 14.5 MPa.</summary>
    public double ConcreteCost { get; init => field = Rate(value, "The concrete's cost"); } = 120;

    /// <summary>The price of 1 kg of bars.</summary>
    public double SteelCost { get; init => field = Rate(value, "The steel's cost"); } = 1.2;

    /// <summary>The price of 1 m² of formwork.</summary>
    public double FormworkCost { get; init => field = Rate(value, "The formwork's cost"); } = 25;

    /// <summary>The carbon of 1 m³ of concrete with a design strength of 14.5 MPa.</summary>
    public double ConcreteCarbon { get; init => field = Rate(value, "The concrete's carbon"); } = 280;

    /// <summary>The carbon of 1 kg of bars.</summary>
    public double SteelCarbon { get; init => field = Rate(value, "The steel's carbon"); } = 1.2;

    /// <summary>The share by which both concrete rates rise for each MPa of design strength.</summary>
    public double StrengthPremium { get; init => field = Require.Between(value, 0, 0.07, "The premium for each MPa"); } = 0.025;

    /// <summary>Prices of 1 m³ by class name, in place of the general rate.</summary>
    public IReadOnlyDictionary<string, double>? CostByClass { get; init => field = ByClass(value, "cost"); }

    /// <summary>Carbon of 1 m³ by class name, in place of the general rate.</summary>
    public IReadOnlyDictionary<string, double>? CarbonByClass { get; init => field = ByClass(value, "carbon"); }

    /// <summary>The cost and carbon of one column, as a search prices its candidates.</summary>
    /// <exception cref="NotSupportedException">Its classes do not belong to the method's code.</exception>
    public (double Cost, double Carbon) Of(ColumnChecker checker)
    {
        var column = Require.Present(checker, "The column").Column;
        var strength = checker.Method.Values(column.Section, checker.Options, longTerm: false).Concrete.ClassStrength;
        return WithSteel(OfConcrete(column.Section, column.Length, strength), Quantities.Of(column).SteelMass);
    }

    internal (double Cost, double Carbon) WithSteel((double Cost, double Carbon) concrete, double mass) =>
        (concrete.Cost + (mass * SteelCost), concrete.Carbon + (mass * SteelCarbon));

    /// <summary>The cost and carbon of a column's concrete and formwork.</summary>
    internal (double Cost, double Carbon) OfConcrete(Section section, double length, double designStrength)
    {
        double PerVolume(IReadOnlyDictionary<string, double>? byClass, double general) =>
            byClass is not null && byClass.TryGetValue(section.Concrete.Name, out var own)
                ? own
                : general * (1 + (StrengthPremium * (designStrength - ReferenceStrength)));

        var volume = Quantities.Volume(section.Area, length);
        var faces = section.Gross.Rings.Sum(ring => ring.Select((point, i) => point.DistanceTo(ring.After(i))).Sum()) * length / 1e6;
        return (
            (volume * PerVolume(CostByClass, ConcreteCost)) + (faces * FormworkCost), volume * PerVolume(CarbonByClass, ConcreteCarbon));
    }

    private static double Rate(double value, string name) => Require.Between(value, 0, 1e12, name);

    private static Dictionary<string, double>? ByClass(IReadOnlyDictionary<string, double>? rates, string what) =>
        rates?.ToDictionary(rate => Concrete.Parse(rate.Key).Name, rate => Rate(rate.Value, $"The {what} of {rate.Key}"));
}

/// <summary>What a column is made of, with no laps and no ties.</summary>
/// <param name="ConcreteVolume">The gross concrete, m³.</param>
/// <param name="SteelMass">The longitudinal bars, kg.</param>
public readonly record struct Quantities(double ConcreteVolume, double SteelMass)
{
    /// <summary>The quantities of one column.</summary>
    public static Quantities Of(Column column) =>
        new(Volume(Require.Present(column, "The column").Section.Area, column.Length), Mass(column.Section.SteelArea, column.Length));

    internal static double Volume(double area, double length) => area * length / 1e9;

    internal static double Mass(double area, double length) => 7850 * Volume(area, length);
}
