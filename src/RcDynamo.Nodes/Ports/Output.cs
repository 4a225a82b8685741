using DynamoServices;
using RcDynamo.Methods;
using RcDynamo.Tables.Output;

namespace RcDynamo.Nodes.Ports;

/// <summary>What nodes hand back to Dynamo beside their values.</summary>
internal static class Output
{
    private const int MostShown = 5;

    /// <summary>Marks the running node, keeping its result. Dynamo shows one warning of a node, so they are joined.</summary>
    public static void Warn(IEnumerable<string> messages)
    {
        var all = messages.ToList();
        if (all.Count > 0)
        {
            var rest = all.Count > MostShown ? FormattableString.Invariant($"\nAnd {all.Count - MostShown} more.") : "";
            LogWarningMessageEvents.OnLogWarningMessage(Flags.Explained(string.Join("\n", all.Take(MostShown)) + rest));
        }
    }

    /// <summary>
    /// A utilization, or the status in its place. Dynamo's List.MaximumItem and its like pass over a null, and the rest of
    /// the list would read as ok; at a word they stop.
    /// </summary>
    public static object NumberOrStatus(double? utilization, Status status) => (object?)utilization ?? status.Name();

    /// <summary>An input that may not have been given, in the form that its port takes back.</summary>
    public static object NumberOrAuto(double? value) => (object?)value ?? Input.Auto;

    /// <summary>Where to write. Dynamo's current folder is the program's own, so a bare name goes among the temporary files.</summary>
    public static string PathOf(string? path) =>
        Path.IsPathRooted(Input.Text(path, nameof(path))) ? path!
        : path!.Length > 0 && path == Path.GetFileName(path)
            ? Path.Combine(Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "RcDynamo")).FullName, path)
        : throw Input.Wrong(path, nameof(path), "a full path, or a file's name alone");

    /// <summary>Writes a file that is never left half done, and gives its full path.</summary>
    public static string WriteText(string? path, string extension, string?[] inputs, Action<TextWriter> write)
    {
        var target = PathOf(path);
        using var file = target.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
            ? new OutputFile(target, inputs)
            : throw Input.Wrong(path, nameof(path), "a name that ends in " + extension);
        using (var writer = new StreamWriter(file.Stream))
        {
            write(writer);
        }

        file.Commit();
        return target;
    }

    /// <summary>One list for a port, with an entry for every item.</summary>
    public static object?[] Each<T>(this IEnumerable<T> items, Func<T, object?> value) => [.. items.Select(value)];

    /// <summary>Makes a value, or reports why its input was refused and gives null.</summary>
    public static T? OrNull<T>(Func<T> make, Action<string> report)
        where T : class
    {
        try
        {
            return make();
        }
        catch (ArgumentException refusal)
        {
            report(refusal.Message);
            return null;
        }
    }
}
