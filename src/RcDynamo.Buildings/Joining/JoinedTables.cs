using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Joining;

/// <summary>
/// A schedule joined with its forces. <see cref="Read"/> makes a first pass, which matches members, pairs rows and refuses
/// what cannot be used. <see cref="Rows()"/> then streams the design rows, so memory does not grow with the file.
/// </summary>
internal sealed class JoinedTables
{
    // A workbook is slow to read twice, so the rows of all but a huge one are kept.
    private const int MostKept = 250_000;

    private readonly TableSource? longTermSource;
    private readonly ReadingOptions options;
    private readonly MemberIndex index;
    private readonly RowFilter filter;
    private readonly EnvelopePairs envelopes = new();
    private readonly List<Member> members = [];
    private readonly StationEnds stationEnds;
    private LongTermParts? longTerm;
    private List<(Member, ForceRow)>? kept;

    private JoinedTables(Schedule schedule, ForcesFile forces, TableSource? longTermSource, ReadingOptions options)
    {
        (this.longTermSource, this.options) = (longTermSource, options);
        Schedule = schedule;
        Forces = forces;
        Excluded = new NameList(options.Exclude);
        index = new MemberIndex(schedule, forces, Excluded);
        filter = new RowFilter(options);
        stationEnds = new StationEnds(Rows, members);
    }

    public Schedule Schedule { get; }

    public ForcesFile Forces { get; }

    /// <summary>The members that have design forces, in the order of the forces table.</summary>
    public IReadOnlyList<Member> Members => members;

    /// <summary>The members that the forces table names, but that are excluded or have no design forces.</summary>
    public IEnumerable<Member> UnloadedMembers => index.All.Where(member => member.Index < 0);

    /// <inheritdoc cref="MemberIndex.UnmatchedItems"/>
    public IEnumerable<string> UnmatchedItems => index.UnmatchedItems;

    /// <summary>How many rows <see cref="Rows()"/> gives.</summary>
    public int RowCount { get; private set; }

    public IReadOnlyList<ReadingFact> Understood { get; private set; } = [];

    public IReadOnlyList<string> Warnings { get; private set; } = [];

    private NameList Excluded { get; }

    /// <exception cref="InputException">The input as a whole cannot be used. A bad row or member is not such a case.</exception>
    public static JoinedTables Read(
        Schedule schedule,
        TableSource forces,
        TableSource? longTerm = null,
        ReadingOptions? options = null,
        IProgress<RowProgress>? progress = null,
        CancellationToken cancel = default)
    {
        options ??= new ReadingOptions();
        var building = new JoinedTables(schedule, new ForcesFile(forces, options), longTerm, options);

        // The sheets that the user chose are those of the forces file.
        var longTermFile = longTerm is null ? null : new ForcesFile(longTerm, options with { Sheets = [] }) { IsLongTerm = true };
        building.Survey(longTermFile, progress, cancel);
        return building.filter.Overreaching.Any()
            ? Read(schedule, forces, longTerm, options with { Literals = [.. building.filter.Overreaching] }, progress, cancel)
            : building;
    }

    /// <summary>The same forces on another schedule.</summary>
    public JoinedTables With(Schedule schedule, CancellationToken cancel) =>
        Read(schedule, Forces.Source, longTermSource, options, null, cancel);

    public EndMomentChoice EndMomentsIn(RunOptions run) => new(options.EndMoments, run);

    /// <summary><see cref="Understood"/>, with what depends on the run's methods.</summary>
    public IReadOnlyList<ReadingFact> UnderstoodIn(RunOptions run) =>
        EndMomentsIn(run).Fact is { } ends ? [.. Understood, ends] : Understood;

    /// <summary>The design rows, each with the moments of its member's other end where those are asked for and can be taken.</summary>
    public IEnumerable<MemberRow> Rows(bool withEnds, CancellationToken cancel) => withEnds ? stationEnds.Rows(cancel) : Rows();

