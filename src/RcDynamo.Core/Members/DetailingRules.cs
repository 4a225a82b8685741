namespace RcDynamo.Members;

/// <summary>A code's detailing rules for columns, and the measurements that all codes take.</summary>
internal abstract class DetailingRules
{
    private static readonly double[] MetricTies = [6, 8, 10, 12, 14, 16];
    private static readonly double[] InchTies = BarSize.InchSizes(3, 5);

    /// <summary>The clause on the ties' diameter and pitch, and the one on the bars that they hold.</summary>
    protected abstract (string Size, string Holding) TieClauses { get; }

    /// <summary>The rules one by one, the cheapest first, so that a search can stop at the first that fails.</summary>
    public IEnumerable<DetailingRule> Check(Column column, DesignValues values, double axialForce, DetailingOptions options)
    {
        var rules = BarRules(column, values, axialForce, options);
        return column.Ties is { } ties ? rules.Concat(TieRules(column, values, ties, options)).Concat(LegRules(column)) : rules;
    }

    /// <summary>The rules on the ties' diameter and pitch.</summary>
    public virtual IEnumerable<DetailingRule> TieRules(Column column, DesignValues values, Ties ties, DetailingOptions options) =>
    [
        DetailingRule.AtLeast("tie diameter", ties.Size, LeastTie(column.Section.Reinforcement.LargestDiameter), "mm", TieClauses.Size),
        DetailingRule.AtMost("tie pitch", ties.Pitch, GreatestPitch(column.Section, ties.Size), "mm", TieClauses.Size),
    ];

    public Ties LeastTies(Column column)
    {
        var diameter = LeastTieFor(column.Section.Reinforcement.LargestDiameter);
        var pitch = 10 * Math.Floor((GreatestPitch(column.Section, BarSize.Nominal(diameter)) / 10) + 1e-9);
        return new(diameter, Math.Max(pitch, Math.Max(20, diameter))) { NeedsCrossTies = NeedsCrossTies(column) };
    }

    /// <summary>No rule allows a greater pitch for this tie.</summary>
    public double PitchLimit(Column column, double tie) => GreatestPitch(column.Section, BarSize.Nominal(tie)) + Outline.Coincidence;

    /// <summary>The tie diameters that go with a bar.</summary>
    public static double[] TieDiameters(double bar) => BarSize.InchName(bar) is null ? MetricTies : InchTies;

    public double LeastTieFor(double bar) =>
        TieDiameters(bar).Where(tie => BarSize.Nominal(tie) >= LeastTie(bar)).DefaultIfEmpty(Math.Ceiling(LeastTie(bar))).First();

    /// <summary>The nominal diameter of the thickest usual tie that leaves its cover outside these bars.</summary>
    public double ThickestTie(Section section, DetailingOptions options)
    {
        bool Fits(double tie) => Cover(section, bar => LeastCover(bar, tie, options), "").Passes;
        return TieDiameters(section.Reinforcement.LargestDiameter).Select(BarSize.Nominal).Where(Fits).DefaultIfEmpty(0).Max();
    }

    public bool NeedsCrossTies(Column column) => column.Section.Gross.IsRectangle
        ? LegsToHold(column.Section, Axis.X) > column.LegsY || LegsToHold(column.Section, Axis.Y) > column.LegsX
        : !column.Section.Gross.IsRound;

    /// <summary>The legs in a bending plane that hold the bars at the ends of its webs.</summary>
    public int LegsToHold(Section section, Axis axis)
    {
        var most = 2;
        foreach (var web in Limb.Webs(section.Gross, axis))
        {
            var bars = Array.FindAll(section.Reinforcement.Bars, bar => web.Holds(bar.Centre));
            int HeldAt(int sign) => Held(Faces.Row(bars, axis, sign), axis, web.Size(axis.Across())).Count;
            most = Math.Max(most, Math.Max(HeldAt(1), HeldAt(-1)));
        }

        return most;
    }

    /// <summary>The fewest bars of a row across a bending plane that bends must hold, its two ends among them.</summary>
    public List<Bar> Held(Bar[] row, Axis axis, double face)
    {
        Bar[] sorted = [.. row.OrderBy(bar => bar.Centre.Lever(axis.Across()))];
        var held = sorted.Take(1).ToList();
        for (var from = 0; from < sorted.Length - 1;)
        {
            var to = sorted.Length - 1;
            while (to > from + 1
                && !MayLieFree(new ArraySegment<Bar>(sorted, from, to - from + 1), to - from == sorted.Length - 1 ? face : null))
            {
                to--;
            }

            held.Add(sorted[from = to]);
        }

        return held;
    }

