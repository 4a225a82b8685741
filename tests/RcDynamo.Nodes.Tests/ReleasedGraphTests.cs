using System.Text.Json.Nodes;

namespace RcDynamo.Nodes.Tests;

/// <summary>The sample graphs as they were released stand for the graphs that users have saved.</summary>
public class ReleasedGraphTests
{
    private static string Folder => Repository.File("tests/RcDynamo.Nodes.Tests/Released");

    private static IEnumerable<string> Graphs =>
        Directory.GetFiles(Folder, "*.dyn", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Folder, file));

    [TestCaseSource(nameof(Graphs))]
    public void Every_signature_resolves_to_a_node_with_the_same_ports_in_the_same_places(string graph)
    {
        var nodes = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, graph)))["Nodes"].AsArray()
            .Where(node => ((string)node["FunctionSignature"])?.StartsWith("RcDynamo.", StringComparison.Ordinal) == true).ToList();
        Assert.That(nodes, Is.Not.Empty);
        foreach (var node in nodes)
        {
            var signature = (string)node["FunctionSignature"];
            var help = Texts.Nodes.SingleOrDefault(each => each.Node.Signature == Migrations.Resolve(signature));
            Assert.That(help, Is.Not.Null, signature);

            var outputs = Names(node["Outputs"]);
            Assert.That(help.Node.Inputs.Select(port => port.Name), Is.EqualTo(Names(node["Inputs"])), signature);
            Assert.That(help.Outputs.Take(outputs.Count).Select(port => port.Name), Is.EqualTo(outputs), signature);
        }
    }

    private static List<string> Names(JsonNode ports) => [.. ports.AsArray().Select(port => (string)port["Name"])];
}
