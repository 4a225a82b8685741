namespace RcDynamo.Codes.Dbn;

/// <summary>Annex Д, lent to the polynomial method.</summary>
internal sealed class DbnPolynomials : PolynomialTable
{
    public override Note OwnClass => DbnNotes.DbnConcrete;

    public override double? StrengthOf(Concrete concrete) =>
        DbnConcrete.Classes.Contains(concrete.Name) ? DbnConcrete.Values(concrete).ClassStrength : null;

    public override ConcretePolynomial DiagramOf(Concrete concrete, ConcreteValues values) => DbnConcrete.Polynomial(concrete, values);
}
