using RcDynamo.Nodes.Buildings;

namespace RcDynamo.Nodes.Reports;

/// <summary>A building's bar list.</summary>
public static class RcBarList
{
    [MultiReturn("bars", "totals", "allSound", "warnings")]
    public static Outputs Rows(object batch)
    {
        var check = RcBatch.OfCheckOrSizing(batch);
        Output.Warn(check.Cages.Warnings);
        return new()
        {
            ["bars"] = check.BarListTable(),
            ["totals"] = check.BarTotalsTable(),
            ["allSound"] = check.Cages.Members.All(member => member.IsSound),
            ["warnings"] = check.Cages.Warnings.ToArray(),
        };
    }

    public static string Write(
        object batch, [Optional, Default("bars.xlsx")] string path, [Optional, Default(false)] object decimalComma)
    {
        var check = RcBatch.OfCheckOrSizing(batch);
        var target = Output.PathOf(path);
        check.Write(new() { BarList = target, DecimalComma = Input.Flag(decimalComma, nameof(decimalComma)) });
        Output.Warn(check.Cages.Warnings);
        return target;
    }
}
