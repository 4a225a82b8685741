using RcDynamo.Buildings;
using RcDynamo.Nodes.Geometry;

namespace RcDynamo.Nodes.Checks;

/// <summary>What a result knows of the building and the element that it belongs to. None of it changes a figure.</summary>
internal sealed record Site
{
    public static Site Unknown { get; } = new();

    /// <summary>The member's name, which a result has even where its column could not be read.</summary>
    public string? Name { get; init; }

    /// <summary>The member as it is built. A building's cages are made only when they are asked for.</summary>
    public Func<PlacedMember>? Member { get; init; }

    /// <summary>"ok", or the detailing rules that its member does not meet; empty where they were not checked.</summary>
    public string Detailing { get; init; } = "";

    /// <summary>The element, to be drawn where there is no column.</summary>
    public Prism? Body { get; init; }

    /// <summary>How the element differs from the column that was checked; null where it does not.</summary>
    public string? Difference { get; init; }

    /// <summary>The results of an element's members from the lowest up; none where it has but one.</summary>
    public RcResult[] Pieces { get; init; } = [];
}
