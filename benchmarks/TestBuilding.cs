using System.Diagnostics;
using System.Security.Cryptography;

namespace RcDynamo.Benchmarks;

/// <summary>One run of the real program from csv to csv, start-up included.</summary>
internal sealed record BatchRun(double Seconds, double Megabytes, string Hash);

/// <summary>A building of 2,000 members in 20 column types, with as many rows of forces as asked for.</summary>
internal sealed class BatchRuns : IDisposable
{
    private const int Members = 2000;
    private const int Types = 20;

    private readonly string folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    public BatchRuns() => File.WriteAllLines(In("columns.csv"), Enumerable.Range(0, Types)
        .Select(type => $"T{type},T{type}-*,{400 + (50 * (type % 4))},{400 + (50 * (type / 4))},50,25,3,3,B30,A500,3600")
        .Prepend("column,members,b,h,a,bar,nx,ny,concrete,steel,length"));

    /// <summary>The quickest of three runs.</summary>
    public BatchRun Best(int rows, int cores)
    {
        var random = new Random(1);
        File.WriteAllLines(In("forces.csv"), Enumerable.Range(0, rows)
            .Select(row => (Member: row / (rows / Members), Combination: row % (rows / Members)))
            .Select(at => $"T{at.Member % Types}-{at.Member},LC{at.Combination},{(3000 * random.NextDouble()) - 200:F1},{400 * (random.NextDouble() - 0.5):F2},{240 * (random.NextDouble() - 0.5):F2}")
            .Prepend("column,combination,N,Mx,My"));
        string[] command = ["check", In("columns.csv"), In("forces.csv"), "--threads", $"{cores}"];
        return Enumerable.Range(0, 3).Select(_ => Run(cores, In("results.csv"), command)).OrderBy(run => run.Seconds).First();
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>A child inherits the cores that its parent may use, so its collector and compiler are confined too.</summary>
    private static Process Start(ProcessStartInfo info, int cores)
    {
        using var self = Process.GetCurrentProcess();
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsWindows())
        {
            return Process.Start(info)!;
        }

        var all = self.ProcessorAffinity;
        self.ProcessorAffinity = (1 << cores) - 1;
        var child = Process.Start(info)!;
        self.ProcessorAffinity = all;
        return child;
    }

    /// <summary>Runs the real program, which must write the output file.</summary>
    public static BatchRun Run(int cores, string output, params string[] command)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "rcdynamo.dll"), .. command, "--out", output];
        var clock = Stopwatch.StartNew();
        using var process = Start(new("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true }, cores);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        using var results = process.ExitCode < 2
            ? File.OpenRead(output)
            : throw new InvalidOperationException("The batch left rows unchecked.");
        return new(seconds, peak / 1e6, Convert.ToHexString(SHA256.HashData(results)));
    }

    private string In(string name) => Path.Combine(folder, name);
}
