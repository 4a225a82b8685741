namespace RcDynamo.Codes.Eurocode2;

/// <summary>Concrete of EN 1992-1-1:2004, Table 3.1 and 3.1.6.</summary>
internal static class Ec2Concrete
{
    private static readonly Dictionary<string, double> Strengths = new (int Cylinder, int Cube)[]
    {
        (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95),
        (90, 105),
    }.ToDictionary(row => FormattableString.Invariant($"C{row.Cylinder}/{row.Cube}"), row => (double)row.Cylinder);

    public static IEnumerable<string> Classes => Strengths.Keys;

    public static ConcreteValues Values(Concrete concrete, double alphaCc, double gammaC)
    {
        var fck = concrete.IsCustom ? concrete.Strength.GetValueOrDefault() * gammaC / alphaCc
            : Strengths.TryGetValue(concrete.Name, out var tabled) ? tabled
            : throw ClassName.Foreign(concrete.Name, "EN 1992-1-1", Classes);
        if (fck > 90 + 1e-9)
        {
            throw new NotApplicableException(Ec2Notes.OutsideEurocode.With(fck));
        }

        var ultimate = fck <= 50 ? 0.0035 : 0.0026 + (0.035 * Brittleness(fck));
        var peak = fck <= 50 ? 0.002 : Math.Min(ultimate, 0.002 + (0.000085 * Math.Pow(fck - 50, 0.53)));
        var ecm = 22_000 * Math.Pow((fck + 8) / 10, 0.3);
        return new(fck, concrete.Strength ?? alphaCc * fck / gammaC, concrete.Factor, concrete.Modulus ?? ecm, peak, ultimate);
    }

    public static double Exponent(double fck) => fck <= 50 ? 2 : 1.4 + (23.4 * Brittleness(fck));

    /// <summary>The parabola-rectangle, (3.17) and (3.18).</summary>
    public static Law Law(ConcreteValues concrete)
    {
        var fcd = concrete.Strength;
        var peak = concrete.PeakStrain;
        var n = Exponent(concrete.Grade);
        if (n == 2)
        {
            return Materials.Law.Of(new Piece(0, peak, Curve.Polynomial(0, peak, [0, 2 * fcd, -fcd])));
        }

        // A fractional power is not smooth at the peak, so the pieces shrink towards it to keep the quadrature exact.
        var curve = Curve.Of(new Power(fcd, peak, n), gaussPoints: 6);
        double[] ends = [0, 1 - (1 / 3.0), 1 - (1 / 9.0), 1 - (1 / 30.0), 1 - (1 / 150.0), 1];
        return Materials.Law.Of([.. ends.Skip(1).Select((end, i) => new Piece(ends[i] * peak, end * peak, curve))]);
    }

    private static double Brittleness(double fck) => Math.Pow((90 - fck) / 100, 4);

    private readonly struct Power(double fcd, double peak, double n) : IFormula
    {
        public double Stress(double strain, out double slope)
        {
            var rest = Math.Max(0, 1 - (strain / peak));
            var power = Math.Pow(rest, n - 1);
            slope = fcd * n * power / peak;
            return fcd * (1 - (power * rest));
        }
    }
}
