using RcDynamo.Buildings.Forces;
using RcDynamo.Members;

namespace RcDynamo.Buildings.Joining;

/// <summary>
/// The stations of one member under one combination. Where they reach both ends and the moments run straight between them, the
/// row at each end takes the other's moments. Every other row keeps a constant moment, and says why.
/// </summary>
internal sealed class MomentDiagram(Member member)
{
    // Stations stop at the soffit of a beam, so they seldom cover all of the length; or the length is the clear one, and they pass it.
    private const double LeastCover = 0.7;
    private const double MostCover = 1.5;

    // Off the line by no more than rounding: a share of the greatest moment, and kN·m.
    private const double StraightShare = 0.01;
    private const double StraightMoment = 0.02;
    private const double BulgeShare = 0.05;

    private readonly List<Point> points = [];
    private StationScale scale;
    private Note? obstacle;
    private bool isJudged;

    private Point First => points[0];

    private Point Last => points[points.Count - 1];

    public void Add(in MemberRow row)
    {
        var forces = row.Forces;
        var isUsable = row.Error is null && forces.Combination.Length > 0;
        if (forces.Envelope != Envelope.None || forces.IsExtreme)
        {
            obstacle = RowNotes.ConstantInEnvelope;
        }
        else if (isUsable && StationPlace.Of(forces) is { } place && (points.Count == 0 || place.Scale == scale))
        {
            scale = place.Scale;
            points.Add(Point.Of(forces, place.At));
        }
        else
        {
            obstacle ??= RowNotes.ConstantWithoutEnds;
        }
    }

    /// <summary>One of the rows that were added, with its other end. To be asked only when all are in.</summary>
    public MemberRow Complete(in MemberRow row)
    {
        if (!isJudged)
        {
            obstacle ??= Judge();
            isJudged = true;
        }

        // A table with its own Mx_other has said all: an empty cell there means a constant moment.
        if (row.Forces.Layout.HasOtherEnd)
        {
            return row;
        }

        if (obstacle is not null)
        {
            return row with { EndsNote = obstacle };
        }

        var at = StationPlace.Of(row.Forces)!.Value.At;
        return at == First.At ? row with { OtherEnd = Last.Moments, EndsNote = RowNotes.EndsFromStations }
            : at == Last.At ? row with { OtherEnd = First.Moments, EndsNote = RowNotes.EndsFromStations }
            : row with { EndsNote = RowNotes.ConstantBetweenEnds };
    }

    private Note? Judge()
    {
        // Rows at one station are ordered by their moments, so that the order of the file cannot change a result.
        points.Sort((one, other) => (one.At, one.Mx, one.My).CompareTo((other.At, other.Mx, other.My)));
        var hasInterior = points.Exists(point => point.At != First.At && point.At != Last.At);
        var hasEnds = First.At < Last.At && scale switch
        {
            StationScale.Share => First.At == 0 && Last.At == 1,
            StationScale.Node => !hasInterior,
            _ => true,
        };
        return !hasEnds ? RowNotes.ConstantWithoutEnds
            : member.Row!.IsPartOfLongerSpan || !CoversLength() ? RowNotes.ConstantInPiece
            : !IsStraight(hasInterior) ? RowNotes.ConstantOffLine
            : null;
    }

    private bool CoversLength()
    {
        var span = Last.At - First.At;
        var length = member.Column!.Length;
        if (scale == StationScale.Millimetres)
        {
            return span >= LeastCover * length && span <= MostCover * length;
        }

        // With no unit, stations from 0 are taken for metres or millimetres, unless they end at 1.
        var looksLikeDistances = scale == StationScale.Distance && First.At < 1 && Last.At != 1;
        return !looksLikeDistances || (span < 50 ? 1000 * span : span) >= LeastCover * length;
    }

    private bool IsStraight(bool hasInterior)
    {
        var greatest = points.Max(point => Math.Max(Math.Abs(point.Mx), Math.Abs(point.My)));
        var tolerance = (StraightShare * greatest) + StraightMoment;
        foreach (var point in points)
        {
            var share = (point.At - First.At) / (Last.At - First.At);
            var offX = point.Mx - (First.Mx + (share * (Last.Mx - First.Mx)));
            var offY = point.My - (First.My + (share * (Last.My - First.My)));
            if (Math.Abs(offX) > tolerance || Math.Abs(offY) > tolerance)
            {
                return false;
            }
        }

        // With the ends alone, only a change of shear shows a load between them. Spread evenly, it bows the diagram by ΔV·l/8.
        var change = Math.Max(Math.Abs(Last.Vx - First.Vx), Math.Abs(Last.Vy - First.Vy));
        var bulge = change * (member.Column!.Length / 1000) / 8;
        return hasInterior || double.IsNaN(bulge) || bulge <= (BulgeShare * greatest) + StraightMoment;
    }

    /// <summary>A row, kept small: a file in no order has all of them waiting. Shears that cannot be read are NaN.</summary>
    private readonly record struct Point(double At, double Mx, double My, double Vx, double Vy, MomentPair? WithParts)
    {
        public MomentPair Moments => WithParts ?? new(new MomentParts(Mx), new MomentParts(My));

        public static Point Of(ForceRow row, double at)
        {
            // Long-term moments count only beside N_long.
            var x = new MomentParts(row.X.Total, row.NLong is null ? null : row.X.LongTerm, row.X.Sway);
            var y = new MomentParts(row.Y.Total, row.NLong is null ? null : row.Y.LongTerm, row.Y.Sway);
            var hasParts = (x.LongTerm ?? x.Sway ?? y.LongTerm ?? y.Sway) is not null;
            var hasShear = row.ShearError is null;
            return new(at, x.Total, y.Total, hasShear ? row.Vx : double.NaN, hasShear ? row.Vy : double.NaN, hasParts ? new(x, y) : null);
        }
    }
}
