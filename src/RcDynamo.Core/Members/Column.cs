namespace RcDynamo.Members;

/// <summary>A column: its section, its length, and how its ends are held.</summary>
public sealed record Column
{
    private readonly double? muSwayX;
    private readonly double? muSwayY;

    /// <summary>A column pinned at both ends, in a statically indeterminate frame.</summary>
    /// <param name="section">A section with bars.</param>
    /// <param name="length">The length between restraints, mm.</param>
    public Column(Section section, double length) => (Section, Length) = (section, length);

    /// <summary>The section.</summary>
    public Section Section
    {
        get;
        init
        {
            _ = Require.Present(value, "The column's section").Reinforcement;
            field = value;
        }
    }

    /// <summary>The length between restraints, mm.</summary>
    public double Length { get; init => field = Require.Millimetres(value, 100, 300_000, "The column's length"); }

    /// <summary>A name for tables and reports.</summary>
    public string Name { get; init => field = value ?? ""; } = "";

    /// <summary>The effective-length factor for Mx; 0 switches deflection off.</summary>
    public double MuX { get; init => field = Factor(value, "mu_x"); } = 1;

    /// <summary>The effective-length factor for My; 0 switches deflection off.</summary>
    public double MuY { get; init => field = Factor(value, "mu_y"); } = 1;

    /// <summary>The factor for the sway part of Mx; <see cref="MuX"/> by default.</summary>
    public double MuSwayX { get => muSwayX ?? MuX; init => muSwayX = Factor(value, "mu_sway_x"); }

    /// <summary>The factor for the sway part of My; <see cref="MuY"/> by default.</summary>
    public double MuSwayY { get => muSwayY ?? MuY; init => muSwayY = Factor(value, "mu_sway_y"); }

    /// <summary>Whether the member is statically determinate, so that the accidental eccentricity is added to the load's own.</summary>
    public bool IsDeterminate { get; init; }

    /// <summary>For the <c>joint</c> method alone: the critical force in the plane of Mx in kN, in place of the calculated one.</summary>
    public double? CriticalForceX { get; init => field = Require.Between(value, 1, 1e15, "The critical force for Mx", "kN"); }

    /// <summary>For the <c>joint</c> method alone: the critical force in the plane of My in kN, in place of the calculated one.</summary>
    public double? CriticalForceY { get; init => field = Require.Between(value, 1, 1e15, "The critical force for My", "kN"); }

    /// <summary>For <c>aci</c> alone: the storey's sway magnifier δs for Mx. Null finds it from this column.</summary>
    public double? DeltaSwayX { get; init => field = Require.Between(value, 1, 10, "The sway magnifier delta_sway_x"); }

    /// <summary>The same as <see cref="DeltaSwayX"/>, for My.</summary>
    public double? DeltaSwayY { get; init => field = Require.Between(value, 1, 10, "The sway magnifier delta_sway_y"); }

    /// <summary>The ties. Without them shear is not checked, but for the concrete's struts.</summary>
    public Ties? Ties { get; init; }

    /// <summary>The legs of the ties that are parallel to x, and resist Vx.</summary>
    public int LegsX { get; init => field = Require.Count(value, 2, 100, "The number of legs legs_x"); } = 2;

    /// <summary>The legs of the ties that are parallel to y, and resist Vy.</summary>
    public int LegsY { get; init => field = Require.Count(value, 2, 100, "The number of legs legs_y"); } = 2;

    /// <summary>The steel of the ties; null takes that of the bars.</summary>
    public Steel? TieSteel { get; init; }

    /// <summary>Whether the ties are a spiral. It counts in a circle only.</summary>
    public bool HasSpiral { get; init; }

    internal bool IsSpiral => HasSpiral && Section.Shape == Shape.Circle;

    /// <inheritdoc/>
    public override string ToString() =>
        (Name.Length > 0 ? Name + ": " : "") + FormattableString.Invariant($"{Section}, length {Length:0.#} mm");

    internal double Mu(Axis axis) => axis == Axis.X ? MuX : MuY;

    internal double? DeltaSway(Axis axis) => axis == Axis.X ? DeltaSwayX : DeltaSwayY;

    /// <summary>The legs that lie in a bending plane: those parallel to y for Mx.</summary>
    internal int Legs(Axis axis) => axis == Axis.X ? LegsY : LegsX;

    internal double MuSway(Axis axis) => axis == Axis.X ? MuSwayX : MuSwayY;

    /// <summary>The longer of the two effective lengths in a plane.</summary>
    internal double EffectiveLength(Axis axis) => Math.Max(Mu(axis), MuSway(axis)) * Length;

    /// <summary>
    /// Whether a plane sways under these moments: they have a sway part, or none is given and the column has a sway length.
    /// An effective length over the real one is possible only in a frame that sways.
    /// </summary>
    internal bool Sways(Axis axis, in MomentParts moment) =>
        moment.HasSway || (moment.Sway is null && MuSway(axis) > Mu(axis)) || EffectiveLength(axis) > Length;

    /// <summary>The same, but switching deflection off does not make a column stocky or upright, so its own length stands in.</summary>
    internal double LeaningLength(Axis axis) => EffectiveLength(axis) > 0 ? EffectiveLength(axis) : Length;

    private static double Factor(double value, string name) => Require.Between(value, 0, 20, "The effective-length factor " + name);
}
