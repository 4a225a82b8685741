using RcDynamo.Members;

namespace RcDynamo.Buildings.Cages;

/// <summary>Finds which column stands on which.</summary>
internal static class Stacks
{
    /// <summary>A slab or a beam may lie between one column's head and the next one's foot, mm.</summary>
    private const double ThickestFloor = 1500;

    /// <summary>Each item that stands on another, with the nearest under it. Those with no place or no column are passed over.</summary>
    public static IEnumerable<(Standing<T> Lower, Standing<T> Upper)> Pairs<T>(
        IEnumerable<T> items, Func<T, ColumnPlacement> placementOf, Func<T, Column?> columnOf)
    {
        Standing<T>? Stand(T item) => columnOf(item) is { } column && placementOf(item) is { Foot: { } foot } placement
            ? new(item, column, foot, placement.Height ?? column.Length)
            : null;

        var placed = items.Select(Stand).OfType<Standing<T>>().ToList();
        var cell = placed.Select(each => each.Reach).DefaultIfEmpty(1).Max();
        (long X, long Y) CellOf(Standing<T> column) => ((long)Math.Floor(column.Foot.X / cell), (long)Math.Floor(column.Foot.Y / cell));
        var byCell = placed.ToLookup(CellOf);
        int[] steps = [-1, 0, 1];
        foreach (var upper in placed)
        {
            var (x, y) = CellOf(upper);
            var near = steps.SelectMany(_ => steps, (dx, dy) => byCell[(x + dx, y + dy)]).SelectMany(columns => columns);
            if (near.Where(each => each.Carries(upper)).OrderByDescending(each => each.Foot.Z).FirstOrDefault() is { } lower)
            {
                yield return (lower, upper);
            }
        }
    }

    internal sealed record Standing<T>(T Item, Column Column, ModelPoint Foot, double Height)
    {
        /// <summary>A column whose foot is within this in plan stands on it.</summary>
        public double Reach => Math.Max(Column.Section.Width, Column.Section.Depth) / 2;

        public bool Carries(Standing<T> upper) =>
            upper.Foot.Z > Foot.Z + 1 && upper.Foot.Z <= Foot.Z + Height + ThickestFloor && Foot.Plan.DistanceTo(upper.Foot.Plan) <= Reach;
    }
}
