using System.Runtime.CompilerServices;

namespace RcDynamo.Solver;

/// <summary>The forces that a strain plane gives, and their symmetric tangent matrix.</summary>
internal struct Response
{
    public double N;
    public double X;
    public double Y;
    public double Knn;
    public double Knx;
    public double Kny;
    public double Kxx;
    public double Kxy;
    public double Kyy;

    public readonly Vec3 Force => new(N, X, Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Point at, double force, double stiffness)
    {
        var (kx, ky) = (stiffness * at.X, stiffness * at.Y);
        N += force;
        X += force * at.X;
        Y += force * at.Y;
        Knn += stiffness;
        Knx += kx;
        Kny += ky;
        Kxx += kx * at.X;
        Kxy += kx * at.Y;
        Kyy += ky * at.Y;
    }

    /// <summary>The change of force for a small change of the plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vec3 Tangent(Vec3 change) => new(
        (Knn * change.N) + (Knx * change.X) + (Kny * change.Y),
        (Knx * change.N) + (Kxx * change.X) + (Kxy * change.Y),
        (Kny * change.N) + (Kxy * change.X) + (Kyy * change.Y));
}
