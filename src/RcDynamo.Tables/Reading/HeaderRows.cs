using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

/// <summary>One row of a header that may take several.</summary>
internal sealed record HeaderRow(int Number, Heading[] Cells);

/// <summary>Makes one heading for each column out of the rows of a header.</summary>
internal static class HeaderRows
{
    public static Heading[] Join(IReadOnlyList<Heading> upper, Heading[] lower, Func<string, bool> knows)
    {
        var joined = new Heading[Math.Max(upper.Count, lower.Length)];
        string? spanning = null;
        for (var i = 0; i < joined.Length; i++)
        {
            var top = i < upper.Count && upper[i].Text.Length > 0 ? upper[i] : null;
            if (top is not null)
            {
                // A label such as "Moments (tf·m)" is merged over the columns to its right, and its unit holds for them all.
                var isLabel = top.Unit is not null && !knows(top.Key);
                spanning = isLabel && Unit.Find(top.Unit!)?.Quantity is Quantity.Force or Quantity.Moment ? top.Unit : null;
            }

            joined[i] = i >= lower.Length ? upper[i] : top?.Above(lower[i], knows) ?? lower[i] with { Unit = lower[i].Unit ?? spanning };
        }

        return joined;
    }

    /// <summary>Gives a unit in a merged cell to all the columns under it.</summary>
    public static Heading[] SpreadUnits(IReadOnlyList<Heading> joined, IReadOnlyList<HeaderRow> rows, IEnumerable<MergedCells> merged)
    {
        var spread = joined.ToArray();
        foreach (var block in merged.Where(block => block.FirstColumn >= 0 && block.FirstColumn < spread.Length))
        {
            var cell = rows.FirstOrDefault(row => row.Number == block.FirstRow)?.Cells.ElementAtOrDefault(block.FirstColumn);
            var unit = joined[block.FirstColumn].Unit;
            if (cell is null || unit is null || (unit != cell.Unit && unit != cell.Text))
            {
                continue;
            }

            for (var column = block.FirstColumn + 1; column <= block.LastColumn && column < spread.Length; column++)
            {
                spread[column] = spread[column] with { Unit = spread[column].Unit ?? unit };
            }
        }

        return spread;
    }

    /// <summary>Whether a header only repeats the one before, as at a page break, and so keeps its units.</summary>
    /// <param name="later">The new header.</param>
    /// <param name="earlier">The one before it on the sheet.</param>
    /// <param name="notes">The lines between the two tables. One that names another unit starts a table of its own.</param>
    public static bool Repeats(Header later, Header earlier, IEnumerable<string> notes)
    {
        if (later.Columns.Any(heading => heading.Unit is not null)
            || !later.Columns.Select(heading => heading.Key).SequenceEqual(earlier.Columns.Select(heading => heading.Key)))
        {
            return false;
        }

        var stated = earlier.Columns.Select(heading => Unit.Find(heading.Unit ?? "")).OfType<Unit>().ToList();
        return !notes.SelectMany(UnitMention.In).Any(mention => stated.Exists(mention.Contradicts) && !stated.Contains(mention.Unit));
    }
}
