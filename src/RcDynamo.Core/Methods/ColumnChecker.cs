namespace RcDynamo.Methods;

/// <summary>A column prepared for one method, to be checked under any number of loads. Threads can share it.</summary>
public sealed partial class ColumnChecker
{
    /// <summary>The rank of a column that neither passes nor fails: above every ok, below every failure.</summary>
    internal const double Unproven = 1 + 1e-15;

    /// <summary>The rank of a column that fails by a rule, whatever its utilization.</summary>
    internal const double Barred = 1 + 1e-14;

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

    private ColumnChecker? GuardOf(Load load) =>
        prepared is not null && Method.Guard(Column.Section, load) is { } guard ? prepared.Guard ??= guard.For(Column, Options) : null;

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
