using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

internal static class Suffix
{
    /// <summary>Marks the row as part of an envelope where its combination's name ends so.</summary>
    public static void Take(ForceRow row, string suffix, Envelope envelope)
    {
        if (row.Combination.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
        {
            row.Envelope = envelope;
            row.BareCombination = row.Combination.Substring(0, row.Combination.Length - suffix.Length).TrimEnd();
        }
    }
}
