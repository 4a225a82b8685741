namespace RcDynamo.Codes.Eurocode2;

/// <summary>
/// The design moment of EN 1992-1-1, 5.8, in kN·m. λlim, Kr and k2 all depend on the axial force, so each is found again
/// at every load factor. Inside this class moments are positive towards the side that the column bows to.
/// </summary>
internal sealed partial class Ec2Moment : PlaneDemand
{
    // (5.29) with c0 = 8, for a constant or an equivalent constant first-order moment.
    private const double Beta = Math.PI * Math.PI / 8;

    private readonly Ec2Plane plane;
    private readonly Load load;
    private readonly int sign;
    private readonly double larger;
    private readonly double smaller;
    private readonly bool isImperfect;
    private readonly double equivalent;
    private readonly double least;
    private readonly double creep;
    private readonly double endRatio;
    private readonly double curvatureFactor;
    private readonly double limitSlenderness;

    /// <summary>From the signed end moments before imperfections; both are the same for a constant moment and at an end.</summary>
    public Ec2Moment(Ec2Plane plane, Load load, int sign, double m02, double m01, bool isImperfect, bool isEnd)
        : base(plane.Axis)
    {
        (this.plane, this.load, this.sign, this.isImperfect) = (plane, load, sign, isImperfect);
        (larger, smaller) = (sign * m02, sign * m01);
        var added = isImperfect ? ImperfectionMoment : 0;
        curvatureFactor = Options.GivenCurvatureFactor ?? CurvatureFactorOfEnds();

        // (5.32).
        equivalent = larger == smaller
            ? larger + added
            : Math.Max((0.6 * (larger + added)) + (0.4 * (smaller + added)), 0.4 * (larger + added));
        least = isImperfect ? load.N * plane.LeastEccentricity / 1000 : double.NegativeInfinity;
        FirstOrder = sign * Math.Max(equivalent, least);

        // (5.19) and (5.13N). λlim falls with √N, so the member turns slender at one load factor.
        creep = Options.EffectiveCreep ?? Member.Creep * LongTermShare;
        endRatio = larger == smaller ? 1 : (smaller + ImperfectionMoment) / (larger + ImperfectionMoment);
        limitSlenderness = 20 / (1 + (0.2 * creep)) * Math.Sqrt(1 + (2 * Member.SteelShare)) * (1.7 - endRatio) / Math.Sqrt(RelativeForce);
        Jump = isEnd ? double.PositiveInfinity : Numbers.Square(limitSlenderness / plane.Slenderness);
        if (!IsLinear && !UsesStiffness)
        {
            // Kr falls from 1 to 0 between these two.
            Turn = Math.Max(Jump, 0.4 / RelativeForce);
            TurnEnd = Math.Max(Jump, (1 + Member.SteelShare) / RelativeForce);
        }
        else if (!IsLinear)
        {
            // The buckling load grows with k2 until that reaches 0.2.
            var (steel, concrete) = BucklingParts;
            var growing = load.N - (concrete * K2PerFactor);
            Limit = Math.Max(Jump, Math.Min((steel + (concrete * 0.2)) / load.N, growing > 0 ? steel / growing : double.PositiveInfinity));
        }
    }

    public override bool IsLinear => double.IsInfinity(Jump);

    public override double? CriticalForce => UsesStiffness && Jump < 1 ? BucklingLoad(1, out _) : null;

    private Ec2Member Member => plane.Member;

    private CheckOptions Options => Member.Options;

    private bool UsesStiffness => Options.SecondOrder == SecondOrder.NominalStiffness;

    private double Imperfection => Options.AccidentalEccentricity ? plane.Imperfection : 0;

    private double ImperfectionMoment => load.N * Imperfection / 1000;

    /// <summary>n at the given load.</summary>
    private double RelativeForce => load.N / Member.ConcreteForce;

    /// <summary>M0Eqp/M0Ed. Where this section's moment says nothing about the one that governs, the axial forces have a say.</summary>
    private double LongTermShare
    {
        get
        {
            if (load.LongTerm is not { } part)
            {
                return 1;
            }

            var moment = Math.Abs(load.Forces.Moment(Axis));
            var share = moment == 0 ? 0 : (Math.Abs(part.Moment(Axis)) + (part.N * Imperfection / 1000)) / (moment + ImperfectionMoment);
            share = moment == 0 || moment < Math.Abs(larger) ? Math.Max(share, part.N / load.N) : share;
            if (load.In(Axis) is { OtherLongTerm: { } otherPart and not 0 } ends)
            {
                var greater = Math.Max(moment, Math.Abs(ends.AtOtherEnd.Total));
                share = Math.Max(share, (Math.Abs(otherPart) + (part.N * Imperfection / 1000)) / (greater + ImperfectionMoment));
            }

            return Numbers.Clamp(share, 0, 1);
        }
    }

