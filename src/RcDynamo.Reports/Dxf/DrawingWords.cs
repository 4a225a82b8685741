using RcDynamo.Reports.Text;
using RcDynamo.Sections;
using RcDynamo.Sizing;

namespace RcDynamo.Reports.Dxf;

/// <summary>The short forms of a drawing.</summary>
internal static class DrawingWords
{
    /// <summary>"8 Ø25".</summary>
    public static string Counted(this Language say, long count, double diameter) => $"{say.Short(count)} {say.Bar(diameter)}";

    /// <summary>"4 Ø25 + 4 Ø20 A500".</summary>
    public static string BarsOf(this Language say, Section section)
    {
        var sizes = section.Bars.GroupBy(bar => bar.Diameter).OrderByDescending(same => same.Key);
        return $"{string.Join(" + ", sizes.Select(same => say.Counted(same.Count(), same.Key)))} {say.Class(section.Steel)}";
    }

    /// <summary>"Ø8 @ 200", or "Ø8 @ 200 / 100" where they stand closer at the laps.</summary>
    public static string TiesOf(this Language say, Cage cage)
    {
        var closer = cage.PitchAtLap < cage.Ties.Pitch ? " / " + say.Short(cage.PitchAtLap) : "";
        return say["{0} @ {1}", say.Bar(cage.Ties.Diameter), say.Short(cage.Ties.Pitch) + closer];
    }

    public static string OutlineOf(this Language say, Section section) =>
        section.Shape is Shape.Rectangle or Shape.Circle ? say.Size(section) : say.Shape(section);

    public static string KindOf(this Language say, TieShape? tie) => tie?.Kind switch
    {
        null => say["straight bar"],
        TieKind.Closed => say["closed tie"],
        TieKind.Cross => say["cross-tie"],
        TieKind.Hoop => say["hoop"],
        _ => say["spiral bar"],
    };

    /// <summary>"+3.300", in m.</summary>
    public static string Level(this Language say, double level) => (Math.Round(level) > 0 ? "+" : "") + say.Fixed(level / 1000, 3);

    public static string Scale(this Language say, double scale) => "1:" + say.Short(scale);

    /// <summary>"C1, C2, C10": shorter names first, so that numbers rise.</summary>
    public static string Listed(IEnumerable<string> names) =>
        string.Join(", ", names.OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal));
}
