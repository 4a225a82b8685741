using RcDynamo.Codes.Sp63;

namespace RcDynamo.Research;

/// <summary>A fifth-degree concrete diagram, solved in closed form where the far bars yield.</summary>
/// <param name="table">The paper lists no coefficients, so a code's table stands in.</param>
internal sealed class PolynomialMethod(PolynomialTable table)
    : UniaxialMethod("polynomial", "Fifth-degree diagram in closed form", isResearch: true)
{
    internal override Extras Reads => Extras.Polynomial;

    internal override IEnumerable<CheckOption> Options => [.. Code.Options, CheckOptions.UltimateStrainOption];

    // The table's own classes are at home here too. Their strengths and moduli are those of SP 63's table.
    internal override DesignValues Values(Section section, CheckOptions options, bool longTerm)
    {
        var given = section.Concrete;
        var concrete = table.StrengthOf(given) is { } strength
            ? Concrete.Custom(strength).With(modulus: given.Modulus, factor: given.GivenFactor)
            : given;
        return base.Values(section.WithConcrete(concrete), options, longTerm);
    }

    internal override void AddNotes(Column column, CheckOptions options, List<Note> notes)
    {
        base.AddNotes(column, options, notes);
        var concrete = column.Section.Concrete;
        notes.AddIf(table.StrengthOf(concrete) is not null, table.OwnClass.With(concrete.Name));
    }

    protected override RowResistance ResistRows(Section section, DesignValues values, CheckOptions options) =>
        new PolynomialResistance(section, values, table.DiagramOf(section.Concrete, values.Concrete), options.FittedUltimateStrain);
}
