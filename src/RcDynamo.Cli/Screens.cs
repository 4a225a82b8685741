using Spectre.Console;

namespace RcDynamo.Cli;

/// <summary>Spectre.Console on one of our streams. Only a screen comes here, so a run into files never loads that library.</summary>
internal static class Screens
{
    public static IAnsiConsole On(TextWriter writer, int width, bool hasColour, bool isLive = false)
    {
        var screen = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = hasColour || isLive ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = hasColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = isLive ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        screen.Profile.Width = width;
        screen.Profile.Capabilities.Unicode = true;
        return screen;
    }
}
