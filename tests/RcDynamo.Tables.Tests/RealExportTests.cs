using System.Globalization;
using RcDynamo.Buildings.Joining;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>Other people's exports, each read rightly or refused for the right reason.</summary>
public class RealExportTests : Scratch
{
    [TestCase("exports/etabs9", 845, "--units=tf,m")]
    [TestCase("reference/members", 210, "--method=sp63-ndm,sp63,extremal")]
    public void A_building_matches_its_independent_calculation(string folder, int count, string flag)
    {
        var path = Repository.Shared(folder);
        Cli("check", path + "/columns.csv", path + "/forces.csv", flag, "--out", PathOf("r.csv"));
        var rows = Csv(PathOf("r.csv"));
        Assert.That(rows, Has.Count.EqualTo(count));
        Assert.That(rows.Select(row => row["status"]), Has.None.EqualTo("error"));

        static string Key(Dictionary<string, string> row) =>
            $"{row["column"]} {row["combination"]} {row.GetValueOrDefault("station")} {row["method"]}";
        static double Utilization(Dictionary<string, string> row) => double.Parse(row["utilization"], CultureInfo.InvariantCulture);
        foreach (var expected in Csv(path + "/expected.csv"))
        {
            // A station comes twice where a column is meshed, and the reference does not say which row it means.
            var found = rows.Where(row => Key(row) == Key(expected)).Select(Utilization);
            Assert.That(found, Has.Some.EqualTo(Utilization(expected)).Within(0.3).Percent, Key(expected));
        }
    }

    [TestCase("etabs22/tables.xlsx", 5010, "NC lucarna/C411", 0.4997, 0, 0)]
    [TestCase("lira/C_rsu.xlsx", 161, "6", 13.436104, 18.480232, 7.720259)]
    [TestCase("lira/CL_rsu.xlsx", 161, "6", 13.339147, 1.992787, 0.214373)]
    [TestCase("lira/CL_rsu.xls", 124, "5", 13.348944, 2.888533, -0.199273)]
    [TestCase("lira/rsn.xls", 40, "270", 24.071836, -1.484929, -0.507235)]
    public void An_export_in_tonnes_is_read_whole(string file, int rows, string member, double n, double mx, double my)
    {
        var building = Export(file);
        var first = building.Rows().First();
        Assert.That((building.RowCount, first.Member.Name), Is.EqualTo((rows, member)));
        Assert.That(
            new[] { first.Forces.N, first.Forces.X.Total, first.Forces.Y.Total },
            Is.EqualTo(new[] { n * Tf, mx * Tf, my * Tf }).Within(1e-9));
        Assert.That(building.Rows().Select(row => row.Error), Is.All.Null);
        Assert.That(building.Warnings, Has.Exactly(file.Contains("CL_") ? 1 : 0).Contains("long-term values alone"));
    }

    [Test]
    public void Etabs_22_pairs_all_its_envelopes_and_gives_its_sections()
    {
        var building = Export("etabs22/tables.xlsx");
        Assert.That(building.Rows().Count(row => row.Partner is not null), Is.EqualTo(4008));
        Assert.That(building.Members, Has.Count.EqualTo(30));
        Assert.That(building.Members.Count(member => building.Forces.Model.SizesOf(member.Name) is not null), Is.EqualTo(26));
    }

    [Test]
    public void Lira_s_long_term_table_pairs_only_with_its_own_model()
    {
        Assert.That(Export("lira/C_rsu.xlsx", "lira/CL_rsu.xlsx").Rows().First().Forces.NLong, Is.EqualTo(13.339147 * Tf).Within(1e-9));
        Assert.That(Refusal(() => Export("lira/C_rsu.xlsx", "lira/CL_rsu.xls")), Does.Contain("does not pair up"));
        Assert.That(Refusal(() => Export("lira/CL_rsu.xlsx", "lira/C_rsu.xlsx")), Does.Contain("swapped"));
    }

    [TestCase("etabs9/forces.csv", "units are never guessed")]
    [TestCase("midas/girders.xlsx", "units are never guessed")]
    [TestCase("etabs22/load-cases-only.xlsx", "only 12 rows of load cases (Dead, Live); 72 rows of mode shapes")]
    [TestCase("saf/truss.xlsx", "only 75 rows of load cases (LC0)")]
    [TestCase("lira/fes.xlsx", "no table of column forces")]
    [TestCase("lira/nodes.xlsx", "no table of column forces")]
    public void An_export_with_nothing_to_check_is_refused(string file, string cause)
    {
        var path = Repository.Shared("exports/" + file);
        Assert.That(Refusal(() => ReadFile(path)), Does.Contain(cause));
    }

    [Test]
    public void What_was_refused_is_read_once_the_user_says_what_is_missing()
    {
        Assert.That(
            Loads(Export("midas/girders.xlsx", options: new() { Units = "kN,m" })),
            Has.Length.EqualTo(1134).And.ItemAt(1).EqualTo((0.0, 919.06, -0.01)));
        Assert.That(
            Loads(Export("saf/truss.xlsx", options: new() { Combinations = ["LC0"] }))[0], Is.EqualTo((-13.945608, -0.064295, 0.0)));
    }

    private JoinedTables Export(string file, string longTerm = null, ReadingOptions options = null) =>
        ReadFile(
            Repository.Shared("exports/" + file), options, longTerm: longTerm is null ? null : Repository.Shared("exports/" + longTerm));
}
