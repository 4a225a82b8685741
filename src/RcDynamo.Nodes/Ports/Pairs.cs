using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Members;

namespace RcDynamo.Nodes.Ports;

/// <summary>Pairs columns with their loads, as lacing would if it did not cut the longer list in silence.</summary>
internal static class Pairs
{
    /// <summary>Answers for one column and its loads, and adds to the node's warnings.</summary>
    public delegate Outputs Answer(PortValue column, PortValue loads, List<string> warnings);

    /// <summary>One answer for one column and a flat list of loads. Otherwise each port has a list, nested as the input is.</summary>
    public static Outputs Each(object column, object loads, Answer answer)
    {
        List<string> warnings = [];
        var ports = Walk(new(column, nameof(column)), new(loads, nameof(loads)), answer, warnings);
        Output.Warn(warnings);
        return ports;
    }

    private static Outputs Walk(PortValue column, PortValue loads, Answer answer, List<string> warnings)
    {
        var isNested = loads.ItemsOrNone().Any(item => item.IsList);
        if (!column.IsList && !isNested)
        {
            return answer(column, loads, warnings);
        }

        PortValue[] columns = column.IsList ? column.Items() : [.. loads.Items().Select(_ => column)];
        PortValue[] lists = isNested ? loads.Items() : [.. columns.Select(_ => loads)];
        if (lists.Length != columns.Length)
        {
            const string Allowed = "give one list of loads for each column, or one flat list for all";
            throw Require.Refusal($"{loads.Name} has {lists.Length} lists and {column.Name} has {columns.Length} items; {Allowed}.");
        }

        var answers = new Outputs?[columns.Length];
        var faults = new string[columns.Length];
        for (var i = 0; i < columns.Length; i++)
        {
            var place = (column.IsList ? columns : lists)[i].Name;
            var own = new List<string>();
            try
            {
                answers[i] = Walk(columns[i], lists[i], answer, own);
            }
            catch (ArgumentException refusal)
            {
                own.Add(faults[i] = refusal.Message);
            }

            warnings.AddRange(own.Select(text => text.StartsWith(place, StringComparison.Ordinal) ? text : $"{place}: {text}"));
        }

        var ports = answers.OfType<Outputs>().FirstOrDefault()?.Keys ?? throw Require.Refusal($"{faults[0]}");
        return ports.ToDictionary(
            port => port,
            port => (object?)answers.Select((each, i) => each is null ? Missing(port, faults[i], columns[i]) : each[port]).ToArray());
    }

    /// <summary>What keeps a refused column's place. Where a null could be passed over, there is a word or an error.</summary>
    private static object? Missing(string port, string fault, PortValue column) => port switch
    {
        "passes" => false,
        "status" or "utilization" or "bending" or "shear" or "area" or "positiveFace" or "negativeFace" => Status.Error.Name(),
        "messages" or "broken" => new[] { fault },
        "obstacle" => fault,
        "result" => new RcResult(fault, RcColumn.OrNull(column)),
        _ => null,
    };
}
