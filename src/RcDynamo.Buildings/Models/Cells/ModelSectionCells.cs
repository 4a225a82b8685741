using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Cells;

/// <summary>The schedule cells that all the columns of one section share.</summary>
internal sealed class ModelSectionCells
{
    private readonly Section? gross;

    public ModelSectionCells(FrameSection section, MaterialNaming naming)
    {
        if (section.Outline is { } outline)
        {
            Cells.Set("shape", outline.Shape.ToString().ToLowerInvariant());
            Cells.Set("b", outline.B);
            Cells.Set("h", outline.H);
            Cells.Set("t", outline.T);
            Cells.Set("bw", outline.Bw);
            Cells.Set("hf", outline.Hf);
            Cells.Set("outline", outline.Rings.Count == 0 ? null : $"POLYGON ({string.Join(", ", outline.Rings.Select(Wkt))})");
            gross = Gross(Cells.Values);
        }

        Cells.Set("concrete", MaterialCells.Concrete(section.Concrete, naming));
        Cells.Set("steel", MaterialCells.Steel(section.Steel, naming));
        BarCells.Fill(Cells, section, naming);
    }

    public RowCells Cells { get; } = new();

    /// <summary>Whether it looks the same with its x reversed, so that a plan need not know which way x runs.</summary>
    public bool IsSymmetric => gross?.IsSymmetric(Axis.Y) != false && !Cells.Values.ContainsKey("bars_at");

    /// <summary>From a point of the bounding box, as <see cref="FrameMember.Insertion"/> gives it, to the centroid.</summary>
    public Point CentroidFrom(Point? insertion)
    {
        if (insertion is not { } share || gross is null)
        {
            return default;
        }

        var middle = gross.Gross.IsRound
            ? default
            : new Point(gross.Outline.Min(p => p.X) + (gross.Width / 2), gross.Outline.Min(p => p.Y) + (gross.Depth / 2));
        return new Point(-middle.X - (share.X * gross.Width), -middle.Y - (share.Y * gross.Depth));
    }

    private static string Wkt(Point[] ring) =>
        $"({string.Join(", ", ring.Concat(ring.Take(1)).Select(p => $"{RowCells.Rounded(p.X)} {RowCells.Rounded(p.Y)}"))})";

    /// <summary>The outline in any concrete. Null where it is not sound, which the row's own error will say.</summary>
    private static Section? Gross(Dictionary<string, string> sizes)
    {
        try
        {
            return SectionCells.Outline(new ScheduleValues(new Dictionary<string, string>(sizes) { ["concrete"] = "B25" }));
        }
        catch (CellException)
        {
            return null;
        }
    }
}
