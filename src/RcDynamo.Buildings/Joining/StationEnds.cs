namespace RcDynamo.Buildings.Joining;

/// <summary>
/// Gives each row its <see cref="MomentDiagram"/>. Exports keep a diagram's rows within one run of the member's rows, so only the
/// run in hand is held. Diagrams whose rows lie scattered over the file are gathered beforehand, in a pass of their own.
/// </summary>
/// <param name="rows">Reads the design rows anew.</param>
/// <param name="members">The members that they belong to.</param>
internal sealed class StationEnds(Func<IEnumerable<MemberRow>> rows, IReadOnlyList<Member> members)
{
    private const int LongestRun = 20_000;

    private Dictionary<(Member, string), MomentDiagram>? scattered;

    public IEnumerable<MemberRow> Rows(CancellationToken cancel)
    {
        scattered ??= GatherScattered(cancel);
        foreach (var run in Runs(cancel))
        {
            var diagrams = new Dictionary<(Member, string), MomentDiagram>();
            foreach (var row in run.Where(row => !scattered.ContainsKey(KeyOf(row))))
            {
                Add(diagrams, row);
            }

            foreach (var row in run)
            {
                var diagram = diagrams.TryGetValue(KeyOf(row), out var found) ? found : scattered[KeyOf(row)];
                yield return diagram.Complete(row);
            }
        }
    }

    private static (Member, string) KeyOf(in MemberRow row) => (row.Member, row.Forces.Combination);

    // Two diagrams that share a mark are only gathered without need.
    private static long MarkOf(in MemberRow row) => ((long)row.Member.Index << 32) | (uint)row.Forces.Combination.GetHashCode();

    private static void Add(Dictionary<(Member, string), MomentDiagram> diagrams, in MemberRow row)
    {
        if (!diagrams.TryGetValue(KeyOf(row), out var diagram))
        {
            diagrams[KeyOf(row)] = diagram = new MomentDiagram(row.Member);
        }

        diagram.Add(row);
    }

    private Dictionary<(Member, string), MomentDiagram> GatherScattered(CancellationToken cancel)
    {
        var diagrams = new Dictionary<(Member, string), MomentDiagram>();
        if (members.All(member => member.RunCount == 1 && member.RowCount <= LongestRun))
        {
            return diagrams;
        }

        var marks = Runs(cancel).SelectMany(run => run.Select(row => MarkOf(row)).Distinct()).ToList();
        marks.Sort();
        var repeated = new HashSet<long>(marks.Where((mark, i) => i > 0 && marks[i - 1] == mark));
        if (repeated.Count > 0)
        {
            foreach (var row in Runs(cancel).SelectMany(run => run).Where(row => repeated.Contains(MarkOf(row))))
            {
                Add(diagrams, row);
            }
        }

        return diagrams;
    }

    /// <summary>Rows of one member that follow one another. The list is used again for the next run.</summary>
    private IEnumerable<List<MemberRow>> Runs(CancellationToken cancel)
    {
        var run = new List<MemberRow>();
        foreach (var row in rows())
        {
            cancel.ThrowIfCancellationRequested();
            if (run.Count == LongestRun || (run.Count > 0 && run[0].Member != row.Member))
            {
                yield return run;
                run.Clear();
            }

            run.Add(row);
        }

        yield return run;
    }
}
