namespace RcDynamo;

/// <summary>Scalar helpers that every layer shares.</summary>
internal static class Numbers
{
    private const double Noise = 1e-5;

    public static double Clamp(double value, double least, double most) => value < least ? least : value > most ? most : value;

    public static double Square(double value) => value * value;

    public static double Hypot(double x, double y) => Math.Sqrt((x * x) + (y * y));

    public static double Mix(double from, double to, double share) => from + ((to - from) * share);

    /// <summary>Cosine and sine of an angle in degrees, exact on the axes so that no stray moment appears.</summary>
    public static (double Cos, double Sin) Direction(double degrees)
    {
        var cos = Math.Cos(degrees * Math.PI / 180);
        var sin = Math.Sin(degrees * Math.PI / 180);
        return degrees % 90 == 0 ? (Math.Round(cos), Math.Round(sin)) : (cos, sin);
    }

    /// <summary>The root of a function of the order of 1 whose sign differs at the two ends, to a share of the larger end.</summary>
    public static double Root(Func<double, double> function, double from, double to, double accuracy = 1e-12)
    {
        var (atFrom, atTo) = (function(from), function(to));
        if (atFrom * atTo <= 0)
        {
            return Root(function, (from, atFrom), (to, atTo), accuracy);
        }

        // Rounding noise can turn the sign at an end that is itself the root.
        return Math.Abs(atFrom) < Noise ? from : Math.Abs(atTo) < Noise ? to : throw new ConvergenceException();
    }

    /// <summary>
    /// The same between two known points, by Chandrupatla's method: an inverse parabola where that is safe, else halving.
    /// </summary>
    public static double Root(
        Func<double, double> function, (double At, double Value) newest, (double At, double Value) other, double accuracy)
    {
        var tolerance = accuracy * Math.Max(Math.Abs(newest.At), Math.Abs(other.At));
        var share = newest.Value / (newest.Value - other.Value);
        while (Math.Abs(other.At - newest.At) > 2 * tolerance && Math.Min(Math.Abs(newest.Value), Math.Abs(other.Value)) > accuracy / 100)
        {
            var margin = tolerance / Math.Abs(other.At - newest.At);
            var at = Mix(newest.At, other.At, double.IsNaN(share) ? 0.5 : Clamp(share, margin, 1 - margin));
            var value = function(at);
            value = double.IsNaN(value) ? 1 : value;
            var dropped = value > 0 == newest.Value > 0 ? newest : other;
            other = value > 0 == newest.Value > 0 ? other : newest;
            newest = (at, value);

            var xi = (at - other.At) / (dropped.At - other.At);
            var phi = (value - other.Value) / (dropped.Value - other.Value);
            share = phi * phi < xi && Square(1 - phi) < 1 - xi
                ? (value / (other.Value - value) * dropped.Value / (other.Value - dropped.Value))
                    + ((dropped.At - at) / (other.At - at) * value / (dropped.Value - value) * other.Value / (dropped.Value - other.Value))
                : 0.5;
        }

        return Math.Abs(newest.Value) <= Math.Abs(other.Value) ? newest.At : other.At;
    }

    /// <summary>Narrows the place where a condition stops holding, and returns the last value at which it holds.</summary>
    public static double LastWhere(Func<double, bool> holds, double inside, double outside, double accuracy = 1e-12)
    {
        for (var step = 0; step < 200 && Math.Abs(outside - inside) > accuracy * Math.Max(Math.Abs(inside), Math.Abs(outside)); step++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }

    /// <summary>Where a function with a single valley is least, by golden section. Flat and infinite values do no harm.</summary>
    public static double Least(Func<double, double> function, double from, double to, int steps)
    {
        const double Golden = 0.3819660112501051;
        var left = Mix(from, to, Golden);
        var right = Mix(to, from, Golden);
        var (atLeft, atRight) = (function(left), function(right));
        for (var step = 0; step < steps; step++)
        {
            if (atLeft <= atRight)
            {
                (to, right, atRight, left) = (right, left, atLeft, Mix(from, right, Golden));
                atLeft = function(left);
            }
            else
            {
                (from, left, atLeft, right) = (left, right, atRight, Mix(to, left, Golden));
                atRight = function(right);
            }
        }

        return atLeft <= atRight ? left : right;
    }
}
