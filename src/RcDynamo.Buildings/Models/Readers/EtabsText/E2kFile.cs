using System.Text.RegularExpressions;
using RcDynamo.Buildings.Models.Sources;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

/// <summary>The lines of an ETABS text file that describe the structure, sorted by keyword and merged by object.</summary>
internal sealed class E2kFile
{
    /// <summary>Keywords of KEY value lines, with the number of names that come first.</summary>
    private static readonly Dictionary<string, int> NamesOfKeyword = new()
    {
        ["PROGRAM"] = 1,
        ["MATERIAL"] = 1,
        ["REBARDEFINITION"] = 1,
        ["FRAMESECTION"] = 1,
        ["CONCRETESECTION"] = 1,
        ["SHELLPROP"] = 1,
        ["POINTASSIGN"] = 2,
        ["LINEASSIGN"] = 2,
        ["AREAASSIGN"] = 2,
        ["CONCRETEDATA"] = 2,
    };

    /// <summary>Keywords whose lines are kept as they are, by their first name.</summary>
    private static readonly string[] OfLines =
    [
        "UNITS", "STORY", "POINT", "LINE", "LINECURVEDATA", "AREA", "SDSECTION", "NONPRISMATICSECTION", "AUTOSECTION", "CONCRETEPREFERENCE",
    ];

    /// <summary>Under these headings a misspelt keyword would lose a part of the building.</summary>
    private static readonly Dictionary<string, string> KeywordOfHeading = new()
    {
        ["$ STORIES - IN SEQUENCE FROM TOP"] = "STORY",
        ["$ SECTION DESIGNER SECTIONS"] = "SDSECTION",
        ["$ POINT COORDINATES"] = "POINT",
        ["$ LINE CONNECTIVITIES"] = "LINE",
        ["$ LINE ASSIGNS"] = "LINEASSIGN",
        ["$ AREA ASSIGNS"] = "AREAASSIGN",
    };

    private static readonly char[] Gaps = [' ', '\t', '"'];

    private readonly Dictionary<string, List<E2kEntry>> entries = NamesOfKeyword.Keys.ToDictionary(key => key, _ => new List<E2kEntry>());
    private readonly Dictionary<(string Keyword, string Name, string Storey), E2kEntry> byName = [];
    private readonly Dictionary<string, Dictionary<string, List<E2kLine>>> lines =
        OfLines.ToDictionary(key => key, _ => new Dictionary<string, List<E2kLine>>());

    private readonly Dictionary<string, string> knownWords = [];
    private readonly List<E2kWord> words = [];
    private int records;

    public E2kFile(TableSource source, CancellationToken cancel)
    {
        var hasEnded = false;
        var isLog = false;
        string? due = null;
        foreach (var line in TextLines.Of(source, cancel))
        {
            End = line.Origin;
            if (line.Text[0] == '$')
            {
                isLog |= line.Text.Is("$ LOG");
                hasEnded |= line.Text.Is("$ END OF MODEL FILE");
                due = KeywordOfHeading.TryGetValue(line.Text, out var keyword) ? keyword : null;
            }
            else if (line.Text.Is("END"))
            {
                hasEnded = true;
            }
            else if (!isLog)
            {
                Read(line, due);
            }
        }

        if (!hasEnded)
        {
            throw End.Refusal("the file stops here without its END line, so it was cut short. Export it again");
        }
    }

    /// <summary>The last line, for what the whole file lacks.</summary>
    public Origin End { get; }

    public static bool Recognises(string opening) => Regex.IsMatch(
        opening, @"^[ \t]*(PROGRAM[ \t]+""ETABS|\$ (PROGRAM INFORMATION|CONTROLS|STORIES - ))", RegexOptions.Multiline);

    public IReadOnlyList<E2kEntry> All(string keyword) => entries[keyword];

    public E2kEntry? Find(string keyword, string name, string storey = "") =>
        byName.TryGetValue((keyword, name, storey), out var entry) ? entry : null;

    public E2kEntry Get(string keyword, string name, Origin user) => Find(keyword, name) ?? throw Undefined(keyword, name, user);

    public IEnumerable<E2kLine> Lines(string keyword) => lines[keyword].Values.SelectMany(each => each);

    public IReadOnlyList<E2kLine> Lines(string keyword, string name) => lines[keyword].TryGetValue(name, out var found) ? found : [];

    /// <summary>The line that defines a point, line or area.</summary>
    public E2kLine Definition(string keyword, string name, Origin user)
    {
        var found = Lines(keyword, name);
        return found.Count == 0 ? throw Undefined(keyword, name, user)
            : found.Count == 1 ? found[0]
            : throw found[1].Origin.Refusal($"{keyword} {UserText.Quote(name)} is defined twice, so the file is damaged");
    }

    public static InputException Undefined(string keyword, string name, Origin user) =>
        user.Refusal($"no {keyword} line defines {UserText.Quote(name)}, so the file is damaged. Export it again");

    /// <summary>Other versions may have keywords that we have not seen, so only what looks broken counts.</summary>
    private static bool LooksDamaged(string keyword, string due) =>
        keyword.Any(letter => letter is < 'A' or > 'Z') || due.Has(keyword) || UserText.OneSlipApart(keyword, due);

    private void Read(TextLine text, string? due)
    {
        text.RequireText();
        var gap = text.Text.IndexOfAny(Gaps);
        var keyword = (gap < 0 ? text.Text : text.Text.Substring(0, gap)).ToUpperInvariant();
        if (NamesOfKeyword.TryGetValue(keyword, out var names))
        {
            var line = Split(text);
            var key = (Keyword: keyword, Name: line.Text(1), Storey: names > 1 ? line.Text(2) : "");
            if (!byName.TryGetValue(key, out var entry))
            {
                entries[keyword].Add(byName[key] = entry = new E2kEntry(key.Name, key.Storey, text.Origin));
            }

            entry.Add(line, names + 1);
        }
        else if (lines.TryGetValue(keyword, out var kept))
        {
            var line = Split(text);
            if (!kept.TryGetValue(line.Text(1), out var own))
            {
                kept[line.Text(1)] = own = new List<E2kLine>(1);
            }

            own.Add(line);
        }
        else if (due is not null && LooksDamaged(keyword, due))
        {
            throw text.Origin.Refusal($"{UserText.Quote(text.Text)} stands where a {due} line is due, so the file is damaged");
        }
    }

    private E2kLine Split(TextLine line)
    {
        if (++records > ModelLimits.Records)
        {
            throw Limits.Passed(line.Origin.ToString(), "the model", ModelLimits.Records, "lines");
        }

        words.Clear();
        var text = line.Text;
        for (var at = 0; at < text.Length;)
        {
            if (text[at] == '"')
            {
                words.Add(new E2kWord(Known(line.Quoted(ref at)), IsQuoted: true));
            }
            else if (text[at] is ' ' or '\t')
            {
                at++;
            }
            else
            {
                var gap = text.IndexOfAny(Gaps, at);
                var end = gap < 0 ? text.Length : gap;
                words.Add(new E2kWord(Known(text.Substring(at, end - at)), IsQuoted: false));
                at = end;
            }
        }

        return new E2kLine([.. words], line.Origin);
    }

    /// <summary>Keys and names repeat from line to line, so each is held once.</summary>
    private string Known(string word) => knownWords.TryGetValue(word, out var known) ? known : knownWords[word] = word;
}
