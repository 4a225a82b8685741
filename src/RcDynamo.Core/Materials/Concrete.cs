namespace RcDynamo.Materials;

/// <summary>
/// A concrete class, with any values that override its table. The method of a check decides which code's table is read,
/// so <c>C25/30</c> can have one design strength under one code and another under the next.
/// </summary>
public sealed partial class Concrete
{
    private const string CustomName = "custom";

    private Concrete(string name) => Name = name;

    /// <summary>The class, or <c>custom</c>.</summary>
    public string Name { get; }

    /// <summary>The design strength Rb or fcd in MPa, where it overrides the table.</summary>
    public double? Strength { get; private set; }

    /// <summary>The modulus Eb, Ecm or Ecd in MPa, where it overrides the table.</summary>
    public double? Modulus { get; private set; }

    /// <summary>The working-condition factor γb on the strength, apart from the one for load duration.</summary>
    public double Factor => GivenFactor ?? 1;

    internal double? GivenFactor { get; private set; }

    internal bool IsCustom => Name == CustomName;

    internal bool HasOwnValues => (Strength ?? Modulus ?? SarginStrain ?? SarginFactor) is not null || Polynomial is not null;

    internal double? SarginStrain { get; private set; }

    internal double? SarginFactor { get; private set; }

    internal ConcretePolynomial? Polynomial { get; private set; }

    /// <summary>A concrete of no class, good for every method. Its strains are those of a class of the same design strength.</summary>
    /// <param name="strength">Design strength, MPa.</param>
    /// <param name="modulus">Modulus, MPa; by default that of a class of the same design strength.</param>
    public static Concrete Custom(double strength, double? modulus = null) => new Concrete(CustomName).With(strength, modulus);

    /// <summary>The same concrete with other values; null keeps what it has.</summary>
    /// <param name="strength">Design strength, 1 to 200 MPa.</param>
    /// <param name="modulus">Modulus, 3,000 to 100,000 MPa.</param>
    /// <param name="factor">γb, 0.3 to 1.2. It multiplies the strength, such as 0.85 for concrete cast upright in high lifts.</param>
    public Concrete With(double? strength = null, double? modulus = null, double? factor = null)
    {
        var copy = Copy();
        copy.Strength = Require.Between(strength, 1, 200, "The concrete strength Rb", "MPa") ?? Strength;
        copy.Modulus = Require.Between(modulus, 3000, 100_000, "The concrete modulus Eb", "MPa") ?? Modulus;
        copy.GivenFactor = Require.Between(factor, 0.3, 1.2, "The concrete factor gamma_b, which multiplies the strength,") ?? GivenFactor;
        return copy;
    }

    /// <summary>Sets Sargin's diagram for the <c>extremal</c> method; null takes the value from the strength.</summary>
    /// <param name="peakStrain">εR, the strain at the peak stress, such as 0.002.</param>
    /// <param name="shapeFactor">K, the initial modulus over the secant modulus at the peak, 1.05 to 8.</param>
    public Concrete WithSargin(double? peakStrain, double? shapeFactor)
    {
        var copy = Copy();
        copy.SarginStrain = Require.Between(peakStrain, 0.0005, 0.01, "The concrete's peak strain");
        copy.SarginFactor = Require.Between(shapeFactor, Sargin.LeastShapeFactor, 8, "Sargin's factor K");
        return copy;
    }

    /// <summary>Sets the diagram σ = Rb·Σ Ai·(ε/εR)ⁱ for the methods whose diagram is a polynomial.</summary>
    /// <param name="coefficients">A1 to A5. The diagram must rise to 1 at εR and peak there.</param>
    /// <param name="peakStrain">εR, such as 0.00165.</param>
    /// <param name="ultimateStrain">εcu1; by default where the stress stops falling or is halved, and at most 0.0035.</param>
    public Concrete WithPolynomial(IReadOnlyList<double> coefficients, double peakStrain, double? ultimateStrain = null)
    {
        var copy = Copy();
        copy.Polynomial = ConcretePolynomial.Given(coefficients, peakStrain, ultimateStrain);
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Name + (Strength is null ? "" : FormattableString.Invariant($", Rb {Strength:0.###} MPa"))
             + (Factor == 1 ? "" : FormattableString.Invariant($", γb {Factor:0.###}"));

    /// <summary>
    /// This concrete as a choice for a column that has another. The column's own class keeps the values given for it, and
    /// any other class still takes the column's γb, which belongs to how the column is cast.
    /// </summary>
    internal Concrete InPlaceOf(Concrete own) =>
        GivenFactor is not null ? this : Name == own.Name && !HasOwnValues ? own : With(factor: own.GivenFactor);

    private Concrete Copy() => (Concrete)MemberwiseClone();
}
