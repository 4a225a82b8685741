using BenchmarkDotNet.Attributes;

namespace RcDynamo.Benchmarks;

/// <summary>A prepared column, 400 × 500 with 8Ø25 and 4 m long, under seeded loads: every check, deflection, Mu and the notes.</summary>
public class MemberChecks
{
    private const int LoadCount = 100;

    private readonly Load[] loads = [.. Solves.Random(LoadCount, -200, 2800, 200, 120).Select(each => new Load(each.N, each.Mx, each.My))];
    private readonly ColumnChecker ndm = Prepare(Method.Sp63Ndm, "B25", "A500");
    private readonly ColumnChecker polynomial = Prepare(Method.Polynomial, "B25", "A500");
    private readonly ColumnChecker eurocode = Prepare(Method.Ec2, "C25/30", "B500B");
    private readonly ColumnChecker aci = Prepare(Method.Aci, "4000psi", "Grade 60");
    private readonly ColumnChecker general = Prepare(Method.Sp63Ndm, "B25", "A500", SecondOrder.General);

    /// <summary>The integrations of one run of the member analysis, on average.</summary>
    public double IntegrationsOfAnalysis =>
        loads.SelectMany(load => general.Check(load).Checks).Where(check => check.Member is not null)
            .Average(check => check.Member!.Integrations);

    [Benchmark(Baseline = true, OperationsPerInvoke = LoadCount)]
    public double Sp63Ndm() => CheckAll(ndm);

    [Benchmark(OperationsPerInvoke = LoadCount)]
    public double Polynomial() => CheckAll(polynomial);

    [Benchmark(OperationsPerInvoke = LoadCount)]
    public double Ec2() => CheckAll(eurocode);

    [Benchmark(OperationsPerInvoke = LoadCount)]
    public double Aci() => CheckAll(aci);

    [Benchmark(OperationsPerInvoke = LoadCount)]
    public double General() => CheckAll(general);

    private static ColumnChecker Prepare(Method method, string concrete, string steel, SecondOrder secondOrder = default)
    {
        var section = Section.Rectangle(400, 500, Concrete.Parse(concrete)).WithPerimeterBars(Steel.Parse(steel), 25, 3, 3, 50);
        return method.For(new Column(section, 4000), new CheckOptions { SecondOrder = secondOrder });
    }

    private double CheckAll(ColumnChecker checker) => loads.Sum(load => checker.Check(load).Utilization.GetValueOrDefault());
}
