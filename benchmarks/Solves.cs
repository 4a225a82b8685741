using BenchmarkDotNet.Attributes;

namespace RcDynamo.Benchmarks;

/// <summary>400 × 500 with 8Ø25 at N = 1500, Mx = 200, My = 100, and what is built on that one solve.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Solves
{
    private const int LoadCount = 1000;

    private static readonly Section Rectangle = Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A500, 25, 3, 3, 50);

    private readonly Forces forces = new(1500, 200, 100);
    private readonly SectionAnalysis ndm = Method.Sp63Ndm.Analyse(Rectangle);
    private readonly SectionAnalysis extremal = Method.Extremal.Analyse(Rectangle);
    private readonly SectionAnalysis circle =
        Method.Sp63Ndm.Analyse(Section.Circle(500, Concrete.B25).WithCircleBars(Steel.A500, 25, 8, 50));
    private readonly ColumnChecker checker = Method.Sp63Ndm.For(new Column(Rectangle, 4000));
    private readonly Load load = new(1500, 200, 100);
    private readonly Forces[] anywhere = Random(LoadCount, -1200, 4000, 350, 280);
    private readonly Load[] loads = [.. Random(100, 300, 2500, 220, 110).Select(each => new Load(each.N, each.Mx, each.My))];
    private readonly SizingOptions choices = new()
    {
        Widths = SizingOptions.Steps(300, 550, 50),
        Depths = SizingOptions.Steps(400, 600, 50),
        Concretes = [Concrete.B25, Concrete.B30, Concrete.B35, Concrete.B40],
        LeastSpacing = 100,
    };

    private readonly Integrator integrator;
    private readonly Vec3 plane;

    public Solves()
    {
        integrator = ((StrainResistance)ndm.Resistance).Integrator;
        plane = integrator.Frame.From(ndm.Failure(forces).Plane.GetValueOrDefault());
    }

    public double MeanIntegrations => anywhere.Average(each => ndm.Resistance.Fail(LoadPath.Ray(each)).Integrations);

    [Benchmark]
    public double Integration()
    {
        integrator.Integrate(plane, out var response);
        return response.N;
    }

    [Benchmark]
    public double Sp63Ndm() => ndm.Utilization(forces);

    [Benchmark(OperationsPerInvoke = LoadCount)]
    public double Sp63NdmRandomLoads()
    {
        var sum = 0.0;
        foreach (var each in anywhere)
        {
            sum += ndm.Utilization(each);
        }

        return sum;
    }

    [Benchmark]
    public double Extremal() => extremal.Utilization(forces);

    [Benchmark]
    public double Circle() => circle.Utilization(forces);

    /// <summary>A prepared column: both durations, deflection, the resisting moment and the notes.</summary>
    [Benchmark]
    public CheckResult MemberCheck() => checker.Check(load);

    [Benchmark]
    public SizingResult Search() => Sizer.Search(checker, loads, choices);

    internal static Forces[] Random(int count, double leastN, double mostN, double mx, double my)
    {
        var random = new Random(1);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        return [.. Enumerable.Range(0, count).Select(_ => new Forces(Between(leastN, mostN), Between(-mx, mx), Between(-my, my)))];
    }
}
