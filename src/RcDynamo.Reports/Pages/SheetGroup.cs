using System.Globalization;
using RcDynamo.Members;

namespace RcDynamo.Reports.Pages;

/// <summary>The columns that share a sheet: those of one type or cage, under one method.</summary>
/// <param name="Id">The sheet's anchor.</param>
/// <param name="Governing">The worst of those that were checked.</param>
/// <param name="Members">All of them, the worst first.</param>
internal sealed record SheetGroup(string Id, ReportEntry Governing, IReadOnlyList<ReportEntry> Members)
{
    /// <summary>How many types that pass get a sheet, the worst first. Every failing one does.</summary>
    public const int MostPassing = 100;

    /// <summary>The member that is worst in shear, which need not be the one that governs.</summary>
    public ReportEntry? WorstInShear => ReportEntry.WorstInShear(Members.Prepend(Governing), member => member.WorstShear);

    /// <param name="input">The columns.</param>
    /// <param name="allWorking">Whether each column gets a sheet of its own.</param>
    public static IReadOnlyList<SheetGroup> Of(ReportInput input, bool allWorking)
    {
        var entries = input.Entries.Where(entry => entry is { Result: not null, IsWaived: false })
            .OrderByDescending(entry => entry.Severity);
        var groups = allWorking ? entries.Select(entry => new SheetGroup("", entry, [entry])) : Types(entries);
        return [.. groups.Select((group, i) => group with { Id = FormattableString.Invariant($"sheet-{i + 1}") })];
    }

    private static IEnumerable<SheetGroup> Types(IEnumerable<ReportEntry> entries)
    {
        static ReportEntry? GoverningOf(IEnumerable<ReportEntry> members) =>
            members.Where(member => member.Fails || member.Result?.Utilization is not null)
                .OrderByDescending(member => member.Fails).ThenByDescending(member => member.Worst?.Severity).FirstOrDefault();

        var types =
            from type in entries.GroupBy(entry => (entry.CageName, entry.Method, entry.Result?.Options, Built(entry.Result?.Column)))
            let governing = GoverningOf(type)
            where governing is not null
            orderby governing.Fails descending, governing.Worst?.Severity descending
            select new SheetGroup("", governing, [.. type]);
        var passing = 0;
        return types.Where(type => type.Governing.Fails || ++passing <= MostPassing);
    }

    /// <summary>All that is built but the length, so that no column stands under the drawing of another section.</summary>
    private static string Built(Column? column)
    {
        if (column is null)
        {
            return "";
        }

        var section = column.Section;
        var corners = section.Holes.Prepend(section.Outline).SelectMany(ring => ring);
        var sizes = corners.Concat(section.Bars.Select(bar => bar.Centre)).SelectMany(point => new[] { point.X, point.Y })
            .Concat(section.Bars.Select(bar => bar.Diameter))
            .Select(size => ((long)Math.Round(10 * size)).ToString(CultureInfo.InvariantCulture));
        var ties = FormattableString.Invariant($"{column.Ties} {column.LegsX} {column.LegsY} {column.TieSteel} {column.HasSpiral}");
        return $"{section.Concrete} {section.Steel} {ties} {string.Join(" ", sizes)}";
    }
}
