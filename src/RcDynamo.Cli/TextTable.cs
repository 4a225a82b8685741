namespace RcDynamo.Cli;

/// <summary>One column of a table.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Cells">The text of each row.</param>
/// <param name="IsNumber">Numbers stand on the right, and are never broken over two lines.</param>
/// <param name="MarkOf">The colour of the row at a place.</param>
internal sealed record TextColumn(string Header, string[] Cells, bool IsNumber, Func<int, Mark> MarkOf);

/// <summary>A table for the output. A column with no values is not shown.</summary>
internal sealed class TextTable<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly List<TextColumn> columns = [];

    public TextTable<TRow> Text(string header, Func<TRow, string?> cell, Func<TRow, Mark>? mark = null) =>
        Add(header, cell, isNumber: false, mark);

    public TextTable<TRow> Number(string header, Func<TRow, string?> cell, Func<TRow, Mark>? mark = null) =>
        Add(header, cell, isNumber: true, mark);

    public void Print(Terminal terminal)
    {
        terminal.EndProgress();
        if (terminal.Width is { } width && columns.Count > 0)
        {
            ScreenTable.Print(columns, terminal, width);
        }
        else
        {
            PrintPlain(terminal.Output);
        }
    }

    /// <summary>For a file or a pipe: one line for each row, with nothing wrapped or cut. Scripts read this.</summary>
    private void PrintPlain(TextWriter output)
    {
        var widths = columns.ConvertAll(column => column.Cells.Append(column.Header).Max(cell => cell.Length));
        string Padded(string text, int i) => columns[i].IsNumber ? text.PadLeft(widths[i]) : text.PadRight(widths[i]);
        void Write(IEnumerable<string> cells) => output.WriteLine(string.Join("  ", cells.Select(Padded)).TrimEnd());

        Write(columns.Select(column => column.Header));
        Write(widths.Select(width => new string('-', width)));
        for (var row = 0; row < rows.Count; row++)
        {
            Write(columns.Select(column => column.Cells[row]));
        }
    }

    private TextTable<TRow> Add(string header, Func<TRow, string?> cell, bool isNumber, Func<TRow, Mark>? mark)
    {
        string[] cells = [.. rows.Select(row => Terminal.Printable(cell(row) ?? ""))];
        if (cells.Any(text => text.Length > 0))
        {
            columns.Add(new(header, cells, isNumber, row => mark?.Invoke(rows[row]) ?? Mark.None));
        }

        return this;
    }
}
