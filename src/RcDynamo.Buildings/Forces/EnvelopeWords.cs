namespace RcDynamo.Buildings.Forces;

/// <summary>The words that say whether a row is the Max or the Min of an envelope.</summary>
internal static class EnvelopeWords
{
    private static readonly string[] Greatest = Keys("max", "maximum", "maximal", "maxi", "máx", "макс", "максимум");
    private static readonly string[] Least = Keys("min", "minimum", "minimal", "mini", "mín", "мин", "минимум", "мін", "мінімум");
    private static readonly string[] Neither = Keys("no", "none", "false", "0", "n/a", "нет", "ні");

    // CSI's other step types. "Max P" and its like are rows whose forces act together.
    private static readonly string[] Steps = ["step", "last", "single", "mode", "time", "period", "freq", "stage", "nl", "max ", "min "];

    /// <summary>Null for a word that is not understood.</summary>
    /// <param name="text">A cell that is not empty.</param>
    /// <param name="isStepType">Whether the column is an export's own, which also names steps that are no envelope.</param>
    public static Envelope? Parse(string text, bool isStepType)
    {
        if (text.Is("max") || text.Is("min"))
        {
            return text.Is("max") ? Envelope.Max : Envelope.Min;
        }

        var key = UserText.Key(text);
        var isNone = Neither.Contains(key) || UserText.Fold(text) == "-"
            || (isStepType && Steps.Any(step => text.StartsWith(step, StringComparison.OrdinalIgnoreCase)));
        return Greatest.Contains(key) ? Envelope.Max
            : Least.Contains(key) ? Envelope.Min
            : isNone ? Envelope.None
            : null;
    }

    private static string[] Keys(params string[] words) => Array.ConvertAll(words, UserText.Key);
}
