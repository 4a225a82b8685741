using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Resources;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace RcDynamo.Nodes.Tests;

[TestFixture("dynamo3", "System.Runtime", "3")]
[TestFixture("dynamo2", "netstandard", "2")]
public class PackageTests(string build, string runtime, string engine)
{
#if DEBUG
    private const string Packages = "artifacts/debug-package";
#else
    private const string Packages = "artifacts/package";
#endif

    private static readonly string[] Libraries =
        ["ExcelDataReader", "RcDynamo.Buildings", "RcDynamo.Core", "RcDynamo.Nodes", "RcDynamo.Reports", "RcDynamo.Tables"];

    [Test]
    public void It_carries_only_our_libraries_and_none_that_Dynamo_ships() =>
        Assert.That(
            Directory.GetFiles(In("."), "*.dll", SearchOption.AllDirectories).Select(Path.GetFileNameWithoutExtension).Distinct(),
            Is.EquivalentTo(Libraries.Append("RcDynamo.Nodes.customization")));

    [Test]
    public void Its_libraries_need_only_each_other_the_runtime_and_Dynamo()
    {
        // .NET Framework has none of the System packages that .NET 8 has built in.
        bool IsThere(string name) => Libraries.Contains(name) || name is "DynamoServices" or "netstandard"
            || (build == "dynamo3" && name.StartsWith("System.", StringComparison.Ordinal));
        Assert.That(Libraries.SelectMany(References).Where(name => !IsThere(name)), Is.Empty);
        Assert.That(References("RcDynamo.Nodes"), Does.Contain(runtime).And.Contain("DynamoServices"));
    }

    [Test]
    public void Its_manifest_names_the_node_library_alone()
    {
        var (manifest, library) = (JsonNode.Parse(File.ReadAllText(In("pkg.json"))), Node.Library.GetName());
        Assert.That((string)manifest["name"], Is.EqualTo("RcDynamo"));
        Assert.That((string)manifest["version"], Is.EqualTo(library.Version.ToString(3)));
        Assert.That((string)manifest["engine_version"], Does.StartWith(engine + "."));
        Assert.That(manifest["dependencies"].AsArray(), Is.Empty);
        Assert.That(manifest["node_libraries"].AsArray().Select(name => (string)name), Is.EqualTo(new[] { library.FullName }));
    }

    [TestCase("bin/RcDynamo.Nodes.xml", "^[^а-я]+$")]
    [TestCase("bin/ru-RU/RcDynamo.Nodes.xml", "[а-я]")]
    public void Every_node_is_described_in(string file, string language)
    {
        var members = XDocument.Load(In(file)).Descendants("member")
            .ToDictionary(member => member.Attribute("name").Value.Split(':', '(')[1]);
        foreach (var node in Node.All)
        {
            var member = members[node.FullName];
            Assert.That(member.Element("summary").Value, Does.Match(language));
            Assert.That(member.Element("search").Value, Does.Match("[a-z].*[а-я]"));
            Assert.That(
                member.Elements("param").Select(port => port.Attribute("name").Value), Is.EqualTo(node.Inputs.Select(port => port.Name)));
            Assert.That(member.Elements("returns").Count(), Is.EqualTo(node.Outputs?.Count ?? 1));
        }
    }

    [Test]
    public void Every_node_has_a_help_page_and_a_branch_of_the_library()
    {
        Assert.That(
            Directory.GetFiles(In("doc")).Select(Path.GetFileNameWithoutExtension),
            Is.EquivalentTo(Node.All.Select(node => node.FullName)));
        var branches = XDocument.Load(In("bin/RcDynamo.Nodes_DynamoCustomization.xml")).Descendants("namespace")
            .Select(each => each.Attribute("name").Value);
        Assert.That(branches, Is.EquivalentTo(Node.Library.ExportedTypes.Select(type => type.Namespace).Distinct()));
    }

    [TestCase("Small", 32)]
    [TestCase("Large", 128)]
    public void Every_node_has_an_icon_where_Dynamo_looks_for_it(string suffix, int size)
    {
        var library = Assembly.Load(File.ReadAllBytes(In("bin/RcDynamo.Nodes.customization.dll")));
        using var icons = new ResourceReader(library.GetManifestResourceStream("RcDynamoNodesImages.resources"));
        foreach (var node in Node.All)
        {
            icons.GetResourceData($"{node.FullName}.{suffix}", out var type, out var stored);
            Assert.That(type, Does.StartWith("System.Drawing.Bitmap, System.Drawing,"));
            Assert.That(stored[stored.AsSpan().IndexOf("IHDR"u8) + 7], Is.EqualTo(size));
        }
    }

    [Test]
    public void Its_migrations_lie_beside_the_library() => Assert.That(
        XDocument.Load(In("bin/RcDynamo.Nodes.Migrations.xml")).Descendants("oldName").Select(name => name.Value),
        Is.Not.Empty.And.EquivalentTo(Migrations.Hints.Keys));

    [Test]
    public void Its_graphs_find_their_samples()
    {
        var graphs = Directory.GetFiles(In("extra/graphs"));
        Assert.That(graphs.Select(Path.GetFileName), Is.EquivalentTo(GraphTests.Names));
        var samples = graphs.SelectMany(file => JsonNode.Parse(File.ReadAllText(file))["Nodes"].AsArray())
            .Where(node => node["HintPath"] is not null);
        Assert.That(samples.Select(node => File.Exists(In("extra/graphs/" + node["InputValue"]))), Is.Not.Empty.And.All.True);
    }

    private string In(string path) => Repository.File($"{Packages}/{build}/RcDynamo/{path}");

    private List<string> References(string library)
    {
        using var file = new PEReader(File.OpenRead(In($"bin/{library}.dll")));
        var metadata = file.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))];
    }
}
