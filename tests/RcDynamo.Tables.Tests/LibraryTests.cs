using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Sizing;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>A building as a program uses it.</summary>
public class LibraryTests : Scratch
{
    private static readonly object[][] Columns =
    [
        ["column", "members", "b", "h", "a", "bar", "nx", "ny", "concrete", "steel", "length"],
        ["inner", "C1,C2", 400, 500, 50, 25, 3, 3, "B25", "A500", 3000],
    ];

    private static Building Small(params object[][] more) => Building.Read(
        DataSource.FromRows("columns", Columns),
        DataSource.FromRows(
            "forces",
            (object[][])[["column", "combination", "N", "Mx", "My"], ["C1", "A", 900, 80, 0], ["C2", "B", 2000, 90, 0], .. more]));

    [Test]
    [NonParallelizable]
    public void The_example_runs_and_is_the_one_in_the_docs()
    {
        File.Copy(Repository.File("samples/columns.csv"), PathOf("columns.csv"));
        File.Copy(Repository.File("samples/forces.csv"), PathOf("forces.csv"));
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Folder;
        try
        {
            var building = Building.Read(DataSource.FromFile("columns.csv"), DataSource.FromFile("forces.csv"));
            var options = new RunOptions { Methods = [Method.Sp63Ndm] };

            var check = building.Check(options, new OutputFiles { Results = "results.xlsx", Report = "report.html" });
            var worst = check.WorstFirst[0].Worst;
            Console.WriteLine($"{check.Status}: {worst.Name} is at {worst.Utilization:0.00} under {worst.Load?.Name}");

            var failing = building.CheckRows(options).Count(row => row.Status != Status.Ok);

            var sized = building.Size(options, files: new OutputFiles { Schedule = "sized.csv" });
            Console.WriteLine($"{sized.Status}: {sized.Before.SteelMass:0} kg of bars become {sized.After.SteelMass:0} kg");

            Assert.That((check.Status, check.Members.Count, failing, sized.Status), Is.EqualTo((Status.Ok, 36, 0, Status.Ok)));
            Assert.That(sized.After.SteelMass, Is.LessThan(sized.Before.SteelMass));
            Assert.That(File.ReadAllText("report.html"), Does.Contain(worst.Name));
            Assert.That(Cli("check", "sized.csv", "forces.csv").Status, Is.Zero);
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }

        var block = File.ReadAllText(Repository.File("docs/library.md")).Split("```")
            .First(text => text.StartsWith("csharp", StringComparison.Ordinal) && text.Contains("Building.Read", StringComparison.Ordinal));
        var example = block.Split('\n').Skip(1).Where(line => !line.StartsWith("using", StringComparison.Ordinal));
        var source = File.ReadLines(Repository.File("tests/RcDynamo.Tables.Tests/LibraryTests.cs"));
        Assert.That(example.Select(line => line.Trim()).Distinct(), Is.SubsetOf(source.Select(line => line.Trim())));
    }

    [Test]
    public void Streamed_rows_are_those_of_the_columns_checked_one_by_one()
    {
        var column = new Column(Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A500, 25, 3, 3, 50), 3000);
        Method[] methods = [Method.Sp63Ndm, Method.Sp63];
        var expected = new Load[] { new(900, 80), new(2000, 90) }
            .SelectMany(load => methods.Select(method => method.Check(column, load).Utilization));
        Assert.That(Small().CheckRows(new() { Methods = methods }).Select(row => row.Result.Utilization), Is.EqualTo(expected));
    }

    [Test]
    public void A_bad_row_keeps_the_building_and_its_member_from_passing()
    {
        var building = Small(["C1", "B", "much", 0, 0]);
        var check = building.Check();
        Assert.That((check.Status, check.UncheckedRowCount, check.WorstFirst[0].Name), Is.EqualTo((Status.Error, 1, "C1")));
        Assert.That(check.WorstFirst[0].Worst.Error, Does.Contain("much"));
        Assert.That(building.Size().Status, Is.EqualTo(Status.Error));
        Assert.That(building.Study([new Variation("h", [500.0])]).Status, Is.EqualTo(Status.Error));
        Assert.That(building.ReadMembers()[0].Loads.Select(load => load?.N), Is.EqualTo(new double?[] { 900, null }));
    }

    [Test]
    public void Files_written_afterwards_are_those_written_during_the_run()
    {
        OutputFiles Files(string name) => new() { Results = PathOf(name + ".json"), Report = PathOf(name + ".html") };
        var options = new RunOptions().WithMethods("sp63,sp63-ndm");
        var lean = Small().Check(options with { KeepsRows = false }, Files("during"));
        Small().Check(options).Write(Files("after"));

        Assert.That(File.ReadAllText(PathOf("after.json")), Is.EqualTo(File.ReadAllText(PathOf("during.json"))));
        Assert.That(File.ReadAllText(PathOf("after.html")), Is.EqualTo(File.ReadAllText(PathOf("during.html"))));
        Assert.That(() => lean.Write(Files("lost")), Throws.InvalidOperationException.With.Message.Contains("KeepsRows"));
        Assert.That(Directory.GetFiles(Folder), Has.Length.EqualTo(4));
    }

    [Test]
    public void A_file_that_a_run_cannot_make_is_refused_and_none_is_left()
    {
        var files = new OutputFiles { Results = PathOf("r.csv"), Report = PathOf("r.html") };
        Assert.That(Refusal(() => Small().Check(files: files with { Schedule = PathOf("s.csv") })), Does.Contain("only sizing"));
        Assert.That(Refusal(() => Small().Study([new Variation("h", [500.0])], files: files)), Does.Contain("r.html"));
        Assert.That(Refusal(() => Small().Size(files: files with { Schedule = files.Results })), Does.Contain("same name"));
        Assert.That(Directory.GetFiles(Folder), Is.Empty);
    }

    [TestCase(RunStage.Checking)]
    [TestCase(RunStage.Sizing)]
    public void A_run_tells_its_progress_and_can_be_cancelled_without_a_trace(RunStage stage)
    {
        using var cancellation = new CancellationTokenSource();
        var options = new RunOptions { Progress = new CancelAt(new(stage, 2, 2), cancellation) };
        var files = new OutputFiles { Results = PathOf("r.csv"), Schedule = PathOf("s.csv") };
        Assert.That(() => Small().Size(options, null, files, cancellation.Token), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(Directory.GetFiles(Folder), Is.Empty);
    }

    private sealed class CancelAt(RowProgress moment, CancellationTokenSource cancellation) : IProgress<RowProgress>
    {
        public void Report(RowProgress value)
        {
            if (value == moment)
            {
                cancellation.Cancel();
            }
        }
    }
}
