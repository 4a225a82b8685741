using RcDynamo.Buildings.Schedules;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Cells;

/// <summary>Writes a section's bars and ties as schedule cells. Bars that are not the engineer's own are left out.</summary>
internal static class BarCells
{
    private const string Cure = "Size the column, or give its bars";

    private static readonly double[] InchSizes = BarSize.InchSizes(3, 18);

    public static void Fill(RowCells cells, FrameSection section, MaterialNaming naming)
    {
        var bars = section.Bars;
        if (bars is { AreReal: false })
        {
            // The cover is the engineer's even so, and sizing keeps it.
            cells.Set("a", bars.AxisDistance);
            cells.Lacks["bar"] = $"the bars were left for the analysis program to design, so they are not real. {Cure}";
        }
        else if (bars is null || section.Outline is null || !TryFill(cells, bars, section.Outline))
        {
            cells.Lacks["bar"] = $"the model gives no bars that can be read. {Cure}";
        }
        else if (bars.Ties is { } ties)
        {
            FillTies(cells, ties, section, naming);
        }
    }

    /// <summary>The inch size or whole diameter whose area the model has only rounded; else the diameter that keeps the area.</summary>
    private static string Name(BarArea size)
    {
        // #6 and 19 mm differ by 0.06 % in diameter, so the nearer one is taken.
        double Miss(double diameter) => Math.Abs((diameter / size.Diameter) - 1);
        var nearest = InchSizes.Append(Math.Round(size.Diameter)).OrderBy(Miss).First();
        return ShapeText.WriteSize(Miss(nearest) < 0.0015 ? nearest : size.Diameter);
    }

    private static bool TryFill(RowCells cells, ModelBars bars, SectionOutline outline)
    {
        if ((bars.Placed ?? Irregular(bars, outline)) is { Count: > 0 } placed)
        {
            cells.Set("bars_at", string.Join(" | ", placed.Select(
                bar => $"{RowCells.Rounded(bar.Centre.X, 2)} {RowCells.Rounded(bar.Centre.Y, 2)} {Name(bar.Size)}")));
            return true;
        }

        var fits = outline.IsRound ? bars.OnCircle is not null : HasFaces(bars, outline);
        if (!fits || bars.Size is not { } size || bars.AxisDistance is null)
        {
            return false;
        }

        cells.Set("a", bars.AxisDistance);
        cells.Set("bar", Name(size));
        cells.Set("nx", bars.AlongWidth);
        cells.Set("ny", bars.AlongDepth);
        cells.Set("n", bars.OnCircle);
        return true;
    }

    private static bool HasFaces(ModelBars bars, SectionOutline outline) =>
        outline.Shape is Shape.Rectangle or Shape.Box && bars is { AlongWidth: >= 2 and <= 1000, AlongDepth: >= 2 and <= 1000 };

    /// <summary>Layouts that the schedule has no counts for: other bars in the corners, or a circle of bars in a rectangle.</summary>
    private static List<PlacedBar>? Irregular(ModelBars bars, SectionOutline outline)
    {
        if (bars is not { Size: { } size, AxisDistance: { } a } || outline is not { Shape: Shape.Rectangle, B: { } b, H: { } h })
        {
            return null;
        }

        if (bars.OnCircle is > 0 and <= Reinforcement.MostBars)
        {
            return [.. Outline.Circle((Math.Min(b, h) / 2) - a, bars.OnCircle.Value).Select(centre => new PlacedBar(centre, size))];
        }

        if (bars.CornerSize is not { } corner || Name(corner) == Name(size) || !HasFaces(bars, outline))
        {
            return null;
        }

        var corners = SectionOutline.Corners(b - (2 * a), h - (2 * a));
        var inset = a + (bars.HaveClearCover ? Math.Max(0, corner.Diameter - size.Diameter) / 2 : 0);
        var cornerBars = SectionOutline.Corners(b - (2 * inset), h - (2 * inset));
        var placed = new List<PlacedBar>();
        for (var side = 0; side < corners.Length; side++)
        {
            var gaps = (side % 2 == 0 ? bars.AlongWidth : bars.AlongDepth).GetValueOrDefault() - 1;
            placed.Add(new PlacedBar(cornerBars[side], corner));
            for (var i = 1; i < gaps; i++)
            {
                placed.Add(new PlacedBar(corners[side].Towards(corners.After(side), (double)i / gaps), size));
            }
        }

        return placed;
    }

    private static void FillTies(RowCells cells, ModelTies ties, FrameSection section, MaterialNaming naming)
    {
        cells.Set("tie", Name(ties.Size));
        cells.Set("tie_spacing", ties.Spacing);
        if (section.Bars?.OnCircle is null)
        {
            cells.Set("legs_x", ties.LegsX);
            cells.Set("legs_y", ties.LegsY);
        }
        else if (ties.IsSpiral && section.Outline?.IsRound == true)
        {
            cells.Set("spiral", "yes");
        }

        if (ties.Steel is null || ties.Steel.Strength == section.Steel?.Strength)
        {
            return;
        }

        // An empty tie_steel means the bars' steel, so weaker ties that cannot be named must ask.
        var steel = MaterialCells.TieSteel(ties.Steel, naming);
        if (steel.Text is not null || !(ties.Steel.Strength > section.Steel?.Strength))
        {
            cells.Set("tie_steel", steel with { Text = steel.Text ?? RowCells.Unknown });
        }
    }
}
