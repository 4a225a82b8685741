using System.Globalization;
using RcDynamo.Sizing;
using RcDynamo.Tables;

namespace RcDynamo.Cli;

/// <summary>Values with commas between them, each a name, a number, or a range FROM:TO:STEP.</summary>
internal static class ValueList
{
    public static IEnumerable<object> Read(string flag, string text) =>
        text.Split(',', StringSplitOptions.TrimEntries)
            .SelectMany(item => item.Contains(':') ? Numbers(flag, item).Cast<object>() : [item]);

    public static IEnumerable<double> Numbers(string flag, string text) => text.Split(',').SelectMany(item => NumbersOf(flag, item));

    private static IEnumerable<double> NumbersOf(string flag, string item) => item.Split(':').Select(Number).ToArray() switch
    {
        [{ } value] => [value],
        [{ } from, { } to, { } step] when step > 0 && from <= to => SizingOptions.Steps(from, to, step),
        _ => throw new InputException(
            $"{flag} has {UserText.Quote(item)}; give numbers with decimal points, or a rising range FROM:TO:STEP such as 300:600:50."),
    };

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}
