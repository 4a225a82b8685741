using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Nodes.Members;

namespace RcDynamo.Nodes.Checks;

/// <summary>The strength checks.</summary>
public static class RcCheck
{
    internal const string DefaultMethod = "sp63-ndm";

    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result", "shear")]
    public static Outputs Column(
        [WholeList] object column,
        [WholeList] object load,
        [Optional, Default(DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        List<RcResult> results = [];
        Outputs Answer(PortValue[] pair)
        {
            var result = Governing(pair[0], pair[1], () => SettingsOf(method, options));
            results.Add(result);
            return result.Ports();
        }

        var answers = Lacing.Over([new(column, nameof(column)), new(load, nameof(load))], Answer, answersEmpty: true);
        RcResult.Warn(results);
        return RcResult.PortsOf(answers);
    }

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result", "shear")]
    public static Outputs Envelope(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (member, forces, warnings) =>
    {
        var result = Governing(member, forces, () => SettingsOf(method, options));
        warnings.AddRange(RcResult.Warnings([result]));
        return result.Ports();
    });

    [IsLacingDisabled]
    [MultiReturn("utilization", "case", "nMax", "status", "passes", "messages", "result", "shear")]
    public static Outputs Batch(
        [WholeList] object columns,
        [WholeList] object loads,
        [Optional, Default(DefaultMethod)] string method,
        [Optional, Default(Input.Usual)] object options)
    {
        // An empty group is one slot, which becomes an error.
        static bool IsGroup(PortValue item) => item.IsList && item.ItemsOrNone().Length > 0;

        var slots = Slot.Of(new PortValue(columns, nameof(columns)).Items(), nameof(columns), [new(loads, nameof(loads))], IsGroup);
        var settings = SettingsOf(method, options);
        var members = slots.SelectMany(slot => slot.Singles()).ToArray();
        var results = new RcResult[members.Length];
        Parallel.For(0, members.Length, i => results[i] = Governing(members[i].Leader, members[i][nameof(loads)], () => settings));
        RcResult.Warn(results);

        var ports = Enumerable.Range(0, members.Length).ToDictionary(i => members[i], i => results[i].Ports());
        return RcResult.PortsOf(slots.Each(slot => slot.Nested(member => ports[member])));
    }

    [IsLacingDisabled]
    [MultiReturn("table", "method", "utilization", "case", "nMax", "status", "passes", "messages", "result", "spread", "shear")]
    public static Outputs Compare(
        [WholeList] object column,
        [WholeList] object loads,
        [Optional, Default(Input.Usual)] object options) => Pairs.Each(column, loads, (item, forces, warnings) =>
    {
        var (member, all) = (item.Of<RcColumn>(), RcLoad.All(forces));
        var comparison = Comparison.Of(member.Value, all, RcOptions.Of(options));

        // No column belongs to every code, so here a method that does not apply is no surprise.
        RcResult[] results =
            [.. comparison.Results.Select(result => new RcResult(result, member, all) { IsCompared = comparison.Spread is not null })];
        warnings.AddRange(RcResult.Warnings(results.Where(result => !result.IsExpected)));
        return new(RcResult.Ports(results))
        {
            ["table"] = comparison.ToString(),
            ["method"] = comparison.Results.Each(result => result.Method.Id),
            ["spread"] = comparison.Spread,
        };
    });

    [MultiReturn("method", "title", "isResearch")]
    public static Outputs Methods() => new()
    {
        ["method"] = Method.All.Each(method => method.Id),
        ["title"] = Method.All.Each(method => method.Title),
        ["isResearch"] = Method.All.Each(method => method.IsResearch),
    };

    /// <summary>Reads the ports method and options, which must belong to one code.</summary>
    internal static (Method Method, CheckOptions Options) SettingsOf(string? method, object? options)
    {
        var chosen = Method.Parse(Input.Text(method, nameof(method)));
        return (chosen, RcOptions.For(options, [chosen]));
    }

    internal static ColumnChecker Prepare(RcColumn? column, string? method, object? options)
    {
        var settings = SettingsOf(method, options);
        return settings.Method.For(RcColumn.Of(column).Value, settings.Options);
    }

    /// <summary>Bad input becomes an error result, so that the item keeps its place and its own message.</summary>
    private static RcResult Governing(PortValue column, PortValue loads, Func<(Method Method, CheckOptions Options)> settings)
    {
        Method? method = null;
        try
        {
            (method, var options) = settings();
            var member = column.Of<RcColumn>();
            var all = RcLoad.All(loads);
            return RcResult.Under(all, method.For(member.Value, options), member);
        }
        catch (ArgumentException refusal)
        {
            return new(refusal.Message, RcColumn.OrNull(column), method);
        }
    }
}
