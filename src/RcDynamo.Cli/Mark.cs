using RcDynamo.Methods;

namespace RcDynamo.Cli;

/// <summary>What a cell's colour tells in the terminal.</summary>
internal enum Mark
{
    None,
    Good,
    Close,
    Bad,
    Unknown,
}

internal static class Marks
{
    private const double CloseUtilization = 0.9;

    public static Mark Of(Status status, double? utilization) =>
        utilization > 1 ? Mark.Bad
        : status != Status.Ok ? Mark.Unknown
        : utilization > CloseUtilization ? Mark.Close
        : Mark.Good;
}
