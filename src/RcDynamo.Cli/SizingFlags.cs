using System.CommandLine;
using RcDynamo.Materials;
using RcDynamo.Sizing;

namespace RcDynamo.Cli;

/// <summary>The flags that say what a search may choose from, and what it looks for.</summary>
internal sealed class SizingFlags(Command command)
{
    private readonly Func<ParseResult, string?> widths =
        command.Text("--widths", "RANGE", "Widths to try, mm: 300:600:50 or 300,400. Default: each row's own.");

    private readonly Func<ParseResult, string?> depths =
        command.Text("--depths", "RANGE", "Depths or diameters to try, mm. Default: each row's own.");

    private readonly Func<ParseResult, string?> concretes =
        command.Text("--concretes", "LIST", "Concrete classes to try: B25,B30. Default: each row's own.");

    private readonly Func<ParseResult, string?> diameters =
        command.Text("--diameters", "LIST", "Bars to try, in mm or as #6,#8. Default: the usual ones, in inches where the row has them.");

    private readonly Func<ParseResult, bool> lightest =
        command.Flag<bool>("--lightest", null, "Choose the lightest bars that the code allows, rather than a cage that is easy to build.");

    private readonly OptionFlags<SizingOptions> search = new OptionFlags<SizingOptions>(command)
        .Choice(
            "--objective",
            "What is made least.",
            (o, value) => o with { Objective = value },
            ("cost", Objective.Cost),
            ("steel", Objective.Steel),
            ("carbon", Objective.Carbon))
        .Number("--target", "The highest utilization allowed. Default: 1.", (o, value) => o with { TargetUtilization = value })
        .Number(
            "--min-spacing",
            "The least distance between bar centres, mm. Default: 100, or the code's with --lightest.",
            (o, value) => o with { LeastSpacing = value })
        .Number(
            "--max-spacing",
            "The greatest distance between bar centres, mm. Default: 400.",
            (o, value) => o with { GreatestSpacing = value });

    private readonly OptionFlags<Rates> rates = new OptionFlags<Rates>(command)
        .Number(
            "--concrete-cost", "The price of 1 m³ of concrete of 14.5 MPa. Default: 120.", (o, value) => o with { ConcreteCost = value })
        .Number("--steel-cost", "The price of 1 kg of bars. Default: 1.2.", (o, value) => o with { SteelCost = value })
        .Number("--formwork-cost", "The price of 1 m² of formwork. Default: 25.", (o, value) => o with { FormworkCost = value })
        .Number(
            "--concrete-carbon",
            "kg CO₂e in 1 m³ of concrete of 14.5 MPa. Default: 280.",
            (o, value) => o with { ConcreteCarbon = value })
        .Number("--steel-carbon", "kg CO₂e in 1 kg of bars. Default: 1.2.", (o, value) => o with { SteelCarbon = value })
        .Number(
            "--strength-premium",
            "The share by which the concrete's rates rise per MPa. Default: 0.025.",
            (o, value) => o with { StrengthPremium = value });

    public SizingOptions Options(ParseResult parsed) => search.Apply(parsed, new()
    {
        Widths = Numbers("--widths", widths(parsed)),
        Depths = Numbers("--depths", depths(parsed)),
        Diameters = diameters(parsed)?.Split(',').SelectMany(BarSizes).ToList(),
        Concretes = concretes(parsed)?.Split(',').Select(Concrete.Parse).ToList(),
        Buildable = !lightest(parsed),
        Rates = rates.Apply(parsed, Rates.Default),
    });

    private static List<double>? Numbers(string flag, string? text) => text is null ? null : [.. ValueList.Numbers(flag, text)];

    private static IEnumerable<double> BarSizes(string text) =>
        text.Contains('#') ? [Sections.BarSize.Parse(text)] : ValueList.Numbers("--diameters", text);
}
