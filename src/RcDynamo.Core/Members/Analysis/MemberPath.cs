namespace RcDynamo.Members;

/// <summary>Why a path ended.</summary>
internal enum PathEnd
{
    /// <summary>It passed the λ that was asked about.</summary>
    Passed,

    /// <summary>The utilization reached 1.</summary>
    Utilized,

    Unstable,
}

/// <summary>
/// Follows a member's load path, for one direction of the imperfection, to its first limit. It keeps the last point known to be
/// safe and, once it has one, the nearest point beyond a limit, and closes in between them.
/// </summary>
internal sealed class MemberPath(Stations stations, MemberNewton newton, SectionWatch sections)
{
    // The share of λ to which a loss of stability is found, from below.
    private const double PeakTolerance = 2e-4;
    private const double UtilizationTolerance = 5e-5;

    private PathPoint safe = new(stations.Links + 1);
    private PathPoint trial = new(stations.Links + 1);

    // Beyond a limit if the path is bracketed, and else the safe point before this one.
    private PathPoint other = new(stations.Links + 1);
    private bool isBracketed;
    private bool hasOther;
    private bool expectsCorner;
    private double target;
    private Pace pace = Pace.Quick;

    /// <summary>Where the path ended.</summary>
    public PathPoint End => safe;

    /// <summary>The concrete's strain at its peak stress, creep included, which sets the first step.</summary>
    public double PeakStrain { get; set; }

    /// <summary>Follows the path until a section between the ends fails, stability is lost, or λ passes the cap.</summary>
    /// <param name="cap">A λ above which the path is of no interest.</param>
    /// <param name="near">The end of a path under a similar load to start from, if there is one.</param>
    public PathEnd ToLimit(double cap, PathPoint? near)
    {
        target = 0;
        return Follow(cap, near);
    }

    /// <summary>Follows the path to a λ that the member is known to carry, or within the tolerance of it.</summary>
    public void To(double factor, PathPoint? near)
    {
        target = factor;
        Follow(double.PositiveInfinity, near);
    }

    private static void Swap(ref PathPoint a, ref PathPoint b) => (a, b) = (b, a);

    /// <summary>
    /// A quick point is not integrated again after its last correction, so it is slightly off if a bar yields just there.
    /// Now and then that stalls the path, which is then followed again with exact points and shorter steps.
    /// </summary>
    private PathEnd Follow(double cap, PathPoint? near) =>
        Follow(Pace.Quick, cap, near) ?? Follow(Pace.Careful, cap, null) ?? throw new ConvergenceException();

    private PathEnd? Follow(Pace chosen, double cap, PathPoint? near)
    {
        pace = chosen;
        var step = Start(near, cap);
        var closings = 0;
        for (var count = 0; count < pace.MostSteps && step >= pace.ShortestStep * safe.Size; count++)
        {
            if (safe.Utilization >= 1 - UtilizationTolerance)
            {
                return PathEnd.Utilized;
            }

            if (safe.Factor >= cap * (1 - 1e-9))
            {
                return PathEnd.Passed;
            }

            if (isBracketed && Close(ref step, ++closings) is { } end)
            {
                return end;
            }

            step = isBracketed ? step : Math.Min(step, StepToPass(cap));
            var isShort = IsShort(step);
            var converged = TryStep(step);
            var span = new PathSpan(stations, safe, trial);
            var isFirst = safe.Factor == 0;
            var isOnPath = isFirst || (isShort ? span.Chord < 0.05 * safe.Size : span.IsAhead && !span.MayHidePeak);
            if (converged && trial.IsStable && isOnPath)
            {
                step = Accept(step, span);
            }
            else if (isShort && newton.MetInstability)
            {
                return PathEnd.Unstable;
            }
            else if (converged && trial.UnstableModes > 0 && !isFirst && span.IsAhead)
            {
                expectsCorner = isBracketed && trial.Slope < 0.5 * other.Slope;
                trial.Utilization = 0;
                Bracket();
            }
            else
            {
                step *= isFirst ? 0.25 : 0.4;
                isBracketed = hasOther = false;
            }
        }

        return null;
    }

    /// <summary>Finds a first safe point, and returns the step to take from it.</summary>
    private double Start(PathPoint? near, double cap)
    {
        isBracketed = hasOther = expectsCorner = false;
        if (near is not null && TryStartBeside(near, cap))
        {
            return 0.12 * safe.Size;
        }

        newton.Unload(safe);
        return pace.FirstStep * Math.Min(PeakStrain, newton.EulerStrain);
    }

    /// <summary>Crosses over from the end of another path, and steps back until it is safe. A long way across may change branch.</summary>
    private bool TryStartBeside(PathPoint near, double cap)
    {
        safe.CopyFrom(near);
        var isClearOfLimits = near.Factor >= cap && near.Utilization < 0.99 && near.Slope * near.Size > 0.1 * near.Factor;
        var back = isClearOfLimits ? 0 : 0.04;
        for (var tries = 0; tries < 3; tries++)
        {
            var converged = TryStep(-back * safe.Size, isWarmStart: true);
            var span = new PathSpan(stations, safe, trial);
            if (!converged || span.Chord > 0.5 * safe.Size || span.Alignment < 0.5)
            {
                return false;
            }

            Swap(ref safe, ref trial);
            safe.Utilization = 0;
            if (safe.IsStable && Measure(safe) <= 1 + UtilizationTolerance)
            {
                // The try before this one lay beyond a limit.
                if (tries > 0 && (trial.UnstableModes > 0 || trial.IsStable))
                {
                    Bracket();
                }

                return true;
            }

            back = (2 * back) + 0.05;
        }

        return false;
    }

