using System.Runtime.CompilerServices;

namespace RcDynamo.Solver;

/// <summary>
/// Integrates any law over any outline, with no mesh, and returns forces and tangent together. With u along the strain
/// gradient and v across it, stress depends on u alone, so Green's theorem turns each area integral into one round the
/// boundary: ∬ f(u)·vᵐ dA = −∮ f(u)·vᵐ⁺¹/(m + 1) du. Along an edge that is exact for each polynomial piece of the law.
/// Until they are turned back, sums hold u as X and v as Y, and lack the divisors m + 1.
/// </summary>
internal class Integrator(Frame frame, Law concrete, Law steel, bool barsDisplaceConcrete)
{
    public Frame Frame => frame;

    /// <summary>Whether every stress depends on its own strain alone, so that the forces come from an energy.</summary>
    public virtual bool HasEnergy => true;

    /// <summary>Where the concrete's diagram ends.</summary>
    public double CrushingStrain => concrete.Pieces[concrete.Pieces.Length - 1].From;

    public void Integrate(Vec3 plane, out Response response)
    {
        var curvature = Numbers.Hypot(plane.X, plane.Y);
        var (cos, sin) = curvature > 0 ? (plane.X / curvature, plane.Y / curvature) : (1, 0);
        response = default;
        foreach (var ring in frame.Rings)
        {
            AddRing(ring, plane.N, curvature, cos, sin, ref response);
        }

        if (frame.Radius > 0)
        {
            AddDisc(frame.Radius, 1, plane.N, curvature, ref response);
            AddDisc(frame.HoleRadius, -1, plane.N, curvature, ref response);
        }

        TurnBack(ref response, cos, sin, frame.AreaUnit);
        AddBars(steel, 1, plane, ref response);
        if (barsDisplaceConcrete)
        {
            DeductBars(plane, ref response);
        }
    }

    /// <summary>Takes away the concrete that the bars displace.</summary>
    protected virtual void DeductBars(Vec3 plane, ref Response response) => AddBars(concrete, -1, plane, ref response);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TurnBack(ref Response sum, double cos, double sin, double unit)
    {
        var u = sum.X * unit;
        var v = sum.Y * unit / 2;
        var ku = sum.Knx * unit;
        var kv = sum.Kny * unit / 2;
        var uu = sum.Kxx * unit;
        var uv = sum.Kxy * unit / 2;
        var vv = sum.Kyy * unit * (1.0 / 3);
        sum.N = sum.N * unit;
        sum.X = (cos * u) - (sin * v);
        sum.Y = (sin * u) + (cos * v);
        sum.Knn = sum.Knn * unit;
        sum.Knx = (cos * ku) - (sin * kv);
        sum.Kny = (sin * ku) + (cos * kv);
        sum.Kxx = (cos * cos * uu) - (2 * cos * sin * uv) + (sin * sin * vv);
        sum.Kxy = (cos * sin * (uu - vv)) + (((cos * cos) - (sin * sin)) * uv);
        sum.Kyy = (sin * sin * uu) + (2 * cos * sin * uv) + (cos * cos * vv);
    }

    private void AddRing(Point[] ring, double axial, double curvature, double cos, double sin, ref Response sum)
    {
        var last = ring[ring.Length - 1];
        var u0 = (cos * last.X) + (sin * last.Y);
        var v0 = (cos * last.Y) - (sin * last.X);
        foreach (var vertex in ring)
        {
            var u1 = (cos * vertex.X) + (sin * vertex.Y);
            var v1 = (cos * vertex.Y) - (sin * vertex.X);

            // Each edge is walked from its less compressed end.
            var (u, v, du, dv) = u1 > u0 ? (u0, v0, u1 - u0, v1 - v0) : (u1, v1, u0 - u1, v0 - v1);
            var (low, rise) = (axial + (curvature * u), curvature * du);
            if (du > 0 && low + rise >= 0)
            {
                AddEdge(Moments(low, rise), u, v, du, dv, u0 - u1, ref sum);
            }

            (u0, v0) = (u1, v1);
        }
    }

