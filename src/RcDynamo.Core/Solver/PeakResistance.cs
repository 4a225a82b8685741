namespace RcDynamo.Solver;

/// <summary>A section whose concrete softens. Its strength is the greatest load along the path, which ends at the given limits.</summary>
internal sealed class PeakResistance : StrainResistance
{
    private readonly LimitResistance rising;
    private readonly double peakStrain;
    private readonly StrainLimits end;
    private readonly bool hardens;

    public PeakResistance(
        Section section,
        DesignMaterials materials,
        bool barsDisplaceConcrete,
        double peakStrain,
        StrainLimits end,
        Action<Worksheet> describe)
        : base(
            section,
            materials,
            new Integrator(new Frame(section), materials.ConcreteLaw, materials.SteelLaw, barsDisplaceConcrete),
            describe)
    {
        (this.peakStrain, this.end) = (peakStrain, end);
        hardens = materials.SteelLaw.Pieces.Length > 3;

        // Until the extreme fibre reaches the top of the diagram nothing softens, so no peak comes earlier.
        var held = new Integrator(Frame, materials.ConcreteLaw.HeldFrom(peakStrain), materials.SteelLaw, barsDisplaceConcrete);
        rising = new LimitResistance(section, materials, held, StrainLimits.AtExtremeFibre(peakStrain, end.Steel), describe);
    }

    /// <summary>Hardening steel can lift the load again after a first peak, so its path is followed further down.</summary>
    private double GiveUpBelow => hardens ? 0.85 : 0.97;

    /// <summary>A brittle concrete loses its stress soon after the peak, and a long step would pass over the whole fall.</summary>
    private double Stride => Math.Min(0.4, ((Integrator.CrushingStrain / peakStrain) - 1) / 3);

    private double FirstStrain => Math.Min((1 + (0.75 * Stride)) * peakStrain, (peakStrain + end.Concrete) / 2);

    /// <summary>One state on the way to the peak is far cheaper than the peak.</summary>
    public override bool Outlasts(in LoadPath path, in Failure other) =>
        Section.IsDoublySymmetric && other.Factor < Math.Min(path.Turn, 0.99 * path.Limit) && CarriesEarly(path.At(other.Factor * Margin));

    public override SectionState StateOf(in Failure failure) =>
        new(Section, Materials, failure.Forces, failure.Plane, SectionState.YieldAtPeak);

    public override Failure Tip(int sign)
    {
        if (sign < 0)
        {
            return rising.Tip(sign);
        }

        Vec3 Force(double strain)
        {
            Integrator.Integrate(new(strain, 0, 0), out var response);
            return response.Force;
        }

        // Past crushing only the bars are left, and their rise would draw the search away from the peak.
        var last = Math.Min(Math.Min(end.Concrete, Integrator.CrushingStrain), 3 * peakStrain);
        var best = Numbers.Least(strain => -Force(strain).N, peakStrain, last, 50);
        return new(1, Frame.ToForces(Force(best)), new(best, 0, 0));
    }

    public override IEnumerable<Failure> Trace(LoadPath path, int points)
    {
        var before = rising.Trace(path, Math.Max(1, points / 2)).ToList();
        var after = new List<Failure>();
        var search = new PeakSearch(Integrator, end, path, 0.8, longestStep: 2.0 / points, after);
        search.From(before[before.Count - 1], peakStrain);
        after.Add(Fail(path));
        return before.Concat(after).OrderBy(state => Math.Round(end.Measure(Frame, Frame.From(state.Plane)).Ratio, 12));
    }

    public override void DescribeState(Worksheet sheet, SectionState state, bool atGivenForce)
    {
        base.DescribeState(sheet, state, atGivenForce);
        if (state.ConcreteStrain is { } strain && strain > 0)
        {
            sheet.Let("εR", peakStrain).Add("Ultimate strain over the strain at the peak stress", "αu", "{εb}/{εR}", strain / peakStrain);
        }
    }

    public override void AddNotes(List<Note> notes, in LoadPath path, SectionState failure)
    {
        if (failure.ConcreteStrain is { } strain && strain > 1.001 * Integrator.CrushingStrain)
        {
            notes.Add(Notes.Crushed.With(strain));
        }
    }

    protected override bool SurelyCarries(Forces forces, in Failure near) => CarriesEarly(forces) || base.SurelyCarries(forces, near);

    protected override Failure AlongRay(Forces direction, in Failure near)
    {
        var path = LoadPath.Ray(direction);
        var search = new PeakSearch(Integrator, end, path, GiveUpBelow, Stride);
        if (!search.TryFrom(rising.Guess(path), FirstStrain))
        {
            search.From(rising.Fail(path), peakStrain);
        }

        return search.Stalled ? PushOn(path, search.Foot, search.Best) : search.Best;
    }

    protected override bool TryFollow(in LoadPath path, in Failure near, out Failure failure)
    {
        var search = new PeakSearch(Integrator, end, path, GiveUpBelow, Stride);
        var solved = search.TryFrom(rising.Guess(path), FirstStrain);
        if (!solved && rising.TryNewton(path, default, out var start))
        {
            // A jump in the moment or the critical force can stop the climb short of a peak.
            search.From(start, peakStrain);
            solved = !search.Stalled;
        }

        // Whether a late recovery counts depends on the dip before it, so rays decide it, as they do for the section alone.
        failure = search.Best;
        var plane = Frame.From(failure.Plane);
        return solved && !(hardens && Frame.Extremes(plane).Top.Dot(plane) > Integrator.CrushingStrain);
    }

    /// <summary>Whether the forces are carried soon after the top of the diagram, where no search has given up yet.</summary>
    private bool CarriesEarly(Forces forces)
    {
        var ray = LoadPath.Ray(forces);
        var newton = new LimitNewton(Integrator, StrainLimits.AtExtremeFibre(FirstStrain, end.Steel), ray);
        return !forces.IsZero && newton.Solve(rising.Guess(ray), 0) && newton.Factor > 1;
    }

    /// <summary>Near the tip the extreme strain can turn back while the load still rises. The work that the load does cannot.</summary>
    private Failure PushOn(LoadPath path, Vec3 from, Failure best)
    {
        var control = new WorkControl(Integrator, path);
        var start = best.Integrations;
        var reached = 0.0;
        double Loss(double work)
        {
            if (!control.TryAt(work, from * (work / control.Work(from)), out var state) || end.Measure(Frame, state.Plane).Ratio > 1)
            {
                return 0;
            }

            (from, reached) = state.Factor > reached ? (state.Plane, state.Factor) : (from, reached);
            return -state.Factor;
        }

        const double Step = 1.01;
        var work = control.Work(from);
        Loss(work);
        for (var before = 0.0; reached > before * (1 + 1e-9); work *= Step)
        {
            before = reached;
            Loss(work * Step);
        }

        Numbers.Least(Loss, work / (Step * Step), work, 25);
        best = reached > best.Factor ? new(reached, path.At(reached), Frame.ToPlane(from)) : best;
        return best with { Integrations = start + control.Integrations };
    }
}
