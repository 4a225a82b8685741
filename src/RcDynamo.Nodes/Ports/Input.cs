using System.Collections;
using System.Globalization;
using RcDynamo.Sections;
using RcDynamo.Tables.Files;

namespace RcDynamo.Nodes.Ports;

/// <summary>Reads one value from a port, or refuses it by the port's name.</summary>
internal static class Input
{
    public const string Auto = "auto";
    public const string None = "none";
    public const string Usual = "default";

    public static bool Is(object? value, string word) =>
        value is string text && string.Equals(text.Trim(), word, StringComparison.OrdinalIgnoreCase);

    public static T Of<T>(object? value, string port)
        where T : class => value is T one and not IEnumerable ? one : throw Wrong(value, port, "an " + typeof(T).Name);

    /// <summary>True or false. No port is a bool, which Dynamo would make false from a null or "" and true from "false".</summary>
    public static bool Flag(object? value, string port) => value as bool? ?? throw Wrong(value, port, "true or false");

    /// <summary>A number, or a spreadsheet's text for one.</summary>
    public static double Number(object? value, string port) => value switch
    {
        double or float or long or int or decimal => Require.Finite(Convert.ToDouble(value, CultureInfo.InvariantCulture), port),
        string text => NumberText.Read(text.Trim(), out var number) switch
        {
            NumberForm.None => throw Wrong(value, port, "a number"),
            NumberForm.DoubtfulPoint or NumberForm.DoubtfulComma =>
                throw Require.Refusal(
                    $"{port} is the text \"{text}\", whose mark may be decimal or between thousands; give it as a number."),
            _ => number,
        },
        _ => throw Wrong(value, port, "a number"),
    };

    /// <summary>A bar's diameter in mm, or its name, such as #8 or Ø25.</summary>
    public static double Diameter(object? value, string port) =>
        value is string text && text.IndexOfAny(['#', 'Ø', 'ø', '⌀']) >= 0 ? BarSize.Parse(text) : Number(value, port);

    public static double? NumberOrAuto(object? value, string port) => Is(value, Auto) ? null : Number(value, port);

    /// <summary>Counts come in as doubles, because Dynamo would round a fraction for an int without a word.</summary>
    public static int Count(double value, string port) => Math.Abs(value - Math.Round(value)) < 1e-9 && Math.Abs(value) <= int.MaxValue
        ? (int)Math.Round(value)
        : throw Require.Refusal($"{port} is {value}; it must be a whole number.");

    /// <summary>Text, or a number that stands for it, such as an element's.</summary>
    public static string Text(object? value, string port) => value switch
    {
        string text => text,
        double or long or int => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ => throw Wrong(value, port, "text"),
    };

    public static T Choice<T>(object? value, string port, params (string Name, T Value)[] choices)
    {
        var text = Text(value, port);
        return Array.FindIndex(choices, choice => Is(text, choice.Name)) is >= 0 and var found
            ? choices[found].Value
            : throw Wrong(value, port, "one of " + string.Join(", ", choices.Select(choice => choice.Name)));
    }

    public static ArgumentException Wrong(object? value, string port, string wanted) => value switch
    {
        null => Require.Refusal($"{port} is null, most likely because a node before this one failed; it must be {wanted}."),
        string text => Require.Refusal($"{port} is \"{text}\"; it must be {wanted}."),
        ICollection { Count: 0 } => Require.Refusal($"{port} is an empty list; it must be {wanted}."),
        IEnumerable => Require.Refusal($"{port} is a list; it must be {wanted}."),
        _ => Require.Refusal($"{port} is {value} ({value.GetType().Name}); it must be {wanted}."),
    };
}
