using System.Text.RegularExpressions;
using RcDynamo.Sections;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Schedules;

/// <summary>The text of the schedule's outline and bars_at cells, read and written.</summary>
internal static class ShapeText
{
    /// <summary>The outline and then its holes, from WKT.</summary>
    public static List<Point[]> ReadRings(string text)
    {
        var match = Regex.Match(
            text,
            @"^POLYGON\s*\(\s*\((?<ring>[^()]*)\)(?:\s*,\s*\((?<ring>[^()]*)\))*\s*\)$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        if (!match.Success)
        {
            throw new InputException($"{UserText.Quote(text)} is not a WKT polygon, such as POLYGON ((0 0, 400 0, 400 500, 0 500, 0 0)).");
        }

        return [.. match.Groups["ring"].Captures.Cast<Capture>().Select(ring => Array.ConvertAll(ring.Value.Split(','), ReadPoint))];
    }

    public static List<Bar> ReadBars(string text) =>
    [
        .. text.Split('|', '\n').Where(item => item.Trim().Length > 0).Select(ReadBar),
    ];

    /// <summary>A section's bars as bars_at takes them: in the coordinates that its outline was drawn in.</summary>
    public static string WriteBars(Section section)
    {
        static string Rounded(double value) => UserText.Number(Math.Round(value, 3));
        return string.Join(" | ", section.Bars.Select(
            bar => $"{Rounded(bar.X + section.Centroid.X)} {Rounded(bar.Y + section.Centroid.Y)} {WriteSize(bar.Diameter)}"));
    }

    /// <summary>A diameter as a cell takes it: 25, or #8.</summary>
    public static string WriteSize(double diameter) => BarSize.InchName(diameter) ?? UserText.Number(Math.Round(diameter, 3));

    /// <summary>Numbers with spaces between them; null where one is not a number.</summary>
    public static double[]? Numbers(string text)
    {
        var parts = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var values = new double[parts.Length];
        return Enumerable.Range(0, parts.Length).All(i => NumberText.Read(parts[i], out values[i]) != NumberForm.None) ? values : null;
    }

    private static Bar ReadBar(string text)
    {
        var inchSize = text.IndexOf('#');
        return Numbers(inchSize < 0 ? text : text.Substring(0, inchSize)) switch
        {
            [var x, var y, var diameter] when inchSize < 0 => new(x, y, diameter),
            [var x, var y] when inchSize >= 0 => new(x, y, BarSize.Parse(text.Substring(inchSize))),
            _ => throw new InputException($"{UserText.Quote(text.Trim())} is not a bar. Write x y diameter, with | between bars."),
        };
    }

    private static Point ReadPoint(string text) => Numbers(text) is [var x, var y]
        ? new Point(x, y)
        : throw new InputException(
            $"{UserText.Quote(text.Trim())} is not a vertex. Write x y, with decimal points and commas between vertices.");
}
