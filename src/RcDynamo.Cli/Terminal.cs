using System.Diagnostics;
using System.Text;
using RcDynamo.Buildings;

namespace RcDynamo.Cli;

/// <summary>Results go to the output; warnings, errors and progress to the error stream.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors) : IProgress<RowProgress>
{
    private const int NarrowestScreen = 20;

    private readonly Stopwatch sinceProgress = Stopwatch.StartNew();
    private ProgressBar? bar;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public CancellationToken Cancel { get; init; }

    /// <summary>How long a run lasts before it shows progress, and between two lines of it where there is no bar.</summary>
    public TimeSpan ProgressInterval { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>The screen's width in characters; null where the output goes to a file or a pipe.</summary>
    public int? Width { get; init; }

    public bool HasColour { get; init; }

    /// <summary>Whether the error stream is a screen that can redraw a line.</summary>
    private bool ShowsBar { get; init; }

    public static Terminal OfConsole(CancellationToken cancel)
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        // The old Windows console shows escape codes as text; Windows Terminal names itself in WT_SESSION.
        var knowsCodes = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "WT_SESSION" : "TERM") is not (null or "dumb");
        var showsBar = knowsCodes && !Console.IsErrorRedirected;
        return new(
            new StreamWriter(Console.OpenStandardOutput(), utf8, 16 * 1024),
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            Cancel = cancel,
            Width = Console.IsOutputRedirected ? null : ScreenWidth(),
            HasColour = knowsCodes && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsBar = showsBar,
            ProgressInterval = TimeSpan.FromSeconds(showsBar ? 0.5 : 2),
        };
    }

    public static string Describe(RowProgress progress) => progress.Total is { } total
        ? FormattableString.Invariant($"{progress.Stage}: {progress.Done:N0} of {total:N0} rows ({100L * progress.Done / total} %)")
        : FormattableString.Invariant($"{progress.Stage}: {progress.Done:N0} rows");

    /// <summary>Labels and their values in two columns, and a blank line after them.</summary>
    public void Labelled(IReadOnlyList<KeyValuePair<string, string>> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        var width = lines.Max(line => line.Key.Length);
        foreach (var line in lines)
        {
            Line($"{line.Key.PadRight(width)}  {line.Value}");
        }

        Line();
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
        if (bar is not null)
        {
            bar.Show(progress);
        }
        else if (sinceProgress.Elapsed >= ProgressInterval)
        {
            sinceProgress.Restart();
            if (ShowsBar)
            {
                bar = new ProgressBar(errors, ScreenWidth() ?? 80, HasColour, progress);
            }
            else
            {
                errors.WriteLine(Describe(progress));
            }
        }
    }

    public void EndProgress()
    {
        bar?.End();
        bar = null;
    }

    /// <summary>Null where the screen does not tell it, or is too narrow for any table.</summary>
    private static int? ScreenWidth()
    {
        try
        {
            return Console.WindowWidth >= NarrowestScreen ? Console.WindowWidth : null;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
