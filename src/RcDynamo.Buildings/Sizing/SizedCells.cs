using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Buildings.Sizing;

/// <summary>A schedule row's cells before sizing and after it.</summary>
internal static class SizedCells
{
    private static readonly string[] BarHeaders = ["a", "bar", "nx", "ny", "n", "spacing", "bars_at"];
    private static readonly string[] TieHeaders = ["tie", "tie_spacing", "legs_x", "legs_y"];
    private static readonly string[] ConcreteHeaders = ["Rb", "Eb", "eps_peak", "sargin_k", "polynomial", "eps_ultimate"];

    /// <summary>
    /// A row whose only fault lies in what the search will choose gets something to start from. Any other stays as it is.
    /// </summary>
    public static ScheduleRow WithStart(ScheduleRow row, SizingOptions sizing, InchBars inchBars)
    {
        if (row.Column is not null || IsUnreadable(row) || row.Values.ContainsKey("bars_at"))
        {
            return row;
        }

        var cells = Without(row.Values, BarHeaders);
        cells["bar"] = inchBars.AreFor(row) ? "#4" : "12";
        cells["spacing"] = "400";
        cells["a"] = row.Values.TryGetValue("a", out var distance) ? distance : "50";
        void Fill(string header, IReadOnlyList<double>? sizes)
        {
            if (sizes is not null && !cells.ContainsKey(header) && !cells.ContainsKey("outline"))
            {
                cells[header] = UserText.Number(sizes.Max());
            }
        }

        var isRound = cells.TryGetValue("shape", out var shape) && (shape.Is("circle") || shape.Is("ring"));
        Fill("b", isRound ? null : sizing.Widths);
        Fill("h", sizing.Depths);
        return Fault(cells) is { } fault
            ? new(row.Header, row.Number, row.Cells, row.Values) { Error = $"{row.Where}, {fault}" }
            : new(row.Header, row.Number, row.Cells, cells) { Column = ColumnCells.Parse(cells), Aside = row.Aside };
    }

    /// <summary>The cells of a row that was not sized, by our header.</summary>
    public static Dictionary<string, string> Unchanged(ScheduleRow given)
    {
        var cells = Without(given.Values, []);
        if (IsUnreadable(given))
        {
            // Tidied, the cells of an unreadable row might pass for a sound one, so its length is made to show them all.
            cells["length"] = "unreadable: " + string.Join(" ; ", given.Cells);
        }

        return cells;
    }

    /// <summary>The row's cells by our header, with the winner's in place.</summary>
    public static Dictionary<string, string> With(SizedColumn winner, ScheduleRow given, Column start, string cage)
    {
        var section = winner.Column.Section;
        var layout = winner.Layout;
        var isOtherConcrete = section.Concrete.Name != start.Section.Concrete.Name;
        var cells = Without(given.Values, [.. BarHeaders, .. TieHeaders, .. isOtherConcrete ? ConcreteHeaders : []]);
        void Set(string header, double? value)
        {
            if (value is { } number)
            {
                cells[header] = UserText.Number(number);
            }
        }

        Set("a", layout?.AxisDistance);
        Set("nx", layout?.AlongWidth);
        Set("ny", layout?.AlongDepth);
        Set("n", layout?.Count);
        Set("spacing", layout?.Spacing);
        if (section.Shape != Shape.Polygon)
        {
            var face = section.Shape == Shape.Trapezoid ? section.Outline[1].X - section.Outline[0].X : section.Width;
            Set("h", Math.Round(section.Depth, 6));
            Set("b", section.Gross.IsRound && !cells.ContainsKey("b") ? null : Math.Round(face, 6));
        }

        if (layout is null)
        {
            cells["bars_at"] = ShapeText.WriteBars(section);
        }
        else
        {
            cells["bar"] = ShapeText.WriteSize(layout.Diameter);
        }

        if (isOtherConcrete)
        {
            cells["concrete"] = section.Concrete.Name;
        }

        if (winner.Column.Ties is { } ties)
        {
            cells["tie"] = ShapeText.WriteSize(ties.Diameter);
            Set("tie_spacing", ties.Pitch);
            Set("legs_x", winner.Column.LegsX);
            Set("legs_y", winner.Column.LegsY);
        }

        cells["cage"] = cage;
        return cells;
    }

    private static Dictionary<string, string> Without(IReadOnlyDictionary<string, string> cells, string[] headers) =>
        cells.Where(cell => !headers.Contains(cell.Key)).ToDictionary(cell => cell.Key, cell => cell.Value);

    /// <summary>The fault lies in the row's text, such as more cells than headers, and not in what the cells describe.</summary>
    private static bool IsUnreadable(ScheduleRow row) =>
        row.Error is not null && !(Fault(row.Values) is { } fault && row.Error.EndsWith(fault, StringComparison.Ordinal));

    private static string? Fault(IReadOnlyDictionary<string, string> cells)
    {
        try
        {
            ColumnCells.Parse(cells);
            return null;
        }
        catch (CellException fault)
        {
            return fault.Message;
        }
    }
}
