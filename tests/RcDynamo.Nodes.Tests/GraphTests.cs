using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Autodesk.DesignScript.Runtime;

namespace RcDynamo.Nodes.Tests;

/// <summary>Dynamo opens a graph with a wrong signature or a lost wire in silence, so each is compared with the library.</summary>
[TestFixtureSource(nameof(Names))]
public partial class GraphTests(string name)
{
    private readonly JsonNode graph = JsonNode.Parse(File.ReadAllText(Repository.File("graphs/" + name)));

    public static IEnumerable<string> Names => Directory.GetFiles(Repository.File("graphs"), "*.dyn").Select(Path.GetFileName);

    private JsonArray Saved => graph["Nodes"].AsArray();

    private JsonArray Views => graph["View"]["NodeViews"].AsArray();

    private IEnumerable<JsonNode> Ours =>
        Saved.Where(node => ((string?)node["FunctionSignature"])?.StartsWith("RcDynamo.", StringComparison.Ordinal) == true);

    [Test]
    public void Its_nodes_have_the_signatures_and_ports_of_the_library()
    {
        var wired = All(graph["Connectors"], "End");
        foreach (var node in Ours)
        {
            var help = Texts.Nodes.SingleOrDefault(each => each.Node.Signature == (string)node["FunctionSignature"]);
            Assert.That(help, Is.Not.Null, (string)node["FunctionSignature"]);
            Assert.That(All(node["Inputs"], "Name"), Is.EqualTo(help.Node.Inputs.Select(port => port.Name)));
            Assert.That(All(node["Outputs"], "Name"), Is.EqualTo(help.Outputs.Select(port => port.Name)));
            Assert.That(
                (string)node["Replication"],
                Is.EqualTo(help.Node.Method.IsDefined(typeof(IsLacingDisabledAttribute), false) ? "Disabled" : "Auto"));
            foreach (var (saved, port) in node["Inputs"].AsArray().Zip(help.Node.Inputs))
            {
                var isWired = wired.Contains((string)saved["Id"]);
                Assert.That((bool)saved["UsingDefaultValue"], Is.EqualTo(!isWired), $"{help.Node} {port.Name}");
                Assert.That(isWired || port.Default is not null, $"{help.Node} {port.Name} must be connected.");
            }
        }

        Assert.That(All(graph["NodeLibraryDependencies"], "Name"), Is.EqualTo(new[] { "RcDynamo" }));
        Assert.That(graph["NodeLibraryDependencies"][0]["Nodes"].AsArray().Select(id => (string)id), Is.EquivalentTo(Ours.Select(Id)));
    }

    [Test]
    public void Its_code_blocks_call_nodes_that_exist()
    {
        var called = Saved.SelectMany(node => NodeCall().Matches((string)node["Code"] ?? "")).Select(call => call.Value).Distinct();
        Assert.That(called, Is.SubsetOf(Node.All.Select(node => node.Name)));
    }

    [Test]
    public void Every_wire_runs_from_an_output_to_a_free_input_on_its_right()
    {
        var x = Views.ToDictionary(Id, view => (double)view["X"]);
        Dictionary<string, double> Ports(string side) =>
            Saved.SelectMany(node => All(node[side], "Id").Select(port => (port, x[Id(node)]))).ToDictionary();
        var (outputs, inputs) = (Ports("Outputs"), Ports("Inputs"));
        Assert.That(
            graph["Connectors"].AsArray().Select(wire => inputs[(string)wire["End"]] - outputs[(string)wire["Start"]]), Is.All.Positive);
        Assert.That(All(graph["Connectors"], "End"), Is.Unique);
        Assert.That(Saved.Except(Ours).SelectMany(node => All(node["Inputs"], "Id")), Is.SubsetOf(All(graph["Connectors"], "End")));
    }

    [Test]
    public void A_file_that_it_reads_passes_through_File_From_Path()
    {
        // A path alone stays the same when the file changes, so Dynamo would keep the old result.
        List<string> PortsOf(string type, string side) =>
            [.. Saved.Where(node => (string)node["ConcreteType"] == $"CoreNodeModels.Input.{type}, CoreNodeModels")
                .SelectMany(node => All(node[side], "Id"))];
        var paths = PortsOf("Filename", "Outputs");
        var wires = graph["Connectors"].AsArray().Where(wire => paths.Contains((string)wire["Start"]));
        Assert.That(wires.Select(wire => (string)wire["End"]), Is.EquivalentTo(PortsOf("FileObject", "Inputs")));
    }

    [Test]
    public void Every_node_lies_in_a_group_and_there_are_notes()
    {
        var members = graph["View"]["Annotations"].AsArray().Select(each => each["Nodes"].AsArray()).ToList();
        Assert.That(Saved.Select(Id), Is.Unique.And.SubsetOf(members.SelectMany(ids => ids.Select(id => (string)id))));
        Assert.That(members, Has.Some.Empty);
    }

    [TestCase("Inputs", "IsSetAsInput")]
    [TestCase("Outputs", "IsSetAsOutput")]
    public void Player_and_Generative_Design_find_its(string list, string mark) =>
        Assert.That(All(graph[list], "Id"), Is.Not.Empty.And.EquivalentTo(Views.Where(view => (bool)view[mark]).Select(Id)));

    private static string Id(JsonNode node) => (string)node["Id"];

    private static List<string> All(JsonNode list, string key) => [.. list.AsArray().Select(item => (string)item[key])];

    [GeneratedRegex(@"\bRc\w+\.\w+")]
    private static partial Regex NodeCall();
}
