namespace RcDynamo.Reports.Text;

/// <summary>A unit as it is shown.</summary>
/// <param name="Name">Its name in English.</param>
/// <param name="Factor">The number shown for one of the library's units.</param>
internal sealed record ShownUnit(string Name, double Factor);

/// <summary>What stands for each of the library's units in a report in US units.</summary>
internal static class UsUnits
{
    // Both are exact: mm in an inch, and kN in a kip.
    private const double Inch = 25.4;
    private const double Kip = 4.4482216152605;

    /// <summary>A name stands before any shorter one that it starts with.</summary>
    public static IReadOnlyList<(string Si, ShownUnit Us)> All { get; } =
    [
        ("kN·m", new("kip·ft", 1000 / (Kip * 12 * Inch))),
        ("kN", new("kip", 1 / Kip)),
        ("MPa", new("ksi", Inch * Inch / (1000 * Kip))),
        ("N·mm²", new("kip·in²", 1 / (1000 * Kip * Inch * Inch))),
        ("N/mm", new("kip/in", Inch / (1000 * Kip))),
        ("mm²", new("in²", Math.Pow(Inch, -2))),
        ("mm³", new("in³", Math.Pow(Inch, -3))),
        ("mm⁴", new("in⁴", Math.Pow(Inch, -4))),
        ("mm", new("in", 1 / Inch)),
        ("1/mm", new("1/in", Inch)),
        ("1/m", new("1/in", Inch / 1000)),
    ];

    /// <summary>A unit that both systems share, such as %, stays as it is.</summary>
    public static ShownUnit For(string unit) => All.FirstOrDefault(each => each.Si == unit).Us ?? new(unit, 1);
}
