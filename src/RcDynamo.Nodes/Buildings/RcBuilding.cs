using RcDynamo.Buildings;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Members;
using RcDynamo.Nodes.Sizing;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A column schedule joined with its forces.</summary>
public sealed class RcBuilding
{
    private readonly Building value;

    private RcBuilding(Building value) => this.value = value;

    /// <summary>How many cages sizing may use for each outline and concrete; null for no limit.</summary>
    internal int? Groups { get; private init; }

    public static RcBuilding ByTables(
        [WholeList] object schedule,
        [WholeList] object forces,
        [WholeList, Optional, Default(Input.None)] object longTermForces,
        [Optional, Default(Input.Usual)] object reading)
    {
        var reader = RcReading.Of(reading);
        var columns = reader.Source(schedule, nameof(schedule));
        var loads = reader.Source(forces, nameof(forces));
        var longTerm = Input.Is(longTermForces, Input.None) ? null : reader.Source(longTermForces, nameof(longTermForces));
        var building = Flags.Explaining(() => Building.Read(columns, loads, reader.Options with { LongTermForces = longTerm }));
        Output.Warn(building.Warnings);
        return new(building);
    }

    public static RcBuilding WithGroups(RcBuilding building, double groups = 3) =>
        new(Of(building)) { Groups = new RunOptions { Groups = Input.Count(groups, nameof(groups)) }.Groups };

    [MultiReturn("understood", "warnings")]
    public static Outputs Understood(RcBuilding building) => new()
    {
        ["understood"] = Of(building).Understood.Each(line => $"{line.Key}: {line.Value}"),
        ["warnings"] = Of(building).Warnings.ToArray(),
    };

    [MultiReturn("member", "column", "loads")]
    public static Outputs Members(RcBuilding building)
    {
        var members = Of(building).ReadMembers();
        Output.Warn(members.SelectMany(member => member.Errors).Distinct());
        return new()
        {
            ["member"] = members.Each(member => member.Name),
            ["column"] = members.Each(member => ColumnOf(member.Column, member.Placement)),
            ["loads"] = members.Each(member => member.Loads.Select(load => load is null ? null : new RcLoad(load)).ToArray()),
        };
    }

    [MultiReturn("member", "utilization", "case", "nMax", "status", "passes", "messages", "result", "detailing", "batch", "shear")]
    public static Outputs Check(
        RcBuilding building,
        [Optional, Default(RcCheck.DefaultMethod)] string methods,
        [Optional, Default(Input.Usual)] object options,
        [Optional, Default(Input.Usual)] object detailing)
    {
        var settings = Settings(methods, nameof(methods), options) with { Detailing = RcDetailing.Of(detailing) };
        var check = Of(building).Check(settings);
        var worst = check.Members.Select(member => member.Worst).ToList();
        var results = ResultsOf(check);
        Output.Warn(WarningsOf(check, results));
        return new(RcResult.Ports(results))
        {
            ["member"] = worst.Each(each => each.Name),
            ["detailing"] = worst.Each(each => each.DetailingText),
            ["batch"] = new RcBatch(check),
        };
    }

