using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;
using RcDynamo.Nodes.Previews;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Design;

/// <summary>Results in the forms that Revit's nodes take. Every item gets a value, so that no element keeps an old one.</summary>
public static class RcOutput
{
    // A number parameter takes no text. This stands where no utilization tells that the column does not pass.
    private const double NoPass = 99;

    [IsLacingDisabled]
    [MultiReturn("red", "green", "blue", "label", "legend", "legendRed", "legendGreen", "legendBlue")]
    public static Outputs Colors([WholeList] object results, string colorBy = "utilization")
    {
        var legend = Palette.Legend(colorBy);
        List<Swatch> used = [];
        var answers = Nested.Map(new(results, nameof(results)), item =>
        {
            var swatch = Palette.SwatchOf(RcResult.OrError(item), colorBy);
            used.Add(swatch);
            var (red, green, blue) = swatch.Colour;
            return new Outputs { ["red"] = (int)red, ["green"] = (int)green, ["blue"] = (int)blue, ["label"] = swatch.Label };
        });
        return new(Nested.Ports(answers, "red", "green", "blue", "label"))
        {
            ["legend"] = legend.Each(swatch => FormattableString.Invariant($"{swatch.Hue}: {swatch.Label} ({used.Count(swatch.Equals)})")),
            ["legendRed"] = legend.Each(swatch => (int)swatch.Colour.Red),
            ["legendGreen"] = legend.Each(swatch => (int)swatch.Colour.Green),
            ["legendBlue"] = legend.Each(swatch => (int)swatch.Colour.Blue),
        };
    }

    [IsLacingDisabled]
    [MultiReturn("summary", "utilization", "status", "passes", "combination", "bars", "ties", "detailing", "messages")]
    public static Outputs Parameters([WholeList] object results) => Nested.Ports(
        Nested.Map(new(results, nameof(results)), item => ValuesOf(RcResult.OrError(item))),
        "summary", "utilization", "status", "passes", "combination", "bars", "ties", "detailing", "messages");

    private static Outputs ValuesOf(RcResult result)
    {
        var difference = result.Site.Difference;
        var status = result.Status == Status.Ok && difference is not null ? "differs" : result.Status.Name();
        var passes = status == Status.Ok.Name();
        var worst = Math.Max(result.InBending?.Utilization ?? 0, result.InShear?.Shear?.Utilization ?? 0);
        var isTold = passes || (result.Status == Status.Fails && worst > 1);
        var columns = result.Pieces.Select(piece => piece.Column?.Value).ToList();
        var bars = string.Join(" / ", columns.Select(column => column is null ? "" : BarsOf(column.Section)));
        var broken = result.Detailing is "ok" or "" ? "" : $"Detailing: {result.Detailing}. ";
        var detail = result.IsUnchecked ? result.Messages[0] : $"{Figures(result)}; {bars}. {broken}{difference}";
        return new()
        {
            ["summary"] = $"{status}: {detail}".TrimEnd(),

            // Rounded up, so that 1.0004 does not read as 1.
            ["utilization"] = isTold ? Math.Ceiling((worst * 1000) - 1e-13) / 1000 : NoPass,
            ["status"] = status,
            ["passes"] = passes ? 1 : 0,
            ["combination"] = result.Check?.Load.Name ?? "",
            ["bars"] = bars,
            ["ties"] = string.Join(" / ", columns.Select(column => column?.Ties?.ToString() ?? "not given")),
            ["detailing"] = result.Detailing,
            ["messages"] = string.Join(" ", result.Messages),
        };
    }

    private static string Figures(RcResult result) =>
        FormattableString.Invariant($"{result.Checked.Method}, bending {result.InBending!.Utilization:0.000}")
            + (result.InShear is { } worst ? $", {worst.Shear}" : "");

    private static string BarsOf(Section section) => string.Join(
        " + ",
        section.Bars.GroupBy(bar => bar.Diameter).OrderByDescending(same => same.Key)
            .Select(same => FormattableString.Invariant($"{same.Count()}{BarSize.Label(same.Key)}")));
}
