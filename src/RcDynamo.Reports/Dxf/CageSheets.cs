using RcDynamo.Reports.Text;

namespace RcDynamo.Reports.Dxf;

/// <summary>
/// A cage's sheet: the elevation on the left; the section, the ties, the bar list, the members and the notes on the right.
/// </summary>
internal sealed class CageSheets(DrawnCage cage, Language say)
{
    private const double Width = Paper.TitleWidth - 8;

    private static readonly Box Field = Paper.Upright.Field;

    public IEnumerable<DrawingSheet> All()
    {
        var scale = DrawingSheet.UsualScale(Math.Max(CageElevation.LeastScale(cage), CageSection.LeastScale(cage)));
        var title = say["Cage {0}", cage.Name];
        var section = cage.Section;
        var summary = $"{say.OutlineOf(section)}, {say.Class(section.Concrete)}; {say.BarsOf(section)}; {say.TiesOf(cage.Cage)}";
        var doubts = cage.Members.Where(member => member.Doubt is not null)
            .GroupBy(member => member.Remark(say), (remark, same) => $"{remark}: {DrawingWords.Listed(same.Select(member => member.Name))}")
            .ToList();
        List<Block> blocks =
        [
            .. Block.Paragraph(title, Width, Layer.Text, 7),
            .. Block.Paragraph(summary, Width, Layer.Text, Lettering.Normal),

            // The table of members names them all, however many there are.
            .. doubts.SelectMany(
                doubt => Block.Paragraph(Lettering.Fit(doubt, Lettering.Normal, 2 * Width), Width, Layer.Warnings, Lettering.Normal)),
            Block.Heading(cage.IsMirrored ? say["Section 1-1, seen from above"] : say["Section 1-1"]),
            new CageSection(cage, scale, say).Block(Width),
            Block.Heading(say["Ties: outside dimensions"]),
            .. new TieDetails(cage, scale, say).Blocks(Width),
            Block.Heading(say["Bar list for all members of this cage"]),
            .. Marks().Blocks,
            Block.Heading(say["Members with this cage"]),
            .. Members().Blocks,
            Block.Heading(say["Notes on this cage"]),
            .. Block.Numbered(Notes(), Width),
        ];
        var first =
            new DrawingSheet(title, Paper.Upright, scale, new CageElevation(cage, scale, say).Draw) { HasDoubts = doubts.Count > 0 };
        return DrawingSheet.Flowing(first, blocks, Field.Right - Width);
    }

    private DrawnTable Marks()
    {
        var table = new DrawnTable(
            new(say["Bar mark"], 18, Align.Centre),
            new(say["Bar shape"], 54),
            new(say["Bar size"], 24),
            new(say["Steel class"], 34),
            new(say["Length, mm"], 30, Align.Right),
            new(say["Qty"], 28, Align.Right),
            new(say["Mass, kg"], 30, Align.Right));
        foreach (var mark in cage.Marks)
        {
            table.Add(
                Layer.Text,
                say.Short(mark.Number),
                say.KindOf(mark.Tie),
                say.Bar(mark.Diameter),
                say.Class(mark.Steel),
                say.Short(mark.Length),
                say.Short(mark.Count),
                say.Fixed(mark.Mass, 1));
        }

        table.Add(Layer.Text, startsGroup: true, "", say["In all"], "", "", "", "", say.Fixed(cage.Marks.Sum(mark => mark.Mass), 1));
        return table;
    }

    private DrawnTable Members()
    {
        var table = new DrawnTable(
            new(say["Height, mm"], 23, Align.Right),
            new(say["Qty"], 22, Align.Right),
            new(say["In each: count × (mark)"], 66),
            new(say["Members, and remarks"], 107));
        foreach (var height in cage.Heights)
        {
            var pieces = string.Join(", ", height.Pieces.Select(piece => $"{say.Short(piece.Count)}×({say.Short(piece.Mark.Number)})"));
            foreach (var same in height.Members.GroupBy(member => member.Remark(say)))
            {
                var isSound = same.Key.Length == 0;
                var names = string.Join("; ", same.GroupBy(member => member.Storey, OfStorey));
                var layer = isSound ? Layer.Text : Layer.Warnings;
                table.Add(layer, say.Short(height.Height), say.Short(same.Count()), pieces, isSound ? names : $"{same.Key}: {names}");
            }
        }

        return table;
    }

    private static string OfStorey(string storey, IEnumerable<DrawnMember> members) =>
        (storey.Length > 0 ? storey + ": " : "") + DrawingWords.Listed(members.Select(member => member.Label));

    private IEnumerable<(string, Layer)> Notes()
    {
        foreach (var note in cage.Notes)
        {
            yield return (say[note], note.IsWarning ? Layer.Warnings : Layer.Text);
        }

        if (cage.Heights.Count > 1)
        {
            yield return (say["The commonest height is drawn. The others keep its ends, and have more or fewer ties between."], Layer.Text);
        }

        var opposite = cage.Members.Where(member => member.Place?.IsMirrored == !cage.IsMirrored).Select(member => member.Name).ToList();
        if (opposite.Count > 0 && !cage.Section.IsSymmetric(Axis.Y))
        {
            yield return (
                say["These are the mirror image of the section, as the plans show: {0}.", DrawingWords.Listed(opposite)], Layer.Warnings);
        }
    }
}
