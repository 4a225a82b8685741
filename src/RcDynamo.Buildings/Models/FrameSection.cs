using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models;

/// <summary>A member's section as the model describes it.</summary>
internal sealed record FrameSection(string Name, bool IsConcrete)
{
    public SectionOutline? Outline { get; init; }

    public ModelMaterial? Concrete { get; init; }

    public ModelMaterial? Steel { get; init; }

    /// <summary>Null where the model has none.</summary>
    public ModelBars? Bars { get; init; }

    /// <summary>Why a concrete section cannot be read.</summary>
    public string? Fault { get; init; }

    /// <summary>A reader makes each section once, so there is no need to compare all their parts.</summary>
    public bool Equals(FrameSection? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode();

    public static string UnreadShape(string name, string shape) =>
        $"the section {UserText.Quote(name)} is of the shape {UserText.Quote(shape)}, which is not read";
}

/// <param name="Name">What the model calls it.</param>
/// <param name="Strength">f'c or fy in MPa, as the model states it.</param>
/// <param name="Grade">Other text that may name its class.</param>
internal sealed record ModelMaterial(string Name, double? Strength, string Grade = "")
{
    public bool IsLightweight { get; init; }
}

/// <summary>Longitudinal bars: counted along the faces or round a circle, or placed one by one.</summary>
/// <param name="AreReal">False where the program was to design them: it then ignores their size.</param>
internal sealed record ModelBars(bool AreReal)
{
    public BarArea? Size { get; init; }

    /// <summary>Null where the corners have the same bars as the faces.</summary>
    public BarArea? CornerSize { get; init; }

    /// <summary>From the face to the bars' centres, mm.</summary>
    public double? AxisDistance { get; init; }

    /// <summary>Whether all the bars lie against the ties, so that a thicker corner bar has its centre further in.</summary>
    public bool HaveClearCover { get; init; } = true;

    public int? AlongWidth { get; init; }

    public int? AlongDepth { get; init; }

    public int? OnCircle { get; init; }

    /// <summary>In the coordinates that the schedule's bars_at takes.</summary>
    public IReadOnlyList<PlacedBar>? Placed { get; init; }

    /// <summary>Whether the placed bars were counted from a spacing, as the model does not list them.</summary>
    public bool AreDerived { get; init; }

    public ModelTies? Ties { get; init; }

    /// <summary>CSI's programs, ETABS 9 apart, state the clear cover to the ties.</summary>
    public static double? BehindTies(double? cover, BarArea? tie, BarArea? bar) => cover + tie?.Diameter + (bar?.Diameter / 2);
}

internal readonly record struct PlacedBar(Point Centre, BarArea Size);

internal sealed record ModelTies(BarArea Size, double Spacing, int? LegsX, int? LegsY, bool IsSpiral, ModelMaterial? Steel);

/// <summary>A bar by its area in mm², which a model states more exactly than its diameter.</summary>
internal readonly record struct BarArea(double Area)
{
    /// <summary>Of a round bar with that area.</summary>
    public double Diameter => Math.Sqrt(4 * Area / Math.PI);

    /// <summary>Null for no area, as programs write 0 for no bar.</summary>
    public static BarArea? Of(double? area) => area > 0 ? new BarArea(area.Value) : null;
}
