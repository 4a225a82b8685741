using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>One member under one method, over all its rows. It keeps the worst row in bending, and the worst in shear.</summary>
public sealed class MethodResult
{
    private readonly int methodIndex;
    private readonly ColumnCheckers? checkers;
    private readonly RunOptions options;
    private readonly List<Load>? loads;
    private WorstRow? bending;
    private WorstRow? shear;
    private NeededTies? ties;
    private int rowCount;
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

    /// <summary>Where its schedule row says that it stands.</summary>
    public ColumnPlacement Placement => Member.Row?.Placement ?? ColumnPlacement.Unknown;

    /// <summary>The method.</summary>
    public Method Method => options.Methods[methodIndex];

    /// <summary>The verdict. It is an error where any row has bad input, since that row might govern.</summary>
    public Status Status => Error is null ? Worst!.Status : Status.Error;

    /// <summary>The fault of the first row with bad input.</summary>
    public string? Error { get; private set; }

    /// <summary>Whether some row fails, as one may beside an <see cref="Error"/>, or with a utilization below 1.</summary>
    public bool Fails { get; private set; }

    /// <summary>The utilization in bending. A member with an <see cref="Error"/> may have one too, so test the status.</summary>
    public double? Utilization => bending?.Utilization;

    /// <summary>The case of eccentric compression.</summary>
    public int? Case => bending?.Case;

    /// <summary>Nmax, kN.</summary>
    public double? MaxAxialForce => bending?.MaxAxialForce;

    /// <summary>Where the member was analysed: whether its section or its stability governed.</summary>
    public MemberLimit? Limit => bending?.Limit;

    /// <summary>The worst load in bending, named after its combination.</summary>
    public Load? Load => bending?.Load;

    /// <summary>The place of that load along the member.</summary>
    public string? Station => bending?.Row.Forces.Station;

    /// <summary>The highest V/Vr; null where there is no shear, no ties or no rule.</summary>
    public double? Shear => shear?.Shear;

    /// <summary>Whether the ties fail in shear, or the concrete's struts do whatever the ties.</summary>
    public bool ShearFails => shear?.ShearFails == true;

    /// <summary>The worst load in shear; with no ties, the one with the greatest shear. Null where there is no shear.</summary>
    public Load? ShearLoad => shear?.Load;

    /// <summary>The ties for all its loads; null where the method does not apply, or some row or its shear cannot be read.</summary>
    public NeededTies? TiesNeeded => Error is null && UnreadShear is null ? ties : null;

    /// <summary>The worse of <see cref="WorstBending"/> and <see cref="WorstShear"/>, which gives the status.</summary>
    public RowResult? Governing => Worst == bending ? WorstBending : WorstShear;

    /// <summary>The worst row in bending, in full and with its working; null where no row could be checked.</summary>
    public RowResult? WorstBending => field ??= CheckAgain(bending);

    /// <summary>The row of <see cref="ShearLoad"/>, in full and with its working.</summary>
    public RowResult? WorstShear => field ??= shear == bending ? WorstBending : CheckAgain(shear);

    /// <summary>The load of each row as it was checked; empty where <see cref="RunOptions.KeepsRows"/> is off.</summary>
    public IReadOnlyList<Load> Loads => loads ?? [];

    /// <summary>Under the member's greatest N. Null where it has no column, or its classes are not of the method's code.</summary>
    public Detailing? Detailing => checkers?[methodIndex].CheckDetailing(Member.GreatestN, options.Detailing);

    /// <summary>"ok", or the rules that are not met; empty where there is no <see cref="Detailing"/>.</summary>
    public string DetailingText => detailingText ??= Describe(Detailing);

    /// <summary>Whether some detailing rule is not met. That does not change the status.</summary>
    public bool BreaksDetailing => DetailingText is not ("" or "ok");

    /// <summary>
    /// Why it is neither ok nor failing, or else the worst rows' warnings. It is empty for classes of another code, of which
    /// <see cref="BuildingCheck.Unchecked"/> speaks once for all.
    /// </summary>
    public string Remark => Error ?? (HasForeignClasses ? "" : string.Join(" ", Remarks));

    internal Member Member { get; }

    internal bool HasForeignClasses { get; set; }

    /// <summary>The fault of the first shear that cannot be read, in a column with no ties.</summary>
    internal string? UnreadShear { get; private set; }

    /// <summary>Whether some of its rows come from a table with no shear columns.</summary>
    internal bool LacksShear { get; private set; }

    /// <summary>Whether the method has no rule for the shear of some row.</summary>
    internal bool LacksShearRule { get; private set; }

    /// <summary>Null once the ties are known.</summary>
    internal TieTally? Tally { get; private set; }

    internal string? ShearStation => shear?.Row.Forces.Station;

    /// <summary>The greater, the worse, in bending or in shear.</summary>
    internal double Severity => Error is null ? Worst!.Severity : double.PositiveInfinity;

    internal IEnumerable<string> Remarks => Worst!.Utilization is null ? Worst.Remarks : bending!.Remarks.Union(shear?.Remarks ?? []);

    private WorstRow? Worst => shear?.Severity > bending?.Severity ? shear : bending;

    /// <inheritdoc/>
    public override string ToString()
    {
        var inShear = Shear is null ? "" : FormattableString.Invariant($", shear {Shear:0.000}");
        return FormattableString.Invariant($"{Name} by {Method}: {Status.Name()} {Utilization:0.000}{inShear} {Remark}").TrimEnd();
    }

    /// <summary><see cref="WorstBending"/>, without keeping it.</summary>
    internal RowResult? CheckAgain() => CheckAgain(bending);

    internal void Add(RowResult row)
    {
        // Found while the checkers are at hand.
        detailingText ??= Describe(Detailing);
        Tally = rowCount++ == 0 ? checkers?[methodIndex].TallyTies() : Tally;
        if (row.Result is null)
        {
            Error ??= row.NoteText;
        }
        else
        {
            AddBending(row, row.InBending!);
            AddShear(row, row.InShear!);
        }

        Fails |= row.Status == Status.Fails;
        if (rowCount == Member.RowCount)
        {
            CloseTally();
        }
    }

    internal void CloseTally()
    {
        ties = Tally?.Result;
        Tally = Tally?.IsSettled == false ? Tally : null;
    }

    private static string Describe(Detailing? detailing) =>
        detailing is null ? "" : detailing.Passes ? "ok" : string.Join("; ", detailing.Rules.Where(rule => !rule.Passes));

    private void AddBending(RowResult row, CheckResult result)
    {
        loads?.Add(result.Load);
        if (bending is null || result.BendingSeverity > bending.BendingSeverity)
        {
            bending = new WorstRow(row, result);
        }
    }

    private void AddShear(RowResult row, CheckResult result)
    {
        UnreadShear ??= row.Row.Forces.ShearError;
        LacksShear |= !row.Row.Forces.HasShear;
        LacksShearRule |= result.Shear is { HasRule: false };
        if (result.Shear is { } found && (shear is null || shear.IsMilderInShearThan(result.Load, found)))
        {
            shear = ReferenceEquals(bending!.Load, result.Load) ? bending : new WorstRow(row, result);
        }

        foreach (var load in row.Loads ?? [result.Load])
        {
            Tally?.Add(load);
        }
    }

    private RowResult? CheckAgain(WorstRow? row) =>
        row is null ? null : new RowResult(row.Row, Method, WorstResults.Of(checkers![methodIndex], [row.Load]));
}
