using System.Text.Json;
using System.Text.Json.Nodes;
using RcDynamo.Packager.Icons;

namespace RcDynamo.Packager;

/// <summary>Lays out one package folder: pkg.json, bin, doc and extra.</summary>
internal sealed class Package(string root, string folder)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <param name="library">The built node library. The DLLs beside it go with it.</param>
    /// <param name="engineVersion">The oldest Dynamo that this build is for.</param>
    public void Write(string library, string engineVersion)
    {
        var help = new Help(root);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        var manifest = JsonNode.Parse(File.ReadAllText(Path.Combine(root, "pkg.json")))!;
        manifest["engine_version"] = engineVersion;
        File.WriteAllText(Place("pkg.json"), manifest.ToJsonString(Indented));

        var name = Path.GetFileNameWithoutExtension(library);
        Copy(Path.GetDirectoryName(library)!, "*.dll", "bin");
        XmlFiles.Descriptions(help, text => text.English).Save(Place($"bin/{name}.xml"));
        XmlFiles.Descriptions(help, text => text.Russian).Save(Place($"bin/ru-RU/{name}.xml"));
        XmlFiles.Customization().Save(Place($"bin/{name}_DynamoCustomization.xml"));
        File.Copy(Path.Combine(root, "src", name, $"{name}.Migrations.xml"), Place($"bin/{name}.Migrations.xml"));
        File.WriteAllBytes(Place($"bin/{IconLibrary.Name}.dll"), IconLibrary.Build(asBitmaps: true));
        if (!engineVersion.StartsWith("2.", StringComparison.Ordinal))
        {
            File.WriteAllBytes(Place($"extra/dynamo4-icons/{IconLibrary.Name}.dll"), IconLibrary.Build(asBitmaps: false));
        }

        var graphs = Directory.GetFiles(Path.Combine(root, "graphs"), "*.dyn").Order(StringComparer.Ordinal)
            .Select(file => (Name: Path.GetFileName(file), Text: File.ReadAllText(file))).ToList();
        foreach (var each in help.Nodes)
        {
            var samples = graphs.Where(graph => graph.Text.Contains($"\"{each.Node.Signature}\"")).Select(graph => graph.Name);
            File.WriteAllText(Place($"doc/{each.Node.FullName}.md"), Pages.OfNode(each, [.. samples]));
        }

        // Side by side as in the checkout, so that the graphs find the samples by the same relative path.
        Copy(Path.Combine(root, "graphs"), "*.dyn", "extra/graphs");
        Copy(Path.Combine(root, "samples"), "*", "extra/samples");
        File.Copy(Path.Combine(root, "LICENSE"), Place("extra/LICENSE"));
        File.Copy(Path.Combine(root, "tools", "RcDynamo.Packager", "THIRD-PARTY.txt"), Place("extra/THIRD-PARTY.txt"));
    }

    private void Copy(string from, string pattern, string to)
    {
        foreach (
            var file in Directory.GetFiles(from, pattern, pattern == "*" ? SearchOption.AllDirectories : SearchOption.TopDirectoryOnly))
        {
            File.Copy(file, Place(Path.Combine(to, Path.GetRelativePath(from, file))));
        }
    }

    private string Place(string path)
    {
        var file = Path.Combine(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        return file;
    }
}
