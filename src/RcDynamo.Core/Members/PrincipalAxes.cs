namespace RcDynamo.Members;

/// <summary>The principal axes of the gross concrete, where they are not the drawn ones. Rules written for two planes work on these.</summary>
internal sealed class PrincipalAxes
{
    // Rounded coordinates leave a turn or a moment of this order where none is meant.
    private const double NoTurn = 1e-4;
    private const double NoShare = 1e-5;

    private readonly double cos;
    private readonly double sin;

    private PrincipalAxes(double angle)
    {
        (cos, sin) = (Math.Cos(angle), Math.Sin(angle));
        Degrees = angle * 180 / Math.PI;
    }

    /// <summary>From the drawn x axis to the nearest principal one, counter-clockwise.</summary>
    public double Degrees { get; }

    /// <summary>Null where the drawn axes serve.</summary>
    public static PrincipalAxes? Of(Section section)
    {
        var (gross, inertia) = (section.Gross, section.Gross.Inertia);
        if (gross.IsRound || gross.IsRectangle)
        {
            return null;
        }

        // Where the two principal moments agree, every axis is principal, and the longest edge sets one.
        var difference = Numbers.Hypot(inertia.Y - inertia.X, 2 * inertia.Product);
        var angle = difference <= 0.001 * (inertia.X + inertia.Y) / 2
            ? AlongLongestEdge(gross.Rings[0])
            : Nearest(Math.Atan2(2 * inertia.Product, inertia.Y - inertia.X) / 2);
        return Math.Abs(angle) < NoTurn ? null : new(angle);
    }

    /// <summary>The column on these axes. Its restraints were given for other planes, so both take the longer lengths.</summary>
    public Column Turn(Column column)
    {
        var section = column.Section;
        var outline = new Outline(Shape.Polygon, Array.ConvertAll(section.Gross.Rings, ring => Array.ConvertAll(ring, Turn)));
        var bars = Array.ConvertAll(section.Reinforcement.Bars, bar => bar.MovedBy(Turn(bar.Centre).Minus(bar.Centre)));
        var mu = Math.Max(column.MuX, column.MuY);
        var muSway = Math.Max(column.MuSwayX, column.MuSwayY);
        return column with
        {
            Section = new(outline, section.Concrete, new(section.Reinforcement.Steel, bars)),
            MuX = mu,
            MuY = mu,
            MuSwayX = muSway,
            MuSwayY = muSway,
        };
    }

    /// <summary>The load on these axes, without its shear. A part given in one plane alone takes its default in the other.</summary>
    public Load Turn(Load load, Column drawn)
    {
        var (x, y) = (load.X, load.Y);
        Point? Part(double? mx, double? my, double usualX, double usualY) =>
            (mx ?? my) is null ? null : TurnMoments(mx ?? usualX, my ?? usualY);

        var total = TurnMoments(x.Total, y.Total);
        var longTerm = Part(x.LongTerm, y.LongTerm, x.Total, y.Total);
        var sway = Part(x.Sway, y.Sway, drawn.Sways(Axis.X, x) ? x.Total : 0, drawn.Sways(Axis.Y, y) ? y.Total : 0);
        var otherEnd = Part(x.OtherEnd, y.OtherEnd, x.Total, y.Total);
        var otherLongTerm = Part(x.OtherLongTerm, y.OtherLongTerm, x.AtOtherEnd.Total, y.AtOtherEnd.Total);
        var otherSway = Part(x.OtherSway, y.OtherSway, 0, 0);
        return load with
        {
            X = new(total.Y, longTerm?.Y, sway?.Y, otherEnd?.Y, otherLongTerm?.Y, otherSway?.Y),
            Y = new(total.X, longTerm?.X, sway?.X, otherEnd?.X, otherLongTerm?.X, otherSway?.X),
        };
    }

    /// <summary>One drawn plane's share of the moments on these axes.</summary>
    public PlaneDemand InDrawnAxes(Axis axis, PlaneDemand mx, PlaneDemand my) =>
        axis == Axis.X ? new DrawnMoment(mx, my, cos, sin) : new DrawnMoment(my, mx, cos, -sin);

    private static double Nearest(double angle) => angle - (Math.PI / 2 * Math.Round(angle / (Math.PI / 2)));

    private static double AlongLongestEdge(Point[] ring)
    {
        Point[] edges = [.. ring.Select((point, i) => ring.After(i).Minus(point))];
        var longest = edges.Max(edge => edge.Dot(edge));
        return edges.Where(edge => edge.Dot(edge) >= longest * (1 - NoTurn))
            .Select(edge => Nearest(Math.Atan2(edge.Y, edge.X)))
            .OrderBy(Math.Abs)
            .First();
    }

    private Point Turn(Point point) => new((cos * point.X) + (sin * point.Y), (cos * point.Y) - (sin * point.X));

    /// <summary>My and Mx turn as the x and y of the point where N acts.</summary>
    private Point TurnMoments(double mx, double my)
    {
        var turned = Turn(new Point(my, mx));
        var trace = NoShare * Numbers.Hypot(mx, my);
        return new(Math.Abs(turned.X) < trace ? 0 : turned.X, Math.Abs(turned.Y) < trace ? 0 : turned.Y);
    }

    /// <summary>A path looks at the jumps and turns of both planes, so each carries those of its own principal one.</summary>
    private sealed class DrawnMoment : PlaneDemand
    {
        private readonly PlaneDemand own;
        private readonly PlaneDemand other;
        private readonly double ownShare;
        private readonly double otherShare;

        public DrawnMoment(PlaneDemand own, PlaneDemand other, double ownShare, double otherShare)
            : base(own.Axis)
        {
            (this.own, this.other) = (own, other);
            (this.ownShare, this.otherShare) = (ownShare, otherShare);
            FirstOrder = (ownShare * own.FirstOrder) + (otherShare * other.FirstOrder);
            Limit = Math.Min(own.Limit, other.Limit);
            (Jump, Turn, TurnEnd) = (own.Jump, own.Turn, own.TurnEnd);
        }

        public override bool IsLinear => own.IsLinear && other.IsLinear;

        public override double? CriticalForce => own.CriticalForce;

        public override double At(double factor, out double rate)
        {
            var moment = (ownShare * own.At(factor, out var ownRate)) + (otherShare * other.At(factor, out var otherRate));
            rate = (ownShare * ownRate) + (otherShare * otherRate);
            return moment;
        }

        public override void Describe(Worksheet sheet)
        {
            own.Describe(sheet);
            if (Axis == Axis.Y && Limit > 1)
            {
                sheet.Under(Topic.Deflection).Let("M1", other.At(1, out _)).Let("M2", own.At(1, out _))
                    .Given("Cosine of the turn to the principal axes", "cosα", ownShare)
                    .Given("Sine of the turn to the principal axes", "sinα", -otherShare)
                    .Add(
                        "Design moment in the drawn axes",
                        "Mx",
                        "{M1}·{cosα} + {M2}·{sinα}",
                        (ownShare * other.At(1, out _)) - (otherShare * own.At(1, out _)),
                        "kN·m")
                    .Add("Design moment in the drawn axes", "My", "{M2}·{cosα} − {M1}·{sinα}", At(1, out _), "kN·m");
            }
        }
    }
}
