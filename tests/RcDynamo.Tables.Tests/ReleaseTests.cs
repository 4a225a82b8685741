using System.CommandLine;
using RcDynamo.Cli;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>What each release promised. The files under Released are never edited; a later release adds a folder.</summary>
public class ReleaseTests : Scratch
{
    private static string[] Releases => Directory.GetDirectories(Repository.File("tests/RcDynamo.Tables.Tests/Released"));

    private static IEnumerable<string> Flags =>
        new Command[] { new CheckCommand(null), new SizeCommand(null), new StudyCommand(null), new InitCommand(null) }
            .SelectMany(command => command.Options.Select(option => $"{command.Name} {option.Name}"));

    [TestCaseSource(nameof(Releases))]
    public void Stored_tables_open_whole_and_the_results_keep_their_headers(string release)
    {
        var run = Cli("check", Path.Combine(release, "columns.csv"), Path.Combine(release, "forces.csv"), "--out", PathOf("results.csv"));
        var first = Csv(PathOf("results.csv"))[0];
        Assert.That(run.Status, Is.Zero);

        // The schedule lists a member 22 that its forces do not have.
        Assert.That(run.Errors.Split('\n').Where(line => line.Trim().Length > 0 && !line.Contains("'22' (row 2)")), Is.Empty);
        Assert.That(first["utilization"], Is.EqualTo("0.6728"), "the Manual's example 22");
        Assert.That(first.Keys, Is.SupersetOf(File.ReadAllText(Path.Combine(release, "result-headers.txt")).Trim().Split(',')));
    }

    [TestCaseSource(nameof(Releases))]
    public void Every_released_flag_is_still_there(string release) =>
        Assert.That(Flags, Is.SupersetOf(File.ReadLines(Path.Combine(release, "flags.txt"))));

    [Test]
    public void The_manual_lists_every_flag()
    {
        var manual = File.ReadAllText(Repository.File("docs/command-line.md"));
        Assert.That(Flags.Where(flag => !manual.Contains('`' + flag.Split(' ')[1], StringComparison.Ordinal)), Is.Empty);
    }
}
