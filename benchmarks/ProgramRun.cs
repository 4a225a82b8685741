using System.Diagnostics;
using System.Security.Cryptography;

namespace RcDynamo.Benchmarks;

/// <summary>One run of the real program, start-up included. Its processor time counts every thread.</summary>
internal sealed record ProgramRun(double Seconds, double ProcessorSeconds, double Megabytes, string Hash)
{
    /// <summary>A release's own file. Without it, the program that was built beside the benchmark runs.</summary>
    public static string? ReleasedProgram { get; set; }

    /// <summary>The quickest of three runs, each of which must write the output file.</summary>
    public static ProgramRun Best(int cores, string output, params string[] command) =>
        Enumerable.Range(0, 3).Select(_ => Once(cores, output, command)).MinBy(run => run.ProcessorSeconds)!;

    public override string ToString() => $"{Seconds:F2} s, {ProcessorSeconds:F2} s of processor, {Megabytes:F0} MB";

    private static ProgramRun Once(int cores, string output, string[] command)
    {
        File.Delete(output);
        string[] arguments = [.. command, "--out", output];
        var info = ReleasedProgram is { } program
            ? new ProcessStartInfo(program, arguments)
            : new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "rcdynamo.dll"), .. arguments]);
        (info.RedirectStandardOutput, info.RedirectStandardError) = (true, true);

        var before = ChildrenSeconds();
        var clock = Stopwatch.StartNew();
        using var process = Start(info, cores);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        var peak = WaitForPeakMemory(process);
        var seconds = clock.Elapsed.TotalSeconds;
        var processor = OperatingSystem.IsWindows() ? process.TotalProcessorTime.TotalSeconds : ChildrenSeconds() - before ?? seconds;

        using var results = File.OpenRead(output);
        return new(seconds, processor, peak / 1e6, Convert.ToHexString(SHA256.HashData(results)));
    }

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

    private static long WaitForPeakMemory(Process process)
    {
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

        return peak;
    }

    /// <summary>Linux forgets a process that has ended, but adds its time to the parent's: cutime and cstime of proc(5).</summary>
    private static double? ChildrenSeconds() => OperatingSystem.IsLinux()
        ? File.ReadAllText("/proc/self/stat").Split(')')[^1].Split(' ')[14..16].Sum(double.Parse) / 100
        : null;
}
