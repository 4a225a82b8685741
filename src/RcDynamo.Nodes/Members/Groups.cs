using System.Collections;

namespace RcDynamo.Nodes.Members;

// RcLoad.ByLists and RcColumn.ByLines promise C# callers a typed array, yet must give Dynamo nested lists. So an inner list is
// an element of the array's own type that can be enumerated. Dynamo turns such an element into a list, and every node takes it
// as one: Input.Of refuses it as a single value, so the members of its base are never read.

/// <summary>An inner list of loads.</summary>
internal sealed class LoadGroup(RcLoad?[] loads) : RcLoad(null!), IEnumerable<RcLoad?>
{
    public IEnumerator<RcLoad?> GetEnumerator() => loads.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => $"[{string.Join(", ", this)}]";
}

/// <summary>An inner list of columns.</summary>
internal sealed class ColumnGroup(RcColumn?[] columns) : RcColumn(null!, null!, default), IEnumerable<RcColumn?>
{
    public IEnumerator<RcColumn?> GetEnumerator() => columns.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => $"[{string.Join(", ", this)}]";
}
