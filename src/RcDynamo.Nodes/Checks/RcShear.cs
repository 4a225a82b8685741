using RcDynamo.Methods;
using RcDynamo.Nodes.Members;

namespace RcDynamo.Nodes.Checks;

/// <summary>Shear and the ties.</summary>
public static class RcShear
{
    [IsLacingDisabled]
    [MultiReturn("bending", "shear", "status", "passes", "bendingLoad", "shearLoad", "tiesNeeded", "withTies", "messages", "result")]
    public static Outputs Check(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (item, forces, warnings) =>
    {
        var member = item.Of<RcColumn>();
        var all = RcLoad.All(forces);
        var checker = RcCheck.Prepare(member, method, options);
        var result = RcResult.Under(all, checker, member);
        var needed = checker.TiesNeeded(all);
        var lacksTies = result.InShear is not null && member.Value.Ties is null;
        var ports = result.Ports();
        warnings.AddRange(RcResult.Warnings([result]));
        return new()
        {
            ["bending"] = ports["utilization"],
            ["shear"] = ports["shear"],
            ["status"] = ports["status"],
            ["passes"] = result.Status == Status.Ok && !lacksTies,
            ["bendingLoad"] = new RcLoad(result.InBending!.Load),
            ["shearLoad"] = result.InShear is { } worst ? new RcLoad(worst.Load) : null,
            ["tiesNeeded"] = needed?.ToString() ?? result.Status.Name(),
            ["withTies"] = needed?.Ties is null ? null : member.With(needed.ApplyTo(member.Value)),
            ["messages"] = ports["messages"],
            ["result"] = result,
        };
    });

    [MultiReturn("lines", "symbols", "values", "units", "clauses")]
    public static Outputs Working(RcResult result)
    {
        var shear = RcResult.Of(result).InShear?.Shear
            ?? throw Require.Refusal($"This result has no shear check; give the load its shear with RcLoad.WithShear. {result}");
        return RcResult.PortsOf(shear.Working);
    }
}
