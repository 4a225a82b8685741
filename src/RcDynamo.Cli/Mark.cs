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

    public static Mark Of(Status status, double? utilization, double? shear = null) =>
        status == Status.Fails || utilization > 1 || shear > 1 ? Mark.Bad
        : status != Status.Ok ? Mark.Unknown
        : utilization > CloseUtilization || shear > CloseUtilization ? Mark.Close
        : Mark.Good;

    public static Mark OfShear(double? shear, bool fails = false) => Of(fails ? Status.Fails : Status.Ok, shear);
}
