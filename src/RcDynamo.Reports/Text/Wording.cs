using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Text;

/// <summary>Puts the library's things into words.</summary>
internal static class Wording
{
    /// <summary>A sign and a word, so that no verdict rests on colour.</summary>
    public static string Verdict(this Language say, Status status) => status switch
    {
        Status.Ok => "✓\u00A0" + say["ok"],
        Status.Fails => "✗\u00A0" + say["fails"],
        Status.NotApplicable => "○\u00A0" + say["not applicable"],
        _ => "!\u00A0" + say["error"],
    };

    public static string Case(this Language say, int number) => number switch
    {
        1 => say["large eccentricity: the far bars yield in tension"],
        2 => say["small eccentricity: the far bars are in tension"],
        3 => say["small eccentricity: the far bars are in compression"],
        _ => say["near-axial: the far bars yield in compression"],
    };

    public static string Limit(this Language say, MemberLimit limit) =>
        limit == MemberLimit.Stability ? say["Loss of stability"] : say["Section failure"];

    /// <summary>", plane of Mx", or nothing.</summary>
    public static string Plane(this Language say, Axis? axis) =>
        axis is null ? "" : ", " + say["plane of {0}", axis == Axis.X ? "Mx" : "My"];

    public static string Shape(this Language say, Section section) =>
        section.Shape switch { Sections.Shape.Tee => say["T-section"], Sections.Shape.Ell => say["L-section"], var shape => say[shape.ToString()] } + " " + say.Size(section);

    /// <summary>"U = 0.659 ≤ 1".</summary>
    public static string Condition(this Language say, double utilization, int decimals = 3, string symbol = "U") =>
        $"{symbol} = {say.Utilization(utilization, decimals)} {(utilization > 1 ? ">" : "≤")} 1";

    public static string Size(this Language say, Section section) =>
        section.Gross.IsRound ? "Ø" + say.Length(section.Depth) + say.Inches()
        : $"{say.Length(section.Width)}\u00A0×\u00A0{say.Length(section.Depth)}{say.Inches()}";

    /// <summary>A bar's name, in any units: "Ø25" or "#8".</summary>
    public static string Bar(this Language say, double diameter) => say.Formula(BarSize.Label(diameter));

    public static string Bars(this Language say, Section section) => string.Join(" + ", section.Bars
        .OrderByDescending(bar => bar.Diameter).GroupBy(bar => say.Bar(bar.Diameter)).Select(size => say.Short(size.Count()) + size.Key));

    /// <summary>Shear's utilization for a table, or a word for why there is none.</summary>
    public static string Shear(this Language say, ReportEntry entry) =>
        entry.Shear is not { } shear ? ""
        : shear.Utilization is { } utilization ? say.Utilization(utilization)
        : shear.Fails ? say.Verdict(Status.Fails)
        : shear.Working.Count > 0 ? say["no ties"]
        : say["not checked"];

    /// <summary>"Shear: Uv = 0.412 ≤ 1".</summary>
    public static string ShearCondition(this Language say, ReportEntry entry, int decimals = 3) => say["Shear"] + ": " + entry.Shear switch
    {
        { Utilization: { } utilization } => say.Condition(utilization, decimals, "Uv"),
        { Fails: true } => say["fails"],
        { Working.Count: > 0 } => say["the struts hold; no ties are given"],
        _ => say["not checked"],
    };

    public static string Class(this Language say, Concrete concrete) =>
        Class(concrete.IsCustom ? null : concrete.Name, "Rb", concrete.Strength, say);

    public static string Class(this Language say, Steel? steel) =>
        steel is null ? "" : Class(steel.IsCustom ? null : steel.Name, "Rs", steel.TensileStrength, say);

    /// <summary>"400 × 500, B25, 8Ø25 A500".</summary>
    public static string Brief(this Language say, Section section) =>
        $"{(section.Shape is Sections.Shape.Rectangle or Sections.Shape.Circle ? say.Size(section) : say.Shape(section))}, {say.Class(section.Concrete)}"
        + (section.Steel is null ? "" : $", {say.Bars(section)}\u00A0{say.Class(section.Steel)}");

    public static string Ties(this Language say, Ties ties) =>
        say["{0} at {1}", say.Bar(ties.Diameter), say.Quantity(ties.Pitch, "mm")]
        + (ties.NeedsCrossTies ? ", " + say["with cross-ties"] : "");

    public static string Ties(this Language say, NeededTies needed) =>
        needed.StrutFails ? say["none: the struts need a larger section"]
        : needed.Ties is not { } ties ? say["none of the usual ties will do"]
        : say.Ties(ties) + (needed.AddsLegs ? "; " + say.Legs(needed.LegsX, needed.LegsY) : "");

    /// <summary>For a table: "Ø8/150", with the pitch in the report's unit.</summary>
    public static string TiesBriefly(this Language say, NeededTies needed) =>
        needed is { Ties: { } ties, AddsLegs: false, StrutFails: false }
        ? $"{say.Bar(ties.Diameter)}/{say.Length(ties.Pitch)}" + (ties.NeedsCrossTies ? ", " + say["with cross-ties"] : "")
        : say.Ties(needed);

    /// <summary>The ties that a column was given.</summary>
    public static string Ties(this Language say, Column column) => column.Ties is not { } ties
        ? say["not given"]
        : $"{say.Ties(ties)} {say.Class(column.TieSteel)}".TrimEnd()
            + (column.IsSpiral ? "; " + say["spiral"] : column.Section.Gross.IsRound ? "" : "; " + say.Legs(column.LegsX, column.LegsY));

    public static string Equation(this Language say, string symbol, double value, string unit) => $"{symbol} = {say.Quantity(value, unit)}";

    private static string Legs(this Language say, int alongX, int alongY) => say["legs: {0} along x, {1} along y", alongX, alongY];

    private static string Inches(this Language say) => say.IsUs ? "\u00A0" + say.Unit("mm") : "";

    /// <summary>A class, with the strength that the user gave in its place: "A400 (Rs = 355)".</summary>
    private static string Class(string? name, string symbol, double? strength, Language say) =>
        strength is { } given
            ? $"{name} ({symbol}\u00A0=\u00A0{(say.IsUs ? say.Quantity(given, "MPa") : say.Number(given))})".TrimStart()
            : name ?? "";
}
