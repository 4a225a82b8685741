namespace RcDynamo.Sizing;

/// <summary>A column that a search tried, with its price and its checks.</summary>
public sealed class SizedColumn
{
    internal SizedColumn(CheckResult result, Detailing? detailing, double cost, double carbon) =>
        (Result, Detailing, Cost, Carbon) = (result, detailing, cost, carbon);

    /// <summary>The column. It has ties where a buildable cage was asked for, a load has shear, or ties were given.</summary>
    public Column Column => Result.Column;

    /// <summary>Its check under the load that governs.</summary>
    public CheckResult Result { get; }

    /// <summary>Its detailing rules and suggested ties.</summary>
    public Detailing? Detailing { get; }

    /// <summary>Its concrete and steel.</summary>
    public Quantities Quantities => Quantities.Of(Column);

    /// <summary>Its cost at the given rates.</summary>
    public double Cost { get; }

    /// <summary>Its embodied carbon at the given rates, kg CO₂e.</summary>
    public double Carbon { get; }

    /// <summary>The diameter of its bars, mm.</summary>
    public double Diameter => Column.Section.Reinforcement.LargestDiameter;

    /// <summary>From the face to the bar centres, mm; null where the bars stand at the column's own points.</summary>
    public double? AxisDistance => Layout?.AxisDistance;

    /// <summary>A rectangle's or box's bars on each face that is as long as the width.</summary>
    public int? AlongWidth => Layout?.AlongWidth;

    /// <summary>A rectangle's or box's bars on each face that is as long as the depth.</summary>
    public int? AlongDepth => Layout?.AlongDepth;

    internal BarLayout? Layout => Column.Section.Reinforcement.Layout;

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Column.Section}, utilization {Result.Utilization:0.000}, cost {Cost:0.##}");
}

/// <summary>What a search found.</summary>
public sealed class SizingResult
{
    internal SizingResult(
        int candidates,
        IReadOnlyList<SizedColumn> best,
        IReadOnlyList<SizedColumn> front,
        string? obstacle = null,
        SizedColumn? nearestMiss = null)
    {
        (Candidates, Winner, RunnersUp, ParetoFront, Obstacle, NearestMiss) =
            (candidates, best.Count > 0 ? best[0] : null, [.. best.Skip(1)], front, obstacle, nearestMiss);
    }

    /// <summary>How many candidates there were to choose from.</summary>
    public int Candidates { get; }

    /// <summary>The best column that passes strength and detailing; null where none does.</summary>
    public SizedColumn? Winner { get; }

    /// <summary>The next best that pass, in order.</summary>
    public IReadOnlyList<SizedColumn> RunnersUp { get; }

    /// <summary>The columns that pass and that no other beats in cost, steel and carbon at once, in the order of the objective.</summary>
    public IReadOnlyList<SizedColumn> ParetoFront { get; }

    /// <summary>Whether a buildable cage was asked for, and only one with closer or thinner bars than usual passes.</summary>
    public bool IsCrowded { get; internal set; }

    /// <summary>Where nothing passes: what stops it.</summary>
    public string? Obstacle { get; }

    /// <summary>Where nothing passes: the candidate that comes closest, if there is any.</summary>
    public SizedColumn? NearestMiss { get; }

    /// <inheritdoc/>
    public override string ToString() => Winner?.ToString() ?? $"Nothing passes. {Obstacle}";
}
