using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Formats;
using RcDynamo.Buildings.Models;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Joining;

/// <summary>Gives each row of forces its member, and each member its schedule row.</summary>
internal sealed class MemberIndex(Schedule schedule, ForcesFile forces, NameList excluded)
{
    private readonly ScheduleMatcher matcher = new(schedule.Rows);
    private readonly Dictionary<(string Storey, string Label), Member> members = [];
    private readonly HashSet<string> foldedNames = [];
    private readonly HashSet<string> foldedSections = [];
    private (string? Storey, string? Label, Member? Member) last;

    public IReadOnlyCollection<Member> All => members.Values;

    /// <summary>The schedule rows that some member fits best, whether alone or in a tie.</summary>
    public HashSet<ScheduleRow> Claiming { get; } = [];

    /// <summary>The items of the schedule's lists of members that fit no member so far, each with its row.</summary>
    public IEnumerable<string> UnmatchedItems => matcher.Unmatched(foldedNames, foldedSections)
        .Select(claim => $"{UserText.Quote(claim.Pattern.Text)} (row {UserText.Number(claim.Row.Number)})");

    /// <summary>Whether the schedule or an earlier row has this very name; a wildcard would take any note for a member.</summary>
    public bool IsKnown(string name) => matcher.Named(name).Any() || members.ContainsKey((last.Storey ?? "", name));

    public Member Of(ForceRow row)
    {
        if (row.Label != last.Label || row.Storey != last.Storey)
        {
            var key = (row.Storey, row.Label);
            last = (row.Storey, row.Label, members.TryGetValue(key, out var known) ? known : members[key] = Match(row));
        }

        return last.Member!;
    }

    private Member Match(ForceRow row)
    {
        var name = ForceRow.MemberName(row.Storey, row.Label);
        string[] names = [.. new[] { name, row.Label, row.Element }.Where(each => each.Length > 0).Distinct()];
        forces.Model.SectionOfMember.TryGetValue(name, out var section);
        var claims = matcher.Claims(names, section);
        Claiming.UnionWith(claims);
        foldedNames.UnionWith(names.Select(UserText.Fold));
        foldedSections.Add(UserText.Fold(section ?? ""));

        // A model knows its beams and steel columns, so the user need not exclude them. But ETABS's table lists columns alone.
        var role = claims.Count == 0 ? schedule.Model?.Columns.RoleOfOther(name) : null;
        var listsColumns = row.Layout.Format.SourceOf(Field.Column) == Etabs.Format.SourceOf(Field.Column);
        var isOtherMember = role is not null && !(role == FrameRole.Beam && listsColumns);
        return new Member(name)
        {
            Storey = row.Storey,
            IsExcluded = (!excluded.IsEmpty && excluded.Contains([.. names, section ?? ""])) || isOtherMember,
            Row = claims.Count == 1 ? claims[0] : null,
            Error = claims.Count switch
            {
                0 when schedule.Model is { } model => $"{UserText.Quote(name)} has forces but is "
                    + $"{(role is null ? "not" : "a beam or a null line")} in {model.Columns.Source.Name}. "
                    + "Export the model and the forces together, or leave the member out with --exclude.",
                0 => $"{UserText.Quote(name)} has forces but no row in {schedule.Source.Name}. Add one, "
                    + "or leave the member out with --exclude.",
                1 => claims[0].Error,
                _ => $"{UserText.Quote(name)} is claimed equally by {claims[0].Where} and {claims[1].Where}. Leave it to one of them.",
            },
        };
    }
}
