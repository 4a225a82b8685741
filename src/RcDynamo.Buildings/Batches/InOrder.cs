using System.Collections.Concurrent;

namespace RcDynamo.Buildings.Batches;

internal static class InOrder
{
    /// <summary>
    /// Maps on this many threads, the caller's among them, and gives results in order. Only a few items are in hand at once,
    /// which PLINQ does not promise.
    /// </summary>
    public static IEnumerable<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> map, int threads)
    {
        using var waiting = new BlockingCollection<Task>();
        var inHand = new Queue<Task<TResult>>();
        void Work()
        {
            foreach (var task in waiting.GetConsumingEnumerable())
            {
                task.RunSynchronously(TaskScheduler.Default);
            }
        }

        // The caller works rather than waits, so that no more threads run than there are cores.
        TResult Oldest()
        {
            while (!inHand.Peek().IsCompleted && waiting.TryTake(out var task))
            {
                task.RunSynchronously(TaskScheduler.Default);
            }

            return inHand.Dequeue().GetAwaiter().GetResult();
        }

        Task[] workers =
        [
            .. Enumerable.Range(0, Math.Max(0, threads - 1))
                .Select(_ => Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)),
        ];
        try
        {
            foreach (var item in items)
            {
                var task = new Task<TResult>(() => map(item));
                inHand.Enqueue(task);
                waiting.Add(task);
                if (inHand.Count > 4 * workers.Length)
                {
                    yield return Oldest();
                }
            }

            while (inHand.Count > 0)
            {
                yield return Oldest();
            }
        }
        finally
        {
            waiting.CompleteAdding();
            Task.WaitAll(workers);
        }
    }
}
