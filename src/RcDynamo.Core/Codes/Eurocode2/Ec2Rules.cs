namespace RcDynamo.Codes.Eurocode2;

/// <summary>The checks of EN 1992-1-1, 5.8: the imperfection in one plane at a time, along the column and at each known end.</summary>
internal sealed class Ec2Rules : MemberRules
{
    private static readonly string[] Names =
    [
        "along the column", "along the column, imperfection in Mx", "along the column, imperfection in My",
        "this end", "this end, imperfection in Mx", "this end, imperfection in My",
        "other end", "other end, imperfection in Mx", "other end, imperfection in My",
    ];

    private readonly Column drawnColumn;
    private readonly Ec2Member member;
    private readonly Note? materialNote;
    private readonly PrincipalAxes? axes;
    private readonly Ec2Plane x;
    private readonly Ec2Plane y;

    public Ec2Rules(Ec2Member drawn, Note? materialNote)
    {
        // 5.8.9(2): the rules work on the principal axes.
        axes = drawn.Options.IsGeneral ? null : PrincipalAxes.Of(drawn.Column.Section);
        member = axes is null ? drawn : drawn with { Column = axes.Turn(drawn.Column) };
        drawnColumn = drawn.Column;
        this.materialNote = materialNote;
        x = new(member, Axis.X);
        y = new(member, Axis.Y);
        if (member.Options.SecondOrder == SecondOrder.NominalStiffness && member.Column.Section.SteelRatio < 0.002)
        {
            throw new NotApplicableException(Ec2Notes.TooLittleSteel);
        }
    }

    public static IEnumerable<CheckOption> Options =>
    [
        CheckOptions.AccidentalOption, CheckOptions.SecondOrderOption, CheckOptions.CurvatureFactorOption, CheckOptions.CreepOption,
        CheckOptions.EffectiveCreepOption, CheckOptions.DeductBarsOption,
    ];

    /// <summary>5.8.8.3(1). Half a millimetre allows for rounded coordinates.</summary>
    public override bool NeedsAnalysisToo => !member.Column.Section.IsDoublySymmetric && !Symmetry.IsDouble(member.Column.Section, 0.5);

    /// <summary>5.8.6, with the imperfection of 5.2 and the least eccentricity of 6.1(4).</summary>
    public static AnalysisRules Analysis(Column column, bool hasAccidentalEccentricity)
    {
        var (floor, share) = hasAccidentalEccentricity && column.IsDeterminate ? (Math.Max(column.Length / 600, 10), 1 / 30.0) : (0, 0);
        double Leaning(Axis axis) => Math.Max(floor, Ec2Plane.InclinationOf(column) * column.LeaningLength(axis) / 2);
        var least = Math.Max(20, hasAccidentalEccentricity ? column.Length / 600 : 0);
        return new(Ec2Member.DefaultCreep, new(Leaning(Axis.X), Leaning(Axis.Y), share), new(least, least, 1 / 30.0));
    }

    public override void AddDemands(Load load, List<Demand> demands)
    {
        if (load.N <= 0)
        {
            demands.Add(new("this end", false, load.N, new PlainMoment(Axis.X, load.Mx), new PlainMoment(Axis.Y, load.My)));
            if ((load.OtherEndMx ?? load.OtherEndMy) is not null)
            {
                demands.Add(
                    new(
                        "other end",
                        false,
                        load.N,
                        new PlainMoment(Axis.X, load.OtherEndMx ?? load.Mx),
                        new PlainMoment(Axis.Y, load.OtherEndMy ?? load.My)));
            }

            return;
        }

        load = axes?.Turn(load, drawnColumn) ?? load;
        var last = x.UsesEndMoments(load) || y.UsesEndMoments(load) ? Place.OtherEnd : Place.Along;
        for (var place = Place.Along; place <= last; place++)
        {
            if (member.Options.AccidentalEccentricity)
            {
                Add(load, place, Axis.X, demands);
                Add(load, place, Axis.Y, demands);
            }
            else
            {
                Add(load, place, null, demands);
            }
        }
    }

    public override void AddColumnNotes(List<Note> notes)
    {
        AddDeflectionNotes(member.Column, member.Options, notes);
        notes.AddIf(!member.Options.AccidentalEccentricity, Ec2Notes.ImperfectionOff);
        notes.AddIf(member.Column.IsDeterminate && !member.HasAccidentalEccentricity, Notes.DeterminateUnused);
        notes.AddIf(
            !member.Options.IsGeneral && (member.Options.Creep ?? member.Options.EffectiveCreep) is null,
            Notes.Creep.With(Ec2Member.DefaultCreep));
        if (axes is not null)
        {
            notes.Add(Ec2Notes.PrincipalAxes.With(axes.Degrees));
        }

        if (materialNote is not null)
        {
            notes.Add(materialNote);
        }
    }

    public override void AddLoadNotes(Load load, List<Note> notes)
    {
        if (load.N > 0)
        {
            notes.AddIf(load.LongTerm is null && member.Options.EffectiveCreep is null, Notes.AllLongTerm);
            notes.AddIf((load.OtherEndMx is null && load.Mx != 0) || (load.OtherEndMy is null && load.My != 0), Notes.ConstantMoment);
            notes.AddIf(member.Options.EffectiveCreep is null && (load.X.LacksOtherLongTerm || load.Y.LacksOtherLongTerm), Notes.OtherEndShare);
            foreach (var plane in new[] { x, y }.Where(plane => load.OtherEnd(plane.Axis) is not null && plane.Sways(load)))
            {
                notes.Add(Notes.Unbraced.With(plane.Axis.MomentName()));
            }
        }
    }

    private void Add(Load load, Place place, Axis? imperfect, List<Demand> demands)
    {
        var name = Names[(3 * (int)place) + (imperfect is null ? 0 : 1 + (int)imperfect)];
        var ys = y.Moments(load, place, imperfect == Axis.Y);
        for (var mx = x.Moments(load, place, imperfect == Axis.X); mx is not null; mx = mx.Alternative)
        {
            for (var my = ys; my is not null; my = my.Alternative)
            {
                demands.Add(new(name, false, load.N, axes?.InDrawnAxes(Axis.X, mx, my) ?? mx, axes?.InDrawnAxes(Axis.Y, mx, my) ?? my));
            }
        }
    }
}
