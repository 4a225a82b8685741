namespace RcDynamo.Codes.Sp63;

/// <summary>The checks of SP 63: all loads, then the long-term part alone, each with every sign of the accidental eccentricity.</summary>
internal sealed class Sp63Rules(Column column, CheckOptions options, DesignValues values, CheckStyle style = default) : MemberRules
{
    private static readonly PlainMoment NoMx = new(Axis.X, 0);
    private static readonly PlainMoment NoMy = new(Axis.Y, 0);

    private readonly Sp63Plane x = new(column, Axis.X, values);
    private readonly Sp63Plane y = new(column, Axis.Y, values);

    public override bool IsLastLikeliest => true;

    public override void AddDemands(Load load, List<Demand> demands)
    {
        AddSection(load, load.X, load.Y, demands);
        if (HasOtherEnd(load))
        {
            var first = demands.Count;
            AddSection(load, load.X.AtOtherEnd, load.Y.AtOtherEnd, demands);
            for (var i = first; i < demands.Count; i++)
            {
                demands[i] = demands[i] with { Name = "other end, " + demands[i].Name };
            }
        }
    }

    public override void AddColumnNotes(List<Note> notes)
    {
        AddDeflectionNotes(column, options, notes);
        notes.AddIf(!options.AccidentalEccentricity, Sp63Notes.AccidentalOff);
        notes.AddIf(!options.LongTermCheck, Sp63Notes.ShortTermOnly);
        if (column.Section.Concrete.GivenFactor is null && options.IsCastUpright != false)
        {
            notes.Add(options.IsCastUpright == true ? Sp63Notes.CastUpright : Sp63Notes.CastingLeftOut);
        }
    }

    public override void AddLoadNotes(Load load, List<Note> notes)
    {
        notes.AddIf(load.LongTerm is null, Notes.AllLongTerm);
        notes.AddIf(HasOtherEnd(load), Sp63Notes.OtherEnd);
        if (load.N > 0 && PlaneNames(LacksSway(load.X, Axis.X), LacksSway(load.Y, Axis.Y)) is { } planes)
        {
            notes.Add(Notes.SwayNotGiven.With(planes));
        }
    }

    private static bool HasOtherEnd(Load load) => !load.X.IsConstant || !load.Y.IsConstant;

    private static void AddPairs(string name, in Part part, PlaneDemand xs, PlaneDemand ys, Planes planes, List<Demand> demands)
    {
        for (var mx = xs; mx is not null; mx = mx.Alternative)
        {
            for (var my = ys; my is not null; my = my.Alternative)
            {
                demands.Add(new(name, part.IsLongTerm, part.Forces.N, mx, my, planes));
            }
        }
    }

    private bool LacksSway(in MomentParts moment, Axis axis) => column.MuSway(axis) != column.Mu(axis)
        && (moment is { Sway: null, Total: not 0 } || moment.AtOtherEnd is { Sway: null, Total: not 0 });

    /// <summary>Where the sway part is not given, all of the moment takes the longer length.</summary>
    private double SwayOf(in MomentParts moment, Axis axis) => moment.Sway ?? (column.MuSway(axis) > column.Mu(axis) ? moment.Total : 0);

    private void AddSection(Load load, in MomentParts mx, in MomentParts my, List<Demand> demands)
    {
        var longTerm = new Forces(load.LongTerm?.N ?? load.N, mx.LongTerm ?? mx.Total, my.LongTerm ?? my.Total);
        var (swayX, swayY) = (SwayOf(mx, Axis.X), SwayOf(my, Axis.Y));
        AddWithLeast(new(new(load.N, mx.Total, my.Total), longTerm, swayX, swayY, IsLongTerm: false), demands);
        if (options.LongTermCheck)
        {
            // A long-term part that is given has no sway part of its own. A moment that is all long-term keeps the one it has.
            AddWithLeast(
                new(longTerm, longTerm, mx.LongTerm is null ? swayX : 0, my.LongTerm is null ? swayY : 0, IsLongTerm: true), demands);
        }
    }

