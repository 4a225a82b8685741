using RcDynamo.Buildings;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A column schedule that sizing has made.</summary>
public sealed class RcSchedule
{
    private readonly BuildingSizing value;

    internal RcSchedule(BuildingSizing value) => this.value = value;

    public static object?[][] Rows(RcSchedule sized) => Of(sized).ScheduleTable();

    public static string Write(
        RcSchedule sized, [Optional, Default("sized-columns.xlsx")] string path, [Optional, Default(false)] object decimalComma)
    {
        var schedule = Of(sized);
        var target = Output.PathOf(path);
        schedule.Write(new() { Schedule = target, DecimalComma = Input.Flag(decimalComma, nameof(decimalComma)) });
        return target;
    }

    public static string WriteEmpty(
        [WholeList] object forces,
        [Optional, Default("columns.xlsx")] string path,
        [Optional, Default(Input.Usual)] object reading,
        [Optional, Default(false)] object decimalComma)
    {
        var reader = RcReading.Of(reading);
        var target = Output.PathOf(path);
        var blank = Flags.Explaining(() => BlankSchedule.Read(reader.Source(forces, nameof(forces)), reader.Options));
        blank.Write(target, Input.Flag(decimalComma, nameof(decimalComma)));
        Output.Warn(blank.Warnings);
        return target;
    }

    public override string ToString() => value.ToString();

    private static BuildingSizing Of(RcSchedule sized) => Input.Of<RcSchedule>(sized, nameof(sized)).value;
}
