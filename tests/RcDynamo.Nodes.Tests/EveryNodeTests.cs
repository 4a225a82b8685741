using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace RcDynamo.Nodes.Tests;

/// <summary>Calls each node as Dynamo does: a sample on every port that needs one, and defaults on the rest.</summary>
[TestFixtureSource(nameof(Names))]
public class EveryNodeTests(string name)
{
    private readonly Node node = Node.All.Single(each => each.Name == name);
    private string folder;

    private static IEnumerable<string> Names => Node.All.Select(node => node.Name);

    private static RcBuilding Building =>
        RcBuilding.ByTables(Repository.File("samples/etabs/columns.csv"), Repository.File("samples/etabs/forces.csv"));

    private static object Elements => RcElement.ByLocations(List(0.5, 0L), "m", 0L, 2.8, 0.4, 0.4, marks: "Story2/C1");

    private static RcAnalysis Analysis => RcAnalysis.BySection(Rectangle(2, 40));

    [SetUp]
    public void MakeFolder() => folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void It_fills_its_ports_and_gives_the_same_under_every_culture()
    {
        var ports = Call();
        Assert.That((ports as Dictionary<string, object>)?.Keys, node.Outputs is null ? Is.Null : Is.EquivalentTo(node.Outputs));
        var expected = Show(ports);
        Assert.That(expected, Does.Not.Match("NaN|Infinity|error"));
        foreach (var culture in new[] { "ru-RU", "uk-UA", "de-DE" })
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.That(Show(Call()), Is.EqualTo(expected), culture);
        }
    }

    [Test]
    public void A_null_on_any_port_is_refused_or_shows_as_unchecked()
    {
        // Dynamo itself keeps a null from a number. A name may be missing, and a null result gets a colour or a line.
        var ports = node.Method.GetParameters()
            .Where(port => !port.ParameterType.IsValueType && !(port.Name == "name" && node.Folder == "Members"));
        Assert.That(ports.Where(port => !Outcome(port).Contains("null, most likely")).Select(port => port.Name), name switch
        {
            "RcPreview.ColorOf" => Is.EqualTo(new[] { "result" }),
            "RcReport.OfResults" or "RcReport.WithTitleBlock" or "RcOutput.Colors" or "RcPreview.OfBuilding" or "RcPreview.OfCages" =>
                Is.EqualTo(new[] { "results" }),
            _ => Is.Empty,
        });
    }

    [Test]
    public void A_true_or_false_port_refuses_all_else()
    {
        var flags = node.Method.GetParameters().Where(port => port.DefaultValue is bool);
        object[] others = ["", "false", "true", 0L, 1.0];
        var taken = flags.SelectMany(port => others
            .Where(value => !Regex.IsMatch(Outcome(port, value), port.Name + " is .*; it must be true or false"))
            .Select(value => $"{port.Name} = {value}"));
        Assert.That(taken, Is.Empty);
    }

    [Test]
    public void The_options_of_another_code_than_the_method_s_are_refused()
    {
        var ports = node.Method.GetParameters();
        var options = ports.Where(port => port.Name == "options" && ports.Any(other => other.Name is "method" or "methods"));
        Assert.That(options.Select(port => Outcome(port, RcOptions.ForEurocode())), Is.All.Contains("give the method ec2"));
    }

    private static string Show(object? value) => value switch
    {
        null => "null",
        string text => text,
        Dictionary<string, object> ports => Show(ports.Values),
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
        double or int or bool => Convert.ToString(value, CultureInfo.InvariantCulture),
        _ when value.GetType().Assembly == Node.Library && value.GetType().IsPublic => value.ToString(),
        _ => throw new AssertionException($"Dynamo cannot read a {value.GetType()}."),
    };

    private string Outcome(ParameterInfo port, object? value = null)
    {
        try
        {
            return Show(Call(port, value));
        }
        catch (ArgumentException refusal) when (refusal is not ArgumentNullException)
        {
            return refusal.Message;
        }
    }

    private object Call(ParameterInfo? changed = null, object? value = null)
    {
        Array.ForEach(Directory.GetFiles(folder), File.Delete);
        object?[] arguments = [.. node.Method.GetParameters().Select(port => port.Name == changed?.Name ? value : Sample(port))];
        return node.Method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    private object Sample(ParameterInfo port) => port.Name switch
    {
        "path" => Path.Combine(folder, (string)port.DefaultValue),
        "folder" => folder,
        _ when port.IsOptional => port.DefaultValue,
        "concrete" => B25,
        "steel" => Steel355,
        "section" when name == "RcSection.WithCircleBars" => RcSection.ByCircle(B25),
        "section" when name.StartsWith("RcSection.With", StringComparison.Ordinal) => RcSection.ByRectangle(B25),
        "section" or "sections" => Rectangle(2, 40.5),
        "column" or "columns" => Column22,
        "load" => Load22,
        "loads" => List(Load22),
        "result" when name == "RcCurve.DeflectedLine" =>
            ResultOf(RcCheck.Column(Column22, Load22, options: RcOptions.With("default", "second-order", "general"))),
        "lengths" => List(3000.5, 6000L),
        "result" when name == "RcShear.Working" => ResultOf(RcCheck.Column(Column22, RcLoad.WithShear(Load22, 50.5))),
        "results" when name == "RcJoin.WithResults" => RcDesign.Check(Building, "sp63-ndm")["result"],
        "result" or "results" => ResultOf(RcCheck.Column(Column22, Load22, name == "RcResult.Cubic" ? "joint" : "sp63-ndm")),
        "analysis" when name == "RcAnalysis.Nominal" => RcAnalysis.BySection(AciSection, "aci"),
        "elements" => Elements,
        "element" => Items(Elements)[0],
        "locations" => new Solids.Curve(new(0, 0, 0), new(0, 0, 3000.5)),
        "solids" => Solids.Prism(Solids.Ell, 0, 3000.5),
        "model" => Building,
        "code" or "method" => "sp63-ndm",
        "cells" => "concrete=B25; bar=20",
        "bottom" => 0.5,
        "top" => 3000L,
        "analysis" => Analysis,
        "state" => RcState.UnderLoad(Analysis, Load22),
        "preview" => RcPreview.OfSection(Rectangle(2, 40)),
        "drawing" or "drawings" => RcDrawing.OfSection(Rectangle(2, 40.5)),
        "rates" => RcRates.ByValues(),
        "candidate" => RcSizing.BestBars(Column22, List(Load22))["best"],
        "variations" => RcVariation.ByRange("h", 450.5, 550.5, 50),
        "building" => Building,
        "batch" => RcBuilding.Check(Building)["batch"],
        "sized" => RcBuilding.Size(Building)["sized"],
        "schedule" => Repository.File("samples/etabs/columns.csv"),
        "forces" => new FileInfo(Repository.File("samples/etabs/forces.csv")),
        "outline" => List(List(0, 0), List(400.5, 0), List(0, 500)),
        "points" => List(List(-100.5, 0), List(100, 0)),
        "lines" => List(List(0, 0, 0), List(0, 0, 3000.5)),
        "coefficients" => List(2L, -1L),
        "classes" => List("B25"),
        "options" => "default",
        "name" => "creep",
        "value" => 1.5,
        "tieDiameter" => 8L,
        "tiePitch" => 150.5,
        "input" => "h",
        "unit" => "mm",
        "x" or "y" or "values" => List(400.5, 500L),
        "peakStrain" or "strain" => 0.002,
        "plateauEnd" => 0.015,
        "ultimateStrain" => 0.1,
        "strength" => 14.5,
        "elasticLimit" or "first" or "step" => 300.5,
        "rs" or "yieldStress" or "proofStress" => 400.5,
        "ultimateStress" or "n" or "last" => 600.5,
        "length" => 3000.5,
        _ => throw new AssertionException($"The port {port.Name} needs a sample here."),
    };
}
