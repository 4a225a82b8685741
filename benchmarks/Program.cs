using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using RcDynamo.Benchmarks;

// Every target is a ratio, so all that it compares is measured in this one run.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(250))
    .WithMaxIterationCount(20);
var summary = BenchmarkRunner.Run<Solves>(DefaultConfig.Instance.AddJob(job).WithOptions(ConfigOptions.DisableLogFile));
double Time(string name) =>
    summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name).ResultStatistics!.Mean / 1e9;

using var batch = new BatchRuns();
var (small, alone, large) = (batch.Best(100_000, cores: 2), batch.Best(1_000_000, cores: 1), batch.Best(1_000_000, cores: 2));
var smallModel = ModelReads.Best(megabytes: 2);
var largeModel = ModelReads.Best(megabytes: 20);
var solves = new Solves();
Console.WriteLine($"""

    Integrations for a solve, over random loads   {solves.MeanIntegrations:F1}
    extremal over sp63-ndm                        {Time(nameof(Solves.Extremal)) / Time(nameof(Solves.Sp63Ndm)):F1}
    A circle over the rectangle                   {Time(nameof(Solves.Circle)) / Time(nameof(Solves.Sp63Ndm)):F1}
    A search, in member checks                    {Time(nameof(Solves.Search)) / Time(nameof(Solves.MemberCheck)):N0}, over {solves.Search().Candidates:N0} candidates and 100 loads
    100,000 rows on two cores                     {small.Seconds:F2} s, {small.Megabytes:F0} MB
    1,000,000 rows on two cores                   {large.Seconds:F2} s, {large.Megabytes:F0} MB
    1,000,000 rows on one core                    {alone.Seconds:F2} s, {alone.Megabytes:F0} MB
    One row on one core, in integrations          {alone.Seconds / 1e6 / Time(nameof(Solves.Integration)):F0}
    Two cores over one                            {alone.Seconds / large.Seconds:F2}, with {(alone.Hash == large.Hash ? "identical" : "DIFFERENT")} output
    A million rows over 100,000                   {large.Seconds / small.Seconds:F1}
    Reading a model of 2 MB                       {smallModel}
    Reading a model of 20 MB                      {largeModel}
    20 MB over 2 MB, by init                      {largeModel.Init.Seconds / smallModel.Init.Seconds:F1}
    """);
