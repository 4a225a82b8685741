using RcDynamo.Buildings.Schedules;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Members;

namespace RcDynamo.Buildings.Cages;

/// <summary>Gives each member of a check its cage, and each cage its name.</summary>
internal sealed class CageFinder(BuildingCheck check, CancellationToken cancel)
{
    private const string Prefix = "K";
    private const int MostNamed = 40;

    private readonly HashSet<string> takenNames = [];
    private readonly List<string> warnings = [];

    // Only a run that kept no rows has to read the forces again.
    private readonly Lazy<IReadOnlyList<Load>[]> loadsReadAgain =
        new(() => [.. check.Building.ReadMembers().Select(member => member.Loads.OfType<Load>().ToList())]);

    private int lastNumber;

    public BuildingCages Find()
    {
        List<PlacedMember> members = [.. check.Members.Select(Checked)];
        List<TiedRows> tied =
        [
            .. members.Where(member => member.Doubt is null).GroupBy(SharedBy)
                .AsParallel().AsOrdered().WithCancellation(cancel).WithDegreeOfParallelism(check.Options.Threads)
                .Select(same => new TiedRows([.. same], check.Options, LoadsOf)),
        ];

        members.Where(IsLeftUnsized).ToList().ForEach(MarkUnsized);
        var laps = new ShortLaps(tied);

        var alike = tied.Where(rows => rows.Cage is not null)
            .GroupBy(rows => (rows.GivenName, Key: CageKey.Of(rows.Cage!.Column)), (_, same) => same.ToList())
            .ToLookup(same => same[0].GivenName.Length > 0);
        takenNames.UnionWith(check.Building.Tables.Schedule.Rows.Select(row => UserText.Fold(row.Placement.Cage)));
        var named = alike[true].GroupBy(same => same[0].GivenName)
            .OrderBy(same => same.Key.Length).ThenBy(same => same.Key, StringComparer.Ordinal)
            .SelectMany(kinds => WithGivenName(kinds, laps));
        var others = alike[false]
            .OrderByDescending(same => Math.Round(same[0].Cage!.Column.Section.Area))
            .ThenByDescending(same => Math.Round(same[0].Cage!.Column.Section.SteelArea))
            .Select(same => Named(NextName(), same, laps));
        List<NamedCage> cages = [.. named, .. others];

        var notes = cages.SelectMany(cage => cage.Notes.Where(BuildNotes.IsWorthAWarning).Select(note => (note.Text, cage.Name)));
        warnings.AddRange(notes.GroupBy(each => each.Text, each => each.Name, (text, names) => $"Cage {UserText.List(names)}: {text}"));
        return new BuildingCages(cages, [.. members, .. NotChecked()], warnings);
    }

    private static PlacedMember Checked(MemberResult result) => new(result.Name, result.Member.Row, result.Member.Storey)
    {
        Result = result,
        Doubt = result.Member.Column is null ? BuildNotes.NoColumn : null,
        Detail = result.Member.Error ?? "",
    };

    private static object SharedBy(PlacedMember member) =>
        member.Placement.Cage.Length > 0 ? (member.Placement.Cage, CageKey.Of(member.Row!.Column!)) : member.Row!;

    /// <summary>Old bars that pass the check have still missed what the sizing was asked for, such as its target.</summary>
    private bool IsLeftUnsized(PlacedMember member) =>
        (member.Doubt is null || member.Doubt == BuildNotes.BreaksDetailing)
        && check.Sizing.Of(member.Row) is { Winner: null, Status: not null };

    private void MarkUnsized(PlacedMember member)
    {
        member.Doubt = BuildNotes.NotSized;
        member.Detail = check.Sizing.Of(member.Row)!.Message;
    }

    private NamedCage Named(string name, List<TiedRows> same, ShortLaps laps)
    {
        var notes = new List<Note>();
        notes.AddIf(same.Exists(rows => rows.TiesWereFound), BuildNotes.TiesFound);
        notes.AddIf(!same.Exists(rows => rows.HasShear), BuildNotes.NoShear);

        List<PlacedMember> members = [.. same.SelectMany(rows => rows.Members).OrderBy(member => member.Result!.Member.Index)];
        var sized = members.Select(member => check.Sizing.Of(member.Row)).OfType<SizedRow>().Distinct().ToList();
        var weakened = sized.Where(GivenTies.AreWeakened).Select(row => row.Name).ToList();
        notes.AddIf(sized.Exists(row => row.IsCrowded), BuildNotes.Crowded);
        notes.AddIf(weakened.Count > 0, BuildNotes.TiesReplaced.With(UserText.List(weakened, MostNamed)));
        notes.AddRange(laps.NotesOn(same));

        var cage = new NamedCage(name, same[0].Cage!, members, notes);
        members.ForEach(member => member.Cage = cage);
        return cage;
    }

    /// <summary>Rows that share a name but differ were checked as they are, so they must not be built from one drawing.</summary>
    private List<NamedCage> WithGivenName(IGrouping<string, List<TiedRows>> kinds, ShortLaps laps)
    {
        var cages = new List<NamedCage>();
        var suffix = 1;
        foreach (var same in kinds)
        {
            var name = kinds.Key;
            while (cages.Count > 0 && !takenNames.Add(UserText.Fold(name)))
            {
                name = $"{kinds.Key} ({UserText.Number(++suffix)})";
            }

            cages.Add(Named(name, same, laps));
        }

        if (cages.Count > 1)
        {
            var parts =
                UserText.List(cages.Select(cage => $"{cage.Name} for {UserText.List(cage.Members.Select(member => member.Name), 3)}"));
            warnings.Add(
                $"Rows with the cage {UserText.Quote(kinds.Key)} differ in section, classes, bars or ties, so it is split: {parts}.");
        }

        return cages;
    }

    private string NextName()
    {
        string name;
        do
        {
            name = Prefix + UserText.Number(++lastNumber);
        }
        while (takenNames.Contains(UserText.Fold(name)));

        return name;
    }

    private IReadOnlyList<Load> LoadsOf(PlacedMember member)
    {
        var result = member.Result!;
        var wereKept = result.Methods[0].Loads.Count > 0 || result.Methods[0].Load is null;
        return wereKept ? result.Methods[0].Loads : loadsReadAgain.Value[result.Member.Index];
    }

    /// <summary>An excluded member that the schedule does not know, such as a beam, is no column.</summary>
    private IEnumerable<PlacedMember> NotChecked()
    {
        var tables = check.Building.Tables;
        var unloaded = tables.UnloadedMembers.Where(member => !member.IsExcluded || member.Row is not null).ToList();
        var used = new HashSet<ScheduleRow?>(tables.Members.Concat(unloaded).Select(member => member.Row));
        static PlacedMember Left(string name, ScheduleRow? row, string storey = "") =>
            new(name, row, storey) { Doubt = BuildNotes.NoForces };

        return
        [
            .. unloaded.Select(member => Left(member.Name, member.Row, member.Storey)),
            .. tables.Schedule.Rows.Where(row => !used.Contains(row)).Select(row => Left(row.Name, row)),
            .. tables.UnmatchedItems.Select(item => Left(item, null)),
        ];
    }
}
