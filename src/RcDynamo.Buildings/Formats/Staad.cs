using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Formats;

/// <summary>
/// STAAD.Pro beam end forces. They act on the member's ends, so each changes sign between its two nodes. The signs below are
/// those of the start node; the faces are derived from the right-hand rule, not stated by the vendor.
/// </summary>
internal static class Staad
{
    public static ForcesFormat Format { get; } = new(
        "staad",
        "STAAD",
        new(Field.Column, "Beam", "Member"),
        new(Field.Combination, "L/C"),
        new(Field.Station, "Node"),
        new(Field.N, "Fx"),
        new(Field.Mx, "Mz") { Reversed = true, FaceUnconfirmed = true },
        new(Field.My, "My") { FaceUnconfirmed = true },
        new(Field.Vx, "Fz") { Optional = true },
        new(Field.Vy, "Fy") { Optional = true })
    {
        Axes = ("z", "y"),
        Rule = Rule,
        StationsAreNodes = layout => layout[Field.Station] == NodeColumn(layout.Header),
        Remarks = header => NodeColumn(header) >= 0
            ? [new("end-forces", "End forces", "signs are those of the start node and reverse at the end node; the model is taken as Y-up")]
            : [],
        TellsCases = _ => false,
    };

    private static int NodeColumn(Header header) => header.Find("Node", "Joint", "Jt");

    private static Action<ForceRow> Rule(ForcesCells cells)
    {
        // Forces at a distance along the member have one sign throughout.
        var nodes = NodeColumn(cells.Header);
        if (nodes < 0)
        {
            return _ => { };
        }

        // Only their order tells the two nodes apart, so a table that was sorted or thinned must not pass.
        var starts = cells.Memory;
        ForceRow? before = null;
        cells.AtEnd = () => before = before is null ? null : throw Unpaired(before);
        return row =>
        {
            var node = cells.Repeated(nodes);
            if (!starts.TryGetValue(row.Label, out var start))
            {
                starts[row.Label] = start = node;
            }

            var isEnd = node != start;
            if (isEnd ? before?.Label != row.Label || before.Combination != row.Combination : before is not null)
            {
                throw Unpaired(row);
            }

            before = isEnd ? null : row;
            if (isEnd)
            {
                row.N = -row.N;
                row.X = row.X.Times(-1);
                row.Y = row.Y.Times(-1);
                row.Vx = -row.Vx;
                row.Vy = -row.Vy;
            }
        };
    }

    private static InputException Unpaired(ForceRow row) => new(
        $"{row.Where}: STAAD's signs depend on the node, so each load case needs a row for its start node and then one for its end node. "
        + "Paste the table whole and unsorted.");
}
