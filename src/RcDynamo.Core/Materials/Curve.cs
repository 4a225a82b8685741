using System.Runtime.CompilerServices;

namespace RcDynamo.Materials;

/// <summary>The formula of a smooth stress-strain curve. This is all that a new law must write.</summary>
internal interface IFormula
{
    double Stress(double strain, out double slope);
}

/// <summary>A formula with the quadrature that integrates it.</summary>
internal abstract class Curve(int gaussPoints)
{
    /// <summary>How many points integrate it along a line, lever arms included.</summary>
    public int GaussPoints => gaussPoints;

    public static Curve Of<T>(T formula, int gaussPoints)
        where T : struct, IFormula => new Inlined<T>(formula, gaussPoints);

    /// <summary>
    /// σ = Σ terms[i]·tⁱ, with t = (ε − origin)/scale. Lever arms add two degrees, and n points are exact to degree 2n − 1.
    /// </summary>
    public static Curve Polynomial(double origin, double scale, double[] terms) =>
        Of(new Horner(origin, 1 / scale, terms), (terms.Length + 3) / 2);

    public abstract double Stress(double strain, out double slope);

    public abstract LineMoments Moments(double low, double rise, double from, double to);

    /// <summary>Generic over a struct, so that the compiler puts the formula inside the loop.</summary>
    private sealed class Inlined<T>(T formula, int gaussPoints) : Curve(gaussPoints)
        where T : struct, IFormula
    {
        private readonly (double At, double Weight)[] rule = GaussRule.Of(gaussPoints);

        public override double Stress(double strain, out double slope) => formula.Stress(strain, out slope);

        public override LineMoments Moments(double low, double rise, double from, double to)
        {
            var sum = default(LineMoments);
            foreach (var (at, weight) in rule)
            {
                var t = from + ((to - from) * at);
                var dt = (to - from) * weight;
                var stress = dt * formula.Stress(low + (rise * t), out var slope);
                var (stiffness, t2) = (dt * slope, t * t);
                sum += new LineMoments(stress, stress * t, stress * t2, stiffness, stiffness * t, stiffness * t2, stiffness * t2 * t);
            }

            return sum;
        }
    }

    private readonly struct Horner(double origin, double perStrain, double[] terms) : IFormula
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Stress(double strain, out double slope)
        {
            var t = (strain - origin) * perStrain;
            var (stress, rate) = (0.0, 0.0);
            for (var i = terms.Length - 1; i >= 0; i--)
            {
                rate = (rate * t) + stress;
                stress = (stress * t) + terms[i];
            }

            slope = rate * perStrain;
            return stress;
        }
    }
}
