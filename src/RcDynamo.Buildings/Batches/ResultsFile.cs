using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Batches;

/// <summary>The results as csv, json or xlsx. Give <see cref="Write"/> to the batch, then <see cref="Commit"/> its outcome.</summary>
internal sealed class ResultsFile : IDisposable
{
    private readonly OutputFile file;
    private readonly TableWriter writer;

    /// <param name="path">Its extension chooses the kind of file.</param>
    /// <param name="decimalComma">For csv: semicolons and decimal commas.</param>
    /// <param name="inputs">The files that it must not replace.</param>
    public ResultsFile(string path, bool decimalComma, params string?[] inputs)
    {
        var make = TableWriter.For(path, decimalComma);
        file = new OutputFile(path, inputs);
        writer = make(file.Stream);
        writer.StartTable("Results", ResultTables.Results);
    }

    public void Write(ResultRow row, MethodResult member) => ResultTables.WriteResult(writer, row, member);

    public void Commit(BatchOutcome outcome)
    {
        if (writer.HoldsMany)
        {
            ResultTables.WriteSummary(writer, outcome);
            ResultTables.WriteRun(writer, outcome);
        }

        writer.Finish();
        file.Commit();
    }

    public void Dispose() => file.Dispose();
}
