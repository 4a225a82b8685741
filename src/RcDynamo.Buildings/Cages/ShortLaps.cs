using RcDynamo.Sections;

namespace RcDynamo.Buildings.Cages;

/// <summary>A lap is listed for a column's own bars and concrete, but lies in the column above, which may need a longer one.</summary>
internal sealed class ShortLaps
{
    private const int MostNamed = 40;

    private readonly ILookup<TiedRows, Joint> byLower;

    public ShortLaps(IEnumerable<TiedRows> tied)
    {
        // The members of one row have one place, so the first stands for them all.
        var placed = tied.SelectMany(rows => rows.Members.GroupBy(member => member.Row, (_, same) => (Rows: rows, Member: same.First())));
        byLower = Stacks.Pairs(placed, each => each.Member.Placement, each => each.Rows.Cage?.Column)
            .Where(pair => pair.Upper.Item.Rows.NeededLap > pair.Lower.Item.Rows.Lap)
            .ToLookup(
                pair => pair.Lower.Item.Rows,
                pair => new Joint($"{pair.Lower.Item.Member.Name} / {pair.Upper.Item.Member.Name}", pair.Upper.Item.Rows.CodeLap));
    }

    /// <summary>One note for each length that the columns above one cage need, the longest first.</summary>
    public IEnumerable<Note> NotesOn(List<TiedRows> cage)
    {
        var size = BarSize.Nominal(cage[0].Cage!.Column.Section.Reinforcement.LargestDiameter);
        return cage.SelectMany(rows => byLower[rows])
            .GroupBy(joint => joint.Lap, joint => joint.Names)
            .OrderByDescending(same => same.Key)
            .Select(same => BuildNotes.ShortLap.With(cage[0].Lap, same.Key, UserText.List(same, MostNamed), Math.Ceiling(same.Key / size)));
    }

    private sealed record Joint(string Names, double Lap);
}
