using RcDynamo.Buildings;
using RcDynamo.Methods;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A checked building, with the result of every row.</summary>
public sealed class RcBatch
{
    private readonly BuildingCheck value;

    internal RcBatch(BuildingCheck value) => this.value = value;

    public static object?[][] Summary(RcBatch batch) => Of(batch).SummaryTable();

    public static object?[][] AllRows(RcBatch batch) => Of(batch).ResultsTable();

    [MultiReturn("member", "status", "utilization", "shear", "tiesNeeded", "bendingResult", "shearResult", "notCovered")]
    public static Outputs BendingAndShear(RcBatch batch)
    {
        var worst = Of(batch).Members.Select(member => member.Worst).ToList();
        return new()
        {
            ["member"] = worst.Each(each => each.Name),
            ["status"] = worst.Each(each => each.Status.Name()),
            ["utilization"] = worst.Each(each => Output.NumberOrStatus(each.Error is null ? each.Utilization : null, each.Status)),
            ["shear"] = worst.Each(ShearOf),
            ["tiesNeeded"] = worst.Each(each => each.TiesNeeded?.ToString()),
            ["bendingResult"] = worst.Each(each => RcBuilding.ResultOf(each, each.WorstBending)),
            ["shearResult"] = worst.Each(each => each.WorstShear is { } row ? RcBuilding.ResultOf(each, row) : null),
            ["notCovered"] = Of(batch).NotCovered.ToArray(),
        };
    }

    public static string WriteResults(
        RcBatch batch, [Optional, Default("results.xlsx")] string path, [Optional, Default(false)] object decimalComma)
    {
        var target = Output.PathOf(path);
        Of(batch).Write(new() { Results = target, DecimalComma = Input.Flag(decimalComma, nameof(decimalComma)) });
        return target;
    }

    public override string ToString() => value.ToString();

    internal static BuildingCheck Of(RcBatch batch) => Input.Of<RcBatch>(batch, nameof(batch)).value;

    /// <summary>A sized schedule stands for its own check.</summary>
    internal static BuildingCheck OfCheckOrSizing(object batch) => batch switch
    {
        RcBatch check => check.value,
        RcSchedule sized => RcSchedule.Of(sized).Check,
        _ => throw Input.Wrong(batch, nameof(batch), "the batch of RcBuilding.Check or the sized of RcBuilding.Size"),
    };

    // Text, where there is no number: numeric nodes stop at it, and would pass over a null.
    private static object ShearOf(MethodResult member) =>
        member.Error is not null ? "error"
        : member.ShearFails && !(member.Shear > 1) ? "fails"
        : member.Shear is { } shear ? shear
        : "not checked";
}
