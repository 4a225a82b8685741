using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>Where a format keeps a field: under the first of these headers that a table has.</summary>
internal sealed record Source(Field Field, params string[] Headers)
{
    /// <summary>Whether the program's positive value is our negative one.</summary>
    public bool Reversed { get; init; }

    /// <summary>For a moment: the vendor's documentation was not found to say which face it compresses.</summary>
    public bool FaceUnconfirmed { get; init; }

    public bool IsMapped { get; init; }

    public bool Optional { get; init; }

    /// <summary>As in --map My=0: the table has no such force.</summary>
    public bool IsZero => IsMapped && Optional;

    /// <summary>Finds the column where a list of names cannot.</summary>
    public Func<Header, int>? Locate { get; init; }

    public int In(Header header) => Locate?.Invoke(header) ?? header.Find(Headers);
}

/// <summary>A small description of one program's force table. <see cref="ForcesFile"/> reads them all.</summary>
/// <param name="Id">Its name for --format.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Sources">A table is of this format when it has every source that is not optional.</param>
internal sealed record ForcesFormat(string Id, string Name, params Source[] Sources)
{
    /// <summary>The program's axes that are our x (along b) and y (along h).</summary>
    public (string X, string Y) Axes { get; init; } = ("x", "y");

    /// <summary>The headers that <see cref="Rule"/> reads.</summary>
    public string[] OtherHeaders { get; init; } = [];

    /// <summary>The table is one that people type: its headers are reviewed, and its units are ours unless it says otherwise.</summary>
    public bool IsTyped { get; init; }

    public bool StationsAreDistances { get; init; }

    /// <summary>Whether stations are sections numbered from one end.</summary>
    public bool StationsAreOrdinals { get; init; }

    public Func<ForcesLayout, bool> StationsAreNodes { get; init; } = _ => false;

    /// <summary>What the user should know of a table of this format.</summary>
    public Func<Header, ReadingFact[]> Remarks { get; init; } = _ => [];

    /// <summary>Makes, for one table, what completes each of its rows.</summary>
    public Func<ForcesCells, Action<ForceRow>>? Rule { get; init; }

    /// <summary>Whether a table tells design combinations from load cases.</summary>
    public Func<Header, bool> TellsCases { get; init; } = _ => true;

    /// <summary>Units that the lines above the header state.</summary>
    public Func<Header, UnitSystem?> UnitsInTitles { get; init; } = _ => null;

    /// <summary>Reads the file's other tables.</summary>
    public ModelTable[] ModelTables { get; init; } = [];

    /// <summary>Something to warn of, from the file's name and the header.</summary>
    public Func<string, Header, string?> Caution { get; init; } = (_, _) => null;

    public bool Fits(Header header) => Sources.All(source => source.Optional || source.In(header) >= 0);

    /// <summary>The sources that a table must have, and this one does not.</summary>
    public List<Source> Lacking(Header header) => [.. Sources.Where(source => !source.Optional && source.In(header) < 0)];

    public Source? SourceOf(Field field) => Array.Find(Sources, source => source.Field == field);

    /// <summary>The same format with the user's sources in place of its own.</summary>
    public ForcesFormat With(Source[] mapped)
    {
        var own = Sources.Where(source => source.Field < Field.Vx).Concat(ShearsUnder(mapped));
        return this with { Sources = [.. mapped, .. own.Where(source => !mapped.Any(each => each.Field == source.Field))] };
    }

    // A shear goes with the moment that it changes, wherever the map puts that moment.
    private IEnumerable<Source> ShearsUnder(Source[] mapped)
    {
        var moments = Array.FindAll(mapped, source => source.Field is Field.Mx or Field.My && !source.IsZero);
        bool Takes(Source source, Field field) =>
            SourceOf(field)!.Headers.Any(name => UserText.Key(name) == UserText.Key(source.Headers[0]));

        // In a stranger's table Vy may go with either moment.
        if (IsTyped && moments.Any(source => !Takes(source, Field.Mx) && !Takes(source, Field.My)))
        {
            return [];
        }

        var shears = Sources.Where(source => source.Field >= Field.Vx);
        var isSwapped = moments.Any(source => Takes(source, source.Field == Field.Mx ? Field.My : Field.Mx));
        return isSwapped ? shears.Select(source => source with { Field = source.Field == Field.Vx ? Field.Vy : Field.Vx }) : shears;
    }
}
