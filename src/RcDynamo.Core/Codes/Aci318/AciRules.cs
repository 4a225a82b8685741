namespace RcDynamo.Codes.Aci318;

/// <summary>The checks of ACI 318, 6.6.4: along a slender column, with the least moment, and at each end with and without sway.</summary>
internal sealed class AciRules(Column column, CheckOptions options, DesignValues values) : MemberRules
{
    private readonly AciPlane planeX = new(column, Axis.X, values, options.AciSimpleStiffness);
    private readonly AciPlane planeY = new(column, Axis.Y, values, options.AciSimpleStiffness);

    // The likeliest to govern come first, since the others then need only be shown to last longer.
    public override void AddDemands(Load load, List<Demand> demands)
    {
        var x = new AciMagnifier(planeX, load);
        var y = new AciMagnifier(planeY, load);
        void AddPairs(string name, PlaneDemand[] xs, PlaneDemand[] ys)
        {
            foreach (var mx in xs)
            {
                foreach (var my in ys)
                {
                    demands.Add(new(name, false, load.N, mx, my));
                }
            }
        }

        if (x.IsSlender || y.IsSlender)
        {
            // Ours: the peaks of the two planes may meet, so each end's is paired with each.
            var (alongX, alongY) = (Along(x), Along(y));
            AddPairs("along the column, least Mx", Least(x), alongY);
            AddPairs("along the column, least My", alongX, Least(y));
            AddPairs("along the column", alongX, alongY);
        }

        for (var end = 0; end < (x.EndsDiffer || y.EndsDiffer ? 2 : 1); end++)
        {
            var isOther = end == 1;
            if (x.SwayLimit < double.PositiveInfinity || y.SwayLimit < double.PositiveInfinity)
            {
                AddPairs(
                    isOther ? "other end, with sway" : "this end, with sway",
                    [new AciMoment(x, isOther, false)],
                    [new AciMoment(y, isOther, false)]);
            }

            var (mx, my) = isOther ? (x.OtherMoment, y.OtherMoment) : (x.Moment, y.Moment);
            demands.Add(new(isOther ? "other end" : "this end", false, load.N, new PlainMoment(Axis.X, mx), new PlainMoment(Axis.Y, my)));
        }
    }

    public override bool BreaksRule(Load load, List<Note>? notes) => BreaksLimit(planeX, load, notes) | BreaksLimit(planeY, load, notes);

    public override void AddColumnNotes(List<Note> notes)
    {
        AddDeflectionNotes(column, options, notes);
        notes.AddIf(!options.AccidentalEccentricity, AciNotes.LeastMomentOff);
        notes.AddIf(column.IsDeterminate, Notes.DeterminateUnused);
        notes.AddIf(values.Concrete.Grade > 70, AciNotes.StrongConcrete.With(values.Concrete.Grade));
        notes.AddIf(column.IsSpiral && column.Ties is null, AciNotes.SpiralAssumed);
        notes.AddIf(column.IsSpiral && !AciDetailing.CountsAsSpiral(column, values), AciNotes.SpiralTooOpen);
    }

    public override void AddLoadNotes(Load load, List<Note> notes)
    {
        var x = new AciMagnifier(planeX, load);
        var y = new AciMagnifier(planeY, load);
        void AddWhere(Note note, Func<AciMagnifier, MomentParts, bool> holds)
        {
            if (PlaneNames(holds(x, load.X), holds(y, load.Y)) is { } planes)
            {
                notes.Add(note.With(planes));
            }
        }

        notes.AddIf((x.IsSlender || y.IsSlender) && load.LongTerm is null, Notes.AllLongTerm);
        notes.AddIf((x.IsSlender && load.OtherEndMx is null) || (y.IsSlender && load.OtherEndMy is null), Notes.ConstantMoment);
        if (x.HasSway || y.HasSway || (column.DeltaSwayX ?? column.DeltaSwayY) is not null)
        {
            AddWhere(AciNotes.SwayNotGiven, (plane, given) => plane.HasSway && given.Sway is null);
            AddWhere(
                AciNotes.OtherEndShare, (plane, given) => plane.HasSway && given is { Sway: not null, OtherSway: null, IsConstant: false });
            AddWhere(AciNotes.OwnStorey, (plane, _) => plane.UsesOwnStorey);
            AddWhere(AciNotes.MagnifierUnused, (plane, _) => !plane.HasSway && column.DeltaSway(plane.Axis) > 1);
        }
    }

    private static PlaneDemand[] Along(AciMagnifier plane)
    {
        var isOtherLarger = Math.Abs(plane.OtherMoment) > Math.Abs(plane.Moment);
        var first = new AciMoment(plane, isOtherLarger, isAlong: true);
        return plane.EndsDiffer ? [first, new AciMoment(plane, !isOtherLarger, isAlong: true)] : [first];
    }

    private PlaneDemand[] Least(AciMagnifier plane)
    {
        AciLeastMoment Towards(int sign) => new(plane, sign, column.Section.Gross.Size(plane.Axis));
        return !options.AccidentalEccentricity || !plane.NeedsLeastMoment ? []
            : column.Section.IsSymmetric(plane.Axis) ? [Towards(plane.Moment < 0 ? -1 : 1)]
            : [Towards(1), Towards(-1)];
    }

    /// <summary>6.2.5.3. A column that buckles fails without it.</summary>
    private bool BreaksLimit(AciPlane plane, Load load, List<Note>? notes)
    {
        var magnifier = new AciMagnifier(plane, load);
        var growth = magnifier.Limit > 1 ? magnifier.Growth(options.AccidentalEccentricity) : 1;
        if (growth <= 1.4 + 1e-12)
        {
            return false;
        }

        var name = plane.Axis.MomentName();
        notes?.Add(AciNotes.OverLimit.With(name, growth));
        string?[] missing = [load.LongTerm is null ? "N_long" : null, load.OtherEnd(plane.Axis) is null ? name + "_other" : null];
        if (missing.Any(header => header is not null))
        {
            notes?.Add(AciNotes.DefaultsDecide.With(string.Join(", ", missing.OfType<string>())));
        }

        return true;
    }
}
