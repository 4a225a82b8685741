using System.Diagnostics;
using System.Text;
using RcDynamo.Buildings;

namespace RcDynamo.Benchmarks;

internal sealed record ModelRead(double Seconds, ProgramRun Init)
{
    public override string ToString() => $"{Seconds:F2} s; by init, with start-up, {Init.Seconds:F2} s and {Init.Megabytes:F0} MB";
}

/// <summary>An ETABS text model of 20 × 20 columns with beams and slabs, as many storeys high as its size asks. It has no loads.</summary>
internal static class ModelReads
{
    private const int Side = 20;

    private const string Definitions = """
        $ PROGRAM INFORMATION
          PROGRAM  "ETABS"  VERSION "22.0.0"
          UNITS  "KN"  "M"  "C"
          MATERIAL  "C30/37"  TYPE "Concrete"  FC 30000
          MATERIAL  "B500B"  TYPE "Rebar"  FY 500000
          FRAMESECTION  "C50"  MATERIAL "C30/37"  SHAPE "Concrete Rectangular"  D 0.5 B 0.5
          FRAMESECTION  "B30"  MATERIAL "C30/37"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
          CONCRETESECTION  "C50"  LONGBARMATERIAL "B500B"  TYPE "Column"  PATTERN "R-4-4"  DESIGNCHECK "CHECK"  COVER 0.04
          CONCRETESECTION  "C50"  LONGBARAREA 0.0003142 CONFINEBARAREA 7.85E-05 CONFINEBARSPACING 0.15

        """;

    /// <summary>The quickest of three readings in this process, and of three runs of init with its start-up.</summary>
    public static ModelRead Best(int megabytes)
    {
        var folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;
        var model = Path.Combine(folder, "model.e2k");
        File.WriteAllText(model, Text(megabytes * 1_000_000));
        var seconds = Enumerable.Range(0, 3).Min(_ => SecondsToRead(model));
        var init = ProgramRun.Best(cores: 2, Path.Combine(folder, "schedule.csv"), "init", model);
        Directory.Delete(folder, recursive: true);
        return new ModelRead(seconds, init);
    }

    private static double SecondsToRead(string model)
    {
        var clock = Stopwatch.StartNew();
        BlankSchedule.Read(DataSource.FromFile(model));
        return clock.Elapsed.TotalSeconds;
    }

    private static string Text(int length)
    {
        var lines = new List<string>();
        var assignments = new List<string>();
        void Add(string definition, string assignment)
        {
            lines.Add(definition);
            assignments.Add(assignment);
        }

        const string Meshing = "MINNUMSTA 3 AUTOMESH \"YES\"  MESHATINTERSECTIONS \"YES\"";
        for (var at = 0; at < Side * Side; at++)
        {
            var hasEast = at % Side < Side - 1;
            var hasNorth = at / Side < Side - 1;
            lines.Add($"  POINT \"{at}\"  {6 * (at % Side)} {6 * (at / Side)}");
            Add($"  LINE  \"C{at}\"  COLUMN  \"{at}\"  \"{at}\"  1", $"  LINEASSIGN  \"C{at}\"  \"#\"  SECTION \"C50\"  {Meshing}");
            foreach (var to in new[] { hasEast ? at + 1 : at, hasNorth ? at + Side : at }.Where(to => to != at))
            {
                var beam = $"B{lines.Count}";
                Add($"  LINE  \"{beam}\"  BEAM  \"{at}\"  \"{to}\"  0", $"  LINEASSIGN  \"{beam}\"  \"#\"  SECTION \"B30\"  {Meshing}");
            }

            if (hasEast && hasNorth)
            {
                var corners = $"\"{at}\"  \"{at + 1}\"  \"{at + Side + 1}\"  \"{at + Side}\"";
                Add($"  AREA \"F{at}\"  FLOOR  4  {corners}  0  0  0  0", $"  AREAASSIGN  \"F{at}\"  \"#\"  SECTION \"S18\"");
            }
        }

        var storey = string.Join('\n', assignments.Prepend("  STORY \"#\"  HEIGHT 3.3"));
        var text = new StringBuilder(Definitions).AppendJoin('\n', lines).Append('\n');
        for (var number = 1; text.Length < length; number++)
        {
            text.AppendLine(storey.Replace("#", $"Story{number}", StringComparison.Ordinal));
        }

        return text.AppendLine("  STORY \"Base\"  ELEV 0\n  END").ToString();
    }
}
