namespace RcDynamo.Members;

/// <summary>One check that a load calls for.</summary>
internal readonly record struct Demand(string Name, bool IsLongTerm, double N, PlaneDemand X, PlaneDemand Y, Planes Planes = Planes.Both)
{
    public LoadPath Path => LoadPath.Member(N, X, Y, Planes);

    public bool IsZero => N == 0 && X.FirstOrder == 0 && Y.FirstOrder == 0 && (X.IsLinear || X.At(X.Limit / 2, out _) == 0)
        && (Y.IsLinear || Y.At(Y.Limit / 2, out _) == 0);

    /// <summary>Whether one's failure state is a good start for the other.</summary>
    public bool Resembles(in Demand other) =>
        N * other.N >= 0 && X.FirstOrder * other.X.FirstOrder >= 0 && Y.FirstOrder * other.Y.FirstOrder >= 0;
}

/// <summary>A check's moment in one plane, with the values that led to it.</summary>
internal abstract class PlaneDemand(Axis axis) : MomentGrowth
{
    public Axis Axis => axis;

    /// <summary>The signed moment before deflection, accidental eccentricity included.</summary>
    public double FirstOrder { get; protected set; }

    /// <summary>The next moment that must be tried in this plane, such as the other sign.</summary>
    public PlaneDemand? Alternative { get; set; }

    /// <summary>The moment at the given load; null where that load buckles the member.</summary>
    public double? Design => Limit > 1 ? At(1, out _) : null;

    /// <summary>Null too where the design moment is nearly all of the second order, and the ratio would mean nothing.</summary>
    public virtual double? Eta =>
        Design == FirstOrder ? 1 : Math.Abs(Design ?? 0) < 100 * Math.Abs(FirstOrder) ? Design / FirstOrder : null;

    public virtual double? CodeEta => Eta;

    public virtual double? CriticalForce => null;

    protected string MomentName => axis.MomentName();

    /// <summary>Writes the working. The sheet already knows N and the materials.</summary>
    public abstract void Describe(Worksheet sheet);

    public virtual void AddNotes(List<Note> notes)
    {
    }
}

/// <summary>A moment that nothing magnifies: that of a member in tension, or none at all.</summary>
internal sealed class PlainMoment : PlaneDemand
{
    public PlainMoment(Axis axis, double moment)
        : base(axis) => FirstOrder = moment;

    public override bool IsLinear => true;

    public override double At(double factor, out double rate) => factor * (rate = FirstOrder);

    public override void Describe(Worksheet sheet)
    {
        if (FirstOrder != 0)
        {
            sheet.Under(Topic.Load, Axis).Given("Design moment", "M·η", FirstOrder, "kN·m");
        }
    }
}
