using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Members;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Nodes.Design;

/// <summary>The centre line of one bar or tie in the model.</summary>
/// <param name="Points">In mm, with sharp corners and no hooks.</param>
/// <param name="Normal">Square to its plane. A closed tie runs anticlockwise about it.</param>
/// <param name="Diameter">In mm.</param>
/// <param name="Tie">Null for a longitudinal bar.</param>
internal sealed record RebarLine(Vector[] Points, Vector Normal, double Diameter, TieShape? Tie);

/// <summary>A result's cage, set where its column stands.</summary>
internal sealed class CageLines
{
    public List<RebarLine> Lines { get; } = [];

    public List<string> Names { get; } = [];

    /// <summary>Why there is no cage, or why it should not be built as it is.</summary>
    public List<string> Warnings { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>The mm in one unit of the model.</summary>
    public double Millimetres { get; private set; } = 1;

    public static CageLines Of(RcResult result, bool withLaps)
    {
        var lines = new CageLines();
        foreach (var piece in result.Pieces)
        {
            // Bars that were chosen for another section might stand outside this one.
            var built = piece.Site.Difference is { } difference ? BuiltCage.None(difference) : BuiltCage.Of(piece);
            var label = piece.Name.Length > 0 ? piece.Name + ": " : "";
            lines.Warnings.AddRange(built.Doubt.Length > 0 ? [(built.Cage is null ? "No cage: " : "") + label + built.Doubt] : []);
            if (built.Cage is { } cage)
            {
                lines.Names.Add(built.Name);
                lines.Notes.AddRange(built.Notes.Select(note => note.Text));
                lines.Add(cage, piece.Column!, withLaps);
            }
        }

        return lines;
    }

    private void Add(Cage cage, RcColumn column, bool withLaps)
    {
        Millimetres = column.Foot.Millimetres;
        var isDrawnDown = column.Axis.Z < 0;
        var start = (isDrawnDown ? column.Foot.Origin + column.Axis : column.Foot.Origin) * Millimetres;
        var foot = column.Foot with { Origin = start, Millimetres = 1 };
        var up = column.Axis.Unit * (isDrawnDown ? -1 : 1);
        var height = column.Axis.Length * Millimetres;
        Vector At(Point point, double level) => foot.ToModel(point) + (up * level);
        foreach (var bar in cage.Column.Section.Bars)
        {
            var end = height + (withLaps ? cage.Lap(bar.Diameter) : 0);
            Lines.Add(new([At(bar.Centre, 0), At(bar.Centre, end)], foot.X, bar.Diameter, null));
        }

        var levels = cage.TieLevels(height);
        var isMirrored = foot.Normal.Dot(up) < 0;
        foreach (var tie in cage.TieSet)
        {
            Point[] ring = [.. tie.Points];
            ring = Polygon.SignedArea(ring) < 0 == isMirrored ? ring : [.. Enumerable.Reverse(ring)];
            IEnumerable<Vector> Turn(double low, double high) =>
                ring.Select((point, i) => At(point, Numbers.Mix(low, high, i / (ring.Length - 1.0))));
            if (tie.Kind == TieKind.Spiral)
            {
                var turns = levels.Zip(levels.Skip(1), (low, high) => Turn(low, high).Skip(1)).SelectMany(turn => turn);
                Lines.Add(new([At(ring[0], levels[0]), .. turns], up, tie.Diameter, tie));
            }
            else
            {
                Lines.AddRange(levels.Select(level => new RebarLine([.. Turn(level, level)], up, tie.Diameter, tie)));
            }
        }
    }
}