    /// <summary>A moment towards the strong side of an unsymmetric section helps it, so there N·ea is checked alone too.</summary>
    private void AddWithLeast(in Part part, List<Demand> demands)
    {
        Add(part, demands);
        var forces = part.Forces;
        if (options.AccidentalEccentricity && !column.Section.IsDoublySymmetric
            && (x.Exceeds(forces.N, forces.Mx) || y.Exceeds(forces.N, forces.My)))
        {
            Add(part with { IsLeast = true }, demands);
        }
    }

    private void Add(in Part part, List<Demand> demands)
    {
        var xs = Moments(x, part, options.AccidentalEccentricity);
        var ys = Moments(y, part, options.AccidentalEccentricity);
        if (!style.IsUniaxial)
        {
            AddPairs(part.IsLongTerm ? "long-term" : "all loads", part, xs, ys, Planes.Both, demands);
            return;
        }

        // Side bars are left out of a plane, but do not stop carrying tension when a moment appears in it.
        if (part.Forces.N < 0 && RowResistance.TensionPlane(column.Section) is { } carrier && part.Forces.Moment(carrier.Across()) != 0)
        {
            var moments = part.Forces.Moment(carrier) == 0 ? carrier.Across().MomentName() + " alone" : "Mx and My summed";
            AddPairs((part.IsLongTerm ? "long-term, " : "all loads, ") + moments, part, xs, ys, Planes.SharedTension, demands);
            return;
        }

        // A plane with no moment drops out, unless unequal rows make N itself eccentric. The member can still buckle in it.
        var hasX = xs.FirstOrder != 0 || part.SwayMx != 0 || !column.Section.IsSymmetric(Axis.X);
        var hasY = ys.FirstOrder != 0 || part.SwayMy != 0 || !column.Section.IsSymmetric(Axis.Y);

        // With no moment at all, either plane will do, so take the one whose rows hold more of the steel.
        hasY = hasY || (!hasX && RowResistance.TensionPlane(column.Section) == Axis.Y);
        if (hasX || !hasY)
        {
            AddPairs(part.IsLongTerm ? "long-term, Mx alone" : "all loads, Mx alone", part, xs, hasY ? NoMy : ys, Planes.X, demands);
        }

        if (hasY)
        {
            AddPairs(part.IsLongTerm ? "long-term, My alone" : "all loads, My alone", part, hasX ? NoMx : xs, ys, Planes.Y, demands);
        }

        // Parts that cancel each other still leave a moment once deflection magnifies them apart.
        var swayCounts = part.Forces.N > 0;
        if (!part.IsLeast && (part.Forces.Mx != 0 || (swayCounts && part.SwayMx != 0))
            && (part.Forces.My != 0 || (swayCounts && part.SwayMy != 0)))
        {
            var name = part.IsLongTerm ? "long-term, Mx and My summed" : "all loads, Mx and My summed";
            AddPairs(name, part, Moments(x, part, accidental: false), Moments(y, part, accidental: false), Planes.Both, demands);
        }
    }

    private PlaneDemand Moments(Sp63Plane plane, in Part part, bool accidental)
    {
        var axis = plane.Axis;
        if (part.Forces.N <= 0)
        {
            return new PlainMoment(axis, part.Forces.Moment(axis));
        }

        var load = new PlaneLoad(
            part.Forces.N,
            part.Forces.Moment(axis),
            axis == Axis.X ? part.SwayMx : part.SwayMy,
            part.LongTerm.N,
            part.LongTerm.Moment(axis));
        var moments = part.IsLeast && plane.Exceeds(load.N, load.M)
            ? new Sp63Moment(plane, load, EccentricityRule.Replaces, Math.Sign(load.M))
            : plane.Moments(load, accidental);
        return Restyled(moments, part.IsLongTerm);
    }

    private PlaneDemand Restyled(Sp63Moment moment, bool isLongTerm)
    {
        if (style.Deflection is null)
        {
            return moment;
        }

        var own = style.Deflection(moment, isLongTerm);
        own.Alternative = moment.Alternative is Sp63Moment next ? Restyled(next, isLongTerm) : null;
        return own;
    }

    private readonly record struct Part(
        Forces Forces, Forces LongTerm, double SwayMx, double SwayMy, bool IsLongTerm, bool IsLeast = false);
}
