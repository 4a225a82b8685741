namespace RcDynamo.Methods;

/// <summary>A column prepared for one method, to be checked under any number of loads. Threads can share it.</summary>
public sealed class ColumnChecker
{
    /// <summary>The rank of a column that neither passes nor fails: above every ok, below every failure.</summary>
    internal const double Unproven = 1 + 1e-15;

    /// <summary>The rank of a column that fails by a rule, whatever its utilization.</summary>
    internal const double Barred = 1 + 1e-14;

    private const double ClearlyFails = 1.1;

    private readonly Prepared? prepared;
    private readonly Note? refusal;

    internal ColumnChecker(Method method, Column column, CheckOptions options, bool mayAnalyse = true)
    {
        (Method, Column, Options) = (method, column, options);
        try
        {
            var values = method.Values(column.Section, options, longTerm: false);
            var resistance = method.Resist(column, values, options);
            var rules = method.Rules(column, options, values);
            var analyser = mayAnalyse && (options.IsGeneral || rules.NeedsAnalysisToo)
                ? new MemberAnalyser(method, column, options, values, resistance)
                : null;
            prepared = new(values, resistance, rules, analyser);
        }
        catch (NotApplicableException exception)
        {
            refusal = exception.Reason;
        }
    }

    /// <summary>The method.</summary>
    public Method Method { get; }

    /// <summary>The column.</summary>
    public Column Column { get; }

    /// <summary>The options.</summary>
    public CheckOptions Options { get; }

    internal Note? Refusal => refusal;

    internal ColumnChecker ByMagnifier =>
        field ??= new(Method, Column, Options.IsGeneral ? Options with { SecondOrder = default } : Options, mayAnalyse: false);

    /// <summary>Checks the column under one load. A column that fails is a result, not an exception.</summary>
    public CheckResult Check(Load load)
    {
        Require.Present(load, "The load");
        try
        {
            return prepared is null
                ? Unchecked(load, Status.NotApplicable, refusal)
                : Judge(prepared, load, Run(prepared, load, double.PositiveInfinity));
        }
        catch (NotApplicableException exception)
        {
            return Unchecked(load, Status.NotApplicable, exception.Reason);
        }
        catch (ConvergenceException)
        {
            return Unchecked(load, Status.Error, Notes.NotConverged);
        }
    }

    /// <summary>The result under the load that governs, in the order of <see cref="CheckResult.Worst"/>.</summary>
    public CheckResult Governing(IEnumerable<Load> loads) =>
        Check(Require.Present(loads, "The list of loads")
            .OrderByDescending(load => Severity(Require.Present(load, "A load")))
            .FirstOrDefault()
            ?? throw Require.Refusal($"The list of loads is empty; give at least one."));

    /// <summary>
    /// Checks the detailing rules of the method's code, apart from strength; null where the column's classes are not of that code.
    /// </summary>
    /// <param name="axialForce">The greatest design compression in kN, on which a code's least steel may depend.</param>
    /// <param name="options">The cover and the other limits.</param>
    public Detailing? CheckDetailing(double axialForce, DetailingOptions? options = null)
    {
        try
        {
            var rules = Method.Code.Detailing;
            var values = prepared?.Values ?? Method.Values(Column.Section, Options, longTerm: false);
            return new(
                rules.Check(Column, values, Forces.Valid(axialForce, "N"), AsCast(options ?? DetailingOptions.Default)),
                rules.LeastTies(Column));
        }
        catch (NotApplicableException)
        {
            return null;
        }
    }

    /// <summary>
    /// The lightest ties that meet the detailing rules and carry the shear of all these loads; null where the method does not apply.
    /// The column's legs are kept unless they will not do.
    /// </summary>
    public NeededTies? TiesNeeded(IEnumerable<Load> loads) =>
        TiesFor([.. Require.Present(loads, "The list of loads").Select(load => Require.Present(load, "A load"))]);

    /// <inheritdoc/>
    public override string ToString() => $"{Method}: {Column}";

    /// <summary>
    /// <see cref="CheckResult.Severity"/> without the rest of the result. Once it is known to exceed a bound, the checks stop.
    /// </summary>
    internal double Severity(Load load, double bound = double.PositiveInfinity)
    {
        try
        {
            if (prepared is null)
            {
                return Unproven;
            }

            var others = Math.Max(ShearSeverity(load), BreaksRule(load) ? Barred : 0);
            var worst = others > bound ? others : Math.Max(others, Highest(Run(prepared, load, bound))?.Utilization ?? 0);
            return worst <= 1 && GuardOf(load)?.Severity(load, 1) > 1 ? Unproven : worst;
        }
        catch (NotApplicableException)
        {
            return Unproven;
        }
        catch (ConvergenceException)
        {
            return double.PositiveInfinity;
        }
    }

    internal NeededTies? TiesFor(IReadOnlyList<Load> loads, double target = 1, double thickest = double.PositiveInfinity)
    {
        try
        {
            return prepared is null ? null : ShearOf(prepared).Ties.For(loads, target, thickest);
        }
        catch (NotApplicableException)
        {
            return null;
        }
    }

