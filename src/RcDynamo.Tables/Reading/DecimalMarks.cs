using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Reading;

internal enum DecimalMark
{
    /// <summary>Found from the table's own numbers.</summary>
    Auto,
    Point,
    Comma,
}

/// <summary>Settles whether 1.234 or 1,234 is one or a thousand, from the numbers in the file that can be read only one way.</summary>
internal sealed class DecimalMarks(TableSource source, TableKind kind, DecimalMark stated)
{
    private const int RowsToLookAt = 20_000;
    private HashSet<NumberForm>? seen;

    /// <summary>Whether the mark in a doubtful number is decimal; null where the file does not settle it.</summary>
    public bool? IsDecimal(NumberForm doubtful)
    {
        var isPoint = doubtful == NumberForm.DoubtfulPoint;
        if (stated != DecimalMark.Auto)
        {
            return isPoint == (stated == DecimalMark.Point);
        }

        seen ??= Look();
        bool points = seen.Contains(NumberForm.DecimalPoint), commas = seen.Contains(NumberForm.DecimalComma);
        if (points || commas)
        {
            return points && commas ? null : isPoint == points;
        }

        // Spreadsheets write semicolons where the decimal mark is a comma; tabs, and text in cells, come from any locale.
        // A number such as 1500 suggests that thousands are not marked. Against semicolons that is too little to read 5.200 as 5.2.
        var suggestsPoint = isPoint && seen.Contains(NumberForm.Ungrouped);
        return source.Delimiter switch
        {
            ',' => isPoint,
            ';' when !suggestsPoint => !isPoint,
            ';' when !kind.HasKnownRanges => null,
            _ => suggestsPoint ? true : null,
        };
    }

    private static bool IsOtherForce(Heading heading) =>
        heading.Key is "v2" or "v3" or "vx" or "vy" or "vz" or "qy" or "qz" or "fy" or "fz" or "sheary" or "shearz"
            or "t" or "mk" or "torsion";

    private HashSet<NumberForm> Look()
    {
        var forms = new HashSet<NumberForm>();
        using var reader = new TableReader(source, kind, stated);
        for (var rows = 0; rows < RowsToLookAt && reader.NextTable();)
        {
            // Shears and torsion are numbers too. Names and stations, such as 1.1, have no say.
            var used = kind.NumberColumns(reader.Header)!.Where(column => column >= 0 && !kind.MayBeOwn(reader.Header.Columns[column].Key));
            var columns =
                used.Concat(Enumerable.Range(0, reader.Header.Columns.Count).Where(column => IsOtherForce(reader.Header.Columns[column])))
                .ToList();
            while (rows++ < RowsToLookAt && reader.NextRow())
            {
                foreach (var column in columns)
                {
                    forms.Add(reader.Row.Read(column, out _));
                }
            }
        }

        return forms;
    }
}
