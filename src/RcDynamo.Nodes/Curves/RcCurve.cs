using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Members;
using RcDynamo.Solver;

namespace RcDynamo.Nodes.Curves;

/// <summary>Curves of a whole column, deflection included.</summary>
public static class RcCurve
{
    [MultiReturn("eccentricity", "nMax", "x", "steelStress", "case", "changeAt", "changeFrom", "changeTo", "messages", "codeNMax")]
    public static Outputs EccentricitySweep(
        RcColumn column,
        [Optional, Default(0.0)] double first,
        [Optional, Default(500.0)] double last,
        [Optional, Default(41.0)] double count,
        [Optional, Default("Mx")] string plane,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        var checker = RcCheck.Prepare(column, method, options);
        var axis = PlaneOf(plane);
        var sweep = Methods.EccentricitySweep.Run(checker, first, last, Input.Count(count, nameof(count)), axis);
        var isResearch = checker.Method.IsResearch;
        var byCode = isResearch ? Methods.Method.Sp63Ndm.For(checker.Column, checker.Options) : checker;
        double? CodeNMax(double e0) => byCode.Check(axis == Axis.X ? new(1, mx: e0 / 1000) : new(1, my: e0 / 1000)).MaxAxialForce;

        // A research method is swept to see how it differs from the code. As in RcCheck.Compare, that is a result and no fault.
        Output.Warn(sweep.Notes.Where(note => !(isResearch && note.Id == Notes.ExactFails.Id)).Select(note => note.Text));
        return new()
        {
            ["eccentricity"] = sweep.Points.Each(point => point.Eccentricity),
            ["nMax"] = sweep.Points.Each(point => point.MaxAxialForce),
            ["x"] = sweep.Points.Each(point => point.CompressedDepth),
            ["steelStress"] = sweep.Points.Each(point => point.SteelStress),
            ["case"] = sweep.Points.Each(point => point.Case),
            ["changeAt"] = sweep.Changes.Each(change => change.Eccentricity),
            ["changeFrom"] = sweep.Changes.Each(change => change.From),
            ["changeTo"] = sweep.Changes.Each(change => change.To),
            ["messages"] = sweep.Notes.Each(note => note.Text),
            ["codeNMax"] = sweep.Points.Each(point => CodeNMax(point.Eccentricity)),
        };
    }

    [MultiReturn("concreteStrain", "factor", "n", "mx", "my", "peakStrain", "peakFactor")]
    public static Outputs LoadPath(RcResult result, double count = 40)
    {
        var points = RcResult.Of(result).Governing.Loading(Input.Count(count, nameof(count)));
        var peak = points.First(point => point.Key == KeyPoint.Peak);
        return new()
        {
            ["concreteStrain"] = points.Each(point => point.State.ConcreteStrain),
            ["factor"] = points.Each(point => point.Factor),
            ["n"] = points.Each(point => point.Forces.N),
            ["mx"] = points.Each(point => point.Forces.Mx),
            ["my"] = points.Each(point => point.Forces.My),
            ["peakStrain"] = peak.State.ConcreteStrain,
            ["peakFactor"] = peak.Factor,
        };
    }

    [MultiReturn("x", "y", "z", "deflectionX", "deflectionY", "mx", "my", "factor", "limit")]
    public static Outputs DeflectedLine(RcResult result, double scale = 1, double count = 21)
    {
        const string Advice = "set the option second-order to general, on a compressed column whose muX or muY is above 0";
        var member = RcResult.Of(result).InBending?.Member
            ?? throw Require.Refusal($"The member was not analysed, so it has no deflected line; {Advice}. {result}");
        Require.Between(scale, 0, 1e4, nameof(scale));
        var points = Require.Count(Input.Count(count, nameof(count)), 2, 10_000, nameof(count));
        var state = member.AtGivenLoad ?? member.AtLimit;
        var column = result.Column!;
        double[] places = [.. Enumerable.Range(0, points).Select(i => i / (points - 1.0))];

        // The axis moves away from the side where N gains its lever arm.
        var moved = Array.ConvertAll(places, place => default(RcDynamo.Sections.Point).Minus(state.DeflectionAt(place)));
        var line = moved.Zip(places, (move, place) => column.Foot.ToModel(new(scale * move.X, scale * move.Y)) + (column.Axis * place))
            .ToList();
        return new()
        {
            ["x"] = line.Each(point => point.X),
            ["y"] = line.Each(point => point.Y),
            ["z"] = line.Each(point => point.Z),
            ["deflectionX"] = moved.Each(move => move.X),
            ["deflectionY"] = moved.Each(move => move.Y),
            ["mx"] = places.Each(place => state.ForcesAt(place).Mx),
            ["my"] = places.Each(place => state.ForcesAt(place).My),
            ["factor"] = state.Factor,
            ["limit"] = member.Limit.ToString().ToLowerInvariant(),
        };
    }

    [MultiReturn("length", "general", "magnifier", "limit", "result")]
    public static Outputs LengthSweep(
        RcColumn column,
        RcLoad load,
        [WholeList] object lengths,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        var (chosen, given) = RcCheck.SettingsOf(method, options);
        var general = given with { SecondOrder = SecondOrder.General };
        var magnified = given.SecondOrder == SecondOrder.General ? given with { SecondOrder = CheckOptions.Default.SecondOrder } : given;
        bool Analyses(Method each) => each.OptionsInUse(general).Any(option => option.Name == "second-order");
        if (!Analyses(chosen))
        {
            throw Require.Refusal($"{chosen} has no analysis of the member; use one of {string.Join(", ", Method.All.Where(Analyses))}.");
        }

        var columns =
            Array.ConvertAll(new PortValue(lengths, nameof(lengths)).Items(), length => RcColumn.Of(column).Stretched(length.Number()));
        RcResult[] Run(CheckOptions each) =>
            Array.ConvertAll(columns, one => RcResult.Under([RcLoad.Of(load)], chosen.For(one.Value, each), one));
        var analysed = Run(general);
        var estimated = Run(magnified);
        RcResult.Warn(analysed.Concat(estimated).Where(result => result.IsUnchecked));
        return new()
        {
            ["length"] = columns.Each(each => each.Value.Length),
            ["general"] = RcResult.Ports(analysed)["utilization"],
            ["magnifier"] = RcResult.Ports(estimated)["utilization"],
            ["limit"] = analysed.Each(result => RcResult.LimitOf(result.Check)),
            ["result"] = analysed,
        };
    }

    internal static Axis PlaneOf(string plane) => Input.Choice(plane, nameof(plane), ("Mx", Axis.X), ("My", Axis.Y));
}
