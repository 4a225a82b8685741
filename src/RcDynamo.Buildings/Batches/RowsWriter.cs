using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>Collects a table as cells, the headers first, as Dynamo's Excel nodes take it.</summary>
internal sealed class RowsWriter : TableWriter
{
    private readonly List<object?[]> rows = [];
    private readonly List<object?> cells = [];

    public static object?[][] Collect(Action<TableWriter> write)
    {
        var table = new RowsWriter();
        write(table);
        return [.. table.rows];
    }

    public override void StartTable(string name, IReadOnlyList<OutputColumn> columns, bool inFront = false) =>
        rows.Add([.. columns.Select(column => column.Header)]);

    // An empty cell is empty text, which numeric nodes stop at where they would pass over a null.
    public override void Text(string? text, Tint tint = Tint.None) => cells.Add(text ?? "");

    public override void EndRow()
    {
        rows.Add([.. cells]);
        cells.Clear();
    }

    public override void Finish()
    {
        // There is no file to end.
    }

    protected override void WriteNumber(double value, int decimals, bool keepZeros, Tint tint) => cells.Add(value);
}
