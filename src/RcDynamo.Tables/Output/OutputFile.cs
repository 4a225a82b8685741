namespace RcDynamo.Tables.Output;

/// <summary>
/// A file written under a temporary name. It takes its real name only on <see cref="Commit"/>, so a failed run leaves no trace.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private readonly string target;
    private readonly string temporary = "";

    /// <param name="path">Where the file goes.</param>
    /// <param name="inputs">The files that it must not replace; nulls are passed over.</param>
    public OutputFile(string path, params string?[] inputs)
    {
        this.path = path;
        try
        {
            target = FollowLinks(path);
            var folder = Path.GetDirectoryName(target);
            var fault = Directory.Exists(path) ? "it is a folder"
                : folder == "/dev" ? "it is a device"
                : !Directory.Exists(folder) ? "its folder does not exist"
                : inputs.Any(input => input is not null && IsSameFile(path, input)) ? "it is an input of this run"
                : null;
            if (fault is not null)
            {
                throw new InputException($"{path} cannot be written: {fault}. Choose another name.");
            }

            // A file that Excel holds is found now, not after a long run.
            if (File.Exists(target))
            {
                new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            }

            temporary = Path.Combine(folder!, $".rcdynamo-{Guid.NewGuid():N}.tmp");
            Stream = new NamedStream(CreateTemporary(), Failed);
        }
        catch (Exception error) when (InputException.IsFileFault(error))
        {
            throw Failed(error);
        }
    }

    public Stream Stream { get; }

    public void Commit()
    {
        try
        {
            Stream.Dispose();
            if (File.Exists(target))
            {
                File.Replace(temporary, target, null, ignoreMetadataErrors: true);
            }
            else
            {
                File.Move(temporary, target);
            }
        }
        catch (Exception error) when (InputException.IsFileFault(error))
        {
            throw Failed(error);
        }
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    // Replacing a link would leave its target with the old results.
    private static string FollowLinks(string path)
    {
        var file = new FileInfo(path);
#if NET
        if (file.LinkTarget is not null)
        {
            return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        }
#endif
        return file.FullName;
    }

    // Links and letter case give one file many names. Its size and its time to the tick tell it under any of them.
    private static bool IsSameFile(string first, string second) =>
        File.Exists(first) && File.Exists(second) && (Path.GetFullPath(first) == Path.GetFullPath(second) || Stamp(first) == Stamp(second));

    private static (long, DateTime) Stamp(string path)
    {
        var file = new FileInfo(path);
#if NET
        file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
#endif
        return file.Exists ? (file.Length, file.LastWriteTimeUtc) : (-1, default);
    }

    private FileStream CreateTemporary()
    {
        try
        {
            return new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, 64 * 1024);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new InputException(
                $"{path} cannot be written: its folder {Path.GetDirectoryName(target)} is read-only to you. Choose another.",
                error);
        }
    }

    private InputException Failed(Exception error)
    {
        var said = (temporary.Length > 0 ? error.Message.Replace(temporary, path) : error.Message).TrimEnd('.');
        var cause = error switch
        {
            // .NET reports a limit on a file's size as an argument out of range.
            ArgumentOutOfRangeException => "it is larger than the system allows a file to be",
            UnauthorizedAccessException => "it is read-only, or you have no right to replace it",
            _ when Stream is null || !Stream.CanWrite => $"{said}. If it is open in another program, close it",
            _ => said,
        };
        return new InputException($"{path} cannot be written: {cause}.", error);
    }
}
