using System.Globalization;
using MathNet.Numerics.Statistics;
using Microsoft.VisualBasic.FileIO;

namespace RcDynamo.Validation;

/// <summary>The measured peak moment over the resisting moment at the test's axial load, with measured strengths and no factors.</summary>
internal static class Laboratory
{
    // The prism strength Rbn of each class. The nearest class gives a test its modulus and limit strains.
    private static readonly (string Name, double Strength)[] Classes =
    [
        ("B15", 11), ("B20", 15), ("B25", 18.5), ("B30", 22), ("B35", 25.5), ("B40", 29), ("B45", 32), ("B50", 36), ("B55", 39.5),
        ("B60", 43), ("B70", 50), ("B80", 57), ("B90", 64), ("B100", 71),
    ];

    private static readonly string[] Shapes = ["rectangular", "circular", "all"];

    public static string Table(string path)
    {
        var tests = Read(path).ToList();
        return Markdown.Table(
            ["Method", "Sections", "Tests", "Mean", "CoV", "Least", "Below 1"],
            from method in new[] { Method.Sp63, Method.Sp63Ndm, Method.Extremal }
            from shape in Shapes.Take(method == Method.Sp63 ? 1 : 3)
            let ratios = tests.Where(test => shape == "all" || test["shape"] == shape).Select(test => Ratio(method, test)).ToList()
            select new[]
            {
                $"`{method}`", shape, $"{ratios.Count}", $"{ratios.Mean():F2}", $"{ratios.StandardDeviation() / ratios.Mean():F2}",
                $"{ratios.Min():F2}",
                $"{ratios.Count(ratio => ratio < 1)}",
            });
    }

    private static IEnumerable<Dictionary<string, string>> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        var headers = parser.ReadFields() ?? [];
        while (parser.ReadFields() is { } cells)
        {
            yield return headers.Zip(cells).ToDictionary();
        }
    }

    private static double Ratio(Method method, Dictionary<string, string> test)
    {
        double Number(string header) => double.Parse(test[header], CultureInfo.InvariantCulture);

        var concrete = Concrete.Parse(Classes.MinBy(each => Math.Abs(each.Strength - Number("fc_MPa"))).Name).With(Number("fc_MPa"));
        var steel = Steel.Custom(Number("fy_MPa"));
        var count = (int)Number("n_bars");
        var cover = Number("bar_centre_from_face_mm");
        var diameter = Bar.OfArea(0, 0, Number("As_mm2") / count).Diameter;
        var section = test["shape"] == "circular"
            ? Section.Circle(Number("h_mm"), concrete).WithCircleBars(steel, diameter, count, cover)
            : Section.Rectangle(Number("b_mm"), Number("h_mm"), concrete)
                .WithPerimeterBars(
                    steel, diameter, 2 + (int)Number("n_inter_per_end_face"), 2 + (int)Number("n_inter_per_side_face"), cover);
        return Number("Mmax_kNm") / method.Analyse(section).Resisting(Number("P_kN"))?.Forces.Mx
            ?? throw new InvalidOperationException($"By {method}, test {test["peer_id"]} cannot carry its axial load.");
    }
}
