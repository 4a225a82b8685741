using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RcDynamo.Codes.Aci318;

/// <summary>Specified strengths by their names. The constants are the inch-pound edition's, converted exactly.</summary>
internal static class AciMaterials
{
    public const double Inch = 25.4;
    public const double Psi = 0.00689476;
    public const double Ksi = 1000 * Psi;

    private static readonly Regex Name = new(
        @"^(?:(?<number>\d+(?:\.\d+)?)(?<unit>PSI|KSI|MPA|N/MM[2²]|KGF(?:/CM[2²])?|KG/CM[2²]|KSC)|(?:GRADE|GR\.?)(?<number>\d+))$",
        RegexOptions.CultureInvariant);

    private static readonly ConcurrentDictionary<string, double?> Strengths = new();

    /// <summary>19.2.1.1 asks for 2500 psi.</summary>
    public static string? ReadConcrete(string name) =>
        Read(name) is { IsGrade: false } read ? Within(read, 17, 200, "f'c") : null;

    /// <summary>20.2.2.4 allows 100 ksi.</summary>
    public static string? ReadSteel(string name) => Read(name) is { } read ? Within(read, 200, 690, "fy") : null;

    public static ConcreteValues Values(Concrete concrete)
    {
        var fc = StrengthOf(concrete.Name, concrete.IsCustom || concrete.Strength is not null || concrete.Factor != 1);

        // 22.2.2 and 19.2.2.1.
        return new(fc, 0.85 * fc, 1, concrete.Modulus ?? 57_000 * RootOf(fc), 0.003, 0.003);
    }

    public static SteelValues Values(Steel steel, AciEdition edition)
    {
        var fy = StrengthOf(steel.Name, (steel.TensileStrength ?? steel.CompressiveStrength) is not null);
        return edition == AciEdition.Of2014 && fy > 552
            ? throw new NotApplicableException(AciNotes.SteelTooStrong.With(fy))
            : new(fy, fy, steel.Modulus ?? 29_000 * Ksi, double.PositiveInfinity);
    }

    /// <summary>The code's √f'c in psi, as a stress in MPa.</summary>
    public static double RootOf(double fc) => Math.Sqrt(fc * Psi);

    private static double StrengthOf(string name, bool hasDesignValues) =>
        hasDesignValues ? throw new NotApplicableException(AciNotes.DesignValues)
        : Strengths.GetOrAdd(name, text => Read(text)?.Strength)
            ?? throw ClassName.Foreign(name, "ACI 318", ["4000psi", "28MPa", "210kgf", "Grade 60", "…"]);

    private static string Within(Specified read, double least, double most, string symbol)
    {
        Require.Between(read.Strength, least, most, $"{symbol} of {read.Name}", "MPa");
        return read.Name;
    }

    private static Specified? Read(string name)
    {
        // 4,000psi has a thousands mark, and 27,6MPa a decimal one.
        var plain = Regex.Replace(name, @"(?<=\d),(?=\d{3}\s*(?i:psi|kg))", "");
        if (Name.Match(ClassName.Normalize(plain)) is not { Success: true } match)
        {
            return null;
        }

        var digits = match.Groups["number"].Value;
        var number = double.Parse(digits, CultureInfo.InvariantCulture);
        return match.Groups["unit"].Value switch
        {
            "" => new("Grade " + digits, number < 200 ? number * Ksi : number, IsGrade: true),
            "PSI" => new(digits + "psi", number * Psi),
            "KSI" => new(digits + "ksi", number * Ksi),
            var unit when unit[0] == 'K' => new(digits + "kgf", number * 0.0980665),
            _ => new(digits + "MPa", number),
        };
    }

    private sealed record Specified(string Name, double Strength, bool IsGrade = false);
}
