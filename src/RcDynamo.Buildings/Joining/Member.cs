using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;

namespace RcDynamo.Buildings.Joining;

/// <summary>
/// A member that the forces table names, with the schedule row that it uses. Unless excluded, it has a column or an error.
/// </summary>
internal sealed class Member(string name)
{
    /// <summary>storey/label where there are storeys.</summary>
    public string Name { get; } = name;

    /// <summary>As the forces table gives it; empty where that has no storeys.</summary>
    public string Storey { get; init; } = "";

    public ScheduleRow? Row { get; init; }

    public Column? Column => Row?.Column;

    /// <summary>Its column under its own name, where the schedule row serves several.</summary>
    public Column? NamedColumn => Column is { } column ? column with { Name = Name } : null;

    /// <summary>Why none of its rows can be checked.</summary>
    public string? Error { get; init; }

    public bool IsExcluded { get; init; }

    /// <summary>Its place among the members that have design forces; -1 until it has one.</summary>
    public int Index { get; set; } = -1;

    public int RowCount { get; set; }

    /// <summary>In how many unbroken runs its rows stand in the file.</summary>
    public int RunCount { get; set; }

    /// <summary>The greatest compression among its rows, kN.</summary>
    public double GreatestN { get; set; }

    public double SumOfN { get; set; }

    /// <summary>Its greatest station in mm. It is kept only to compare with a model, and is 0 where no unit is known.</summary>
    public double LastStation { get; set; }
}

/// <summary>A row of design forces on its member.</summary>
/// <param name="Member">The member.</param>
/// <param name="Forces">The row, with its long-term part from the second file, if there is one.</param>
/// <param name="Partner">For a Max or Min row, the moments of the other one; null where that is missing.</param>
internal readonly record struct MemberRow(Member Member, ForceRow Forces, MomentPair? Partner)
{
    /// <summary>The moments at the member's other end, where they are taken from its stations.</summary>
    public MomentPair? OtherEnd { get; init; }

    /// <summary>Where end moments are taken from the stations: that they were, or why this row's are not.</summary>
    public Note? EndsNote { get; init; }

    /// <summary>Why its shear, which the concrete alone is not shown to carry, cannot be checked.</summary>
    public string? TiesError { get; init; }

    /// <summary>A shear that cannot be read costs the row its result only where there are ties to check.</summary>
    public string? Error => Forces.Error ?? Member.Error ?? TiesError ?? (Member.Column?.Ties is null ? null : Forces.ShearError);
}

internal sealed record MomentPair(MomentParts X, MomentParts Y);
