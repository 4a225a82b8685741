using System.Globalization;

namespace RcDynamo.Tests;

/// <summary>Properties of the member analysis on random members. With RCDYNAMO_STRESS at 1000000, there are 100,000 of them.</summary>
public class MemberAnalysisTests
{
    private static readonly int Size =
        int.Parse(Environment.GetEnvironmentVariable("RCDYNAMO_STRESS") ?? "10000", CultureInfo.InvariantCulture) / 10;

    [Test]
    public void No_path_is_lost()
    {
        var faults = ParallelEnumerable.Range(0, Size).Select(seed => Fault(seed) is { } fault ? $"seed {seed}: {fault}" : null);
        Assert.That(faults.OfType<string>().Take(20), Is.Empty);
    }

    [TestCase(214, "the quick pace stalls on the way to the limit")]
    [TestCase(8866, "a bar yields within the last correction, and the search for a given load stalls")]
    public void A_path_that_needs_the_careful_pace(int seed, string kind) => Assert.That(Fault(seed), Is.Null, kind);

    [Test]
    public void A_sample_agrees_with_the_fibre_member()
    {
        var ratios = ParallelEnumerable.Range(0, Math.Max(4, Size / 1000)).Select(seed =>
        {
            var sample = new RandomMember(seed, isOrdinary: true);
            var failure = sample.Member.Fail(sample.Load);
            return failure.Factor / new FibreMember(sample, sample.Towards(failure.Angle)).Limit(failure.Factor);
        });
        Assert.That(ratios.ToList(), Is.All.EqualTo(1).Within(0.003));
    }

    [Test]
    public void With_deflection_off_it_is_the_section_check_of_both_ends() => ForMembers(200, sample =>
    {
        var load = sample.Load with { Imperfection = default };
        var expected = Math.Max(
            sample.Analysis.Utilization(new(load.N, load.Mx, load.My)),
            sample.Analysis.Utilization(new(load.N, load.OtherMx, load.OtherMy)));
        var failure = sample.Prepare(sample.Section, 0, 0).Fail(load);
        Assert.That(1 / failure.Factor, Is.EqualTo(expected).Within(1e-4).Percent);
        Assert.That(failure.IsStability, Is.False);
    });

    [Test]
    public void Turning_or_mirroring_a_section_with_its_load_changes_nothing([Values(1, -1)] int mirror) => ForMembers(150, sample =>
    {
        var (section, load) = (sample.Section, sample.Load);
        var (sin, cos) = Math.SinCos(load.N);
        Point Turn(Point p) => new(mirror * ((cos * p.X) - (sin * p.Y)), (sin * p.X) + (cos * p.Y));
        var outline = section.Gross.IsRound
            ? section
            : Section.Polygon(section.Outline.Select(Turn), section.Concrete, section.Holes.Select(hole => hole.Select(Turn)));
        var bars = section.Bars.Select(bar => new Bar(Turn(bar.Centre).X, Turn(bar.Centre).Y, bar.Diameter));
        var turned = new Section(outline.Gross, section.Concrete, new Reinforcement(section.Steel!, [.. bars]));
        var here = Turn(new(load.My, load.Mx));
        var there = Turn(new(load.OtherMy, load.OtherMx));
        load = load with { Imperfection = load.Imperfection with { LeastY = load.Imperfection.LeastX } };

        var length = Math.Max(sample.LengthX, sample.LengthY);
        var before = sample.Prepare(section, length, length).Fail(load);
        var after = sample.Prepare(turned, length, length)
            .Fail(load with { Mx = here.Y, My = here.X, OtherMx = there.Y, OtherMy = there.X });
        Assert.That(after.Factor, Is.EqualTo(before.Factor).Within(0.05).Percent);
    });

    [Test]
    public void Exchanging_the_ends_changes_nothing() => ForMembers(150, sample =>
    {
        var load = sample.Load;
        var exchanged = load with { Mx = load.OtherMx, My = load.OtherMy, OtherMx = load.Mx, OtherMy = load.My };
        Assert.That(sample.Member.Fail(exchanged).Factor, Is.EqualTo(sample.Member.Fail(load).Factor).Within(0.05).Percent);
    });

    [Test]
    public void Half_of_a_symmetric_member_gives_what_the_whole_does() => ForMembers(150, sample =>
    {
        var load = sample.Towards(30);
        load = load with { OtherMx = load.Mx, OtherMy = load.My };
        var whole = sample.Member.Fail(load with { OtherMx = load.Mx + (1e-12 * load.N) });
        Assert.That(sample.Member.Fail(load).Factor, Is.EqualTo(whole.Factor).Within(0.05).Percent);
    });

    [Test]
    public void No_direction_is_worse_than_the_one_found() => ForMembers(60, sample =>
    {
        var member = sample.Member;
        var least = Enumerable.Range(0, 72).Min(i => member.Fail(sample.Towards(5 * i)).Factor);
        var failure = member.Fail(sample.Load);
        Assert.That(failure.Factor, Is.AtMost(1.001 * least));
        Assert.That(member.Fail(sample.Towards(failure.Angle)).Factor, Is.EqualTo(failure.Factor).Within(0.05).Percent);
    });

