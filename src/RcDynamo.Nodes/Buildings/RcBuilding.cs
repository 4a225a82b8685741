using RcDynamo.Buildings.Batches;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Buildings.Sizing;
using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Members;
using RcDynamo.Nodes.Sizing;

namespace RcDynamo.Nodes.Buildings;

/// <summary>A column schedule joined with its forces.</summary>
public sealed class RcBuilding
{
    private readonly JoinedTables value;

    // The inputs, which no output may replace.
    private readonly string?[] files;

    private RcBuilding(JoinedTables value, string?[] files) => (this.value, this.files) = (value, files);

    public static RcBuilding ByTables(
        [WholeList] object schedule,
        [WholeList] object forces,
        [WholeList, Optional, Default(Input.None)] object longTermForces,
        [Optional, Default(Input.Usual)] object reading)
    {
        var reader = RcReading.Of(reading);
        var (columns, loads) = (reader.Source(schedule, nameof(schedule)), reader.Source(forces, nameof(forces)));
        var longTerm = Input.Is(longTermForces, Input.None) ? null : reader.Source(longTermForces, nameof(longTermForces));
        var building = Flags.Explaining(
            () => JoinedTables.Read(Schedule.Read(columns, reader.Options.DecimalMark), loads, longTerm, reader.Options));
        Output.Warn(building.Warnings);
        return new(building, [columns.Path, loads.Path, longTerm?.Path]);
    }

    [MultiReturn("understood", "warnings")]
    public static Outputs Understood(RcBuilding building) => new()
    {
        ["understood"] = Of(building).Understood.Each(fact => $"{fact.Label}: {fact.Value}"),
        ["warnings"] = Of(building).Warnings.ToArray(),
    };

    [MultiReturn("member", "column", "loads")]
    public static Outputs Members(RcBuilding building)
    {
        // A bad row stays as a null among its member's loads, so that no envelope is taken without it. A moment whose
        // face is in doubt comes with both signs, since the loads may go on to an unsymmetric section.
        static RcLoad?[] Loads(MemberRow row) =>
            row.Error is null ? Array.ConvertAll(RowLoads.Of(row, section: null), RcLoad? (load) => new RcLoad(load)) : [null];

        var rows = Of(building).Rows().ToLookup(row => row.Member);
        Output.Warn(rows.SelectMany(member => member).Select(row => row.Error).OfType<string>().Distinct());
        return new()
        {
            ["member"] = Of(building).Members.Each(member => member.Name),
            ["column"] = Of(building).Members.Each(ColumnOf),
            ["loads"] = Of(building).Members.Each(member => rows[member].SelectMany(Loads).ToArray()),
        };
    }

    [MultiReturn("member", "utilization", "case", "nMax", "status", "passes", "messages", "result", "detailing", "batch")]
    public static Outputs Check(
        RcBuilding building,
        [Optional, Default(RcCheck.DefaultMethod)] string methods,
        [Optional, Default(Input.Usual)] object options,
        [Optional, Default(Input.Usual)] object detailing)
    {
        var settings = Settings(methods, nameof(methods), options) with { Detailing = RcDetailing.Of(detailing), KeepLoads = true };
        var batch = new RcBatch(Of(building), building.files, settings);
        var worst = batch.Outcome.Members.Select(member => member.Worst).ToList();
        var results = worst.ConvertAll(ResultOf);
        Output.Warn(Unchecked(batch.Outcome).Concat(RcResult.Doubts(results)));
        return new(RcResult.Ports(results))
        {
            ["member"] = worst.Each(each => each.Member.Name),
            ["detailing"] = worst.Each(each => each.DetailingText),
            ["batch"] = batch,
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
        var limits = RcSearch.Of(search, widths, depths, concretes);
        var sized =
            new SizedBuilding(Of(building), Settings(method, nameof(method), options) with { Detailing = limits.Detailing }, limits);
        var unsized = sized.Types.Where(type => type.Status is not (null or Status.Ok));
        Output.Warn(unsized.Select(type => $"{type.Given.Name} is not sized. {type.Message}")
            .Concat(Unchecked(sized.Outcome))
            .Concat(sized.Warnings.Except(building.value.Warnings)));
        return new()
        {
            ["name"] = sized.Types.Each(type => type.Given.Name),
            ["best"] = sized.Types.Each(type =>
                type.Winner is { } best ? new RcCandidate(best, new(best.Column, Placement.Plain), [best.Result.Load]) : null),
            ["status"] = sized.Types.Each(type => type.Status?.Name() ?? "no forces"),
            ["messages"] = sized.Types.Each(type => type.Message),
            ["allPass"] = sized.Status == Status.Ok,
            ["steelBefore"] = sized.Before.SteelMass,
            ["steelAfter"] = sized.After.SteelMass,
            ["concreteBefore"] = sized.Before.ConcreteVolume,
            ["concreteAfter"] = sized.After.ConcreteVolume,
            ["sized"] = new RcSchedule(sized, building.files),
        };
    }

    [MultiReturn("table", "messages")]
    public static Outputs Study(
        RcBuilding building,
        [WholeList] object variations,
        [Optional, Default(RcCheck.DefaultMethod)] string methods,
        [Optional, Default(Input.Usual)] object options)
    {
        var study = new BuildingStudy(Of(building), Settings(methods, nameof(methods), options), RcVariation.All(variations));
        var missed = study.Rows.Where(row => row.Variant.Utilization is null).Select(row => $"Not checked: {row.Column}, {row.Variant}");
        Output.Warn(study.Errors.Concat(missed));
        return new() { ["table"] = RowsWriter.Collect(study.Write), ["messages"] = study.Errors.ToArray() };
    }

    public override string ToString() =>
        FormattableString.Invariant($"Building of {value.Members.Count} members, {value.RowCount} rows of forces");

    private static BatchOptions Settings(string methods, string port, object options) =>
        new() { Methods = MethodChoice.Parse(Input.Text(methods, port)), Check = RcOptions.Of(options) };

    private static IEnumerable<string> Unchecked(BatchOutcome outcome) => outcome.Unchecked.Select(rows => "Not checked: " + rows.Cause);

    private static RcColumn? ColumnOf(Member member) =>
        member.Column is { } column ? new(column with { Name = member.Name }, Placement.Plain) : null;

    private static RcResult ResultOf(MethodResult member) => member is { FirstError: null, Governing: { Result: { } check } row }
        ? new(check, ColumnOf(member.Member)!, member.Loads) { RowNotes = [.. row.RowNotes] }
        : new(member.FirstError!, ColumnOf(member.Member), member.Method);

    private static JoinedTables Of(RcBuilding building) => Input.Of<RcBuilding>(building, nameof(building)).value;
}
