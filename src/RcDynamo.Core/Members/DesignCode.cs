namespace RcDynamo.Members;

/// <summary>All that a building code decides apart from the section's resistance. A new code is one new subclass.</summary>
internal abstract class DesignCode
{
    public abstract string Title(CheckOptions options);

    /// <exception cref="NotApplicableException">A class does not belong to this code.</exception>
    public abstract DesignValues Values(Section section, CheckOptions options, bool longTerm);

    /// <summary>The options that all of this code's methods read.</summary>
    public abstract IEnumerable<CheckOption> Options { get; }

    public virtual IEnumerable<string> ConcreteClasses => [];

    public virtual IEnumerable<string> SteelClasses => [];

    /// <summary>The tidy name of a concrete that this code names without a table; null for any other text.</summary>
    public virtual string? ReadConcrete(string name) => null;

    /// <inheritdoc cref="ReadConcrete"/>
    public virtual string? ReadSteel(string name) => null;

    public abstract DetailingRules Detailing { get; }

    /// <summary>Null where the code has no nonlinear analysis of a member here.</summary>
    public virtual AnalysisRules? Analysis(Column column, CheckOptions options, DesignValues values) => null;

    /// <summary>Null where the code has no shear check here.</summary>
    /// <exception cref="NotApplicableException">The ties' steel does not belong to this code.</exception>
    public virtual ShearRules? Shear(Column column, CheckOptions options, DesignValues values) => null;

    /// <summary>Writes the design values, and makes Rb, Eb, Rs, Rsc and Es known to the sheet under this code's own symbols.</summary>
    public abstract void DescribeMaterials(Worksheet sheet, Section section, DesignMaterials materials, CheckOptions options);
}
