using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Joining;

/// <summary>Counts the rows by their fate, and keeps a few names of each kind to show.</summary>
internal sealed class RowTally
{
    private const int MostNames = 13;

    private readonly int[] counts = new int[(int)LeftOut.NoForces + 1];
    private readonly List<string>[] names = [.. Enumerable.Range(0, (int)LeftOut.NoForces + 1).Select(_ => new List<string>())];
    private string? firstNote;

    public int Read => counts.Sum();

    /// <summary>The reasons for which some row was left out.</summary>
    public IEnumerable<LeftOut> Reasons =>
        Enumerable.Range(1, counts.Length - 1).Where(reason => counts[reason] > 0).Select(reason => (LeftOut)reason);

    public string? Warning => firstNote is null
        ? null
        : $"{firstNote}: a line is taken for a note or a total, and left out: {Names(LeftOut.NoForces)}.";

    public int this[LeftOut reason] => counts[(int)reason];

    public void Add(LeftOut verdict, ForceRow row)
    {
        counts[(int)verdict]++;
        var seen = names[(int)verdict];
        if (seen.Count < MostNames)
        {
            var name = verdict switch
            {
                LeftOut.MemberExcluded or LeftOut.Rib => ForceRow.MemberName(row.Storey, row.Label),
                LeftOut.NoForces => UserText.Quote(row.Detail),
                _ => row.BareCombination,
            };
            firstNote ??= verdict == LeftOut.NoForces ? row.Where : null;
            if (name.Length > 0 && !seen.Contains(name))
            {
                seen.Add(name);
            }
        }
    }

    public string Names(LeftOut verdict) =>
        string.Join(", ", names[(int)verdict].Select((name, place) => place == MostNames - 1 ? "…" : name));

    /// <summary>For a file with nothing to check, or without the combinations that the user chose.</summary>
    public InputException Refusal(string file, IReadOnlyList<string> unknownCombinations)
    {
        var found = string.Join(
            "; ", Reasons.Select(reason => $"{UserText.Count(this[reason], "row")} of {RowFilter.Describe(reason)} ({Names(reason)})"));
        return new InputException(
            Read == 0 ? $"{file} has the headers of a forces table but no rows."
            : unknownCombinations.Count > 0
                ? $"{file} has no combination {UserText.List(unknownCombinations)}, "
                    + $"which --combinations names.{(found.Length > 0 ? $" It has {found}." : "")}"
            : $"{file} has no design forces to check, only {found}."
                + (this[LeftOut.LoadCase] + this[LeftOut.Serviceability] + this[LeftOut.ModeShape] > 0
                    ? " Export the design combinations. If a case holds factored loads, name it with --combinations."
                    : ""));
    }
}
