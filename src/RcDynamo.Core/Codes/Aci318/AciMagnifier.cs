namespace RcDynamo.Codes.Aci318;

/// <summary>One plane's magnifiers under one load: δs of 6.6.4.6 on the sway parts, then δ of 6.6.4.5. Moments in kN·m.</summary>
internal sealed class AciMagnifier
{
    private const string Code = "ACI 318, ";

    private readonly AciPlane plane;
    private readonly double n;
    private readonly double sustained;
    private readonly double swaySustained;

    // At the given load: the stability index Q, and N/(0.75·Pc), which is 0 in a plane that is not slender.
    private readonly double stability;
    private readonly double buckling;

    public AciMagnifier(AciPlane plane, Load load)
    {
        var parts = load.In(plane.Axis);
        (this.plane, n) = (plane, load.N);
        Moment = parts.Total;
        OtherMoment = parts.OtherEnd ?? Moment;
        Sway = parts.Sway ?? (plane.Sways ? Moment : 0);
        var otherShare = parts.Sway is not null ? SwayShare : plane.Sways ? 1 : 0;
        OtherSway = parts.OtherSway ?? (OtherMoment == Moment ? Sway : OtherMoment * otherShare);

        // Ours: a storey that sways can buckle with no moment at all.
        HasSway = Sway != 0 || OtherSway != 0 || (parts.Sway is null && plane.Sways);
        sustained = load.LongTerm is { } part && n > 0 ? Numbers.Clamp(part.N / n, 0, 1) : 1;
        swaySustained = load.LongTerm is null ? 1 : 0;

        // 6.2.5.1.
        var isSlenderInSway = n > 0 && HasSway && plane.Slenderness(plane.SwayK) > 22;
        IsSlender = isSlenderInSway || (n > 0 && plane.Slenderness(plane.K) > SlendernessLimit);
        var given = plane.Column.DeltaSway(plane.Axis);
        UsesOwnStorey = given is null && isSlenderInSway;
        stability = UsesOwnStorey ? n / (0.75 * plane.CriticalLoad(plane.SwayK, swaySustained)) : HasSway ? 1 - (1 / (given ?? 1)) : 0;
        buckling = IsSlender ? n / (0.75 * plane.CriticalLoad(plane.K, sustained)) : 0;
    }

    public Axis Axis => plane.Axis;

    public double Moment { get; }

    public double OtherMoment { get; }

    public double Sway { get; }

    public double OtherSway { get; }

    public bool HasSway { get; }

    public bool IsSlender { get; }

    public bool UsesOwnStorey { get; }

    public bool EndsDiffer => OtherMoment != Moment || OtherSway != Sway;

    /// <summary>M2,min.</summary>
    public double LeastMoment => Math.Max(0, n) * plane.LeastEccentricity / 1000;

    public bool NeedsLeastMoment => IsSlender && Math.Max(Math.Abs(Moment), Math.Abs(OtherMoment)) < LeastMoment;

    /// <summary>The load factor at which the storey buckles.</summary>
    public double SwayLimit => 1 / stability;

    /// <summary>The load factor at which the storey or the column buckles.</summary>
    public double Limit => 1 / Math.Max(stability, buckling);

    public double? CriticalLoad => buckling > 0 ? n / (0.75 * buckling) : null;

    private double SwayShare => Moment == 0 ? Math.Abs(Math.Sign(Sway)) : Math.Min(1, Math.Abs(Sway / Moment));

    private double SlendernessLimit => Math.Min(34 - (12 * EndRatio(Moment, OtherMoment)), 40);

    /// <summary>An end's moment with its sway part magnified, per unit of load factor.</summary>
    public double WithSway(bool isOtherEnd, double factor)
    {
        var growth = (1 / (1 - (factor * stability))) - 1;
        return isOtherEnd ? OtherMoment + (growth * OtherSway) : Moment + (growth * Sway);
    }

    /// <summary>δ.</summary>
    public double Delta(double factor) => IsSlender ? Math.Max(1, Cm(factor) / Margin(factor)) : 1;

    /// <summary>R = 1 − N/(0.75·Pc).</summary>
    public double Margin(double factor) => 1 - (factor * buckling);

    /// <summary>6.2.5.3: the largest moment at the given load, over the largest first-order one.</summary>
    public double Growth(bool withLeastMoment)
    {
        var largest = Delta(1) * Math.Max(Math.Abs(WithSway(false, 1)), Math.Abs(WithSway(true, 1)));
        largest = withLeastMoment && NeedsLeastMoment ? Math.Max(largest, LeastMoment / Margin(1)) : largest;
        var firstOrder = Math.Max(Math.Max(Math.Abs(Moment), Math.Abs(OtherMoment)), Math.Max(Math.Abs(Sway), LeastMoment));
        return largest == 0 ? 1 : largest / firstOrder;
    }

