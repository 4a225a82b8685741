using System.Text.RegularExpressions;
using RcDynamo.Cli;

namespace RcDynamo.Tables.Tests;

/// <summary>The tables on a screen, against those that go to a file.</summary>
public class ScreenTests : Scratch
{
    private const string Forces = "column,combination,N,Mx,My\n[red]A[/],[[1]] :fire:,900,140,10\nB[,\"x\u001b[2Jy\",9000,30,20\n";

    [Test]
    public void A_screen_of_any_width_shows_every_word_and_number_whole([Values(30, 40, 60, 80, 200)] int width)
    {
        var lines = Table(width, hasColour: false);
        var plain = Table(null, hasColour: false);
        Assert.That(lines.Select(line => line.Length), Is.All.AtMost(width));
        Assert.That(WordsOf(lines), Is.SupersetOf(WordsOf(plain).Where(word => word.Trim('-').Length > 0)));
    }

    [Test]
    public void Users_text_is_never_markup_and_only_a_screen_has_colour()
    {
        var screen = string.Join("\n", Table(200, hasColour: true));
        Assert.That(screen, Does.Contain("[red]A[/]").And.Contain("[[1]] :fire:").And.Contain("x [2Jy"));
        Assert.That(screen, Does.Match("\e\\[[0-9;]+mfails"));
        Assert.That(string.Concat(Table(null, hasColour: true)).Where(char.IsControl), Is.Empty);
    }

    private static HashSet<string> WordsOf(string[] lines) =>
        [.. lines.SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>From the table's header to the remarks under it.</summary>
    private string[] Table(int? width, bool hasColour)
    {
        using StringWriter output = new(), errors = new();
        var terminal = new Terminal(output, errors) { Width = width, HasColour = hasColour, ProgressInterval = TimeSpan.MaxValue };
        CommandLine.Run(["check", Save("c.csv", AnyMember), Save("f.csv", Forces)], terminal);
        var lines = Regex.Split(output.ToString(), "\r?\n");
        return [.. lines.SkipWhile(line => line.Length > 0).TakeWhile(line => !line.StartsWith("By ", StringComparison.Ordinal))];
    }
}
