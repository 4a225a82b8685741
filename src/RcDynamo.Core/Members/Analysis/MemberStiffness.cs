using System.Runtime.CompilerServices;

namespace RcDynamo.Members;

/// <summary>
/// The member's tangent stiffness: that of its sections, less what N takes through deflection. The sections are eliminated
/// first, which leaves a block-tridiagonal matrix for the two deflections of the chain. The signs of the pivots test stability.
/// </summary>
internal sealed class MemberStiffness(Stations stations)
{
    private readonly Row[] rows = new Row[stations.Links + 1];
    private double force;

    /// <summary>The flexibility of a section alone.</summary>
    public static void Invert(in Response section, double floor, ref Response inverse) => Invert(section, default, 0, floor, ref inverse);

    /// <summary>Factorizes the stiffness, and returns how many of its eigenvalues are not positive.</summary>
    /// <param name="sections">The tangent at each station.</param>
    /// <param name="axialForce">λ·N.</param>
    /// <param name="leverX">The frame's forces from a unit N at a distance of the effective length along x.</param>
    /// <param name="leverY">The same along y.</param>
    /// <param name="floor">A trace of stiffness that keeps a wholly yielded section invertible.</param>
    public int Factorize(Response[] sections, double axialForce, Vec3 leverX, Vec3 leverY, double floor)
    {
        force = axialForce;
        var levers = new Block(
            (leverX.X * leverX.X) + (leverY.X * leverY.X),
            (leverX.X * leverX.Y) + (leverY.X * leverY.Y),
            (leverX.Y * leverX.Y) + (leverY.Y * leverY.Y));
        var unstable = 0;
        var before = default(Block);
        for (var i = 1; i <= stations.Last; i++)
        {
            ref var row = ref rows[i];
            unstable += Invert(sections[i], levers, -force * stations.Rounding[i], floor, ref row.Flexibility);
            row.UnderX = row.Flexibility.Tangent(leverX);
            row.UnderY = row.Flexibility.Tangent(leverY);

            var link = stations.PerLink[i];
            var links = link + stations.PerLink[i + 1];
            var push = force * stations.Weights[i];
            var pivot = new Block(
                links - (push * leverX.Dot(row.UnderX)) - (link * link * before.Xx),
                -(push * leverX.Dot(row.UnderY)) - (link * link * before.Xy),
                links - (push * leverY.Dot(row.UnderY)) - (link * link * before.Yy));
            unstable += pivot.UnstableModes;
            row.InversePivot = before = pivot.Inverse();
        }

        return unstable;
    }

    /// <summary>The change of the planes that takes up the given forces.</summary>
    public void Solve(Vec3[] forces, Vec3[] change)
    {
        var (weights, perLink) = (stations.Weights, stations.PerLink);
        var chain = default(Point);
        for (var i = 1; i <= stations.Last; i++)
        {
            ref var row = ref rows[i];
            row.Swept = chain = row.InversePivot.Times(
                (weights[i] * row.UnderX.Dot(forces[i])) + (perLink[i] * chain.X),
                (weights[i] * row.UnderY.Dot(forces[i])) + (perLink[i] * chain.Y));
        }

        chain = default;
        for (var i = stations.Last; i >= 1; i--)
        {
            ref var row = ref rows[i];
            chain = row.Swept.Plus(row.InversePivot.Times(perLink[i + 1] * chain.X, perLink[i + 1] * chain.Y));
            change[i] = row.Flexibility.Tangent(forces[i]) + (row.UnderX * (force * chain.X)) + (row.UnderY * (force * chain.Y));
        }
    }

    /// <summary>Inverts a section's tangent with a share of the levers added to it, and counts its unstable modes.</summary>
    private static int Invert(in Response section, in Block levers, double share, double floor, ref Response inverse)
    {
        var perAxial = 1 / (section.Knn + floor);
        var (x, y) = (section.Knx * perAxial, section.Kny * perAxial);
        var bending = new Block(
            section.Kxx + floor + (share * levers.Xx) - (x * section.Knx),
            section.Kxy + (share * levers.Xy) - (x * section.Kny),
            section.Kyy + floor + (share * levers.Yy) - (y * section.Kny));
        var flexibility = bending.Inverse();
        var coupling = flexibility.Times(-x, -y);
        inverse.Knn = perAxial - (x * coupling.X) - (y * coupling.Y);
        inverse.Knx = coupling.X;
        inverse.Kny = coupling.Y;
        inverse.Kxx = flexibility.Xx;
        inverse.Kxy = flexibility.Xy;
        inverse.Kyy = flexibility.Yy;
        return bending.UnstableModes + (perAxial > 0 ? 0 : 1);
    }

    /// <summary>A symmetric matrix of two rows.</summary>
    private readonly struct Block(double xx, double xy, double yy)
    {
        public readonly double Xx = xx;
        public readonly double Xy = xy;
        public readonly double Yy = yy;

        public int UnstableModes
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => !(Xx * Yy > Xy * Xy) ? 1 : Xx > 0 ? 0 : 2;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Block Inverse()
        {
            var perDeterminant = 1 / ((Xx * Yy) - (Xy * Xy));
            return new(Yy * perDeterminant, -Xy * perDeterminant, Xx * perDeterminant);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Point Times(double x, double y) => new((Xx * x) + (Xy * y), (Xy * x) + (Yy * y));
    }

    private struct Row
    {
        public Response Flexibility;

        // The change of the plane under each lever.
        public Vec3 UnderX;
        public Vec3 UnderY;
        public Block InversePivot;
        public Point Swept;
    }
}
