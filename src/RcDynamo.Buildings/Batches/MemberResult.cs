using RcDynamo.Buildings.Joining;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>One member under every method that was run.</summary>
internal sealed class MemberResult(Member member, IReadOnlyList<MethodResult> methods, Checkers? checkers, bool isAll)
{
    public Member Member => member;

    public IReadOnlyList<MethodResult> Methods => methods;

    /// <summary>Null where it has no column.</summary>
    public Checkers? Checkers => checkers;

    /// <summary>The method that governs. Under "all", one that does not apply governs only where none does.</summary>
    public MethodResult Worst => field ??= methods.Count == 1
        ? methods[0]
        : methods.OrderBy(each => isAll && each.Status == Status.NotApplicable).ThenByDescending(each => each.Severity).First();

    /// <summary>The highest utilization less the lowest; null unless two methods apply.</summary>
    public double? Spread => methods.Count(each => each.Utilization is not null) > 1
        ? methods.Max(each => each.Utilization) - methods.Min(each => each.Utilization)
        : null;
}
