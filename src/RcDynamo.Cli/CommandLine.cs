using System.CommandLine;
using RcDynamo.Methods;

namespace RcDynamo.Cli;

/// <summary>The exit status.</summary>
internal static class Exit
{
    public const int Passes = 0;
    public const int Fails = 1;
    public const int Unchecked = 2;

    public static int Of(Status status) => status switch { Status.Ok => Passes, Status.Fails => Fails, _ => Unchecked };
}

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Checks and sizes reinforced-concrete columns, from an analysis model to drawings and a report.")
        {
            new CheckCommand(terminal),
            new SizeCommand(terminal),
            new StudyCommand(terminal),
            new InitCommand(terminal),
        };

        try
        {
            // A name may begin with @, so that must not mean a response file.
            var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0 && arguments.Length > 0)
            {
                var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                terminal.Error($"{string.Join(" ", parsed.Errors.Select(error => error.Message))} See rcdynamo {command}--help.");
                return Exit.Unchecked;
            }

            var status = parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors, EnableDefaultExceptionHandler = false });
            return parsed.Errors.Count > 0 ? Exit.Unchecked : status;
        }
        catch (OperationCanceledException)
        {
            terminal.Error("Cancelled. No file was written.");
            return Exit.Unchecked;
        }
        catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
        {
            terminal.Error(error.Message);
            return Exit.Unchecked;
        }
        catch (Exception error)
        {
            // Caught, so that temporary files are removed and no script takes a crash for "some columns fail".
            terminal.Error("rcdynamo itself has failed. Please report this, with the input if you can:");
            terminal.Errors.WriteLine(error);
            return Exit.Unchecked;
        }
        finally
        {
            terminal.Output.Flush();
        }
    }
}
