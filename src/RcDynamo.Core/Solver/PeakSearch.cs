namespace RcDynamo.Solver;

/// <summary>
/// Follows a load path by raising the strain of the extreme fibre, and keeps the greatest load. Each station knows its
/// slope, so a peak is bracketed and then found as a root of the slope or, at a kink, where the two tangents meet.
/// Only exact, stable states count, so whatever it returns is a load that the section really carries.
/// </summary>
internal struct PeakSearch(
    Integrator section, StrainLimits end, LoadPath path, double giveUpBelow, double longestStep, List<Failure>? trace = null)
{
    private const double Tolerance = 1e-7;
    private const double ShortestStep = 1e-5;

    // A station on the way only shows where to look, so one or two integrations do.
    private const double Coarse = 1000;

    private Failure best;
    private Station foot;
    private int integrations;
    private (Vec3 P, Vec3 Q) normals;

    public readonly Failure Best => best with { Integrations = integrations };

    /// <summary>The load was still rising where the extreme strain could not lead the way any further.</summary>
    public bool Stalled { get; private set; }

    /// <summary>The highest state seen at which the load still rose, from which a stalled search can go on.</summary>
    public readonly Vec3 Foot => foot.IsRising ? foot.Plane : section.Frame.From(best.Plane);

    /// <summary>The quick way, from a mere guess at a state that is likely still to lie before the peak.</summary>
    public bool TryFrom(Vec3 guess, double strain) =>
        TrySolve(strain, guess, 0, Coarse, out var first) && first.IsClear && first.IsRising && Walk(first) && best.IsKnown;

    /// <summary>The sure way, from the state with the extreme fibre at the top of the diagram.</summary>
    public void From(in Failure start, double strain)
    {
        best = start.Factor > best.Factor ? start : best;
        integrations = integrations + start.Integrations;
        Stalled = false;
        if (TrySolve(strain, section.Frame.From(start.Plane), start.Factor, 1, out var first))
        {
            Walk(first);
        }
    }

    /// <summary>The top of the cubic through two stations and their slopes, as a share of the way between them.</summary>
    private static double SmoothPeak(in Station left, in Station right)
    {
        var bend = left.Slope + right.Slope - (3 * (right.Factor - left.Factor) / (right.Strain - left.Strain));
        var root = Math.Sqrt((bend * bend) - (left.Slope * right.Slope));
        return (left.Slope + root + bend) / (left.Slope - right.Slope + (2 * root));
    }

    private bool Walk(Station here)
    {
        var step = longestStep;
        for (var count = 0; count < 400 && !here.IsLast && here.Factor >= giveUpBelow * best.Factor; count++)
        {
            var found = TryMove(here, Math.Min(here.Strain * (1 + step), end.Concrete), trace is null && step == longestStep, out var next);

            // Slopes of one sign at both ends, and a load that moved the other way, hide a turn between them.
            var gain = found ? (next.Factor - here.Factor) / here.Factor : 0;
            if (!found || (step > 0.01 && here.IsRising == next.IsRising && (here.IsRising ? -gain : gain) > 1e-6))
            {
                step /= 3;
                if (step < (here.IsRising ? ShortestStep : 0.03))
                {
                    Stalled |= here.IsRising;
                    break;
                }

                continue;
            }

            trace?.Add(next.ToFailure(path, section.Frame));
            Stalled |= here.IsRising && !next.IsRising && !Narrow(here, next);
            if (!here.IsStable && !next.IsStable && trace is null)
            {
                break;
            }

            // Once fibres are crushed, bars yield and unload one by one, and the path ripples.
            (here, step) =
                (next, Math.Min(2 * step, next.Strain > section.CrushingStrain ? (trace is null ? 0.4 : longestStep) / 3 : longestStep));
        }

        return !Stalled;
    }

    /// <summary>Closes in on the peak between two stations; false if the path breaks off there.</summary>
    private bool Narrow(Station left, Station right)
    {
        var (isKink, isFound, extra, first, last) = (false, false, 0, left, right);
        for (var count = 0; count < 60 && right.Strain - left.Strain > Tolerance / 10 * left.Strain; count++)
        {
            // A coarse station beside a kink can take the slope of the wrong side, so a tight bracket needs exact ends.
            var width = right.Strain - left.Strain;
            var coarse = left.IsExact ? right : left;
            if (width < 0.003 * left.Strain && !coarse.IsExact && TryMove(coarse, coarse.Strain, false, out var exact))
            {
                (left, right) = exact.IsRising ? (exact, left.IsExact ? last : right) : (left.IsExact ? left : first, exact);
                continue;
            }

            // Where the path is concave, no load is higher than the point at which the two tangents meet.
            var meeting = (right.Factor - left.Factor - (right.Slope * width)) / (left.Slope - right.Slope);
            var isConcave = right.Slope <= 0 && meeting >= -Tolerance * width && meeting <= width * (1 + Tolerance);
            isFound |= isConcave && left.IsExact && right.IsExact
                && left.Factor + (left.Slope * meeting) - best.Factor <= Tolerance * best.Factor;

            // On a flat top the load is known long before the strain that gives it, and that strain is a result too.
            var flatness = Math.Min(left.Slope, -right.Slope) * left.Strain / left.Factor;
            if (isFound && (flatness is > 1e-3 or < 1e-5 || ++extra > 4))
            {
                return true;
            }

            var share = Numbers.Clamp(!isConcave ? 0.5 : isKink && !isFound ? meeting / width : SmoothPeak(left, right), 0.001, 0.999);
            var mayBeCoarse = width > 0.05 * left.Strain && share is > 0.1 and < 0.9;
            if (!TryMove(share > 0.5 && right.IsStable ? right : left, left.Strain + (width * share), mayBeCoarse, out var middle)
                && !TryMove(left, left.Strain + (width * share / 4), false, out middle))
            {
                break;
            }

            // On a smooth peak each trial flattens the slope a great deal. At a kink it does not.
            isKink |= Math.Abs(middle.Slope) > 0.3 * Math.Abs(middle.IsRising ? left.Slope : right.Slope);
            (left, right) = middle.IsRising ? (middle, right) : (left, middle);
        }

        return isFound;
    }

    private bool TryMove(in Station from, double strain, bool mayBeCoarse, out Station station) =>
        TrySolve(strain, from.Plane + (from.Drift * (strain - from.Strain)), from.Factor, mayBeCoarse ? Coarse : 1, out station)
        && (!mayBeCoarse || station.IsClear || TrySolve(strain, station.Plane, station.Factor, 1, out station));

    private bool TrySolve(double strain, Vec3 guess, double factor, double coarseness, out Station station)
    {
        var newton = new LimitNewton(section, StrainLimits.AtExtremeFibre(strain, end.Steel), path);
        var solved = newton.Solve(guess, factor, coarseness);
        integrations += newton.Integrations;
        station = default;
        if (!solved)
        {
            return false;
        }

        var drift = newton.Sensitivity(out var growth);
        var top = newton.Approach.SteelGoverns ? section.Frame.Extremes(newton.Plane).Top : newton.Approach.Gradient * strain;
        var perStrain = 1 / top.Dot(drift);
        var isLast = newton.Approach.SteelGoverns || strain >= end.Concrete;
        var reached = newton.Approach.SteelGoverns ? top.Dot(newton.Plane) : strain;
        station = new(
            newton.Factor, newton.Plane, reached, drift * perStrain, growth * perStrain, IsStable(newton.Response, newton.Rate), isLast);
        station = station with { IsExact = coarseness == 1 };
        foot = station.IsRising && station.Factor > foot.Factor ? station : foot;
        if (station.IsExact && station.IsStable && station.Factor > best.Factor)
        {
            best = station.ToFailure(path, section.Frame);
        }

        return true;
    }

    /// <summary>Whether the section would hold this state in a rigid machine, with no work let into it.</summary>
    private bool IsStable(in Response response, Vec3 rate)
    {
        var (p, q) = normals = path.IsStraight && normals.P.Squared > 0 ? normals : rate.Normals();
        var (kp, slack) =
            (response.Tangent(p), 1e-6 * Math.Abs(response.Force.Dot(rate)) / (Math.Abs(rate.N) + Math.Abs(rate.X) + Math.Abs(rate.Y)));
        var pp = p.Dot(kp) + slack;
        var pq = q.Dot(kp);
        var qq = q.Dot(response.Tangent(q)) + slack;
        return pp >= 0 && qq >= 0 && pp * qq >= pq * pq;
    }

    /// <summary>A state on the path. Drift and slope are the rates of the plane and the factor by the extreme strain.</summary>
    private readonly record struct Station(double Factor, Vec3 Plane, double Strain, Vec3 Drift, double Slope, bool IsStable, bool IsLast)
    {
        public bool IsExact { get; init; }

        public bool IsRising => IsStable && Slope > 0;

        /// <summary>It is steep enough that it cannot be the strength, and that a coarse solve has its slope's sign right.</summary>
        public bool IsClear => !IsLast && IsStable && Math.Abs(Slope) * Strain > 0.02 * Factor;

        public Failure ToFailure(in LoadPath path, Frame frame) => new(Factor, path.At(Factor), frame.ToPlane(Plane));
    }
}
