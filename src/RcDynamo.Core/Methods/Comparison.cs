namespace RcDynamo.Methods;

/// <summary>Every method's result for one column, side by side.</summary>
public sealed class Comparison
{
    internal Comparison(IEnumerable<CheckResult> results) => Results = [.. results];

    /// <summary>One result for each method. A method that does not apply says why in its notes.</summary>
    public IReadOnlyList<CheckResult> Results { get; }

    /// <summary>The lowest utilization; null where no method applies.</summary>
    public double? Lowest => Results.Min(result => result.Utilization);

    /// <summary>The highest utilization; null where no method applies.</summary>
    public double? Highest => Results.Max(result => result.Utilization);

    /// <summary>The highest utilization less the lowest.</summary>
    public double? Spread => Highest - Lowest;

    /// <summary>Checks a column by every method, each under the load that governs for it.</summary>
    public static Comparison Of(Column column, IReadOnlyList<Load> loads, CheckOptions? options = null) =>
        new(Method.All.Select(method => method.For(column, options).Governing(loads)));

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join("\n", Results)
            + (Spread is null ? "" : FormattableString.Invariant($"\nspread {Spread:0.000}, from {Lowest:0.000} to {Highest:0.000}"));
}
