using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>A sheet of paper, mm.</summary>
internal sealed record Paper(string Name, double Width, double Height)
{
    public const double TitleWidth = 226;
    public const double TitleHeight = 36;

    public static Paper Upright { get; } = new("A2", 420, 594);

    public static IReadOnlyList<Paper> Lying { get; } =
        [new("A2", 594, 420), new("A1", 841, 594), new("A0", 1189, 841), new("2A0", 1682, 1189), new("4A0", 2378, 1682)];

    /// <summary>The frame, with a wider margin on the left for binding.</summary>
    public Box Frame => new(20, 10, Width - 10, Height - 10);

    /// <summary>What is free above the title block.</summary>
    public Box Field => Frame.Grown(-8) with { Bottom = Frame.Bottom + TitleHeight + 6 };
}

/// <summary>One sheet of the drawing.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Paper">Its size.</param>
/// <param name="Scale">20 for 1:20.</param>
/// <param name="Draw">Draws what lies inside the frame, from the paper's lower left corner.</param>
internal sealed record DrawingSheet(string Title, Paper Paper, double Scale, Action<Pen> Draw)
{
    private static readonly double[] Steps = [1, 1.5, 2, 2.5, 4, 5, 7.5];

    /// <summary>Whether a member that it shows is not sound.</summary>
    public bool HasDoubts { get; init; }

    /// <summary>The first usual scale, from 1:10 on, that is at least as small.</summary>
    public static double UsualScale(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(10, least))));
        return Steps.Select(step => step * power).Append(10 * power).First(scale => scale >= least);
    }

    /// <summary>Sheets of blocks that run down from the top of the field.</summary>
    /// <param name="first">The first sheet, which may have something of its own.</param>
    /// <param name="blocks">The blocks.</param>
    /// <param name="left">Where they start on the paper.</param>
    public static IEnumerable<DrawingSheet> Flowing(DrawingSheet first, IReadOnlyList<Block> blocks, double left)
    {
        var field = first.Paper.Field;
        DrawingSheet Page(List<Block> page, int index)
        {
            void Stack(Pen pen) => Block.Stack(pen.From(left, field.Top), page);
            return first with { Draw = index == 0 ? first.Draw + Stack : Stack };
        }

        return Block.Pages(blocks, field.Height).Select(Page);
    }

    public void DrawFrame(Pen pen, DrawingInput input, string number, Language say)
    {
        var frame = Paper.Frame;
        pen.Ring(Layer.Axes, new Box(0, 0, Paper.Width, Paper.Height).Corners);
        pen.Ring(Layer.Frame, frame.Corners);

        var block = pen.From(frame.Right - Paper.TitleWidth, frame.Bottom);
        void Cell(Box box, string label, string value, double height = Lettering.Small, Layer? layer = null)
        {
            block.Ring(Layer.Frame, box.Corners);
            block.Text(Layer.Dimensions, label, box.Left + 1.5, box.Top - 3.2, 1.8);
            var fitting = Lettering.Width(value, height) <= box.Width - 3 ? height : Lettering.Small;
            block.Text(layer ?? Layer.Text, Lettering.Fit(value, fitting, box.Width - 3), box.Left + 1.5, box.Bottom + 2.3, fitting);
        }

        Cell(new(0, 24, 156, 36), say["Project name"], input.Title, Lettering.Normal);
        Cell(new(0, 12, 156, 24), say["Sheet title"], Title, Lettering.Normal);
        Cell(new(0, 0, 60, 12), say["Prepared by"], input.Author);
        Cell(new(60, 0, 116, 12), say["Checked by, date"], "");
        Cell(new(116, 0, 156, 12), say["Made with"], Report.Program);
        Cell(new(156, 24, 226, 36), say["Remarks on members"], HasDoubts ? say["SEE THE WARNINGS"] : "", layer: Layer.Warnings);
        Cell(new(156, 12, 226, 24), say["Scale and paper"], $"{say.Scale(Scale)}, {Paper.Name}");
        Cell(new(156, 0, 226, 12), say["Sheet number"], number, Lettering.Normal);
    }

    /// <summary>What it covers in the file, with its lower left corner at a point.</summary>
    public Box From(Point corner) => new(corner.X, corner.Y, corner.X + (Scale * Paper.Width), corner.Y + (Scale * Paper.Height));
}