    /// <summary>Whether the code has a rule for the shear of each of these loads on this shape.</summary>
    internal bool ChecksShear(IEnumerable<Load> loads) =>
        prepared is not null && loads.All(load => !load.HasShear || ShearOf(prepared).Covers(load));

    /// <summary>Whether the column's ties are shown to carry the shear of all these loads.</summary>
    internal bool CarriesShear(IEnumerable<Load> loads) =>
        loads.All(load => !load.HasShear || (prepared is not null && ShearOf(prepared).Check(load).Severity <= 1));

    /// <inheritdoc cref="ShearChecker.NeedsTies"/>
    internal bool NeedsTies(Load load) => prepared is not null && load.HasShear && ShearOf(prepared).NeedsTies(load);

    internal IEnumerable<Ties> TieChoices() => prepared is null ? [] : ShearOf(prepared).Ties.Choices();

    internal TieTally? TallyTies() => TiesFor([]) is null ? null : ShearOf(prepared!).Ties.Tally();

    internal double ShearSeverity(Load load) => prepared is not null && load.HasShear ? ShearOf(prepared).Check(load).Severity : 0;

    internal bool BreaksRule(Load load) => prepared?.Rules.BreaksRule(load, null) == true;

    /// <summary>A column that the check takes as cast flat is detailed so too.</summary>
    internal DetailingOptions AsCast(DetailingOptions options) =>
        Options.IsCastUpright == false ? options with { IsCastUpright = false } : options;

    private static DesignCheck? Highest(DesignCheck[] checks)
    {
        DesignCheck? highest = null;
        foreach (var check in checks)
        {
            // The first of two equal checks governs, whatever rounding makes of them.
            highest = check.IsSolved && (highest is null || check.End.Factor < highest.End.Factor * (1 - 1e-7)) ? check : highest;
        }

        return highest;
    }

    /// <summary>The traditional figure: Mu at the given N, in the direction of the design moment.</summary>
    private static Failure? Resisting(DesignCheck check, List<Note> notes)
    {
        var (demand, path) = (check.Demand, check.Demand.Path);
        if (path.Limit <= 1)
        {
            notes.Add(check.Member is null ? Notes.BeyondCritical.With(demand.N, demand.N * path.Limit) : Notes.BeyondLimit);
            return null;
        }

        var moment = path.At(1) with { N = 0 };
        var isAxial = moment.IsZero;
        moment = !isAxial ? moment : demand.Planes == Planes.Y ? new(0, 0, 1) : new(0, 1, 0);
        var resisting = check.Resistance.Bend(LoadPath.Line(new(demand.N, 0, 0), moment, demand.Planes), check.End);
        if (resisting is null)
        {
            notes.Add(Notes.BeyondAxial.With(demand.N));
        }

        // Mu is only the upper end of the moments that the section resists at this N.
        notes.AddIf(check.Utilization > 1.001 && (resisting?.Factor > 1 || (resisting is not null && isAxial)), Notes.MomentTooSmall);
        return resisting;
    }

    /// <summary>Whether some check's moment has turned to its second-order form by the time that the first of them fails.</summary>
    private static bool IsSlender(DesignCheck[] checks)
    {
        var factor = (1 + 1e-6) * Highest(checks)?.End.Factor;
        return Array.Exists(checks, check => Math.Min(check.Demand.X.Jump, check.Demand.Y.Jump) <= factor);
    }

    private DesignCheck[] Run(Prepared ready, Load load, double bound)
    {
        var isGeneral = Options.IsGeneral && load.N > 0;
        var checks = isGeneral ? [] : RunMagnified(ready, load, bound);

        // A load in tension can have a long-term part that is a compression.
        var isAnalysed = Options.IsGeneral ? isGeneral || load.LongTerm?.N > 0 : load.N > 0 && ready.Analyser is not null && IsSlender(checks);
        if (ready.Analyser is null || !isAnalysed)
        {
            return checks;
        }

        var all = checks.ToList();
        ready.Analyser.AddChecks(load, all, Highest(checks)?.End.Factor ?? double.PositiveInfinity, enough: 1 / bound);
        return [.. all];
    }

    private DesignCheck[] RunMagnified(Prepared ready, Load load, double bound)
    {
        var demands = new List<Demand>(2);
        ready.Rules.AddDemands(load, demands);
        demands.RemoveAll(static demand => demand.IsZero);
        var checks = new DesignCheck[demands.Count];
        var first = default(Failure);
        var step = ready.Rules.IsLastLikeliest ? -1 : 1;
        var start = step > 0 ? 0 : checks.Length - 1;
        for (var i = start; i >= 0 && i < checks.Length; i += step)
        {
            var demand = demands[i];
            var path = demand.Path;
            var resistance = demand.IsLongTerm
                ? ready.LongTerm ??= Method.Analyse(Column.Section, Options, longTerm: true).Resistance
                : ready.ShortTerm;
            if (first.IsKnown && resistance.Outlasts(path, first))
            {
                checks[i] = new(demand, resistance, null);
                continue;
            }

            var near = default(Failure);
            for (var done = start; done != i; done += step)
            {
                near = checks[done].IsSolved && demand.Resembles(demands[done]) ? checks[done].End : near;
            }

            var end = resistance.Fail(path, near);
            checks[i] = end.Factor > 0 && !double.IsInfinity(end.Factor) ? new(demand, resistance, end) : throw new ConvergenceException();
            first = first.IsKnown && first.Factor <= end.Factor ? first : end;
            if (1 / end.Factor > bound)
            {
                return [checks[i]];
            }
        }

        return checks;
    }

