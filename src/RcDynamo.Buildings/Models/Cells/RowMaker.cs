using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Models.Cells;

/// <summary>Makes the schedule row of each column of a model. Columns that differ only in name and place are parsed once.</summary>
internal sealed class RowMaker(ScheduleSettings settings, MaterialNaming naming, ModelNotes notes)
{
    /// <summary>The cells that are a column's own, and that could change how its row is parsed.</summary>
    private static readonly string[] Telling =
        [ScheduleHeaders.ModelFault, "length", "mu_x", "mu_y", "determinate", "height", "offset_x", "offset_y"];

    private readonly Dictionary<FrameSection, Kin> sections = [];

    public ScheduleRow Row(ModelColumn column)
    {
        if (!sections.TryGetValue(column.Section, out var kin))
        {
            sections[column.Section] = kin = new Kin(new ModelSectionCells(column.Section, naming), []);
        }

        var cells = column.Cells(kin.Shared, settings.Has("length"));
        settings.Apply(cells.Values);
        var key = string.Join("|", Array.ConvertAll(Telling, header => cells.Values.TryGetValue(header, out var text) ? text : ""));
        if (!kin.Parsed.TryGetValue(key, out var parsed))
        {
            kin.Parsed[key] = parsed = Parse(cells);
            notes.AddMaterials(column, cells);
        }

        notes.AddRemarks(column, parsed.Remarks);
        var origin = column.Frame.Origin;
        return new ScheduleRow(new Header(origin.Place, origin.IsLine ? 0 : 1, [], []), origin.Number, [], cells.Values)
        {
            Column = parsed.Column is null ? null : parsed.Column with { Name = column.Name },
            Error = parsed.Cause is null ? null : $"{origin}, {UserText.Quote(column.Name)}{parsed.Cause}",
        };
    }

    private static Parsed Parse(RowCells cells)
    {
        // What the model lacks matters only while the user has not set it. Missing bars are no news to one who sizes.
        var lacks = cells.Lacks.Where(lack => !cells.Values.TryGetValue(lack.Key, out var text) || text == RowCells.Unknown).ToList();
        List<string> remarks = cells.Values.TryGetValue(ScheduleHeaders.ModelFault, out var unread)
            ? [$"not checked, as {unread}"]
            : [.. lacks.Where(lack => lack.Key != "bar").Select(lack => lack.Value)];
        try
        {
            return new Parsed(ColumnCells.Parse(cells.Values, remarks), null, remarks);
        }
        catch (CellException fault)
        {
            var reason = lacks.Find(lack => fault.Headers.Contains(lack.Key)).Value;
            return new Parsed(null, reason is null ? $", {fault.Message}" : $": {reason}. {fault.Message}", remarks);
        }
    }

    /// <summary>The columns of one section.</summary>
    private sealed record Kin(ModelSectionCells Shared, Dictionary<string, Parsed> Parsed);

    /// <summary>A column, or the cause of its error, worded to follow its place and name.</summary>
    private sealed record Parsed(Column? Column, string? Cause, List<string> Remarks);
}
