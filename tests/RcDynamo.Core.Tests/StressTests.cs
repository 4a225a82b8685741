using System.Globalization;

namespace RcDynamo.Tests;

/// <summary>The stress run. RCDYNAMO_STRESS sets its size: 1000000 is the full run, and the default is the short form.</summary>
public class StressTests
{
    private static readonly int Size =
        int.Parse(Environment.GetEnvironmentVariable("RCDYNAMO_STRESS") ?? "10000", CultureInfo.InvariantCulture);

    [Test]
    public void Every_section_and_load_converges()
    {
        var faults = ParallelEnumerable.Range(0, Size).Select(seed => Fault(seed) is { } fault ? $"seed {seed}: {fault}" : null)
            .OfType<string>();
        Assert.That(faults.Take(20), Is.Empty);
    }

    [Test]
    public void A_sample_agrees_with_the_fibre_model_and_is_never_on_its_unsafe_side()
    {
        var ratios = ParallelEnumerable.Range(0, Math.Max(100, Size / 200))
            .Select(seed => (Seed: seed, Ratio: new StressCase(seed).AgainstFibres())).ToList();
        var apart = ratios.Where(sample => !(Math.Abs(sample.Ratio - 1) <= 0.001)).ToList();
        var least = ratios.Min(sample => sample.Ratio);
        var most = ratios.Max(sample => sample.Ratio);
        TestContext.Out.WriteLine($"{ratios.Count} samples from {least:F5} to {most:F5}; beyond 0.1 %: {string.Join(" ", apart)}");
        Assert.That(apart.Where(sample => !(sample.Ratio > 1)), Is.Empty);

        // The peak search ends once the load has clearly fallen, while the fibre model looks further for a late recovery.
        Assert.That(apart.Where(sample => new StressCase(sample.Seed).Analysis.Resistance is not PeakResistance), Is.Empty);
        Assert.That(apart, Has.Count.AtMost(ratios.Count / 200));
    }

    [TestCase(2351, "Mu is sought at the very tip, where rounding decides what is inside")]
    [TestCase(23_334, "the first guess of a bracket is itself the root")]
    [TestCase(2595, "the strain ratio creeps along just under 1")]
    [TestCase(92_806, "the same, with a single bar")]
    [TestCase(51_790, "the path leaves the surface and comes back as it nears the critical force")]
    [TestCase(411_145, "the same, with a failure 20 % earlier")]
    [TestCase(825_386, "a bent path recovers after crushing, where the ray to the same forces does not")]
    [TestCase(87_389, "the squash load of a brittle concrete is sought where only bars are left")]
    public void A_case_that_once_failed_to_converge(int seed, string kind) => Assert.That(Fault(seed), Is.Null, kind);

    [TestCase(710, "the path touches the limits near uniform compression and comes back inside")]
    [TestCase(2072, "the extreme strain turns back before the peak")]
    [TestCase(288, "the path ripples after the outer fibres are crushed")]
    [TestCase(442, "hardening bars alone recover the load long after the concrete is gone")]
    [TestCase(1289, "a coarse station beside the peak takes the slope of the wrong side")]
    [TestCase(4754, "the search stalls with its best state already past the peak")]
    [TestCase(3398, "the peak is so sharp that a long step slides off the path")]
    public void A_case_that_once_disagreed_with_the_fibre_model(int seed, string kind) =>
        Assert.That(new StressCase(seed).AgainstFibres(), Is.EqualTo(1).Within(0.0005), kind);

    [Test]
    public void A_solve_takes_few_integrations_and_allocates_nothing()
    {
        var analysis = Method.Sp63Ndm.Analyse(Plain);
        var paths = Enumerable.Range(0, 2000).Select(seed => LoadPath.Ray(new RandomCases(seed).AnyDirection(analysis))).ToArray();
        var integrations = 0;
        var before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var path in paths)
        {
            integrations += analysis.Resistance.Fail(path).Integrations;
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That((double)integrations / paths.Length, Is.LessThan(4));
    }

    [Test]
    public void The_safe_solve_alone_gives_what_Newton_gives() => ForSeeds(300, random =>
    {
        var analysis = Method.Sp63Ndm.Analyse(random.Awkward(Concrete.B25, Steel.A400));
        var resistance = (LimitResistance)analysis.Resistance;
        var path = LoadPath.Ray(random.AnyDirection(analysis));
        var (_, factor) = new WorkControl(resistance.Integrator, path).AtLimits(new(0.0035, 0.002, 0.025), new(1, 0, 0));
        Assert.That(factor, Is.EqualTo(resistance.Fail(path).Factor).Within(0.001).Percent);
    });

    private static string? Fault(int seed)
    {
        try
        {
            var sample = new StressCase(seed);
            return sample.Converges() ?? (seed % 5 == 0 ? sample.ClosedFormConverges() : null);
        }
        catch (ConvergenceException exception)
        {
            return exception.Message;
        }
    }
}
