using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>Checks every row of a building on all cores. The calling thread reads and hands results on, in the input's order.</summary>
internal static class Batch
{
    // Small enough that few results outlive a young collection, large enough that hand-overs cost nothing.
    private const int ResultsInChunk = 256;

    /// <param name="building">The schedule with its forces.</param>
    /// <param name="options">The methods and their options.</param>
    /// <param name="each">Gets every result row, with its member's standing so far, on the calling thread.</param>
    /// <param name="progress">Gets the count of rows done, on the calling thread.</param>
    /// <param name="cancel">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static BatchOutcome Run(
        JoinedTables building,
        BatchOptions options,
        Action<ResultRow, MethodResult>? each = null,
        Action<Progress>? progress = null,
        CancellationToken cancel = default)
    {
        var methods = options.Methods.Methods;
        var members = Prepare(building, options);
        var (outcome, done) = (new BatchOutcome(building, options, members), 0);
        var chunks = Chunks(building.Rows(), Math.Max(1, ResultsInChunk / methods.Count));
        foreach (var results in InOrder.Map(chunks, chunk => Check(chunk, methods, members, cancel), options.Threads))
        {
            for (var start = 0; start < results.Length; start += methods.Count)
            {
                outcome.Add(results, start, each);
            }

            progress?.Invoke(new Progress(done += results.Length / methods.Count, building.RowCount));
        }

        return outcome;
    }

    private static MemberResult[] Prepare(JoinedTables building, BatchOptions options)
    {
        var shared = new Dictionary<ScheduleRow, Checkers>();
        MemberResult Of(Member member)
        {
            Checkers? checkers = null;
            if (member.Column is { } column && !shared.TryGetValue(member.Row!, out checkers))
            {
                shared[member.Row!] = checkers = new Checkers(column, options);
            }

            checkers?.Expect(member.RowCount);
            MethodResult[] methods = [.. options.Methods.Methods.Select((_, i) => new MethodResult(member, i, checkers, options))];
            return new MemberResult(member, methods, checkers, options.Methods.IsAll);
        }

        return [.. building.Members.Select(Of)];
    }

    private static ResultRow[] Check(List<MemberRow> rows, IReadOnlyList<Method> methods, MemberResult[] members, CancellationToken cancel)
    {
        var (results, next) = (new ResultRow[rows.Count * methods.Count], 0);
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            var loads = row.Error is null ? RowLoads.Of(row, row.Member.Column!.Section) : null;
            for (var i = 0; i < methods.Count; i++)
            {
                var checker = loads is null ? null : members[row.Member.Index].Checkers![i];
                results[next++] = new ResultRow(row, methods[i], loads is [var only] ? checker!.Check(only) : checker?.Governing(loads!));
            }
        }

        return results;
    }

    private static IEnumerable<List<MemberRow>> Chunks(IEnumerable<MemberRow> rows, int size)
    {
        var chunk = new List<MemberRow>(size);
        foreach (var row in rows)
        {
            chunk.Add(row);
            if (chunk.Count == size)
            {
                yield return chunk;
                chunk = new List<MemberRow>(size);
            }
        }

        yield return chunk;
    }
}
