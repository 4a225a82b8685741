using RcDynamo.Reports.Text;

namespace RcDynamo.Reports.Dxf;

/// <summary>The first sheets: what must not be built, the columns by storey, the steel by diameter, and the general notes.</summary>
internal sealed class ScheduleSheets(DrawingInput input, IReadOnlyList<DrawnStorey> storeys, Language say)
{
    private static readonly Box Field = Paper.Upright.Field;

    public IEnumerable<DrawingSheet> All()
    {
        var doubtful = input.Members.Count(member => member.Doubt is not null);
        var warning =
            say["Members with no cage, or not shown to be sound: {0} of {1}. The remarks below name them.", doubtful, input.Members.Count];
        List<Block> blocks =
        [
            .. Block.Paragraph(say["Column schedule by storey"], Field.Width, Layer.Text, Lettering.Large),
            .. doubtful > 0 ? Block.Paragraph(warning, Field.Width, Layer.Warnings, Lettering.Normal) : [],
            Block.Space,
            .. ByStorey().Blocks,
            Block.Heading(say["Steel by diameter"]),
            .. Totals().Blocks,
            Block.Heading(say["General notes"]),
            .. Block.Numbered(Notes().Select(note => (note, Layer.Text)), Field.Width),
        ];
        var first = new DrawingSheet(say["Column schedule by storey"], Paper.Upright, 10, _ => { }) { HasDoubts = doubtful > 0 };
        return DrawingSheet.Flowing(first, blocks, Field.Left);
    }

    private DrawnTable ByStorey()
    {
        var table = new DrawnTable(
            new(say["Storey"], 34),
            new(say["Level, m"], 23, Align.Right),
            new(say["Cage mark"], 22),
            new(say["Section size"], 38),
            new(say["Concrete class"], 28),
            new(say["Main bars"], 46),
            new(say["Ties, mm"], 50),
            new(say["Height, mm"], 23, Align.Right),
            new(say["Qty"], 20, Align.Right),
            new(say["Members, and remarks"], 90));
        var order = input.Cages.Select((cage, index) => (cage.Name, index)).ToDictionary(each => each.Name, each => each.index);
        int PlaceOf(string? cage) => cage is null ? int.MaxValue : order[cage];

        // The top storey comes first, as in a section of the building.
        foreach (var storey in storeys.OrderByDescending(storey => storey.Level ?? double.MinValue))
        {
            var rows = storey.Members.GroupBy(member => (member.Cage, Height: Math.Round(member.Height), Remark: member.Remark(say)))
                .OrderBy(same => PlaceOf(same.Key.Cage));
            var isFirst = true;
            foreach (var same in rows)
            {
                var cage = same.Key.Cage is null ? null : input.Cages[PlaceOf(same.Key.Cage)];
                var level = same.Min(member => member.Place?.Level);
                var names = DrawingWords.Listed(same.Select(member => member.Label));
                table.Add(
                    same.Key.Remark.Length > 0 ? Layer.Warnings : Layer.Text,
                    isFirst,
                    storey.Name,
                    level is null ? "" : say.Level(level.Value),
                    cage?.Name ?? "-",
                    cage is null ? "" : say.OutlineOf(cage.Section),
                    cage is null ? "" : say.Class(cage.Section.Concrete),
                    cage is null ? "" : say.BarsOf(cage.Section),
                    cage is null ? "" : say.TiesOf(cage.Cage),
                    same.Key.Height > 0 ? say.Short(same.Key.Height) : "",
                    say.Short(same.Count()),
                    same.Key.Remark.Length > 0 ? $"{same.Key.Remark}: {names}" : names);
                isFirst = false;
            }
        }

        return table;
    }

    private DrawnTable Totals()
    {
        var table = new DrawnTable(
            new(say["Bar size"], 26),
            new(say["Steel class"], 46),
            new(say["Length, m"], 32, Align.Right),
            new(say["Main bars, kg"], 42, Align.Right),
            new(say["Ties, kg"], 42, Align.Right),
            new(say["Mass, kg"], 42, Align.Right));
        var totals = SteelTotal.Of(input.Cages);
        string[] Sums(params SteelTotal[] rows) =>
        [
            say.Fixed(rows.Sum(row => row.Length), 1),
            say.Fixed(rows.Sum(row => row.BarMass), 1),
            say.Fixed(rows.Sum(row => row.TieMass), 1),
            say.Fixed(rows.Sum(row => row.Mass), 1),
        ];
        totals.ForEach(total => table.Add(Layer.Text, [say.Bar(total.Diameter), say.Class(total.Steel), .. Sums(total)]));
        table.Add(Layer.Text, startsGroup: true, [say["In all"], "", .. Sums([.. totals])]);
        return table;
    }

    private IEnumerable<string> Notes() =>
    [
        say["Dimensions are in mm and levels in m. A level is that of a column's foot."],
        say["Checked to: {0}.", string.Join("; ", input.Codes.Select(code => say[code]))],
        say["Of two pitches of ties, the second holds along the laps and where the elevation shows it."],
        say["Every bar runs one lap past its column's head. Starter bars, cranks, anchorage at the roof and joints are not detailed."],
        say["Seismic detailing is not covered."],
        say["The totals count every member that has a cage, sound or not."],
    ];
}
