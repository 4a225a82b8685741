using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Sizing;

/// <summary>What a sizing has to say in the files of its check, which alone cannot tell that a row kept its old bars.</summary>
/// <param name="Errors">The sizing's.</param>
/// <param name="Warnings">The sizing's.</param>
/// <param name="Rows">By the row of the new schedule.</param>
internal sealed record SizingRemarks(
    IReadOnlyList<string> Errors, IReadOnlyList<string> Warnings, IReadOnlyDictionary<ScheduleRow, SizedRow> Rows)
{
    public static SizingRemarks None { get; } = new([], [], new Dictionary<ScheduleRow, SizedRow>());

    public SizedRow? Of(ScheduleRow? row) => row is not null && Rows.TryGetValue(row, out var sized) ? sized : null;
}
