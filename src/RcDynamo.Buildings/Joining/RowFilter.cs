using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Joining;

/// <summary>Decides which rows are design forces: by what the file says of them, and by the names that the user gave.</summary>
internal sealed class RowFilter(ReadingOptions options)
{
    private const int MostRemembered = 50_000;

    private readonly NameList chosen = new(options.Combinations, options.Literals);
    private readonly NameList dropped = new(options.ExcludeCombinations, options.Literals);
    private readonly Dictionary<(string, LeftOut), LeftOut> verdicts = [];

    /// <summary>Load cases and serviceability combinations that are checked because the user named them.</summary>
    public SortedSet<string> Insisted { get; } = new(StringComparer.Ordinal);

    public IEnumerable<string> UnknownChosen => chosen.Unused;

    public IEnumerable<string> UnknownDropped => dropped.Unused;

    /// <inheritdoc cref="NameList.Overreaching"/>
    public IEnumerable<string> Overreaching => chosen.Overreaching.Concat(dropped.Overreaching);

    public static string Describe(LeftOut reason) => reason switch
    {
        LeftOut.LoadCase => "load cases",
        LeftOut.ModeShape => "mode shapes",
        LeftOut.Serviceability => "serviceability combinations",
        LeftOut.LongTermPart => "long-term parts",
        LeftOut.Rib => "ribs of slabs",
        LeftOut.CombinationNotChosen => "combinations not chosen",
        LeftOut.MemberExcluded => "excluded members",
        _ => "notes and totals",
    };

    public LeftOut Verdict(Member member, ForceRow row)
    {
        if (member.IsExcluded || (chosen.IsEmpty && dropped.IsEmpty))
        {
            return member.IsExcluded ? LeftOut.MemberExcluded : row.LeftOut;
        }

        if (verdicts.Count > MostRemembered)
        {
            verdicts.Clear();
        }

        var key = (row.Combination, row.LeftOut);
        return verdicts.TryGetValue(key, out var verdict) ? verdict : verdicts[key] = ByName(row);
    }

    private LeftOut ByName(ForceRow row)
    {
        string[] names = [row.Combination, row.BareCombination];
        bool isDropped = dropped.Contains(names), isChosen = chosen.IsEmpty || chosen.Contains(names);
        if (!isDropped && row.LeftOut is LeftOut.LoadCase or LeftOut.Serviceability && chosen.Names(names))
        {
            Insisted.Add(row.Combination);
            return LeftOut.No;
        }

        // A row whose name may be the bad cell is never dropped by that name.
        return row.LeftOut != LeftOut.No || (isChosen && !isDropped) || UserText.IsSpreadsheetError(row.Combination)
            ? row.LeftOut
            : LeftOut.CombinationNotChosen;
    }
}
