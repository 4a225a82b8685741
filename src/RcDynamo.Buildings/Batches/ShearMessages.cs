namespace RcDynamo.Buildings.Batches;

/// <summary>What a check says once about shear, for the whole building.</summary>
internal static class ShearMessages
{
    private const int MostNamed = 200;

    public static IEnumerable<string> Warnings(IReadOnlyList<MemberResult> members)
    {
        var untied = members.Where(member => member.Member.Column is { Ties: null }).ToList();
        var needMore = untied.Where(member => member.Methods.Any(each => each.TiesNeeded?.ExceedsLeast == true)).ToList();
        if (needMore.Count > 0)
        {
            yield return $"No ties are given, and the least ties would not carry the shear of {UserText.Count(needMore.Count, "column")}: "
                + $"{Names(needMore, MostNamed)}. Give tie and tie_spacing, or size the schedule.";
        }

        var unread = untied.Where(member => member.Methods[0].UnreadShear is not null).ToList();
        if (unread.Count > 0)
        {
            yield return $"Some shear of {Names(unread)} cannot be read, so the ties needed are not known. "
                + unread[0].Methods[0].UnreadShear;
        }
    }

    /// <summary>What an ok does not cover.</summary>
    public static IEnumerable<string> Limits(IReadOnlyList<MemberResult> members)
    {
        var withoutShear = members.Where(member => member.Methods[0].LacksShear).ToList();
        if (withoutShear.Count > 0)
        {
            var which = withoutShear.Count == members.Count ? "" : $" for {Names(withoutShear)}";
            yield return $"Shear is not checked{which}: the forces table has no shear columns (Vx, Vy).";
        }

        var withoutRule = members.Where(HasNoRule).ToList();
        if (withoutRule.Count > 0)
        {
            yield return $"Shear is not checked at all for {UserText.Count(withoutRule.Count, "column")}, not even in the struts, "
                + $"since no rule covers it: {Names(withoutRule)}.";
        }

        var untied = members.Except(withoutRule)
            .Count(member => member.Methods.Any(each => each is { ShearLoad: not null, Member.Column.Ties: null }));
        if (untied > 0)
        {
            yield return $"No ties are given for {UserText.Count(untied, "column")}, so the status does not cover ties in shear there.";
        }

        yield return "Seismic capacity design and torsion are not covered.";
    }

    /// <summary>Among several methods, one that has a rule is enough.</summary>
    private static bool HasNoRule(MemberResult member) =>
        member.Methods.Any(each => each.LacksShearRule) && member.Methods.All(each => each.LacksShearRule || each.ShearLoad is null);

    private static string Names(IEnumerable<MemberResult> members, int most = 8) => UserText.List(members.Select(each => each.Name), most);
}
