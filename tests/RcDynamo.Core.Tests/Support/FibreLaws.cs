namespace RcDynamo.Tests;

/// <summary>
/// Stress-strain laws and strain limits for the fibre model, written from the codes and papers. Only table values come from the product.
/// </summary>
internal sealed record FibreLaws(
    Func<double, double> Concrete,
    Func<double, double> Steel,
    Func<double, double, double> ConcreteRatio,
    double Rupture,
    bool Softens = false)
{
    public static FibreLaws Of(Method method, SectionAnalysis analysis, CheckOptions options)
    {
        var concrete = analysis.Materials.Concrete;
        var steel = analysis.Materials.Steel;
        var section = analysis.Section;
        var (rb, e0, eu) = (concrete.Strength, concrete.PeakStrain, concrete.UltimateStrain);
        double Flat(double strain) => Math.Clamp(steel.Es * strain, -steel.Rs, steel.Rsc);

        if (method == Method.Ec2)
        {
            var n = concrete.Grade <= 50 ? 2 : 1.4 + (23.4 * Math.Pow((90 - concrete.Grade) / 100, 4));
            return new(
                e => e <= 0 ? 0 : e >= e0 ? rb : rb * (1 - Math.Pow(1 - (e / e0), n)),
                Flat,
                (least, most) => Math.Max(most / eu, (most - ((most - least) * (1 - (e0 / eu)))) / e0),
                steel.RuptureStrain);
        }

        if (method == Method.Dbn)
        {
            var a = DbnConcrete.Polynomial(section.Concrete, concrete).Coefficients;
            double Stress(double t) => t <= 0 ? 0 : rb * t * (a[0] + (t * (a[1] + (t * (a[2] + (t * (a[3] + (t * a[4]))))))));
            return new(e => Stress(Math.Min(e, eu) / e0), Flat, (_, most) => most / eu, steel.RuptureStrain, Softens: true);
        }

        if (method == Method.Extremal)
        {
            var peak = section.Concrete.SarginStrain ?? 70e-5 * Math.Pow(rb, 0.31);
            var k = section.Concrete.SarginFactor ?? 1.1e4 * Math.Pow(rb, 0.3) * peak / rb;
            double Stress(double t) => t <= 0 || t >= k ? 0 : rb * ((k * t) - (t * t)) / (1 + ((k - 2) * t));

            // The hardening diagrams have point-by-point tests of their own.
            var hardening = section.Steel!.Hardening;
            return new(
                e => Stress(e / peak),
                hardening is null ? Flat : analysis.Materials.SteelStress,
                (_, most) => most / 0.1,
                hardening?.RuptureStrain ?? steel.RuptureStrain,
                Softens: true);
        }

        var knee = 0.6 * rb / concrete.Modulus;
        double ThreeLinear(double e) =>
            e < knee ? concrete.Modulus * Math.Max(e, 0) : rb * Math.Min(1, 0.6 + (0.4 * (e - knee) / (e0 - knee)));
        double NoPlateau(double e, double r) =>
            e <= 0.9 * r / steel.Es
                ? steel.Es * e
                : Math.Min(1.1 * r, (0.9 * r) + (0.1 * r * (e - (0.9 * r / steel.Es)) / ((0.1 * r / steel.Es) + 0.002)));
        return new(
            options.ConcreteDiagram == ConcreteDiagram.TwoLinear ? e => rb * Math.Clamp(e / 0.0015, 0, 1) : ThreeLinear,
            steel.HasPlateau ? Flat : e => e < 0 ? -NoPlateau(-e, steel.Rs) : NoPlateau(e, steel.Rsc),
            (least, most) => most / (least > 0 ? eu - ((eu - e0) * least / most) : eu),
            steel.RuptureStrain);
    }
}