    /// <summary>The least clear gap between bars of a diameter.</summary>
    public abstract double LeastGap(double diameter, DetailingOptions options);

    /// <summary>The least clear cover to a bar inside a tie, both of nominal diameters.</summary>
    public abstract double LeastCover(double diameter, double tie, DetailingOptions options);

    /// <summary>The diameters that are made in a steel and usual in columns.</summary>
    public abstract double[] Diameters(Steel steel);

    /// <summary>The lap of a bar of a nominal diameter, with all bars lapped at one level and fully stressed in tension.</summary>
    public abstract double Lap(double diameter, Steel steel, DesignValues values);

    /// <summary>The straight end of a tie's 135° hook.</summary>
    public virtual double HookTail(double tie) => Math.Max(6 * tie, 75);

    /// <summary>The greatest pitch along a lap.</summary>
    public virtual double PitchAtLap(Section section, double tie) => GreatestPitch(section, tie);

    /// <summary>The length under the head that takes that pitch too.</summary>
    public virtual double HeadZone(Section section) => 0;

    protected static DetailingRule GreatestSteel(Section section, DetailingOptions options) =>
        DetailingRule.AtMost("greatest steel", 100 * section.SteelRatio, 100 * options.GreatestSteelRatio, "%", "");

    protected static DetailingRule BareCorners(Section section, string clause) =>
        DetailingRule.AtMost("corners with no bar", Faces.BareCorners(section), 0, "", clause);

    /// <summary>The clear cover of the bar with the least to spare.</summary>
    protected static DetailingRule Cover(Section section, Func<double, double> needed, string clause)
    {
        var (cover, limit) = (double.PositiveInfinity, 0.0);
        foreach (var bar in section.Reinforcement.Bars)
        {
            var has = section.Gross.Clearance(bar.Centre) - (bar.Size / 2);
            var needs = needed(bar.Size);
            (cover, limit) = has - needs < cover - limit ? (has, needs) : (cover, limit);
        }

        return DetailingRule.AtLeast("cover", cover, limit, "mm", clause);
    }

    /// <summary>Where no ties are given, the least ones stand in.</summary>
    protected DetailingRule TieCover(Column column, double least, string clause)
    {
        var tie = column.Ties?.Size ?? BarSize.Nominal(LeastTieFor(column.Section.Reinforcement.LargestDiameter));
        return DetailingRule.AtLeast("cover to the ties", Cover(column.Section, _ => 0, "").Value - tie, least, "mm", clause);
    }

    /// <summary>The pair of bars with the least to spare; none for a single bar.</summary>
    protected IEnumerable<DetailingRule> ClearGap(Section section, DetailingOptions options, string clause)
    {
        var bars = section.Reinforcement.Bars;
        var sizes = Array.ConvertAll(bars, bar => bar.Size);
        var (gap, limit) = (double.PositiveInfinity, 0.0);
        for (var i = 0; i < bars.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var has = bars[i].Centre.DistanceTo(bars[j].Centre) - ((sizes[i] + sizes[j]) / 2);
                var needs = LeastGap(Math.Max(sizes[i], sizes[j]), options);
                (gap, limit) = has - needs < gap - limit ? (has, needs) : (gap, limit);
            }
        }

        return bars.Length > 1 ? [DetailingRule.AtLeast("clear gap", gap, limit, "mm", clause)] : [];
    }

    protected abstract IEnumerable<DetailingRule> BarRules(Column column, DesignValues values, double axialForce, DetailingOptions options);

    /// <summary>The least nominal diameter of a tie round the largest bar.</summary>
    protected abstract double LeastTie(double bar);

    protected abstract double GreatestPitch(Section section, double tie);

    /// <summary>Whether the bars between the first and the last of a run need no bend of their own.</summary>
    /// <param name="run">Neighbours along a face.</param>
    /// <param name="wholeFace">The face's width, where the run is all of its bars.</param>
    protected abstract bool MayLieFree(IReadOnlyList<Bar> run, double? wholeFace);

    private IEnumerable<DetailingRule> LegRules(Column column)
    {
        if (Limb.Webs(column.Section.Gross, Axis.Y).Length > 0)
        {
            yield return DetailingRule.AtLeast("legs along x", column.LegsX, LegsToHold(column.Section, Axis.Y), "", TieClauses.Holding);
        }

        if (Limb.Webs(column.Section.Gross, Axis.X).Length > 0)
        {
            yield return DetailingRule.AtLeast("legs along y", column.LegsY, LegsToHold(column.Section, Axis.X), "", TieClauses.Holding);
        }
    }
}
