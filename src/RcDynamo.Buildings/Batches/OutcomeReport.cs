using RcDynamo.Methods;
using RcDynamo.Reports;

namespace RcDynamo.Buildings.Batches;

/// <summary>Turns a batch's outcome into a report's input.</summary>
internal static class OutcomeReport
{
    /// <param name="outcome">Of a batch run with <see cref="BatchOptions.KeepLoads"/>, or the curves show the governing load alone.</param>
    public static ReportInput Of(BatchOutcome outcome)
    {
        var members = outcome.Members.ToLookup(member => member.Member.Name);
        return new([.. outcome.Members.SelectMany(member => member.Methods.Select(each => Entry(member, each)))])
        {
            Rows = [.. outcome.Methods.Select(
                (method, i) => new Tally(method, status => outcome.CountOf(i, status), number => outcome.CountOfCase(i, number)))],
            UncheckedRows = outcome.UncheckedRowCount,
            Unchecked = [.. outcome.Unchecked.Select(rows => Cause(rows, members[rows.Member].SelectMany(member => member.Methods)))],
            Warnings = outcome.Building.Warnings,
            Understood = [.. outcome.Building.Understood.Select(fact => new InputFact(fact.Label, fact.Template, fact.Arguments))],
        };

        ReportEntry Entry(MemberResult member, MethodResult each) => new(member.Member.Name, each.Method, each.Governing?.Result)
        {
            Station = each.Governing?.Station ?? "",
            Loads = each.Loads,
            Detailing = each.Detailing,
            InputNotes = [.. each.Governing?.RowNotes ?? []],
            Error = each.FirstError,
            IsWaived = outcome.Options.Methods.IsAll && each.Status == Status.NotApplicable && member.Worst.Status != Status.NotApplicable,
        };
    }

    /// <summary>A cause that is a result's note goes in as that result, so that it can be translated.</summary>
    private static UncheckedCause Cause(UncheckedRows rows, IEnumerable<MethodResult> results) =>
        results.Select(each => each.Governing?.Result).OfType<CheckResult>()
            .FirstOrDefault(
                result => result.Utilization is null && rows.Cause.EndsWith(
                    $" {result.Method}: {result.Notes[0]}", StringComparison.Ordinal)) is { } found
            ? new(rows.Member, rows.Rows, found)
            : new(rows.Cause, rows.Rows);
}
