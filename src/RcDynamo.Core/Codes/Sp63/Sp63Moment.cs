namespace RcDynamo.Codes.Sp63;

/// <summary>What became of the accidental eccentricity.</summary>
internal enum EccentricityRule
{
    None,
    Exceeded,
    Replaces,
    Added,
}

/// <summary>M·η = Mv·ηv + Mh·ηh, by SP 63.13330, 8.1.15, and its Manual. Moments in kN·m.</summary>
internal sealed class Sp63Moment : PlaneDemand
{
    private const string Clause = "SP 63, 8.1.15";

    private readonly PlaneLoad load;
    private readonly EccentricityRule rule;
    private readonly int sign;
    private readonly double longMoment;
    private readonly double phiL;
    private readonly double deltaE;
    private readonly double stiffness;

    // N/Ncr at the given load; 0 where deflection does not count.
    private readonly double bracedRatio;
    private readonly double swayRatio;

    public Sp63Moment(Sp63Plane plane, in PlaneLoad load, EccentricityRule rule, int sign, bool mayReverse = false)
        : base(plane.Axis)
    {
        Plane = plane;
        this.load = load;
        this.rule = rule;
        this.sign = sign;
        MayReverse = mayReverse;
        (Braced, Sway, longMoment) = rule == EccentricityRule.Replaces ? (0, 0, 0) : (load.M - load.SwayM, load.SwayM, load.LongM);
        if (rule is EccentricityRule.Replaces or EccentricityRule.Added)
        {
            // The accidental moment takes the lower of the two critical forces.
            var ea = sign * plane.Accidental / 1000;
            (Braced, Sway) = plane.SwayFlexibility > plane.BracedFlexibility
                ? (Braced, Sway + (load.N * ea))
                : (Braced + (load.N * ea), Sway);
            longMoment += load.LongN * ea;
        }

        FirstOrder = Braced + Sway;
        var zs = plane.Lever(sign) / 1000;
        var aboutBars = Math.Abs(FirstOrder) + (load.N * zs);
        phiL = aboutBars > 0 ? Numbers.Clamp(1 + (((sign * longMoment) + (load.LongN * zs)) / aboutBars), 1, 2) : 2;
        deltaE = Numbers.Clamp(1000 * Math.Abs(FirstOrder) / (load.N * plane.Depth), 0.15, 1.5);
        stiffness = (0.15 / (phiL * (0.3 + deltaE)) * plane.ConcreteStiffness) + plane.SteelStiffness;
        var perFlexibility = 1000 * load.N / stiffness;
        bracedRatio = plane.BracedFlexibility * perFlexibility;
        swayRatio = plane.SwayFlexibility * perFlexibility;
        Limit = 1 / Math.Max(bracedRatio, swayRatio);
        if (CanReverse)
        {
            var root = Math.Sqrt(-Sway / Braced);
            Turn = Math.Max(0, (1 - root) / (swayRatio - (root * bracedRatio)));
        }
    }

    public Sp63Plane Plane { get; }

    public double N => load.N;

    /// <summary>Mv.</summary>
    public double Braced { get; }

    /// <summary>Mh.</summary>
    public double Sway { get; }

    /// <summary>The sum is followed as it is, even below the first-order moment.</summary>
    public bool MayReverse { get; }

    /// <summary>The part that opposes the total has the lower critical force, and will in the end outgrow the other.</summary>
    public bool CanReverse => Braced * Sway < 0 && FirstOrder * (swayRatio - bracedRatio) * Sway < 0;

    /// <summary>Whether one critical force serves all of the moment.</summary>
    public bool IsOnePart => Braced == 0 || Sway == 0 || bracedRatio == swayRatio;

    public override bool IsLinear => double.IsInfinity(Limit);

    public override double? Eta =>
        Braced * Sway < 0 || Limit <= 1 ? base.Eta : FirstOrder == 0 ? 1 / (1 - (1 / Limit)) : Design / FirstOrder;

    public override double? CriticalForce => IsLinear ? null : load.N * Limit;

    public override double At(double factor, out double rate)
    {
        var etaV = 1 / (1 - (factor * bracedRatio));
        var etaH = Sway == 0 ? 0 : 1 / (1 - (factor * swayRatio));
        var sum = (Braced * etaV) + (Sway * etaH);

        // M·η is never less than M.
        if (!MayReverse && (sum - FirstOrder) * FirstOrder < 0)
        {
            return factor * (rate = FirstOrder);
        }

        rate = (Braced * etaV * etaV) + (Sway * etaH * etaH);
        return factor * sum;
    }

    /// <summary>Whether this moment is at least another of one part, at every load factor up to the last.</summary>
    public bool StaysAbove(Sp63Moment other, double lastFactor)
    {
        // The slower part bounds this moment from below, and the ratio of two such curves changes in one direction only.
        var slower = Braced * Sway < 0 ? 0 : Sway == 0 ? bracedRatio : Braced == 0 ? swayRatio : Math.Min(bracedRatio, swayRatio);
        var factor = Math.Min(lastFactor, Limit);
        return Math.Abs(FirstOrder) * (1 - (factor / other.Limit)) >= Math.Abs(other.FirstOrder) * (1 - (factor * slower)) * (1 - 1e-12);
    }

    /// <summary>N/Ncr at the given load, for the one critical force that gives this moment at a load factor.</summary>
    public double OneRatio(double factor) =>
        IsOnePart ? (Sway == 0 ? bracedRatio : swayRatio) : (1 - (factor * FirstOrder / At(factor, out _))) / factor;

