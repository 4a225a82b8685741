using System.Globalization;

namespace RcDynamo.Tables;

/// <summary>One item of a list of names: a name, a range such as 301-310 or C1-C12, or a pattern with * and ?.</summary>
internal sealed class NamePattern
{
    private readonly string prefix = "";
    private readonly long first;
    private readonly long last = -1;

    public NamePattern(string text)
    {
        (Text, Folded) = (text, UserText.Fold(text));
        IsWild = text.IndexOfAny(['*', '?']) >= 0;

        // The prefix must come again after the dash, so that the name K1-2 is not taken for K1 and K2.
        var dashed = Folded.Replace("..", "-").Replace("…", "-").Replace(" -", "-").Replace("- ", "-");
        for (var dash = dashed.IndexOf('-'); dash > 0 && !IsWild && dashed.Length < 200; dash = dashed.IndexOf('-', dash + 1))
        {
            if (Split(dashed.Substring(0, dash)) is (var start, >= 0 and var from) && Split(dashed.Substring(dash + 1)) is var (again, to)
                && to > from && (again == start || again == start.Substring(start.LastIndexOf('/') + 1)))
            {
                (prefix, first, last) = (start, from, to);
            }
        }
    }

    public string Text { get; }

    /// <summary>The text as <see cref="UserText.Fold"/> gives it.</summary>
    public string Folded { get; }

    public bool IsWild { get; }

    public bool IsRange => last >= 0;

    /// <summary>Parts a list at commas, semicolons and line breaks; also at spaces, where it has only numbers and ranges.</summary>
    public static IEnumerable<NamePattern> ParseList(string list) => list.Split(',', ';', '\n')
        .Select(item => item.Trim())
        .SelectMany(item => item.Split([' '], StringSplitOptions.RemoveEmptyEntries) is var parts && parts.All(IsNumbers) ? parts : [item])
        .Select(item => new NamePattern(item));

    /// <param name="folded">A name as <see cref="UserText.Fold"/> gives it.</param>
    public bool Matches(string folded) =>
        folded == Folded || (IsWild && Fits(folded))
            || (IsRange && Split(folded) is var (start, number) && start == prefix && number >= first && number <= last);

    private static bool IsNumbers(string text) =>
        char.IsDigit(text[0]) && char.IsDigit(text[text.Length - 1]) && text.All(letter => char.IsDigit(letter) || letter is '-' or '–');

    private static (string Prefix, long Number) Split(string name)
    {
        var start = name.Length;
        while (start > 0 && name[start - 1] is >= '0' and <= '9')
        {
            start--;
        }

        var isNumber = long.TryParse(name.Substring(start), NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return (name.Substring(0, start), isNumber ? number : -1);
    }

    // Only the latest star is ever tried again, so no pattern can take long.
    private bool Fits(string name)
    {
        int at = 0, next = 0, star = -1, resume = 0;
        while (next < name.Length)
        {
            if (at < Folded.Length && Folded[at] == '*')
            {
                (star, resume) = (at++, next);
            }
            else if (at < Folded.Length && (Folded[at] == '?' || Folded[at] == name[next]))
            {
                (at, next) = (at + 1, next + 1);
            }
            else if (star >= 0)
            {
                (at, next) = (star + 1, ++resume);
            }
            else
            {
                return false;
            }
        }

        return Folded.Skip(at).All(letter => letter == '*');
    }
}

/// <summary>The names that a flag lists. It remembers which of them matched, so that a misspelt one can be reported.</summary>
internal sealed class NameList(IEnumerable<string> lists, IReadOnlyCollection<string>? literals = null)
{
    // A name may hold commas itself, as in "1,35G+1,5Q", so each list is first tried whole.
    private readonly List<(NamePattern Whole, NamePattern[] Items)> lists =
    [
        .. lists.Where(list => !string.IsNullOrWhiteSpace(list))
            .Select(list => (new NamePattern(list.Trim()), NamePattern.ParseList(list).ToArray())),
    ];

    private readonly HashSet<NamePattern> used = [];
    private readonly HashSet<string> exact = [];
    private readonly HashSet<string> loose = [];

    public bool IsEmpty => lists.Count == 0;

    public IEnumerable<string> Unused =>
        lists.Where(list => !used.Contains(list.Whole) || (list.Whole.IsWild && list.Items.Any(used.Contains)))
            .SelectMany(list => list.Items).Where(item => !used.Contains(item)).Select(item => UserText.Quote(item.Text));

    /// <summary>
    /// Lists that are one exact name, such as 1.2*D+1.6*L, and have matched others too. They should be given again as literals.
    /// </summary>
    public IEnumerable<string> Overreaching => exact.Intersect(loose);

    public bool Contains(params string[] names) => Matching(names).Count > 0;

    /// <summary>Whether one of the names is given in full, not by a wildcard.</summary>
    public bool Names(params string[] names) =>
        Matching(names).Exists(pattern => !pattern.IsWild || names.Any(name => UserText.Fold(name) == pattern.Folded));

    private List<NamePattern> Matching(string[] names)
    {
        var folded = names.Where(name => name.Length > 0 && !IsEmpty).Select(UserText.Fold).ToList();
        var found = new List<NamePattern>();
        foreach (var (whole, items) in lists)
        {
            var isExact = folded.Contains(whole.Folded);
            if (isExact || literals?.Contains(whole.Text) != true)
            {
                var matching = items.Append(whole).Where(pattern => folded.Exists(pattern.Matches)).ToList();
                (isExact ? exact : loose).UnionWith(matching.Count > 0 ? [whole.Text] : []);
                found.AddRange(matching);
            }
        }

        used.UnionWith(found);
        return found;
    }
}
