using System.Xml.Linq;
using NetArchTest.Rules;

namespace RcDynamo.Tests;

public class ArchitectureTests
{
    private static readonly string[] Layers = ["Materials", "Sections", "Solver", "Members", "Methods", "Sizing"];

    [Test]
    public void A_layer_of_Core_knows_none_after_it([Range(0, 4)] int layer)
    {
        var types = Types.InAssembly(typeof(Method).Assembly).That().ResideInNamespace($"RcDynamo.{Layers[layer]}");
        Assert.That(types.GetTypes(), Is.Not.Empty);
        Assert.That(
            types.ShouldNot().HaveDependencyOnAny([.. Layers.Skip(layer + 1).Select(name => $"RcDynamo.{name}")]).GetResult()
                .FailingTypeNames,
            Is.Null);
    }

    [Test]
    public void Core_knows_no_files() =>
        Assert.That(
            Types.InAssembly(typeof(Method).Assembly).ShouldNot().HaveDependencyOnAny("System.IO", "System.Console").GetResult()
                .FailingTypeNames,
            Is.Null);

    [TestCase("Core", "")]
    [TestCase("Tables", "Core")]
    [TestCase("Buildings", "Core Tables Reports")]
    [TestCase("Reports", "Core")]
    [TestCase("Nodes", "Buildings")]
    [TestCase("Cli", "Buildings")]
    public void Projects_point_inward(string project, string allowed)
    {
        var references = XDocument.Load(Repository.File($"src/RcDynamo.{project}/RcDynamo.{project}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value))
            .Where(name => Directory.Exists(Repository.File($"src/{name}")) && name.StartsWith("RcDynamo.", StringComparison.Ordinal));
        Assert.That(references, Is.SubsetOf(allowed.Split(' ').Select(name => $"RcDynamo.{name}")));
    }
}
