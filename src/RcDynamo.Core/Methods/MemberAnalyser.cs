namespace RcDynamo.Methods;

/// <summary>Turns a compressive load into the runs of the member analysis: durations, unbraced planes, creep and the imperfection.</summary>
internal sealed class MemberAnalyser
{
    private readonly Method method;
    private readonly Column column;
    private readonly CheckOptions options;
    private readonly AnalysisRules rules;
    private readonly MemberAnalysis shortTerm;

    /// <exception cref="NotApplicableException">The method has no strains, or its code no rules for the analysis.</exception>
    public MemberAnalyser(Method method, Column column, CheckOptions options, DesignValues values, Resistance resistance)
    {
        (this.method, this.column, this.options) = (method, column, options);
        rules = method.Code.Analysis(column, options, values) ?? throw new NotApplicableException(Notes.NoAnalysis.With(method.Id));
        shortTerm = Prepare(resistance);
    }

    private MemberAnalysis LongTerm => field ??= Prepare(method.Analyse(column.Section, options, longTerm: true).Resistance);

    private double Creep => options.Creep ?? rules.UsualCreep;

    /// <summary>Adds each run that fails below a load factor and below those before it. It stops once one is below another factor.</summary>
    public void AddChecks(Load load, List<DesignCheck> checks, double least, double enough)
    {
        void Add(DesignCheck? check)
        {
            if (check is not null && check.End.Factor < least)
            {
                checks.Add(check);
                least = check.End.Factor;
            }
        }

        // The long-term part is usually the worse where it is the whole load, and the other run can then stop early.
        var isLongTermFirst = load.LongTerm is null;
        foreach (var isLongTerm in rules.ChecksLongTerm ? new[] { isLongTermFirst, !isLongTermFirst } : [false])
        {
            var runs = isLongTerm ? LongTermRuns(load, sharesOtherEnd: true)
                : load.N > 0 ? Runs(load, load.N, load.X, load.Y, LongTermShare(load))
                : [];
            foreach (var run in runs)
            {
                Add(least < enough ? null : Check(run, isLongTerm, least));
            }
        }

        if (load.N > 0 && options.AccidentalEccentricity && !rules.LeastEccentricity.IsNone && least >= enough)
        {
            var end = MemberAnalysis.WorstEccentric(shortTerm.Resistance, load.N, rules.LeastEccentricity, out _);
            Add(SectionCheck("least eccentricity", false, end.Forces.Times(1 / end.Factor), shortTerm.Resistance, end));
        }
    }

    public void AddNotes(Load load, bool passes, List<Note> notes)
    {
        notes.AddIf(load.LongTerm is null, Notes.AllLongTerm);
        notes.AddIf((load.OtherEndMx is null && load.Mx != 0) || (load.OtherEndMy is null && load.My != 0), Notes.ConstantMoment);
        foreach (var axis in new[] { Axis.X, Axis.Y }.Where(axis => load.OtherEnd(axis) is not null && IsUnbraced(load, axis)))
        {
            notes.Add(Notes.Unbraced.With(axis.MomentName()));
        }

        if (rules.ChecksLongTerm
            && LongTermRuns(load, sharesOtherEnd: false).Except(LongTermRuns(load, sharesOtherEnd: true)).ToList() is { Count: > 0 } whole)
        {
            var decides = passes && whole.Exists(run => Check(run, isLongTerm: true, 1)?.Utilization > 1);
            notes.Add(decides ? Notes.OtherEndShareDecides : Notes.OtherEndShare);
        }
        else
        {
            notes.AddIf(options.EffectiveCreep is null && (load.X.LacksOtherLongTerm || load.Y.LacksOtherLongTerm), Notes.OtherEndShare);
        }
    }

    public void AddColumnNotes(List<Note> notes)
    {
        notes.Add(Notes.Analysed);
        notes.AddIf((options.Creep ?? options.EffectiveCreep) is null, Notes.Creep.With(rules.UsualCreep));
    }

    /// <summary>Never below the share of N, of this end's moment, or of the other end's long-term part in the greater moment.</summary>
    private static double LongTermShare(Load load)
    {
        var part = load.LongTerm ?? load.Forces;
        var moment = Numbers.Hypot(load.Mx, load.My);
        var greater = Math.Max(moment, Numbers.Hypot(load.X.AtOtherEnd.Total, load.Y.AtOtherEnd.Total));
        var here = moment > 0 ? Numbers.Hypot(part.Mx, part.My) / moment : 0;
        var there = greater > 0 ? Numbers.Hypot(load.X.OtherLongTerm ?? 0, load.Y.OtherLongTerm ?? 0) / greater : 0;
        return Numbers.Clamp(Math.Max(part.N / load.N, Math.Max(here, there)), 0, 1);
    }

