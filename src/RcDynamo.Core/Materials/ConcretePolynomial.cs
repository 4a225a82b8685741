namespace RcDynamo.Materials;

/// <summary>The fifth-degree diagram σ = Rb·Σ Ai·tⁱ, with t = ε/εR.</summary>
internal sealed class ConcretePolynomial(double[] a, double peakStrain, double ultimateStrain)
{
    private const double ScanStep = 0.02;

    public IReadOnlyList<double> Coefficients => a;

    public double PeakStrain => peakStrain;

    public double UltimateStrain => ultimateStrain;

    /// <summary>The paper's fit to <see cref="ExtremalRatio"/>.</summary>
    public double FittedRatio => (-0.024 * a[0] * a[0]) + (0.189 * a[0]) + 0.986;

    public static ConcretePolynomial Given(IReadOnlyList<double> coefficients, double peakStrain, double? ultimateStrain)
    {
        Require.Count(Require.Present(coefficients, "The list of coefficients").Count, 2, 5, "The number of coefficients");
        double[] a = [.. coefficients.Select(value => Require.Finite(value, "A coefficient of the diagram")),
            .. new double[5 - coefficients.Count]];
        var shape = new ConcretePolynomial(a, Require.Between(peakStrain, 0.0005, 0.01, "The concrete's peak strain"), 0);
        if (Math.Abs(shape.Stress(1) - 1) > 0.005 || Math.Abs(shape.Slope(1)) > 0.02
            || Enumerable.Range(0, 48).Any(i => shape.Slope(i * ScanStep) <= 0))
        {
            throw Require.Refusal(
                $"The coefficients give ΣAi = {shape.Stress(1):0.####} and Σi·Ai = {shape.Slope(1):0.####}; the diagram must rise steadily to its peak, where these are 1 and 0.");
        }

        // Past the point where it turns up again or reaches zero, a fitted polynomial is no longer concrete.
        double Last(double leastStress) => Enumerable.Range(2, 250).Select(i => 1 + (i * ScanStep))
            .TakeWhile(t => shape.Slope(t) < 0 && shape.Stress(t) >= leastStress).DefaultIfEmpty(1).Last() * peakStrain;
        var ultimate = Require.Between(ultimateStrain, peakStrain, Last(-1e-9) + 1e-12, "The concrete's ultimate strain");
        return new(a, peakStrain, ultimate ?? Math.Max(peakStrain, Math.Min(0.0035, Last(0.5))));
    }

    /// <summary>ω: the mean stress of the compressed zone over Rb, with the extreme fibre at t.</summary>
    public double Omega(double t) => Sum(t, i => 1.0 / (i + 1));

    /// <summary>φ: the moment of that stress about the neutral axis, over Rb·X².</summary>
    public double Phi(double t) => Sum(t, i => 1.0 / (i + 2));

    /// <summary>tu, the first root above 1 of (2φ − ω)·ω' − ω·φ' = 0; infinite where the diagram ends before it.</summary>
    public double ExtremalRatio()
    {
        double Condition(double t) => (((2 * Phi(t)) - Omega(t)) * Sum(t, i => i / (i + 1.0))) - (Omega(t) * Sum(t, i => i / (i + 2.0)));

        for (var t = 1.0; t < ultimateStrain / peakStrain; t += 5 * ScanStep)
        {
            if (Condition(t) * Condition(t + (5 * ScanStep)) <= 0)
            {
                return Numbers.Root(Condition, t, t + (5 * ScanStep));
            }
        }

        return double.PositiveInfinity;
    }

    public Law Law(double strength) =>
        Materials.Law.Of(new Piece(0, ultimateStrain, Curve.Polynomial(0, peakStrain, [0, .. a.Select(value => value * strength)])));

    public void Describe(Worksheet sheet, string peakSymbol)
    {
        for (var i = 0; i < a.Length; i++)
        {
            sheet.Given("Coefficient of the concrete's diagram", FormattableString.Invariant($"A{i + 1}"), a[i]);
        }

        sheet.Given("Strain at the peak stress", peakSymbol, peakStrain).Given("Limit strain of the concrete", "εcu1", ultimateStrain);
    }

    private double Stress(double t) => Sum(t, _ => 1);

    private double Slope(double t) => t == 0 ? a[0] : Sum(t, i => i) / t;

    private double Sum(double t, Func<int, double> weight)
    {
        var sum = 0.0;
        for (var i = 5; i >= 1; i--)
        {
            sum = (sum + (a[i - 1] * weight(i))) * t;
        }

        return sum;
    }
}
