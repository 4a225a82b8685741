using RcDynamo.Buildings.Forces;
using RcDynamo.Members;

namespace RcDynamo.Buildings.Joining;

/// <summary>Finds the Min row of each Max row, wherever it stands, and keeps the moments of both for the second pass.</summary>
internal sealed class EnvelopePairs
{
    private const double BadShear = double.PositiveInfinity;

    private readonly Pairing<(Member Member, string Combination, string Station, string Detail)> pairing = new();
    private readonly RowValues partners = new();
    private readonly Plane x = new();
    private readonly Plane y = new();
    private readonly RowValues shearsX = new();
    private readonly RowValues shearsY = new();
    private string name = "";

    public int Rows { get; private set; }

    public string? Warning => pairing.UnpairedCount is > 0 and var count && pairing.Unpaired.First() is var (key, isMax)
        ? $"{UserText.Count(count, "row")} of a Max/Min envelope lack{(count == 1 ? "s" : "")} the other row, "
            + "so the opposite extreme is not checked. "
            + $"The first is the {(isMax ? "Max" : "Min")} of {UserText.Quote(key.Combination)} "
            + $"on {UserText.Quote(key.Member.Name)} at {UserText.Quote(key.Station)}."
        : null;

    /// <param name="index">The row's place among the design rows.</param>
    /// <param name="member">Its member.</param>
    /// <param name="row">The row.</param>
    public void Add(int index, Member member, ForceRow row)
    {
        if (row.Envelope is not (Envelope.Max or Envelope.Min))
        {
            return;
        }

        Rows++;
        if (row.Error is null)
        {
            x.Keep(index, row.X);
            y.Keep(index, row.Y);
        }

        if (row.HasShear)
        {
            shearsX[index] = row.ShearError is null ? row.Vx : BadShear;
            shearsY[index] = row.Vy;
        }

        // Each row has its own copy of the name, and half a file of them may wait.
        name = row.BareCombination == name ? name : row.BareCombination;
        if (pairing.Meet((member, name, row.Station, row.Detail), row.Envelope == Envelope.Max, index) is { } other)
        {
            (partners[index], partners[other]) = (other, index);
        }
    }

    /// <summary>The other row's place and moments; null where it is missing or has a bad cell.</summary>
    public (int Index, MomentPair Moments)? PartnerOf(int index) =>
        (int?)partners[index] is { } other && x.Find(other) is { } inX && y.Find(other) is { } inY
            ? (other, new MomentPair(inX, inY))
            : null;

    /// <summary>Gives a Max or Min row the greater shear of the pair, since that may come with either axial force.</summary>
    public void ShareShear(int index, ForceRow row)
    {
        if (row.Envelope == Envelope.None || (int?)partners[index] is not { } other || shearsX[other] is not { } otherX)
        {
            return;
        }

        if (otherX == BadShear)
        {
            row.ShearError ??= $"{row.Where}: the other row of this envelope has a shear that cannot be read.";
            return;
        }

        static double Greater(double own, double partner) => Math.Abs(partner) > Math.Abs(own) ? partner : own;
        row.Vx = Greater(row.Vx, otherX);
        row.Vy = Greater(row.Vy, shearsY[other] ?? 0);
    }

    private sealed class Plane
    {
        private readonly RowValues total = new(), longTerm = new(), sway = new();
        private readonly RowValues otherEnd = new(), otherLongTerm = new(), otherSway = new();

        public void Keep(int row, MomentParts moment)
        {
            (total[row], longTerm[row], sway[row]) = (moment.Total, moment.LongTerm, moment.Sway);
            (otherEnd[row], otherLongTerm[row], otherSway[row]) = (moment.OtherEnd, moment.OtherLongTerm, moment.OtherSway);
        }

        public MomentParts? Find(int row) =>
            total[row] is { } moment ? new(moment, longTerm[row], sway[row], otherEnd[row], otherLongTerm[row], otherSway[row]) : null;
    }
}
