using System.Text;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Cli;
using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Tests;

internal sealed record Run(int Status, string Output, string Errors);

/// <summary>Gives each test a folder of its own, and short ways to read tables and to run the command line in it.</summary>
public abstract class Scratch
{
    protected const double Tf = 9.80665;
    protected const string Headers = "column,members,b,h,a,bar,nx,ny,concrete,steel,length\n";
    protected const string Sizes = "400,500,50,25,3,3,B25,A500,3000\n";

    /// <summary>A schedule whose one row takes every member.</summary>
    protected const string AnyMember = Headers + "any,*," + Sizes;

    protected string Folder { get; private set; }

    [SetUp]
    public void MakeFolder() => Folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    [TearDown]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    internal static Run Cli(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();

        // Progress depends on the clock, which no test may.
        var status = CommandLine.Run(arguments, new Terminal(output, errors) { ProgressInterval = TimeSpan.MaxValue });
        return new Run(status, output.ToString(), errors.ToString());
    }

    internal static (double N, double Mx, double My)[] Loads(JoinedTables building) =>
        [.. building.Rows().Select(
            row => (Math.Round(row.Forces.N, 6), Math.Round(row.Forces.X.Total, 6), Math.Round(row.Forces.Y.Total, 6)))];

    internal static string[] Names(JoinedTables building) =>
        [.. building.Rows().Select(row => $"{row.Member.Name}|{row.Forces.Combination}|{row.Forces.Station}")];

    internal static string Fact(JoinedTables building, string id) => building.Understood.Single(fact => fact.Id == id).Value;

    internal static string Refusal(Action read) => Assert.Throws<InputException>(read).Message;

    /// <summary>The rows of a results file, read by a parser that is not ours.</summary>
    internal static List<Dictionary<string, string>> Csv(string path, string delimiter = ",")
    {
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(path) { Delimiters = [delimiter] };
        var (headers, rows) = (parser.ReadFields(), new List<Dictionary<string, string>>());
        while (parser.ReadFields() is { } cells)
        {
            Assert.That(cells, Has.Length.EqualTo(headers.Length));
            rows.Add(headers.Zip(cells).ToDictionary());
        }

        return rows;
    }

    internal JoinedTables Read(string forces, ReadingOptions options = null, string schedule = AnyMember, string longTerm = null) =>
        ReadFile(Save("forces.csv", forces), options, schedule, longTerm is null ? null : Save("long.csv", longTerm));

    internal JoinedTables ReadFile(string forces, ReadingOptions options = null, string schedule = AnyMember, string longTerm = null) =>
        JoinedTables.Read(
            ReadSchedule(schedule), TableSource.FromFile(forces), longTerm is null ? null : TableSource.FromFile(longTerm), options);

    internal Schedule ReadSchedule(string text) => Schedule.Read(TableSource.FromFile(Save("columns.csv", text)));

    /// <summary>Runs check, and reads the results.</summary>
    internal (Run Run, List<Dictionary<string, string>> Rows) Check(string schedule, string forces, params string[] flags)
    {
        var run = Cli(["check", Save("columns.csv", schedule), Save("forces.csv", forces), "--out", PathOf("results.csv"), .. flags]);
        return (run, File.Exists(PathOf("results.csv")) ? Csv(PathOf("results.csv")) : null);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }
}
