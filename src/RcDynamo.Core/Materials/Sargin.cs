using System.Runtime.CompilerServices;

namespace RcDynamo.Materials;

/// <summary>Sargin's concrete diagram, σ = Rb·(K·t − t²)/(1 + (K − 2)·t) with t = ε/εR, and no stress beyond t = K.</summary>
internal readonly struct Sargin : IFormula
{
    public const double LeastShapeFactor = 1.05;

    // Over one piece the denominator changes by no more than this, which keeps its pole away from the Gauss points.
    private const double DenominatorRatio = 4;

    private readonly double strength;
    private readonly double perStrain;

    public Sargin(Concrete concrete, double strength)
        : this(strength, concrete.SarginStrain ?? 70e-5 * Math.Pow(strength, 0.31), concrete.SarginFactor)
    {
    }

    public Sargin(double strength, double peakStrain, double? shapeFactor)
    {
        this.strength = strength;
        PeakStrain = peakStrain;
        ShapeFactor = shapeFactor ?? 1.1e4 * Math.Pow(strength, 0.3) * PeakStrain / strength;
        perStrain = 1 / PeakStrain;
        if (ShapeFactor < LeastShapeFactor)
        {
            throw new NotApplicableException(Notes.NoFallingBranch.With(ShapeFactor));
        }
    }

    public double PeakStrain { get; }

    public double ShapeFactor { get; }

    /// <summary>The law is integrated by quadrature, since its closed form loses all precision near K = 2.</summary>
    public Law Law()
    {
        var k = ShapeFactor;
        var peak = PeakStrain;
        var last = Numbers.Square(ShapeFactor - 1);
        var count = (int)Math.Max(1, Math.Ceiling(Math.Abs(Math.Log(last)) / Math.Log(DenominatorRatio)));

        // With the denominator's ratio r over a piece, n points err by about ((√r − 1)/(√r + 1))^(2n − 2). That is held to 1e-7.
        var root = Math.Pow(last, 0.5 / count);
        var curve = Curve.Of(this, (int)Math.Max(3, 1 + Math.Ceiling(8 / Math.Log((root + 1) / Math.Abs(root - 1)))));
        double End(int i) => peak * (i == 0 ? 0 : i == count ? k : (Math.Pow(last, (double)i / count) - 1) / (k - 2));
        return Materials.Law.Of([.. Enumerable.Range(0, count).Select(i => new Piece(End(i), End(i + 1), curve))]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double strain, out double slope)
    {
        var (k, t) = (ShapeFactor, strain * perStrain);
        var inverse = 1 / (1 + ((k - 2) * t));
        var ratio = (k - t) * t * inverse;
        slope = strength * perStrain * (k - (2 * t) - (ratio * (k - 2))) * inverse;
        return strength * ratio;
    }
}
