using System.Text.RegularExpressions;
using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Sizing;

/// <summary>Tells whether a row that is still to get its bars takes inch sizes.</summary>
internal sealed class InchBars(IReadOnlyList<ScheduleRow> rows)
{
    // Grade 280 to 690 are the metric names.
    private static readonly Regex InchSteel =
        new(@"[pk]si\s*$|^\s*gr(ade)?\.?[\s-]*(\d\d|1\d\d)\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly bool[] ofOthers = [.. rows.Select(OwnBars).OfType<bool>().Distinct()];

    /// <summary>By its own bars, else where all the other rows' bars, or its ties or its steel, are in inches.</summary>
    public bool AreFor(ScheduleRow row) =>
        OwnBars(row) ?? (ofOthers is [true] || Cell(row, "tie").Has("#") || InchSteel.IsMatch(Cell(row, "steel")));

    private static bool? OwnBars(ScheduleRow row) => Cell(row, "bar") + Cell(row, "bars_at") is { Length: > 0 } bars ? bars.Has("#") : null;

    private static string Cell(ScheduleRow row, string header) => row.Values.TryGetValue(header, out var text) ? text : "";
}
