using System.Collections;

namespace RcDynamo.Nodes.Ports;

/// <summary>A value from a port, or from a list on it, with the name that messages call it by, such as <c>loads[2]</c>.</summary>
internal readonly record struct PortValue(object? Value, string Name)
{
    /// <summary>The name of the port that it came from.</summary>
    public string Port => Name.Split('[')[0];

    public bool IsList => Value is IEnumerable and not string;

    public T Of<T>()
        where T : class => Input.Of<T>(Value, Name);

    public double Number() => Input.Number(Value, Name);

    public double? NumberOrAuto() => Input.NumberOrAuto(Value, Name);

    public double Diameter() => Input.Diameter(Value, Name);

    public int Count() => Input.Count(Number(), Name);

    public string Text() => Input.Text(Value, Name);

    /// <summary>The items of a list, which may be none. A single value is a list of one.</summary>
    public PortValue[] ItemsOrNone()
    {
        var name = Name;
        return Input.Is(Value, Input.None) ? []
            : IsList
                ? [.. ((IEnumerable)Value!).Cast<object?>().Select(
                    (value, i) => new PortValue(value, FormattableString.Invariant($"{name}[{i}]")))]
            : [this];
    }

    public PortValue[] Items() =>
        Present().ItemsOrNone() is { Length: > 0 } items ? items : throw Require.Refusal($"{Name} is empty; give at least one item.");

    /// <summary>The items of lists nested to any depth.</summary>
    public PortValue[] Leaves() => IsList ? [.. ItemsOrNone().SelectMany(item => item.Leaves())] : ItemsOrNone();

    /// <summary>One item for each of another port's: a single value serves them all, and a list must be as long.</summary>
    public PortValue[] OneForEach(PortValue[] others, string otherPort) => !IsList ? [.. Enumerable.Repeat(Present(), others.Length)]
        : ItemsOrNone() is var items && items.Length == others.Length ? items
        : throw Require.Refusal($"{Name} has {items.Length} items and {otherPort} has {others.Length}; the lists must be equally long.");

    public PortValue Present() => Value is null ? throw Input.Wrong(null, Name, "a value") : this;
}
