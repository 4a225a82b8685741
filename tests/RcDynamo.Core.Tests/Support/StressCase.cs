namespace RcDynamo.Tests;

/// <summary>One random pair of section and load for the stress run. Each check returns what is wrong, or null.</summary>
internal sealed class StressCase
{
    private readonly RandomCases random;

    public StressCase(int seed)
    {
        random = new RandomCases(seed);
        Method = random.OneOf(Method.Sp63Ndm, Method.Sp63Ndm, Method.Ec2, Method.Dbn, Method.Extremal);
        var (concrete, steel) = random.Materials(Method);
        Options = random.Options();
        Analysis = Method.Analyse(random.Chance(0.15) ? random.Ordinary(concrete, steel) : random.Awkward(concrete, steel), Options);
        Forces = random.Awkward(Analysis);
    }

    public Method Method { get; }

    public CheckOptions Options { get; }

    public SectionAnalysis Analysis { get; }

    public Forces Forces { get; }

    /// <summary>The section alone, and then as a member, a third of the time with N within a hair of the critical force.</summary>
    public string? Converges()
    {
        var column = random.Column(Analysis.Section);
        var load = random.Load(Forces);
        var utilization = Analysis.Utilization(Forces);
        var checker = Method.For(column, Options);
        var result = checker.Check(load);
        if (random.Chance(0.3) && result.Governing?.Demand.Path.Limit is { } critical && double.IsFinite(critical))
        {
            result = checker.Check(load.WithTotals(Forces.Times(critical * (1 + (random.OneOf(-1, 1) * random.Spread(1e-9, 0.1))))));
        }

        return !double.IsFinite(utilization) || utilization > 0 == Forces.IsZero
            ? $"the section's utilization is {utilization}"
            : Fault(result) ?? EarlierFailure(result);
    }

    /// <summary>A rectangle by a closed-form method.</summary>
    public string? ClosedFormConverges()
    {
        var method = random.OneOf(Method.Sp63, Method.Joint, Method.Simplified, Method.Polynomial);
        var section = random.Ordinary(Concrete.Parse(random.OneOf("B10", "B25", "B60")), random.OneOf(Steel.A240, Steel.A500, Steel.A800));
        section = random.Chance(0.5)
            ? section
            : section.Holding([.. section.Bars.Select(bar => bar with { Diameter = bar.Diameter * (bar.Y > 0 ? 0.3 : 1) })]);
        return Fault(method.Check(random.Column(section), random.Load(random.Awkward(Method.Sp63.Analyse(section))), Options));
    }

    /// <summary>Our utilization over the fibre model's: below 1 is the unsafe side.</summary>
    public double AgainstFibres() =>
        Forces.IsZero
            ? 1
            : Analysis.Utilization(Forces) * new FibreModel(Analysis.Section, FibreLaws.Of(Method, Analysis, Options)).Strength(Forces);

    public override string ToString() => $"{Method}, {Analysis.Section}, {Forces}";

    /// <summary>Below the failure load the section must hold, at the given load above all.</summary>
    private string? EarlierFailure(CheckResult result)
    {
        if (result.Checks.Count == 0)
        {
            return null;
        }

        var check = random.OneOf([.. result.Checks]);

        // A ray can stop short of a late recovery, so the fibre model confirms what it finds.
        bool Fails(double factor, double margin) =>
            check.ForcesAt(factor).GetValueOrDefault() is var forces && check.Analysis.Utilization(forces) > margin
            && new FibreModel(Analysis.Section, FibreLaws.Of(Method, check.Analysis, Options)).Strength(forces) < 1.001;
        var factor = random.Between(0.2, 0.999) / check.Utilization;
        return (check.Utilization < 0.9999 && Fails(1, 1.0001)) || Fails(factor, 1.005)
            ? $"{check} misses a failure at 1 or {factor}"
            : null;
    }

    private static string? Fault(CheckResult result)
    {
        var check = result.Governing;
        double?[] values = [result.Utilization, result.MaxAxialForce, result.ResistingMoment, check?.X.Design, check?.Y.Design,
            check?.X.Eta, check?.Y.Eta, check?.Failure.SteelStress, check?.Failure.CompressedDepth];
        return result.Status == Status.Error || values.Any(value => value is { } number && !double.IsFinite(number))
            ? $"{result} under {result.Load}"
            : null;
    }
}
