namespace RcDynamo.Sizing;

/// <summary>What a search makes least.</summary>
public enum Objective
{
    /// <summary>Concrete, formwork and bars at the given rates.</summary>
    Cost,

    /// <summary>The mass of the bars.</summary>
    Steel,

    /// <summary>The embodied carbon of concrete and bars.</summary>
    Carbon,
}

/// <summary>
/// What a search may choose from, and what it looks for. By default it keeps the outline and the concrete, and chooses bars.
/// </summary>
public sealed record SizingOptions
{
    /// <summary>The lightest bars for the column as it is.</summary>
    public static SizingOptions Default { get; } = new();

    /// <summary>The widths to try, mm; null keeps the column's. A circle or ring has none.</summary>
    public IReadOnlyList<double>? Widths { get; init => field = Choices(value, "widths", size => Outline.RequireSize(size, "A width")); }

    /// <summary>The depths or diameters to try, mm; null keeps the column's.</summary>
    public IReadOnlyList<double>? Depths { get; init => field = Choices(value, "depths", size => Outline.RequireSize(size, "A depth")); }

    /// <summary>The concretes to try; null keeps the column's. Its own class keeps its values, and the others take its γb.</summary>
    public IReadOnlyList<Concrete>? Concretes
    {
        get;
        init => field = Choices(value, "concretes", concrete => Require.Present(concrete, "A concrete"));
    }

    /// <summary>The bar diameters to try, mm; null takes those from 12 to 40 that are usual under the method's code.</summary>
    public IReadOnlyList<double>? Diameters { get; init => field = Choices(value, "diameters", Reinforcement.RequireDiameter); }

    /// <summary>
    /// From the face to a bar's centre, mm; null keeps that of the column's layout, or else leaves room for a tie under the
    /// least cover. It is raised, in steps of 5 mm, for a bar whose cover would be too small.
    /// </summary>
    public double? AxisDistance { get; init => field = value is { } given ? Require.Millimetres(given, 10, 500, "The distance a") : null; }

    /// <summary>The least distance between bar centres in mm, where it is more than the code's clear gap gives.</summary>
    public double LeastSpacing { get; init => field = Require.Between(value, 0, 1000, "The least bar spacing", "mm"); }

    /// <summary>The greatest distance between bar centres along a face, mm.</summary>
    public double GreatestSpacing { get; init => field = Require.Millimetres(value, 50, 2000, "The greatest bar spacing"); } = 400;

    /// <summary>The highest utilization allowed.</summary>
    public double TargetUtilization { get; init => field = LoadSet.RequireTarget(value); } = 1;

    /// <summary>What is made least.</summary>
    public Objective Objective { get; init => field = Require.Defined(value, "The objective"); }

    /// <summary>The rates for cost and carbon.</summary>
    public Rates Rates { get; init => field = Require.Present(value, "The rates"); } = Rates.Default;

    /// <summary>The cover and the greatest steel ratio.</summary>
    public DetailingOptions Detailing { get; init => field = Require.Present(value, "The detailing options"); } = DetailingOptions.Default;

    /// <summary>How many candidates after the winner are returned.</summary>
    public int RunnersUp { get; init => field = Require.Count(value, 0, 1000, "The number of runners-up"); } = 5;

    /// <summary>
    /// Whether to choose a cage that a builder would expect rather than the lightest bars: Ø16 or more, 100 mm apart with room for laps,
    /// the fewest bars within 10 % of the least steel, four like faces in a square, and ties.
    /// </summary>
    public bool Buildable { get; init; }

    /// <summary>Whether the search may stop at the winner, with no runners-up and no Pareto front.</summary>
    internal bool WinnerOnly { get; init; }

    /// <summary>The thickest tie that the cover must leave room for, where shear needs more than the least.</summary>
    internal double RoomForTie { get; init; }

    /// <summary>Values at a fixed step, both ends included where the step meets them.</summary>
    public static IReadOnlyList<double> Steps(double from, double to, double step)
    {
        Require.Between(to, Require.Finite(from, "The start of the range"), double.MaxValue, "The end of the range");
        var count = from == to
            ? 0
            : Math.Floor(((to - from) / Require.Between(step, (to - from) / 100_000, double.MaxValue, "The step of the range")) + 1e-9);
        return [.. Enumerable.Range(0, (int)count + 1).Select(i => i == 0 ? from : Math.Round(from + (i * step), 10))];
    }

    private static T[]? Choices<T>(IReadOnlyList<T>? values, string name, Func<T, T> valid) =>
        values?.Count == 0
            ? throw Require.Refusal($"The list of {name} to try is empty; give at least one.")
            : values?.Select(valid).Distinct().ToArray();
}
