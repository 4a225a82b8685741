using Spectre.Console;

namespace RcDynamo.Cli;

/// <summary>
/// A table on a screen. Where it is too wide, text wraps between words; where that is not enough, the table goes on below with its
/// first column again. Spectre's own fitting would break numbers, so the widths are chosen here.
/// </summary>
internal static class ScreenTable
{
    private const int Gap = 2;

    /// <summary>Text is not wrapped narrower than this, since a word on each line is hard to read.</summary>
    private const int NarrowestText = 20;

    /// <summary>A long table is drawn in pieces, so that it starts at once and takes little memory.</summary>
    private const int RowsAtOnce = 100;

    public static void Print(IReadOnlyList<TextColumn> columns, Terminal terminal, int width)
    {
        var screen = Screens.On(terminal.Output, width, terminal.HasColour);
        var rowCount = columns[0].Cells.Length;
        foreach (var (index, part) in Parts(columns, width).Index())
        {
            if (index > 0)
            {
                terminal.Line();
            }

            Narrow(part, width);
            screen.Write(Heading(part));
            for (var first = 0; first < rowCount; first += RowsAtOnce)
            {
                screen.Write(Body(part, Enumerable.Range(first, Math.Min(RowsAtOnce, rowCount - first))));
            }
        }
    }

    private static List<List<FittedColumn>> Parts(IReadOnlyList<TextColumn> columns, int width)
    {
        var names = Measure(columns[0], width);
        List<List<FittedColumn>> parts = [[names]];
        foreach (var column in columns.Skip(1).Select(column => Measure(column, width)))
        {
            var needed = parts[^1].Sum(each => each.Least + Gap) + column.Least;
            if (needed > width && parts[^1].Count > 1)
            {
                parts.Add([names]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    private static FittedColumn Measure(TextColumn column, int screenWidth)
    {
        var texts = column.Cells.Append(column.Header).Distinct().ToList();
        var full = texts.Max(text => text.GetCellWidth());
        var longestWord = texts.SelectMany(text => text.Split(' ')).Max(word => word.GetCellWidth());
        var wrapped = Math.Min(Math.Max(longestWord, NarrowestText), (screenWidth - Gap) / 2);
        return new(column, full, column.IsNumber ? full : Math.Min(full, wrapped));
    }

    /// <summary>Takes from the widest text until the part fits.</summary>
    private static void Narrow(List<FittedColumn> part, int width)
    {
        for (var i = 0; i < part.Count; i++)
        {
            part[i] = part[i] with { Width = Math.Min(part[i].Width, width) };
        }

        for (var excess = part.Sum(each => each.Width + Gap) - Gap - width; excess > 0; excess--)
        {
            if (part.Where(each => each.Width > each.Least).MaxBy(each => each.Width) is { } widest)
            {
                part[part.IndexOf(widest)] = widest with { Width = widest.Width - 1 };
            }
        }
    }

    // Cells are Text, never strings, which Spectre would read as markup.
    private static Table Heading(List<FittedColumn> part) => Empty(part)
        .AddRow(part.Select(each => new Text(each.Column.Header, new Style(decoration: Decoration.Bold))))
        .AddRow(part.Select(each => new Text(new string('─', each.Width), new Style(decoration: Decoration.Dim))));

    private static Table Body(List<FittedColumn> part, IEnumerable<int> rows)
    {
        var table = Empty(part);
        foreach (var row in rows)
        {
            table.AddRow(part.Select(each => new Text(each.Column.Cells[row], StyleOf(each.Column.MarkOf(row)))));
        }

        return table;
    }

    private static Table Empty(List<FittedColumn> part)
    {
        var table = new Table().NoBorder().HideHeaders();
        foreach (var (index, each) in part.Index())
        {
            table.AddColumn(new TableColumn(Text.Empty)
            {
                Width = each.Width,
                Alignment = each.Column.IsNumber ? Justify.Right : Justify.Left,
                Padding = new Padding(0, 0, index < part.Count - 1 ? Gap : 0, 0),
            });
        }

        return table;
    }

    private static Style StyleOf(Mark mark) => mark switch
    {
        Mark.Good => new Style(Color.Green),
        Mark.Close => new Style(Color.Olive),
        Mark.Bad => new Style(Color.Maroon, decoration: Decoration.Bold),
        Mark.Unknown => new Style(Color.Purple),
        _ => Style.Plain,
    };

    private sealed record FittedColumn(TextColumn Column, int Width, int Least);
}
