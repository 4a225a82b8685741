namespace RcDynamo.Nodes.Ports;

/// <summary>
/// One place in the nested lists of a node's leading port, with what the other ports hold for it. It is a single item, or a
/// group of further slots, such as the columns of one level.
/// </summary>
internal sealed class Slot
{
    private readonly PortValue[] others;

    private Slot(PortValue leader, PortValue[] others, string number, Func<PortValue, bool> isGroup)
    {
        Leader = leader;
        this.others = others;
        Number = number;
        Members = isGroup(leader) ? Spread(leader.ItemsOrNone(), leader.Name, others, number + ".", isGroup) : null;
    }

    public PortValue Leader { get; }

    /// <summary>The slot's index in each list from the outermost in, such as <c>2</c> or <c>0.3</c>.</summary>
    public string Number { get; }

    /// <summary>The slots within a group; null for a single item.</summary>
    public Slot[]? Members { get; }

    /// <summary>What another port holds for this slot.</summary>
    public PortValue this[string port] => others.First(other => other.Port == port);

    /// <summary>The slots of a leading port. At every depth another port has one value for all, or a list that is as long.</summary>
    public static Slot[] Of(PortValue[] leaders, string leadingPort, PortValue[] others, Func<PortValue, bool> isGroup) =>
        Spread(leaders, leadingPort, Array.ConvertAll(others, other => other.Present()), "", isGroup);

    /// <summary>Makes a value for each item, nested as the slots are. A bad item warns and leaves a null, as in Dynamo's lists.</summary>
    public static T?[] Make<T>(Slot[] slots, Func<Slot, T> make, Func<T?[], T> makeGroup, List<string> warnings)
        where T : class => Array.ConvertAll(slots, slot =>
    {
        if (slot.Members is null)
        {
            return Output.OrNull(() => make(slot), fault => warnings.Add($"Item {slot.Number}: {fault}"));
        }

        if (slot.Members.Length == 0)
        {
            warnings.Add($"{slot.Leader.Name} is empty, so nothing was made there.");
        }

        return makeGroup(Make(slot.Members, make, makeGroup, warnings));
    });

    /// <summary>The single items here, in order.</summary>
    public IEnumerable<Slot> Singles() => Members?.SelectMany(member => member.Singles()) ?? [this];

    /// <summary>The value of a single item, or lists of values nested as the group is.</summary>
    public object? Nested(Func<Slot, object?> value) => Members is null ? value(this) : Members.Each(member => member.Nested(value));

    private static Slot[] Spread(PortValue[] leaders, string name, PortValue[] others, string prefix, Func<PortValue, bool> isGroup)
    {
        var lists = Array.ConvertAll(others, other => other.IsList ? other.OneForEach(leaders, name) : [.. leaders.Select(_ => other)]);
        return
        [
            .. leaders.Select((leader, i) =>
                new Slot(leader, Array.ConvertAll(lists, list => list[i]), FormattableString.Invariant($"{prefix}{i}"), isGroup)),
        ];
    }
}