    public override void Describe(Worksheet sheet)
    {
        DescribeUpToEta(sheet);
        if (Design is { } design)
        {
            DescribeSum(sheet, "Design moment", "M·η", design);
        }
    }

    public void DescribeSum(Worksheet sheet, string title, string symbol, double value)
    {
        var sum = Sway == 0 ? "{Mv}·{ηv}" : Braced == 0 ? "{Mh}·{ηh}" : "{Mv}·{ηv} + {Mh}·{ηh}";
        var formula = MayReverse || Braced * Sway >= 0 ? sum : $"{(FirstOrder < 0 ? "min" : "max")}({sum}; {{M}})";
        sheet.Add(title, symbol, formula, value, "kN·m", "Manual to SP 52-101, (3.85)");
    }

    public void DescribeUpToEta(Worksheet sheet)
    {
        DescribeEccentricity(sheet);
        var (column, section) = (Plane.Column, Plane.Column.Section);
        var hasSway = Sway != 0 || column.MuSway(Axis) != column.Mu(Axis);
        sheet.Under(Topic.Deflection, Axis).Let("A", section.Area).Let("μv", column.Mu(Axis)).Let("μh", column.MuSway(Axis))
            .Given("Braced part of the moment", "Mv", Braced, "kN·m");
        if (hasSway)
        {
            sheet.Given("Sway part of the moment", "Mh", Sway, "kN·m");
        }

        sheet.Given("Second moment of the concrete", "I", section.Gross.Inertia.Effective(Axis), "mm⁴")
            .Add("Radius of gyration", "i", "√({I}/{A})", section.Gross.RadiusOfGyration(Axis), "mm");
        if (!IsLinear)
        {
            DescribeStiffness(sheet);
        }

        DescribeEta(sheet, "v", "braced", column.Mu(Axis), bracedRatio);
        if (hasSway)
        {
            DescribeEta(sheet, "h", "sway", column.MuSway(Axis), swayRatio);
        }
    }

    public void DescribeEccentricity(Worksheet sheet)
    {
        sheet.Under(Topic.Eccentricity, Axis).Let("l", Plane.Column.Length).Let("h", Plane.Depth)
            .Given("Given moment", "M0", load.M, "kN·m");
        if (rule != EccentricityRule.None)
        {
            sheet.Add("Accidental eccentricity", "ea", "max({l}/600; {h}/30; 10)", Plane.Accidental, "mm", "SP 63, 8.1.7");
        }

        var formula = (rule, sign > 0) switch
        {
            (EccentricityRule.Replaces, var plus) => plus ? "{N}·{ea}/10³" : "−{N}·{ea}/10³",
            (EccentricityRule.Added, var plus) => plus ? "{M0} + {N}·{ea}/10³" : "{M0} − {N}·{ea}/10³",
            (EccentricityRule.Exceeded, var plus) => plus ? "max({M0}; {N}·{ea}/10³)" : "min({M0}; −{N}·{ea}/10³)",
            _ => "",
        };
        sheet.Add("First-order moment", "M", formula, FirstOrder, "kN·m", formula.Length > 0 ? "SP 63, 8.1.7" : "")
            .Add("Eccentricity", "e0", "10³·|{M}|/{N}", 1000 * Math.Abs(FirstOrder) / load.N, "mm");
    }

    private void DescribeStiffness(Worksheet sheet)
    {
        var isRegular = Math.Abs(FirstOrder) + (load.N * Plane.Lever(sign) / 1000) > 0;
        sheet.Given("Second moment of the bars", "Is", Plane.Column.Section.Reinforcement.Inertia.Effective(Axis), "mm⁴")
            .Given("From the centroid to the outermost stretched bar", "zs", Plane.Lever(sign), "mm")
            .Given("Long-term axial force", "Nl", load.LongN, "kN")
            .Given("Long-term moment, positive with M", "Ml", sign * longMoment, "kN·m")
            .Add(
                "Factor for long-term load",
                "φl",
                isRegular ? "min(max(1 + ({Ml} + {Nl}·{zs}/10³)/(|{M}| + {N}·{zs}/10³); 1); 2)" : "",
                phiL,
                "",
                Clause)
            .Add("Relative eccentricity", "δe", "min(max({e0}/{h}; 0.15); 1.5)", deltaE, "", Clause)
            .Add("Stiffness", "D", "0.15/({φl}·(0.3 + {δe}))·{Eb}·{I} + 0.7·{Es}·{Is}", stiffness, "N·mm²", Clause);
    }

    private void DescribeEta(Worksheet sheet, string mark, string part, double mu, double ratio)
    {
        var l0 = mu * Plane.Column.Length;
        sheet.Add($"Effective length, {part}", $"l0{mark}", $"{{μ{mark}}}·{{l}}", l0, "mm", "SP 63, 8.1.17")
            .Add(
                $"Slenderness, {part}",
                $"λ{mark}",
                $"{{l0{mark}}}/{{i}}",
                l0 / Plane.Column.Section.Gross.RadiusOfGyration(Axis),
                "",
                "SP 63, 8.1.2");
        if (ratio == 0)
        {
            sheet.Given($"Deflection factor, {part}: the slenderness is at most 14", $"η{mark}", 1, "", "SP 63, 8.1.2");
            return;
        }

        sheet.Add($"Critical force, {part}", $"Ncr,{mark}", $"π²·{{D}}/{{l0{mark}}}²/10³", load.N / ratio, "kN", "SP 63, (8.15)");
        if (ratio < 1)
        {
            sheet.Add($"Deflection factor, {part}", $"η{mark}", $"1/(1 − {{N}}/{{Ncr,{mark}}})", 1 / (1 - ratio), "", "SP 63, (8.14)");
        }
    }
}
