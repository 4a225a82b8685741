namespace RcDynamo.Sizing;

/// <summary>A place among one family's candidates, which are ranked best first.</summary>
internal sealed class FamilyCursor(Candidate[] members, int number, Objective objective) : IComparable<FamilyCursor>
{
    private int place = -1;

    public Candidate Current => members[place];

    public Candidate[] Rest => [.. members.Skip(place)];

    private int Number => number;

    /// <summary>The candidates that a bound does not rule out, best first. A family is listed only when its least price is reached.</summary>
    public static IEnumerable<FamilyCursor> BestFirst(
        List<CandidateFamily> families, IReadOnlyList<Load> loads, Steel steel, Objective objective)
    {
        var bounds = families.Select(family => (Family: family, Steel: family.LeastSteel(loads, steel)))
            .Select(each => (each.Family, each.Steel, Price: each.Family.Least(objective, each.Steel)));
        var waiting = new Queue<(CandidateFamily Family, double Steel, double Price)>(bounds.OrderBy(each => each.Price));
        var open = new SortedSet<FamilyCursor>();
        while (waiting.Count > 0 || open.Count > 0)
        {
            var cursor = open.Min;
            if (cursor is null || (waiting.Count > 0 && waiting.Peek().Price <= cursor.Current.By(objective)))
            {
                var next = waiting.Dequeue();
                var members = next.Family.Members().Where(member => member.Bars.Area >= next.Steel);
                cursor = new(Candidates.Ranked(members, objective), families.Count - waiting.Count, objective);
            }
            else
            {
                open.Remove(cursor);
                yield return cursor;
            }

            if (cursor.MoveNext())
            {
                open.Add(cursor);
            }
        }
    }

    public int CompareTo(FamilyCursor? other)
    {
        var order = other is null ? 1 : Candidates.Compare(Current, other.Current, objective);
        return order != 0 || other is null ? order : number.CompareTo(other.Number);
    }

    private bool MoveNext() => ++place < members.Length;
}
