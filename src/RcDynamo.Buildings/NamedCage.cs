using RcDynamo.Sizing;

namespace RcDynamo.Buildings;

/// <summary>One cage of a building, and the members that are built with it. Their heights may differ.</summary>
public sealed class NamedCage
{
    internal NamedCage(string name, Cage cage, IReadOnlyList<PlacedMember> members, IEnumerable<Note> notes)
    {
        Name = name;
        Cage = cage;
        Members = members;
        Notes = [.. notes, .. cage.Notes];
    }

    /// <summary>The schedule's <c>cage</c>, or else K1, K2 and so on. No two cages have one name.</summary>
    public string Name { get; }

    /// <summary>The bars and ties. Where the schedule gives no ties, they are those that the members need.</summary>
    public Cage Cage { get; }

    /// <summary>In the order of the forces table.</summary>
    public IReadOnlyList<PlacedMember> Members { get; }

    /// <summary>Where the ties come from, and the cage's own notes.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Cage}";
}
