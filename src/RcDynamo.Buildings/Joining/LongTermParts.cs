using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Joining;

/// <summary>The table of --long-term. It is read in step with the forces, and every row of each must find its like in the other.</summary>
internal sealed class LongTermParts(ForcesFile file, IEnumerable<(Member Member, ForceRow Row)> rows) : IDisposable
{
    private readonly IEnumerator<(Member Member, ForceRow Row)> parts = rows.GetEnumerator();
    private readonly Pairing<(Member Member, string Combination, string Station, string Detail, Envelope)> pairing = new();
    private readonly RowValues partOfRow = new(), n = new(), mx = new(), my = new();
    private readonly Dictionary<int, string> errors = [];
    private (double Force, double Moment) excess;
    private int read;

    public void Add(int index, Member member, ForceRow row)
    {
        if (row.NLong is not null)
        {
            throw new InputException($"{row.Where} has its own N_long, and --long-term gives another. Use one of the two.");
        }

        Weigh(row, -1);
        partOfRow[index] = pairing.Meet((member, row.Combination, row.Station, row.Detail, row.Envelope), true, index);
        ReadOne();
    }

    /// <summary>Refuses two tables that do not belong together.</summary>
    public void Verify(string forces)
    {
        while (ReadOne())
        {
            // Rows past the last of the forces can still be the partners of earlier ones.
        }

        if (pairing.UnpairedCount is > 0 and var count && pairing.Unpaired.First() is var (key, isForces))
        {
            throw new InputException(
                $"The long-term table {file.Source.Name} does not pair up with {forces}: {UserText.Count(count, "row")} found no partner. "
                + $"The first is {UserText.Quote(key.Member.Name)}, combination {UserText.Quote(key.Combination)}, "
                + $"station {UserText.Quote(key.Station)}, "
                + $"which only {(isForces ? forces : file.Source.Name)} has. Export both tables for the same members and combinations.");
        }

        if (excess is ( > 1e-3, > 1e-3))
        {
            throw new InputException(
                $"The long-term table {file.Source.Name} has greater forces and moments than {forces}, of which it should be a part. "
                + "Are the two swapped?");
        }
    }

    public void Apply(int index, ForceRow row)
    {
        var part = (int)partOfRow[index]!;
        row.Error ??= errors.TryGetValue(part, out var error) ? error : null;
        row.NLong = n[part];
        (row.X, row.Y) = Apply(index, new MomentPair(row.X, row.Y));
    }

    public MomentPair Apply(int index, MomentPair moments) =>
        new(moments.X with { LongTerm = mx[(int)partOfRow[index]!] }, moments.Y with { LongTerm = my[(int)partOfRow[index]!] });

    public void Dispose() => parts.Dispose();

    private bool ReadOne()
    {
        if (!parts.MoveNext())
        {
            return false;
        }

        var (member, row) = parts.Current;
        (n[read], mx[read], my[read]) = (row.N, row.X.Total, row.Y.Total);
        Weigh(row, 1);
        if (row.Error is not null)
        {
            errors[read] = row.Error;
        }

        if (pairing.Meet((member, row.Combination, row.Station, row.Detail, row.Envelope), false, read) is { } index)
        {
            partOfRow[index] = read;
        }

        read++;
        return true;
    }

    private void Weigh(ForceRow row, int sign) => excess = row.Error is not null
        ? excess
        : (excess.Force + (sign * Math.Abs(row.N)), excess.Moment + (sign * (Math.Abs(row.X.Total) + Math.Abs(row.Y.Total))));
}
