using System.Runtime.CompilerServices;

namespace RcDynamo.Materials;

/// <summary>A stretch of a law: a straight line, or a smooth curve.</summary>
internal readonly struct Piece
{
    public readonly double From;
    public readonly double To;
    public readonly double Intercept;
    public readonly double Slope;
    public readonly Curve? Curve;

    public Piece(double from, double to, double intercept, double slope) => (From, To, Intercept, Slope) = (from, to, intercept, slope);

    public Piece(double from, double to, Curve curve) => (From, To, Curve) = (from, to, curve);

    public Piece Until(double strain) =>
        Curve is null ? new(From, Math.Min(To, strain), Intercept, Slope) : new(From, Math.Min(To, strain), Curve);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double strain, out double slope)
    {
        if (Curve is not null)
        {
            var stress = Curve.Stress(strain, out var curved);
            slope = curved;
            return stress;
        }

        slope = Slope;
        return Intercept + (Slope * strain);
    }

    /// <summary>Adds this piece's share of a line along which the strain is low + rise·t, from t = from to t = to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(ref LineMoments sum, double low, double rise, double from, double to)
    {
        if (Curve is not null)
        {
            sum += Curve.Moments(low, rise, from, to);
            return;
        }

        // σ = a + b·t, and pk = ∫ tᵏ dt.
        var a = Intercept + (Slope * low);
        var b = Slope * rise;
        var from2 = from * from;
        var to2 = to * to;
        var (p0, p1, p2, p3) =
            (to - from, (to2 - from2) * 0.5, ((to2 * to) - (from2 * from)) * (1.0 / 3), ((to2 * to2) - (from2 * from2)) * 0.25);
        sum += new LineMoments(
            (a * p0) + (b * p1), (a * p1) + (b * p2), (a * p2) + (b * p3), Slope * p0, Slope * p1, Slope * p2, Slope * p3);
    }
}

/// <summary>Along a line with the parameter t: Sk = ∫ σ·tᵏ dt, and Ek the same of the slope dσ/dε.</summary>
internal readonly record struct LineMoments(double S0, double S1, double S2, double E0, double E1, double E2, double E3)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LineMoments operator +(LineMoments a, LineMoments b) =>
        new(a.S0 + b.S0, a.S1 + b.S1, a.S2 + b.S2, a.E0 + b.E0, a.E1 + b.E1, a.E2 + b.E2, a.E3 + b.E3);
}
