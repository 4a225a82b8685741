using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>The cells of a typed table that are no field of it, but may bear on it: those under no header, or under "units".</summary>
internal sealed class SideCells
{
    private static readonly string[] UnitHeaders = [.. new[] { "unit", "ед. изм", "единиц", "одиниц", "од. вим" }.Select(UserText.Key)];

    private readonly ForcesLayout layout;
    private readonly int[] unheaded;
    private readonly int[] ofUnits;
    private string lastHeard = "";

    public SideCells(ForcesLayout layout)
    {
        this.layout = layout;
        var headings = layout.Header.Columns;
        var columns = Enumerable.Range(0, headings.Count).Except(layout.UsedColumns).ToList();
        bool IsOfUnits(Heading heading) => UnitHeaders.Any(key => heading.Key.StartsWith(key, StringComparison.Ordinal));

        unheaded = [.. columns.Where(column => headings[column].Text.Length == 0)];
        ofUnits = [.. columns.Where(column => IsOfUnits(headings[column]))];
        foreach (var column in columns.Where(column => IsOfUnits(headings[column]) || UnitMention.SpeaksOfForces(headings[column].Text)))
        {
            layout.Units.Hear(headings[column].Text, "beside its headers");
        }
    }

    /// <summary>About the first filled cell under no header, or null.</summary>
    public string? Warning { get; private set; }

    public void Read(Row row)
    {
        foreach (var column in ofUnits)
        {
            Hear(row, column);
        }

        foreach (var column in unheaded)
        {
            ReadUnheaded(row, column);
        }

        for (var column = layout.Header.Columns.Count; column < row.Count; column++)
        {
            ReadUnheaded(row, column);
        }
    }

    private void ReadUnheaded(Row row, int column)
    {
        if (!row.IsBlank(column))
        {
            Warning ??= $"{layout.Header.Place}: cells under no header are not read. "
                + $"The first is {UserText.Quote(row.Text(column))}, in row {UserText.Number(row.Number)}.";
            Hear(row, column);
        }
    }

    private void Hear(Row row, int column)
    {
        if (!row.IsNumber(column) && row.Text(column) != lastHeard)
        {
            lastHeard = row.Text(column);
            layout.Units.Hear(lastHeard, "beside its forces");
        }
    }
}
