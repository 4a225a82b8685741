using RcDynamo.Members;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Curves;
using RcDynamo.Nodes.Members;
using RcDynamo.Sizing;
using Required = RcDynamo.Sizing.RequiredSteel;

namespace RcDynamo.Nodes.Sizing;

/// <summary>The least that works.</summary>
public static class RcSizing
{
    [IsLacingDisabled]
    [MultiReturn("area", "passes", "result")]
    public static Outputs RequiredSteel(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(1.0)] double target,
        [WholeList, Optional, Default(Input.None)] object keptBars,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (item, forces, warnings) =>
    {
        var (member, all) = (item.Of<RcColumn>(), RcLoad.All(forces));
        var kept = new PortValue(keptBars, nameof(keptBars)).ItemsOrNone().Select(bar => Input.Count(bar.Number(), bar.Name));
        return Ports(Required.ForPattern(RcCheck.Prepare(member, method, options), all, target, kept), member, all, warnings);
    });

    [IsLacingDisabled]
    [MultiReturn("area", "positiveFace", "negativeFace", "passes", "result")]
    public static Outputs UnsymmetricSteel(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(1.0)] double target,
        [Optional, Default("Mx")] string plane,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (item, forces, warnings) =>
    {
        var (member, all) = (item.Of<RcColumn>(), RcLoad.All(forces));
        var steel = Required.Unsymmetric(RcCheck.Prepare(member, method, options), all, RcCurve.PlaneOf(plane), target);
        return new(Ports(steel, member, all, warnings))
        {
            ["positiveFace"] = (object?)steel.PositiveFaceArea ?? Input.None,
            ["negativeFace"] = (object?)steel.NegativeFaceArea ?? Input.None,
        };
    });

    [IsLacingDisabled]
    [MultiReturn("column", "passes", "best", "runnersUp", "nearestMiss", "obstacle")]
    public static Outputs BestBars(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(Input.Usual)] object search,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        var ports = BestSection(column, loads, Input.Auto, Input.Auto, Input.Auto, search, method, options);
        ports.Remove("paretoFront");
        return ports;
    }

    [IsLacingDisabled]
    [MultiReturn("column", "passes", "best", "runnersUp", "paretoFront", "nearestMiss", "obstacle")]
    public static Outputs BestSection(
        [WholeList] object column,
        [WholeList] object loads,
        [WholeList, Optional, Default(Input.Auto)] object widths,
        [WholeList, Optional, Default(Input.Auto)] object depths,
        [WholeList, Optional, Default(Input.Auto)] object concretes,
        [Optional, Default(Input.Usual)] object search,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (item, forces, warnings) =>
    {
        var (member, all) = (item.Of<RcColumn>(), RcLoad.All(forces));
        var found = Sizer.Search(RcCheck.Prepare(member, method, options), all, RcSearch.Of(search, widths, depths, concretes));
        RcCandidate? Wrap(SizedColumn? sized) => sized is null ? null : new(sized, member, all);
        warnings.AddRange(found.Winner is null ? [found.ToString()] : []);
        var best = Wrap(found.Winner);
        return new()
        {
            ["column"] = best?.Result.Column,
            ["passes"] = best is not null,
            ["best"] = best,
            ["runnersUp"] = found.RunnersUp.Each(Wrap),
            ["paretoFront"] = found.ParetoFront.Each(Wrap),
            ["nearestMiss"] = Wrap(found.NearestMiss),
            ["obstacle"] = found.Obstacle ?? "",
        };
    });

    [MultiReturn("cost", "carbon", "steelMass", "concreteVolume")]
    public static Outputs Cost(
        RcColumn column,
        [Optional, Default(Input.Usual)] object rates,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        var checker = RcCheck.Prepare(column, method, options);
        var (cost, carbon) = RcRates.Of(rates).Of(checker);
        var quantities = Quantities.Of(checker.Column);
        return new()
        {
            ["cost"] = cost,
            ["carbon"] = carbon,
            ["steelMass"] = quantities.SteelMass,
            ["concreteVolume"] = quantities.ConcreteVolume,
        };
    }

    private static Outputs Ports(Required steel, RcColumn column, Load[] loads, List<string> warnings)
    {
        warnings.AddRange(steel.Area is null ? [steel.ToString()] : []);
        return new()
        {
            ["area"] = (object?)steel.Area ?? Input.None,
            ["passes"] = steel.Area is not null,
            ["result"] = new RcResult(steel.Result, column.With(steel.Result.Column), loads),
        };
    }
}
