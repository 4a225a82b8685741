namespace RcDynamo.Reports.Dxf;

/// <summary>The members of one storey.</summary>
internal sealed record DrawnStorey(string Name, IReadOnlyList<DrawnMember> Members)
{
    public IReadOnlyList<DrawnMember> Placed { get; } = [.. Members.Where(member => member.Place is not null)];

    /// <summary>The lowest foot; null where no member has a place.</summary>
    public double? Level => Placed.Min(member => (double?)member.Place!.Level);

    /// <summary>From the lowest up, as far as levels are known. Members with no storey's name go by the level of their feet.</summary>
    public static List<DrawnStorey> Of(IEnumerable<DrawnMember> members, Language say)
    {
        string NameOf(DrawnMember member) =>
            member.Storey.Length == 0 && member.Place is { } place ? say.Level(place.Level) : member.Storey;

        return [.. members.GroupBy(NameOf, (name, same) => new DrawnStorey(name, [.. same]))
            .OrderBy(storey => storey.Level ?? double.MaxValue)];
    }
}
