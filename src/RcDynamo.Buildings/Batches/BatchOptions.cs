using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>The methods to run.</summary>
/// <param name="Methods">In the order of the results.</param>
/// <param name="IsAll">The user asked for "all", so a method that does not apply is no fault while another does.</param>
internal sealed record MethodChoice(IReadOnlyList<Method> Methods, bool IsAll = false)
{
    /// <summary>"all", or ids with commas between them; null or empty is the default method.</summary>
    public static MethodChoice Parse(string? text) =>
        string.IsNullOrWhiteSpace(text) ? new([Method.Sp63Ndm])
        : text!.Trim().Is("all") ? new(Method.All, IsAll: true)
        : new([.. text.Split(',').Select(Method.Parse).Distinct()]);
}

internal sealed record BatchOptions
{
    public MethodChoice Methods { get; init; } = MethodChoice.Parse(null);

    public CheckOptions Check { get; init; } = CheckOptions.Default;

    public DetailingOptions Detailing { get; init; } = DetailingOptions.Default;

    /// <summary>The results are the same for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to fill <see cref="MethodResult.Loads"/>. Memory then grows with the file.</summary>
    public bool KeepLoads { get; init; }
}
