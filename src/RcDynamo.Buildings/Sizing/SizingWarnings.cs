using RcDynamo.Members;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>What the engineer should know of a new schedule.</summary>
internal static class SizingWarnings
{
    private const int MostNamed = 40;

    /// <summary>A slab or a beam may lie between one column's head and the next one's foot, mm.</summary>
    private const double ThickestFloor = 1500;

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

        var untied = rows.Where(row => row.Winner is { Column.Ties: null } && (row.HasShear || row.Start!.Ties is not null));
        string?[] listed =
        [
            Listing(
                "Only closer or thinner bars than usual pass, so a larger section would be easier to build",
                rows.Where(row => row.IsCrowded).Select(row => row.Name)),
            Listing(
                "No ties are written where a shear cannot be read, or the code has no rule for it on that shape. Design them apart",
                untied.Select(row => row.Name)),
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

    private static IEnumerable<string> HeavierAbove(IReadOnlyList<SizedRow> rows)
    {
        var placed = rows.Select(Standing.Of).OfType<Standing>().ToList();
        var cell = placed.Select(each => each.Reach).DefaultIfEmpty(1).Max();
        (long X, long Y) CellOf(Standing column) => ((long)Math.Floor(column.Foot.X / cell), (long)Math.Floor(column.Foot.Y / cell));
        var byCell = placed.ToLookup(CellOf);
        int[] steps = [-1, 0, 1];
        foreach (var upper in placed)
        {
            var (x, y) = CellOf(upper);
            var near = steps.SelectMany(_ => steps, (dx, dy) => byCell[(x + dx, y + dy)]).SelectMany(columns => columns);
            var lower = near.Where(each => each.Carries(upper)).OrderByDescending(each => each.Foot.Z).FirstOrDefault();
            if (upper.Column.Section.SteelArea > lower?.Column.Section.SteelArea * 1.001)
            {
                yield return $"{upper.Row.Name} over {lower!.Row.Name}";
            }
        }
    }

    private sealed record Standing(SizedRow Row, Column Column, ModelPoint Foot)
    {
        /// <summary>A column whose foot is within this in plan stands on it.</summary>
        public double Reach => Math.Max(Column.Section.Width, Column.Section.Depth) / 2;

        public static Standing? Of(SizedRow row) =>
            (row.Winner?.Column ?? row.Given) is { } column && row.Row.Placement.Foot is { } foot ? new(row, column, foot) : null;

        public bool Carries(Standing upper)
        {
            var head = Foot.Z + (Row.Row.Placement.Height ?? Column.Length);
            return upper.Foot.Z > Foot.Z + 1 && upper.Foot.Z <= head + ThickestFloor && Foot.Plan.DistanceTo(upper.Foot.Plan) <= Reach;
        }
    }
}
