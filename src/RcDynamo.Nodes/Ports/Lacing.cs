namespace RcDynamo.Nodes.Ports;

/// <summary>Repeats a node over the lists on its ports as Dynamo would, but refuses unequal lengths where Dynamo cuts.</summary>
internal static class Lacing
{
    /// <summary>One answer for single values, or lists nested as the input is, where a bad item warns and leaves a null.</summary>
    /// <param name="ports">The values to pair.</param>
    /// <param name="answer">Answers for single values.</param>
    /// <param name="answersEmpty">Whether an empty list gets an answer too, as a check must give, or stays an empty list.</param>
    public static object Over(PortValue[] ports, Func<PortValue[], object> answer, bool answersEmpty = false)
    {
        if (IsSingle(ports, answersEmpty))
        {
            return answer(ports);
        }

        List<string> faults = [];
        var answers = Walk(ports, answer, answersEmpty, faults);
        Output.Warn(faults);
        return answers;
    }

    /// <summary>One port's values out of answers that have several.</summary>
    public static object? Port(object? answers, string port) =>
        answers is object?[] list ? list.Each(item => Port(item, port)) : (answers as Outputs)?[port];

    private static bool IsSingle(PortValue[] ports, bool answersEmpty) =>
        ports.All(port => !port.IsList || (answersEmpty && port.ItemsOrNone().Length == 0));

    private static object?[] Walk(PortValue[] ports, Func<PortValue[], object> answer, bool answersEmpty, List<string> faults)
    {
        var leader = ports.First(port => port.IsList);
        var places = leader.ItemsOrNone();
        var lists = Array.ConvertAll(ports, port => port.IsList ? port.OneForEach(places, leader.Name) : [.. places.Select(_ => port)]);
        return Enumerable.Range(0, places.Length).Each(i =>
        {
            var items = Array.ConvertAll(lists, list => list[i]);
            return IsSingle(items, answersEmpty)
                ? Output.OrNull(() => answer(items), faults.Add)
                : Walk(items, answer, answersEmpty, faults);
        });
    }
}
