namespace RcDynamo.Codes.Aci318;

/// <summary>An end's moment with its sway part magnified, and along the column also by δ.</summary>
internal sealed class AciMoment : PlaneDemand
{
    private readonly AciMagnifier magnifier;
    private readonly bool isOtherEnd;
    private readonly bool isAlong;

    public AciMoment(AciMagnifier magnifier, bool isOtherEnd, bool isAlong)
        : base(magnifier.Axis)
    {
        this.magnifier = magnifier;
        (this.isOtherEnd, this.isAlong) = (isOtherEnd, isAlong);
        FirstOrder = isOtherEnd ? magnifier.OtherMoment : magnifier.Moment;
        Limit = isAlong ? magnifier.Limit : magnifier.SwayLimit;
    }

    public override bool IsLinear => double.IsInfinity(Limit);

    public override double? CriticalForce => isAlong ? magnifier.CriticalLoad : null;

    // The search goes by rays, and reads the rate only at no load, where it is the moment itself.
    public override double At(double factor, out double rate) =>
        factor * (rate = magnifier.WithSway(isOtherEnd, factor) * (isAlong ? magnifier.Delta(factor) : 1));

    public override void Describe(Worksheet sheet)
    {
        magnifier.DescribeSway(sheet);
        if (isAlong)
        {
            magnifier.DescribeSlenderness(sheet);
        }

        if (Design is { } design)
        {
            sheet.Add(
                "Design moment", "Mc", (isAlong ? "{δ}·" : "") + (isOtherEnd ? "{M2}" : "{M1}"), design, "kN·m", "ACI 318, 6.6.4.5.1");
        }
    }
}

/// <summary>6.6.4.5.4: ±M2,min, magnified with Cm = 1.</summary>
internal sealed class AciLeastMoment : PlaneDemand
{
    private readonly AciMagnifier magnifier;
    private readonly double depth;

    public AciLeastMoment(AciMagnifier magnifier, int sign, double depth)
        : base(magnifier.Axis)
    {
        (this.magnifier, this.depth) = (magnifier, depth);
        FirstOrder = sign * magnifier.LeastMoment;
        Limit = magnifier.Limit;
    }

    public override bool IsLinear => double.IsInfinity(Limit);

    public override double? CriticalForce => magnifier.CriticalLoad;

    public override double At(double factor, out double rate) => factor * (rate = FirstOrder / magnifier.Margin(factor));

    public override void Describe(Worksheet sheet)
    {
        magnifier.DescribeSway(sheet);
        magnifier.DescribeSlenderness(sheet);
        sheet.Let("h", depth).Add(
            "Least moment", "M2,min", "{N}·(15.24 + 0.03·{h})/10³", magnifier.LeastMoment, "kN·m", "ACI 318, 6.6.4.5.4");
        if (Design is { } design)
        {
            var formula = (FirstOrder < 0 ? "−" : "") + (CriticalForce is null ? "{M2,min}" : "{M2,min}/(1 − {N}/(0.75·{Pc}))");
            sheet.Add("Design moment", "Mc", formula, design, "kN·m", "ACI 318, 6.6.4.5.4");
        }
    }
}
