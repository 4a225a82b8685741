using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

/// <summary>
/// Gives a merged cell's value to the cells that it covers, which would otherwise be empty and take a default.
/// A number holds across and down. Text holds only down: across, it is a note or a heading.
/// </summary>
/// <param name="blocks">The sheet's merged cells, top first.</param>
/// <param name="width">The number of the table's columns.</param>
internal sealed class MergedValues(IReadOnlyList<MergedCells> blocks, int width)
{
    private readonly List<(MergedCells Block, object Value)> open = [];
    private int next;

    /// <summary>To be called for each of the table's rows, in order.</summary>
    public void Fill(Row row)
    {
        open.RemoveAll(each => each.Block.LastRow < row.Number);
        for (; next < blocks.Count && blocks[next].FirstRow <= row.Number; next++)
        {
            var block = blocks[next];
            if (block.FirstRow == row.Number && block.FirstColumn >= 0 && block.FirstColumn < width)
            {
                var lastColumn = row.IsNumber(block.FirstColumn) ? Math.Min(block.LastColumn, width - 1) : block.FirstColumn;
                open.Add((block with { LastColumn = lastColumn }, row.Value(block.FirstColumn)));
            }
        }

        if (open.Count == 0)
        {
            return;
        }

        var values = Enumerable.Range(0, Math.Max(width, row.Count)).Select(row.Value).ToArray();
        foreach (var (block, value) in open)
        {
            for (var column = block.FirstColumn; column <= block.LastColumn; column++)
            {
                values[column] = value;
            }
        }

        row.Refill(values);
    }
}
