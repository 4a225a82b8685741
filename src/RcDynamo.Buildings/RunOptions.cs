using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>How a building is checked, sized or studied.</summary>
public sealed record RunOptions
{
    private const int MostThreads = 256;

    /// <summary>The highest that <see cref="Groups"/> may be.</summary>
    public static int MostGroups => 1000;

    /// <summary>The methods, in the order of the results. By default, the first of <see cref="Method.All"/>.</summary>
    public IReadOnlyList<Method> Methods
    {
        get;
        init => field = Require.Present(value, "The list of methods").Count > 0
            ? [.. value.Select(method => Require.Present(method, "A method")).Distinct()]
            : throw new InputException("The list of methods is empty; give at least one.");
    } = [Method.All[0]];

    /// <summary>Whether a method that does not apply is no fault while another does, as when all are asked for.</summary>
    public bool IsComparison { get; init; }

    /// <summary>The options of the methods.</summary>
    public CheckOptions Check { get; init => field = Require.Present(value, "The set of options"); } = CheckOptions.Default;

    /// <summary>The limits of the detailing rules. They serve sizing too.</summary>
    public DetailingOptions Detailing { get; init => field = Require.Present(value, "The set of limits"); } = DetailingOptions.Default;

    /// <summary>For sizing: at most so many cages for each outline and concrete. Null gives each schedule row its own.</summary>
    public int? Groups { get; init => field = value is { } count ? Require.Count(count, 1, MostGroups, "The number of groups") : null; }

    /// <summary>The cores to use, from 1 to 256; all by default. The results are the same for any number.</summary>
    public int Threads
    {
        get;
        init => field = Require.Count(value, 1, MostThreads, "The number of threads");
    } = Math.Min(Environment.ProcessorCount, MostThreads);

    /// <summary>
    /// Whether a check keeps every row's result, so that its files can be written afterwards. Turn it off for a very large table and
    /// give the files to the run itself: memory then does not grow with the table.
    /// </summary>
    public bool KeepsRows { get; init; } = true;

    /// <summary>Told of the rows dealt with so far, on the calling thread.</summary>
    public IProgress<RowProgress>? Progress { get; init; }

    /// <summary>The same options with other methods.</summary>
    /// <param name="ids">"all", or ids with commas between them. Null or empty gives the default method.</param>
    public RunOptions WithMethods(string? ids)
    {
        var text = ids?.Trim() ?? "";
        var isAll = text.Is("all");
        var methods = isAll ? Method.All
            : text.Length == 0 ? [Method.All[0]]
            : Array.ConvertAll(text.Split(','), Method.Parse);
        return this with { Methods = methods, IsComparison = isAll };
    }
}
