namespace RcDynamo.Solver;

/// <summary>Stresses and strains in a section under one set of forces.</summary>
public sealed class SectionState
{
    /// <summary>At a peak where a bar yields, σs is found only as closely as the peak itself.</summary>
    internal const double YieldAtPeak = 1e-4;

    private const double ExactYield = 1e-9;

    private readonly Point compressed;
    private readonly double yieldTolerance;
    private readonly double[]? barStresses;

    /// <summary>A state of plane strain.</summary>
    internal SectionState(Section section, DesignMaterials materials, Forces forces, StrainPlane plane, double yieldTolerance = ExactYield)
    {
        Section = section;
        Materials = materials;
        Forces = forces;
        Plane = plane;
        this.yieldTolerance = yieldTolerance;
        var curvature = plane.Curvature;
        var top = plane.Axial + section.Gross.Reach(plane.Gradient);
        var isUniform = curvature * section.Depth <= 1e-7 * Math.Abs(plane.Axial);
        ConcreteStrain = top;
        compressed = isUniform ? new(0, 1) : plane.Gradient;
        CompressedDepth = top <= 0 ? 0 : isUniform ? null : top / curvature;
        var least = double.PositiveInfinity;
        foreach (var bar in section.Reinforcement.Bars)
        {
            var strain = plane.StrainAt(bar.X, bar.Y);
            least = strain < least ? strain : least;
        }

        SteelStress = 0 - materials.SteelStress(least);
    }

    /// <summary>A state of two rows of bars, from a closed form. The stress block has no plane.</summary>
    internal SectionState(
        Resistance owner, Forces forces, BarRows rows, double? depth, double farStress, double nearStress, StrainPlane? plane = null)
    {
        (Section, Materials, Forces, Plane, yieldTolerance) =
            (owner.Section, owner.Materials, forces, plane, plane is null ? ExactYield : YieldAtPeak);
        Rows = rows;
        compressed = rows.Compressed;
        CompressedDepth = depth;
        SteelStress = farStress;
        NearStress = nearStress;
        ConcreteStrain = plane?.Axial + Section.Gross.Reach(plane.GetValueOrDefault().Gradient);
        barStresses = Array.ConvertAll(rows.Rows, row => row == 0 ? 0 : row > 0 ? nearStress : -farStress);
    }

    /// <summary>The section.</summary>
    public Section Section { get; }

    /// <summary>The design values and diagrams used.</summary>
    public DesignMaterials Materials { get; }

    /// <summary>The forces that the state carries.</summary>
    public Forces Forces { get; private set; }

    /// <summary>The strains; null for the stress block, which has none.</summary>
    public StrainPlane? Plane { get; }

    /// <summary>The strain of the most compressed fibre; null for the stress block.</summary>
    public double? ConcreteStrain { get; }

    /// <summary>
    /// x in mm: from the most compressed fibre to the neutral axis, or the depth of the stress block. It is 0 with nothing
    /// compressed, and null under uniform compression.
    /// </summary>
    public double? CompressedDepth { get; }

    /// <summary>The direction towards the compressed side, square to the neutral axis, in degrees counter-clockwise from +x.</summary>
    public double CompressedDirection => Math.Atan2(compressed.Y, compressed.X) * 180 / Math.PI;

    /// <summary>
    /// σs in MPa, the stress of the most stretched or least compressed bar. Unlike all other stresses it is positive in tension.
    /// </summary>
    public double SteelStress { get; }

    /// <summary>
    /// Each bar's stress in MPa, in the order of <see cref="Section.Bars"/>; compression is positive, and a bar left out has 0.
    /// </summary>
    public IReadOnlyList<double> BarStresses => Array.AsReadOnly(barStresses ?? Array.ConvertAll(
        Section.Reinforcement.Bars, bar => Materials.SteelStress(Plane.GetValueOrDefault().StrainAt(bar.X, bar.Y))));

    /// <summary>
    /// The case of eccentric compression: 1 where the far bars yield in tension, 2 where they are stretched, 3 where they
    /// are compressed, 4 where they yield in compression. Null unless N is a compression.
    /// </summary>
    public int? Case =>
        Forces.N <= 0 ? null
        : SteelStress >= Materials.Steel.Rs * (1 - yieldTolerance) ? 1
        : SteelStress >= 0 ? 2
        : SteelStress > -Materials.Steel.Rsc * (1 - yieldTolerance) ? 3
        : 4;

    /// <summary>The two rows of a uniaxial method.</summary>
    internal BarRows? Rows { get; }

    /// <summary>σ's, positive in compression.</summary>
    internal double NearStress { get; }

    /// <summary>The equation in x that gave the state, as the coefficients after the leading 1.</summary>
    internal double[]? Equation { get; init; }

    /// <summary>The one critical force behind that equation, kN.</summary>
    internal double? CriticalForce { get; init; }

    /// <summary>The check is made of several states, and this is the chief one.</summary>
    internal bool IsComposite { get; private set; }

    /// <summary>The closed form did not hold, and the solver found the state.</summary>
    internal bool IsBeyondClosedForm { get; init; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Forces}; " + FormattableString.Invariant($"σs {SteelStress:0.#} MPa")
            + (CompressedDepth is { } x ? FormattableString.Invariant($", x {x:0.#} mm") : "");

    /// <summary>The same stresses under the forces of a check that is made of several states.</summary>
    internal SectionState Labelled(Forces forces)
    {
        var copy = (SectionState)MemberwiseClone();
        (copy.Forces, copy.IsComposite) = (forces, true);
        return copy;
    }
}
