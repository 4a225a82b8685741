using RcDynamo.Buildings;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A checked building, with the result of every row.</summary>
public sealed class RcBatch
{
    private readonly BuildingCheck value;

    internal RcBatch(BuildingCheck value) => this.value = value;

    public static object?[][] Summary(RcBatch batch) => Of(batch).SummaryTable();

    public static object?[][] AllRows(RcBatch batch) => Of(batch).ResultsTable();

    public static string WriteResults(
        RcBatch batch, [Optional, Default("results.xlsx")] string path, [Optional, Default(false)] object decimalComma)
    {
        var target = Output.PathOf(path);
        Of(batch).Write(new() { Results = target, DecimalComma = Input.Flag(decimalComma, nameof(decimalComma)) });
        return target;
    }

    public override string ToString() => value.ToString();

    internal static BuildingCheck Of(RcBatch batch) => Input.Of<RcBatch>(batch, nameof(batch)).value;
}
