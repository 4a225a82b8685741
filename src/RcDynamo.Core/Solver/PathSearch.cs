namespace RcDynamo.Solver;

/// <summary>Finds, by bracketing alone, where a load path first leaves what a section resists.</summary>
internal static class PathSearch
{
    private const double Hair = 1e-10;
    private const int StopsAfterTurn = 12;

    /// <summary>The first λ at which the excess turns positive, or the end if it never does.</summary>
    /// <param name="excess">Negative at λ = 0 and wherever the section holds; of the order of 1.</param>
    /// <param name="path">The path, for its limit, jumps and turns.</param>
    /// <param name="guess">The order of the answer.</param>
    /// <param name="end">A λ beyond which nothing holds, where one is known.</param>
    /// <param name="corner">A λ at which the surface itself has an inward corner.</param>
    /// <param name="accuracy">No finer than the excess itself is known.</param>
    public static double FirstExit(
        Func<double, double> excess,
        in LoadPath path,
        double guess,
        double end = double.PositiveInfinity,
        double corner = 0,
        double accuracy = Hair / 10)
    {
        var last = Math.Min(end, path.Limit * (1 - Hair));
        var (inside, atInside) = (0.0, -1.0);
        for (var count = 0; inside < last; count++)
        {
            // The given load is always a stop, so no exit, however brief, can leave a load that fails with an ok.
            var stop =
                Math.Min(Math.Min(last, Math.Max(guess, 2 * inside)), Math.Min(inside < 1 ? 1 : last, inside < corner ? corner : last));
            stop = Math.Min(stop, Math.Min(NextStop(path.X, inside, last), NextStop(path.Y, inside, last)));

            // Towards the critical force the path bends ever faster, until one plane's moment is all that still moves.
            stop = inside < 0.99 * path.Limit ? Math.Min(stop, Numbers.Mix(inside, path.Limit, 0.2)) : stop;
            var atStop = excess(stop);
            if (!(atStop <= 0))
            {
                // Across a jump the load that is really carried is the one just before it.
                return stop - inside <= 3 * Hair * stop
                    ? inside
                    : Numbers.Root(excess, (stop, double.IsNaN(atStop) ? 1 : atStop), (inside, atInside), accuracy);
            }

            (inside, atInside) = count < 200 ? (stop, atStop) : throw new ConvergenceException();
        }

        return last;
    }

    public static bool Buckles(in LoadPath path, double factor) => factor >= path.Limit * (1 - (2 * Hair));

    /// <summary>Both sides of a jump are looked at, and short steps are taken through a turn.</summary>
    private static double NextStop(MomentGrowth? moment, double after, double last)
    {
        if (moment is null)
        {
            return last;
        }

        var jump = moment.Jump;
        var turn = moment.Turn;
        var turnEnd = Math.Min(moment.TurnEnd, last);
        var nearJump = after < jump * (1 - Hair) ? jump * (1 - Hair) : after < jump ? jump * (1 + Hair) : last;
        var step = (turnEnd - turn) / StopsAfterTurn;
        return Math.Min(nearJump, after < turn ? turn : after < turnEnd && step > Hair * after ? after + step : last);
    }
}
