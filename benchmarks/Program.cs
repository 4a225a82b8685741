using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using RcDynamo.Benchmarks;

// The figures that matter are ratios, so all that they compare is measured in this one run.
ProgramRun.ReleasedProgram = args.FirstOrDefault();
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithMaxWarmupCount(8).WithMinIterationCount(8).WithMaxIterationCount(12);
var config = DefaultConfig.Instance.AddJob(job).WithOptions(ConfigOptions.DisableLogFile);
var reports = BenchmarkRunner.Run([typeof(Solves), typeof(MemberChecks)], config).SelectMany(summary => summary.Reports).ToList();

var solves = new Solves();
var solve = Time<Solves>(nameof(Solves.Sp63Ndm));
var integration = Time<Solves>(nameof(Solves.Integration));
Show("Integrations for a solve, over random loads", $"{solves.MeanIntegrations:F1}");
Ratio("A solve by extremal, over sp63-ndm", Time<Solves>(nameof(Solves.Extremal)), solve);
Ratio("A circle over the rectangle", Time<Solves>(nameof(Solves.Circle)), solve);
Ratio(
    $"A search of {solves.Search().Candidates:N0} candidates, in member checks",
    Time<Solves>(nameof(Solves.Search)),
    Time<Solves>(nameof(Solves.MemberCheck)));

foreach (var method in new[] { nameof(MemberChecks.Polynomial), nameof(MemberChecks.Ec2), nameof(MemberChecks.Aci), nameof(MemberChecks.General) })
{
    Ratio(
        $"A member check, {method.ToLowerInvariant()} over sp63-ndm",
        Time<MemberChecks>(method),
        Time<MemberChecks>(nameof(MemberChecks.Sp63Ndm)));
}

Show("Integrations in a run of the member analysis", $"{new MemberChecks().IntegrationsOfAnalysis:N0}");

using (var building = new TestBuilding(types: 2000))
{
    const string Outlines = "--widths 300:600:50 --depths 300:700:50";
    var plain = building.WithForces(100_000).Run("check");
    Show("The default batch: 100,000 rows, 2,000 types", plain);
    Beside("--method all", building.Run("check", "--method all"), plain);
    Beside("size with 63 outlines", building.Run("size", Outlines), plain);
    Beside("--second-order general on a tenth", building.WithForces(10_000).Run("check", "--second-order general"), plain);
    Beside("With shear", building.WithForces(100_000, hasShear: true).Run("check"), plain);

    var sized = building.Run("size");
    string[] files = ["--bar-list", building.In("bars.xlsx"), "--dxf", building.In("columns.dxf"), "--report", building.In("report.html")];
    Show("A plain size, with shear", sized);
    Beside("The same with groups, bar list, drawing and report", building.Run("size", "--groups 3", files: files), sized);

    var longer = building.WithForces(300_000).Run("check");
    Ratio("A row of 300,000, in integrations", longer.ProcessorSeconds / 300_000, integration);
}

using (var building = new TestBuilding(types: 20))
{
    var together = building.WithForces(1_000_000).Run("check");
    var alone = building.Run("check", cores: 1);
    Show("A million rows, 20 types, on two cores", together);
    Show("The same on one core", $"{alone}; {(alone.Hash == together.Hash ? "identical" : "DIFFERENT")} output");
}

Show("Reading a model of 2 MB", ModelReads.Best(megabytes: 2));
Show("Reading a model of 20 MB", ModelReads.Best(megabytes: 20));

double Time<T>(string name) => reports
    .Single(report => report.BenchmarkCase.Descriptor is var each && each.Type == typeof(T) && each.WorkloadMethod.Name == name)
    .ResultStatistics!.Median / 1e9;

static void Show(string what, object figure) => Console.WriteLine($"{what,-56}{figure}");

static void Ratio(string what, double measured, double basis) => Show(what, $"{measured / basis:N1}");

static void Beside(string what, ProgramRun run, ProgramRun basis) =>
    Show(what, $"{run.ProcessorSeconds / basis.ProcessorSeconds:F2} × ({run})");
