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
    private readonly List<(ForcesFormat Own, ForcesFormat Mapped)> formats;
    private readonly UnitSystem? units;
    private readonly NameList sheets;
    private readonly TableKind kind;
    private ExportedModel? model;

    public ForcesFile(TableSource source, ReadingOptions options)
    {
        Source = source;
        this.options = options;
        chosen = KnownFormats.Parse(options.Format);
        map = HeaderMap.Parse(options.Map);
        formats = [.. (chosen is null ? KnownFormats.All : [chosen]).Select(format => (format, format.With(map)))];
        units = string.IsNullOrWhiteSpace(options.Units) ? null : UnitSystem.Parse(options.Units!);

        var sources = KnownFormats.All.SelectMany(format => format.Sources).Concat(map);
        var names = sources.SelectMany(each => each.Headers).Concat(KnownFormats.All.SelectMany(format => format.OtherHeaders));
        sheets = new NameList(options.Sheets);
        kind = new TableKind(new HashSet<string>(names.Select(UserText.Key)).Contains, NumberColumns)
        {
            WantsSheet = sheet => sheets.IsEmpty || sheets.Contains(sheet),
        };
    }

    public TableSource Source { get; }

    /// <summary>Whether it is the second file, of long-term parts.</summary>
    public bool IsLongTerm { get; init; }

    /// <summary>The tables found by the last reading.</summary>
    public List<ForcesLayout> Layouts { get; } = [];

    public List<string> Sheets { get; } = [];

    public List<string> OtherSheets { get; } = [];

    /// <summary>The titles of tables that are not forces, but share a sheet or a text file with them.</summary>
    public List<string> OtherTables { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>What a format's rule must remember from one table to the next.</summary>
    public Dictionary<string, string> Memory { get; } = [];

    /// <summary>The export's other tables. A text file has them only where its tables have titles.</summary>
    public ExportedModel Model => model ??=
        Layouts[0].Format.ModelTables is { Length: > 0 } tables
        && (Sheets.Count > 0 || Layouts[0].Header.Titles.Count > 0 || tables.Any(table => !table.Columns(Layouts[0].Header).Contains(-1)))
            ? ExportedModel.Read(Source, tables, options.DecimalMark, units?.Length)
            : new ExportedModel();

    /// <param name="isMember">Tells a member whose forces are missing from a note under the table.</param>
    public IEnumerable<ForceRow> Read(Func<string, bool> isMember)
    {
        Layouts.Clear();
        Sheets.Clear();
        OtherSheets.Clear();
        OtherTables.Clear();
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
            var all = Sheets.Concat(OtherSheets).Select(UserText.Quote).DefaultIfEmpty("none");
            throw new InputException($"{Source.Name} has no sheet {UserText.List(sheets.Unused)}. Its sheets: {UserText.List(all, 20)}.");
        }

        if (Layouts.Count == 0)
        {
            throw NoTable(reader);
        }

        var unread = new UnreadForces(reader.Unread, Layouts, [.. formats.Select(format => format.Mapped)]);
        Warnings.AddRange(unread.Review());
        OtherTables.AddRange(unread.OtherTables);
        ReviewUnits(reader.Unread);
    }

    // A note anywhere on a table's sheet may be about its units. On another sheet it must speak of forces or units.
    private void ReviewUnits(UnreadBlocks unread)
    {
        var placesRead = new HashSet<string>(Layouts.Select(layout => layout.Header.Place));
        foreach (var (place, text) in unread.Lines)
        {
            var isGeneral = !placesRead.Contains(place) && UnitMention.SpeaksOfForces(text);
            foreach (var layout in Layouts.Where(layout => isGeneral || layout.Header.Place == place))
            {
                if (!layout.Header.Titles.Contains(text))
                {
                    layout.Units.Hear(text, $"in the line {UserText.Quote(text.Trim())}");
                }
            }
        }

        Warnings.AddRange(Layouts.SelectMany(layout => layout.Units.Warnings));
        var name = Path.GetFileNameWithoutExtension(Source.Path ?? "");
        var named = UnitMention.In(name).FirstOrDefault(mention => mention.Word.Length > 1 && mention.Contradicts(Unit.Kilonewton));
        if (named is not null && Layouts.Exists(layout => layout.Units.AssumesOurs))
        {
            Warnings.Add($"{Source.Name} has {UserText.Quote(named.Word)} in its name, but is read in kN. If that is wrong, give --units.");
        }
    }

    private ForcesFormat? Recognise(Header header)
    {
        // An export is known by its own headers, and the map only adjusts it. Failing that, the map may supply one that it lacks.
        bool IsKnown(ForcesFormat own) => chosen is not null || own.IsTyped || own.Fits(header);
        bool IsCompleted(ForcesFormat own, ForcesFormat mapped) =>
            own.Lacking(header).Count(source => !mapped.SourceOf(source.Field)!.IsZero) <= 1
            && mapped.Sources.Any(source => source is { Field: < Field.N, IsMapped: false, Optional: false });

        var fitting = formats.FindAll(format => format.Mapped.Fits(header));
        return fitting.Find(format => IsKnown(format.Own)).Mapped ?? fitting.Find(format => IsCompleted(format.Own, format.Mapped)).Mapped;
    }

    private int[]? NumberColumns(Header header) => Recognise(header) is { } format
        ? [.. format.Sources.Where(source => source.Field is >= Field.N and < Field.Vx).Select(source => source.In(header))]
        : null;

    private ForcesLayout Lay(Header header)
    {
        var format = Recognise(header)!;

        // A map that only reverses a sign, as N=-N does, leaves the table ours.
        var mapped = Array.FindAll(map, source => source.Field is Field.N or Field.Mx or Field.My && !source.IsZero);
        var isPlain = format.IsTyped && mapped.All(source => source.Headers[0].Is(source.Field.ToString()));
        var layout = new ForcesLayout(
            format.IsTyped && !isPlain ? format with { Name = "mapped by the user" } : format, header, units, isPlain);
        if (isPlain && chosen is null && header.Has("Mz") && mapped.All(source => source.Field == Field.N))
        {
            throw new InputException(
                $"{header.Where}: the table has Mx, My and Mz, so one of them is torsion and its signs may not be ours. "
                + "Say which is which with --map, as in --map N=-N,Mx=My,My=Mz, or give --format plain to leave Mz unread.");
        }

        string?[] warnings =
        [
            IsLongTerm ? null : format.Caution(Source.Name, header),
            .. ForcesHeaders.Review(layout, isPlain),
            .. ZeroedMoments(layout),
            format.IsTyped && Source.HidesErrors ? TableSource.HiddenErrorsWarning(Source) : null,
        ];
        Warnings.AddRange(warnings.OfType<string>());
        return layout;
    }

    private IEnumerable<string> ZeroedMoments(ForcesLayout layout)
    {
        var own = formats.Find(format => format.Own.Id == layout.Format.Id).Own;
        var unused = own.Sources.Where(source => source.Field is Field.Mx or Field.My)
            .Select(source => source.In(layout.Header)).Where(column => column >= 0).Except(layout.UsedColumns);
        return map.Where(source => source.IsZero && source.Field <= Field.My).SelectMany(source => unused.Select(column =>
            $"{layout.Header.Place}: {UserText.Quote(layout.Header.Columns[column].Text)} is not read, since --map says {source.Field}=0."));
    }

    private InputException NoTable(TableReader reader)
    {
        var where = sheets.IsEmpty ? "" : " on the sheets chosen";
        var message = $"{Source.Name} holds no table of column forces{where}.";
        if (reader.DelimiterFault is { } fault)
        {
            return new InputException($"{message} {fault}");
        }

        if (reader.Closest is { } closest)
        {
            var format = formats.Select(each => each.Mapped).Reverse()
                .OrderByDescending(each => each.Sources.Count(source => !source.Optional && source.In(closest) >= 0))
                .ThenBy(each => each.Lacking(closest).Count).First();
            var lacking = format.Lacking(closest);
            message += $" The nearest headers ({closest.Where}) are {closest.Listed};" + (lacking.Count == 0
                ? $" if they are of the {format.Name} format, give --format {format.Id}."
                : $" for the {format.Name} format they lack {UnreadForces.Names(lacking)}.{UnreadForces.PlaneFrameAdvice(lacking)}");
        }

        return new InputException(
            $"{message} Known formats: {string.Join(", ", KnownFormats.All.Select(format => format.Id))}. "
            + "For another table of bar forces use --map.");
    }
}
