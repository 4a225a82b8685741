namespace RcDynamo.Tables.Reading;

/// <summary>What a number measures.</summary>
internal enum Quantity
{
    None,
    Force,
    Moment,
    Length,
    Stress,
}

/// <summary>A unit, with the factor that turns it into ours: kN, kN·m, mm or MPa.</summary>
internal sealed record Unit(Quantity Quantity, string Name, double Factor)
{
    public static readonly Unit Kilonewton = new(Quantity.Force, "kN", 1);
    public static readonly Unit Metre = new(Quantity.Length, "m", 1000);

    private const double Gravity = 9.80665;
    private const double Pound = 0.45359237 * Gravity / 1000;

    private static readonly Dictionary<string, Unit> Spellings = Spell(
        (Kilonewton, "kn кн кh kh kн"),
        (new(Quantity.Force, "N", 1e-3), "n н"),
        (new(Quantity.Force, "daN", 1e-2), "dan дан"),
        (new(Quantity.Force, "MN", 1e3), "mn мн"),
        (new(Quantity.Force, "tf", Gravity), "tf t ton tonf tonnef tnf mton tons tonne tonnes тонн тонна тонны тоннах т тс тc tc"),
        (new(Quantity.Force, "kgf", Gravity / 1000), "kgf kg кгс кг"),
        (new(Quantity.Force, "kip", 1000 * Pound), "kip kips"),
        (new(Quantity.Force, "lbf", Pound), "lbf lb lbs"),
        (Metre, "m м"),
        (new(Quantity.Length, "cm", 10), "cm см"),
        (new(Quantity.Length, "mm", 1), "mm мм"),
        (new(Quantity.Length, "ft", 304.8), "ft"),
        (new(Quantity.Length, "in", 25.4), "in"),
        (new(Quantity.Stress, "MPa", 1), "mpa мпа n/mm2 n/mm² н/мм2 н/мм²"),
        (new(Quantity.Stress, "GPa", 1e3), "gpa гпа"),
        (new(Quantity.Stress, "kPa", 1e-3), "kpa кпа"),
        (new(Quantity.Stress, "kgf/cm²", Gravity / 100), "kgf/cm2 kgf/cm² кгс/см2 кгс/см² кг/см2 кг/см²"));

    public static Unit Moment(Unit force, Unit length) =>
        new(Quantity.Moment, $"{force.Name}·{length.Name}", force.Factor * (length.Factor / 1000));

    /// <summary>The unit that the text spells, in any case and with any sign of multiplication, or null.</summary>
    public static Unit? Find(string text)
    {
        if (text.Length > 16)
        {
            return null;
        }

        var key = string.Concat(text.ToLowerInvariant().Where(letter => char.IsLetterOrDigit(letter) || letter is '/' or '²'));
        if (Spellings.TryGetValue(key, out var unit))
        {
            return unit;
        }

        for (var split = key.Length - 1; split > 0; split--)
        {
            if (Spellings.TryGetValue(key.Substring(0, split), out var first)
                && Spellings.TryGetValue(key.Substring(split), out var second))
            {
                // The length comes first only in ft-kip and its like; "mt" and "mkn" are not taken for moments.
                if ((first.Quantity, second.Quantity) is (Quantity.Force, Quantity.Length))
                {
                    return Moment(first, second);
                }

                if (first.Name is "ft" or "in" && second.Name is "kip" or "lbf")
                {
                    return Moment(second, first);
                }
            }
        }

        return null;
    }

    /// <summary>The unit that a header states for a quantity; an error where it is not one of that quantity.</summary>
    public static Unit Of(Quantity quantity, string text, string where) =>
        Find(text) is { } unit && unit.Quantity == quantity
            ? unit
            : throw new InputException($"{where}: {UserText.Quote(text)} is not a unit of {Describe(quantity)}.");

    private static string Describe(Quantity quantity) => quantity switch
    {
        Quantity.Moment => "moment, such as kN·m, tf·m, N·mm or kip·ft",
        _ => $"{quantity.ToString().ToLowerInvariant()}: "
            + string.Join(", ", Spellings.Values.Where(unit => unit.Quantity == quantity).Select(unit => unit.Name).Distinct()),
    };

    private static Dictionary<string, Unit> Spell(params (Unit Unit, string Spellings)[] units)
    {
        var all = new Dictionary<string, Unit>(StringComparer.Ordinal);
        foreach (var (unit, spellings) in units)
        {
            foreach (var spelling in spellings.Split(' '))
            {
                all.Add(spelling, unit);
            }
        }

        return all;
    }
}

/// <summary>The units of a table that does not state them in its headers.</summary>
internal sealed record UnitSystem(Unit Force, Unit Moment, Unit? Length)
{
    public static readonly UnitSystem Ours = Of(Unit.Kilonewton, Unit.Metre) with { Length = null };

    public static UnitSystem Of(Unit force, Unit length) => new(force, Unit.Moment(force, length), length);

    /// <summary>A force and a length, as in "tf,m" or "kip-ft", or a force and a moment, as in "kN,kN·cm".</summary>
    public static UnitSystem Parse(string text)
    {
        var parts = text.Split(text.Contains(",") ? [','] : [';', ' ', '-', '*', '·'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Select(Unit.Find).ToArray() switch
        {
            [{ Quantity: Quantity.Force } force, { Quantity: Quantity.Length } length] => Of(force, length),
            [{ Quantity: Quantity.Force } force, { Quantity: Quantity.Moment } moment] => new(force, moment, null),
            _ => throw new InputException(
                $"--units {UserText.Quote(text)} is not understood. Give a force (kN, N, MN, daN, tf, kgf, kip, lbf) "
                + "and a length (m, cm, mm, ft, in), as in tf,m."),
        };
    }
}