    [MultiReturn("name", "best", "status", "messages", "allPass", "steelBefore", "steelAfter", "concreteBefore", "concreteAfter", "sized")]
    public static Outputs Size(
        RcBuilding building,
        [WholeList, Optional, Default(Input.Auto)] object widths,
        [WholeList, Optional, Default(Input.Auto)] object depths,
        [WholeList, Optional, Default(Input.Auto)] object concretes,
        [Optional, Default(Input.Usual)] object search,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        var limits = RcSearch.ForBuilding(search, widths, depths, concretes);
        var settings = Settings(method, nameof(method), options) with { Detailing = limits.Detailing };
        var sized = Of(building).Size(settings with { Groups = building.Groups }, limits);
        Output.Warn([.. sized.Errors, .. Unchecked(sized.Unchecked), .. sized.Warnings.Except(building.value.Warnings)]);
        return new()
        {
            ["name"] = sized.Rows.Each(row => row.Name),
            ["best"] = sized.Rows.Each(row =>
                row.Winner is { } best ? new RcCandidate(best, new(best.Column, Placement.Plain), [best.Result.Load]) : null),
            ["status"] = sized.Rows.Each(row => row.Status?.Name() ?? "no forces"),
            ["messages"] = sized.Rows.Each(row => row.Message),
            ["allPass"] = sized.Status == Status.Ok,
            ["steelBefore"] = sized.Before.SteelMass,
            ["steelAfter"] = sized.After.SteelMass,
            ["concreteBefore"] = sized.Before.ConcreteVolume,
            ["concreteAfter"] = sized.After.ConcreteVolume,
            ["sized"] = new RcSchedule(sized),
        };
    }

    [MultiReturn("table", "messages")]
    public static Outputs Study(
        RcBuilding building,
        [WholeList] object variations,
        [Optional, Default(RcCheck.DefaultMethod)] string methods,
        [Optional, Default(Input.Usual)] object options)
    {
        var study = Of(building).Study(RcVariation.All(variations), Settings(methods, nameof(methods), options));
        var missed = study.Rows.Where(row => row.Variant.Utilization is null && row.Remark.Length > 0);
        Output.Warn(study.Errors.Concat(missed.Select(row => $"Not checked: {row}")));
        return new() { ["table"] = study.ResultsTable(), ["messages"] = study.Errors.ToArray() };
    }

    public override string ToString() => value.ToString();

    internal static string[] WarningsOf(BuildingCheck check, IReadOnlyList<RcResult> results) =>
    [
        .. Unchecked(check.Unchecked), .. check.Warnings.Except(check.Building.Warnings),
        .. RcResult.HiddenFailures(results), .. RcResult.Doubts(results),
    ];

    /// <summary>Each member's result, which can find its cage.</summary>
    internal static RcResult[] ResultsOf(BuildingCheck check) =>
    [
        .. check.Members.Select(member =>
        {
            var result = ResultOf(member.Worst);
            var site = new Site { Name = member.Name, Detailing = member.Worst.DetailingText, Member = () => check.Cages.Of(member) };
            return result.At(result.Column, site);
        }),
    ];

    /// <summary>The row that gives the status, with the worst in bending and the worst in shear beside it.</summary>
    internal static RcResult ResultOf(MethodResult member) => member.Error is null && member.Governing is { Result: { } check } row
        ? new(check, ColumnOf(member.Column, member.Placement)!, member.Loads)
        {
            RowNotes = [.. row.InputNotes],
            InBending = member.WorstBending?.Result,
            InShear = member.WorstShear?.Result,
        }
        : ResultOf(member, null);

    internal static RcResult ResultOf(MethodResult member, RowResult? row) => member.Error is null && row?.Result is { } check
        ? new(check, ColumnOf(member.Column, member.Placement)!, member.Loads) { RowNotes = [.. row.InputNotes] }
        : new(member.Error!, ColumnOf(member.Column, member.Placement), member.Method);

    private static RunOptions Settings(string methods, string port, object options)
    {
        var chosen = new RunOptions().WithMethods(Input.Text(methods, port));
        return chosen with { Check = RcOptions.For(options, chosen.Methods) };
    }

    internal static IEnumerable<string> Unchecked(IEnumerable<UncheckedRows> causes) => causes.Select(rows => "Not checked: " + rows.Cause);

    private static RcColumn? ColumnOf(Column? column, ColumnPlacement place) =>
        column is null ? null
        : place.Foot is null ? new(column, Placement.Plain)
        : new(column, Placement.Of(place), Vector.Up * (place.Height ?? column.Length));

    internal static Building Of(RcBuilding building) => Input.Of<RcBuilding>(building, nameof(building)).value;
}
