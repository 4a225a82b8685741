using System.Text.RegularExpressions;

namespace RcDynamo.Nodes.Tests;

public partial class DocsTests
{
    [Test]
    public void The_reference_page_is_current() => Assert.That(
        File.ReadAllText(Repository.File("docs/nodes.md")) == Pages.Reference(Texts),
        "Run: dotnet build tools/RcDynamo.Packager -c Release -t:Docs");

    [TestCase("docs/nodes.md")]
    [TestCase("docs/dynamo.md")]
    [TestCase("docs/revit.md")]
    public void Every_node_that_a_page_names_exists(string page) => Assert.That(
        NodeName().Matches(File.ReadAllText(Repository.File(page))).Select(match => match.Value).Distinct(),
        Is.Not.Empty.And.SubsetOf(Node.All.Select(node => node.Name)));

    [Test]
    public void The_manual_lists_every_graph() =>
        Assert.That(GraphTests.Names.Where(graph => !File.ReadAllText(Repository.File("docs/dynamo.md")).Contains(graph)), Is.Empty);

    [GeneratedRegex(@"\bRc(?!Dynamo)[A-Z]\w+\.[A-Z]\w+")]
    private static partial Regex NodeName();
}
