using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Files;

namespace RcDynamo.Buildings.Formats;

/// <summary>The Structural Analysis Format. By the figure in its documentation, My compresses face +z and Mz face +y.</summary>
internal static class Saf
{
    private const string ResultFor = "Result for";
    private const string LoadCase = "Load case";
    private const string Combination = "Load combination";

    public static ForcesFormat Format { get; } = new(
        "saf",
        "SAF",
        new(Field.Column, "Member"),
        new(Field.Combination, Combination, LoadCase),
        new(Field.Station, "Section at"),
        new(Field.N, "N") { Reversed = true },
        new(Field.Mx, "My"),
        new(Field.My, "Mz"),
        new(Field.Vx, "Vy") { Optional = true },
        new(Field.Vy, "Vz") { Optional = true })
    {
        Axes = ("y", "z"),
        StationsAreDistances = true,
        OtherHeaders = [ResultFor],
        Rule = Rule,
        ModelTables =
        [
            new(["Name", "Cross section", "Nodes"], (row, model) => model.SectionOfMember[row[0]] = row[1]),
            new(["Name", "Cross section", "Length"], (row, model) => model.AddLength(row[0], row.Length(2))),
            new(["Name", "Shape", "Parameters"], ReadSection),
            new(["Name", "Category"], ReadCombination),
            new(["LCS of cross-section"], ReadAxes),
        ],
    };

    private static Action<ForceRow> Rule(ForcesCells cells)
    {
        var header = cells.Header;
        int resultFor = header.Find(ResultFor), loadCase = header.Find(LoadCase), rib = header.Find("Member rib");
        var hasCombinations = header.Has(Combination);
        var service = cells.Model.ServiceCombinations;
        return row =>
        {
            var kind = cells.Repeated(resultFor);
            var caseName = cells.Repeated(loadCase);
            var isCase = kind.Length > 0 ? kind.Is(LoadCase) : !hasCombinations || cells.Text(loadCase).Length > 0;
            row.Combination = isCase ? caseName : row.Combination;
            row.LeftOut = isCase ? LeftOut.LoadCase : service.Contains(row.Combination) ? LeftOut.Serviceability : LeftOut.No;
            if (cells.Text(rib).Length > 0 && cells.Text(cells.Layout[Field.Column]).Length == 0)
            {
                (row.Label, row.LeftOut) = (cells.Text(rib), LeftOut.Rib);
            }
        };
    }

    // A rectangle's parameters are H;B.
    private static void ReadSection(ModelRow row, ExportedModel model)
    {
        var sizes = row[2].Split(';').Select(
            text => NumberText.Read(text.Trim(), out var size) == NumberForm.None ? null : size * row.Scale(2)).ToArray();
        if (row[1].Is("Rectangle") && sizes is [var depth, var width])
        {
            model.AddRectangle(row[0], width, depth);
        }
        else if (row[1].Is("Circle") && sizes is [var diameter])
        {
            model.AddCircle(row[0], diameter);
        }
    }

    private static void ReadCombination(ModelRow row, ExportedModel model)
    {
        if (row[1].Has("SLS") || (!row[1].Has("ULS") && row["National standard"].Has("SLS")))
        {
            model.ServiceCombinations.Add(row[0]);
        }
    }

    // Sheet Model lists settings, a name and a value to a row, so this one is read as if it were a header.
    private static void ReadAxes(ModelRow row, ExportedModel model)
    {
        if (!model.SectionsTurned && !row.Header.Has("ZYX"))
        {
            model.SectionsTurned = true;
            model.Warnings.Add(
                $"{row.Header.Where}: sections are not drawn in the member's axes (ZYX), so their sizes are not read. "
                + "In the schedule, h must lie along the member's z.");
        }
    }
}
