namespace RcDynamo.Codes.Aci318;

/// <summary>ACI 318, 10.6, 10.7, 20.5, 25.2 and 25.7.</summary>
internal sealed class AciDetailing : DetailingRules
{
    private const double Inch = AciMaterials.Inch;
    private const string Code = "ACI 318, ";

    protected override (string Size, string Holding) TieClauses => (Code + "25.7.2", Code + "25.7.2.3");

    /// <summary>Whether φ and the cap are a spiral's. One that is given must meet 25.7.3, leaving the aggregate out.</summary>
    public static bool CountsAsSpiral(Column column, DesignValues values) =>
        column.IsSpiral && (column.Ties is null || SpiralRules(column, values, column.Ties, aggregate: 0).All(rule => rule.Passes));

    public override IEnumerable<DetailingRule> TieRules(Column column, DesignValues values, Ties ties, DetailingOptions options) =>
        column.IsSpiral ? SpiralRules(column, values, ties, options.AggregateSize) : base.TieRules(column, values, ties, options);

    public override double LeastGap(double diameter, DetailingOptions options) =>
        Math.Max(Math.Max(1.5 * diameter, 1.5 * Inch), 4 * options.AggregateSize / 3);

    public override double LeastCover(double diameter, double tie, DetailingOptions options) => CoverToTies(options) + tie;

    public override double[] Diameters(Steel steel) => [12, 14, 16, 18, 20, 22, 25, 28, 32, 36];

    /// <summary>Class B of 25.5.2 with ld of Table 25.4.2.3, and no less than the lap in compression of 25.5.5. Stresses in psi.</summary>
    public override double Lap(double diameter, Steel steel, DesignValues values)
    {
        var fy = values.Steel.Rs / AciMaterials.Psi;
        var root = Math.Min(Math.Sqrt(values.Concrete.Grade / AciMaterials.Psi), 100);
        var grade = fy > 81_000 ? 1.3 : fy > 61_000 ? 1.15 : 1;
        var inTension = 1.3 * fy * grade / ((diameter <= 19.1 ? 25 : 20) * root);
        var inCompression = Math.Max(0.0005 * fy, (0.0009 * fy) - 24);
        return Math.Max(Math.Max(inTension, inCompression) * diameter, 12 * Inch);
    }

    /// <summary>Table 25.3.2.</summary>
    public override double HookTail(double tie) => Math.Max(6 * tie, 3 * Inch);

    protected override IEnumerable<DetailingRule> BarRules(Column column, DesignValues values, double axialForce, DetailingOptions options)
    {
        var section = column.Section;
        var leastCount = column.IsSpiral ? 6 : section.Outline.Count == 3 ? 3 : 4;
        yield return DetailingRule.AtLeast("least steel", 100 * section.SteelRatio, 1, "%", Code + "10.6.1.1");
        yield return options.GreatestSteelRatio < 0.08
            ? GreatestSteel(section, options)
            : DetailingRule.AtMost("greatest steel", 100 * section.SteelRatio, 8, "%", Code + "10.6.1.1");
        yield return DetailingRule.AtLeast("bar count", section.Reinforcement.Bars.Length, leastCount, "", Code + "10.7.3.1");
        yield return TieCover(column, CoverToTies(options), Code + "20.5.1.3");
        foreach (var rule in ClearGap(section, options, Code + "25.2.3"))
        {
            yield return rule;
        }

        if (!section.Gross.IsRound)
        {
            yield return BareCorners(section, Code + "25.7.2.3");
        }
    }

    /// <summary>#3 up to #10 bars, else #4.</summary>
    protected override double LeastTie(double bar) => BarSize.Nominal(bar) <= 32.3 ? 9.5 : 12.7;

    protected override double GreatestPitch(Section section, double tie) =>
        Math.Min(Math.Min(16 * BarSize.Nominal(section.Reinforcement.SmallestDiameter), 48 * tie), Math.Min(section.Width, section.Depth));

    /// <summary>Every second bar is held, and a free one lies within 6 in clear of a held one on each side.</summary>
    protected override bool MayLieFree(IReadOnlyList<Bar> run, double? wholeFace)
    {
        bool IsNear(Bar held) =>
            held.Centre.DistanceTo(run[1].Centre) - ((held.Size + run[1].Size) / 2) <= (6 * Inch) + Outline.Coincidence;
        return run.Count == 3 && IsNear(run[0]) && IsNear(run[2]);
    }

    private static double CoverToTies(DetailingOptions options) => options.GivenCover ?? 1.5 * Inch;

    private static DetailingRule[] SpiralRules(Column column, DesignValues values, Ties spiral, double aggregate)
    {
        var section = column.Section;
        var clearPitch = spiral.Pitch - spiral.Size;
        var fyt =
            Math.Min(AciMaterials.Values(column.TieSteel ?? section.Reinforcement.Steel, AciEdition.Of2019).Rs, 100 * AciMaterials.Ksi);

        // 25.7.3.3, with the core measured to the outside of the spiral.
        var core = (2 * section.Reinforcement.Bars.Max(bar => bar.Centre.DistanceTo(default) + (bar.Size / 2))) + (2 * spiral.Size);
        var ratio = 4 * spiral.Area * (core - spiral.Size) / (core * core * spiral.Pitch);
        var least = 0.45 * (Numbers.Square(section.Depth / core) - 1) * values.Concrete.Grade / fyt;
        return
        [
            DetailingRule.AtLeast("tie diameter", spiral.Size, 9.5, "mm", Code + "25.7.3.2"),
            DetailingRule.AtLeast(
                "least clear pitch of the spiral", clearPitch, Math.Max(Inch, 4 * aggregate / 3), "mm", Code + "25.7.3.1"),
            DetailingRule.AtMost("greatest clear pitch of the spiral", clearPitch, 3 * Inch, "mm", Code + "25.7.3.1"),
            DetailingRule.AtLeast("volume of the spiral", 100 * ratio, 100 * least, "%", Code + "25.7.3.3"),
        ];
    }
}
