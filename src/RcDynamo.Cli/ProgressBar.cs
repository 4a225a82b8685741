using RcDynamo.Buildings;
using Spectre.Console;

namespace RcDynamo.Cli;

/// <summary>A bar that leaves no trace. Spectre shows one only while its own call lasts, so that call gets a thread.</summary>
internal sealed class ProgressBar
{
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(200);

    private readonly TaskCompletionSource ended = new();
    private readonly Lock gate = new();
    private readonly Task drawing;
    private RowProgress latest;

    public ProgressBar(TextWriter writer, int width, bool hasColour, RowProgress first)
    {
        latest = first;
        var progress = Screens.On(writer, width, hasColour, isLive: true).Progress()
            .AutoClear(true)
            .AutoRefresh(false)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn { Width = Math.Clamp(width - 50, 5, 40) });
        drawing = Task.Factory.StartNew(() => progress.Start(Draw), TaskCreationOptions.LongRunning);
    }

    public void Show(RowProgress progress)
    {
        lock (gate)
        {
            latest = progress;
        }
    }

    public void End()
    {
        ended.SetResult();
        drawing.Wait();
    }

    private void Draw(ProgressContext context)
    {
        var bar = context.AddTask("Working");
        do
        {
            lock (gate)
            {
                bar.Description = Terminal.Describe(latest);
                bar.IsIndeterminate = latest.Total is null;
                bar.Value = 100.0 * latest.Done / latest.Total ?? 0;
            }

            context.Refresh();
        }
        while (!ended.Task.Wait(Frame));
    }
}
