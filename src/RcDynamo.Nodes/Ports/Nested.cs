namespace RcDynamo.Nodes.Ports;

/// <summary>For nodes that answer for every item of one port, in lists nested as its own are.</summary>
internal static class Nested
{
    /// <summary>An empty list is no group but an item, so that it becomes an error in its place.</summary>
    public static bool IsGroup(PortValue item) => item.IsList && item.ItemsOrNone().Length > 0;

    /// <summary>The port's slots. A single value is a list of one.</summary>
    public static Slot[] Of(PortValue port) => Slot.Of(port.Items(), port.Name, [], IsGroup);

    /// <summary>One answer for a single value, or else lists of answers.</summary>
    public static object Map(PortValue port, Func<PortValue, object> answer) =>
        IsGroup(port) ? port.Items().Each(item => Map(item, answer)) : answer(port);

    /// <summary>Turns answers that each have several ports into ports that each have the answers' nesting.</summary>
    public static Outputs Ports(object answers, params string[] names) =>
        names.ToDictionary(name => name, name => Lacing.Port(answers, name));
}
