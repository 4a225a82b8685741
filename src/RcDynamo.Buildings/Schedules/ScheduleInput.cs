using RcDynamo.Buildings.Models;
using RcDynamo.Buildings.Models.Cells;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Reads whatever stands in a schedule's place: a schedule, or else an analysis model.</summary>
internal static class ScheduleInput
{
    /// <summary>A workbook that holds both is read as a schedule, since someone took the trouble to type it.</summary>
    public static Schedule Read(TableSource source, ReadingOptions options, CancellationToken cancel = default)
    {
        var settings = new ScheduleSettings(options.Set);
        var reader = new ScheduleReader(source, options.DecimalMark, cancel) { Settings = settings };
        var absence = $"{source.Name} holds no model.";
        try
        {
            if (options.ModelTables.Count == 0 && !ModelFormats.IsModelText(source))
            {
                return reader.Read() with { Facts = [.. settings.Facts] };
            }
        }
        catch (InputException refusal) when (reader.FoundNone)
        {
            absence = NotAModel(source) ?? refusal.Message;
        }

        return ReadModel(source, options, cancel)?.For(MaterialCells.NamingOf(options.Methods), cancel)
            ?? throw new InputException($"{absence} The models that are read are {ModelFormats.Listed}.");
    }

    /// <summary>Null where the source holds no model.</summary>
    public static ModelSchedule? ReadModel(TableSource source, ReadingOptions options, CancellationToken cancel = default) =>
        ModelFormats.Read([source, .. options.ModelTables.Select(table => table.Table)], cancel) is { } model
            ? new ModelSchedule(model, source, new ScheduleSettings(options.Set), cancel)
            : null;

    /// <summary>For a file that is named as a model's text and is not one.</summary>
    public static string? NotAModel(TableSource source) => source.Path?.ToLowerInvariant() switch
    {
        [.., '.', 'e', '2', 'k'] or [.., '.', '$', 'e', 't'] =>
            $"{source.Name}, line 1: this is not an ETABS text model, which begins with $ PROGRAM INFORMATION, nor a schedule.",
        [.., '.', 's' or '$', '2', 'k'] =>
            $"{source.Name}, line 1: this is not a SAP2000 text model, which begins with a TABLE: line, nor a schedule.",
        _ => null,
    };
}
