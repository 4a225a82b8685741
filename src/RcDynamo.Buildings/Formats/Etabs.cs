using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

/// <summary>ETABS 9 to 22. CSI's help: a positive M3 compresses face +2, and a positive M2 face +3.</summary>
internal static class Etabs
{
    private const string CaseType = "Case Type";

    public static ForcesFormat Format { get; } = new(
        "etabs",
        "ETABS",
        new(Field.Storey, "Story", "Storey"),
        new(Field.Column, "Column"),
        new(Field.Element, "Unique Name") { Optional = true },
        new(Field.Combination, "Output Case", "Load Case/Combo", "Combo", "Load"),
        new(Field.Station, "Station", "Loc") { Optional = true },
        new(Field.Envelope, "Step Type") { Optional = true },
        new(Field.N, "P") { Reversed = true },
        new(Field.Mx, "M3"),
        new(Field.My, "M2"),
        new(Field.Vx, "V3") { Optional = true },
        new(Field.Vy, "V2") { Optional = true })
    {
        Axes = ("3", "2"),
        StationsAreDistances = true,
        OtherHeaders = [CaseType],
        Rule = Rule,
        TellsCases = header => header.Has(CaseType, "Combo"),
        ModelTables =
        [
            new(["Story", "Label", "Section Property|Analysis Section"], (row, model) => model.SectionOfMember[Member(row)] = row[2]),
            new(["Story", "Label|ColumnBay", "Length"], (row, model) => model.AddLength(Member(row), row.Length(2))),
            new(
                ["Name", "Material", "Depth", "Width"],
                (row, model) => model.AddRectangle(row[0], row.Length(3), IsConcrete(row) ? row.Length(2) : null)),
            new(["Name", "Material", "Diameter"], (row, model) => model.AddCircle(row[0], IsConcrete(row) ? row.Length(2) : null)),
        ],
    };

    /// <summary>The rule of both CSI programs.</summary>
    public static Action<ForceRow> Rule(ForcesCells cells)
    {
        var caseType = cells.Header.Find(CaseType);
        var element = cells.Header.Find("Element", "FrameElem");
        var hasSteps = cells.Layout[Field.Envelope] >= 0;
        return row =>
        {
            var type = cells.Repeated(caseType);
            row.LeftOut = type.Length == 0 || type.StartsWith("Comb", StringComparison.OrdinalIgnoreCase) ? LeftOut.No
                : (type.Has("Mod") && !type.Has("Hist")) || type.Has("Buck") ? LeftOut.ModeShape
                : LeftOut.LoadCase;
            if (type.StartsWith("#", StringComparison.Ordinal))
            {
                row.LeftOut = LeftOut.No;
                row.Error ??= $"{cells.Header.WhereIs(row.Number, caseType)}: {UserText.Quote(type)} is not a case type.";
            }

            // A station comes twice where a column is meshed into elements.
            row.Detail = cells.Repeated(element);
            if (!hasSteps)
            {
                Suffix.Take(row, " max", Envelope.Max);
                Suffix.Take(row, " min", Envelope.Min);
            }
        };
    }

    private static string Member(ModelRow row) => ForceRow.MemberName(row[0], row[1]);

    private static bool IsConcrete(ModelRow row) =>
        row.Header.Titles.Any(title => title.Has("Concrete Rectang") || title.Has("Concrete Circle"));
}
