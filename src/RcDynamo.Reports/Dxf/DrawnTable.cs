namespace RcDynamo.Reports.Dxf;

/// <summary>A column of a drawn table, with its width in mm of paper.</summary>
internal sealed record DrawnColumn(string Heading, double Width, Align Align = Align.Left);

/// <summary>A ruled table. Cells wrap, and a row that grows tall goes on as another, so that a sheet can end anywhere.</summary>
internal sealed class DrawnTable
{
    private const double Height = Lettering.Small;
    private const double Padding = 2;
    private const double Rule = 0.8;
    private const int MostLines = 12;

    private readonly DrawnColumn[] columns;
    private readonly Block headings;
    private readonly List<Block> blocks;

    public DrawnTable(params DrawnColumn[] columns)
    {
        this.columns = columns;
        var row = Row(Wrap([.. columns.Select(column => column.Heading)]), Layer.Text);
        headings = new(row.Height + Rule, pen => DrawHeadings(pen, row)) { LeadsOn = true };
        blocks = [headings];
    }

    public IReadOnlyList<Block> Blocks => blocks;

    private double Width => columns.Sum(column => column.Width);

    public void Add(Layer layer, params string[] cells) => Add(layer, startsGroup: false, cells);

    /// <summary>A row that starts a group has a double line above it.</summary>
    public void Add(Layer layer, bool startsGroup, params string[] cells)
    {
        if (startsGroup && blocks.Count > 1)
        {
            blocks.Add(
                new(Rule, pen => pen.Ring(Layer.Tables, new Box(0, -Rule, Width, 0).Corners)) { Headings = headings, LeadsOn = true });
        }

        var lines = Wrap(cells);
        for (var first = 0; first < lines.Max(cell => cell.Count); first += MostLines)
        {
            var part = lines.ConvertAll(cell => cell.Skip(first).Take(MostLines).ToList());
            blocks.Add(Row(part, layer) with { Headings = headings });
        }
    }

    private List<List<string>> Wrap(string[] cells) =>
        [.. cells.Select((cell, i) => Lettering.Wrap(cell, Height, columns[i].Width - (2 * Padding)))];

    private void DrawHeadings(Pen pen, Block row)
    {
        pen.Line(Layer.Tables, 0, 0, Width, 0);
        row.Draw(pen);
        pen.Ring(Layer.Tables, new Box(0, -row.Height - Rule, Width, -row.Height).Corners);
    }

    private Block Row(List<List<string>> cells, Layer layer)
    {
        const double Step = Lettering.Leading * Height;
        var height = (cells.Max(cell => cell.Count) * Step) + 3;
        return new(height, pen =>
        {
            var left = 0.0;
            pen.Line(Layer.Tables, 0, 0, 0, -height);
            pen.Line(Layer.Tables, 0, -height, Width, -height);
            for (var i = 0; i < columns.Length; i++)
            {
                var (_, width, align) = columns[i];
                var x = left + Padding + ((width - (2 * Padding)) * (int)align / 2);
                for (var line = 0; line < cells[i].Count; line++)
                {
                    pen.Text(layer, cells[i][line], x, -0.6 - ((line + 1) * Step), Height, align);
                }

                left += width;
                pen.Line(Layer.Tables, left, 0, left, -height);
            }
        });
    }
}
