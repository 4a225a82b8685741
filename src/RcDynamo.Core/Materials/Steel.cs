namespace RcDynamo.Materials;

/// <summary>
/// A class of reinforcing steel, with any values that override its table. The method of a check decides which table is read.
/// </summary>
public sealed partial class Steel
{
    private const string CustomName = "custom";

    private Steel(string name) => Name = name;

    /// <summary>The class, or <c>custom</c>.</summary>
    public string Name { get; }

    /// <summary>The design strength in tension, Rs or fyd, in MPa, where it overrides the table.</summary>
    public double? TensileStrength { get; private set; }

    /// <summary>The design strength in compression, Rsc, in MPa, where it overrides the table.</summary>
    public double? CompressiveStrength { get; private set; }

    /// <summary>The modulus Es in MPa, where it overrides the table.</summary>
    public double? Modulus { get; private set; }

    internal bool IsCustom => Name == CustomName;

    internal bool HasOwnValues => (TensileStrength ?? CompressiveStrength ?? Modulus) is not null;

    /// <summary>The name in the tables where a final C only means weldable.</summary>
    internal string NameWithoutWeldMark => Name == "B500C" ? "B500" : Name;

    internal Hardening? Hardening { get; private set; }

    /// <summary>A flat-topped steel of no class, good for every method.</summary>
    /// <param name="tensileStrength">Rs, MPa.</param>
    /// <param name="compressiveStrength">Rsc, MPa; Rs by default.</param>
    /// <param name="modulus">Es, MPa; 200,000 by default.</param>
    public static Steel Custom(double tensileStrength, double? compressiveStrength = null, double? modulus = null) =>
        new Steel(CustomName).With(tensileStrength, compressiveStrength, modulus);

    /// <summary>A measured steel that hardens after a yield plateau. Only <c>extremal</c> counts the hardening.</summary>
    /// <param name="yieldStress">σy, MPa.</param>
    /// <param name="plateauEnd">εyu, the strain where hardening starts.</param>
    /// <param name="ultimateStress">σsu, MPa.</param>
    /// <param name="ultimateStrain">εsu, the strain at σsu, where the bar ruptures.</param>
    /// <param name="modulus">Es, MPa.</param>
    public static Steel YieldPlateau(
        double yieldStress, double plateauEnd, double ultimateStress, double ultimateStrain, double modulus = 200_000)
    {
        var steel = Custom(yieldStress, modulus: modulus);
        steel.Hardening = Hardening.AfterPlateau(modulus, yieldStress, plateauEnd, ultimateStress, ultimateStrain);
        return steel;
    }

    /// <summary>A measured steel with no plateau. Only <c>extremal</c> counts the hardening.</summary>
    /// <param name="elasticLimit">σse, MPa.</param>
    /// <param name="proofStress">σ0.2, MPa.</param>
    /// <param name="ultimateStress">σsu, MPa.</param>
    /// <param name="ultimateStrain">εsu, the strain at σsu, where the bar ruptures.</param>
    /// <param name="modulus">Es, MPa.</param>
    public static Steel ConventionalYield(
        double elasticLimit, double proofStress, double ultimateStress, double ultimateStrain, double modulus = 200_000)
    {
        var steel = Custom(proofStress, modulus: modulus);
        steel.Hardening = Hardening.WithoutPlateau(modulus, elasticLimit, proofStress, ultimateStress, ultimateStrain);
        return steel;
    }

    /// <summary>The same steel with other values; null keeps what it has. Rs alone sets Rsc too.</summary>
    /// <param name="tensileStrength">Rs, 50 to 2,500 MPa.</param>
    /// <param name="compressiveStrength">Rsc for loads of any duration, 50 to 2,500 MPa.</param>
    /// <param name="modulus">Es, 100,000 to 250,000 MPa.</param>
    public Steel With(double? tensileStrength = null, double? compressiveStrength = null, double? modulus = null)
    {
        if (Hardening is not null && (tensileStrength ?? compressiveStrength ?? modulus) is not null)
        {
            throw Require.Refusal($"A steel with a measured diagram cannot take other strengths; make it again with the new values.");
        }

        var copy = (Steel)MemberwiseClone();
        copy.TensileStrength = Require.Between(tensileStrength, 50, 2500, "The steel strength Rs", "MPa") ?? TensileStrength;
        copy.CompressiveStrength = Require.Between(compressiveStrength, 50, 2500, "The steel strength Rsc", "MPa") ?? tensileStrength
            ?? CompressiveStrength;
        copy.Modulus = Require.Between(modulus, 100_000, 250_000, "The steel modulus Es", "MPa") ?? Modulus;
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Name + (TensileStrength is null ? "" : FormattableString.Invariant($", Rs {TensileStrength:0.###} MPa"));

    /// <summary>This steel as a choice for a column that has another. The column's own class keeps the values given for it.</summary>
    internal Steel InPlaceOf(Steel own) => Name == own.Name && !HasOwnValues ? own : this;

    internal bool IsSameAs(Steel other) =>
        (Name, TensileStrength, CompressiveStrength, Modulus, Hardening)
        == (other.Name, other.TensileStrength, other.CompressiveStrength, other.Modulus, other.Hardening);
}
