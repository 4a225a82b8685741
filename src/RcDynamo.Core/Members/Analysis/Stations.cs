namespace RcDynamo.Members;

/// <summary>
/// The sections at which a member of unit length is integrated: Gauss–Lobatto points, numbered from 0 at this end.
/// Each inner station gathers its share of the curvature into a kink, and the member is a chain of straight links between them.
/// A small part of a station's own curvature then rounds its kink off, which makes the deflection exact to the fourth order.
/// Since a station meets only its neighbours, the member's equations are solved in one sweep.
/// </summary>
internal sealed class Stations
{
    // Against 40 links, 12 keep 99 % of random members within 0.1 %.
    private const int UsualLinks = 12;

    private readonly double[] barycentric;

    /// <param name="links">An even number.</param>
    /// <param name="isHalf">Whether the member is symmetric about its middle, so that only the first half is solved.</param>
    public Stations(int links, bool isHalf)
    {
        Links = links;
        IsHalf = isHalf;
        Last = isHalf ? links / 2 : links - 1;
        Places = [.. Enumerable.Range(0, links + 1).Select(i => (1 + LobattoPoint(links, i)) / 2)];
        barycentric = Array.ConvertAll(Places, place => 1 / Legendre(links, (2 * place) - 1).Value);
        Weights = Array.ConvertAll(barycentric, value => value * value / (links * (links + 1)));
        Rounding = Array.ConvertAll(Places, place => (place * (1 - place) / 2) - ChainUnderUnitCurvature(place));
        PerLink = [0, .. Enumerable.Range(1, links).Select(i => 1 / (Places[i] - Places[i - 1]))];
        if (isHalf)
        {
            Weights[Last] /= 2;
            PerLink[Last + 1] = 0;
        }
    }

    public static Stations Whole { get; } = new(UsualLinks, isHalf: false);

    /// <summary>A symmetric member buckles in a symmetric mode first, so its half shows every loss of stability.</summary>
    public static Stations Half { get; } = new(UsualLinks, isHalf: true);

    public int Links { get; }

    public bool IsHalf { get; }

    /// <summary>The stations from 1 to this one hold the unknowns.</summary>
    public int Last { get; }

    public double[] Places { get; }

    public double[] Weights { get; }

    /// <summary>The deflection that a unit curvature at a station adds to the chain's there. It is negative.</summary>
    public double[] Rounding { get; }

    /// <summary>One over the length of the link that ends at each station.</summary>
    public double[] PerLink { get; }

    /// <summary>The mean along the member of the product of two fields.</summary>
    public double Dot(Vec3[] a, Vec3[] b)
    {
        var (sum, weights) = (0.0, Weights);
        for (var i = 1; i <= Last; i++)
        {
            sum += weights[i] * a[i].Dot(b[i]);
        }

        return IsHalf ? 2 * sum : sum;
    }

    /// <summary>Solves v'' = −κ with v = 0 at both ends, where κ is a plane's product with the vector for x or for y.</summary>
    public void Deflect(Vec3[] planes, Vec3 forX, Vec3 forY, Point[] deflections)
    {
        var (places, weights) = (Places, Weights);
        var slope = default(Vec3);
        for (var i = 1; i <= Last; i++)
        {
            slope += planes[i] * (IsHalf ? weights[i] : weights[i] * (1 - places[i]));
        }

        var chain = default(Vec3);
        for (var i = 1; i <= Last; i++)
        {
            chain += slope * (places[i] - places[i - 1]);
            slope -= planes[i] * weights[i];
            var rounded = chain + (planes[i] * Rounding[i]);
            deflections[i] = new(rounded.Dot(forX), rounded.Dot(forY));
        }
    }

    /// <summary>The polynomial through the stations' deflections, at any place.</summary>
    public Point Interpolate(Point[] deflections, double place)
    {
        double x = 0, y = 0, sum = 0;
        for (var i = 0; i <= Links; i++)
        {
            var value = i == 0 || i == Links ? default : deflections[i <= Last ? i : Links - i];
            if (place == Places[i])
            {
                return value;
            }

            var share = barycentric[i] / (place - Places[i]);
            x += share * value.X;
            y += share * value.Y;
            sum += share;
        }

        return new(x / sum, y / sum);
    }

    /// <summary>On −1 … 1, by Newton's method from Chebyshev's point.</summary>
    private static double LobattoPoint(int degree, int index)
    {
        var x = -Math.Cos(Math.PI * index / degree);
        for (var step = 0; step < 20; step++)
        {
            var (value, below) = Legendre(degree, x);
            x -= ((x * value) - below) / ((degree + 1) * value);
        }

        return x;
    }

    private static (double Value, double Below) Legendre(int degree, double x)
    {
        var (value, below) = (x, 1.0);
        for (var n = 2; n <= degree; n++)
        {
            (value, below) = (((((2 * n) - 1) * x * value) - ((n - 1) * below)) / n, value);
        }

        return (value, below);
    }

    private double ChainUnderUnitCurvature(double place) =>
        Places.Select((kink, i) => Weights[i] * Math.Min(place, kink) * (1 - Math.Max(place, kink))).Sum();
}