    private CheckResult Judge(Prepared ready, Load load, DesignCheck[] checks)
    {
        var notes = new List<Note>();
        var governing = Highest(checks);
        var shear = load.HasShear ? ShearOf(ready).Check(load) : null;
        var breaksRule = ready.Rules.BreaksRule(load, notes);
        var failsInBending = Array.Exists(checks, static check => check.IsSolved && check.Utilization > 1);
        var status = failsInBending || breaksRule || shear?.Fails == true ? Status.Fails
            : shear?.Severity == Unproven ? Status.NotApplicable
            : governing is null ? Status.Ok
            : Confirm(ready, load, governing, notes);
        notes.AddIf(governing is null && shear is null, Notes.NoLoad);
        var resisting = governing is null ? null : Explain(ready, load, checks, governing, notes);
        if (shear is not null)
        {
            ShearOf(ready).AddNotes(load, shear, notes);
        }

        return new(this, load, status, notes, checks, governing, resisting) { Shear = shear };
    }

    /// <summary>A pass is held against the methods that know what this one leaves out.</summary>
    private Status Confirm(Prepared ready, Load load, DesignCheck governing, List<Note> notes)
    {
        if (GuardOf(load)?.Check(load) is { Status: not Status.Ok } code)
        {
            notes.Add(code.Utilization is { } byCode ? Notes.CodeFails.With(governing.Utilization, code.Method.Id, byCode) : code.Notes[0]);
            return code.Status == Status.Error ? Status.Error : Status.NotApplicable;
        }

        if (Method.SecondOpinion is { } exact)
        {
            var byExact = (ready.SecondOpinion ??= exact.For(Column, Options)).Severity(load);
            if (byExact is > ClearlyFails and < double.PositiveInfinity)
            {
                notes.Add(Notes.ExactFails.With(exact.Id, byExact));
            }
        }

        return Status.Ok;
    }

    /// <summary>Gathers the notes on the normal section, and finds Mu.</summary>
    private Failure? Explain(Prepared ready, Load load, DesignCheck[] checks, DesignCheck governing, List<Note> notes)
    {
        notes.AddIf(load.N <= 0, load.N < 0 ? Notes.Tension : Notes.Bending);
        notes.AddIf(governing.End.Buckles, Notes.Buckles);
        var resisting = Resisting(governing, notes);
        governing.Demand.X.AddNotes(notes);
        governing.Demand.Y.AddNotes(notes);
        if (governing.Member?.Limit != MemberLimit.Stability)
        {
            governing.Resistance.AddNotes(notes, governing.Demand.Path, governing.Failure);
        }

        if (Options.IsGeneral && load.N > 0)
        {
            ready.Analyser?.AddNotes(load, governing.Utilization <= 1, notes);
        }
        else
        {
            ready.Rules.AddLoadNotes(load, notes);
            notes.AddIf(
                ready.Analyser is not null && IsSlender(checks), governing.Member is null ? Notes.MagnifierGoverns : Notes.AnalysisGoverns);
        }

        notes.AddRange(ready.ColumnNotes ??= ColumnNotes(ready));
        return resisting;
    }

    private ShearChecker ShearOf(Prepared ready) => ready.Shear ??= new(Method, Column, Options, ready.Values);

    private ColumnChecker? GuardOf(Load load) =>
        prepared is not null && Method.Guard(Column.Section, load) is { } guard ? prepared.Guard ??= guard.For(Column, Options) : null;

    private Note[] ColumnNotes(Prepared ready)
    {
        var notes = new List<Note>();
        Method.AddNotes(Column, Options, notes);
        ready.Rules.AddColumnNotes(notes);
        if (Options.IsGeneral)
        {
            ready.Analyser?.AddColumnNotes(notes);
        }

        return [.. notes];
    }

    private CheckResult Unchecked(Load load, Status status, Note? reason) => new(this, load, status, reason is null ? [] : [reason], []);

    /// <summary>The other parts are made on first use, since a sizing search drops most candidates before it needs them.</summary>
    private sealed record Prepared(DesignValues Values, Resistance ShortTerm, MemberRules Rules, MemberAnalyser? Analyser)
    {
        public Resistance? LongTerm { get; set; }

        public Note[]? ColumnNotes { get; set; }

        public ShearChecker? Shear { get; set; }

        public ColumnChecker? Guard { get; set; }

        public ColumnChecker? SecondOpinion { get; set; }
    }
}
