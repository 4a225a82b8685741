namespace RcDynamo.Reports.Dxf;

/// <summary>A part of a sheet that is never split, such as a view, a line of text or a table's row.</summary>
/// <param name="Height">On paper, mm.</param>
/// <param name="Draw">Draws it downwards from its top left corner, which is the pen's (0, 0).</param>
internal sealed record Block(double Height, Action<Pen> Draw)
{
    /// <summary>What is repeated above it when it comes first on a sheet: its table's headings.</summary>
    public Block? Headings { get; init; }

    /// <summary>Whether it must not be the last on a sheet.</summary>
    public bool LeadsOn { get; init; }

    public static Block Space { get; } = new(4, _ => { });

    public static Block Heading(string text) =>
        new(15, pen => pen.Text(Layer.Text, text, 0, -11.5, Lettering.Normal)) { LeadsOn = true };

    public static IEnumerable<Block> Paragraph(string text, double width, Layer layer, double height = Lettering.Small) =>
        Lettering.Wrap(text, height, width)
            .Select(line => new Block(Lettering.Leading * height, pen => pen.Text(layer, line, 0, -1.3 * height, height)));

    public static IEnumerable<Block> Numbered(IEnumerable<(string Text, Layer Layer)> notes, double width) =>
        notes.SelectMany((note, i) => Paragraph(FormattableString.Invariant($"{i + 1}. {note.Text}"), width, note.Layer));

    /// <summary>Shares blocks out among as many sheets as they need.</summary>
    public static List<List<Block>> Pages(IReadOnlyList<Block> blocks, double height)
    {
        List<List<Block>> pages = [[]];
        var used = 0.0;
        for (var i = 0; i < blocks.Count; i++)
        {
            var needed = blocks[i].Height;
            for (var next = i; blocks[next].LeadsOn && next + 1 < blocks.Count; next++)
            {
                needed += blocks[next + 1].Height;
            }

            if (used > 0 && used + needed > height)
            {
                pages.Add(blocks[i].Headings is { } headings ? [headings] : []);
                used = blocks[i].Headings?.Height ?? 0;
            }

            pages[pages.Count - 1].Add(blocks[i]);
            used += blocks[i].Height;
        }

        return pages;
    }

    /// <summary>Draws blocks one under another.</summary>
    public static void Stack(Pen pen, IEnumerable<Block> blocks)
    {
        var top = 0.0;
        foreach (var block in blocks)
        {
            block.Draw(pen.From(0, top));
            top -= block.Height;
        }
    }
}
