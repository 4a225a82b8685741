using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;

namespace RcDynamo.Buildings;

/// <summary>One member as it is built: where it stands, its cage, and whether that is shown to be sound.</summary>
public sealed class PlacedMember
{
    internal PlacedMember(string name, ScheduleRow? row, string storey)
    {
        Name = name;
        Row = row;
        var given = row?.Placement ?? ColumnPlacement.Unknown;
        Placement = given with { Storey = given.Storey.Length > 0 ? given.Storey : storey, Height = given.Height ?? row?.Column?.Length };
    }

    /// <summary>Its label, after its storey and a slash where there are storeys.</summary>
    public string Name { get; }

    /// <summary>Null where it was not checked, for it has no forces or is excluded.</summary>
    public MemberResult? Result { get; internal init; }

    /// <summary>Its row's place. The storey of its forces and the column's length stand in for a missing storey and height.</summary>
    public ColumnPlacement Placement { get; }

    /// <summary>Null where it has none; <see cref="Remark"/> says why.</summary>
    public NamedCage? Cage { get; internal set; }

    /// <summary>Whether it has a cage with which it passes, meets the detailing rules, and carries such shear as the forces give.</summary>
    public bool IsSound => Doubt is null;

    /// <summary>Why it is not sound; empty where it is.</summary>
    public string Remark => Doubt is null ? "" : Detail.Length > 0 ? $"{Doubt}: {Detail}" : Doubt.Text;

    internal ScheduleRow? Row { get; }

    internal Note? Doubt { get; set; }

    /// <summary>What lies behind the doubt, in English.</summary>
    internal string Detail { get; set; } = "";

    /// <summary>The detailing rules that its cage does not meet.</summary>
    internal IReadOnlyList<DetailingRule> BrokenRules { get; set; } = [];

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Cage?.Name} {Remark}".TrimEnd();
}
