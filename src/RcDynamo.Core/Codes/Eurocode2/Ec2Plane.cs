namespace RcDynamo.Codes.Eurocode2;

/// <summary>Where along a column a check looks.</summary>
internal enum Place
{
    Along,
    ThisEnd,
    OtherEnd,
}

/// <summary>A column in one bending plane, with all that the Eurocode's member rules need of it. Lengths in mm.</summary>
internal sealed class Ec2Plane
{
    private readonly bool isSymmetric;

    public Ec2Plane(Ec2Member member, Axis axis)
    {
        var (column, section) = (member.Column, member.Column.Section);
        (Member, Axis, Depth, Length, isSymmetric) =
            (member, axis, section.Gross.Size(axis), column.EffectiveLength(axis), section.IsSymmetric(axis));
        Slenderness = Length / section.Gross.RadiusOfGyration(axis);

        // (5.1) and (5.2) for one member; 6.1(4).
        Inclination = InclinationOf(column);
        var accidental = member.HasAccidentalEccentricity ? Math.Max(Math.Max(column.Length / 600, Depth / 30), 10) : 0;
        Imperfection = Math.Max(Inclination * column.LeaningLength(axis) / 2, column.IsDeterminate ? accidental : 0);
        LeastEccentricity = Math.Max(Math.Max(Depth / 30, 20), accidental);

        // (5.35), which for two equal rows is the usual effective depth. Bars on one side must not lengthen it.
        var bars = section.Reinforcement;
        var centre = bars.Bars.Sum(bar => bar.Area * bar.Centre.Lever(axis)) / bars.Area;
        SteelRadius = Math.Sqrt(Math.Max(0, ((axis == Axis.X ? bars.Inertia.X : bars.Inertia.Y) / bars.Area) - (centre * centre)));
    }

    public Ec2Member Member { get; }

    public Axis Axis { get; }

    public double Depth { get; }

    /// <summary>l0.</summary>
    public double Length { get; }

    /// <summary>λ.</summary>
    public double Slenderness { get; }

    /// <summary>θi.</summary>
    public double Inclination { get; }

    /// <summary>ei.</summary>
    public double Imperfection { get; }

    /// <summary>e0.</summary>
    public double LeastEccentricity { get; }

    /// <summary>is.</summary>
    public double SteelRadius { get; }

    public static double InclinationOf(Column column) => Numbers.Clamp(2 / Math.Sqrt(column.Length / 1000), 2.0 / 3, 1) / 200;

    public bool Sways(Load load) => Member.Column.Sways(Axis, load.In(Axis));

    /// <summary>
    /// Whether the end moments may reduce the second-order moment: not with sway, nor where the imperfection outweighs them.
    /// </summary>
    public bool UsesEndMoments(Load load) =>
        load.OtherEnd(Axis) is { } other && !Sways(load)
            && Math.Max(Math.Abs(other), Math.Abs(load.Forces.Moment(Axis))) > load.N * Imperfection / 1000;

    /// <summary>Every moment that must be tried at a place, chained as alternatives.</summary>
    public PlaneDemand Moments(Load load, Place place, bool isImperfect)
    {
        var here = load.Forces.Moment(Axis);
        var there = load.OtherEnd(Axis) ?? load.Forces.Moment(Axis);
        var (larger, smaller) = Math.Abs(here) >= Math.Abs(there) ? (here, there) : (there, here);
        var usesEnds = UsesEndMoments(load);
        var isEnd = usesEnds && place != Place.Along;
        var moment = !isEnd ? larger : place == Place.ThisEnd ? here : there;
        var sign = moment < 0 ? -1 : 1;
        Ec2Moment Towards(int side, double m02, double m01) => new(this, load, side, m02, m01, isImperfect, isEnd);

        var first = Towards(sign, moment, usesEnds && !isEnd ? smaller : moment);

        // An unsymmetric section may be weaker the other way: under the far end's moment, or where the moment is too small to set the side.
        var isSmall = Math.Abs(moment) < load.N * Math.Max(LeastEccentricity, Imperfection) / 1000;
        var reverses = !usesEnds && smaller * larger < 0;
        if (!isSymmetric && (isSmall || reverses))
        {
            var other = isEnd ? moment : smaller;
            first.Alternative = Towards(-sign, other, other);
        }

        return first;
    }
}
