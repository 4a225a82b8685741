namespace RcDynamo.Nodes.Tests;

/// <summary>
/// A stored graph finds a node by its signature, wires ports by their order and leaves defaults unsaid; code blocks read
/// outputs by name. Released/ lists all of these for each release and never changes. Unreleased.txt lists what has come since.
/// </summary>
public class ReleaseTests
{
    private const string Folder = "tests/RcDynamo.Nodes.Tests/";

    private static readonly string[] Released =
        [.. Directory.GetFiles(Repository.File(Folder + "Released"), "*.txt").SelectMany(File.ReadAllLines).Select(AsNow)];

    private static readonly string[] Unreleased = File.ReadAllLines(Repository.File(Folder + "Unreleased.txt"));

    private static readonly string[] Current =
    [
        .. Texts.Nodes.Select(help => $"{help.Node.Signature} ({string.Join(", ", help.Node.Inputs.Select(Show))}) ->"
            + string.Concat(help.Outputs.Select(output => " " + output.Name))),
    ];

    [Test]
    public void Every_released_node_is_still_there_though_it_may_gain_outputs_at_the_end() =>
        Assert.That(Released.Where(line => !Current.Any(node => (node + " ").StartsWith(line + " ", StringComparison.Ordinal))), Is.Empty);

    [Test]
    public void Every_node_is_listed()
    {
        Assert.That(string.Join('\n', Current.Except(Released).Except(Unreleased)), Is.Empty, "Add these to Unreleased.txt.");
        Assert.That(Unreleased.Except(Current), Is.Empty, "Remove these from Unreleased.txt.");
    }

    [Test]
    public void Every_migration_leads_from_a_signature_that_is_gone_to_a_node()
    {
        var signatures = Node.All.Select(node => node.Signature).ToList();
        Assert.That(Migrations.Hints.Keys.Intersect(signatures), Is.Empty);
        Assert.That(Migrations.Hints.Values, Is.SubsetOf(signatures));
    }

    private static string AsNow(string line)
    {
        var parts = line.Split(' ', 2);

        // The one default that was unsafe: it said that there is no sway part, where the user had said nothing.
        var ports = parts[0].Contains(".RcLoad.WithSway@") ? parts[1].Replace("= 0", "= \"auto\"") : parts[1];
        return $"{Migrations.Resolve(parts[0])} {ports}";
    }

    private static string Show(Port port) => port.Default is null ? port.Name : $"{port.Name} = {port.Default}";
}
