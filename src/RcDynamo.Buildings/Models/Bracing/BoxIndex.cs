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
        var low = corners[0];
        var high = corners[0];
        foreach (var corner in corners)
        {
            low = new ModelPoint(Math.Min(low.X, corner.X), Math.Min(low.Y, corner.Y), Math.Min(low.Z, corner.Z));
            high = new ModelPoint(Math.Max(high.X, corner.X), Math.Max(high.Y, corner.Y), Math.Max(high.Z, corner.Z));
        }

        var margin = new ModelPoint(Joints.Tolerance, Joints.Tolerance, Joints.Tolerance);
        low = low.Minus(margin);
        high = high.Plus(margin);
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
        public Cell CellOf(ModelPoint point) => new(this, Step(point.X, Width), Step(point.Y, Width), Step(point.Z, Height));

        // Cells are centred on zero, where many joints lie.
        private static int Step(double coordinate, long size) => (int)Math.Floor((coordinate / size) + 0.5);
    }

    private readonly record struct Cell(Grid Grid, int X, int Y, int Z);
}
