using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>Finds free places for labels on a sheet, in mm of paper.</summary>
/// <param name="field">Labels stay inside it.</param>
internal sealed class LabelSpace(Box field)
{
    private const double Cell = 12;
    private const double Step = 3;
    private const int MostSteps = 25;

    // The corners come first, since axes run through a column's middle.
    private static readonly Point[] Directions =
        [new(1, 1), new(-1, 1), new(1, -1), new(-1, -1), new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];

    private readonly Dictionary<(int, int), List<Box>> taken = [];

    public void Take(Box box)
    {
        foreach (var cell in CellsOf(box))
        {
            if (!taken.TryGetValue(cell, out var boxes))
            {
                taken[cell] = boxes = [];
            }

            boxes.Add(box);
        }
    }

    /// <summary>Takes the free place that is nearest to a thing. Null where there is none near it.</summary>
    public Box? Find(Box beside, double width, double height)
    {
        for (var step = 0; step < MostSteps; step++)
        {
            var gap = 0.6 + (step * Step);
            foreach (var direction in Directions)
            {
                var shift =
                    new Point(direction.X * (((beside.Width + width) / 2) + gap), direction.Y * (((beside.Height + height) / 2) + gap));
                var box = Box.About(beside.Centre.Plus(shift), width, height);
                if (IsFree(box))
                {
                    Take(box.Grown(0.5));
                    return box;
                }
            }
        }

        return null;
    }

    private static IEnumerable<(int, int)> CellsOf(Box box)
    {
        for (var x = (int)Math.Floor(box.Left / Cell); x * Cell <= box.Right; x++)
        {
            for (var y = (int)Math.Floor(box.Bottom / Cell); y * Cell <= box.Top; y++)
            {
                yield return (x, y);
            }
        }
    }

    private bool IsFree(Box box) => Array.TrueForAll(box.Corners, corner => field.Nearest(corner) == corner)
        && !CellsOf(box).Any(cell => taken.TryGetValue(cell, out var boxes) && boxes.Exists(box.Overlaps));
}
