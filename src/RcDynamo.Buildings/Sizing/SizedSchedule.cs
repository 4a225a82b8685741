using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Output;

namespace RcDynamo.Buildings.Sizing;

/// <summary>The table of a new schedule, in mm and MPa: our headers that were given or are now needed, and then the user's own.</summary>
internal sealed class SizedSchedule
{
    private readonly string[] headers;
    private readonly string[][] cells;

    public SizedSchedule(IReadOnlyList<SizedRow> sized)
    {
        var rows = sized.Select(WithUsersCells).ToList();
        var ours = ScheduleHeaders.All.Select(header => header.Name).ToList();
        bool IsUsed(string name) => sized[0].Row.Header.Has(name) || rows.Exists(row => row.ContainsKey(name));

        headers = [.. ours.Where(IsUsed), .. rows.SelectMany(row => row.Keys).Except(ours)];
        cells = [.. rows.Select(row => Array.ConvertAll(headers, header => row.TryGetValue(header, out var text) ? text : ""))];
    }

    /// <summary>It is read as any other schedule, so that what is checked is what gets written.</summary>
    public Schedule ReadBack(CancellationToken cancel) =>
        Schedule.Read(TableSource.FromRows("the sized schedule", cells.Prepend(headers)), cancel: cancel);

    public void Write(TableWriter writer)
    {
        if (writer is CsvWriter csv && cells.Append(headers).Any(row => row.Any(text => text.Any(letter => letter > 127))))
        {
            // The mark outranks an --encoding that was meant for the input.
            csv.HasMark = true;
        }

        writer.StartTable("Columns", [.. headers.Select(header => new OutputColumn(header, header is "column" or "members" ? 24 : 10))]);
        var isNumber = Array.ConvertAll(headers, header => ScheduleHeaders.All.Any(known => known.Name == header && known.IsNumber));
        foreach (var row in cells)
        {
            for (var i = 0; i < row.Length; i++)
            {
                if (isNumber[i] && NumberText.Read(row[i], out var number) != NumberForm.None)
                {
                    writer.Number(number, decimals: 8);
                }
                else
                {
                    writer.Text(row[i]);
                }
            }

            writer.EndRow();
        }

        writer.Finish();
    }

    private static Dictionary<string, string> WithUsersCells(SizedRow sized)
    {
        var row = sized.Row;
        var all = sized.Cells();
        foreach (var header in row.Aside.Headers.Distinct().Where(header => row.Header.Has(header)))
        {
            // A cell that was not read stays as it was written, beside the new ties where those take its place.
            all[all.ContainsKey(header) ? "given_" + header : header] = row.Cells.ElementAtOrDefault(row.Header.Find(header)) ?? "";
        }

        var ours = ScheduleHeaders.All.Select(known => row.Header.Find(known.Name)).ToList();
        for (var column = 0; column < row.Header.Columns.Count; column++)
        {
            var heading = row.Header.Columns[column];
            if (!ours.Contains(column) && heading.Key.Length > 0)
            {
                var name = all.ContainsKey(heading.Text) ? $"{heading.Text} {UserText.Number(column + 1)}" : heading.Text;
                all[name] = column < row.Cells.Count ? row.Cells[column] : "";
            }
        }

        return all;
    }
}
