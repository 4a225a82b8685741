using System.Globalization;
using RcDynamo.Members;

namespace RcDynamo.Buildings.Cages;

/// <summary>Tells whether two columns are built alike, whatever their lengths.</summary>
internal static class CageKey
{
    /// <summary>Equal for the same outline, classes, bars and ties, to a tenth of a millimetre.</summary>
    public static string Of(Column column)
    {
        var section = column.Section;
        var corners = section.Gross.Rings.SelectMany(ring => ring).Select(point => Text(point.X, point.Y));
        var bars = section.Bars.Select(bar => Text(bar.X, bar.Y, 100 * bar.Diameter));
        var ties = column.Ties is { } given ? Text(100 * given.Diameter, given.Pitch) : "";
        var strengths = Text(section.Concrete.Strength ?? 0, section.Steel!.TensileStrength ?? 0);
        return string.Join(
            "|",
            section.Concrete,
            section.Steel,
            column.TieSteel ?? section.Steel,
            strengths,
            ties,
            Text(column.LegsX, column.LegsY),
            column.IsSpiral,
            string.Join(";", corners.OrderBy(text => text, StringComparer.Ordinal)),
            string.Join(";", bars.OrderBy(text => text, StringComparer.Ordinal)));
    }

    private static string Text(params double[] values) =>
        string.Join(",", values.Select(value => ((long)Math.Round(10 * value)).ToString(CultureInfo.InvariantCulture)));
}
