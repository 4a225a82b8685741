using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A checked building, with the result of every row.</summary>
public sealed class RcBatch
{
    private readonly List<(ResultRow Row, MethodResult Member)> rows = [];

    internal RcBatch(JoinedTables building, string?[] files, BatchOptions options) =>
        (Files, Outcome) = (files, Batch.Run(building, options, (row, member) => rows.Add((row, member))));

    internal string?[] Files { get; }

    internal BatchOutcome Outcome { get; }

    public static object?[][] Summary(RcBatch batch) => RowsWriter.Collect(table => ResultTables.WriteSummary(table, Of(batch).Outcome));

    public static object?[][] AllRows(RcBatch batch) => RowsWriter.Collect(table =>
    {
        table.StartTable("Results", ResultTables.Results);
        Of(batch).rows.ForEach(each => ResultTables.WriteResult(table, each.Row, each.Member));
    });

    public static string WriteResults(RcBatch batch, string path = "results.xlsx", bool decimalComma = false)
    {
        var target = Output.PathOf(path);
        using var file = new ResultsFile(target, decimalComma, Of(batch).Files);
        batch.rows.ForEach(each => file.Write(each.Row, each.Member));
        file.Commit(batch.Outcome);
        return target;
    }

    public override string ToString() => FormattableString.Invariant(
        $"{Outcome.Members.Count} members, {Outcome.Building.RowCount} rows: {Outcome.FailingRows} fail, {Outcome.UncheckedRowCount} not checked");

    internal static RcBatch Of(RcBatch batch) => Input.Of<RcBatch>(batch, nameof(batch));
}
