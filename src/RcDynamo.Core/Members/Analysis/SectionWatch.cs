namespace RcDynamo.Members;

/// <summary>A section of the member, and its failure along the ray of its forces at λ = 1.</summary>
internal readonly record struct SectionLimit(double Place, Failure Failure)
{
    public double Factor => Failure.Factor;

    /// <summary>The first of two equal sections is kept, whatever rounding makes of them.</summary>
    public SectionLimit OrWeaker(in SectionLimit other) => !Failure.IsKnown || other.Factor < Factor * (1 - 1e-9) ? other : this;
}

/// <summary>Finds the section of a member that is nearest the method's own resistance.</summary>
internal sealed class SectionWatch(Stations stations, MemberNewton newton)
{
    // Between two stations the utilization rises by a few percent at most, so below this it needs no closer look.
    private const double FarFromFailure = 0.9;

    private readonly Point[] deflections = new Point[stations.Links + 1];
    private readonly double[] strains = new double[stations.Links + 1];
    private readonly Failure[] failures = new Failure[stations.Links + 1];
    private readonly bool[] isCurrent = new bool[stations.Links + 1];
    private Resistance resistance = null!;
    private Frame frame = null!;
    private MemberLoad load;
    private Point eccentricity;

    public int Integrations { get; private set; }

    public void Begin(Resistance sectionResistance, Frame sectionFrame, in MemberLoad memberLoad)
    {
        resistance = sectionResistance;
        frame = sectionFrame;
        load = memberLoad;
        Integrations = 0;
        Array.Clear(failures, 0, failures.Length);
    }

    /// <summary>Takes up an imperfection, and returns the weaker end. The ends do not deflect, so it holds for the whole path.</summary>
    public SectionLimit Ends(Point imperfection)
    {
        eccentricity = imperfection;
        var other = stations.Links;
        failures[0] = Fail(0, default, failures[0]);
        failures[other] = load.HasEqualEnds ? failures[0] : Fail(1, default, failures[other]);
        return new SectionLimit(0, failures[0]).OrWeaker(new(1, failures[other]));
    }

    /// <summary>The weakest section between the ends. Unless it must be exact, one far from failure is taken at a station.</summary>
    public SectionLimit Between(PathPoint point, bool isExact = false)
    {
        newton.Deflect(point, deflections);
        Array.Clear(isCurrent, 0, isCurrent.Length);
        if (stations.IsHalf)
        {
            // The forces lie between those of the ends and the middle, and the resistance is convex.
            return At(stations.Last);
        }

        for (var i = 1; i <= stations.Last; i++)
        {
            var (top, bottom) = frame.Extremes(point.Planes[i]);
            strains[i] = top.Dot(point.Planes[i]) - Math.Min(0, bottom.Dot(point.Planes[i]));
        }

        var weakest = default(SectionLimit);
        for (var i = 1; i <= stations.Last; i++)
        {
            if (strains[i] > strains[i - 1] && strains[i] >= strains[i + 1])
            {
                var isFar = !isExact && point.Factor < FarFromFailure * At(i).Factor;
                weakest = weakest.OrWeaker(isFar ? At(i) : WeakestNear(i));
            }
        }

        return weakest;
    }

    /// <summary>The most strained station need not be the weakest, and the weakest section may lie between two stations.</summary>
    private SectionLimit WeakestNear(int station)
    {
        var i = station;
        while (i > 1 && At(i - 1).Factor < At(i).Factor)
        {
            i--;
        }

        if (i == 1 && At(0).Factor < At(i).Factor)
        {
            return At(i);
        }

        while (i < stations.Last && At(i + 1).Factor < At(i).Factor)
        {
            i++;
        }

        var middle = At(i);
        if (At(i + 1).Factor < middle.Factor)
        {
            return middle;
        }

        var (before, after) = (At(i - 1), At(i + 1));
        var valley = new Parabola(before.Place, before.Factor, middle.Place, middle.Factor, after.Place, after.Factor);
        if (!(valley.Least < middle.Factor))
        {
            return middle;
        }

        var place = valley.Vertex;
        return middle.OrWeaker(new(place, Fail(place, stations.Interpolate(deflections, place), middle.Failure)));
    }

    private SectionLimit At(int station)
    {
        if (!isCurrent[station] && station > 0 && station < stations.Links)
        {
            failures[station] = Fail(stations.Places[station], deflections[station], failures[station]);
            isCurrent[station] = true;
        }

        return new(stations.Places[station], failures[station]);
    }

    private Failure Fail(double place, Point deflection, in Failure near)
    {
        var failure = resistance.Fail(LoadPath.Ray(load.At(place, eccentricity.Plus(deflection))), near);
        Integrations += failure.Integrations;
        return failure.Factor > 0 ? failure : throw new ConvergenceException();
    }
}
