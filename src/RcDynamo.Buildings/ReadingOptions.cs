using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings;

/// <summary>What the user says about the forces file. Each is the text of the flag of that name; null or empty leaves it unsaid.</summary>
internal sealed record ReadingOptions
{
    /// <summary>An id of <see cref="Formats.KnownFormats.All"/>, or auto.</summary>
    public string? Format { get; init; }

    /// <summary>Such as "tf,m".</summary>
    public string? Units { get; init; }

    /// <summary>Such as "column=Bar,N=-FX,Mx=MY,My=-MZ".</summary>
    public string? Map { get; init; }

    /// <summary>Also serves the schedule.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>Each item of this and the three lists of names below is a name, or a list of names, ranges and wildcards.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public IReadOnlyList<string> Combinations { get; init; } = [];

    public IReadOnlyList<string> ExcludeCombinations { get; init; } = [];

    /// <summary>Items of those two that are one combination's exact name, though they hold commas or stars.</summary>
    public IReadOnlyList<string> Literals { get; init; } = [];

    public IReadOnlyList<string> Exclude { get; init; } = [];
}
