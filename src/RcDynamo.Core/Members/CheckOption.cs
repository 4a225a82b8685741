using System.Globalization;

namespace RcDynamo.Members;

/// <summary>One of the <see cref="CheckOptions"/> by name. Its flag, its node's setting and its line in the report all come from this.</summary>
public sealed class CheckOption
{
    private readonly Func<CheckOptions, string?> get;
    private readonly Func<CheckOptions, string, CheckOptions> set;
    private Func<CheckOptions, bool> acts = _ => true;

    private CheckOption(
        string name, string label, string help, string[] choices, Func<CheckOptions, string?> get, Func<CheckOptions, string, CheckOptions> set)
    {
        (Name, Label, Help, Choices) = (name, label, help, choices);
        (this.get, this.set) = (get, set);
    }

    /// <summary>Every option of every method.</summary>
    public static IReadOnlyList<CheckOption> All =>
        field ??= [.. Method.All.SelectMany(method => method.Options).GroupBy(option => option.Name, (_, same) => same.First())];

    /// <summary>Its name, such as <c>alpha-cc</c>. The command line puts two dashes before it.</summary>
    public string Name { get; }

    /// <summary>What a report calls it, in English.</summary>
    public string Label { get; }

    /// <summary>What it does, in English.</summary>
    public string Help { get; }

    /// <summary>The words that it takes; none where it takes a number.</summary>
    public IReadOnlyList<string> Choices { get; }

    /// <summary>The methods that can read it.</summary>
    public IReadOnlyList<Method> Methods => [.. Method.All.Where(method => method.Options.Any(option => option.Name == Name))];

    /// <summary>Its word or number among these options; null where it is left to the method.</summary>
    public string? ValueIn(CheckOptions options) => get(Require.Present(options, "The options"));

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static CheckOption Choice<T>(
        string name,
        string label,
        string help,
        Func<CheckOptions, T> get,
        Func<CheckOptions, T, CheckOptions> set,
        params (string Word, T Value)[] choices)
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        T Read(string text)
        {
            var index = Array.FindIndex(words, word => word.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
            return index >= 0
                ? choices[index].Value
                : throw Require.Refusal($"--{name} is '{text}'; it must be one of {string.Join(", ", words)}.");
        }

        return new(
            name,
            label,
            help,
            words,
            options => Array.Find(choices, choice => Equals(choice.Value, get(options))).Word,
            (options, text) => set(options, Read(text)));
    }

    internal static CheckOption Number(
        string name, string label, string help, Func<CheckOptions, double?> get, Func<CheckOptions, double, CheckOptions> set)
    {
        double Read(string text) => double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Require.Refusal($"--{name} is '{text}', which is not a number.");

        return new(
            name,
            label,
            help,
            [],
            options => get(options)?.ToString("R", CultureInfo.InvariantCulture),
            (options, text) => set(options, Read(text)));
    }

    /// <summary>The names of the options that were changed and do not act on a method, with commas between them.</summary>
    internal static string Unused(Method method, CheckOptions options) => options == CheckOptions.Default ? "" : string.Join(
        ", ",
        All.Where(option => option.get(options) != option.get(CheckOptions.Default))
            .Where(option => !method.Options.Any(read => read.Name == option.Name && read.acts(options))));

    internal bool Acts(CheckOptions options) => acts(options);

    internal CheckOptions Set(CheckOptions options, string value) => set(options, value);

    /// <summary>The same option for a method that reads it only under a condition.</summary>
    internal CheckOption When(Func<CheckOptions, bool> condition) =>
        new(Name, Label, Help, [.. Choices], get, set) { acts = options => acts(options) && condition(options) };
}
