using RcDynamo.Buildings.Models.Sources;

namespace RcDynamo.Buildings.Models.Readers.EtabsText;

internal readonly record struct E2kWord(string Text, bool IsQuoted)
{
    public bool IsKey => !IsQuoted && char.IsLetter(Text[0]);
}

/// <summary>A line whose words are told by their places, such as POINT "1" 0 6.</summary>
internal sealed record E2kLine(E2kWord[] Parts, Origin Origin)
{
    public string Text(int place) => place < Parts.Length
        ? Parts[place].Text
        : throw Origin.Refusal($"this {Parts[0].Text} line stops short, so it is damaged");

    public double Number(int place) =>
        ModelUnits.Number(Text(place)) ?? throw Origin.Refusal($"{UserText.Quote(Text(place))} is not a number");

    public int Count(int place) => ModelUnits.Count(Number(place)) ?? throw Origin.Refusal($"{UserText.Quote(Text(place))} is not a count");
}

/// <summary>
/// One object's KEY value pairs, merged from all its lines. Versions differ in what they write, so a key with no value, or
/// with two, is an error only when it is asked for.
/// </summary>
internal sealed class E2kEntry(string name, string storey, Origin origin)
{
    private readonly List<Pair> pairs = [];

    public string Name { get; } = name;

    /// <summary>The second name of an assignment.</summary>
    public string Storey { get; } = storey;

    /// <summary>Its first line.</summary>
    public Origin Origin { get; } = origin;

    public IEnumerable<string> Keys => pairs.Select(pair => pair.Key);

    public void Add(E2kLine line, int start)
    {
        var words = line.Parts;
        for (var at = start; at < words.Length;)
        {
            var key = words[at].IsKey
                ? words[at].Text.ToUpperInvariant()
                : throw line.Origin.Refusal($"{UserText.Quote(words[at].Text)} stands where a keyword is due, so the line is damaged");
            var first = ++at;
            while (at < words.Length && !words[at].IsKey)
            {
                at++;
            }

            Add(new Pair(key, at - first == 1 ? words[first].Text : null, line.Origin.Number));
        }
    }

    public bool Has(string key) => IndexOf(key) >= 0;

    /// <summary>Whether the key has this value, in any case, with or without quotes.</summary>
    public bool Is(string key, string value)
    {
        // A bare word was taken for the next key.
        var at = IndexOf(key);
        return at >= 0 && (pairs[at].Value ?? pairs.ElementAtOrDefault(at + 1).Key ?? "").Is(value);
    }

    public string? Text(string key) => Has(key)
        ? pairs[IndexOf(key)].Value ?? throw Where(key).Refusal($"{key} of {UserText.Quote(Name)} needs exactly one value")
        : null;

    public double? Number(string key) => Text(key) is { } text
        ? ModelUnits.Number(text) ?? throw Where(key).Refusal($"{key} {UserText.Quote(text)} is not a number")
        : null;

    public int? Count(string key) => Number(key) is { } number
        ? ModelUnits.Count(number) ?? throw Where(key).Refusal($"{key} {UserText.Number(number)} is not a count")
        : null;

    public double Required(string key) => Number(key) ?? throw Origin.Refusal($"{UserText.Quote(Name)} has no {key}");

    private Origin Where(string key) => Origin with { Number = pairs[IndexOf(key)].Line };

    private int IndexOf(string key)
    {
        for (var at = 0; at < pairs.Count; at++)
        {
            if (pairs[at].Key == key)
            {
                return at;
            }
        }

        return -1;
    }

    private void Add(Pair pair)
    {
        var at = IndexOf(pair.Key);
        if (at < 0)
        {
            pairs.Add(pairs.Count < ModelLimits.FieldsInRecord
                ? pair
                : throw Limits.Passed(Origin.ToString(), UserText.Quote(Name), ModelLimits.FieldsInRecord, "fields"));
        }
        else if (pairs[at].Value != pair.Value)
        {
            pairs[at] = pair with { Value = null };
        }
    }

    private readonly record struct Pair(string Key, string? Value, int Line);
}
