using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models;

/// <summary>What every reader makes of its file: members in space, in mm and MPa. It knows no program.</summary>
/// <param name="program">The program that wrote the file, with its version where that is known.</param>
internal sealed class AnalysisModel(string program)
{
    public string Program { get; } = program;

    public List<FrameMember> Frames { get; } = [];

    public List<Plate> Plates { get; } = [];

    public List<Support> Supports { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The concrete code that the model was designed to; empty where the file does not say.</summary>
    public string DesignCode { get; init; } = "";

    /// <summary>Whether the file cannot leave members out. Exported tables can.</summary>
    public bool IsWhole { get; init; }
}

internal enum FrameRole
{
    Column,
    Beam,
    Brace,
}

/// <summary>A straight member between two joints.</summary>
/// <param name="Name">As its forces name it: storey/label where there are storeys.</param>
/// <param name="Role">What the model takes it for.</param>
/// <param name="Axis">Null where the file has no coordinates.</param>
/// <param name="Origin">Where the file defines it.</param>
internal sealed record FrameMember(string Name, FrameRole Role, Segment? Axis, Origin Origin)
{
    public string Storey { get; init; } = "";

    /// <summary>Null for a beam, whose section is not needed.</summary>
    public FrameSection? Section { get; init; }

    /// <summary>As <see cref="ColumnPlacement.Angle"/>. Null where it is not known, or the column leans.</summary>
    public double? Angle { get; init; }

    /// <summary>As <see cref="ColumnPlacement.IsFlipped"/>.</summary>
    public bool IsFlipped { get; init; }

    /// <summary>The point of the section's bounding box that lies on the axis, from −0.5 to 0.5. Null for the centroid.</summary>
    public Point? Insertion { get; init; }

    /// <summary>From the joint to that point, along the section's x and y.</summary>
    public Point Offset { get; init; }

    /// <summary>False for a line that carries no axial force, and so holds no column.</summary>
    public bool CanHold { get; init; } = true;

    /// <summary>Why this member cannot be checked, whatever its section.</summary>
    public string? Fault { get; init; }
}

internal readonly record struct Segment(ModelPoint Start, ModelPoint End)
{
    public double Length => End.Minus(Start).Length;

    public ModelPoint Foot => Start.Z <= End.Z ? Start : End;

    public ModelPoint Head => Start.Z <= End.Z ? End : Start;

    /// <summary>Degrees off the vertical.</summary>
    public double Lean => Math.Atan2(End.Plan.DistanceTo(Start.Plan), Math.Abs(End.Z - Start.Z)) * 180 / Math.PI;

    /// <summary>CSI's programs give a member the axes of a vertical one while the sine of its lean is under 0.001.</summary>
    public bool IsPlumb => Lean < 0.057;

    /// <summary>For programs whose members have no types.</summary>
    public FrameRole Role => Lean <= 15 ? FrameRole.Column : Lean <= 60 ? FrameRole.Brace : FrameRole.Beam;

    public double DistanceTo(ModelPoint point)
    {
        var along = End.Minus(Start);
        var squared = along.Dot(along);
        var share = squared > 0 ? Numbers.Clamp(point.Minus(Start).Dot(along) / squared, 0, 1) : 0;
        return point.Minus(Start.Plus(along.Times(share))).Length;
    }
}

/// <summary>A slab, a wall, or an opening in one.</summary>
internal sealed record Plate(ModelPoint[] Corners, bool IsOpening = false);

/// <summary>A supported joint. A spring, or a bearing that slides, holds it in neither direction.</summary>
internal sealed record Support(ModelPoint Joint, bool HoldsX, bool HoldsY)
{
    /// <summary>Whether it is known to have no spring, so that it slides in any direction that it does not hold.</summary>
    public bool IsBearing { get; init; }
}

/// <summary>A line of a text file, or a row of a sheet.</summary>
internal readonly record struct Origin(string Place, int Number, bool IsLine)
{
    public InputException Refusal(string cause) => new($"{this}: {cause}.");

    public override string ToString() => $"{Place}, {(IsLine ? "line" : "row")} {UserText.Number(Number)}";
}
