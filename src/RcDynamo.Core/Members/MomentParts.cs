namespace RcDynamo.Members;

/// <summary>One plane's moment and its parts at both ends, in kN·m. Null is a part that was not given.</summary>
internal readonly record struct MomentParts(
    double Total,
    double? LongTerm = null,
    double? Sway = null,
    double? OtherEnd = null,
    double? OtherLongTerm = null,
    double? OtherSway = null)
{
    public bool Bends => Total != 0 || LongTerm is not (null or 0) || Sway is not (null or 0) || AtOtherEnd.Total != 0
        || OtherLongTerm is not (null or 0) || OtherSway is not (null or 0);

    public bool HasSway => Sway is not (null or 0) || OtherSway is not (null or 0);

    public bool LacksOtherLongTerm => LongTerm is not null && OtherLongTerm is null && !IsConstant;

    /// <summary>Whether the other end has nothing to tell it from this one.</summary>
    public bool IsConstant => (OtherEnd ?? Total) == Total && OtherLongTerm is null && OtherSway is null;

    /// <summary>The other end's moment with its own parts. Only an equal moment takes this end's for those that it lacks.</summary>
    public MomentParts AtOtherEnd => OtherEnd is { } other && other != Total
        ? new(other, OtherLongTerm, OtherSway)
        : new(Total, OtherLongTerm ?? LongTerm, OtherSway ?? Sway);

    // The record's own text would follow AtOtherEnd for ever.
    public override string ToString() => FormattableString.Invariant($"{Total}, long-term {LongTerm}, sway {Sway}, other end {OtherEnd}");

    public MomentParts Times(double factor) =>
        new(Total * factor, LongTerm * factor, Sway * factor, OtherEnd * factor, OtherLongTerm * factor, OtherSway * factor);

    /// <summary>Each part keeps its share. A total that was zero has no shares, and the new one is all long-term.</summary>
    public MomentParts WithTotal(double total) => total == Total ? this
        : Total == 0 ? this with { Total = total, LongTerm = null }
        : Times(total / Total) with { Total = total, OtherEnd = OtherEnd == Total ? total : OtherEnd * total / Total };
}
