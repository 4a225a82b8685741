using RcDynamo.Members;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Members;

namespace RcDynamo.Nodes.Sizing;

/// <summary>The limits that the detailing rules need beyond the column.</summary>
public sealed class RcDetailing
{
    private const double UsualCover = 20;

    private readonly DetailingOptions value;

    private RcDetailing(DetailingOptions value) => this.value = value;

    public static RcDetailing ByLimits(
        [Optional, Default(UsualCover)] double leastCover,
        [Optional, Default(0.04)] double greatestSteelRatio,
        [Optional, Default(true)] object castUpright,
        double aggregate = 20)
    {
        var value = new DetailingOptions
        {
            GreatestSteelRatio = greatestSteelRatio,
            IsCastUpright = Input.Flag(castUpright, nameof(castUpright)),
            AggregateSize = aggregate,
        };

        // An unconnected port gives 20, which is less than ACI 318 allows. So 20 leaves the cover to the code.
        return new(leastCover == UsualCover ? value : value with { LeastCover = leastCover });
    }

    public static RcDetailing WithLap([Optional, Default(Input.Usual)] object detailing, [Optional, Default(Input.Auto)] object lap) =>
        new(Of(detailing) with { Lap = Input.NumberOrAuto(lap, nameof(lap)) });

    [IsLacingDisabled]
    [MultiReturn("passes", "broken", "rules", "ties", "tieDiameter", "tiePitch")]
    public static Outputs Check(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(RcCheck.DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options,
        [Optional, Default(Input.Usual)] object detailing) => Pairs.Each(column, loads, (member, forces, _) =>
    {
        var checker = RcCheck.Prepare(member.Of<RcColumn>(), method, options);
        var found = checker.CheckDetailing(RcLoad.All(forces).Max(load => load.N), Of(detailing))
            ?? throw Require.Refusal($"{checker.Refusal}");
        return new()
        {
            ["passes"] = found.Passes,
            ["broken"] = found.Rules.Where(rule => !rule.Passes).Each(rule => rule.ToString()),
            ["rules"] = found.Rules.Each(rule => rule.Clause.Length > 0 ? $"{rule} ({rule.Clause})" : rule.ToString()),
            ["ties"] = found.Ties.ToString(),
            ["tieDiameter"] = found.Ties.Diameter,
            ["tiePitch"] = found.Ties.Pitch,
        };
    });

    public override string ToString()
    {
        var cover = value.GivenCover is { } given ? FormattableString.Invariant($"Cover from {given} mm") : "The code's least cover";
        var cast = value.IsCastUpright ? "upright" : "flat";
        var lap = value.Lap is { } diameters ? FormattableString.Invariant($", laps of {diameters} diameters") : "";
        return FormattableString.Invariant($"{cover}, steel ratio to {value.GreatestSteelRatio}, cast {cast}{lap}");
    }

    internal static DetailingOptions Of(object? detailing) =>
        Input.Is(detailing, Input.Usual) ? DetailingOptions.Default : Input.Of<RcDetailing>(detailing, nameof(detailing)).value;
}
