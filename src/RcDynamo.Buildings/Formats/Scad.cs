using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Formats;

/// <summary>SCAD Office: forces from combinations, and РСУ. No vendor's text on the faces was found.</summary>
internal static class Scad
{
    private const string Combination = "Комбинация";
    private const string LoadCase = "Загружение";
    private const string Criterion = "Крит.";
    private const string Mode = "Номер формы";
    private const string Kind = "Тип";

    public static ForcesFormat Format { get; } = new(
        "scad",
        "SCAD",
        new(Field.Column, "Элемент", "Элем."),
        new(Field.Station, "Сечение", "Сеч."),
        new(Field.Combination, Combination, LoadCase, Criterion),
        new(Field.N, "N") { Reversed = true },
        new(Field.Mx, "My") { FaceUnconfirmed = true },
        new(Field.My, "Mz") { FaceUnconfirmed = true },
        new(Field.Vx, "Qy") { Optional = true },
        new(Field.Vy, "Qz") { Optional = true })
    {
        Axes = ("Y1", "Z1"),
        StationsAreOrdinals = true,
        OtherHeaders = [Mode, Kind],
        Rule = Rule,
        TellsCases = header => !header.Has(Criterion) || header.Has(Kind),
        UnitsInTitles = header => Stated(header, "Силы:") is { Quantity: Quantity.Force } force
            && Stated(header, "для силовых факторов:") is { Quantity: Quantity.Length } length
                ? UnitSystem.Of(force, length)
                : null,
    };

    private static Unit? Stated(Header header, string label) =>
        header.Titles.FirstOrDefault(title => title.Has(label)) is { } line
            ? Unit.Find(line.Substring(line.LastIndexOf(':') + 1).Trim())
            : null;

    private static Action<ForceRow> Rule(ForcesCells cells)
    {
        var header = cells.Header;
        int mode = header.Find(Mode), kind = header.Find(Kind), column = header.Find("СТ");
        var isExtremes = header.Has(Criterion);
        var isLoadCases = !header.Has(Combination, Criterion);
        return row =>
        {
            row.Detail = cells.Repeated(column);
            row.IsExtreme = isExtremes;
            var values = UserText.Fold(cells.Repeated(kind));
            row.LeftOut = UserText.Fold(cells.Text(mode)) is ['m', >= '0' and <= '9', ..] ? LeftOut.ModeShape
                : isLoadCases ? LeftOut.LoadCase
                : values is "n" or "nl" ? LeftOut.Serviceability
                : values is "cl" ? LeftOut.LongTermPart
                : LeftOut.No;
        };
    }
}
