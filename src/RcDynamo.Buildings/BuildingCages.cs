namespace RcDynamo.Buildings;

/// <summary>What gets built of a checked building. The bar list and the drawings show just this.</summary>
public sealed class BuildingCages
{
    private readonly Dictionary<MemberResult, PlacedMember> byResult;

    internal BuildingCages(IReadOnlyList<NamedCage> cages, IReadOnlyList<PlacedMember> members, IEnumerable<string> warnings)
    {
        All = cages;
        Members = members;
        byResult = members.Where(member => member.Result is not null).ToDictionary(member => member.Result!);

        var doubts = members.Where(member => member.Doubt is not null).GroupBy(member => member.Doubt!.Text, member => member.Name);
        Warnings = [.. doubts.Select(names => $"{names.Key}: {UserText.List(names)}."), .. warnings];
    }

    /// <summary>The cages: those that the schedule names, then the others from the largest down.</summary>
    public IReadOnlyList<NamedCage> All { get; }

    /// <summary>The checked members in their order, then what the schedule or the forces name but was not checked.</summary>
    public IReadOnlyList<PlacedMember> Members { get; }

    /// <summary>Which members have no cage or are not sound, and what else must be known before building.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A checked member's cage and place.</summary>
    public PlacedMember Of(MemberResult member) => byResult.TryGetValue(Require.Present(member, "The member"), out var placed)
        ? placed
        : throw new InputException($"{member.Name} belongs to another check; give one of this check's members.");

    /// <inheritdoc/>
    public override string ToString() =>
        $"{UserText.Count(All.Count, "cage")} in {UserText.Count(All.Sum(cage => cage.Members.Count), "member")}";
}
