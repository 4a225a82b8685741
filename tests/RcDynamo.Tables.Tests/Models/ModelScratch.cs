using System.Globalization;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>Short ways to read a model as a user does, through init.</summary>
public abstract class ModelScratch : Scratch
{
    protected static string SampleForces => Repository.File("samples/model/forces.csv");

    protected static string SampleText => File.ReadAllText(Repository.File("samples/model/building.e2k"));

    protected static double Number(string text) => double.Parse(text.Replace("MPa", ""), CultureInfo.InvariantCulture);

    protected static string Cells(Dictionary<string, string> row, string headers) =>
        string.Join(" ", headers.Split(' ').Select(header => row.GetValueOrDefault(header) is { Length: > 0 } text ? text : "-"));

    /// <summary>The sample model, with each of some texts replaced by the one after it.</summary>
    protected string Sample(params string[] changes)
    {
        var text = SampleText;
        foreach (var change in changes.Chunk(2))
        {
            Assert.That(text, Does.Contain(change[0]));
            text = text.Replace(change[0], change[1], StringComparison.Ordinal);
        }

        return Save("model.e2k", text);
    }

    /// <summary>The schedule that init writes, by column.</summary>
    protected Dictionary<string, Dictionary<string, string>> Init(string model, params string[] flags)
    {
        var run = Cli(["init", model, .. flags]);
        Assert.That(run.Status, Is.Zero, run.Errors);
        return Csv(Save("init.csv", run.Output)).ToDictionary(row => row["column"]);
    }
}
