namespace RcDynamo.Materials;

/// <summary>The design values and diagrams that one check used. Stresses in MPa; compression is positive.</summary>
public sealed class DesignMaterials
{
    internal DesignMaterials(DesignValues values, Law concreteLaw, Law steelLaw)
    {
        Concrete = values.Concrete;
        Steel = values.Steel;
        ConcreteLaw = concreteLaw;
        SteelLaw = steelLaw;
    }

    /// <summary>Rb or fcd, all factors included.</summary>
    public double ConcreteStrength => Concrete.Strength;

    /// <summary>Eb, Ecm or Ecd.</summary>
    public double ConcreteModulus => Concrete.Modulus;

    /// <summary>Rs or fyd.</summary>
    public double SteelTensileStrength => Steel.Rs;

    /// <summary>Rsc or fyd.</summary>
    public double SteelCompressiveStrength => Steel.Rsc;

    /// <summary>Es.</summary>
    public double SteelModulus => Steel.Es;

    internal ConcreteValues Concrete { get; }

    internal SteelValues Steel { get; }

    internal Law ConcreteLaw { get; }

    internal Law SteelLaw { get; }

    /// <summary>The concrete's stress at a strain. For a stress block, Rb at any compression.</summary>
    public double ConcreteStress(double strain) => ConcreteLaw.Stress(strain, out _);

    /// <summary>A bar's stress at a strain.</summary>
    public double SteelStress(double strain) => SteelLaw.Stress(strain, out _);

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"Rb {Concrete.Strength:0.##}, Rs {Steel.Rs:0.#}, Rsc {Steel.Rsc:0.#} MPa");
}
