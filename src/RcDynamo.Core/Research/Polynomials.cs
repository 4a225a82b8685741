namespace RcDynamo.Research;

/// <summary>Real roots in closed form, for the methods that solve for x.</summary>
internal static class Polynomials
{
    /// <summary>The coefficients after the leading 1 of c3·x³ + c2·x² + c1·x + c0, or of the quadratic where c3 is 0.</summary>
    public static double[] Monic(double c3, double c2, double c1, double c0) => c3 == 0 ? [c1 / c2, c0 / c2] : [c2 / c3, c1 / c3, c0 / c3];

    public static IEnumerable<double> RealRoots(double[] monic)
    {
        if (monic.Length == 2)
        {
            return Quadratic(1, monic[0], monic[1]);
        }

        // Cardano's formula finds the largest root well and loses the others beside it, so that one is divided out.
        var largest = LargestRoot(monic[0], monic[1], monic[2]);
        var product = -monic[2] / largest;
        return Math.Abs(product) <= largest * largest
            ? Quadratic(1, (product - monic[1]) / largest, product).Append(largest)
            : [largest];
    }

    /// <summary>Of a·x² + b·x + c, where a may be 0.</summary>
    public static IEnumerable<double> Quadratic(double a, double b, double c)
    {
        var q = -(b + ((b < 0 ? -1 : 1) * Math.Sqrt((b * b) - (4 * a * c)))) / 2;
        return new[] { q / a, c / q }.Where(root => !double.IsNaN(root) && !double.IsInfinity(root));
    }

    /// <summary>The real root of x³ + c2·x² + c1·x + c0 that lies farthest from 0.</summary>
    private static double LargestRoot(double c2, double c1, double c0)
    {
        var shift = c2 / 3;
        var q = (shift * shift) - (c1 / 3);
        var r = (shift * shift * shift) - (shift * c1 / 2) + (c0 / 2);
        if (r * r < q * q * q)
        {
            var third = Math.Acos(r / Math.Sqrt(q * q * q)) / 3;
            var least = (-2 * Math.Sqrt(q) * Math.Cos(third)) - shift;
            var greatest = (-2 * Math.Sqrt(q) * Math.Cos(third + (2 * Math.PI / 3))) - shift;
            return Math.Abs(least) > Math.Abs(greatest) ? least : greatest;
        }

        var part = (r > 0 ? -1 : 1) * Math.Pow(Math.Abs(r) + Math.Sqrt((r * r) - (q * q * q)), 1.0 / 3);
        return part + (part == 0 ? 0 : q / part) - shift;
    }
}
