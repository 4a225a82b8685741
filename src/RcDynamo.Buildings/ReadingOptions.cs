using RcDynamo.Buildings.Formats;
using RcDynamo.Methods;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings;

/// <summary>
/// What the files do not say themselves. Each is written as the command line's flag of that name is; null or empty leaves it unsaid.
/// An item of a list is a name, or names, ranges and wildcards with commas between them.
/// </summary>
public sealed record ReadingOptions
{
    /// <summary>The programs whose exports are read, as <see cref="Format"/> names them.</summary>
    public static IReadOnlyList<string> FormatIds => [.. KnownFormats.All.Select(format => format.Id)];

    /// <summary>One of <see cref="FormatIds"/>; by default it is found from the headers.</summary>
    public string? Format { get; init; }

    /// <summary>The units of a forces table that states none, such as "tf,m".</summary>
    public string? Units { get; init; }

    /// <summary>The headers and signs of any other table, such as "column=Bar,N=-FX,Mx=MY,My=-MZ".</summary>
    public string? Map { get; init; }

    /// <summary>A point or a comma, for numbers such as 1.200 in the schedule and the forces; by default each table shows it.</summary>
    public char? DecimalSeparator
    {
        get => DecimalMark switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => null };
        init => DecimalMark = value switch
        {
            null => DecimalMark.Auto,
            '.' => DecimalMark.Point,
            ',' => DecimalMark.Comma,
            _ => throw new InputException($"The decimal separator is '{value}'; it must be a point or a comma."),
        };
    }

    /// <summary>A second table, with the long-term part of each row of forces.</summary>
    public DataSource? LongTermForces { get; init; }

    /// <summary>Null leaves it to the run: stations under ACI 318 and under the general second-order analysis, else constant.</summary>
    public EndMoments? EndMoments { get; init; }

    /// <summary>The only sheets to read forces from.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The only combinations to check.</summary>
    public IReadOnlyList<string> Combinations { get; init; } = [];

    /// <summary>Combinations to leave out.</summary>
    public IReadOnlyList<string> ExcludeCombinations { get; init; } = [];

    /// <summary>Members to leave out.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>Cells for every row of the schedule or model, such as "mu_x=1.2". Each fills or replaces that header's cells.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Further files of a model whose tables were exported one to a file, as LIRA-SAPR's are.</summary>
    public IReadOnlyList<DataSource> ModelTables { get; init; } = [];

    /// <summary>
    /// The methods for which a model's materials are named: by strength for aci, else by class. A run names them again for its
    /// own methods, so this matters only for a blank schedule and for <see cref="Building.ReadMembers"/>.
    /// </summary>
    public IReadOnlyList<Method> Methods { get; init; } = [];

    internal DecimalMark DecimalMark { get; init; }

    /// <summary>Items of the lists of combinations that are one combination's exact name, though they hold commas or stars.</summary>
    internal IReadOnlyList<string> Literals { get; init; } = [];
}
