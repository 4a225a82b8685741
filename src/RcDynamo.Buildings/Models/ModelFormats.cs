using RcDynamo.Buildings.Models.Readers;
using RcDynamo.Buildings.Models.Readers.EtabsText;
using RcDynamo.Buildings.Models.Sources;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Models;

/// <summary>A model that comes as tables, in workbooks or in CSI's text form.</summary>
/// <param name="Wants">Whether a table is one of its own, by the title and headers.</param>
/// <param name="Read">Null where the tables are not of this program.</param>
internal sealed record TableFormat(Func<SourceTable, bool> Wants, Func<SourceTables, AnalysisModel?> Read);

/// <summary>Knows a model by its content, and hands it to its reader.</summary>
internal static class ModelFormats
{
    public const string Listed = "ETABS text (.e2k, .$et), ETABS or SAP2000 tables (.xlsx, .s2k), SAF, or LIRA-SAPR's tables";

    private static readonly TableFormat[] OfTables = [EtabsTables.Format, Sap2000Tables.Format, SafTables.Format, LiraTables.Format];

    /// <summary>Whether this is text that can be nothing but a model.</summary>
    public static bool IsModelText(TableSource source) =>
        TextLines.Opening(source) is { } opening && (E2kFile.Recognises(opening) || CsiText.Recognises(opening));

    /// <summary>Null where the files hold no model.</summary>
    /// <param name="sources">One file, or several that share a model's tables between them.</param>
    /// <param name="cancel">Stops the reading.</param>
    public static AnalysisModel? Read(IReadOnlyList<TableSource> sources, CancellationToken cancel = default)
    {
        if (E2kFile.Recognises(TextLines.Opening(sources[0]) ?? ""))
        {
            return sources.Count == 1
                ? E2kReader.Read(new E2kFile(sources[0], cancel))
                : throw new InputException($"{sources[0].Name} is a whole model, so it takes no tables from {sources[1].Name}.");
        }

        var tables = new SourceTables(sources, table => OfTables.Any(format => format.Wants(table)), cancel);
        var models = OfTables.Select(format => format.Read(tables)).OfType<AnalysisModel>().ToList();
        return models.Count <= 1
            ? models.FirstOrDefault()
            : throw new InputException(
                $"{UserText.List(sources.Select(source => source.Name))}: these tables are of several models "
                + $"({UserText.List(models.Select(model => model.Program))}). Give one at a time.");
    }
}
