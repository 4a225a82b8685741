namespace RcDynamo.Solver;

/// <summary>
/// A starting plane from a rigid-plastic model with smeared bars. A share ξ of the depth is compressed, which gives
/// N = (Nc + Nsc + Nt)·ξ − Nt and a moment in proportion to ξ·(1 − ξ); the load's eccentricity then fixes ξ. The
/// coefficients were fitted to need the fewest integrations, and have no bearing on the answer.
/// </summary>
internal readonly struct FirstGuess
{
    private readonly Frame frame;
    private readonly double concrete;
    private readonly double tension;
    private readonly double squash;
    private readonly Point plasticCentroid;

    public FirstGuess(Frame frame, DesignMaterials materials)
    {
        this.frame = frame;
        var bars = frame.SteelArea * materials.Steel.Rsc;
        concrete = frame.ConcreteArea * materials.ConcreteStrength;
        tension = frame.SteelArea * materials.Steel.Rs;
        squash = concrete + bars;
        plasticCentroid = default(Point).Towards(frame.SteelCentroid, bars / squash);
    }

    /// <summary>A plane of any size that fails roughly along this ray.</summary>
    public Vec3 Along(Vec3 load)
    {
        var moment = About(load.N > 0 ? plasticCentroid : frame.SteelCentroid, load, out var size);
        var (top, bottom) = Reach(moment);
        var n = load.N * MomentScale(top);
        var b = ((squash + tension) * size) - n;
        var root = Math.Sqrt((b * b) + (4 * n * tension * size));
        var share = size == 0 ? (load.N > 0 ? 1 : 0) : b > 0 ? 2 * tension * size / (b + root) : (root - b) / (2 * n);
        return Plane(moment, top, bottom, share);
    }

    /// <summary>The same for a moment that grows at a fixed axial force. The curvature follows the direction given.</summary>
    public Vec3 Across(Vec3 origin, Vec3 direction)
    {
        var moment = About(default, direction, out _);
        var (top, bottom) = Reach(moment);
        return Plane(moment, top, bottom, Numbers.Clamp((origin.N + tension) / (squash + tension), 0.01, 0.99));
    }

    private static Vec3 About(Point centre, Vec3 load, out double size)
    {
        var x = load.X - (load.N * centre.X);
        var y = load.Y - (load.N * centre.Y);
        size = Numbers.Hypot(x, y);
        size = size > 1e-12 * Math.Abs(load.N) ? size : 0;
        return size > 0 ? new(0, x / size, y / size) : new(0, 0, 1);
    }

    private static Vec3 Plane(Vec3 gradient, double top, double bottom, double share)
    {
        if (share is <= 0 or >= 1)
        {
            return new(share - 0.5, 0, 0);
        }

        // The far face's strain over the near face's. The neutral axis lies just below the block, and leaves the section as ξ nears 1.
        const double Below = 0.075, Deep = 0.9;
        var far = share < Deep ? 1 - (1 / (share + Below)) : Numbers.Mix(1 - (1 / (Deep + Below)), 0.75, (share - Deep) / (1 - Deep));
        var curvature = (1 - far) / (top - bottom);
        return new(1 - (curvature * top), curvature * gradient.X, curvature * gradient.Y);
    }

    private (double Top, double Bottom) Reach(Vec3 gradient)
    {
        var (top, bottom) = frame.Extremes(gradient);
        return (top.Dot(gradient), bottom.Dot(gradient));
    }

    private double MomentScale(double top) => (0.8 * concrete * Math.Min(top, 2)) + (2 * tension);
}
