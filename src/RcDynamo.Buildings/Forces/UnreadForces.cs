using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>
/// Judges each block of numbers that was not read as forces. One that nearly fits a format most likely holds forces too, and they
/// might govern, so the file is refused. One that only resembles the forces is warned of. The rest are named as other tables.
/// </summary>
/// <param name="unread">What the reader passed over.</param>
/// <param name="layouts">The tables that it read.</param>
/// <param name="formats">Every format that a table may have, with the user's map.</param>
internal sealed class UnreadForces(UnreadBlocks unread, IReadOnlyList<ForcesLayout> layouts, IReadOnlyList<ForcesFormat> formats)
{
    private readonly List<ForcesFormat> formatsRead =
        [.. layouts.GroupBy(layout => layout.Format.Id).Select(same => same.First().Format)];

    private readonly HashSet<string> placesRead = [.. layouts.Select(layout => layout.Header.Place)];

    /// <summary>The titles of tables that share a sheet, or a text file, with the forces.</summary>
    public IEnumerable<string> OtherTables => unread.All.Where(block => placesRead.Contains(block.Header.Place))
        .Select(block => block.Header.TableTitle?.Substring("TABLE:".Length).Trim(' ', '"')).OfType<string>().Distinct();

    /// <summary>What to do about a table that lacks a moment; empty where it lacks more.</summary>
    public static string PlaneFrameAdvice(List<Source> lacking) => lacking is [{ Field: Field.Mx or Field.My } moment]
        ? $" If it has no such moment, as in a plane frame, give --map {moment.Field}=0."
        : "";

    public static string Names(IEnumerable<Source> sources) => string.Join(", ", sources.Select(source => $"'{source.Headers[0]}'"));

    /// <summary>The warnings.</summary>
    /// <exception cref="InputException">A block nearly fits.</exception>
    public List<string> Review()
    {
        var warnings = new List<string>();
        foreach (var block in unread.All.Where(block => !IsTitledOtherwise(block.Header)))
        {
            var header = block.Header;
            if (!block.ListsOtherMembers && NearFit(header) is { } lacking)
            {
                var other = header.Sheet is null || placesRead.Contains(header.Place)
                    ? "remove that table"
                    : "name the sheets to read with --sheets";
                throw new InputException(
                    $"{header.Where}: these look like headers of forces ({header.Listed}), but lack {Names(lacking)}. "
                    + $"Correct them, or {other}.");
            }

            // Numbers above a table on its own sheet have been warned of already.
            if (header.Columns.Count == 0 && !placesRead.Contains(header.Place) && HasRowsLikeForces(block))
            {
                warnings.Add($"{header.Place} has rows like those of the forces but no headers, and is not read.");
            }
            else if (header.Columns.Count > 0 && (unread.IsShapedLikeTable(block) || formatsRead.Exists(each => Resembles(each, header))))
            {
                warnings.Add($"{header.Where}: this table is not read, since its headers are not those of column forces: {header.Listed}.");
            }
        }

        return warnings;
    }

    private static int ForcesIn(ForcesFormat format, Header header) =>
        format.Sources.Count(source => source.Field is >= Field.N and <= Field.My && (source.IsZero || source.In(header) >= 0));

    private static bool Has(ForcesFormat format, Field field, Header header) => format.SourceOf(field)?.In(header) >= 0;

    private static bool Resembles(ForcesFormat format, Header header) => ForcesIn(format, header) == 3
        || (format.IsTyped && (ForcesIn(format, header) == 2 || NamesLoads(format, header)));

    private static bool NamesLoads(ForcesFormat format, Header header) =>
        Has(format, Field.Column, header) && Has(format, Field.Combination, header);

    private bool HasRowsLikeForces(UnreadBlock block) =>
        unread.IsShapedLikeTable(block) || block.Cells == layouts[0].Header.Columns.Count;

    // ETABS and SAP2000 say what each table is: beams, piers and joints have headers much like those of columns.
    private bool IsTitledOtherwise(Header header) => header.TableTitle is { } title
        && !(title.Has("Force") && title.Has("Column"))
        && !title.Has("Element Forces - Frames")
        && !layouts.Any(layout => layout.Header.TableTitle == title);

    /// <summary>What the header lacks for the format that it nearly fits; null where there is none.</summary>
    private List<Source>? NearFit(Header header)
    {
        var namesMembers = formats.Any(format => Has(format, Field.Column, header));
        var ofFile = formatsRead.Where(format => header.TableTitle is not null
            || (ForcesIn(format, header) >= 2 && format.Lacking(header).Count <= 2)
            || (ForcesIn(format, header) == 1 && format.IsTyped && NamesLoads(format, header)));
        var ofOthers = formats.Where(format => namesMembers
            && (ForcesIn(format, header) == 3 || (ForcesIn(format, header) == 2 && format.Lacking(header).Count == 1)));
        return ofFile.Concat(ofOthers).Select(format => format.Lacking(header)).Where(lacking => lacking.Count > 0)
            .OrderBy(lacking => lacking.Count).FirstOrDefault();
    }
}
