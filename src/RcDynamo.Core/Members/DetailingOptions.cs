namespace RcDynamo.Members;

/// <summary>What the detailing rules need to know beyond the column.</summary>
public sealed record DetailingOptions
{
    /// <summary>An indoor column cast upright, with at most 4 % of steel.</summary>
    public static DetailingOptions Default { get; } = new();

    /// <summary>
    /// The least clear cover that the exposure calls for, mm: to the bars under SP 63 (20 indoors, 25 humid, 30 outdoors, 40 in soil), and
    /// to the ties under the other codes. Until it is set it reads 20, and a code that asks for more indoors takes its own.
    /// </summary>
    public double LeastCover { get => GivenCover ?? 20; init => GivenCover = Require.Millimetres(value, 10, 200, "The least cover"); }

    /// <summary>The greatest area of bars over the gross area: 0.04 is 4 %.</summary>
    public double GreatestSteelRatio
    {
        get;
        init => field = Require.Between(value, 0.001, 0.2, "The greatest steel ratio (0.04 is 4 %)");
    } = 0.04;

    /// <summary>SP 63: whether the column is cast upright, which needs 50 mm between bars rather than 30.</summary>
    public bool IsCastUpright { get; init; } = true;

    /// <summary>The greatest size of the aggregate in mm, for the codes whose gaps depend on it.</summary>
    public double AggregateSize { get; init => field = Require.Millimetres(value, 4, 100, "The aggregate size"); } = 20;

    /// <summary>The length of a lap in bar diameters; null takes the code's, for all bars lapped at one level in tension.</summary>
    public double? Lap { get; init => field = Require.Between(value, 0, 200, "The lap", "diameters"); }

    internal double? GivenCover { get; private init; }
}
