using RcDynamo.Methods;
using RcDynamo.Reports;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Batches;

/// <summary>Turns a building's check into a report's input.</summary>
internal static class CheckReport
{
    public static ReportInput Of(BuildingCheck check)
    {
        var counts = check.Counts;
        var understood = check.Building.Tables.UnderstoodIn(check.Options);
        var resultsOfMember = check.Members.SelectMany(member => member.Methods).ToLookup(result => result.Name);
        Tally RowsOf(Method method, int i) => new(method, status => counts.OfStatus(i, status), number => counts.OfCase(i, number));

        var cages = check.Cages;
        var membersOfRow = check.Members.ToLookup(member => member.Member.Row);
        IEnumerable<ReportEntry> EntriesOf(MemberResult member)
        {
            var placed = cages.Of(member);
            var type = member.Member.Row is { } row && membersOfRow[row].Skip(1).Any() ? row.Name : "";
            var place = PlaceOf(placed.Placement, member.Member.Column?.Section);
            var cage = placed.Cage?.Name ?? "";
            return member.Methods.Select(result => Entry(member, result) with { CageName = cage, Type = type, Place = place });
        }

        return new([.. check.Members.AsParallel().AsOrdered().SelectMany(EntriesOf)])
        {
            Rows = [.. check.Options.Methods.Select(RowsOf)],
            UncheckedRows = check.UncheckedRowCount,
            Unchecked = [.. counts.CausesByMember.Select(rows => Cause(rows, resultsOfMember[rows.Member]))],
            SizingErrors = check.Sizing.Errors,
            Warnings = check.WarningsForFiles,
            Understood = [.. understood.Select(fact => new InputFact(fact.Label, fact.Template, fact.Arguments))],
        };
    }

    private static ReportEntry Entry(MemberResult member, MethodResult result) =>
        new(member.Name, result.Method, result.WorstBending?.Result)
        {
            Station = result.Station ?? "",
            WorstShear = result.WorstShear?.Result,
            ShearStation = result.ShearStation ?? "",
            LacksShearRule = result.LacksShearRule,
            TiesNeeded = result.TiesNeeded,
            Loads = result.Loads,
            Detailing = result.Detailing,
            InputNotes = result.WorstBending?.InputNotes ?? [],
            Error = result.Error,
            IsWaived = member.IsExcused(result) && member.Worst.Status != Status.NotApplicable,
        };

    private static PlanPlace? PlaceOf(ColumnPlacement placement, Section? section)
    {
        if (placement.Foot is not { } foot)
        {
            return null;
        }

        IReadOnlyList<Point> InPlan(IReadOnlyList<Point> ring) => [.. ring.Select(corner => placement.ToModel(corner).Plan)];
        var rings = section?.Holes.Prepend(section.Outline) ?? [];
        return new(placement.Storey, foot.Z, placement.ToModel(default).Plan, [.. rings.Select(InPlan)]);
    }

    /// <summary>A cause that is a result's note goes in as that result, so that it can be translated.</summary>
    private static UncheckedCause Cause(UncheckedRows rows, IEnumerable<MethodResult> results)
    {
        bool GaveTheCause(CheckResult result) =>
            result.Utilization is null && rows.Cause.EndsWith($" {result.Method}: {result.Notes[0]}", StringComparison.Ordinal);

        var found = results.Select(each => each.Governing?.Result).OfType<CheckResult>().FirstOrDefault(GaveTheCause);
        return found is null ? new(rows.Cause, rows.Rows) : new(rows.Member, rows.Rows, found);
    }
}
