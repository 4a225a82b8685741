namespace RcDynamo.Buildings.Joining;

/// <summary>Pairs rows of two sides that share a key, first come first served. Only rows that still wait are held.</summary>
internal sealed class Pairing<TKey>
    where TKey : notnull
{
    private const int Large = 10_000;

    private Dictionary<TKey, (bool Side, int First, Queue<int>? Later)> waiting = [];
    private bool grew;

    public IEnumerable<(TKey Key, bool Side)> Unpaired =>
        waiting.OrderBy(each => each.Value.First).Select(each => (each.Key, each.Value.Side));

    public int UnpairedCount => waiting.Values.Sum(each => 1 + (each.Later?.Count ?? 0));

    /// <summary>The row of the other side that was waiting for this one, or null.</summary>
    public int? Meet(TKey key, bool side, int row)
    {
        if (!waiting.TryGetValue(key, out var queue))
        {
            waiting.Add(key, (side, row, null));
            grew |= waiting.Count > Large;
            return null;
        }

        if (queue.Side == side)
        {
            (queue.Later ??= new Queue<int>()).Enqueue(row);
            waiting[key] = queue;
            return null;
        }

        if (queue.Later is { Count: > 0 })
        {
            waiting[key] = queue with { First = queue.Later.Dequeue() };
        }
        else if (waiting.Remove(key) && waiting.Count == 0 && grew)
        {
            // A dictionary never gives its memory back.
            (waiting, grew) = ([], false);
        }

        return queue.First;
    }
}
