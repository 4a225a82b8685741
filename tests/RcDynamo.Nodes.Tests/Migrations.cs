using System.Xml.Linq;

namespace RcDynamo.Nodes.Tests;

/// <summary>The file by which Dynamo finds a node whose signature has changed.</summary>
internal static class Migrations
{
    public static IReadOnlyDictionary<string, string> Hints { get; } =
        XDocument.Load(Repository.File("src/RcDynamo.Nodes/RcDynamo.Nodes.Migrations.xml")).Root.Elements("priorNameHint")
            .ToDictionary(hint => hint.Element("oldName").Value, hint => hint.Element("newName").Value);

    /// <summary>What Dynamo looks for when a graph holds this signature. It follows one hint, never a chain of them.</summary>
    public static string Resolve(string signature) => Hints.GetValueOrDefault(signature, signature);
}
