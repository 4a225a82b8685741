using System.Diagnostics;
using System.Text.Json;
using RcDynamo.Sections;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>Its size is a circle's radius or a text's height.</summary>
internal sealed record DxfEntity(string Kind, string Layer, Point[] Points, double Size, string Text, bool Upright);

/// <summary>A DXF file as ezdxf reads it. The test is skipped where there is no Python with that library.</summary>
internal sealed record ReadDxf(string[] Faults, string[] Layers, DxfEntity[] Entities)
{
    private const int NoLibrary = 77;

    public IEnumerable<string> Texts => Entities.Where(entity => entity.Kind == "TEXT").Select(entity => entity.Text);

    public static ReadDxf From(string path)
    {
        var script = Repository.File("tests/RcDynamo.Tables.Tests/Data/read_dxf.py");
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Prepend("/usr/bin");
        foreach (var python in folders.Select(folder => Path.Combine(folder, "python3")).Where(File.Exists))
        {
            using var reader = Process.Start(new ProcessStartInfo(python, [script, path]) { RedirectStandardOutput = true });
            var output = reader.StandardOutput.ReadToEnd();
            reader.WaitForExit();
            if (reader.ExitCode != NoLibrary)
            {
                var read = JsonSerializer.Deserialize<ReadDxf>(output, JsonSerializerOptions.Web);
                Assert.That(read.Faults, Is.Empty);
                Assert.That(read.Entities.Select(entity => entity.Layer).Distinct(), Is.SubsetOf(read.Layers));
                return read;
            }
        }

        throw new IgnoreException("Python's ezdxf is not installed.");
    }

    public IEnumerable<DxfEntity> On(string layer, string kind) => Entities.Where(entity => entity.Layer == layer && entity.Kind == kind);
}
