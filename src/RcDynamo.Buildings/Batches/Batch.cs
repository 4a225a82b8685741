using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>Checks every row of a building on all cores. The calling thread reads and hands results on, in the input's order.</summary>
internal static class Batch
{
    // Small enough that few results outlive a young collection, large enough that hand-overs cost nothing.
    private const int ResultsInChunk = 256;

    public static BuildingCheck Run(Building building, RunOptions options, PendingFiles files, CancellationToken cancel)
    {
        var members = Prepare(building, options, keepsLoads: options.KeepsRows || files.NeedsLoads);
        var counts = new RowCounts(options);
        var kept = options.KeepsRows ? new List<RowResult>() : null;
        foreach (var results in CheckChunks(building, options, members, cancel))
        {
            kept?.AddRange(results);
            for (var start = 0; start < results.Length; start += options.Methods.Count)
            {
                var member = members[results[start].Row.Member.Index];
                for (var method = 0; method < member.Methods.Count; method++)
                {
                    member.Methods[method].Add(results[start + method]);
                    files.Add(results[start + method], member.Methods[method]);
                }

                counts.Add(results, start, member);
                member.Checkers?.RowDone();
            }
        }

        SettleTies(building, members, cancel);
        return new BuildingCheck(building, options, members, counts, kept);
    }

    public static IEnumerable<RowResult> Stream(Building building, RunOptions options, CancellationToken cancel)
    {
        var members = Prepare(building, options, keepsLoads: false);
        var lastMethod = options.Methods[options.Methods.Count - 1];
        foreach (var row in CheckChunks(building, options, members, cancel).SelectMany(results => results))
        {
            cancel.ThrowIfCancellationRequested();
            if (row.Method == lastMethod)
            {
                members[row.Row.Member.Index].Checkers?.RowDone();
            }

            yield return row;
        }
    }

    private static MemberResult[] Prepare(Building building, RunOptions options, bool keepsLoads)
    {
        var shared = new Dictionary<ScheduleRow, ColumnCheckers>();
        MemberResult Of(Member member)
        {
            ColumnCheckers? checkers = null;
            if (member.Column is { } column && !shared.TryGetValue(member.Row!, out checkers))
            {
                shared[member.Row!] = checkers = new ColumnCheckers(column, options);
            }

            checkers?.Expect(member.RowCount);
            MethodResult[] methods = [.. options.Methods.Select((_, i) => new MethodResult(member, i, checkers, options, keepsLoads))];
            return new MemberResult(member, methods, checkers, options.IsComparison);
        }

        return [.. building.Tables.Members.Select(Of)];
    }

    private static IEnumerable<RowResult[]> CheckChunks(
        Building building, RunOptions options, MemberResult[] members, CancellationToken cancel)
    {
        var methods = options.Methods;
        var ends = building.Tables.EndMomentsIn(options);
        bool[] takesEnds = [.. methods.Select(ends.TakesStations)];
        var chunks = Chunks(building.Tables.Rows(ends.Any, cancel), Math.Max(1, ResultsInChunk / methods.Count));
        var done = 0;
        foreach (var results in InOrder.Map(chunks, chunk => Check(chunk, methods, takesEnds, members, cancel), options.Threads))
        {
            yield return results;
            done += results.Length / methods.Count;
            options.Progress?.Report(new RowProgress(RunStage.Checking, done, building.RowCount));
        }
    }

    private static RowResult[] Check(
        List<MemberRow> rows, IReadOnlyList<Method> methods, bool[] takesEnds, MemberResult[] members, CancellationToken cancel)
    {
        var results = new RowResult[rows.Count * methods.Count];
        var next = 0;
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            var ownLoads = LoadsOf(row);
            var checkers = members[row.Member.Index].Checkers;
            for (var i = 0; i < methods.Count; i++)
            {
                var isOwn = takesEnds[i] || row.EndsNote is null;
                var taken = isOwn ? row : row with { OtherEnd = null, EndsNote = null };
                var loads = isOwn ? ownLoads : LoadsOf(taken);
                results[next++] = loads is null ? new(taken, methods[i], null) : Check(taken, checkers![i], loads);
            }
        }

        return results;
    }

    private static Load[]? LoadsOf(in MemberRow row) => row.Error is null ? RowLoads.Of(row, row.Member.Column!.Section) : null;

    private static RowResult Check(in MemberRow row, ColumnChecker checker, Load[] loads)
    {
        if (UnreadTies.Refusal(row, checker, loads) is { } refusal)
        {
            return new(row with { TiesError = refusal }, checker.Method, null);
        }

        var differInShear = loads.Length > 1 && loads[0].HasShear;
        return new(row, checker.Method, WorstResults.Of(checker, loads))
        {
            Loads = differInShear ? loads : null,
            TiesOfAllLoads = differInShear ? checker.TiesFor(loads) : null,
        };
    }

    /// <summary>Where a column needs more legs, its loads are read again, since none were kept to try with those.</summary>
    private static void SettleTies(Building building, MemberResult[] members, CancellationToken cancel)
    {
        while (members.SelectMany(member => member.Methods).Where(each => each.Tally is not null).ToList() is { Count: > 0 } open)
        {
            open.ForEach(each => each.Tally!.StartAgain());
            foreach (var row in building.Tables.Rows())
            {
                cancel.ThrowIfCancellationRequested();
                foreach (var tally in members[row.Member.Index].Methods.Select(each => each.Tally).OfType<TieTally>())
                {
                    Array.ForEach(LoadsOf(row) ?? [], tally.Add);
                }
            }

            open.ForEach(each => each.CloseTally());
        }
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