    /// <summary>Makes M1 and M2 known: this end's and the other end's moment, with sway.</summary>
    public void DescribeSway(Worksheet sheet)
    {
        var section = plane.Column.Section;
        sheet.Under(Topic.Deflection, Axis).Let("l", plane.Column.Length).Let("k", plane.K).Let("ks", plane.SwayK)
            .Given("Moment at this end", "M", Moment, "kN·m").Given("Moment at the other end", "Mo", OtherMoment, "kN·m")
            .Given("Second moment of the concrete", "Ig", section.Gross.Inertia.Effective(Axis), "mm⁴")
            .Given("Second moment of the bars", "Ise", section.Reinforcement.Inertia.Effective(Axis), "mm⁴")
            .Add("Radius of gyration", "r", "√({Ig}/{Ag})", plane.Radius, "mm", Code + "6.2.5")
            .Add(
                "Stiffness before creep",
                "EI0",
                plane.IsSimple ? "0.4·{Ec}·{Ig}" : "0.2·{Ec}·{Ig} + {Es}·{Ise}",
                plane.Stiffness,
                "N·mm²",
                Code + "6.6.4.4.4")
            .Let("M1", Moment).Let("M2", OtherMoment);
        if (stability == 0)
        {
            return;
        }

        sheet.Given("Sway part of the moment", "Ms", Sway, "kN·m").Given("Sway part at the other end", "Mos", OtherSway, "kN·m");
        if (UsesOwnStorey)
        {
            sheet.Let("βds", swaySustained)
                .Add(
                    "Critical force, sway",
                    "Pc,s",
                    "π²·{EI0}/(1 + {βds})/({ks}·{l})²/10³",
                    n / (0.75 * stability),
                    "kN",
                    Code + "6.6.4.4.2");
        }

        if (stability < 1)
        {
            sheet.Add("Sway magnifier", "δs", UsesOwnStorey ? "1/(1 − {N}/(0.75·{Pc,s}))" : "", 1 / (1 - stability), "", Code + "6.6.4.6.2")
                .Add("Moment at this end, with sway", "M1", "{M} + ({δs} − 1)·{Ms}", WithSway(false, 1), "kN·m", Code + "6.6.4.6.1")
                .Add("Moment at the other end, with sway", "M2", "{Mo} + ({δs} − 1)·{Mos}", WithSway(true, 1), "kN·m", Code + "6.6.4.6.1");
        }
    }

    /// <summary>Makes δ known, and Pc where the plane is slender.</summary>
    public void DescribeSlenderness(Worksheet sheet)
    {
        sheet.Add("Slenderness", "kl/r", "{k}·{l}/{r}", plane.Slenderness(plane.K), "", Code + "6.2.5")
            .Given("Ratio of the end moments", "ρ", EndRatio(Moment, OtherMoment))
            .Add("Slenderness below which deflection is ignored", "λlim", "min(34 − 12·{ρ}; 40)", SlendernessLimit, "", Code + "6.2.5")
            .Let("δ", 1);
        if (CriticalLoad is not { } critical)
        {
            return;
        }

        sheet.Given("Sustained share of the axial force", "βdns", sustained, "", Code + "6.6.4.4.4")
            .Add("Critical force", "Pc", "π²·{EI0}/(1 + {βdns})/({k}·{l})²/10³", critical, "kN", Code + "6.6.4.4.2");
        if (Limit > 1)
        {
            sheet.Given("Ratio of the end moments, with sway", "ρs", EndRatio(WithSway(false, 1), WithSway(true, 1)))
                .Add("Factor for the moment's shape", "Cm", "0.6 + 0.4·{ρs}", Cm(1), "", Code + "6.6.4.5.3")
                .Add("Moment magnifier", "δ", "max({Cm}/(1 − {N}/(0.75·{Pc})); 1)", Delta(1), "", Code + "6.6.4.5.2");
        }
    }

    private double Cm(double factor) => 0.6 + (0.4 * EndRatio(WithSway(false, factor), WithSway(true, factor)));

    /// <summary>The smaller over the larger, positive in single curvature: the code's −M1/M2. Ours: 1 where k is above 1.</summary>
    private double EndRatio(double first, double second) =>
        plane.K > 1 || first == second ? 1 : Math.Abs(first) < Math.Abs(second) ? first / second : second / first;
}
