namespace RcDynamo.Members;

/// <summary>One run of a member analysis, over all directions. It is working memory, and each thread reuses its own.</summary>
internal sealed class MemberRun
{
    // A path that ends this close below the failure of an end is that failure: both are the squash load.
    private const double SameLimit = 5e-4;

    [ThreadStatic]
    private static MemberRun? whole;

    [ThreadStatic]
    private static MemberRun? half;

    private readonly Stations stations;
    private readonly MemberNewton newton;
    private readonly SectionWatch sections;
    private readonly MemberPath path;
    private readonly DirectionSearch search;
    private readonly double[] angles = new double[DirectionSearch.MostTries];
    private readonly PathPoint?[] pathEnds = new PathPoint?[DirectionSearch.MostTries];
    private MemberAnalysis member = null!;
    private MemberLoad load;
    private int tries;
    private Outcome worst;

    private MemberRun(Stations stations)
    {
        this.stations = stations;
        newton = new(stations);
        sections = new(stations, newton);
        path = new(stations, newton, sections);
        search = new(Try);
    }

    public static MemberRun Begin(MemberAnalysis member, in MemberLoad load)
    {
        var run = load.HasEqualEnds ? half ??= new(Stations.Half) : whole ??= new(Stations.Whole);
        run.member = member;
        run.load = load;
        run.tries = 0;
        run.sections.Begin(member.Resistance, member.Frame, load);
        run.newton.Begin(member.WithCreep(load.Creep), member.Lengths);
        run.path.PeakStrain = member.PeakStrain * (1 + load.Creep);
        return run;
    }

    public MemberFailure Fail(double bound)
    {
        if (load.Imperfection.IsNone)
        {
            Try(0, bound);
        }
        else
        {
            search.Run(DirectionRange.Of(member.Resistance.Section, load), bound);
        }

        var eccentricity = Eccentricity(worst.Angle);
        var point = pathEnds[worst.Index];
        var limit = worst.End;
        var isStability = false;
        if (member.Deflects && point is not null && worst.Factor < bound)
        {
            newton.Apply(load, eccentricity);
            if (worst.Factor == worst.End.Factor)
            {
                path.To(worst.Factor, point);
                point = path.End;
            }
            else
            {
                limit = sections.Ends(eccentricity).OrWeaker(sections.Between(point, isExact: true));
                isStability = worst.IsUnstable;
            }
        }

        var state = StateOf(member.Deflects ? point : null, eccentricity, worst.Factor);
        var plane = isStability && point is not null ? PlaneAt(point, limit.Place, state) : limit.Failure.Plane;
        var section = new Failure(worst.Factor, state.ForcesAt(limit.Place), plane);
        var integrations = newton.Integrations + sections.Integrations;
        return new(worst.Factor, isStability, DirectionRange.Normalized(worst.Angle), limit.Place, section, state, integrations);
    }

    /// <summary>The state at a λ below the limit.</summary>
    public MemberState StateAt(Point eccentricity, double factor)
    {
        if (!member.Deflects || factor == 0)
        {
            return StateOf(null, eccentricity, factor);
        }

        newton.Apply(load, eccentricity);
        path.To(factor, null);
        return StateOf(path.End, eccentricity, factor);
    }

    private double Try(double angle, double cap)
    {
        var eccentricity = Eccentricity(angle);
        var end = sections.Ends(eccentricity);
        var outcome = new Outcome(tries, angle, end.Factor, end, IsUnstable: false);
        if (member.Deflects)
        {
            newton.Apply(load, eccentricity);
            var ending = path.ToLimit(Math.Min(cap, end.Factor), Nearest(angle));
            var point = pathEnds[tries] ??= new(stations.Links + 1);
            point.CopyFrom(path.End);
            var isAtEnd = ending == PathEnd.Utilized ? point.Factor >= end.Factor : point.Factor >= end.Factor * (1 - SameLimit);
            var factor = ending == PathEnd.Passed ? Math.Max(cap, point.Factor) : point.Factor;
            outcome = isAtEnd ? outcome : new(tries, angle, Math.Min(factor, end.Factor), end, ending == PathEnd.Unstable);
        }

        worst = tries == 0 || outcome.Factor < worst.Factor * (1 - 1e-9) ? outcome : worst;
        angles[tries++] = angle;
        return outcome.Factor;
    }

    /// <summary>The end of the nearest path so far, if it is near enough to lie on the same branch.</summary>
    private PathPoint? Nearest(double angle)
    {
        PathPoint? nearest = null;
        var least = 46.0;
        for (var i = 0; i < tries; i++)
        {
            var turn = DirectionRange.Between(angle, angles[i]);
            if (turn < least - 1e-6 || (turn < least + 1e-6 && pathEnds[i]?.Factor < nearest?.Factor))
            {
                least = turn;
                nearest = pathEnds[i];
            }
        }

        return nearest;
    }

    private Point Eccentricity(double angle) => load.Imperfection.At(member.Resistance.Section.Gross, angle);

    private MemberState StateOf(PathPoint? point, Point eccentricity, double factor)
    {
        var deflections = new Point[stations.Last + 1];
        if (point is not null)
        {
            newton.Deflect(point, deflections);
        }

        return new(load, eccentricity, factor, stations, deflections);
    }

    /// <summary>The deformation state of a section at any place, from that of the nearest station.</summary>
    private StrainPlane PlaneAt(PathPoint point, double place, MemberState state)
    {
        var nearest = 1;
        for (var i = 2; i <= stations.Last; i++)
        {
            nearest = Math.Abs(stations.Places[i] - place) < Math.Abs(stations.Places[nearest] - place) ? i : nearest;
        }

        return member.Frame.ToPlane(newton.PlaneUnder(member.Frame.From(state.ForcesAt(place)), point.Planes[nearest]));
    }

    /// <summary>What one direction gave, with its weaker end.</summary>
    private readonly record struct Outcome(int Index, double Angle, double Factor, SectionLimit End, bool IsUnstable);
}
