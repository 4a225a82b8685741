namespace RcDynamo.Members;

/// <summary>A curve with every strain multiplied by a factor, which is how creep enters the analysis.</summary>
internal sealed class StretchedCurve(Curve curve, double factor) : Curve(curve.GaussPoints)
{
    private readonly double perFactor = 1 / factor;

    /// <summary>A whole law, stretched.</summary>
    public static Law Stretch(Law law, double factor)
    {
        var pieces = new Piece[law.Pieces.Length - 2];
        for (var i = 0; i < pieces.Length; i++)
        {
            var piece = law.Pieces[i + 1];
            pieces[i] = piece.Curve is null
                ? new(piece.From * factor, piece.To * factor, piece.Intercept, piece.Slope / factor)
                : new(piece.From * factor, piece.To * factor, new StretchedCurve(piece.Curve, factor));
        }

        return Law.Of(pieces);
    }

    public override double Stress(double strain, out double slope)
    {
        var stress = curve.Stress(strain * perFactor, out slope);
        slope *= perFactor;
        return stress;
    }

    public override LineMoments Moments(double low, double rise, double from, double to)
    {
        var m = curve.Moments(low * perFactor, rise * perFactor, from, to);
        return new(m.S0, m.S1, m.S2, m.E0 * perFactor, m.E1 * perFactor, m.E2 * perFactor, m.E3 * perFactor);
    }
}
