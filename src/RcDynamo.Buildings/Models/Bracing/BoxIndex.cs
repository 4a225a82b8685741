using RcDynamo.Buildings.Schedules;

namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>
/// Finds the things near a point without looking at them all. Each lies in a grid whose cells are as large as it is, so it
/// takes at most eight cells, be it a joint or a whole floor.
/// </summary>
internal sealed class BoxIndex<T>(string place)
{
    private const double SmallestCell = 512;

    private readonly Dictionary<Cell, List<T>> cells = [];
    private readonly HashSet<Grid> grids = [];

    public void Add(T item, params ModelPoint[] corners)
    {
        var margin = new ModelPoint(Joints.Tolerance, Joints.Tolerance, Joints.Tolerance);
        var low = new ModelPoint(corners.Min(p => p.X), corners.Min(p => p.Y), corners.Min(p => p.Z)).Minus(margin);
        var high = new ModelPoint(corners.Max(p => p.X), corners.Max(p => p.Y), corners.Max(p => p.Z)).Plus(margin);
        var grid = new Grid(CellSize(Math.Max(high.X - low.X, high.Y - low.Y)), CellSize(high.Z - low.Z));
        grids.Add(grid);
        var first = grid.CellOf(low);
        var last = grid.CellOf(high);
        for (var x = first.X; x <= last.X; x++)
        {
            for (var y = first.Y; y <= last.Y; y++)
            {
                for (var z = first.Z; z <= last.Z; z++)
                {
                    Put(new Cell(grid, x, y, z), item);
                }
            }
        }
    }

    /// <summary>All that touch the point, and some that do not.</summary>
    public IEnumerable<T> Near(ModelPoint point)
    {
        foreach (var grid in grids)
        {
            if (cells.TryGetValue(grid.CellOf(point), out var items))
            {
                foreach (var item in items)
                {
                    yield return item;
                }
            }
        }
    }

    private static long CellSize(double extent)
    {
        var size = (long)SmallestCell;
        while (size < extent)
        {
            size *= 4;
        }

        return size;
    }

    private void Put(Cell cell, T item)
    {
        if (!cells.TryGetValue(cell, out var items))
        {
            cells[cell] = items = [];
        }

        if (items.Count == ModelLimits.Crowd)
        {
            throw Limits.Passed(place, "the model", ModelLimits.Crowd, "members in one spot");
        }

        items.Add(item);
    }

    private readonly record struct Grid(long Width, long Height)
    {
        public Cell CellOf(ModelPoint point) =>
            new(this, (int)Math.Floor(point.X / Width), (int)Math.Floor(point.Y / Width), (int)Math.Floor(point.Z / Height));
    }

    private readonly record struct Cell(Grid Grid, int X, int Y, int Z);
}
