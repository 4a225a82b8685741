using System.CommandLine;
using System.Globalization;
using RcDynamo.Tables;
using RcDynamo.Tables.Files;

namespace RcDynamo.Cli;

/// <summary>Adds flags to a command. Each comes back as a function that reads its value from the parsed line.</summary>
internal static class Flags
{
    public static Func<ParseResult, string> Argument(this Command command, string name, string help)
    {
        var argument = new Argument<string>(name) { Description = help };
        command.Add(argument);
        return parsed => parsed.GetRequiredValue(argument);
    }

    public static Func<ParseResult, T?> Flag<T>(this Command command, string name, string? value, string help)
    {
        var option = new Option<T>(name) { Description = help, HelpName = value };
        command.Add(option);
        return parsed => parsed.GetValue(option);
    }

    public static Func<ParseResult, string?> Text(this Command command, string name, string value, string help) =>
        command.Flag<string>(name, value, help);

    /// <summary>A flag that may be given more than once.</summary>
    public static Func<ParseResult, string[]> List(this Command command, string name, string value, string help)
    {
        var read = command.Flag<string[]>(name, value, help);
        return parsed => read(parsed) ?? [];
    }

    /// <summary>One of a few words; the first is the default.</summary>
    public static Func<ParseResult, T> Choice<T>(this Command command, string name, string help, params (string Word, T Value)[] choices)
    {
        var words = choices.Select(choice => choice.Word).ToArray();
        var read = command.Text(name, string.Join('|', words), $"{help} Default: {words[0]}.");
        return parsed =>
        {
            var given = read(parsed) ?? words[0];
            var index = Array.FindIndex(words, given.Is);
            return index >= 0
                ? choices[index].Value
                : throw new InputException($"{name} is {UserText.Quote(given)}; it must be one of {string.Join(", ", words)}.");
        };
    }

    /// <summary>A number with either decimal mark, whatever the user's locale.</summary>
    public static Func<ParseResult, double?> Number(this Command command, string name, string help)
    {
        var read = command.Text(name, "NUMBER", help);
        return parsed => read(parsed) is not { } given ? null
            : NumberText.Read(given, out var value) != NumberForm.None ? value
            : throw new InputException($"{name} is {UserText.Quote(given)}, which is not a number.");
    }

    public static Func<ParseResult, int?> Count(this Command command, string name, int most, string help)
    {
        var read = command.Text(name, "N", help);
        int Parse(string given)
        {
            var isWhole = int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out var value);
            return isWhole && value >= 1 && value <= most
                ? value
                : throw new InputException(
                    $"{name} is {UserText.Quote(given)}; it must be a whole number from 1 to {UserText.Number(most)}.");
        }

        return parsed => read(parsed) is { } given ? Parse(given) : null;
    }
}
