namespace RcDynamo.Members;

/// <summary>
/// A member in equilibrium under its load times a factor. Places run from 0 at this end to 1 at the other. A deflection, in mm,
/// is the lever arm that N gains: its y adds to Mx and its x to My. The member's axis itself moves the opposite way.
/// </summary>
public sealed class MemberState
{
    private const int Samples = 100;

    private readonly Stations stations;
    private readonly Point[] deflections;

    internal MemberState(MemberLoad load, Point eccentricity, double factor, Stations stations, Point[] deflections)
    {
        (Load, Eccentricity, Factor) = (load, eccentricity, factor);
        (this.stations, this.deflections) = (stations, deflections);
    }

    /// <summary>The factor on the load.</summary>
    public double Factor { get; }

    /// <summary>The imperfection in mm: its y goes with Mx.</summary>
    public Point Eccentricity { get; }

    internal MemberLoad Load { get; }

    /// <summary>The greatest deflection along x and the greatest along y, each with its sign. They may lie at different places.</summary>
    public Point GreatestDeflection()
    {
        var greatest = default(Point);
        for (var i = 1; i < Samples; i++)
        {
            var here = DeflectionAt((double)i / Samples);
            var x = Math.Abs(here.X) > Math.Abs(greatest.X) ? here.X : greatest.X;
            var y = Math.Abs(here.Y) > Math.Abs(greatest.Y) ? here.Y : greatest.Y;
            greatest = new(x, y);
        }

        return greatest;
    }

    /// <summary>The deflection at a place from 0 to 1.</summary>
    public Point DeflectionAt(double place) =>
        stations.Interpolate(deflections, Require.Between(place, 0, 1, "The place along the member"));

    /// <summary>The total forces: end moments, imperfection and deflection, times the factor.</summary>
    public Forces ForcesAt(double place) => Load.At(place, Eccentricity.Plus(DeflectionAt(place))).Times(Factor);
}
