using RcDynamo.Buildings.Joining;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>
/// The chief figures of a member's governing row. The remark says why there is no utilization, or else gives the warnings.
/// </summary>
internal sealed record Headline(
    MemberRow Row, Load Load, string Remark, Status Status, double? Utilization, int? Case, double? MaxAxialForce, double Severity);

/// <summary>
/// One member under one method, over all its rows. A full result is large and a check is quick and repeatable, so only the
/// headline is kept, and the rest is found again when asked for.
/// </summary>
internal sealed class MethodResult(Member member, int method, Checkers? checkers, BatchOptions options)
{
    private readonly List<Load>? loads = options.KeepLoads ? [] : null;
    private string? detailingText;

    public Member Member => member;

    public Method Method => options.Methods.Methods[method];

    /// <summary>Of the worst row that has a result, the first of equals; null where none has.</summary>
    public Headline? Headline { get; private set; }

    /// <summary>That row in full. Ask for it only once the batch is done.</summary>
    public ResultRow? Governing => field ??= CheckAgain();

    /// <summary>How many of its rows have bad input.</summary>
    public int BadRows { get; private set; }

    public string? FirstError { get; private set; }

    /// <summary>An error where any row has bad input, since that row might govern.</summary>
    public Status Status => BadRows > 0 ? Status.Error : Headline!.Status;

    public double? Utilization => Headline?.Utilization;

    /// <summary>The load of each row as it was checked; empty unless <see cref="BatchOptions.KeepLoads"/> is set.</summary>
    public IReadOnlyList<Load> Loads => loads ?? [];

    /// <summary>Under the member's greatest N. Null where it has no column, or its classes are not of the method's code.</summary>
    public Detailing? Detailing => checkers?[method].CheckDetailing(member.GreatestN, options.Detailing);

    /// <summary>"ok", or the rules that are not met; empty where there is no <see cref="Detailing"/>.</summary>
    public string DetailingText => detailingText ??= Describe(Detailing);

    public bool BreaksDetailing => DetailingText is not ("" or "ok");

    /// <summary>Why it is not simply ok or failing, or else the governing result's warnings.</summary>
    public string Remark => FirstError ?? Headline!.Remark;

    /// <summary>The greater, the worse.</summary>
    public double Severity => BadRows > 0 ? double.PositiveInfinity : Headline!.Severity;

    /// <summary><see cref="Governing"/>, without keeping it.</summary>
    public ResultRow? CheckAgain() => Headline is { } best ? new ResultRow(best.Row, Method, checkers![method].Check(best.Load)) : null;

    public void Add(ResultRow row)
    {
        // Found while the checkers are at hand.
        detailingText ??= Describe(Detailing);
        if (row.Result is not { } result)
        {
            (BadRows, FirstError) = (BadRows + 1, FirstError ?? row.Row.Error);
            return;
        }

        loads?.Add(result.Load);
        if (Headline is null || result.Severity > Headline.Severity)
        {
            var remark = result.Utilization is null
                ? result.Notes[0].Text
                : string.Join(" ", row.RowNotes.Concat(result.Notes).Where(note => note.IsWarning));
            Headline = new(
                row.Row, result.Load, remark, result.Status, result.Utilization, result.Case, result.MaxAxialForce, result.Severity);
        }
    }

    private static string Describe(Detailing? detailing) =>
        detailing is null ? "" : detailing.Passes ? "ok" : string.Join("; ", detailing.Rules.Where(rule => !rule.Passes));
}
