using RcDynamo.Buildings.Formats;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>Every force table in a file, in any format. Its rows are streamed, and can be read more than once.</summary>
internal sealed class ForcesFile
{
    private readonly ReadingOptions options;
    private readonly ForcesFormat? chosen;
    private readonly Source[] map;
    private readonly UnitSystem? units;
    private readonly NameList sheets;
    private readonly TableKind kind;
    private Model? model;

    public ForcesFile(TableSource source, ReadingOptions options)
    {
        (Source, this.options) = (source, options);
        chosen = KnownFormats.Parse(options.Format);
        map = HeaderMap.Parse(options.Map);
        units = string.IsNullOrWhiteSpace(options.Units) ? null : UnitSystem.Parse(options.Units!);

        var sources = KnownFormats.All.SelectMany(format => format.Sources).Concat(map);
        var names = sources.SelectMany(each => each.Headers).Concat(KnownFormats.All.SelectMany(format => format.OtherHeaders));
        sheets = new NameList(options.Sheets);
        kind = new TableKind(new HashSet<string>(names.Select(Words.Key)).Contains, NumberColumns)
        {
            WantsSheet = sheet => sheets.IsEmpty || sheets.Contains(sheet),
        };
    }

    public TableSource Source { get; }

    /// <summary>The tables found by the last reading.</summary>
    public List<ForcesLayout> Layouts { get; } = [];

    public List<string> Sheets { get; } = [];

