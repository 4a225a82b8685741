using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using RcDynamo.Buildings;
using RcDynamo.Members;
using RcDynamo.Sections;
using static RcDynamo.Cli.CheckView;

namespace RcDynamo.Cli;

/// <summary>Writes values for the terminal's tables in the units that the user chose.</summary>
internal sealed partial class ShownUnits(OutputUnits units)
{
    private const double Inch = 25.4;
    private const double Kip = 4.4482216152605;
    private const double KipFoot = Kip * 0.3048;
    private const double Pound = 0.45359237;
    private const double CubicYard = 0.9144 * 0.9144 * 0.9144;

    public bool IsUs => units == OutputUnits.Us;

    public string ForceName => IsUs ? "kip" : "kN";

    public string MomentName => IsUs ? "kip·ft" : "kN·m";

    public string MassName => IsUs ? "lb" : "kg";

    public string VolumeName => IsUs ? "yd³" : "m³";

    public static Func<ParseResult, ShownUnits> Flag(Command command) => command.Choice(
        "--output-units",
        "The units of the terminal's tables and the report: us is kip, kip·ft, in and ksi. Result files keep kN and mm.",
        ("si", new ShownUnits(OutputUnits.Si)),
        ("us", new ShownUnits(OutputUnits.Us)));

    public OutputFiles ApplyTo(OutputFiles files) => files with { ReportOptions = files.ReportOptions with { Units = units } };

    public string? Force(double? kilonewtons, int decimals = 1) => Fixed(IsUs ? kilonewtons / Kip : kilonewtons, decimals);

    public string? Moment(double? kilonewtonMetres) => Fixed(IsUs ? kilonewtonMetres / KipFoot : kilonewtonMetres, 1);

    public double Mass(double kilograms) => IsUs ? kilograms / Pound : kilograms;

    public double Volume(double cubicMetres) => IsUs ? cubicMetres / CubicYard : cubicMetres;

    /// <summary>A text with lengths such as "at 150 mm". A bar's name stays as it is.</summary>
    public string? Lengths(string? text) => IsUs && text is not null
        ? Millimetres().Replace(text, found => Inches(double.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)) + " in")
        : text;

    public string? Section(Section? section)
    {
        if (!IsUs || section is null)
        {
            return section?.ToString();
        }

        var isRound = section.Shape is Shape.Circle or Shape.Ring;
        var size = isRound ? Inches(section.Depth) : $"{Inches(section.Width)} × {Inches(section.Depth)}";
        var bars = section.Bars.GroupBy(bar => bar.Diameter).Select(same => $"{same.Count()}{BarSize.Label(same.Key)}");
        return $"{section.Shape} {size} in, {section.Concrete.Name}, {string.Join(" + ", bars)} {section.Steel?.Name}";
    }

    /// <summary>"ok", or the detailing rules that are not met.</summary>
    public string Detailing(MethodResult result) => IsUs && result.BreaksDetailing
        ? string.Join("; ", result.Detailing!.Rules.Where(rule => !rule.Passes).Select(InInches))
        : result.DetailingText;

    private static string InInches(DetailingRule rule) => rule.Unit == "mm"
        ? $"{rule.Name} {Inches(rule.Value)} in, {(rule.IsUpperLimit ? "at most" : "at least")} {Inches(rule.Limit)}"
        : rule.ToString();

    private static string Inches(double millimetres) => (millimetres / Inch).ToString("0.##", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"([0-9]+(?:\.[0-9]+)?) mm\b")]
    private static partial Regex Millimetres();
}
