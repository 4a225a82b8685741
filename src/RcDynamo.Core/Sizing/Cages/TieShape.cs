namespace RcDynamo.Sizing;

/// <summary>The kinds of transverse bar.</summary>
public enum TieKind
{
    /// <summary>A closed tie with straight sides.</summary>
    Closed,

    /// <summary>A straight cross-tie between two faces.</summary>
    Cross,

    /// <summary>A circular hoop.</summary>
    Hoop,

    /// <summary>One turn of a spiral.</summary>
    Spiral,
}

/// <summary>One transverse bar of a cage, in the section's coordinates and in mm.</summary>
public sealed class TieShape
{
    // A bend of 135° round a mandrel of four diameters adds about this many to a sharp corner.
    private const double BendAllowance = 3.5;

    // The ends of a circular hoop pass each other by this much.
    private const double HoopOverlap = 150;

    internal TieShape(TieKind kind, Point[] points, double diameter, double hookTail)
    {
        (Kind, Points, Diameter) = (kind, points, diameter);
        HookTail = kind == TieKind.Spiral ? 0 : hookTail;
    }

    /// <summary>Its kind.</summary>
    public TieKind Kind { get; }

    /// <summary>Its centre line with sharp corners and no hooks. A closed one ends where it starts; a round one is drawn with short sides.</summary>
    public IReadOnlyList<Point> Points { get; }

    /// <summary>The radius of a hoop or a spiral, about the centroid; else null.</summary>
    public double? Radius => Kind is TieKind.Hoop or TieKind.Spiral ? Points[0].DistanceTo(default) : null;

    /// <summary>Its diameter; see <see cref="BarSize"/> for inch sizes.</summary>
    public double Diameter { get; }

    /// <summary>The angle of the hook at each end in degrees; 0 for a spiral, which has none.</summary>
    public double HookAngle => Kind == TieKind.Spiral ? 0 : 135;

    /// <summary>The straight end of each hook.</summary>
    public double HookTail { get; }

    /// <summary>The length to cut, hooks included and rounded up to 10 mm. For a spiral, that of one turn in plan.</summary>
    public double CutLength
    {
        get
        {
            var line = 2 * Math.PI * Radius ?? Sides.Sum();
            var ends = (2 * (HookTail + (BendAllowance * BarSize.Nominal(Diameter)))) + (Kind == TieKind.Hoop ? HoopOverlap : 0);
            return Kind == TieKind.Spiral ? line : Cage.RoundedUp(line + ends);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Kind} {BarSize.Label(Diameter)}, {CutLength:0} mm");

    /// <summary>The straight sides of its centre line, in their order.</summary>
    internal IEnumerable<double> Sides => Points.Zip(Points.Skip(1), (from, to) => from.DistanceTo(to));

    /// <summary>Whether one could stand for the other. Two ties of one length may still differ in their sides.</summary>
    internal bool IsBentLike(TieShape other) => Kind == other.Kind && CutLength == other.CutLength && Points.Count == other.Points.Count
        && Sides.OrderBy(side => side).Zip(other.Sides.OrderBy(side => side), (own, its) => Math.Abs(own - its)).All(gap => gap < 1);

    internal TieShape Mapped(Func<Point, Point> map) => new(Kind, [.. Points.Select(map)], Diameter, HookTail);
}
