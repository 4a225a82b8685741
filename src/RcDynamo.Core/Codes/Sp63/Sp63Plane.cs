namespace RcDynamo.Codes.Sp63;

/// <summary>A compressive load as one plane sees it, in kN and kN·m.</summary>
internal readonly record struct PlaneLoad(double N, double M, double SwayM, double LongN, double LongM);

/// <summary>A column in one bending plane, with all that SP 63's deflection rule needs of it. Units are N and mm.</summary>
internal sealed class Sp63Plane
{
    private readonly double positiveLever;
    private readonly double negativeLever;
    private readonly bool isSymmetric;

    // No section carries more, in kN.
    private readonly double squashLoad;

    public Sp63Plane(Column column, Axis axis, DesignValues values)
    {
        var section = column.Section;
        Column = column;
        Axis = axis;
        Depth = section.Gross.Size(axis);
        isSymmetric = section.IsSymmetric(axis);
        positiveLever = section.Reinforcement.StretchedLever(axis, 1);
        negativeLever = section.Reinforcement.StretchedLever(axis, -1);

        squashLoad =
            ((section.Area * values.Concrete.Strength) + (1.25 * section.SteelArea * Math.Max(values.Steel.Rs, values.Steel.Rsc))) / 1000;

        // 8.1.7.
        Accidental = Math.Max(Math.Max(column.Length / 600, Depth / 30), 10);

        // 8.1.15: D = kb·Eb·I + 0.7·Es·Is.
        ConcreteStiffness = values.Concrete.Modulus * section.Gross.Inertia.Effective(axis);
        SteelStiffness = 0.7 * values.Steel.Es * section.Reinforcement.Inertia.Effective(axis);

        // 8.1.2: deflection counts only where l0/i > 14.
        var radius = section.Gross.RadiusOfGyration(axis);
        double Flexibility(double mu) => mu * column.Length / radius > 14 ? Numbers.Square(mu * column.Length / Math.PI) : 0;
        BracedFlexibility = Flexibility(column.Mu(axis));
        SwayFlexibility = Flexibility(column.MuSway(axis));
    }

    public Column Column { get; }

    public Axis Axis { get; }

    public double Depth { get; }

    /// <summary>ea.</summary>
    public double Accidental { get; }

    public double ConcreteStiffness { get; }

    public double SteelStiffness { get; }

    /// <summary>(l0/π)², so that Ncr = D over it; 0 where the member is stocky.</summary>
    public double BracedFlexibility { get; }

    public double SwayFlexibility { get; }

    /// <summary>zs: from the centroid to the outermost bar that a moment of this sign stretches.</summary>
    public double Lever(int sign) => sign > 0 ? positiveLever : negativeLever;

    /// <summary>Whether a moment is larger than N·ea, which then does not stand in for it.</summary>
    public bool Exceeds(double n, double moment) => !Column.IsDeterminate && n > 0 && Math.Abs(moment) >= n * Accidental / 1000;

    /// <summary>Every moment that must be tried under a load, chained as alternatives.</summary>
    public Sp63Moment Moments(in PlaneLoad load, bool accidental)
    {
        var sign = load.M < 0 ? -1 : 1;
        var isSmall = accidental ? Math.Abs(load.M) < load.N * Accidental / 1000 : load.M == 0;
        var rule = !accidental ? EccentricityRule.None
            : Column.IsDeterminate ? EccentricityRule.Added
            : isSmall ? EccentricityRule.Replaces
            : EccentricityRule.Exceeded;
        var first = new Sp63Moment(this, load, rule, sign);
        var last = first;
        if (isSmall && !isSymmetric)
        {
            last = new Sp63Moment(this, load, rule, -sign);
            first.Alternative = last;
        }

        // A moment above N·ea can still grow more slowly than N·ea, which takes the lower critical force and is as long-term as N.
        if (rule == EccentricityRule.Exceeded)
        {
            var least = new Sp63Moment(this, load, EccentricityRule.Replaces, sign);
            if (!first.StaysAbove(least, squashLoad / load.N))
            {
                last = least;
                first.Alternative = least;
            }
        }

        // Opposed parts with different critical forces can outgrow the total, even past zero, however small the total is.
        if (BracedFlexibility != SwayFlexibility && load.SwayM * (load.M - load.SwayM) < 0)
        {
            var actual =
                new Sp63Moment(this, load, rule == EccentricityRule.Replaces ? EccentricityRule.None : rule, sign, mayReverse: true);
            last.Alternative = actual.CanReverse || isSmall ? actual : null;
        }

        return first;
    }
}
