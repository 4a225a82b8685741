namespace RcDynamo.Buildings.Schedules;

/// <summary>Finds the schedule rows that claim a member most closely. More than one is a tie.</summary>
internal sealed class ScheduleMatcher
{
    private readonly ILookup<string, ScheduleRow> byFolded;
    private readonly List<(NamePattern Pattern, ScheduleRow Row)> listed;
    private readonly List<(NamePattern Pattern, ScheduleRow Row)> ranges;
    private readonly List<(NamePattern Pattern, ScheduleRow Row)> wildcards;

    public ScheduleMatcher(IReadOnlyList<ScheduleRow> rows)
    {
        listed = [.. rows.SelectMany(row => NamePattern.ParseList(row.Members).Select(pattern => (pattern, row)))];
        var names = rows.Select(row => (Text: row.Name, Row: row)).Concat(listed.Select(claim => (claim.Pattern.Text, claim.Row)))
            .Where(claim => claim.Text.Length > 0).ToList();
        byFolded = names.ToLookup(claim => UserText.Fold(claim.Text), claim => claim.Row);
        ranges = listed.FindAll(claim => claim.Pattern.IsRange);
        wildcards = listed.FindAll(claim => claim.Pattern.IsWild);
    }

    /// <param name="names">The member's names, the fullest first: storey/label, label, element number.</param>
    /// <param name="section">The name of its section in the export, or null.</param>
    public List<ScheduleRow> Claims(IReadOnlyList<string> names, string? section) =>
        Ranks(names, section).Select(rank => rank.Distinct().ToList()).FirstOrDefault(rank => rank.Count > 0) ?? [];

    /// <summary>The rows that give this name in full. Case and look-alike letters do not count.</summary>
    public IEnumerable<ScheduleRow> Named(string name) => byFolded[UserText.Fold(name)];

    /// <summary>The items of <c>members</c> that fit none of these. A member that one was meant for may have taken a looser row.</summary>
    /// <param name="names">Every name of every member, as <see cref="UserText.Fold"/> gives it.</param>
    /// <param name="sections">The names of their sections, likewise.</param>
    public IEnumerable<(NamePattern Pattern, ScheduleRow Row)> Unmatched(HashSet<string> names, HashSet<string> sections) => listed
        .Where(claim => !names.Contains(claim.Pattern.Folded) && !sections.Contains(claim.Pattern.Folded))
        .Where(claim => !(claim.Pattern.IsRange || claim.Pattern.IsWild) || !names.Any(claim.Pattern.Matches));

    private IEnumerable<IEnumerable<ScheduleRow>> Ranks(IReadOnlyList<string> names, string? section)
    {
        foreach (var name in names)
        {
            yield return Named(name);
        }

        var folded = names.Select(UserText.Fold).ToList();
        foreach (var name in folded)
        {
            yield return ranges.Where(claim => claim.Pattern.Matches(name)).Select(claim => claim.Row);
        }

        // L2/C* is narrower than L2/*, and wins; L2/* and */C1 tie.
        var matching = wildcards.FindAll(claim => folded.Exists(claim.Pattern.Matches));
        yield return matching
            .Where(claim => claim.Pattern.Text != "*" && !matching.Exists(other => IsNarrower(other.Pattern, claim.Pattern)))
            .Select(claim => claim.Row);
        yield return section is null ? [] : Named(section);
        yield return matching.Select(claim => claim.Row);
    }

    private static bool IsNarrower(NamePattern narrow, NamePattern wide) => wide.Matches(narrow.Folded) && !narrow.Matches(wide.Folded);
}
