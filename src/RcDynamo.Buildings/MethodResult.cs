using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>One member under one method, over all its rows. Its figures are those of the worst row that could be checked.</summary>
public sealed class MethodResult
{
    private readonly int methodIndex;
    private readonly ColumnCheckers? checkers;
    private readonly RunOptions options;
    private readonly List<Load>? loads;
    private WorstRow? worst;
    private string? detailingText;

    internal MethodResult(Member member, int methodIndex, ColumnCheckers? checkers, RunOptions options, bool keepsLoads)
    {
        Member = member;
        this.methodIndex = methodIndex;
        this.checkers = checkers;
        this.options = options;
        loads = keepsLoads ? [] : null;
    }

    /// <summary>The member's name.</summary>
    public string Name => Member.Name;

    /// <summary>The member's column; null where it has no schedule row, or a bad one.</summary>
    public Column? Column => Member.NamedColumn;

    /// <summary>The method.</summary>
    public Method Method => options.Methods[methodIndex];

    /// <summary>The verdict. It is an error where any row has bad input, since that row might govern.</summary>
    public Status Status => Error is null ? worst!.Status : Status.Error;

    /// <summary>The fault of the first row with bad input.</summary>
    public string? Error { get; private set; }

    /// <summary>The highest utilization found. A member with an <see cref="Error"/> may have one too, so test the status.</summary>
    public double? Utilization => worst?.Utilization;

    /// <summary>The case of eccentric compression.</summary>
    public int? Case => worst?.Case;

    /// <summary>Nmax, kN.</summary>
    public double? MaxAxialForce => worst?.MaxAxialForce;

    /// <summary>The load that governs, named after its combination.</summary>
    public Load? Load => worst?.Load;

    /// <summary>The place of that load along the member.</summary>
    public string? Station => worst?.Row.Forces.Station;

    /// <summary>The governing row in full, with its working; null where no row could be checked.</summary>
    public RowResult? Governing => field ??= CheckAgain();

    /// <summary>The load of each row as it was checked; empty where <see cref="RunOptions.KeepsRows"/> is off.</summary>
    public IReadOnlyList<Load> Loads => loads ?? [];

    /// <summary>Under the member's greatest N. Null where it has no column, or its classes are not of the method's code.</summary>
    public Detailing? Detailing => checkers?[methodIndex].CheckDetailing(Member.GreatestN, options.Detailing);

    /// <summary>"ok", or the rules that are not met; empty where there is no <see cref="Detailing"/>.</summary>
    public string DetailingText => detailingText ??= Describe(Detailing);

    /// <summary>Whether some detailing rule is not met. That does not change the status.</summary>
    public bool BreaksDetailing => DetailingText is not ("" or "ok");

    /// <summary>
    /// Why it is neither ok nor failing, or else the governing result's warnings. It is empty for classes of another code, of which
    /// <see cref="BuildingCheck.Unchecked"/> speaks once for all.
    /// </summary>
    public string Remark => Error ?? (HasForeignClasses ? "" : worst!.Remark);

    internal Member Member { get; }

    internal bool HasForeignClasses { get; set; }

    /// <summary>The greater, the worse.</summary>
    internal double Severity => Error is null ? worst!.Severity : double.PositiveInfinity;

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Name} by {Method}: {Status.Name()} {Utilization:0.000} {Remark}").TrimEnd();

    /// <summary><see cref="Governing"/>, without keeping it.</summary>
    internal RowResult? CheckAgain() => worst is null ? null : new RowResult(worst.Row, Method, checkers![methodIndex].Check(worst.Load));

    internal void Add(RowResult row)
    {
        // Found while the checkers are at hand.
        detailingText ??= Describe(Detailing);
        if (row.Result is not { } result)
        {
            Error ??= row.NoteText;
            return;
        }

        loads?.Add(result.Load);
        if (worst is null || result.Severity > worst.Severity)
        {
            worst = new WorstRow(row, result);
        }
    }

    private static string Describe(Detailing? detailing) =>
        detailing is null ? "" : detailing.Passes ? "ok" : string.Join("; ", detailing.Rules.Where(rule => !rule.Passes));

    /// <summary>A full result is large and a check is quick and repeatable, so only these figures are kept.</summary>
    private sealed class WorstRow(RowResult row, CheckResult result)
    {
        public MemberRow Row { get; } = row.Row;

        public Load Load { get; } = result.Load;

        public Status Status { get; } = result.Status;

        public double? Utilization { get; } = result.Utilization;

        public int? Case { get; } = result.Case;

        public double? MaxAxialForce { get; } = result.MaxAxialForce;

        public double Severity { get; } = result.Severity;

        public string Remark { get; } = result.Utilization is null
            ? result.Notes[0].Text
            : string.Join(" ", row.InputNotes.Concat(result.Notes).Where(note => note.IsForSummary));
    }
}
