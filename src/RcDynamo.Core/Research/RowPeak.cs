namespace RcDynamo.Research;

/// <summary>
/// The greatest moment of a rectangle with two rows of bars at a given N, under the fifth-degree diagram. The integrals are in closed
/// form, so this is many times quicker than the common solver. It declines wherever the path might have a second peak. Units are N and mm.
/// </summary>
internal sealed class RowPeak
{
    private const double Tolerance = 3e-8;

    private readonly BarRows rows;
    private readonly SteelValues steel;
    private readonly double peakStrain;
    private readonly double lastStrain;

    // σ, ∫σ dε and ∫σ·ε dε over the width, as powers of ε from the first, second and third.
    private readonly double[] stress = new double[5];
    private readonly double[] area = new double[5];
    private readonly double[] moment = new double[5];

    public RowPeak(BarRows rows, DesignMaterials materials, ConcretePolynomial diagram)
    {
        (this.rows, steel) = (rows, materials.Steel);
        (peakStrain, lastStrain) = (diagram.PeakStrain, diagram.UltimateStrain);
        var scale = materials.ConcreteStrength * rows.B;
        for (var i = 0; i < 5; i++)
        {
            scale /= peakStrain;
            stress[i] = diagram.Coefficients[i] * scale;
            area[i] = stress[i] / (i + 2);
            moment[i] = stress[i] / (i + 3);
        }
    }

    /// <summary>Null where the common solver must decide.</summary>
    public State? At(double force)
    {
        // A far row that is close to yielding can unload and give a second peak.
        var peak = Peak(force);
        var stretch = (peak?.Curvature * rows.H0) - peak?.Top;
        return Math.Abs((stretch * steel.Es / steel.Rs) - 1 ?? 0) > 0.1 ? peak : null;
    }

    private static double Sum(double[] terms, double strain) =>
        terms[0] + (strain * (terms[1] + (strain * (terms[2] + (strain * (terms[3] + (strain * terms[4])))))));

    private State? Peak(double force)
    {
        // The more of the squash load N is, the earlier the peak and the deeper the neutral axis.
        var squash = (peakStrain * Sum(stress, peakStrain) * rows.H) + (steel.Rsc * (rows.FarArea + rows.NearArea));
        var share = Numbers.Clamp(force / squash, 0.1, 1);
        var top = Math.Min(lastStrain, peakStrain * Math.Min(1.4, 1 + (2 * (1 - share))));
        var depth = rows.H * Math.Max(1.15 * share, 0.25 / (1.05 - share) * share);
        if (Solve(force, top, top / depth) is not { } first)
        {
            return null;
        }

        // Step towards the peak until it is bracketed, or the diagram ends.
        var (left, right) = (first, first);
        while (right.Slope > 0 && right.Top < lastStrain)
        {
            left = right;
            if (Move(force, left, Math.Min(lastStrain, left.Top + (0.25 * (top - peakStrain)) + (0.5 * (left.Top - top)) + (0.05 * peakStrain))) is not { } next)
            {
                return null;
            }

            right = next;
        }

        return right.Slope > 0 ? right
            : left.Slope > 0 ? Narrow(force, left, right)
            : Move(force, right, Numbers.Mix(peakStrain, top, 0.4)) is { Slope: > 0 } rising ? Narrow(force, rising, right)
            : null;
    }

    /// <summary>No moment lies above the point where the two tangents meet, and at a kink that point is the peak.</summary>
    private State? Narrow(double force, State left, State right)
    {
        var isKink = false;
        for (var count = 0; count < 30; count++)
        {
            var width = right.Top - left.Top;
            var meeting = (right.Moment - left.Moment - (right.Slope * width)) / (left.Slope - right.Slope);
            var best = left.Moment > right.Moment ? left : right;
            if (left.Moment + (left.Slope * meeting) - best.Moment <= Tolerance * best.Moment)
            {
                return best;
            }

            var bend = left.Slope + right.Slope - (3 * (right.Moment - left.Moment) / width);
            var root = Math.Sqrt((bend * bend) - (left.Slope * right.Slope));
            var share = isKink ? meeting / width : (left.Slope + root + bend) / (left.Slope - right.Slope + (2 * root));
            if (!(share is >= 0 and <= 1) || Move(force, share < 0.5 ? left : right, left.Top + (width * share)) is not { } middle)
            {
                return null;
            }

            isKink = Math.Abs(middle.Slope) > 0.3 * Math.Abs(middle.Slope > 0 ? left.Slope : right.Slope);
            (left, right) = middle.Slope > 0 ? (middle, right) : (left, middle);
        }

        return null;
    }

    private State? Move(double force, in State from, double top) =>
        Solve(force, top, Math.Max(from.Curvature / 2, from.Curvature + (from.Drift * (top - from.Top))));

    /// <summary>Newton's method for the curvature that carries the force, with the extreme fibre at a strain.</summary>
    private State? Solve(double force, double top, double curvature)
    {
        var topStress = top * Sum(stress, top);
        var topArea = top * top * Sum(area, top);
        var topMoment = top * top * top * Sum(moment, top);
        for (var step = 0; step < 12; step++)
        {
            // With z the depth below the compressed face: n = ∫σ, first = ∫σ·z, and ek = ∫(dσ/dε)·zᵏ.
            var per = 1 / curvature;
            var bottom = Math.Max(0, top - (curvature * rows.H));
            var depth = (top - bottom) * per;
            var bottomStress = bottom * Sum(stress, bottom);
            var n = (topArea - (bottom * bottom * Sum(area, bottom))) * per;
            var first = ((top * n) - ((topMoment - (bottom * bottom * bottom * Sum(moment, bottom))) * per)) * per;
            var e0 = (topStress - bottomStress) * per;
            var e1 = (n - (bottomStress * depth)) * per;
            var e2 = ((2 * first) - (bottomStress * depth * depth)) * per;
            void AddRow(double barArea, double z)
            {
                var elastic = steel.Es * (top - (curvature * z));
                var held = Numbers.Clamp(elastic, -steel.Rs, steel.Rsc);
                var stiffness = held == elastic ? steel.Es * barArea : 0;
                n = n + (held * barArea);
                first = first + (held * barArea * z);
                e0 += stiffness;
                e1 += stiffness * z;
                e2 += stiffness * z * z;
            }

            AddRow(rows.NearArea, rows.NearCover);
            AddRow(rows.FarArea, rows.H0);
            var change = (n - force) / e1;
            if (!(e1 > 0) || curvature * rows.H < 0.01 * top)
            {
                return null;
            }

            if (Math.Abs(change) < 3e-5 * curvature)
            {
                // A far row that has yielded in compression stiffens again on the way, and one that ruptures ends the path.
                var far = top - (curvature * rows.H0);
                var state = new State(top, curvature + change, (force * rows.H / 2) - first + (e2 * change), (e2 * e0 / e1) - e1, e0 / e1);
                return far < 0.9 * steel.Rsc / steel.Es && far > -steel.RuptureStrain ? state : null;
            }

            curvature = Numbers.Clamp(curvature + change, curvature / 2, 2 * curvature);
        }

        return null;
    }

    /// <summary>Slope and drift are the rates of the moment and the curvature by the extreme fibre's strain.</summary>
    internal readonly record struct State(double Top, double Curvature, double Moment, double Slope, double Drift);
}
