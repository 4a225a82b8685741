using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>Starishko's method: both equilibrium equations solved at once, for the failure load itself.</summary>
internal sealed class JointMethod() : UniaxialMethod("joint", "Joint solution for the failure load", isResearch: true)
{
    internal override Extras Reads => Extras.CriticalForce;

    protected override CheckStyle Style(Column column, CheckOptions options) => new(IsUniaxial: true, (code, _) =>
        (code.Axis == Axis.X ? column.CriticalForceX : column.CriticalForceY) is { } given ? new JointMoment(code, given) : code);

    protected override RowResistance ResistRows(Section section, DesignValues values, CheckOptions options) =>
        new JointResistance(section, values);
}

/// <summary>M·η with the user's critical force.</summary>
internal sealed class JointMoment : PlaneDemand
{
    private readonly Sp63Moment code;

    public JointMoment(Sp63Moment code, double criticalForce)
        : base(code.Axis)
    {
        this.code = code;
        FirstOrder = code.FirstOrder;
        Limit = criticalForce / code.N;
    }

    public override bool IsLinear => false;

    public override double? Eta => Limit > 1 ? Limit / (Limit - 1) : null;

    public override double? CriticalForce => code.N * Limit;

    public override double At(double factor, out double rate)
    {
        var eta = 1 / (1 - (factor / Limit));
        rate = FirstOrder * eta * eta;
        return factor * FirstOrder * eta;
    }

    public override void Describe(Worksheet sheet)
    {
        code.DescribeEccentricity(sheet);
        sheet.Under(Topic.Deflection, Axis).Given("Critical force", "Ncr", code.N * Limit, "kN");
        if (Design is { } design)
        {
            sheet.Add("Design moment", "M·η", "{M}/(1 − {N}/{Ncr})", design, "kN·m");
        }
    }
}