    /// <summary>A long-term part that is given has no sway part.</summary>
    private static MomentParts LongTermPart(in MomentParts moment, bool sharesOtherEnd)
    {
        if (moment.LongTerm is not { } lasting)
        {
            return moment with { OtherEnd = moment.OtherLongTerm ?? moment.OtherEnd };
        }

        var share = sharesOtherEnd && moment.Total != 0 ? Math.Min(1, Math.Abs(lasting / moment.Total)) : 1;
        return new(lasting, OtherEnd: moment.AtOtherEnd.LongTerm ?? moment.OtherEnd * share);
    }

    private static DesignCheck SectionCheck(string name, bool isLongTerm, Forces forces, Resistance resistance, in Failure end) =>
        new(new(name, isLongTerm, forces.N, new PlainMoment(Axis.X, forces.Mx), new PlainMoment(Axis.Y, forces.My)), resistance, end);

    private MemberAnalysis Prepare(Resistance resistance)
    {
        var concrete = method.Deformation(column.Section, resistance.Materials)
            ?? throw new NotApplicableException(Notes.NoAnalysis.With(method.Id));
        return new(
            resistance,
            concrete.Law.HeldFrom(concrete.PeakStrain),
            concrete.PeakStrain,
            resistance.Materials.SteelLaw,
            options.BarsDisplaceConcrete,
            column.EffectiveLength(Axis.X),
            column.EffectiveLength(Axis.Y));
    }

    private bool IsUnbraced(Load load, Axis axis) => column.Sways(axis, load.In(axis));

    private List<MemberLoad> LongTermRuns(Load load, bool sharesOtherEnd) =>
        Runs(load, load.LongTerm?.N ?? load.N, LongTermPart(load.X, sharesOtherEnd), LongTermPart(load.Y, sharesOtherEnd), 1);

    /// <summary>An unbraced plane's moment is constant: this end's, the other end's, or a sway part that opposes the rest.</summary>
    private List<MemberLoad> Runs(Load load, double n, MomentParts x, MomentParts y, double longTermShare)
    {
        var creep = options.EffectiveCreep ?? Creep * longTermShare;
        var imperfection = options.AccidentalEccentricity ? rules.Imperfection : default;
        var isFreeX = IsUnbraced(load, Axis.X);
        var isFreeY = IsUnbraced(load, Axis.Y);
        var runs = new List<MemberLoad>(1);
        void Add(double levelX, double levelY)
        {
            var (mx, otherMx) = isFreeX ? (levelX, levelX) : (x.Total, x.OtherEnd ?? x.Total);
            var (my, otherMy) = isFreeY ? (levelY, levelY) : (y.Total, y.OtherEnd ?? y.Total);
            var run = new MemberLoad(n, mx, my, otherMx, otherMy, creep, imperfection);
            if (!runs.Contains(run))
            {
                runs.Add(run);
            }
        }

        static double Opposed(in MomentParts moment) => moment.Sway is { } sway && sway * (moment.Total - sway) < 0 ? sway : moment.Total;
        Add(x.Total, y.Total);
        Add(x.AtOtherEnd.Total, y.AtOtherEnd.Total);
        Add(Opposed(x), Opposed(y));
        Add(Opposed(x.AtOtherEnd), Opposed(y.AtOtherEnd));
        return runs;
    }

    /// <summary>Null where the run is known to last beyond a load factor.</summary>
    private DesignCheck? Check(in MemberLoad run, bool isLongTerm, double least)
    {
        var (analysis, name) = isLongTerm ? (LongTerm, "long-term, member analysis") : (shortTerm, "member analysis");
        if (run.N <= 0)
        {
            // Only a long-term part can be a tension. Nothing deflects under it, so its two ends are checked.
            return new[] { run.At(0, default), run.At(1, default) }.Where(forces => !forces.IsZero)
                .Select(
                    forces => SectionCheck("long-term", true, forces, analysis.Resistance, analysis.Resistance.Fail(LoadPath.Ray(forces))))
                .OrderBy(check => check.End.Factor).FirstOrDefault();
        }

        var failure = analysis.Fail(run, least);
        if (failure.Factor >= least)
        {
            return null;
        }

        var member = new AnalysedMember(analysis, failure);
        var demand = new Demand(name, isLongTerm, run.N, new AnalysedMoment(member, Axis.X), new AnalysedMoment(member, Axis.Y));
        var end = failure.Section with { Factor = failure.Factor, State = analysis.SectionAt(failure) };
        return failure.Factor > 0 ? new(demand, analysis.Resistance, end) { Member = member } : throw new ConvergenceException();
    }
}