    /// <summary>Piece by piece of the law, from the first that carries stress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LineMoments Moments(double low, double rise)
    {
        var pieces = concrete.Pieces;
        var sum = default(LineMoments);
        var perStrain = 1 / rise;
        var from = low < 0 ? -low * perStrain : 0;
        for (var i = 1; from < 1; i++)
        {
            ref readonly var piece = ref pieces[i];
            if (piece.To > low)
            {
                var to = piece.To < low + rise ? (piece.To - low) * perStrain : 1;
                piece.AddTo(ref sum, low, rise, from, to);
                from = to;
            }
        }

        return sum;
    }

    /// <summary>u and v are linear in t, so each factor of one of them takes a pair of moments to one of the next order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEdge(in LineMoments m, double u, double v, double du, double dv, double weight, ref Response sum)
    {
        var (w, dw) = (weight * v, weight * dv);
        var s0 = (w * m.S0) + (dw * m.S1);
        var s1 = (w * m.S1) + (dw * m.S2);
        var e0 = (w * m.E0) + (dw * m.E1);
        var e1 = (w * m.E1) + (dw * m.E2);
        var e2 = (w * m.E2) + (dw * m.E3);
        var eu0 = (u * e0) + (du * e1);
        var eu1 = (u * e1) + (du * e2);
        var ev0 = (v * e0) + (dv * e1);
        var ev1 = (v * e1) + (dv * e2);
        sum.N += s0;
        sum.X += (u * s0) + (du * s1);
        sum.Y += (v * s0) + (dv * s1);
        sum.Knn += e0;
        sum.Knx += eu0;
        sum.Kny += ev0;
        sum.Kxx += (u * eu0) + (du * eu1);
        sum.Kxy += (v * eu0) + (dv * eu1);
        sum.Kyy += (v * ev0) + (dv * ev1);
    }

    /// <summary>A true circle, with u = −r·cos θ. Its two halves are mirror images, so the terms odd in v vanish.</summary>
    private void AddDisc(double radius, double sign, double axial, double curvature, ref Response sum)
    {
        var reach = curvature * radius;
        var pieces = concrete.Pieces;
        var from = radius > 0 ? 0 : Math.PI;
        for (var i = 0; from < Math.PI; i++)
        {
            ref readonly var piece = ref pieces[i];
            if (piece.To <= axial - reach)
            {
                continue;
            }

            var to = piece.To < axial + reach ? Math.Acos(Numbers.Clamp((axial - piece.To) / reach, -1, 1)) : Math.PI;

            // The integrand is a wave in θ, so the points needed grow with the arc.
            var count = (piece.Curve?.GaussPoints ?? 2) + 3 + (int)((to - from) * (piece.Curve is null ? 2.5 : 3.5));
            foreach (var (at, weight) in i > 0 ? GaussRule.Of(Math.Min(count, GaussRule.MostPoints)) : [])
            {
                var u = -radius * Math.Cos(from + ((to - from) * at));
                var squared = (radius - u) * (radius + u);
                var area = 2 * sign * squared * (to - from) * weight;
                var force = area * piece.Stress(axial + (curvature * u), out var slope);
                sum.N += force;
                sum.X += force * u;
                sum.Knn += area * slope;
                sum.Knx += area * slope * u;
                sum.Kxx += area * slope * u * u;
                sum.Kyy += area * slope * squared;
            }

            from = to;
        }
    }

    private void AddBars(Law law, double sign, Vec3 plane, ref Response response)
    {
        if (law.IsLinear)
        {
            AddLinearBars(law, sign, plane, ref response);
            return;
        }

        foreach (var (at, area) in frame.Bars)
        {
            var stress = law.Stress(plane.N + (plane.X * at.X) + (plane.Y * at.Y), out var slope);
            response.Add(at, sign * area * stress, sign * area * slope);
        }
    }

    /// <summary>With no call in the loop, the sums stay in registers.</summary>
    private void AddLinearBars(Law law, double sign, Vec3 plane, ref Response response)
    {
        var (sum, pieces) = (response, law.Pieces);
        foreach (var (at, area) in frame.Bars)
        {
            var strain = plane.N + (plane.X * at.X) + (plane.Y * at.Y);
            ref readonly var piece = ref Law.PieceAt(pieces, strain);
            sum.Add(at, sign * area * (piece.Intercept + (piece.Slope * strain)), sign * area * piece.Slope);
        }

        response = sum;
    }
}
