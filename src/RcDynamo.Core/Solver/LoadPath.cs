namespace RcDynamo.Solver;

/// <summary>The planes that a check looks at. Only the uniaxial methods tell them apart.</summary>
internal enum Planes
{
    Both,
    X,
    Y,

    /// <summary>Both, with a tension left to the plane whose rows hold more of the bars.</summary>
    SharedTension,
}

/// <summary>How one plane's design moment grows with the load factor λ, deflection included.</summary>
internal abstract class MomentGrowth
{
    /// <summary>The λ at which the member buckles.</summary>
    public double Limit { get; protected set; } = double.PositiveInfinity;

    /// <summary>The λ at which the moment jumps up.</summary>
    public double Jump { get; protected set; } = double.PositiveInfinity;

    /// <summary>The λ after which the eccentricity may fall again.</summary>
    public double Turn { get; protected set; } = double.PositiveInfinity;

    /// <summary>The λ from which it is in proportion again, if it ever is.</summary>
    public double TurnEnd { get; protected set; } = double.PositiveInfinity;

    /// <summary>Whether the moment is simply λ times its value at 1.</summary>
    public abstract bool IsLinear { get; }

    /// <summary>The signed moment in kN·m and its derivative, for λ below <see cref="Limit"/>.</summary>
    public abstract double At(double factor, out double rate);

    /// <summary>
    /// A straight line through the moment at one λ that the moment stays below all the way up to it: its value at an earlier λ. Null
    /// where none is known. An eccentricity that only grows stays below its chord.
    /// </summary>
    public virtual double? Ceiling(double earlier, double factor) => factor <= Turn ? At(factor, out _) * earlier / factor : null;
}

/// <summary>The forces on a section as a factor grows from zero: a straight line, or one that deflection bends.</summary>
internal readonly struct LoadPath
{
    private LoadPath(Forces origin, Forces direction, Planes planes, MomentGrowth? x = null, MomentGrowth? y = null)
    {
        (Origin, Direction, Planes, X, Y) = (origin, direction, planes, x, y);
        Limit = x is null || y is null ? double.PositiveInfinity : Math.Min(x.Limit, y.Limit);
    }

    public Forces Origin { get; }

    /// <summary>The direction at the start.</summary>
    public Forces Direction { get; }

    public Planes Planes { get; }

    public MomentGrowth? X { get; }

    public MomentGrowth? Y { get; }

    public double Limit { get; }

    public bool IsStraight => X is null;

    public double Turn => X is null || Y is null ? double.PositiveInfinity : Math.Min(X.Turn, Y.Turn);

    public static LoadPath Ray(Forces direction, Planes planes = Planes.Both) => new(default, direction, planes);

    public static LoadPath Line(Forces origin, Forces direction, Planes planes = Planes.Both) => new(origin, direction, planes);

    public static LoadPath Member(double n, MomentGrowth x, MomentGrowth y, Planes planes)
    {
        x.At(0, out var mx);
        y.At(0, out var my);
        return x.IsLinear && y.IsLinear ? Ray(new(n, mx, my), planes) : new(default, new(n, mx, my), planes, x, y);
    }

    /// <summary>The same path with the other plane's moment left out. That plane can still buckle.</summary>
    public LoadPath Within(Axis axis)
    {
        var direction = axis == Axis.X ? Direction with { My = 0 } : Direction with { Mx = 0 };
        return X is null || Y is null ? Ray(direction, Planes)
            : axis == Axis.X ? new(default, direction, Planes, X, new NoMoment(Y.Limit))
            : new(default, direction, Planes, new NoMoment(X.Limit), Y);
    }

    /// <summary>How many of its jumps lie below a factor.</summary>
    public int JumpsBelow(double factor) => X is null || Y is null ? 0 : (X.Jump < factor ? 1 : 0) + (Y.Jump < factor ? 1 : 0);

    public Forces At(double factor) => At(factor, out _);

    public Forces At(double factor, out Forces rate)
    {
        if (X is null || Y is null)
        {
            rate = Direction;
            return Origin.Plus(Direction.Times(factor));
        }

        var forces = new Forces(Direction.N * factor, X.At(factor, out var mx), Y.At(factor, out var my));
        rate = new(Direction.N, mx, my);
        return forces;
    }

    private sealed class NoMoment : MomentGrowth
    {
        public NoMoment(double limit) => Limit = limit;

        public override bool IsLinear => double.IsInfinity(Limit);

        public override double At(double factor, out double rate) => rate = 0;
    }
}
