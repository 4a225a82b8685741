using RcDynamo.Buildings;
using RcDynamo.Methods;
using RcDynamo.Nodes.Buildings;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Sizing;

namespace RcDynamo.Nodes.Design;

/// <summary>Checks or sizes a building to one code, and gives each result where its column stands.</summary>
public static class RcDesign
{
    [MultiReturn("result", "member", "utilization", "shear", "status", "passes", "messages", "detailing", "worst", "allPass", "batch")]
    public static Outputs Check(object model, object code, [Optional, Default(Input.Usual)] object detailing)
    {
        var check = RcBuilding.Of(BuildingOf(model)).Check(RunOf(code) with { Detailing = RcDetailing.Of(detailing) });
        return PortsOf(model, check, []);
    }

    [MultiReturn(
        "result", "member", "utilization", "shear", "status", "passes", "messages", "detailing", "worst", "allPass", "batch", "sized")]
    public static Outputs Size(
        object model,
        object code,
        [WholeList, Optional, Default(Input.Auto)] object widths,
        [WholeList, Optional, Default(Input.Auto)] object depths,
        [WholeList, Optional, Default(Input.Auto)] object concretes,
        [Optional, Default(Input.Usual)] object search)
    {
        var building = BuildingOf(model);
        var limits = RcSearch.ForBuilding(search, widths, depths, concretes);
        var sized = RcBuilding.Of(building).Size(RunOf(code) with { Detailing = limits.Detailing, Groups = building.Groups }, limits);
        var ports = PortsOf(model, sized.Check, [.. sized.Errors, .. sized.Warnings.Except(RcBuilding.Of(building).Warnings)]);
        ports["allPass"] = ports["allPass"] is true && sized.Status == Status.Ok;
        ports["sized"] = new RcSchedule(sized);
        return ports;
    }

    private static RcBuilding BuildingOf(object? model) => model switch
    {
        RcJoin join => join.Building!,
        RcBuilding building => building,
        _ => throw Input.Wrong(model, nameof(model), "from RcJoin.WithBuilding or RcBuilding.ByTables"),
    };

    private static RunOptions RunOf(object code)
    {
        var chosen = RcCode.Of(code);
        return new() { Methods = [chosen.Method], Check = chosen.Options };
    }

    private static Outputs PortsOf(object model, BuildingCheck check, string[] warnings)
    {
        var members = RcBuilding.ResultsOf(check);
        var byName = members.ToDictionary(result => result.Name);
        var join = model as RcJoin;
        var placed = new PortValue(join?.Place(partner => byName[partner.Name]) ?? members, "results");
        var all = RcResult.All(placed);
        var lone = all.Where(result => result.Name.Length == 0).Select(result => "Not checked: " + result);
        Output.Warn(warnings.Concat(RcBuilding.WarningsOf(check, members)).Concat(RcResult.Differences(all)).Concat(lone).Distinct());

        var answers = Nested.Map(placed, item => RcResult.OrError(item).Ports());
        return new(Nested.Ports(answers, "result", "utilization", "shear", "status", "passes", "messages"))
        {
            ["member"] = join?.MemberNames() ?? members.Each(result => result.Name),
            ["detailing"] = Nested.Map(placed, item => RcResult.OrError(item).Detailing),
            ["worst"] = WorstOfGroups(placed),
            ["allPass"] = check.Status == Status.Ok && all.All(result => result.Status == Status.Ok && result.Site.Difference is null),
            ["batch"] = new RcBatch(check),
        };
    }

    /// <summary>Each innermost list gives way to its worst result.</summary>
    private static object WorstOfGroups(PortValue group) => group.ItemsOrNone().Any(item => item.IsList)
        ? group.Items().Each(WorstOfGroups)
        : RcResult.All(group).OrderByDescending(result => result.Severity).First();
}
