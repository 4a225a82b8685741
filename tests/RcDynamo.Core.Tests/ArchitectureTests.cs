using System.Text.RegularExpressions;
using NetArchTest.Rules;

namespace RcDynamo.Tests;

/// <summary>Core's layers are its folders. Released types keep their namespaces wherever they lie, so the source is read.</summary>
public class ArchitectureTests
{
    private static readonly string[] Layers = ["Materials", "Sections", "Solver", "Members", "Methods", "Sizing", "Codes", "Research"];

    // An option's name and the methods that read it come from the list of methods.
    private static readonly string[] Registries = ["CheckOption.cs", "KnownClasses.cs", "KnownMethods.cs"];

    [Test]
    public void A_layer_of_Core_knows_none_after_it([Range(0, 6)] int layer)
    {
        var later = Layers.Skip(layer + 1).SelectMany(TypesIn).Except(Layers.Take(layer + 1).SelectMany(TypesIn));
        Assert.That(FilesNaming(Layers[layer], later), Is.Empty);
    }

    [TestCase("Sp63", "")]
    [TestCase("Eurocode2", "")]
    [TestCase("Aci318", "")]
    [TestCase("Dbn", "Eurocode2")]
    public void A_code_knows_no_other_but_the_one_that_it_adopts(string code, string adopted)
    {
        var others = Directory.GetDirectories(Core("Codes")).Select(Path.GetFileName).Except([code, adopted]);
        var foreign = others.SelectMany(other => TypesIn("Codes/" + other)).Except(Layers.Take(6).SelectMany(TypesIn));
        Assert.That(FilesNaming("Codes/" + code, foreign), Is.Empty);
    }

    [Test]
    public void Outside_Codes_only_a_released_node_names_Eurocode_2_or_DBN()
    {
        var naming = Sources(Repository.File("src"))
            .Where(file => !file.StartsWith(Core("Codes"), StringComparison.Ordinal))
            .Where(file => Regex.IsMatch(File.ReadAllText(file), "Eurocode|EN 1992|DSTU|(?i:ec2|dbn)"));
        Assert.That(naming.Select(Path.GetFileName), Is.SubsetOf(new[] { "RcOptions.cs" }));
    }

    [Test]
    public void Core_knows_no_files() =>
        Assert.That(
            Types.InAssembly(typeof(Method).Assembly).ShouldNot().HaveDependencyOnAny("System.IO", "System.Console").GetResult()
                .FailingTypeNames,
            Is.Null);

    private static string Core(string folder) => Repository.File("src/RcDynamo.Core/" + folder);

    private static IEnumerable<string> Sources(string folder) => Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        .Where(file => !Regex.IsMatch(file, @"[/\\](obj|bin)[/\\]"));

    private static IEnumerable<string> TypesIn(string folder) => Sources(Core(folder)).SelectMany(
        file => Regex.Matches(File.ReadAllText(file), @"(?m)^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface) (\w+)")
            .Select(match => match.Groups[1].Value));

    /// <summary>Comments, texts and members of the same name do not count.</summary>
    private static IEnumerable<string> FilesNaming(string folder, IEnumerable<string> types)
    {
        var names = types.ToHashSet();
        Assert.That(names, Is.Not.Empty);
        return Sources(Core(folder)).Where(file => !Registries.Contains(Path.GetFileName(file))).SelectMany(file =>
        {
            var code = Regex.Replace(File.ReadAllText(file), "//.*|\"[^\"\\n]*\"", "");
            return Regex.Matches(code, @"(?<![.\w])[A-Z]\w+(?=[.(<\[?]|\s+[a-zA-Z])").Select(match => match.Value).Distinct()
                .Where(name => names.Contains(name) && !Regex.IsMatch(code, $@"[\w>?\]] {name}(\(| \{{| =)"))
                .Select(name => $"{Path.GetFileName(file)}: {name}");
        });
    }
}
