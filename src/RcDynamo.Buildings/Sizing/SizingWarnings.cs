using RcDynamo.Buildings.Cages;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>What the engineer should know of a new schedule.</summary>
internal static class SizingWarnings
{
    private const int MostNamed = 40;

    public static IEnumerable<string> Of(IReadOnlyList<SizedRow> rows, SizingOptions sizing, IEnumerable<string> splitCages)
    {
        foreach (var row in rows.Where(row => row.LosesOwnValues))
        {
            var concrete = row.Winner!.Column.Section.Concrete.Name;
            yield return $"{row.Name} changes to {concrete}, and loses the values given for its former class.";
        }

        var choosesSizes = (sizing.Widths ?? sizing.Depths) is not null;
        if (choosesSizes && rows.Any(row => row.Start?.Section.Shape == Shape.Polygon))
        {
            yield return "A polygon keeps its outline; only its bars are chosen.";
        }

        var untied = rows.Where(row => row.Winner is { Column.Ties: null } && row.HasShear);
        var weakened = rows.Where(GivenTies.AreWeakened)
            .Select(row => $"{row.Name} (from {GivenTies.Describe(row.Start!)} to {GivenTies.Describe(row.Winner!.Column)})");
        string?[] listed =
        [
            Listing(
                "Only closer or thinner bars than usual pass, so a larger section would be easier to build",
                rows.Where(row => row.IsCrowded).Select(row => row.Name)),
            Listing(
                "No ties are written where a shear cannot be read, or the code has no rule for it on that shape. Design them apart",
                untied.Select(row => row.Name)),
            Listing("The given ties do not suit the new bars, and lighter ones replace them without a check of shear", weakened),
            Listing("Rows that had one cage cannot have one any more, so they get new names", splitCages.Select(UserText.Quote)),
            Listing("More steel than in the column under it, whose bars must lap with it", HeavierAbove(rows)),
        ];
        foreach (var text in listed.OfType<string>())
        {
            yield return text;
        }
    }

    private static string? Listing(string text, IEnumerable<string> items) =>
        UserText.List(items, MostNamed) is { Length: > 0 } list ? $"{text}: {list}." : null;

    private static IEnumerable<string> HeavierAbove(IReadOnlyList<SizedRow> rows) =>
        from pair in Stacks.Pairs(rows, row => row.Row.Placement, row => row.Winner?.Column ?? row.Given)
        where pair.Upper.Column.Section.SteelArea > pair.Lower.Column.Section.SteelArea * 1.001
        select $"{pair.Upper.Item.Name} over {pair.Lower.Item.Name}";
}
