using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

/// <summary>Finds rows of a text file whose cells no longer stand under their headers.</summary>
internal static class RowFaults
{
    /// <summary>What is wrong where the row runs on past its headers, as it does when a comma parts a number in two; or null.</summary>
    /// <param name="row">A row of the table.</param>
    /// <param name="header">Its header.</param>
    /// <param name="delimiter">Null for a workbook, whose cells cannot slip.</param>
    /// <param name="mayEndEmpty">Whether people type the table, and may leave its last column empty.</param>
    public static string? Overrun(Row row, Header header, char? delimiter, bool mayEndEmpty)
    {
        var headers = header.Columns.Count;
        if (delimiter is null || row.Added <= headers)
        {
            return null;
        }

        // An empty cell past the headers is either a delimiter that ends the line, or the last cell pushed out.
        var runsOn = row.Count > headers;
        return runsOn || (mayEndEmpty && delimiter == ',' && MayHoldPartedNumber(row))
            ? $"{header.Place}, row {UserText.Number(row.Number)}: it has {UserText.Count(runsOn ? row.Count : row.Added, "cell")} under "
                + $"{UserText.Count(headers, "header")}. Put quotes around a cell that holds the delimiter."
            : null;
    }

    /// <summary>Whether a name is the text between two stray quotes, and so holds rows of the table.</summary>
    public static bool HoldsRows(string name, Row row, char? delimiter) =>
        delimiter is not null && name.Length >= row.Count && name.IndexOfAny(['\r', '\n']) >= 0
        && name.Count(letter => letter == delimiter) >= Math.Max(2, row.Count - 1);

    /// <summary>Whether a cell says "as above". Two marks side by side in a text file leave only the delimiter between them.</summary>
    public static bool IsDitto(string text) =>
        text.Length is > 0 and < 8 && !char.IsLetterOrDigit(text[0])
        && text.Trim('-', '–', '—', ' ') is "\"" or "''" or "//" or "〃" or "”" or "“" or "„" or "»" or "«" or "″" or "," or ";";

    // Only the numbers at the row's end can have slipped unseen: text under a header of numbers is an error of its own.
    private static bool MayHoldPartedNumber(Row row)
    {
        var cells = Enumerable.Range(0, row.Count).Reverse().TakeWhile(column => row.IsBlank(column) || row.IsNumber(column))
            .Reverse().Select(row.Text).ToList();
        var hasPoints = cells.Exists(cell => cell.Contains("."));
        for (var i = 1; i < cells.Count; i++)
        {
            var before = cells[i - 1].TrimStart('-', '−', '+');
            var after = cells[i].Split('.')[0];
            var couldBeThousands = before.Length <= 3 && before != "0" && after.Length == 3;
            if (IsDigits(before) && IsDigits(after) && (couldBeThousands || !hasPoints))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDigits(string text) => text.Length > 0 && text.All(char.IsDigit);
}
