namespace RcDynamo.Materials;

/// <summary>Gauss-Legendre points and weights on 0 … 1.</summary>
internal static class GaussRule
{
    public const int MostPoints = 20;

    private static readonly (double At, double Weight)[]?[] Rules = new (double, double)[MostPoints + 1][];

    public static (double At, double Weight)[] Of(int points) => Rules[points] ??= Make(points);

    /// <summary>Newton's method on the Legendre polynomial, from Chebyshev's points.</summary>
    private static (double, double)[] Make(int points)
    {
        var rule = new (double, double)[points];
        for (var i = 0; i < points; i++)
        {
            var x = -Math.Cos(Math.PI * (i + 0.75) / (points + 0.5));
            var slope = 0.0;
            for (var step = 0; step < 8; step++)
            {
                var (before, value) = (1.0, x);
                for (var degree = 2; degree <= points; degree++)
                {
                    (before, value) = (value, ((((2 * degree) - 1) * x * value) - ((degree - 1) * before)) / degree);
                }

                slope = points * ((x * value) - before) / ((x * x) - 1);
                x -= value / slope;
            }

            rule[i] = ((1 + x) / 2, 1 / ((1 - (x * x)) * slope * slope));
        }

        return rule;
    }
}
