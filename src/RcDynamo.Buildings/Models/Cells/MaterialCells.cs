using System.Text.RegularExpressions;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Models.Cells;

/// <summary>How a design code names its materials.</summary>
internal enum MaterialNaming
{
    /// <summary>With no method, or methods of both kinds: classes where every strength has one, else strengths.</summary>
    Either,
    Strengths,
    Classes,
}

/// <summary>A cell of the schedule, or why the model cannot fill it.</summary>
internal readonly record struct ModelCell(string? Text, string? Lack = null)
{
    public static ModelCell Lacking(string reason) => new(null, reason);
}

/// <summary>Names a model's materials for the schedule. A strength is not a class, so no class is ever taken from one.</summary>
internal static class MaterialCells
{
    /// <summary>A400 yields at 390 MPa, and strengths pass through other units.</summary>
    private const double Agreement = 0.03;

    /// <summary>How CSI's programs name the codes that specify concrete by its cube strength.</summary>
    private const string CubeCodes = @"^(Indian|IS ?456|BS ?8110|Chinese|Hong Kong|Singapore|SP ?63)";

    private static readonly Kind OfConcrete = new(
        "concrete", 5, 200, @"(?<![A-Z0-9])(?:C ?[0-9]{1,3}[/_-][0-9]{2,3}|B ?[0-9]{2,3})(?![0-9])", Materials.Concrete.Classes);

    private static readonly Kind OfSteel = new(
        "steel", 150, 2000, @"(?<![A-Z0-9])(?:B[ -]?500 ?[ABC](?![A-Z])|[AB][ -]?[0-9]{3,4}(?![0-9]))", Materials.Steel.Classes);

    public static MaterialNaming NamingOf(IEnumerable<Method> methods)
    {
        var namings = methods.Select(method => method == Method.Aci ? MaterialNaming.Strengths : MaterialNaming.Classes).Distinct()
            .ToList();
        return namings.Count == 1 ? namings[0] : MaterialNaming.Either;
    }

    /// <summary>Settles <see cref="MaterialNaming.Either"/> for a whole model, as one method must read all its rows.</summary>
    public static MaterialNaming Suiting(IEnumerable<FrameSection> sections) =>
        sections.Any(section => IsBareStrength(section.Concrete, OfConcrete) || IsBareStrength(section.Steel, OfSteel))
            ? MaterialNaming.Strengths
            : MaterialNaming.Classes;

    public static ModelCell Concrete(ModelMaterial? material, MaterialNaming naming) => Cell(material, OfConcrete, naming);

    public static ModelCell Steel(ModelMaterial? material, MaterialNaming naming) => Cell(material, OfSteel, naming);

    public static ModelCell TieSteel(ModelMaterial material, MaterialNaming naming) =>
        Cell(material, OfSteel with { Header = "tie_steel" }, naming);

    /// <summary>Whether a concrete's strength is likely that of a cube, by the model's code or by a name such as M25 or B25.</summary>
    public static bool MayBeOfCube(ModelMaterial? concrete, string designCode)
    {
        var name = Regex.Match(concrete?.Name.ToUpperInvariant() ?? "", "(?<![A-ZА-Я0-9])[MBМВ][ -]?([0-9]{2})(?![0-9])");
        var figure = Sources.ModelUnits.Number(name.Groups[1].Value);
        return concrete?.Strength is { } strength
            && (Regex.IsMatch(designCode, CubeCodes, RegexOptions.IgnoreCase) || Math.Abs((strength / figure ?? 0) - 1) <= Agreement);
    }

    private static bool IsBareStrength(ModelMaterial? material, Kind kind) =>
        material?.Strength is not null && ClassOf(material, kind) is null;

    private static ModelCell Cell(ModelMaterial? material, Kind kind, MaterialNaming naming)
    {
        var what = material is { Name.Length: > 0 } ? $"the material {UserText.Quote(material.Name)}" : $"the {kind.Header}";
        var cure = $"Give it, as with --set {kind.Header}={Example(kind, naming)}";
        var named = material is null ? null : ClassOf(material, kind);
        var strength = material?.Strength;
        if (strength < kind.Least || strength > kind.Most)
        {
            return ModelCell.Lacking($"the model gives {what} a strength of {Megapascals(strength.Value)} MPa, which cannot be. {cure}");
        }

        if (naming == MaterialNaming.Classes)
        {
            return named is not null ? new(named)
                : strength is null ? ModelCell.Lacking($"the model gives {what} neither a class nor a strength. {cure}")
                : ModelCell.Lacking(
                    $"{what} has a strength of {Megapascals(strength.Value)} MPa, and its name gives no class of that strength. "
                    + $"{cure}, or use --method aci");
        }

        // A class such as C30/37 states its cylinder strength, and a class of steel its yield. SP 63's B25 is a cube strength.
        if (named is not null && (kind != OfConcrete || named[0] == 'C'))
        {
            var stated = Figures(named)[0];
            strength = strength is null || strength > (1 + Agreement) * stated ? stated : strength;
        }

        return strength is null
            ? ModelCell.Lacking($"the model gives {what} no strength. {cure}")
            : new(Megapascals(strength.Value) + "MPa");
    }

    private static string Example(Kind kind, MaterialNaming naming) => naming == MaterialNaming.Classes
        ? kind != OfConcrete ? "A500" : "B25"
        : kind != OfConcrete ? "420MPa" : "28MPa";

    /// <summary>The class that the material's name or grade spells, where its strength is one of that class's figures.</summary>
    private static string? ClassOf(ModelMaterial material, Kind kind)
    {
        var text = $"{material.Name}; {material.Grade}".ToUpperInvariant().Replace('А', 'A').Replace('В', 'B').Replace('С', 'C');
        return Regex.Matches(text, kind.Pattern).Cast<Match>()
            .Select(match => Regex.Replace(match.Value, "(?<=[0-9])[_-]", "/").Replace(" ", "").Replace("-", ""))
            .Where(kind.Classes.Contains)
            .FirstOrDefault(name => material.Strength is not { } strength
                || Figures(name).Any(figure => Math.Abs(strength - figure) <= Agreement * figure));
    }

    private static double[] Figures(string name) =>
        [.. Regex.Matches(name, "[0-9]+").Cast<Match>().Select(match => Sources.ModelUnits.Number(match.Value) ?? 0)];

    private static string Megapascals(double strength) => UserText.Number(Math.Round(strength, 2));

    private sealed record Kind(string Header, double Least, double Most, string Pattern, IReadOnlyList<string> Classes);
}
