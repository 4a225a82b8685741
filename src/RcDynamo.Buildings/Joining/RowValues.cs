namespace RcDynamo.Buildings.Joining;

/// <summary>One optional number for each row, in blocks that are made only where a row has one.</summary>
internal sealed class RowValues
{
    private const int Block = 4096;
    private readonly List<double[]?> blocks = [];

    public double? this[int row]
    {
        get => row / Block < blocks.Count && blocks[row / Block]?[row % Block] is { } value && !double.IsNaN(value) ? value : null;
        set
        {
            if (value is null)
            {
                return;
            }

            while (blocks.Count <= row / Block)
            {
                blocks.Add(null);
            }

            (blocks[row / Block] ??= [.. Enumerable.Repeat(double.NaN, Block)])[row % Block] = value.Value;
        }
    }
}
