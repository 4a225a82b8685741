namespace RcDynamo.Methods;

/// <summary>A way to check a column. Every method returns the same utilization, Nmax and case, with the same meaning.</summary>
public abstract partial class Method
{
    private protected Method(string id, string title, DesignCode code, bool isResearch = false)
    {
        (Id, Title, Code, IsResearch) = (id, title, code, isResearch);
    }

    /// <summary>The name in tables and on the command line.</summary>
    public string Id { get; }

    /// <summary>The name in English.</summary>
    public string Title { get; }

    /// <summary>Whether the method comes from a paper and no code sanctions it.</summary>
    public bool IsResearch { get; }

    internal DesignCode Code { get; }

    internal virtual Extras Reads => Extras.None;

    /// <summary>Whether a constant moment is so harsh under it that an export's end moments are taken by default.</summary>
    internal virtual bool PrefersEndMoments => false;

    /// <summary>The options that it reads: its code's, and its own.</summary>
    internal virtual IEnumerable<CheckOption> Options => Code.Options;

    /// <summary>The options that act on this method's results when these are chosen.</summary>
    public IReadOnlyList<CheckOption> OptionsInUse(CheckOptions options) => [.. Options.Where(option => option.Acts(options))];

    /// <summary>Finds a method by its <see cref="Id"/>, in any case.</summary>
    public static Method Parse(string id) =>
        All.FirstOrDefault(method => string.Equals(method.Id, id?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Refusal($"The method \"{id}\" is unknown; use one of {string.Join(", ", All)}.");

    /// <summary>Checks a column under one load.</summary>
    public CheckResult Check(Column column, Load load, CheckOptions? options = null) => For(column, options).Check(load);

    /// <summary>Prepares a column once, for many loads.</summary>
    public ColumnChecker For(Column column, CheckOptions? options = null) =>
        new(this, Require.Present(column, "The column"), options ?? CheckOptions.Default);

    /// <summary>Prepares a section alone, for curves and strain states.</summary>
    /// <param name="section">A section with bars.</param>
    /// <param name="options">The options.</param>
    /// <param name="longTerm">Whether to take SP 63's design values for long-term loads.</param>
    /// <exception cref="NotSupportedException">The method does not apply; the message says why.</exception>
    public SectionAnalysis Analyse(Section section, CheckOptions? options = null, bool longTerm = false)
    {
        options ??= CheckOptions.Default;
        return new(Resist(section, Values(Require.Present(section, "The section"), options, longTerm), options));
    }

    /// <inheritdoc/>
    public override string ToString() => Id;

    internal virtual DesignValues Values(Section section, CheckOptions options, bool longTerm) => Code.Values(section, options, longTerm);

    /// <summary>What the section resists. This is all that a method must say.</summary>
    /// <exception cref="NotApplicableException">It cannot treat this section.</exception>
    internal abstract Resistance Resist(Section section, DesignValues values, CheckOptions options);

    /// <summary>The same for a method whose strength depends on the ties.</summary>
    internal virtual Resistance Resist(Column column, DesignValues values, CheckOptions options) => Resist(column.Section, values, options);

    /// <summary>The concrete's diagram for the analysis of a member; null where the method has none.</summary>
    internal virtual DeformationLaw? Deformation(Section section, DesignMaterials materials) => null;

    /// <summary>A method that must also pass before this one may say ok. For one section it is always the same, or none.</summary>
    internal virtual Method? Guard(Section section, Load load) => null;

    /// <summary>A more exact method of the same code. An ok warns where that one clearly fails.</summary>
    internal virtual Method? SecondOpinion => null;

    /// <summary>What turns a load into the checks to run.</summary>
    internal abstract MemberRules Rules(Column column, CheckOptions options, DesignValues values);

    /// <summary>Adds what the engineer should know about a column under this method, such as inputs that it does not read.</summary>
    internal virtual void AddNotes(Column column, CheckOptions options, List<Note> notes)
    {
        if (IsResearch)
        {
            notes.Add(Notes.Research.With(Id));
        }

        if (CheckOption.Unused(this, options) is { Length: > 0 } unused)
        {
            notes.Add(Notes.OptionsUnused.With(unused));
        }

        var concrete = column.Section.Concrete;
        void Unread(Extras input, bool isGiven, Note note) => notes.AddIf(isGiven && (Reads & input) == 0, note);
        Unread(Extras.CriticalForce, (column.CriticalForceX ?? column.CriticalForceY) is not null, Notes.CriticalForceUnused);
        Unread(Extras.Sargin, (concrete.SarginStrain ?? concrete.SarginFactor) is not null, Notes.ConcreteDiagramUnused);
        Unread(Extras.Polynomial, concrete.Polynomial is not null, Notes.ConcreteDiagramUnused);
        Unread(Extras.Hardening, column.Section.Reinforcement.Steel.Hardening is not null, Notes.HardeningUnused);
        Unread(Extras.SwayMagnifier, (column.DeltaSwayX ?? column.DeltaSwayY) is not null, Notes.SwayMagnifierUnused);
        notes.AddIf(column.HasSpiral && !column.IsSpiral, ShearNotes.SpiralUnused);
    }
}

/// <summary>Inputs that only some methods read. A result says when one was given and not read.</summary>
[Flags]
internal enum Extras
{
    None = 0,
    CriticalForce = 1,
    Sargin = 2,
    Polynomial = 4,
    Hardening = 8,
    SwayMagnifier = 16,
}
