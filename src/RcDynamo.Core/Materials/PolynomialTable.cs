namespace RcDynamo.Materials;

/// <summary>A table of fifth-degree diagrams by concrete class.</summary>
internal abstract class PolynomialTable
{
    /// <summary>Says that the class {0} is the table's own.</summary>
    public abstract Note OwnClass { get; }

    /// <summary>The design strength of one of its own classes; null for any other concrete.</summary>
    public abstract double? StrengthOf(Concrete concrete);

    public abstract ConcretePolynomial DiagramOf(Concrete concrete, ConcreteValues values);
}
