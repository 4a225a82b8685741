using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Methods;

namespace RcDynamo.Buildings;

/// <summary>One member under every method that was run.</summary>
public sealed class MemberResult
{
    private readonly bool isComparison;

    internal MemberResult(Member member, IReadOnlyList<MethodResult> methods, ColumnCheckers? checkers, bool isComparison)
    {
        Member = member;
        Methods = methods;
        Checkers = checkers;
        this.isComparison = isComparison;
    }

    /// <summary>Its label, after its storey and a slash where there are storeys.</summary>
    public string Name => Member.Name;

    /// <summary>In the order of <see cref="RunOptions.Methods"/>.</summary>
    public IReadOnlyList<MethodResult> Methods { get; }

    /// <summary>The method that governs. In a comparison, one that does not apply governs only where none does.</summary>
    public MethodResult Worst =>
        field ??= Methods.Count == 1 ? Methods[0] : Methods.OrderBy(IsExcused).ThenByDescending(each => each.Severity).First();

    /// <summary>The highest utilization less the lowest; null unless two methods apply.</summary>
    public double? Spread => Methods.Count(each => each.Utilization is not null) > 1
        ? Methods.Max(each => each.Utilization) - Methods.Min(each => each.Utilization)
        : null;

    internal Member Member { get; }

    /// <summary>Null where it has no column.</summary>
    internal ColumnCheckers? Checkers { get; }

    /// <inheritdoc/>
    public override string ToString() => Worst.ToString();

    internal bool IsExcused(MethodResult result) => isComparison && result.Status == Status.NotApplicable;
}
