using System.Text.RegularExpressions;

namespace RcDynamo.Tables.Reading;

/// <summary>A unit named in free text: a title, a note or a sheet's name. It is never applied, but it casts doubt on a default.</summary>
/// <param name="Word">As it is written.</param>
/// <param name="Unit">What it means.</param>
internal sealed record UnitMention(string Word, Unit Unit)
{
    // Points and apostrophes stay inside a word, so that "т.д." and "don't" hold no tonne.
    private static readonly Regex WordPattern = new(@"[\p{L}\p{N}]+(?:[-_/.'’·⋅∙•*×][\p{L}\p{N}]+)*");

    private static readonly string[] LeadsToUnit = ["in", "unit", "units", "в", "у", "единицы", "измерения", "одиниці", "виміру"];

    private static readonly string[] NamesForces = ["force", "forces", "load", "loads", "усилия", "силы", "нагрузки", "зусилля", "сили"];

    private static readonly Dictionary<string, string> LongNames = new (string Unit, string Names)[]
    {
        ("tf", "тонах тони тонны тонну тоннами тонн tonnen tonelada toneladas tonnellate tonach"),
        ("kgf", "kilogram kilograms килограммах кілограмах"),
        ("MN", "meganewton meganewtons меганьютонах"),
        ("N", "newtons ньютонах"),
        ("lbf", "pound pounds"),
        ("kip", "kilopounds klb klbf"),
        ("kip·ft", "k-ft"),
        ("cm", "centimetres centimeters сантиметрах"),
        ("in", "inch inches дюймах"),
        ("ft", "feet"),
    }.SelectMany(each => each.Names.Split(' ').Select(name => (Name: name, each.Unit))).ToDictionary(each => each.Name, each => each.Unit);

    public static IEnumerable<UnitMention> In(string text)
    {
        var previous = "";
        var previousEnd = 0;
        foreach (var match in WordPattern.Matches(text).Cast<Match>())
        {
            var gap = text.Substring(previousEnd, match.Index - previousEnd).Trim();
            var closes = text.Substring(match.Index + match.Length, Math.Min(1, text.Length - match.Index - match.Length)) is ")" or "]";
            foreach (var mention in InWord(match.Value, new Setting(previous.ToLowerInvariant(), gap, closes)))
            {
                yield return mention;
            }

            previous = match.Value;
            previousEnd = match.Index + match.Length;
        }
    }

    /// <summary>Whether the text speaks of forces or units, as a line on a cover sheet must to bear on another sheet.</summary>
    public static bool SpeaksOfForces(string text) => WordPattern.Matches(text).Cast<Match>()
        .Select(match => match.Value.ToLowerInvariant())
        .Any(word => NamesForces.Contains(word) || (word.Length > 2 && LeadsToUnit.Contains(word)));

    /// <summary>Whether it is another unit of the same quantity.</summary>
    public bool Contradicts(Unit used) => Unit.Quantity == used.Quantity && Math.Abs((Unit.Factor / used.Factor) - 1) > 1e-9;

    private static IEnumerable<UnitMention> InWord(string word, Setting setting)
    {
        if (Find(word) is { } whole)
        {
            return IsMeantAsUnit(word, whole, setting) ? [new UnitMention(word, whole)] : [];
        }

        // "t/m2" and "kg/m3" are loads and densities, which no table of ours holds.
        if (word.Contains("/") && word[word.Length - 1] is '2' or '3' or '²' or '³')
        {
            return [];
        }

        // "т/тм" and "forces_tf" hold units; the T of "T-section" and the N of "N/Mx/My" are none.
        return word.Split('/').SelectMany(part => Find(part) is null ? part.Split('-', '_') : [part])
            .Where(part => part is not ("T" or "Т" or "N" or "Н" or "n" or "н" or "in") && Find(part) is not null)
            .Select(part => new UnitMention(part, Find(part)!));
    }

    private static Unit? Find(string word) => Unit.Find(LongNames.TryGetValue(word.ToLowerInvariant(), out var name) ? name : word);

    private static bool IsMeantAsUnit(string word, Unit unit, Setting setting)
    {
        var isLedTo = LeadsToUnit.Contains(setting.Previous);
        var followsWord = setting.Previous.Length > 0 && setting.Gap.Length == 0;
        var followsNumber = followsWord && char.IsDigit(setting.Previous[setting.Previous.Length - 1]);
        return word switch
        {
            // Block T is a name, and a crane of 20 t or a cover of 5 cm is one measure.
            "T" or "Т" => !followsWord || isLedTo || NamesForces.Contains(setting.Previous),
            "t" or "т" => !followsNumber,
            "N" or "Н" or "n" or "н" => isLedTo,
            "in" or "In" or "IN" => isLedTo || setting.IsClosed,
            "Dan" or "tin" or "Tin" => false,
            _ => unit.Quantity is Quantity.Force or Quantity.Moment || !followsNumber,
        };
    }

    /// <param name="Previous">The word before, in lower case.</param>
    /// <param name="Gap">The punctuation between the two.</param>
    /// <param name="IsClosed">Whether a bracket closes right after the word.</param>
    private sealed record Setting(string Previous, string Gap, bool IsClosed);
}
