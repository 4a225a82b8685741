using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RcDynamo.Buildings;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class PlanTests
{
    private const string Schedule = """
        column,storey,x,y,z,angle,shape,b,h,bw,hf,a,bar,concrete,steel,length
        Ell,Ground,0,0,0,0,ell,800,400,200,200,45,16,B25,A500,3000
        Weak,Ground,6000,4000,0,0,rectangle,300,300,,,45,16,B25,A500,3000
        Bad,Ground,6000,0,0,0,rectangle,300,300,,,45,16,B99,A500,3000
        Top,<Roof>,0,0,3000,0,rectangle,300,300,,,45,16,B25,A500,3000
        Lost,,,,,,rectangle,300,300,,,45,16,B25,A500,3000
        """;

    private const string Forces = "column,N,Mx,My\nTop,100,5,0\nEll,100,5,0\nWeak,9000,0,0\nBad,100,0,0\nLost,100,0,0\n";

    private string page;
    private List<XElement> plans;

    [OneTimeSetUp]
    public void WriteReport()
    {
        var folder = Directory.CreateTempSubdirectory("rcdynamo-");
        string PathOf(string name) => Path.Combine(folder.FullName, name);
        File.WriteAllText(PathOf("columns.csv"), Schedule);
        File.WriteAllText(PathOf("forces.csv"), Forces);
        Building.Read(DataSource.FromFile(PathOf("columns.csv")), DataSource.FromFile(PathOf("forces.csv"))).Check()
            .Write(new() { Report = PathOf("report.html") });
        page = File.ReadAllText(PathOf("report.html"));
        folder.Delete(recursive: true);

        var section = Regex.Match(page, "(?s)<section id=\"plans\">.*?</section>").Value;
        plans = [.. Regex.Matches(section, "(?s)<svg.*?</svg>").Select(match => XElement.Parse(match.Value))];
    }

    [Test]
    public void Storeys_run_upwards_and_a_column_with_no_place_is_counted()
    {
        Assert.That(plans.Select(plan => plan.Elements().First().Value), Is.EqualTo(new[] { "Ground", "<Roof>" }));
        Assert.That(Read(page), Does.Contain("which are not shown: 1."));
    }

    [Test]
    public void Each_column_shows_its_verdict_and_leads_somewhere()
    {
        Assert.That(Link("Weak").Value, Does.Contain("✗"));
        Assert.That(Link("Bad").Value, Does.Contain("error"));
        Assert.That(page, Does.Match($"id=\"{Target("Top")}\">\n<header><div><h2>Column Weak"));
        Assert.That(page, Does.Match($"id=\"{Target("Bad")}\"><th[^>]*>Bad<"));
    }

    // The section's x lies along +Y and its y along +X, so the L's corner is at the lower left, with its long leg upright.
    [Test]
    public void A_section_is_mirrored_in_plan()
    {
        var corners = Regex.Matches((string)Link("Ell").Elements().ElementAt(1).Attribute("d"), @"([\d.]+),([\d.]+)")
            .Select(match => (X: Number(match.Groups[1]), Y: -Number(match.Groups[2]))).ToList();
        var (left, right) = (corners.Min(corner => corner.X), corners.Max(corner => corner.X));
        var (bottom, top) = (corners.Min(corner => corner.Y), corners.Max(corner => corner.Y));
        Assert.That((top - bottom) / (right - left), Is.EqualTo(2).Within(0.05));
        Assert.That(corners, Does.Contain((left, bottom)).And.Contain((left, top)).And.Contain((right, bottom)).And.Not.Contain((right, top)));
    }

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    private XElement Link(string name) => plans.Descendants()
        .Single(element => element.Name.LocalName == "a" && element.Value.StartsWith(name + ":", StringComparison.Ordinal));

    private string Target(string name) => ((string)Link(name).Attribute("href"))[1..];
}
