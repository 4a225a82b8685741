using System.Net;
using System.Text.RegularExpressions;
using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Tests;

/// <summary>Columns and loads for the tests, and ways to read a page as a person would.</summary>
internal static class Examples
{
    /// <summary>Example 22 of the Manual to SP 52-101-2003.</summary>
    public static Column Column22 { get; } =
        new(
            Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A400.With(355), 28, 2, 2, 40),
            6000)
        { Name = "Example 22", MuX = 0, MuSwayX = 1.2, MuY = 0 };

    public static Load Load22 { get; } = new(700, 213) { SwayMx = 73, LongTerm = new(620, 130, 0) };

    /// <summary>Materials of no class, which every method takes.</summary>
    public static Column Square { get; } =
        new(Section.Rectangle(400, 400, Concrete.Custom(17)).WithPerimeterBars(Steel.Custom(400), 20, 3, 3, 50), 6000);

    /// <summary>Every method on every kind of shape and load, with the options that change the working.</summary>
    public static IReadOnlyList<CheckResult> Results { get; } = [.. Variety()];

    /// <summary>A column of ACI 318 in inch sizes: 16 × 20 in, 14 ft long.</summary>
    public static Column Inch { get; } =
        new(
            Section.Rectangle(406.4, 508, Concrete.Parse("4000psi"))
                .WithPerimeterBars(Steel.Parse("Grade 60"), BarSize.Parse("#8"), 3, 3, 63.5),
            4267.2)
        {
            Name = "Inch",
            Ties = new(BarSize.Parse("#3"), 152.4),
        };

    /// <summary>ACI 318, shear by each code, and members that are analysed.</summary>
    public static IReadOnlyList<CheckResult> Special { get; } = [.. WithShearOrAnalysis()];

    /// <summary>One in seven of <see cref="Results"/>, which meets every method and most loads, and all of <see cref="Special"/>.</summary>
    public static IReadOnlyList<CheckResult> Few { get; } = [.. Results.Where((_, i) => i % 7 == 0), .. Special];

    public static string Page(Language language, params IEnumerable<CheckResult> results) => Report.Html(ReportInput.Of(results), language);

    public static string Read(string html)
    {
        var spaced = Regex.Replace(html, "(?s)<style>.*?</style>|<script>.*?</script>|</?(td|th|tr|div|dt|p|li|h.|text)\\b[^>]*>", " ");
        return Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(spaced, "<[^>]*>", "")), @"\s+", " ").Trim();
    }

    /// <summary>The text of each row of the table that has this attribute.</summary>
    public static string[] Rows(string html, string attribute) =>
        [.. Regex.Matches(
            Regex.Match(html, $"<table {attribute}>.*?</table>", RegexOptions.Singleline).Value,
            "<tr.*?</tr>").Select(row => Read(row.Value))];

    private static IEnumerable<CheckResult> WithShearOrAnalysis()
    {
        var sheared = new Load(900, 90, -40) { Vx = 40, Vy = 120 };
        var tied = Square with { Ties = new(8, 150) };
        var general = new CheckOptions { SecondOrder = SecondOrder.General };
        return
        [
            Method.Aci.Check(Inch, sheared),
            Method.Aci.Check(Inch, new(2500)),
            Method.Aci.Check(Inch with { Length = 9000 }, new(1200, 50)),
            Method.Aci.Check(Inch, new(0) { Vy = 100 }),
            Method.Aci.Check(Inch with { Ties = null }, sheared with { Vy = 2000 }),
            Method.Sp63Ndm.Check(tied, sheared),
            Method.Ec2.Check(tied, sheared),
            Method.Ec2.Check(Square, new(900, 90, -40) { OtherEndMx = -30 }, general),
            Method.Ec2.Check(Square with { Length = 20_000 }, new(1500, 30), general),
            Method.Sp63Ndm.Check(Square, new(2000), general),
        ];
    }

    private static IEnumerable<CheckResult> Variety()
    {
        var (concrete, steel) = (Square.Section.Concrete, Square.Section.Steel);
        Section[] shapes =
        [
            Section.Ring(700, 150, concrete).WithCircleBars(steel, 20, 12, 60),
            Section.Ell(600, 450, 200, 200, concrete).WithBarsAround(steel, 16, 45),
            Section.Polygon([new(0, 0), new(700, 0), new(800, 400), new(0, 500)], concrete, [[new(250, 150), new(450, 150), new(350, 300)]])
                .WithBars(steel, [new(60, 60, 25), new(650, 60, 25), new(60, 420, 16)]),
        ];
        Load[] loads =
        [
            new(900, 90, -40) { SwayMx = 30, LongTerm = new(500, 40, -10), OtherEndMx = -30 }, new(300, -120), new(100, 0, 90), new(2000),
            new(9000, 10),
            new(0, 100), new(-500, 10), new(-500), new(0),
        ];
        var other = new CheckOptions
        {
            AccidentalEccentricity = false,
            LongTermCheck = false,
            ConcreteDiagram = ConcreteDiagram.TwoLinear,
            SecondOrder = SecondOrder.NominalStiffness,
            Edition = Sp63Edition.Of2003,
            EffectiveCreep = 1,
            FittedUltimateStrain = true,
        };
        Column[] others = [Square with { Length = 20_000 }, Square with { MuX = 0, MuY = 0, IsDeterminate = true },
            Square with { CriticalForceX = 9000 }];
        return Method.All.SelectMany(method => loads.Select(load => method.Check(Square, load))
            .Concat(loads.Take(5).Select(load => method.Check(Square, load, other)))
            .Concat(others.Concat(shapes.Select(shape => new Column(shape, 4000))).Select(column => method.Check(column, loads[0])))
            .Append(method.Check(others[0], loads[3], other))
            .Append(method.Check(Column22, Load22)));
    }
}
