using System.Globalization;

namespace RcDynamo.Tests;

/// <summary>The stress run of aci. RCDYNAMO_STRESS sets its size, as for the other methods.</summary>
public class AciStressTests
{
    private static readonly int Size =
        int.Parse(Environment.GetEnvironmentVariable("RCDYNAMO_STRESS") ?? "3000", CultureInfo.InvariantCulture);

    [Test]
    public void Every_section_and_member_converges() => Assert.That(
        ParallelEnumerable.Range(0, Size).Select(seed => Fault(seed) is { } fault ? $"seed {seed}: {fault}" : null).OfType<string>()
            .Take(20).ToList(),
        Is.Empty);

    [TestCase(284762, "the path crosses a ridge of φ and comes back")]
    [TestCase(545029, "the line of Mu just touches the surface")]
    [TestCase(567685, "the same")]
    [TestCase(999172, "the same")]
    public void A_hard_case_of_the_million(int seed, string kind) => Assert.That(Fault(seed), Is.Null, kind);

    [Test]
    public void A_sample_agrees_with_a_slow_model()
    {
        var ratios = ParallelEnumerable.Range(0, Math.Max(60, Size / 500)).Select(seed =>
        {
            var (random, analysis) = Case(seed);
            var forces = random.AnyDirection(analysis);
            var slow = new SlowBlock(analysis.Section, analysis.Materials.ConcreteStrength / 0.85, analysis.Materials.SteelTensileStrength);
            return (Seed: seed, Ratio: analysis.Utilization(forces) * slow.Strength(forces));
        }).ToList();
        var compared = ratios.Where(sample => sample.Ratio is not null).ToList();
        TestContext.Out.WriteLine(
            $"{compared.Count} samples from {compared.Min(each => each.Ratio):F5} to {compared.Max(each => each.Ratio):F5}");
        Assert.That(compared, Has.Count.GreaterThan(0.9 * ratios.Count));
        Assert.That(compared.Where(sample => Math.Abs(sample.Ratio.Value - 1) > 0.002), Is.Empty);
    }

    private static (RandomCases Random, SectionAnalysis Analysis) Case(int seed)
    {
        var random = new RandomCases(seed);
        var (concrete, steel) = random.Materials(Method.Aci);
        return (random, Method.Aci.Analyse(random.Chance(0.3) ? random.Ordinary(concrete, steel) : random.Awkward(concrete, steel)));
    }

    private static string? Fault(int seed)
    {
        try
        {
            var (random, analysis) = Case(seed);
            var forces = random.Awkward(analysis);
            var column = random.Column(analysis.Section) with { DeltaSwayX = random.Chance(0.2) ? random.Between(1, 1.5) : null };
            var result = Method.Aci.Check(column, random.Load(forces));
            if (!double.IsFinite(analysis.Utilization(forces) + (result.ResistingMoment ?? 0)) || result.Utilization is not { } utilization)
            {
                return $"{result} under {result.Load}";
            }

            // No check, whether it was followed or skipped, fails below the failure load.
            var factor = utilization < 0.999 && random.Chance(0.5) ? 1 : random.Between(0.2, 0.999) / utilization;
            var check = result.Checks.Count > 0 ? random.OneOf([.. result.Checks]) : null;
            return check?.ForcesAt(factor) is { } earlier && analysis.Utilization(earlier) > (factor == 1 ? 1.0001 : 1.005)
                ? $"{check} misses a failure at {factor}, where the utilization is {utilization}"
                : null;
        }
        catch (ConvergenceException exception)
        {
            return exception.Message + exception.StackTrace?.Split('\n')[0];
        }
    }
}
