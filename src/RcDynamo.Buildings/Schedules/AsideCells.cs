namespace RcDynamo.Buildings.Schedules;

/// <summary>
/// The cells of one row that are taken as not given. 1.0.0 passed over the headers of the place and of the ties, so a schedule may
/// have columns of its own under those names, such as grid lines under x and y, or 8@200 under tie.
/// </summary>
internal sealed class AsideCells
{
    public const string Cure = "If that column is your own, rename it.";

    private static readonly string[] OfPlace = [.. ScheduleHeaders.OfPlacement.Select(header => header.Name)];
    private static readonly string[] OfFoot = ["x", "y", "z"];
    private static readonly string[] OfTieSize = ["tie", "tie_spacing"];
    private static readonly string[] OfTies = [.. OfTieSize, "legs_x", "legs_y", "tie_steel", "spiral"];
    private static readonly HashSet<string> Keys = [.. OfPlace.Concat(OfTies).Select(UserText.Key)];

    private readonly List<string> headers = [];
    private readonly List<AsideFault> faults = [];

    public static AsideCells None { get; } = new();

    /// <summary>Those whose cells are filled, but not among the row's values.</summary>
    public IReadOnlyList<string> Headers => headers;

    public IReadOnlyList<AsideFault> Faults => faults;

    /// <summary>Why the ties that the row gives are not known. No shear that needs ties may then pass.</summary>
    public string? UnreadTies { get; private set; }

    /// <param name="key">A header's <see cref="UserText.Key"/>.</param>
    public static bool MayBeOwn(string key) => Keys.Contains(key);

    /// <summary>Takes a cell that could not be read.</summary>
    public void Add(string header, string message)
    {
        headers.Add(header);
        faults.Add(new AsideFault(header, message));
    }

    /// <summary>Takes out of the row's values those that cannot be ours, and those that mean nothing without them.</summary>
    /// <param name="values">The row's values, with the settings in place.</param>
    /// <param name="settings">What is set is surely meant as ours, so its fault stays an error.</param>
    /// <param name="where">The row, for messages.</param>
    public void Sift(Dictionary<string, string> values, ScheduleSettings settings, string where)
    {
        var givesTies = OfTieSize.Any(header => values.ContainsKey(header) || headers.Contains(header));
        void SiftKind(string[] kind, Action<ScheduleValues> read)
        {
            RemoveDependent(values);
            while (!kind.Any(settings.Has) && kind.Any(values.ContainsKey) && FaultIn(values, read) is { } fault)
            {
                faults.Add(new AsideFault(fault.Headers[0], $"{where}, {fault.Message}"));
                Remove(values, fault.Headers);
                RemoveDependent(values);
            }
        }

        SiftKind(OfPlace, row => ColumnPlacement.Read(row));
        SiftKind(OfTies, ColumnCells.RequireTies);
        UnreadTies = givesTies ? faults.Find(fault => fault.SpoilsTies)?.Message : null;
    }

    private static CellException? FaultIn(Dictionary<string, string> values, Action<ScheduleValues> read)
    {
        try
        {
            read(new ScheduleValues(values));
            return null;
        }
        catch (CellException fault)
        {
            return fault;
        }
    }

    private void RemoveDependent(Dictionary<string, string> values)
    {
        if (faults.Exists(fault => OfFoot.Contains(fault.Header)))
        {
            Remove(values, OfFoot);
        }

        if (faults.Exists(fault => fault.SpoilsTies))
        {
            Remove(values, OfTieSize);
        }
    }

    private void Remove(Dictionary<string, string> values, IEnumerable<string> names) => headers.AddRange(names.Where(values.Remove));

    /// <param name="Header">The header at fault.</param>
    /// <param name="Message">It names the cell.</param>
    internal sealed record AsideFault(string Header, string Message)
    {
        /// <summary>With no spiral a column is on the safe side.</summary>
        public bool SpoilsTies => Header != "spiral" && OfTies.Contains(Header);

        public string Outcome => SpoilsTies ? "The ties are taken as not given, and shear is not checked against them"
            : Header == "spiral" ? "It is taken as no"
            : Header == "height" ? "It is taken as not given, so quantities count the length"
            : "It is taken as not given, which changes no check";
    }
}
