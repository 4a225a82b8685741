using RcDynamo.Reports;
using RcDynamo.Reports.Dxf;
using RcDynamo.Sections;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Cages;

/// <summary>The tables of the bar list. The headers are promised for good.</summary>
internal static class BarList
{
    private const int MostNamed = 200;

    /// <summary>One row for each mark, then one for each member that has no bars in the list.</summary>
    public static void WriteMarks(TableWriter writer, DrawingInput drawing, BuildingCages cages)
    {
        writer.StartTable(
            "Bars",
            [
                new("mark", 7), new("cage"), new("kind", 6), new("diameter"), new("count"), new("length"), new("mass"),
                new("steel"), new("shape", 13), new("notes", 90),
            ]);
        foreach (var cage in drawing.Cages)
        {
            var notes = NotesOn(cage);
            var tint = cage.Members.Any(member => member.Doubt is not null) ? Tint.Bad : Tint.None;
            foreach (var mark in cage.Marks)
            {
                writer.Number(mark.Number, 0);
                writer.Text(cage.Name, tint);
                writer.Text(mark.Tie is null ? "bar" : "tie");
                WriteDiameter(writer, mark.Diameter);
                writer.Number(mark.Count, 0);
                writer.Number(mark.Length, 0);
                writer.Number(mark.Mass, 2);
                writer.Text(mark.Steel.ToString());
                writer.Text(Language.English.KindOf(mark.Tie));
                writer.Text(notes, tint);
                writer.EndRow();
            }
        }

        foreach (var member in cages.Members.Where(member => member.Cage is null))
        {
            WriteEmpty(writer, 9);
            writer.Text($"Not in this list: {member.Name}. {member.Remark}", Tint.Unknown);
            writer.EndRow();
        }
    }

    /// <summary>The other sheets of a workbook.</summary>
    public static void WriteRest(TableWriter writer, DrawingInput drawing, BuildingCheck check)
    {
        WriteTotals(writer, drawing);
        WriteMembers(writer, check.Cages);

        writer.StartTable("Messages", [new("kind", 18), new("text", 150)]);
        var notes = check.Cages.All.SelectMany(cage => cage.Notes).Where(note => !note.IsWarning).Select(note => note.Text).Distinct();
        var lines = check.Sizing.Errors.Select(text => ("error", text))
            .Concat(check.Cages.Warnings.Concat(check.WarningsForFiles).Select(text => ("warning", text)))
            .Concat(notes.Select(text => ("note", text)));
        foreach (var (kind, text) in lines)
        {
            writer.Text(kind);
            writer.Text(text);
            writer.EndRow();
        }
    }

    public static void WriteTotals(TableWriter writer, DrawingInput drawing)
    {
        writer.StartTable("Totals", [new("diameter"), new("steel"), new("length_m"), new("mass_bars"), new("mass_ties"), new("mass")]);
        var totals = SteelTotal.Of(drawing.Cages);
        void WriteSums(params SteelTotal[] rows)
        {
            writer.Number(rows.Sum(row => row.Length), 2);
            writer.Number(rows.Sum(row => row.BarMass), 2);
            writer.Number(rows.Sum(row => row.TieMass), 2);
            writer.Number(rows.Sum(row => row.Mass), 2);
            writer.EndRow();
        }

        foreach (var total in totals)
        {
            WriteDiameter(writer, total.Diameter);
            writer.Text(total.Steel.ToString());
            WriteSums(total);
        }

        var missing = drawing.Members.Count(member => member.Cage is null);
        writer.Text("all");
        writer.Text(missing > 0 ? $"without {UserText.Count(missing, "member")}" : null, missing > 0 ? Tint.Unknown : Tint.None);
        WriteSums([.. totals]);
    }

    private static void WriteMembers(TableWriter writer, BuildingCages cages)
    {
        writer.StartTable("Members", [new("column", 18), new("storey"), new("cage"), new("height"), new("notes", 90)]);
        foreach (var member in cages.Members)
        {
            writer.Text(member.Name);
            writer.Text(member.Placement.Storey);
            writer.Text(member.Cage?.Name);
            writer.Number(member.Placement.Height, 1);
            writer.Text(member.Remark, member.IsSound ? Tint.None : Tint.Bad);
            writer.EndRow();
        }
    }

    private static string NotesOn(DrawnCage cage)
    {
        var doubts = cage.Members.Where(member => member.Doubt is not null)
            .GroupBy(member => member.Remark(Language.English), member => member.Name)
            .Select(names => $"{names.Key}: {UserText.List(names, MostNamed)}.");
        return string.Join(" ", doubts.Concat(cage.Notes.Where(BuildNotes.IsForBarList).Select(note => note.Text)));
    }

    private static void WriteDiameter(TableWriter writer, double diameter)
    {
        if (BarSize.InchName(diameter) is { } name)
        {
            writer.Text(name);
        }
        else
        {
            writer.Number(diameter, 2);
        }
    }

    private static void WriteEmpty(TableWriter writer, int cells)
    {
        for (var i = 0; i < cells; i++)
        {
            writer.Text(null);
        }
    }
}