    [Test]
    public void The_worst_direction_of_a_least_eccentricity_is_found() => ForMembers(300, sample =>
    {
        var imperfection = new Imperfection(20, 20, 1 / 30.0);
        var outline = sample.Section.Gross;
        double Utilization(double degrees)
        {
            var (sin, cos) = Math.SinCos(degrees * Math.PI / 180);
            var heights = sample.Section.Outline.Select(p => (sin * p.X) + (cos * p.Y)).ToList();
            var eccentricity = Math.Max(20, (outline.IsRound ? outline.Depth : heights.Max() - heights.Min()) / 30);
            return sample.Analysis.Utilization(new(1000, eccentricity * cos, eccentricity * sin));
        }

        var failure = MemberAnalysis.WorstEccentric(sample.Analysis.Resistance, 1000, imperfection, out var angle);
        Assert.That(1 / failure.Factor, Is.AtLeast(0.998 * Enumerable.Range(0, 120).Max(i => Utilization(3 * i))));
        Assert.That(1 / failure.Factor, Is.EqualTo(Utilization(angle)).Within(0.001).Percent);
    });

    [Test]
    public void The_reported_section_carries_its_forces() => ForMembers(300, sample =>
    {
        var member = sample.Member;
        var failure = member.Fail(sample.Load);
        var (forces, plane) = (failure.Section.Forces, failure.Section.Plane);
        var utilization = sample.Analysis.Utilization(forces);
        var places = Enumerable.Range(0, 21).Select(i => sample.Analysis.Utilization(failure.State.ForcesAt(i / 20.0)));
        Assert.That(places, Is.All.AtMost(1.003 * utilization));
        Assert.That(utilization, failure.IsStability ? Is.AtMost(1.001) : Is.EqualTo(1).Within(0.001));
        if (failure.IsStability)
        {
            member.WithCreep(sample.Load.Creep).Integrate(member.Frame.From(plane), out var response);
            var expected = member.Frame.From(forces);
            Assert.That((response.Force - expected).Length, Is.LessThan(1e-4 * expected.Length));
        }
    });

    [Test]
    public void The_size_of_the_load_only_scales_the_factor([Values(1e-20, 1e9)] double scale) => ForMembers(50, sample =>
    {
        var load = sample.Load;
        var scaled = new MemberLoad(
            scale * load.N, scale * load.Mx, scale * load.My, scale * load.OtherMx, scale * load.OtherMy, load.Creep, load.Imperfection);
        Assert.That(scale * sample.Member.Fail(scaled).Factor, Is.EqualTo(sample.Member.Fail(load).Factor).Within(0.05).Percent);
    });

    [Test]
    public void A_bound_hides_no_lower_limit() => ForMembers(150, sample =>
    {
        var member = sample.Member;
        var factor = member.Fail(sample.Load).Factor;
        Assert.That(member.Fail(sample.Load, 1.002 * factor).Factor, Is.EqualTo(factor).Within(0.05).Percent);
        Assert.That(member.Fail(sample.Load, 0.8 * factor).Factor, Is.AtLeast(0.8 * factor));
    });

    [Test]
    public void A_result_does_not_depend_on_what_the_thread_did_before()
    {
        static double Factor(int seed) => new RandomMember(seed).Member.Fail(new RandomMember(seed).Load).Factor;
        var seeds = Enumerable.Range(0, 100).ToList();
        Assert.That(Enumerable.Reverse(seeds).Select(Factor).Reverse(), Is.EqualTo(seeds.AsParallel().AsOrdered().Select(Factor).ToList()));
    }

    [Test]
    public void A_run_takes_few_integrations_and_allocates_only_its_laws_and_result()
    {
        var runs = Enumerable.Range(0, 200).Select(seed => new RandomMember(seed, isOrdinary: true))
            .Select(sample => (sample.Method, sample.Member, sample.Load)).ToList();
        Assert.That(runs.Average(run => run.Member.Fail(run.Load).Integrations), Is.LessThan(2000));

        runs.RemoveAll(run => run.Method != Method.Sp63Ndm);
        var before = GC.GetAllocatedBytesForCurrentThread();
        runs.ForEach(run => run.Member.Fail(run.Load));
        Assert.That((GC.GetAllocatedBytesForCurrentThread() - before) / runs.Count, Is.LessThan(1000));
    }

    private static void ForMembers(int count, Action<RandomMember> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(new RandomMember(seed));
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException($"Seed {seed}: {exception.Message}", exception);
            }
        }
    }

    /// <summary>The limit, and a state on the way to it, which is often a hair below.</summary>
    private static string? Fault(int seed)
    {
        var sample = new RandomMember(seed);
        var member = sample.Member;
        try
        {
            var failure = member.Fail(sample.Load);
            var state = member.StateAt(failure, failure.Factor * (seed % 2 == 0 ? 0.9995 : 0.3 + (seed % 70 / 100.0)))!;
            var deflection = state.GreatestDeflection();
            var isSound = failure.Factor > 0 && double.IsFinite(failure.Factor + failure.Section.Plane.Axial + deflection.X + deflection.Y);
            return isSound ? null : $"λ is {failure.Factor} for {sample}";
        }
        catch (ConvergenceException)
        {
            return $"lost for {sample}";
        }
    }
}
