namespace RcDynamo.Codes.Eurocode2;

/// <summary>EN 1992-1-1, 9.5, 8.2 and 4.4.1, with the recommended values.</summary>
internal sealed class Ec2Detailing(string columnClause, double[] diameters) : DetailingRules
{
    // 4.4.1.3: Δcdev.
    private const double Deviation = 10;

    protected override (string Size, string Holding) TieClauses => (columnClause, columnClause);

    public override double LeastGap(double diameter, DetailingOptions options) =>
        Math.Max(diameter, Math.Max(options.AggregateSize + 5, 20));

    public override double LeastCover(double diameter, double tie, DetailingOptions options) =>
        Math.Max(diameter + Deviation, options.LeastCover + tie);

    public override double[] Diameters(Steel steel) => diameters;

    /// <summary>(8.2), (8.3) and (8.10), in good bond and with γc = 1.5. α6 is 1.5, and the other factors are 1.</summary>
    public override double Lap(double diameter, Steel steel, DesignValues values)
    {
        var fck = Math.Min(values.Concrete.Grade, 60);
        var fctm = fck <= 50 ? 0.3 * Math.Pow(fck, 2.0 / 3) : 2.12 * Math.Log(1 + ((fck + 8) / 10));
        var bond = 2.25 * Math.Min(1, (132 - Math.Min(diameter, 60)) / 100) * 0.7 * fctm / 1.5;
        return Math.Max(1.5 * diameter / 4 * values.Steel.Rs / bond, Math.Max(15 * diameter, 200));
    }

    /// <summary>Figure 8.5.</summary>
    public override double HookTail(double tie) => Math.Max(5 * tie, 50);

    /// <summary>9.5.3(4).</summary>
    public override double PitchAtLap(Section section, double tie) => 0.6 * GreatestPitch(section, tie);

    public override double HeadZone(Section section) => Math.Max(section.Width, section.Depth);

    protected override IEnumerable<DetailingRule> BarRules(Column column, DesignValues values, double axialForce, DetailingOptions options)
    {
        var section = column.Section;
        var least = Math.Max(0.10 * 1000 * axialForce / values.Steel.Rs / section.Area, 0.002);
        yield return DetailingRule.AtLeast("least steel", 100 * section.SteelRatio, 100 * least, "%", columnClause);
        yield return GreatestSteel(section, options);
        yield return DetailingRule.AtLeast("bar diameter", section.Reinforcement.SmallestDiameter, 8, "mm", columnClause);
        yield return DetailingRule.AtLeast(
            "bar count", section.Reinforcement.Bars.Length, section.Gross.IsRound || section.HasFourFaces ? 4 : 3, "", columnClause);
        yield return DetailingRule.AtMost(
            "side ratio", Math.Max(section.Width / section.Depth, section.Depth / section.Width), 4, "", columnClause);
        yield return Cover(section, diameter => diameter + Deviation, "EN 1992-1-1, 4.4.1");
        foreach (var rule in ClearGap(section, options, "EN 1992-1-1, 8.2"))
        {
            yield return rule;
        }

        yield return TieCover(column, options.LeastCover, "EN 1992-1-1, 4.4.1");
        if (!section.Gross.IsRound)
        {
            yield return BareCorners(section, columnClause);
        }
    }

    protected override double LeastTie(double bar) => Math.Max(6, BarSize.Nominal(bar) / 4);

    protected override double GreatestPitch(Section section, double tie) =>
        Math.Min(Math.Min(20 * BarSize.Nominal(section.Reinforcement.SmallestDiameter), 400), Math.Min(section.Width, section.Depth));

    /// <summary>9.5.3(6): no compressed bar lies more than 150 from one that a bend holds.</summary>
    protected override bool MayLieFree(IReadOnlyList<Bar> run, double? wholeFace) => run.All(
        bar => Math.Min(bar.Centre.DistanceTo(run[0].Centre), bar.Centre.DistanceTo(run[run.Count - 1].Centre)) <= 150 + Outline.Coincidence);
}