    // (5.37).
    private double CreepFactor => Math.Max(1, 1 + ((0.35 + (Member.Values.Concrete.Grade / 200) - (plane.Slenderness / 150)) * creep));

    private double EffectiveDepth => (plane.Depth / 2) + plane.SteelRadius;

    /// <summary>1/r in 1/mm with Kr = 1, by (5.34).</summary>
    private double FullCurvature => CreepFactor * Member.Values.Steel.Rs / Member.Values.Steel.Es / (0.45 * EffectiveDepth);

    // (5.23) and (5.24).
    private double K1 => Math.Sqrt(Member.Values.Concrete.Grade / 20);

    // γb stays out of k2, or weaker concrete would come out stiffer.
    private double K2PerFactor => RelativeForce * Member.Values.Concrete.Factor * plane.Slenderness / 170;

    /// <summary>NB = Steel + k2·Concrete, in kN, by (5.21) and (5.22).</summary>
    private (double Steel, double Concrete) BucklingParts
    {
        get
        {
            var section = Member.Column.Section;
            var perStiffness = Numbers.Square(Math.PI / plane.Length) / 1000;
            return (perStiffness * Member.Values.Steel.Es * section.Reinforcement.Inertia.Effective(Axis),
                perStiffness * K1 / (1 + creep) * Member.DesignModulus * section.Gross.Inertia.Effective(Axis));
        }
    }

    public override double At(double factor, out double rate)
    {
        // The moment per unit of load factor, and its own derivative.
        var (moment, growth) = factor <= Jump ? (equivalent, 0) : UsesStiffness ? Magnified(factor) : WithCurvature(factor);
        (moment, growth) = moment < least ? (least, 0) : (moment, growth);
        rate = sign * (moment + (factor * growth));
        return sign * factor * moment;
    }

    /// <summary>While Kr falls the moment is a parabola that bends down, so it stays below its tangent.</summary>
    public override double? Ceiling(double earlier, double factor)
    {
        if (factor <= Turn || factor >= TurnEnd || WithCurvature(factor).Moment < least)
        {
            return base.Ceiling(earlier, factor);
        }

        return At(factor, out var rate) - (rate * (factor - earlier));
    }

    /// <summary>
    /// 5.8.8.2(4): c is 8 under a constant moment. Ours: it rises on the line to the 12 of a triangular one, and stops at 10.
    /// </summary>
    private double CurvatureFactorOfEnds()
    {
        var here = load.Forces.Moment(Axis);
        var there = load.OtherEnd(Axis) ?? here;
        var greater = Math.Max(Math.Abs(here), Math.Abs(there)) + ImperfectionMoment;
        return here == there ? 8 : Math.Min(10, 8 + (4 * Math.Abs(here - there) / greater));
    }

    // (5.31) and (5.33).
    private (double Moment, double Growth) WithCurvature(double factor)
    {
        var second = load.N * FullCurvature * plane.Length * plane.Length / curvatureFactor / 1000;
        return (equivalent + (second * Kr(factor, out var rate)), second * rate);
    }

    // (5.36).
    private double Kr(double factor, out double rate)
    {
        var kr = (1 + Member.SteelShare - (factor * RelativeForce)) / (0.6 + Member.SteelShare);
        rate = kr is > 0 and < 1 ? -RelativeForce / (0.6 + Member.SteelShare) : 0;
        return Numbers.Clamp(kr, 0, 1);
    }

    // (5.28).
    private (double Moment, double Growth) Magnified(double factor)
    {
        var buckling = BucklingLoad(factor, out var rate);
        var margin = buckling - (factor * load.N);
        return (
            equivalent * (1 + (Beta * factor * load.N / margin)),
            equivalent * Beta * load.N * (buckling - (factor * rate)) / (margin * margin));
    }

    private double BucklingLoad(double factor, out double rate)
    {
        var (steel, concrete) = BucklingParts;
        rate = factor * K2PerFactor < 0.2 ? concrete * K2PerFactor : 0;
        return steel + (concrete * Math.Min(factor * K2PerFactor, 0.2));
    }
}
