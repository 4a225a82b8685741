using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Joining;

/// <summary>Warnings of input that can be checked, but may not be what the user meant.</summary>
internal static class Cautions
{
    private const double NearlyAll = 0.8;

    /// <summary>Joint offsets can make a member a little longer than its line.</summary>
    private const double MostOverrun = 1.1;

    public static IEnumerable<string?> AboutNames(NameList excluded, RowFilter filter) =>
    [
        Listing("--exclude names no member of the forces table", excluded.Unused),
        Listing("--exclude-combinations names no combination of the forces table", filter.UnknownDropped),
        Listing("Checked because --combinations names them, though the file does not mark them as design combinations", filter.Insisted),
    ];

    public static IEnumerable<string?> AboutMembers(Schedule schedule, MemberIndex index, ForcesFile forces)
    {
        var loaded = index.All.Where(member => member.Index >= 0).ToList();
        var layout = forces.Layouts[0];
        var pulled = loaded.Count(member => member.SumOfN < 0);
        var idle = schedule.Rows.Where(row => !index.Claiming.Contains(row)).ToList();
        return
        [
            pulled < NearlyAll * loaded.Count
                ? null
                : $"{UserText.Number(pulled)} of {UserText.Count(loaded.Count, "member")} come out in tension, "
                    + "so the sign of N is probably reversed. "
                    + $"If it is, give --map N={(layout.Format.SourceOf(Field.N)!.Reversed ? "" : "-")}{layout.Name(Field.N)}.",
            Listing(
                $"{schedule.Source.Name}: rows with no forces are not checked",
                idle.Select(row => $"{UserText.Quote(row.Name)} (row {UserText.Number(row.Number)})")),
            Listing(
                $"{schedule.Source.Name}: these items of 'members' match no member of the forces (a range is written C1-C3, a list C1, C2)",
                index.UnmatchedItems,
                most: 200),
            .. idle.Select(row => row.Error).OfType<string>().Take(8),
            Listing(
                "Members with no design forces are not checked",
                index.All.Where(member => member is { Index: < 0, IsExcluded: false }).Select(member => member.Name)),
            Listing(
                "The export's section sizes differ from the schedule's",
                loaded.Select(member => Difference(member, forces.Model)).OfType<string>()),
            Listing(
                "Stations lie beyond the head of the model's column, so the forces may be of another model or in other units",
                loaded.Where(member => member.LastStation > MostOverrun * member.Row?.Placement.Height).Select(member => member.Name)),
        ];
    }

    private static string? Listing(string text, IEnumerable<string> items, int most = 8) =>
        UserText.List(items, most) is { Length: > 0 } list ? $"{text}: {list}." : null;

    private static string? Difference(Member member, ExportedModel model)
    {
        if (member.Column?.Section is not { } section || model.SizesOf(member.Name) is not var (width, depth))
        {
            return null;
        }

        static bool Differ(double first, double second) => Math.Abs(first - second) > 1 + (0.005 * second);
        static string Size(double? width, double depth) =>
            (width is { } given ? $"{UserText.Number(Math.Round(given))} × " : "Ø") + UserText.Number(Math.Round(depth));

        var isRound = section.Shape is Shape.Circle or Shape.Ring;
        return Differ(depth, section.Depth) || Differ(width ?? depth, section.Width) || isRound != width is null
            ? $"{member.Name} is {Size(width, depth)} there and {Size(isRound ? null : section.Width, section.Depth)} here"
            : null;
    }
}
