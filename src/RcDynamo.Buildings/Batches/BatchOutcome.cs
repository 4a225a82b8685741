using RcDynamo.Buildings.Joining;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>One cause for which rows of forces were not checked.</summary>
/// <param name="Member">The first member that it struck.</param>
/// <param name="Cause">The cause in English, with its place in the input.</param>
/// <param name="Rows">How many rows it struck.</param>
internal sealed record UncheckedRows(string Member, string Cause, int Rows);

/// <summary>What is kept of a batch once its rows have streamed by.</summary>
internal sealed class BatchOutcome
{
    private const int MostCauses = 1000;

    private readonly MemberResult[] members;
    private readonly int[,] byStatus;
    private readonly int[,] byCase;
    private readonly List<UncheckedRows> causes = [];
    private readonly Dictionary<string, int> placeOfCause = [];

    public BatchOutcome(JoinedTables building, BatchOptions options, MemberResult[] members)
    {
        (Building, Options, this.members) = (building, options, members);
        (byStatus, byCase) = (new int[Methods.Count, 4], new int[Methods.Count, 5]);
    }

    /// <summary>It holds the schedule, what was understood, and the warnings.</summary>
    public JoinedTables Building { get; }

    public BatchOptions Options { get; }

    public IReadOnlyList<Method> Methods => Options.Methods.Methods;

    /// <summary>In the order of the forces table.</summary>
    public IReadOnlyList<MemberResult> Members => members;

    /// <summary>Errors first, then by falling utilization.</summary>
    public IReadOnlyList<MemberResult> WorstFirst => [.. members.OrderByDescending(member => member.Worst.Severity)];

    /// <summary>Rows of forces that fail by some method.</summary>
    public int FailingRows { get; private set; }

    /// <summary>Rows of forces that some method asked for could not check; under "all", that none could.</summary>
    public int UncheckedRowCount { get; private set; }

    /// <summary>Why, for the first thousand causes.</summary>
    public IReadOnlyList<UncheckedRows> Unchecked => causes;

    /// <summary>The rows of a status under the method at this place in <see cref="Methods"/>.</summary>
    public int CountOf(int method, Status status) => byStatus[method, (int)status];

    /// <summary>The rows in case 1 to 4; 0 counts those with no case.</summary>
    public int CountOfCase(int method, int @case) => byCase[method, @case];

    /// <summary>Takes the results of one row of forces, one for each method.</summary>
    public void Add(ResultRow[] results, int start, Action<ResultRow, MethodResult>? each)
    {
        var member = members[results[start].Member.Index];
        ResultRow? error = null, inapplicable = null;
        bool fails = false, applies = false;
        for (var method = 0; method < member.Methods.Count; method++)
        {
            var row = results[start + method];
            member.Methods[method].Add(row);
            byStatus[method, (int)row.Status]++;
            byCase[method, row.Result?.Case ?? 0]++;
            error ??= row.Status == Status.Error ? row : null;
            inapplicable ??= row.Status == Status.NotApplicable ? row : null;
            (fails, applies) = (fails || row.Status == Status.Fails, applies || row.Status is Status.Ok or Status.Fails);
            each?.Invoke(row, member.Methods[method]);
        }

        member.Checkers?.RowDone();
        FailingRows += fails ? 1 : 0;
        if ((error ?? (Options.Methods.IsAll && applies ? null : inapplicable)) is { } missed)
        {
            AddUnchecked(missed);
        }
    }

    private void AddUnchecked(ResultRow row)
    {
        UncheckedRowCount++;
        var cause = row.Result is { } result ? $"{Words.Quote(row.Member.Name)} by {row.Method.Id}: {result.Notes[0].Text}" : row.NoteText;
        if (placeOfCause.TryGetValue(cause, out var place))
        {
            causes[place] = causes[place] with { Rows = causes[place].Rows + 1 };
        }
        else if (causes.Count < MostCauses)
        {
            placeOfCause[cause] = causes.Count;
            causes.Add(new UncheckedRows(row.Member.Name, cause, 1));
        }
    }
}