    public List<string> OtherSheets { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>What a format's rule must remember from one table to the next.</summary>
    public Dictionary<string, string> Memory { get; } = [];

    /// <summary>The export's other tables. A text file has them only where its tables have titles.</summary>
    public Model Model => model ??=
        Layouts[0].Format.ModelTables is { Length: > 0 } tables
        && (Sheets.Count > 0 || Layouts[0].Header.Titles.Count > 0 || tables.Any(table => !table.Columns(Layouts[0].Header).Contains(-1)))
            ? Model.Read(Source, tables, options.DecimalMark, units?.Length)
            : new Model();

    /// <param name="isMember">Tells a member whose forces are missing from a note under the table.</param>
    public IEnumerable<ForceRow> Read(Func<string, bool> isMember)
    {
        Layouts.Clear();
        Sheets.Clear();
        OtherSheets.Clear();
        Warnings.Clear();
        using var reader = new TableReader(Source, kind, options.DecimalMark);
        while (reader.NextTable())
        {
            Layouts.Add(Lay(reader.Header));
            if (reader.Sheet is { } sheet && !Sheets.Contains(sheet))
            {
                Sheets.Add(sheet);
            }

            foreach (var row in new ForcesCells(reader, Layouts[Layouts.Count - 1], this).Read(isMember))
            {
                yield return row;
            }
        }

        OtherSheets.AddRange(reader.OtherSheets);
        Warnings.AddRange(reader.StrayRows);
        if (sheets.Unused.Any())
        {
            var all = Sheets.Concat(OtherSheets).Select(Words.Quote).DefaultIfEmpty("none");
            throw new InputException($"{Source.Name} has no sheet {Words.List(sheets.Unused)}. Its sheets: {Words.List(all, 20)}.");
        }

        if (Layouts.Count == 0)
        {
            throw NoTable(reader.Closest);
        }

        ReviewOtherSheets(reader, Layouts[0]);
    }

    // A sheet that nearly fits most likely holds forces too, and they might govern.
    private void ReviewOtherSheets(TableReader reader, ForcesLayout first)
    {
        bool IsUnread(string place) => !Layouts.Exists(layout => layout.Header.Place == place);

        foreach (var header in reader.Rejected.Where(header => IsUnread(header.Place)))
        {
            if (first.Format.Sources.Where(source => !source.Optional && source.In(header) < 0).ToList() is [{ Field: >= Field.N } lacking])
            {
                throw new InputException(
                    $"{header.Where}: these look like headers of forces, but lack '{lacking.Headers[0]}'. "
                    + "Add it, or name the sheets to read with --sheets.");
            }
        }

        Warnings.AddRange(reader.Headless.Where(sheet => IsUnread(sheet.Place) && sheet.Cells == first.Header.Columns.Count)
            .Select(sheet => $"{sheet.Place} has rows like those of the forces but no headers, and is not read."));
    }

    // A total that the map reverses or moves would otherwise part from its long-term and sway parts.
    private static void RequirePartsMapped(ForcesLayout layout, Field total, params Field[] parts)
    {
        var left = parts.Where(part => layout[part] >= 0 && !layout.Format.SourceOf(part)!.IsMapped).Select(layout.Name).ToList();
        if (layout.Format.SourceOf(total)!.IsMapped && left.Count > 0)
        {
            throw new InputException(
                $"{layout.Header.Where}: --map names {total} but not {Words.List(left)}. Map its parts too, each with its sign.");
        }
    }

    // An export is known by its own headers; the user's map then only adjusts it.
    private ForcesFormat? Recognise(Header header) =>
        (chosen is null ? KnownFormats.All.Where(format => format.IsTyped || format.Fits(header)) : [chosen])
        .Select(format => map.Length == 0 ? format : format.With(map))
        .FirstOrDefault(format => format.Fits(header));

    private int[]? NumberColumns(Header header) => Recognise(header) is { } format
        ? [.. format.Sources.Where(source => source.Field is Field.Station or >= Field.N).Select(source => source.In(header))]
        : null;

    private ForcesLayout Lay(Header header)
    {
        var format = Recognise(header)!;

        // A map that only reverses a sign, as N=-N does, leaves the table ours.
        var isPlain = format.IsTyped
            && !map.Any(source => source.Field is Field.N or Field.Mx or Field.My && !source.Headers[0].Is(source.Field.ToString()));
        var layout = new ForcesLayout(
            format.IsTyped && !isPlain ? format with { Name = "mapped by the user" } : format, header, units, isPlain);
        if (isPlain && chosen is null && header.Has("Mz") && !map.Any(source => source.Field is Field.Mx or Field.My))
        {
            throw new InputException(
                $"{header.Where}: the table has Mx, My and Mz, so one of them is torsion and its signs may not be ours. "
                + "Say which is which with --map, as in --map N=-N,Mx=My,My=Mz, or give --format plain to leave Mz unread.");
        }

        if (layout[Field.Mx] == layout[Field.My])
        {
            throw new InputException(
                $"{header.Where}: --map takes both Mx and My from {Words.Quote(layout.Name(Field.Mx))}. Map both moments.");
        }

        RequirePartsMapped(layout, Field.N, Field.NLong);
        RequirePartsMapped(layout, Field.Mx, Field.MxLong, Field.MxSway, Field.MxOther, Field.MxOtherLong, Field.MxOtherSway);
        RequirePartsMapped(layout, Field.My, Field.MyLong, Field.MySway, Field.MyOther, Field.MyOtherLong, Field.MyOtherSway);

        var used = layout.UsedColumns;
        string?[] warnings =
        [
            .. layout.Warnings,
            format.Caution(Source.Name, header),
            format.IsTyped ? header.Review(used, [.. format.Sources.Select(source => source.Headers[0])], listUnknown: isPlain) : null,
            format.IsTyped && Source.HidesErrors ? TableSource.HiddenErrorsWarning(Source) : null,
            .. used.Where(column => header.Columns.Count(heading => heading.Key == header.Columns[column].Key) > 1)
                .Select(
                    column => $"{header.Place}: the header {Words.Quote(header.Columns[column].Text)} comes more than once; "
                        + "the first is read."),
        ];
        Warnings.AddRange(warnings.OfType<string>());
        return layout;
    }

    private InputException NoTable(Header? closest)
    {
        var where = sheets.IsEmpty ? "" : " on the sheets chosen";
        var message = $"{Source.Name} holds no table of column forces{where}.";
        if (closest is not null)
        {
            var format = (chosen is null ? KnownFormats.All.Reverse() : [chosen]).Select(each => each.With(map))
                .OrderByDescending(each => each.Sources.Count(source => !source.Optional && source.In(closest) >= 0)).First();
            var missing = format.Sources.Where(source => !source.Optional && source.In(closest) < 0)
                .Select(source => $"'{source.Headers[0]}'");
            message += $" The nearest headers ({closest.Where}) are {closest.Listed};"
                + $" for the {format.Name} format they lack {string.Join(", ", missing)}.";
        }

        return new InputException(
            $"{message} Known formats: {string.Join(", ", KnownFormats.All.Select(format => format.Id))}. "
            + "For another table of bar forces use --map.");
    }
}
