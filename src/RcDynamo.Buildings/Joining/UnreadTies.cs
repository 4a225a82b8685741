using RcDynamo.Buildings.Schedules;
using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Joining;

/// <summary>A row whose ties cannot be read keeps its result only where no ties, however light, could change its status.</summary>
internal static class UnreadTies
{
    /// <summary>Null where the row can be checked without them.</summary>
    public static string? Refusal(in MemberRow row, ColumnChecker checker, Load[] loads)
    {
        if (row.Member.Row?.Aside.UnreadTies is not { } fault)
        {
            return null;
        }

        return row.Forces.ShearError is null && !Array.Exists(loads, checker.NeedsTies)
            ? null
            : $"{fault} The shear may need ties: give tie and tie_spacing as numbers, such as 8 and 200. {AsideCells.Cure}";
    }
}
