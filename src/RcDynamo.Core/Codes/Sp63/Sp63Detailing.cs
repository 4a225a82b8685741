namespace RcDynamo.Codes.Sp63;

/// <summary>SP 63.13330, 10.2 and 10.3.</summary>
internal sealed class Sp63Detailing : DetailingRules
{
    // 10.3.2: bars that do no work, such as ties, may have this much less cover.
    private const double TieAllowance = 5;

    protected override (string Size, string Holding) TieClauses => ("SP 63, 10.3.12–10.3.14", "SP 63, 10.3.15");

    public override double LeastGap(double diameter, DetailingOptions options) => Math.Max(diameter, options.IsCastUpright ? 50 : 30);

    public override double LeastCover(double diameter, double tie, DetailingOptions options) =>
        Math.Max(Math.Max(options.LeastCover, diameter), options.LeastCover - TieAllowance + tie);

    public override double[] Diameters(Steel steel) => steel.Name == "B500" ? [12, 14, 16] : [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40];

    /// <summary>10.3.24 and 10.3.30, with α = 2 for all bars lapped at one level.</summary>
    public override double Lap(double diameter, Steel steel, DesignValues values)
    {
        var surface = steel.NameWithoutWeldMark switch { "A240" => 1.5, "B500" => 2, _ => 2.5 };
        var bond = surface * (diameter > 32 ? 0.9 : 1) * Sp63Concrete.TensileStrength(values.Concrete);
        return Math.Max(2 * values.Steel.Rs * diameter / (4 * bond), Math.Max(20 * diameter, 250));
    }

    public override double PitchAtLap(Section section, double tie) =>
        Math.Min(GreatestPitch(section, tie), 10 * BarSize.Nominal(section.Reinforcement.SmallestDiameter));

    protected override IEnumerable<DetailingRule> BarRules(Column column, DesignValues values, double axialForce, DetailingOptions options)
    {
        var section = column.Section;
        yield return DetailingRule.AtMost(
            "slenderness", Math.Max(Slenderness(column, Axis.X), Slenderness(column, Axis.Y)), 120, "", "SP 63, 10.2.2");
        yield return GreatestSteel(section, options);
        yield return Cover(section, diameter => Math.Max(options.LeastCover, diameter), "SP 63, 10.3.2");
        var x = LeastSteel(column, Axis.X);
        var y = LeastSteel(column, Axis.Y);
        yield return x.Value / x.Limit <= y.Value / y.Limit ? x : y;
        foreach (var rule in ClearGap(section, options, "SP 63, 10.3.5"))
        {
            yield return rule;
        }

        // 500 is allowed in the bending plane, but the accidental eccentricity bends a column in both.
        yield return DetailingRule.AtMost("bar spacing", BarSpacing.Greatest(section), 400, "mm", "SP 63, 10.3.8");
        yield return TieCover(column, options.LeastCover - TieAllowance, "SP 63, 10.3.2");
        yield return DetailingRule.AtLeast("bar diameter", section.Reinforcement.SmallestDiameter, 12, "mm", "Manual to SP 52-101, 5.17");
        yield return section.Gross.IsRound
            ? DetailingRule.AtLeast("bar count", section.Reinforcement.Bars.Length, 4, "", "")
            : BareCorners(section, "SP 63, 10.3.15");
    }

    protected override double LeastTie(double bar) => Math.Max(6, BarSize.Nominal(bar) / 4);

    /// <summary>10.3.14: closer where one face has over 1.5 % of steel.</summary>
    protected override double GreatestPitch(Section section, double tie)
    {
        BarRows[] faces = section.Gross.IsRectangle
            ? [new(section, Axis.X, 1), new(section, Axis.X, -1), new(section, Axis.Y, 1), new(section, Axis.Y, -1)]
            : [];
        var heaviest = faces.Length > 0 ? faces.Max(face => face.FarArea / (face.B * face.H0)) : section.SteelRatio / 2;
        var bar = BarSize.Nominal(section.Reinforcement.SmallestDiameter);
        return heaviest > 0.015 ? Math.Min(10 * bar, 300) : Math.Min(15 * bar, 500);
    }

    /// <summary>10.3.15: every second bar is held, at most 400 apart; one tie holds a face of up to 400 with up to 4 bars.</summary>
    protected override bool MayLieFree(IReadOnlyList<Bar> run, double? wholeFace) =>
        wholeFace is { } face
            ? face <= 400 + Outline.Coincidence && run.Count <= 4
            : run.Count <= 3 && run[0].Centre.DistanceTo(run[run.Count - 1].Centre) <= 400 + Outline.Coincidence;

    private static double Slenderness(Column column, Axis axis) => column.LeaningLength(axis) / column.Section.Gross.RadiusOfGyration(axis);

    /// <summary>10.3.6: on each face of a rectangle with two rows, and twice as much on the whole of any other section.</summary>
    private static DetailingRule LeastSteel(Column column, Axis axis)
    {
        var least = Numbers.Mix(0.1, 0.25, Numbers.Clamp((Slenderness(column, axis) - 17) / (87 - 17), 0, 1));
        if (column.Section.Gross.IsRectangle && new BarRows(column.Section, axis, 1) is { LeftOut: 0 } rows)
        {
            var ratio = Math.Min(rows.FarArea / rows.H0, rows.NearArea / (rows.H - rows.NearCover)) / rows.B;
            return DetailingRule.AtLeast("least steel on a face", 100 * ratio, least, "%", "SP 63, 10.3.6");
        }

        return DetailingRule.AtLeast("least steel", 100 * column.Section.SteelRatio, 2 * least, "%", "SP 63, 10.3.6");
    }
}
