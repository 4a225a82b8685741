using System.Globalization;
using System.Text.RegularExpressions;
using RcDynamo.Reports.Text;

namespace RcDynamo.Reports;

/// <summary>The words, the decimal mark and the units of a report. A text that has no translation stays in English.</summary>
internal sealed class Language
{
    private static readonly Regex DecimalPoint = new(@"(?<=\d)\.(?=\d)");
    private static readonly Regex CodeName = new(@"\b[A-Z]{2,3} V?[\d.-]+\d");

    private readonly Dictionary<string, string> texts;

    // Not a CultureInfo: a machine may lack the culture, or its user may have changed the decimal mark.
    private readonly NumberFormatInfo numbers;

    /// <param name="code">The ISO 639-1 code.</param>
    /// <param name="column">Its place in the lines of Text/*.txt, which read "key | Russian | Ukrainian".</param>
    /// <param name="decimalMark">The decimal mark.</param>
    private Language(string code, int column, string decimalMark)
    {
        Code = code;
        numbers = new() { NumberDecimalSeparator = decimalMark, NegativeSign = "−" };
        texts = Resources.Names.Where(name => column > 0 && name.EndsWith(".txt", StringComparison.Ordinal))
            .SelectMany(name => Resources.Read(name).Split('\n'))
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split('|'))
            .GroupBy(cells => cells[0].Trim())
            .ToDictionary(same => same.Key, same => same.First()[column].Trim());
    }

    public static Language English { get; } = new("en", 0, ".");

    public static Language Russian { get; } = new("ru", 1, ",");

    public static Language Ukrainian { get; } = new("uk", 2, ",");

    public static IReadOnlyList<Language> All { get; } = [English, Russian, Ukrainian];

    public string Code { get; }

    /// <summary>Whether quantities are shown in kip, kip·ft, in and ksi.</summary>
    public bool IsUs { get; private set; }

    public IFormatProvider NumberFormat => numbers;

    /// <summary>The translation of an English text.</summary>
    public string this[string english] => Find(english) ?? english;

    /// <summary>The translation of an English template, with its values put in.</summary>
    public string this[string english, params object[] values] => string.Format(numbers, this[english], values);

    public string this[Note note]
    {
        get
        {
            var template = Find("note:" + note.Id) ?? note.Template;
            var text = IsUs ? new NoteUnits(this).Write(note, template) : note.Format(template, numbers);
            return CodeName.Replace(text, name => this[name.Value]);
        }
    }

    public static Language Parse(string? code) =>
        All.FirstOrDefault(language => string.Equals(language.Code, code?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Refusal($"The language \"{code}\" is unknown; use one of {string.Join(", ", All)}.");

    public override string ToString() => Code;

    public Language InUsUnits()
    {
        var copy = (Language)MemberwiseClone();
        copy.IsUs = true;
        return copy;
    }

    /// <summary>The number that stands for a value in one of the library's units.</summary>
    public double Shown(double value, string unit) => IsUs ? value * UsUnits.For(unit).Factor : value;

    /// <summary>The name that stands for one of the library's units. Those of US units are the same in every language.</summary>
    public string Unit(string unit) => this[IsUs ? UsUnits.For(unit).Name : unit];

    /// <summary>"N, kN".</summary>
    public string Heading(string text, string unit) => unit.Length == 0 ? text : $"{text}, {Unit(unit)}";

    /// <summary>A size in mm, without its unit.</summary>
    public string Length(double millimetres) => Short(Shown(millimetres, "mm"), IsUs ? 2 : 1);

    /// <summary>A force or a moment for a table, without its unit.</summary>
    public string Force(double value, string unit) => Math.Abs(value) < 1e6 ? Fixed(Shown(value, unit), 1) : Number(Shown(value, unit));

    public string? Find(string key) => texts.TryGetValue(key, out var text) ? text : null;

    /// <summary>A check's name, such as "long-term, Mx alone", part by part.</summary>
    public string CheckName(string name) => string.Join(", ", Parts(name).Select(part => this[part]));

    /// <summary>A document, then a clause, a table or a formula in it.</summary>
    public string Clause(string clause) => string.Join(", ", Parts(clause).Select(part =>
        part.StartsWith("Table ", StringComparison.Ordinal) ? this["Table {0}", part.Substring("Table ".Length)]
        : part.Length > 0 && char.IsDigit(part[0]) && Find("clause {0}") is not null ? this["clause {0}", part]
        : this[part]));

    /// <summary>A formula with this language's decimal mark. Its arguments are set apart by semicolons.</summary>
    public string Formula(string formula) => DecimalPoint.Replace(formula, numbers.NumberDecimalSeparator);

    public string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString("F" + decimals.ToString(numbers), numbers);

    /// <summary>At most so many decimals.</summary>
    public string Short(double value, int decimals = 1) => (Math.Round(value, decimals) + 0.0).ToString("0.############", numbers);

    /// <summary>Four significant digits, and five from 1000; a power of ten for the very large and the very small.</summary>
    public string Number(double value)
    {
        // Below this a strain, a curvature or a moment is the solver's rounding noise.
        if (Math.Abs(value) < 1e-9 || double.IsNaN(value) || double.IsInfinity(value))
        {
            return Math.Abs(value) < 1e-9 ? "0" : double.IsNaN(value) ? "—" : value > 0 ? "∞" : "−∞";
        }

        var power = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-12);
        return power is >= -4 and <= 5
            ? Short(value, power >= 4 ? 0 : Math.Max(1, 3 - power))
            : $"{Short(value / Math.Pow(10, power), 3)}·10{string.Concat(power.ToString(numbers).Select(sign => Typeset.Raised[Typeset.Level.IndexOf(sign)]))}";
    }

    public string Quantity(double value, string unit) =>
        unit.Length == 0 ? Number(value) : $"{Number(Shown(value, unit))}\u00A0{Unit(unit)}";

    /// <summary>A utilization, with more decimals where fewer would show a failure as 1.000.</summary>
    public string Utilization(double value, int decimals = 3)
    {
        while (value > 1 && Math.Round(value, decimals) <= 1 && decimals < 15)
        {
            decimals++;
        }

        return value < 1e6 ? Fixed(value, decimals) : Number(value);
    }

    private static string[] Parts(string text) => text.Split([", "], StringSplitOptions.None);
}
