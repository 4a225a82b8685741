using RcDynamo.Buildings;
using RcDynamo.Methods;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A column schedule that sizing has made.</summary>
public sealed class RcSchedule
{
    private readonly BuildingSizing value;

    internal RcSchedule(BuildingSizing value) => this.value = value;

    public static object?[][] Rows(RcSchedule sized) => Of(sized).ScheduleTable();

    [MultiReturn("name", "cage", "ties", "legsX", "legsY", "utilization", "shear")]
    public static Outputs Cages(RcSchedule sized)
    {
        var rows = Of(sized).Rows;
        return new()
        {
            ["name"] = rows.Each(row => row.Name),
            ["cage"] = rows.Each(row => row.Cage),
            ["ties"] = rows.Each(row => row.Winner?.Column.Ties?.ToString()),
            ["legsX"] = rows.Each(row => row.Winner?.Column is { Ties: not null } column ? column.LegsX : (int?)null),
            ["legsY"] = rows.Each(row => row.Winner?.Column is { Ties: not null } column ? column.LegsY : (int?)null),
            ["utilization"] = rows.Each(row => (object?)row.Utilization ?? row.Status?.Name() ?? "no forces"),
            ["shear"] = rows.Each(row => (object?)row.Shear ?? "not checked"),
        };
    }

    [MultiReturn("bars", "laps", "ties", "steel", "concrete", "cost", "carbon", "barsByGroups", "barsUngrouped")]
    public static Outputs Quantities(RcSchedule sized)
    {
        var built = Of(sized).BuiltAfter;
        return new()
        {
            ["bars"] = built.BarMass,
            ["laps"] = built.LapMass,
            ["ties"] = built.TieMass,
            ["steel"] = built.SteelMass,
            ["concrete"] = built.ConcreteVolume,
            ["cost"] = built.Cost,
            ["carbon"] = built.Carbon,
            ["barsByGroups"] = Of(sized).SteelByGroups.Each(mass => mass),
            ["barsUngrouped"] = Of(sized).SteelUngrouped,
        };
    }

    public static RcBatch Batch(RcSchedule sized) => new(Of(sized).Check);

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

    internal static BuildingSizing Of(RcSchedule sized) => Input.Of<RcSchedule>(sized, nameof(sized)).value;
}
