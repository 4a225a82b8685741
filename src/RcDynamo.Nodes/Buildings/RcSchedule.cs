using RcDynamo.Buildings.Schedules;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Tables.Output;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A column schedule that sizing has made.</summary>
public sealed class RcSchedule
{
    private readonly SizedBuilding value;
    private readonly string?[] files;

    internal RcSchedule(SizedBuilding value, string?[] files) => (this.value, this.files) = (value, files);

    public static object?[][] Rows(RcSchedule sized) => RowsWriter.Collect(Of(sized).Write);

    public static string Write(RcSchedule sized, string path = "sized-columns.xlsx", bool decimalComma = false)
    {
        var (schedule, target) = (Of(sized), Output.PathOf(path));
        using var file = TableFile.ForSchedule(target, decimalComma, sized.files);
        file.Save(schedule.Write);
        return target;
    }

    public static string WriteEmpty(
        [WholeList] object forces,
        [Optional, Default("columns.xlsx")] string path,
        [Optional, Default(Input.Usual)] object reading,
        bool decimalComma = false)
    {
        var (reader, target) = (RcReading.Of(reading), Output.PathOf(path));
        var template = Flags.Explaining(() => new ScheduleTemplate(reader.Source(forces, nameof(forces)), reader.Options));
        template.Save(target, decimalComma);
        Output.Warn(template.Warnings);
        return target;
    }

    public override string ToString() => FormattableString.Invariant(
        $"Schedule of {value.Types.Count} rows, {value.Types.Count(type => type.Winner is not null)} of them sized");

    private static SizedBuilding Of(RcSchedule sized) => Input.Of<RcSchedule>(sized, nameof(sized)).value;
}
