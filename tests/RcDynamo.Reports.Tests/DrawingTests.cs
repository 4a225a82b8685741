using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using RcDynamo.Members;
using RcDynamo.Methods;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class DrawingTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [TestCase("extremal", "section state interaction contour load-path moment-curvature sweep")]
    [TestCase("sp63", "section state interaction contour sweep")]
    [TestCase("ec2", "section")]
    public void A_result_has_the_drawings_that_its_method_can_give(string method, string names) =>
        Assert.That(
            Drawings.Of(Method.Parse(method).Check(Column22, Load22), [], Language.English).Select(drawing => drawing.Name),
            Is.EqualTo(names.Split(' ')));

    [Test]
    public void Every_drawing_is_well_formed_and_stays_on_its_ground()
    {
        var drawings = Few.SelectMany(result => Drawings.Of(result, [], Language.Russian).Select(each => (result, each.Name, each.Svg)));
        foreach (var (result, name, svg) in drawings)
        {
            var root = XElement.Parse(svg);
            var points = root.Element(Svg + "g").Elements(Svg + "path").SelectMany(Points).ToList();
            Assert.That(points, Is.Not.Empty, $"{name} of {result}");
            Assert.That(points.Where(point => !(
                point.X >= 0 && point.X <= (double)root.Attribute("width") && point.Y >= 0 && point.Y <= (double)root.Attribute("height"))),
                Is.Empty, $"{name} of {result}");
        }
    }

    [Test]
    public void The_section_is_to_scale_with_its_bars_and_its_compressed_zone()
    {
        // At N = 700 kN, example 22 has x = 120.7 mm.
        var svg = XElement.Parse(Drawings.State(Method.Sp63.Analyse(Column22.Section).Resisting(700), Language.English));
        var shapes = svg.Descendants(Svg + "path").Take(2).Select(path => Points(path).ToList()).ToList();
        var (outline, zone) = (shapes[0], shapes[1]);
        var (top, scale) = (outline.Min(point => point.Y), (outline.Max(point => point.X) - outline.Min(point => point.X)) / 400);
        Assert.That((outline.Max(point => point.Y) - top) / scale, Is.EqualTo(500).Within(0.5));
        Assert.That(zone.Select(point => (point.Y - top) / scale).Order(), Is.EqualTo(new[] { 0, 0, 120.7, 120.7 }).Within(0.5));
        Assert.That(
            svg.Descendants(Svg + "circle").Take(4).Select(bar => ((double)bar.Attribute("cy") - top) / scale).Order(),
            Is.EqualTo(new[] { 40, 40, 460, 460 }).Within(0.5));
        Assert.That(Labels(svg), Is.SupersetOf(new[] { "400", "500", "40", "x", "y", "x = 120.7", "355", "−355" }));
    }

    [Test]
    public void The_interaction_curve_shows_the_four_cases_and_every_load()
    {
        Load[] others = [new(1500, -100), new(2500, 50), new(-200, 20)];
        var svg = XElement.Parse(
            Drawings.Of(Method.Sp63.Check(Column22, Load22), others, Language.English).Single(each => each.Name == "interaction").Svg);
        var heights = Enumerable.Range(1, 4)
            .Select(number => (double)svg.Descendants(Svg + "text").Single(text => text.Value == $"{number}").Attribute("y"));
        Assert.That(heights, Is.Ordered.Descending);
        Assert.That(
            svg.Descendants(Svg + "circle").Count(circle => (double)circle.Attribute("r") == 2.2),
            Is.EqualTo(others.Length + 2),
            "with the governing load and the key");
        Assert.That(Labels(svg), Does.Contain("Design load: N = 700 kN; M = 224.4 kN·m"));
    }

    [Test]
    public void Curves_alone_can_be_drawn_and_an_empty_one_is_refused()
    {
        var analysis = Method.Extremal.Analyse(Square.Section);
        string[] drawings =
        [
            Drawings.Section(Square.Section.WithoutBars(), Language.English),
            Drawings.Interaction(analysis.InteractionCurve(90), Language.English),
            Drawings.Contour(analysis.MomentContour(500), Language.English),
            Drawings.LoadPath(analysis.Loading(new(1000, 50, 0)), Language.English),
            Drawings.MomentCurvature(analysis.MomentCurvature(500), Language.English),
            Drawings.Sweep(EccentricitySweep.Run(Method.Joint.For(Square), 10, 500), Language.English),
        ];
        Assert.That(drawings.Select(svg => Read(XElement.Parse(svg).Element(Svg + "title").Value)), Is.EqualTo(new[]
        {
            "Section, mm", "Interaction curve", "Mx–My contour at N = 500 kN", "Load path", "Moment and curvature at N = 500 kN",
            "Load carried against eccentricity",
        }));
        Assert.That(
            () => Drawings.Contour(analysis.MomentContour(1e6), Language.English),
            Throws.ArgumentException.With.Message.Contains("no points"));
    }

    [Test]
    public void Under_ACI_the_block_ends_short_of_the_neutral_axis_and_both_curves_are_drawn()
    {
        var drawings = Drawings.Of(Method.Aci.Check(Inch, new(900, 200)), [], Language.English)
            .ToDictionary(each => each.Name, each => each.Svg);
        var labels = Labels(XElement.Parse(drawings["state"])).ToList();
        double Depth(string symbol) => double.Parse(
            labels.Single(label => label.StartsWith(symbol + " = ", StringComparison.Ordinal))[4..], CultureInfo.InvariantCulture);

        // At 4000 psi, β1 is 0.85 and 0.85·f'c is 23.44 MPa.
        Assert.That(Depth("a") / Depth("c"), Is.EqualTo(0.85).Within(0.001));
        Assert.That(labels, Does.Contain("max 23.44").And.Contain("stress block"));
        Assert.That(Read(drawings["interaction"]), Does.Contain("Nominal strength").And.Contain("Design strength"));
        Assert.That(Read(drawings["section"]), Does.Contain("8#8").And.Contain("Ties: #3 at 152.4 mm"));
    }

    [Test]
    public void An_analysed_member_is_drawn_beside_its_magnifier()
    {
        var load = new Load(900, 90);
        var analysed = Method.Ec2.Check(Square, load, new CheckOptions { SecondOrder = SecondOrder.General });
        var drawings = Drawings.Of(analysed, [], Language.English).ToDictionary(each => each.Name, each => Read(each.Svg));
        Assert.That(drawings.Keys, Is.SupersetOf(new[] { "deflected-shape", "moments" }).And.Not.Contain("load-path").And.Not.Contain("sweep"));
        Assert.That(
            drawings["load-deflection"],
            Does.Match(FormattableString.Invariant($"By the magnifier: λ = [0-9.]+; U = {Method.Ec2.Check(Square, load).Utilization:0.000}")));
    }

    [Test]
    public void A_column_with_a_bad_row_is_not_captioned_ok()
    {
        var entry = new ReportEntry("C1", Method.Sp63, Method.Sp63.Check(Column22, Load22)) { Error = "row 7 is bad" };
        Assert.That(
            Drawings.Of(entry, Language.English).Select(each => Read(each.Svg)), Has.All.Contain("! error").And.All.Not.Contain("✓"));
    }

    [Test]
    public void Any_name_stays_text()
    {
        var refused = Method.Ec2.Check(Column22, Load22);
        XElement Drawn(string name) => XElement.Parse(Drawings.Of(new ReportEntry(name, refused.Method, refused), Language.English)[0].Svg);
        var elements = Drawn("plain").Descendants().Count();
        Assert.That(Drawn("</text><a href='x'>&{0}\"Ж😀").Element(Svg + "title").Value, Does.Contain("</text><a href='x'>&{0}\"Ж😀"));
        Gen.String[Gen.OneOf(Gen.Char, Gen.Char["<>&'\"{}\0\uD83D\uDE00\uFFFF"]), 0, 80]
            .Sample(name => Drawn(name).Descendants().Count() == elements, seed: "0000000000022", iter: 100, threads: 1);
    }

    private static IEnumerable<string> Labels(XElement svg) =>
        svg.Descendants(Svg + "text").Select(text => text.Value.Replace('\u00A0', ' '));

    private static IEnumerable<(double X, double Y)> Points(XElement path) =>
        ((string)path.Attribute("d")).Split(['M', 'Z', ' '], StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => Array.ConvertAll(pair.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture)))
        .Select(pair => (pair[0], pair[1]));
}
