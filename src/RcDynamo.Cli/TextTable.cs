namespace RcDynamo.Cli;

/// <summary>A table for the terminal. Nothing is wrapped or cut, so it can be piped; a column with no values is not shown.</summary>
internal sealed class TextTable<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly List<(string[] Cells, bool Right, Func<TRow, Mark>? Mark)> columns = [];

    public TextTable<TRow> Text(string header, Func<TRow, string?> cell, Func<TRow, Mark>? mark = null) => Add(header, cell, false, mark);

    public TextTable<TRow> Number(string header, Func<TRow, string?> cell, Func<TRow, Mark>? mark = null) => Add(header, cell, true, mark);

    public void Print(Terminal terminal)
    {
        var widths = columns.ConvertAll(column => column.Cells.Max(cell => cell.Length));
        for (var line = 0; line <= rows.Count; line++)
        {
            var cells = columns.Select((column, i) => terminal.Paint(
                column.Right ? column.Cells[line].PadLeft(widths[i]) : column.Cells[line].PadRight(widths[i]),
                line == 0 || column.Mark is null ? Mark.None : column.Mark(rows[line - 1])));
            terminal.Output.WriteLine(string.Join("  ", cells).TrimEnd());
            if (line == 0)
            {
                terminal.Line(string.Join("  ", widths.Select(width => new string('-', width))));
            }
        }
    }

    private TextTable<TRow> Add(string header, Func<TRow, string?> cell, bool right, Func<TRow, Mark>? mark)
    {
        string[] cells = [header, .. rows.Select(row => Terminal.Printable(cell(row) ?? ""))];
        if (cells.Skip(1).Any(text => text.Length > 0))
        {
            columns.Add((cells, right, mark));
        }

        return this;
    }
}
