namespace RcDynamo.Methods;

/// <summary>What ends the load path of a member that is analysed.</summary>
public enum MemberLimit
{
    /// <summary>A section reaches its resistance.</summary>
    Section,

    /// <summary>The member loses its stability first.</summary>
    Stability,
}

/// <summary>The nonlinear analysis of a pin-ended member, with its imperfection in the worst direction.</summary>
public sealed class AnalysedMember
{
    private readonly MemberAnalysis analysis;
    private readonly MemberFailure failure;

    internal AnalysedMember(MemberAnalysis analysis, in MemberFailure failure) => (this.analysis, this.failure) = (analysis, failure);

    /// <summary>Which limit comes first.</summary>
    public MemberLimit Limit => failure.IsStability ? MemberLimit.Stability : MemberLimit.Section;

    /// <summary>Where the section nearest its resistance lies, from 0 at this end to 1 at the other.</summary>
    public double Place => failure.Place;

    /// <summary>φef.</summary>
    public double EffectiveCreep => failure.Load.Creep;

    /// <summary>The member at its limit.</summary>
    public MemberState AtLimit => failure.State;

    /// <summary>The member under the load itself; null where it fails earlier.</summary>
    public MemberState? AtGivenLoad => field ??= analysis.StateAt(failure, 1);

    /// <summary>The member's states from no load to the limit.</summary>
    public IReadOnlyList<MemberState> Loading(int points = 20) =>
        analysis.Trace(failure, Require.Count(points, 2, 2000, "The number of points"));

    internal int Integrations => failure.Integrations;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Limit} at λ {failure.Factor:0.000}");

    /// <summary>The forces on the section nearest its resistance, at a factor up to the limit.</summary>
    internal Forces ForcesAt(double factor) => ((factor == 1 ? AtGivenLoad : analysis.StateAt(failure, factor)) ?? AtLimit).ForcesAt(Place);

    internal void Describe(Worksheet sheet)
    {
        var load = failure.Load;
        var greatest = AtLimit.GreatestDeflection();
        sheet.Under(Topic.Deflection).Given("Effective creep ratio", "φef", EffectiveCreep)
            .Given("Direction of the imperfection, from the plane of Mx", "θ", failure.Angle, "°")
            .Given("Place of the section nearest its resistance", "s", Place);
        foreach (var axis in new[] { Axis.X, Axis.Y })
        {
            sheet.Under(Topic.Deflection, axis).Given("Effective length", "l0", analysis.Lengths.Lever(axis), "mm")
                .Given("Moment at this end", "M", axis == Axis.X ? load.Mx : load.My, "kN·m")
                .Given("Moment at the other end", "Mo", axis == Axis.X ? load.OtherMx : load.OtherMy, "kN·m")
                .Given("Imperfection", "e", failure.Eccentricity.Lever(axis), "mm")
                .Given("Greatest deflection at the limit", "vu", greatest.Lever(axis), "mm");
            if (AtGivenLoad is { } given)
            {
                sheet.Given("Deflection of that section under the given load", "v", given.DeflectionAt(Place).Lever(axis), "mm")
                    .Add(
                        "Design moment",
                        "Md",
                        "(1 − {s})·{M} + {s}·{Mo} + {N}·({e} + {v})/10³",
                        given.ForcesAt(Place).Moment(axis),
                        "kN·m");
            }
        }
    }
}

/// <summary>One plane's moment on the section of an analysed member that is nearest its resistance.</summary>
internal sealed class AnalysedMoment : PlaneDemand
{
    private readonly AnalysedMember member;

    public AnalysedMoment(AnalysedMember member, Axis axis)
        : base(axis)
    {
        this.member = member;
        FirstOrder = member.AtLimit.Load.At(member.Place, member.AtLimit.Eccentricity).Moment(axis);
        Limit = member.AtLimit.Factor * (1 + 1e-12);
    }

    public override bool IsLinear => false;

    // No search follows this path, so the rate is read only at no load.
    public override double At(double factor, out double rate)
    {
        rate = FirstOrder;
        return factor == 0 ? 0 : member.ForcesAt(factor).Moment(Axis);
    }

    public override void Describe(Worksheet sheet)
    {
        if (Axis == Axis.X)
        {
            member.Describe(sheet);
        }
    }
}
