using RcDynamo.Buildings.Joining;
using RcDynamo.Members;

namespace RcDynamo.Buildings;

/// <summary>One member of a building, with all its loads.</summary>
public sealed class MemberLoads
{
    internal MemberLoads(Member member, IEnumerable<MemberRow> rows)
    {
        Name = member.Name;
        Column = member.NamedColumn;
        Placement = member.Row?.Placement ?? ColumnPlacement.Unknown;
        Loads = [.. rows.SelectMany(LoadsOf)];
        Errors = [.. rows.Select(row => row.Error).OfType<string>().Distinct()];
    }

    /// <summary>Its label, after its storey and a slash where there are storeys.</summary>
    public string Name { get; }

    /// <summary>Null where it has no schedule row, or a bad one.</summary>
    public Column? Column { get; }

    /// <summary>Where its schedule row says that it stands.</summary>
    public ColumnPlacement Placement { get; }

    /// <summary>
    /// A bad row stays as a null, so that no envelope is taken without it. A moment whose face is in doubt comes with both signs,
    /// since the loads may go on to an unsymmetric section.
    /// </summary>
    public IReadOnlyList<Load?> Loads { get; }

    /// <summary>Why the column or some loads are null.</summary>
    public IReadOnlyList<string> Errors { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {UserText.Count(Loads.Count, "load")}";

    private static IEnumerable<Load?> LoadsOf(MemberRow row) => row.Error is null ? RowLoads.Of(row, section: null) : new Load?[] { null };
}
