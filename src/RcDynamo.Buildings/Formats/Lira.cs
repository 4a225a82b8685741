using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Formats;

/// <summary>LIRA-SAPR: design combinations of forces (РСУ) and of loads (РСН). No vendor's text on the faces was found.</summary>
internal static class Lira
{
    private const string Group = "Группа РСУ";
    private const string Criterion = "Критерий";
    private const string Loads = "№№ загруж";
    private const string Combination = "№ РСН";
    private const string LoadCase = "№ загруж";

    public static ForcesFormat Format { get; } = new(
        "lira",
        "LIRA-SAPR",
        new(Field.Column, "№ элем"),
        new(Field.Station, "№ сечен"),
        new(Field.Combination, Combination, Loads, LoadCase) { Optional = true },
        new(Field.N, "N") { Reversed = true },
        new(Field.Mx, "My") { FaceUnconfirmed = true },
        new(Field.My, "Mz") { FaceUnconfirmed = true },
        new(Field.Vx, "Qy") { Optional = true },
        new(Field.Vy, "Qz") { Optional = true })
    {
        Axes = ("Y1", "Z1"),
        StationsAreOrdinals = true,
        OtherHeaders = [Group, Criterion],
        Rule = Rule,
        TellsCases = header => header.Has(Combination, Loads, LoadCase, Group),
        Caution = Caution,
    };

    private static Action<ForceRow> Rule(ForcesCells cells)
    {
        var header = cells.Header;
        int group = header.Find(Group), criterion = header.Find(Criterion), column = header.Find("№ столбца");
        var isExtremes = header.Has(Group, Criterion);
        var isLoadCases = header.Has(LoadCase) && !header.Has(Combination, Group, Criterion);
        return row =>
        {
            // Groups A1, B1 and so on serve the first limit state; A2 and B2 the second.
            var name = cells.Repeated(group);
            row.LeftOut = isLoadCases ? LeftOut.LoadCase : name is [not (>= '0' and <= '9'), '2'] ? LeftOut.Serviceability : LeftOut.No;
            row.IsExtreme = isExtremes;
            if (group >= 0)
            {
                row.BareCombination = name;
                row.Combination = $"{name}: {row.Combination}";
                row.Detail = $"{cells.Repeated(column)} {cells.Repeated(criterion)}";
            }
        };
    }

    // The tables of design and of long-term values differ in nothing but the name that the user gave the file.
    private static string? Caution(string file, Header header)
    {
        var name = file.Substring(file.LastIndexOfAny(['/', '\\']) + 1);
        return header.Has(Group) && (name.Has("длит") || name.Split('_', '-', '.', ' ').Any(word => UserText.Fold(word) is "cl" or "nl"))
            ? $"{file}: its name suggests long-term values alone. Give the full design table as the forces, and this one with --long-term."
            : null;
    }
}
