using RcDynamo.Members;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>All that the DXF drawing shows.</summary>
/// <param name="Cages">The cages, with their marks.</param>
/// <param name="Members">Every member, those without a cage too.</param>
internal sealed record DrawingInput(IReadOnlyList<DrawnCage> Cages, IReadOnlyList<DrawnMember> Members)
{
    /// <summary>The project's name.</summary>
    public string Title { get; init; } = "";

    public string Author { get; init; } = "";

    /// <summary>The codes that the members were checked to, in English.</summary>
    public IReadOnlyList<string> Codes { get; init; } = [];
}

/// <summary>Where a member stands, seen from above.</summary>
/// <param name="Joint">Its foot in the model's X and Y.</param>
/// <param name="Level">Its foot's Z.</param>
/// <param name="ToPlan">Takes a point of the section to the model's X and Y.</param>
internal sealed record PlanPlace(Point Joint, double Level, Func<Point, Point> ToPlan)
{
    /// <summary>Whether the section's x runs to the left of its y, as it does for a model's columns.</summary>
    public bool IsMirrored
    {
        get
        {
            var centroid = ToPlan(default);
            return ToPlan(new(1, 0)).Minus(centroid).Cross(ToPlan(new(0, 1)).Minus(centroid)) < 0;
        }
    }
}

/// <summary>One member of the drawing.</summary>
/// <param name="Name">Its full name.</param>
/// <param name="Storey">Empty where it is not known.</param>
/// <param name="Cage">Its cage's name; null where it has none.</param>
internal sealed record DrawnMember(string Name, string Storey, string? Cage)
{
    /// <summary>From foot to head, mm. Every member that has a cage has one.</summary>
    public double Height { get; init; }

    public Section? Section { get; init; }

    public PlanPlace? Place { get; init; }

    /// <summary>Why it is not sound; null where it is.</summary>
    public Note? Doubt { get; init; }

    public IReadOnlyList<DetailingRule> BrokenRules { get; init; } = [];

    /// <summary>Its name without its storey.</summary>
    public string Label =>
        Storey.Length > 0 && Name.StartsWith(Storey + "/", StringComparison.Ordinal) ? Name.Substring(Storey.Length + 1) : Name;

    /// <summary>Empty where it is sound.</summary>
    public string Remark(Language say) => Doubt is null ? ""
        : BrokenRules.Count == 0 ? say[Doubt]
        : $"{say[Doubt]} ({string.Join("; ", BrokenRules.Select(rule => say[rule.Name]))})";
}
