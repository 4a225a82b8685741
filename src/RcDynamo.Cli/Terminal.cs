using System.Diagnostics;
using System.Text;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>Results go to the output; warnings, errors and progress to the error stream.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors) : IProgress<RowProgress>
{
    private readonly Stopwatch sinceProgress = Stopwatch.StartNew();
    private bool progressShown;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public CancellationToken Cancel { get; init; }

    /// <summary>How long a run lasts before it shows progress, and between two showings.</summary>
    public TimeSpan ProgressInterval { get; init; } = TimeSpan.FromSeconds(2);

    private bool HasColour { get; init; }

    private bool RewritesLine { get; init; }

    public static Terminal OfConsole(CancellationToken cancel)
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        // The old Windows console shows colour codes as text; Windows Terminal names itself in WT_SESSION.
        var knowsColour = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "WT_SESSION" : "TERM") is not (null or "dumb");
        return new(
            new StreamWriter(Console.OpenStandardOutput(), utf8, 16 * 1024),
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            Cancel = cancel,
            HasColour = knowsColour && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            RewritesLine = !Console.IsErrorRedirected,
            ProgressInterval = TimeSpan.FromSeconds(Console.IsErrorRedirected ? 2 : 0.5),
        };
    }

    /// <summary>The user's text with no character that would steer the terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    public void Line(string text = "") => output.WriteLine(Printable(text));

    public void Warn(string text) => Say("warning: " + text);

    public void Error(string text) => Say("error: " + text);

    public void Say(string text)
    {
        EndProgress();
        output.Flush();
        errors.WriteLine(Printable(text));
    }

    public void Report(RowProgress progress)
    {
        if (sinceProgress.Elapsed < ProgressInterval)
        {
            return;
        }

        sinceProgress.Restart();
        var text = progress.Total is { } total
            ? FormattableString.Invariant($"Checking: {progress.Done:N0} of {total:N0} rows ({100L * progress.Done / total} %)")
            : FormattableString.Invariant($"Reading: {progress.Done:N0} rows");
        errors.Write(RewritesLine ? "\r" + text : text + errors.NewLine);
        progressShown = RewritesLine;
    }

    public void EndProgress()
    {
        errors.Write(progressShown ? "\r" + new string(' ', 60) + "\r" : "");
        progressShown = false;
    }

    public string Paint(string text, Mark mark) => !HasColour || mark == Mark.None
        ? text
        : $"\e[{mark switch { Mark.Good => "32", Mark.Close => "33", Mark.Bad => "1;31", _ => "35" }}m{text}\e[0m";
}
