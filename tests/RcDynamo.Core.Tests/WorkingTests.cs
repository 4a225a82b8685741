using System.Globalization;

namespace RcDynamo.Tests;

/// <summary>A checking engineer puts each line's numbers into a calculator, and so does this test.</summary>
public class WorkingTests
{
    [Test]
    public void Every_formula_gives_the_value_beside_it([ValueSource(typeof(Method), nameof(Method.All))] Method method) =>
        ForSeeds(250, random =>
    {
        var isUniaxial = method is UniaxialMethod;
        var (concrete, steel) = isUniaxial ? (random.OneOf(Concrete.B15, Concrete.B60), Steel.A500) : random.Materials(method);
        var section = isUniaxial || random.Chance(0.5)
            ? random.Ordinary(concrete.With(factor: method == Method.Aci ? 1 : random.OneOf(1, 0.85)), steel)
            : random.Awkward(concrete, steel);
        var column = random.Column(section) with
        {
            CriticalForceX = random.Chance(0.2) ? 20_000 : null,
            Ties = random.Chance(0.8) ? new(random.OneOf(6, 10, 14), 25 * random.Count(2, 16)) : null,
        };
        var load = random.Load(random.AnyDirection(method.Analyse(section)).Times(random.Between(0.1, 1)));
        load = load with { Vy = random.Between(0, 300), Vx = random.OneOf(0, 80) };
        var options = random.Chance(0.1) ? new() { SecondOrder = SecondOrder.General } : random.Options();
        var result = method.Check(column, random.Chance(0.5) ? load : load with { My = 0 }, options);
        foreach (var step in result.Working.Concat(result.Shear?.Working ?? []).Where(step => step.Formula.Length > 0))
        {
            var numbers = step.Substitute(value => value.ToString("F25", CultureInfo.InvariantCulture));
            // ACI 318's constants are converted from inches and pounds, and shown to four or five figures.
            var tolerance = step.Clause.StartsWith("ACI", StringComparison.Ordinal)
                && step.Symbol is "Ec" or "β1" or "φPn,max" or "q" or "Av,min" or "vc"
                ? 1e-4
                : 1e-7;
            Assert.That(
                new Calculator(numbers).Sum(), Is.EqualTo(step.Value).Within(1e-7 + (tolerance * Math.Abs(step.Value))), step.ToString());
        }

        Assert.That(result.Working.Select(step => step.Value), Has.None.NaN);
    });
}
