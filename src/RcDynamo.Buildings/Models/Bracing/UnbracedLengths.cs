namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>A column's length between restraints in one plane, in mm.</summary>
/// <param name="Length">It takes in the pieces above and below, as far as a joint that is held in that plane.</param>
/// <param name="HasFreeEnd">The pieces ran out before such a joint was found.</param>
internal readonly record struct Span(double Length, bool HasFreeEnd);

/// <summary>The spans of one piece: for Mx, which bends it along the section's y, and for My.</summary>
internal readonly record struct Spans(Span ForMx, Span ForMy)
{
    public double Longer => Math.Max(ForMx.Length, ForMy.Length);

    public bool HasFreeEnd => ForMx.HasFreeEnd || ForMy.HasFreeEnd;
}

/// <summary>Joins the pieces of each column, plane by plane. A model cuts a column at every storey, braced there or not.</summary>
internal sealed class UnbracedLengths
{
    private readonly Joints joints;
    private readonly BoxIndex<Segment> pieces;
    private readonly Dictionary<Way, Span> known = [];
    private readonly double ground = double.PositiveInfinity;

    public UnbracedLengths(AnalysisModel model, string place)
    {
        joints = new Joints(model, place);
        pieces = new BoxIndex<Segment>(place);
        foreach (var frame in model.Frames)
        {
            if (frame.Role == FrameRole.Column && frame.Axis is { } axis && axis.Head.Z - axis.Foot.Z > 2 * Joints.Tolerance)
            {
                pieces.Add(axis, axis.Foot);
                pieces.Add(axis, axis.Head);
                ground = Math.Min(ground, axis.Foot.Z);
            }
        }

        CanBeJudged = model.IsWhole || model.Plates.Count > 0
            || model.Frames.Exists(frame => frame.Role != FrameRole.Column && frame.Axis is not null);
    }

    /// <summary>False for tables of columns alone. Each line of pieces is then taken whole, and as held at its two ends.</summary>
    public bool CanBeJudged { get; }

    /// <param name="piece">The piece's axis.</param>
    /// <param name="angle">The direction of its section's y. Where that is not known, both planes get the longer span.</param>
    public Spans Of(Segment piece, double? angle) => new(Along(piece, angle), Along(piece, angle + 90));

    private static ModelPoint EndOf(Segment piece, bool isUp) => isUp ? piece.Head : piece.Foot;

    private Span Along(Segment piece, double? direction)
    {
        var above = Beyond(piece, direction, isUp: true);
        var below = Beyond(piece, direction, isUp: false);
        return new Span(piece.Length + above.Length + below.Length, CanBeJudged && (above.HasFreeEnd || below.HasFreeEnd));
    }

    /// <summary>What lies past one end of a piece. Every piece on the way is remembered, so a finely cut column is walked once.</summary>
    private Span Beyond(Segment piece, double? direction, bool isUp)
    {
        var passed = new Stack<Segment>();
        Span beyond;
        while (!known.TryGetValue(new Way(piece, direction, isUp), out beyond) && !joints.At(EndOf(piece, isUp)).Holds(direction))
        {
            if (Next(piece, isUp) is not { } next)
            {
                beyond = new Span(0, HasFreeEnd: isUp || !Stands(piece.Foot));
                break;
            }

            passed.Push(piece);
            piece = next;
        }

        foreach (var before in passed)
        {
            beyond = beyond with { Length = beyond.Length + piece.Length };
            known[new Way(before, direction, isUp)] = beyond;
            piece = before;
        }

        return beyond;
    }

    /// <summary>The lowest foot stands on something, even where the supports were not exported, unless it is seen to slide.</summary>
    private bool Stands(ModelPoint foot) =>
        joints.At(foot).IsOnSpring || (foot.Z <= ground + Joints.Tolerance && !joints.At(foot).IsOnBearing);

    /// <summary>The piece that goes on from one end; of several, the most upright.</summary>
    private Segment? Next(Segment piece, bool isUp)
    {
        var end = EndOf(piece, isUp);
        var meeting = pieces.Near(end).Where(other => Joints.Meet(EndOf(other, !isUp), end));
        return meeting.OrderBy(other => other.Lean).Cast<Segment?>().FirstOrDefault();
    }

    private sealed record Way(Segment Piece, double? Direction, bool IsUp);
}
