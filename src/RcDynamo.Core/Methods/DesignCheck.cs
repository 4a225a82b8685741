namespace RcDynamo.Methods;

/// <summary>One of the checks that a load calls for: one duration, with one sign of each accidental eccentricity.</summary>
public sealed class DesignCheck
{
    private readonly Failure end;

    /// <param name="demand">What is checked.</param>
    /// <param name="resistance">The section.</param>
    /// <param name="end">Null for a check that is known not to govern. It is then solved when it is asked for.</param>
    internal DesignCheck(in Demand demand, Resistance resistance, Failure? end)
    {
        (Demand, Resistance) = (demand, resistance);
        this.end = end.GetValueOrDefault();
        IsSolved = end.HasValue;
    }

    /// <summary>Which check this is, such as <c>all loads</c> or <c>long-term, Mx alone</c>.</summary>
    public string Name => Demand.Name;

    /// <summary>Whether this is SP 63's check of the long-term part alone.</summary>
    public bool IsLongTerm => Demand.IsLongTerm;

    /// <summary>The axial force of this check, kN.</summary>
    public double N => Demand.N;

    /// <summary>The moment and deflection in the plane of Mx.</summary>
    public PlaneMoment X => new(Demand.X);

    /// <summary>The moment and deflection in the plane of My.</summary>
    public PlaneMoment Y => new(Demand.Y);

    /// <summary>1/λ for this check.</summary>
    public double Utilization => 1 / (IsSolved ? end.Factor : End.Factor);

    /// <summary>The design values and diagrams used.</summary>
    public DesignMaterials Materials => Resistance.Materials;

    /// <summary>The section's state at the failure load, deflection included.</summary>
    public SectionState Failure => field ??= End.State ?? Resistance.StateOf(End);

    /// <summary>The section with this check's design values, for its interaction curves.</summary>
    public SectionAnalysis Analysis => new(Resistance);

    /// <summary>The analysis that this check is; null under a magnifier.</summary>
    public AnalysedMember? Member { get; internal init; }

    internal Demand Demand { get; }

    internal Resistance Resistance { get; }

    internal bool IsSolved { get; }

    internal Failure End => IsSolved ? end : Resistance.Fail(Demand.Path);

    /// <summary>
    /// The forces on the section when the load is multiplied by a factor, deflection included; null at or past the critical force.
    /// </summary>
    public Forces? ForcesAt(double factor) =>
        Require.Between(factor, 0, double.MaxValue, "The load factor") < Demand.Path.Limit ? Demand.Path.At(factor) : null;

    /// <summary>The states as the load grows, up to failure, and past the peak where the diagram falls.</summary>
    /// <exception cref="NotSupportedException">The method has no strains.</exception>
    public IReadOnlyList<CurvePoint> Loading(int points = 40)
    {
        if (Member is null)
        {
            return Analysis.Trace(Demand.Path, points);
        }

        // The section's own diagram under the forces that the member brings to it.
        var angle = Math.Atan2(End.Forces.My, End.Forces.Mx) * 180 / Math.PI;
        var states = Member.Loading(points).Select(state => (state.Factor, Section: Analysis.StateUnder(state.ForcesAt(Member.Place))));
        return [.. states.Select(
            (state, i) => new CurvePoint(state.Section ?? Failure, i == points - 1 ? KeyPoint.Peak : KeyPoint.None, angle, state.Factor))];
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Name}: {Utilization:0.0000}");
}

/// <summary>A check's moment in one plane at the given load, in kN·m.</summary>
public sealed class PlaneMoment
{
    private readonly PlaneDemand demand;

    internal PlaneMoment(PlaneDemand demand) => this.demand = demand;

    /// <summary>The moment before deflection, with the accidental eccentricity or imperfection.</summary>
    public double FirstOrder => demand.FirstOrder;

    /// <summary>The design moment M·η; null where N reaches the critical force.</summary>
    public double? Design => demand.Design;

    /// <summary>η, the design moment over the first-order one; null where there is no such ratio.</summary>
    public double? Eta => demand.Eta;

    /// <summary>The code's η. It differs from <see cref="Eta"/> only in the <c>simplified</c> method.</summary>
    public double? CodeEta => demand.CodeEta;

    /// <summary>The critical force in kN, the lower one where braced and sway differ; null where deflection needs none.</summary>
    public double? CriticalForce => demand.CriticalForce;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"M {FirstOrder:0.##} kN·m, η {Eta:0.###}");
}
