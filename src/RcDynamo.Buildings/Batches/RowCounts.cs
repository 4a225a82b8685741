using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>Counts the rows of a check as they stream by, and gathers why some were not checked.</summary>
internal sealed class RowCounts(RunOptions options)
{
    private const int MostCauses = 1000;

    private readonly int[,] byStatus = new int[options.Methods.Count, 4];
    private readonly int[,] byCase = new int[options.Methods.Count, 5];
    private readonly List<UncheckedRows> causes = [];
    private readonly Dictionary<string, int> placeOfCause = [];
    private readonly HashSet<string> foreignCauses = [];
    private readonly ForeignClasses foreign = new();
    private int foreignRows;

    public int Failing { get; private set; }

    public int Unchecked { get; private set; }

    /// <summary>The causes as each member met them.</summary>
    public IReadOnlyList<UncheckedRows> CausesByMember => causes;

    /// <summary>The causes, with classes of another code as one.</summary>
    public IReadOnlyList<UncheckedRows> Causes()
    {
        var others = causes.Where(each => !foreignCauses.Contains(each.Cause));
        return foreignRows == 0 ? [.. others] : [new(foreign.FirstColumn, foreign.Message!, foreignRows), .. others];
    }

    /// <summary>The rows of a status under the method at this place in the options.</summary>
    public int OfStatus(int method, Status status) => byStatus[method, (int)status];

    /// <summary>The rows in case 1 to 4; 0 counts those with no case.</summary>
    public int OfCase(int method, int number) => byCase[method, number];

    /// <summary>Takes the results of one row of forces, which follow each other from the start, one for each method.</summary>
    public void Add(RowResult[] results, int start, MemberResult member)
    {
        RowResult? error = null;
        RowResult? ofOtherCode = null;
        RowResult? inapplicable = null;
        var fails = false;
        var applies = false;
        for (var method = 0; method < member.Methods.Count; method++)
        {
            var row = results[start + method];
            byStatus[method, (int)row.Status]++;
            byCase[method, row.InBending?.Case ?? 0]++;
            fails |= row.Status == Status.Fails;
            applies |= row.Status is Status.Ok or Status.Fails;
            if (row.Status == Status.Error)
            {
                error ??= row;
            }
            else if (row.Status == Status.NotApplicable && IsOfOtherCode(row, member.Methods[method]))
            {
                ofOtherCode ??= row;
            }
            else if (row.Status == Status.NotApplicable)
            {
                inapplicable ??= row;
            }
        }

        Failing += fails ? 1 : 0;
        var isExcused = options.IsComparison && applies;
        var missed = error ?? ofOtherCode ?? (isExcused ? null : inapplicable);
        if (missed is not null)
        {
            AddUnchecked(missed, isForeign: missed == ofOtherCode);
        }
    }

    private bool IsOfOtherCode(RowResult row, MethodResult member)
    {
        var section = row.Result!.Column.Section;
        member.HasForeignClasses = member.HasForeignClasses
            || (!options.IsComparison && foreign.Add(row.Member, row.Method, section.Concrete, section.Steel!));
        return member.HasForeignClasses;
    }

    private void AddUnchecked(RowResult row, bool isForeign)
    {
        Unchecked++;
        foreignRows += isForeign ? 1 : 0;
        var cause = row.Result is { } result ? $"{UserText.Quote(row.Member)} by {row.Method.Id}: {result.Notes[0].Text}" : row.NoteText;
        if (placeOfCause.TryGetValue(cause, out var place))
        {
            causes[place] = causes[place] with { Rows = causes[place].Rows + 1 };
        }
        else if (causes.Count < MostCauses)
        {
            placeOfCause[cause] = causes.Count;
            causes.Add(new UncheckedRows(row.Member, cause, 1));
            if (isForeign)
            {
                foreignCauses.Add(cause);
            }
        }
    }
}