    /// <summary>The design rows in the file's order, bad ones too.</summary>
    public IEnumerable<MemberRow> Rows()
    {
        var next = 0;
        foreach (var (member, row) in kept ?? DesignRows(Forces, null, default))
        {
            longTerm?.Apply(next, row);
            envelopes.ShareShear(next, row);
            var partner = row.Envelope == Envelope.None ? null : envelopes.PartnerOf(next);
            yield return new MemberRow(member, row, partner is var (other, moments) ? longTerm?.Apply(other, moments) ?? moments : null);
            next++;
        }

        if (next != RowCount)
        {
            throw new InputException($"{Forces.Source.Name} changed while it was being read. Run again.");
        }
    }

    private static void RequireUnits(ForcesLayout layout)
    {
        if (layout.Units.Problem is { } problem)
        {
            throw new InputException(problem);
        }
    }

    private void Survey(ForcesFile? longTermFile, IProgress<RowProgress>? progress, CancellationToken cancel)
    {
        var tally = new RowTally();
        using var parts = longTerm = longTermFile is null ? null : new LongTermParts(longTermFile, LongTermRows(longTermFile, cancel));
        kept = [];
        Member? previous = null;
        foreach (var (member, row) in DesignRows(Forces, tally, cancel))
        {
            if (member.RowCount++ == 0)
            {
                member.Index = members.Count;
                members.Add(member);
            }

            member.RunCount += member == previous ? 0 : 1;
            previous = member;
            if (row.Error is null)
            {
                member.GreatestN = Math.Max(member.GreatestN, row.N);
                member.SumOfN = member.SumOfN + row.N;
            }

            if (Schedule.Model is not null && StationPlace.Of(row) is { Scale: StationScale.Millimetres } place)
            {
                member.LastStation = Math.Max(member.LastStation, place.At);
            }

            envelopes.Add(RowCount, member, row);
            parts?.Add(RowCount, member, row);
            kept = RowCount < MostKept && Forces.Source.Delimiter is null ? kept : null;
            kept?.Add((member, row));
            if (++RowCount % 4096 == 0)
            {
                progress?.Report(new RowProgress(RunStage.Reading, RowCount, null));
            }
        }

        if (filter.Overreaching.Any())
        {
            return;
        }

        if (RowCount == 0 || filter.UnknownChosen.Any())
        {
            throw tally.Refusal(Forces.Source.Name, [.. filter.UnknownChosen]);
        }

        parts?.Verify(Forces.Source.Name);
        Understood = Understanding.Of(Schedule, Forces, longTermFile, tally, envelopes.Rows, members);
        string?[] warnings =
        [
            .. Schedule.Warnings, .. Forces.Warnings, .. longTermFile?.Warnings ?? [], .. Forces.Model.Warnings,
            tally.Warning, envelopes.Warning,
            .. Cautions.AboutNames(Excluded, filter), .. Cautions.AboutMembers(Schedule, index, Forces),
        ];
        Warnings = [.. warnings.OfType<string>().Distinct()];
    }

    // A SCAD table may hold both kinds of row; then the long-term ones are meant.
    private IEnumerable<(Member, ForceRow)> LongTermRows(ForcesFile file, CancellationToken cancel)
    {
        var rows = file.Read(index.IsKnown).TakeWhile(_ => !cancel.IsCancellationRequested);
        return DesignRows(file, null, cancel, longTermOnes: rows.Any(row => row.LeftOut == LeftOut.LongTermPart));
    }

    private IEnumerable<(Member, ForceRow)> DesignRows(
        ForcesFile file, RowTally? tally, CancellationToken cancel, bool longTermOnes = false)
    {
        var used = new List<ForcesLayout>();
        foreach (var row in file.Read(index.IsKnown))
        {
            cancel.ThrowIfCancellationRequested();
            if (longTermOnes && row.LeftOut is LeftOut.No or LeftOut.LongTermPart)
            {
                row.LeftOut = row.LeftOut == LeftOut.No ? LeftOut.LongTermPart : LeftOut.No;
            }

            var member = row.LeftOut is LeftOut.NoForces or LeftOut.Rib ? null : index.Of(row);
            var verdict = member is null ? row.LeftOut : filter.Verdict(member, row);
            tally?.Add(verdict, row);
            if (verdict == LeftOut.No)
            {
                if (used.Count == 0 || used[used.Count - 1] != row.Layout)
                {
                    used.Add(row.Layout);
                }

                RequireUnits(row.Layout);
                yield return (member!, row);
            }
        }

        // A note under a table may yet have named another unit.
        used.ForEach(RequireUnits);
    }
}
