using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

/// <summary>Rows of numbers that belong to no table of the kind sought.</summary>
/// <param name="Header">The headers above them; it has no columns where there are none.</param>
/// <param name="Cells">The length of the first row.</param>
/// <param name="Shape">Which cells of the first row are numbers.</param>
internal sealed record UnreadBlock(Header Header, int Cells, string Shape)
{
    private static readonly string[] OtherSubjects =
    [
        "beam", "brace", "pier", "spandrel", "wall", "slab", "link", "joint", "node", "point", "area", "shell", "support", "footing",
        "pile", "section cut", "балка", "ригель", "стена", "плита", "узел", "№ узла", "фундамент", "стіна", "вузол",
    ];

    /// <summary>Whether its first header, storeys aside, says that it lists something other than columns.</summary>
    public bool ListsOtherMembers => Header.Columns.FirstOrDefault(heading => heading.Key is not ("" or "story" or "storey")) is { } first
        && OtherSubjects.Any(subject => first.Key.Split('/')[0] == UserText.Key(subject));

    public static string ShapeOf(Row row) => string.Join(" ", Enumerable.Range(0, row.Count).Where(row.IsNumber));
}

/// <summary>All that a <see cref="TableReader"/> passes over, so that its caller can say why each part is not read.</summary>
internal sealed class UnreadBlocks
{
    private const int MostLines = 1000;

    private readonly HashSet<string> shapesRead = [];
    private readonly List<UnreadBlock> blocks = [];
    private Header? candidate;
    private int candidateKnown;
    private bool inBlock;

    public IReadOnlyList<UnreadBlock> All => blocks;

    /// <summary>Titles and notes that name a unit, each with its file and sheet.</summary>
    public List<(string Place, string Text)> Lines { get; } = [];

    /// <summary>Whether its numbers stand where those of a table that was read do.</summary>
    public bool IsShapedLikeTable(UnreadBlock block) => shapesRead.Contains(block.Shape);

    public void AddTable(Row firstRow) => shapesRead.Add(UnreadBlock.ShapeOf(firstRow));

    public void AddLine(string place, string text)
    {
        var namesUnit = UnitMention.In(text).Any(mention => mention.Unit.Factor != 1 && mention.Unit != Unit.Metre);
        if (namesUnit && Lines.Count < MostLines && !Lines.Contains((place, text)))
        {
            Lines.Add((place, text));
        }
    }

    /// <summary>Ends the block in hand: a sheet, a title or a table has begun.</summary>
    public void Break()
    {
        candidate = null;
        inBlock = false;
    }

    /// <summary>Takes a row of text that is not the header sought. The one with most known headers heads the next block.</summary>
    public void AddHeader(Header header, int known)
    {
        var isBetter = inBlock ? known >= 2 : candidate is null || known > candidateKnown || candidateKnown == 0;
        if (isBetter)
        {
            candidate = header;
            candidateKnown = known;
            inBlock = false;
        }
    }

    /// <param name="row">A row outside the tables.</param>
    /// <param name="headless">Makes the header of a block that has none.</param>
    public void AddRow(Row row, Func<Header> headless)
    {
        var isUnderHeaders = candidate is not null && candidateKnown >= 2;
        if (!inBlock && row.Number != candidate?.Row && row.Numbers >= (isUnderHeaders ? 1 : 3))
        {
            blocks.Add(new UnreadBlock(candidate ?? headless(), row.Count, UnreadBlock.ShapeOf(row)));
            inBlock = true;
        }
    }
}
