using System.Xml.Linq;

namespace RcDynamo.Tests;

/// <summary>What each project may know of the others.</summary>
public class ProjectTests
{
    [TestCase("Core", "")]
    [TestCase("Tables", "")]
    [TestCase("Reports", "Core")]
    [TestCase("Buildings", "Core Tables Reports")]
    [TestCase("Nodes", "Buildings")]
    [TestCase("Cli", "Buildings")]
    public void Projects_point_inward(string project, string allowed)
    {
        var references = Items(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension);
        Assert.That(references, Is.SubsetOf(allowed.Split(' ').Select(name => $"RcDynamo.{name}")));
    }

    // The command line and the nodes have no more of a building than any other program has.
    [TestCase("Buildings", "")]
    [TestCase("Reports", "RcDynamo.Buildings RcDynamo.Nodes")]
    [TestCase("Tables", "RcDynamo.Buildings RcDynamo.Nodes rcdynamo")]
    [TestCase("Core", "RcDynamo.Reports RcDynamo.Buildings RcDynamo.Nodes")]
    public void Internals_are_open_to_few(string project, string allowed)
    {
        var friends = Items(project, "InternalsVisibleTo")
            .Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal) && name != "RcDynamo.Benchmarks");
        Assert.That(friends, Is.SubsetOf(allowed.Split(' ')));
    }

    // Dynamo loads every package's DLLs into one process, so ours brings few.
    [TestCase("Core", "MathNet.Numerics")]
    [TestCase("Tables", "ExcelDataReader")]
    [TestCase("Reports", "")]
    [TestCase("Buildings", "")]
    [TestCase("Nodes", "")]
    public void What_Dynamo_loads_takes_few_packages(string project, string allowed) =>
        Assert.That(Items(project, "PackageReference"), Is.SubsetOf(allowed.Split(' ')));

    [Test]
    public void All_that_the_buildings_package_needs_is_packed([Values("Buildings", "Core", "Tables", "Reports")] string project) =>
        Assert.That(Load(project).Descendants("IsPackable").Single().Value, Is.EqualTo("true"));

    private static XDocument Load(string project) => XDocument.Load(Repository.File($"src/RcDynamo.{project}/RcDynamo.{project}.csproj"));

    private static IEnumerable<string> Items(string project, string kind) =>
        Load(project).Descendants(kind).SelectMany(item => item.Attribute("Include")!.Value.Split(';'));
}