    /// <summary>Keeps the trial as the nearest point beyond a limit.</summary>
    private void Bracket()
    {
        Swap(ref other, ref trial);
        isBracketed = hasOther = true;
    }

    /// <summary>Takes in a stable trial, and returns the next step.</summary>
    private double Accept(double step, in PathSpan span)
    {
        if (Measure(trial) > 1 + UtilizationTolerance)
        {
            Bracket();
            return step;
        }

        var wasFirst = safe.Factor == 0;
        expectsCorner = isBracketed && trial.Slope > 0.5 * safe.Slope;
        var flattening = 1 - (trial.Slope / safe.Slope);
        Swap(ref safe, ref trial);
        if (!isBracketed)
        {
            Swap(ref other, ref trial);
            hasOther = !wasFirst && span.Alignment > 0.8;
        }

        // Where the slope falls fast, the next step aims a little past the peak that this fall points to.
        var growth = wasFirst || flattening <= 0 ? 2.5 : Numbers.Clamp(1.5 * (1 - flattening) / flattening, 0.5, 2.5);
        return Math.Min(growth * step, pace.LongestStep * safe.Size);
    }

    /// <summary>Chooses the next step within the bracket, or ends the path if the bracket is narrow enough.</summary>
    private PathEnd? Close(ref double step, int closings)
    {
        var span = new PathSpan(stations, safe, other);
        if (other.Utilization <= 1 && span.IsAhead && span.HoldsPeak
            && span.HighestPeak <= (1 + PeakTolerance) * Math.Max(safe.Factor, other.Factor))
        {
            if (other.Factor <= safe.Factor)
            {
                return PathEnd.Unstable;
            }

            if (Measure(other) <= 1)
            {
                Swap(ref safe, ref other);
                return PathEnd.Unstable;
            }
        }

        // A guess that keeps landing beside one end would close in slowly.
        var margin = closings % 4 == 0 ? 0.25 : 0.002;
        if (other.Utilization > 1 && span.Chord < 1e-5 * safe.Size)
        {
            // The resistance itself jumps here.
            return PathEnd.Utilized;
        }

        if (other.Utilization > 1 && span.Length > 0)
        {
            step = span.Length * Numbers.Clamp(span.Alignment > 0 ? span.FullUtilization() : 0.5, margin, 1 - margin);
        }
        else if (!span.IsAhead)
        {
            isBracketed = hasOther = false;
        }
        else if (span.HoldsPeak)
        {
            step = span.Length * Numbers.Clamp(expectsCorner ? span.TangentsMeet : span.SmoothPeak, margin, 1 - margin);
        }
        else
        {
            // A bifurcation shows in no slope, so it is found by halving. The last step confirms that it lies on this branch.
            step = IsShort(span.Length) ? span.Length : span.Length / 2;
            isBracketed = hasOther = step < span.Length;
        }

        return null;
    }

    private bool IsShort(double step) => safe.Slope * step < PeakTolerance * safe.Factor && step < 0.01 * safe.Size;

    /// <summary>A step that should just pass the cap, or the λ at which the worst section would fail with no more deflection.</summary>
    private double StepToPass(double cap)
    {
        if (safe.Factor == 0)
        {
            return double.PositiveInfinity;
        }

        var room = Math.Min(cap, safe.Factor / safe.Utilization) - safe.Factor;
        return (1.5 * room / safe.Slope) + (0.002 * safe.Size);
    }

    private double Measure(PathPoint point) => point.Utilization = point.Factor / (target > 0 ? target : sections.Between(point).Factor);

    /// <summary>Solves for the trial, a step from the safe point. The guess bends through the other point, if there is one.</summary>
    private bool TryStep(double step, bool isWarmStart = false)
    {
        var length = hasOther ? new PathSpan(stations, safe, other).Length : 0;
        var bend = Math.Abs(step) < 3 * Math.Abs(length) ? Numbers.Square(step / length) : 0;
        for (var i = 1; i <= stations.Last; i++)
        {
            trial.Planes[i] = safe.Planes[i] + (safe.Direction[i] * (step - (bend * length)));
            if (bend > 0)
            {
                trial.Planes[i] += (other.Planes[i] - safe.Planes[i]) * bend;
            }
        }

        if (safe.Factor == 0)
        {
            // Cracking does not get easier with a smaller load, so the first point takes the steps that it needs.
            return newton.Solve(trial, safe.Direction, 5 * pace.Tolerance * step, mostSteps: 60);
        }

        var tolerance = pace.Tolerance * safe.Size;
        return newton.Solve(trial, safe.Direction, isWarmStart ? tolerance : Math.Min(tolerance, 0.1 * step), pace.MostCorrections);
    }

    /// <summary>Steps and tolerances, as shares of the distance from the unloaded member.</summary>
    private sealed record Pace(
        double FirstStep, double LongestStep, double ShortestStep, double Tolerance, int MostSteps, int MostCorrections)
    {
        public static Pace Quick { get; } = new(0.3, 0.7, 1e-5, 2e-3, 60, 10);

        public static Pace Careful { get; } = new(0.05, 0.2, 1e-10, 1e-7, 1000, 40);
    }
}
