using System.Globalization;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>The files in Data/Files, which 1.0.0 misread or refused. Each gives what the same data gives when typed plainly.</summary>
public class MisreadFileTests : Scratch
{
    private const string Plain = "column,N,Mx,My\n";

    [TestCase("thousands-semicolon.csv", "", 1, "C1,5200,15,4\nC1,5150,12,3")]
    [TestCase("thousands-comma.csv", "", 1, "C1,5200,15,4")]
    [TestCase("cell-without-address.xlsx", "", 1, null)]
    [TestCase("unit-merged.xlsx", "", 0, "C1,1961.33,49.03325,245.16625")]
    [TestCase("envelope-words.csv", "", 1, "C1,3300,-330,5\nC1,1500,-330,5")]
    [TestCase("staad-section-forces.csv", "--format staad --map station=Dist", 0, "1,1200,-150,40\n1,1190,100,-30")]
    [TestCase("staad-section-forces.csv", "--map station=Dist", 0, "1,1200,-150,40\n1,1190,100,-30")]
    [TestCase("xlsx-empty-sheet-id.xlsx", "", 0, "C1,1200,150,40")]
    [TestCase("xlsx-other-part-name.xlsx", "", 0, "C1,1200,150,40")]
    [TestCase("xlsx-relative-target.xlsx", "", 0, "C1,1200,150,40")]
    [TestCase("xlsx-lower-case.xlsx", "", 0, "C1,1200,150,40")]
    [TestCase("plane-frame.csv", "--map My=0", 0, "1,1200,80,0")]
    [TestCase("robot-extreme-marks.csv", "", 0, "1,1200,150,-40\n1,200,15,-4")]
    [TestCase("title-letter-t.csv", "", 0, "C1,1200,150,40")]
    [TestCase("map-one-header.csv", "--map column=Label", 0, "C1,1200,150,40")]
    [TestCase("unit-title-slash.csv", "--units tf,m", 1, "C1,5099.458,147.09975,39.2266")]
    public void Forces_read_as_their_plain_form(string file, string flags, int status, string plain)
    {
        var (run, rows) = CheckFiles("columns.csv", file, flags);
        var table = plain is null ? "column,N,Mx,My,N_long\nC1,5200,150,40,0" : Plain + plain;
        var expected = Check(File.ReadAllText(Data("columns.csv")), table).Rows;
        Assert.That(run.Status, Is.EqualTo(status), run.Errors);
        foreach (var header in new[] { "N", "Mx", "utilization" })
        {
            Assert.That(Numbers(rows, header), Is.EqualTo(Numbers(expected, header)).Within(1e-3), header);
        }

        // In an envelope either sign of My may govern a symmetric section.
        var signed = file != "envelope-words.csv";
        Assert.That(Numbers(rows, "My").Select(my => signed ? my : Math.Abs(my)), Is.EqualTo(Numbers(expected, "My")).Within(1e-3));
    }

    [TestCase("formula-zero.xlsx", "row 2, 'N'", "never calculated")]
    [TestCase("date-locale.xlsx", "row 2, 'Mx", "'2024-05-01' is not a number")]
    [TestCase("sheet-dropped.xlsx", "sheet 'L2'", "lack 'column'")]
    [TestCase("table-dropped.csv", "row 7", "lack 'M2'")]
    [TestCase("ditto-marks.csv", "row 3", "a line break and a row's worth of delimiters")]
    [TestCase("unit-title-slash.csv", "'т'", "--units")]
    [TestCase("unit-sheet-name.xlsx", "'tf' in the sheet's name", "--units")]
    [TestCase("unit-note-below.csv", "'tf'", "--units")]
    [TestCase("unit-second-block.csv", "Block B", "--units")]
    [TestCase("unit-on-n-alone.csv", "Mx states no unit", "--units")]
    [TestCase("row-shifted.csv", "row 2", "7 cells under 6 headers")]
    [TestCase("plane-frame.csv", "lack 'MZ'", "--map My=0")]
    [TestCase("password.xlsx", "password.xlsx", "protected by a password")]
    [TestCase("spaces.txt", "No delimiter", "semicolons")]
    [TestCase("lines-quoted.csv", "No delimiter", "semicolons")]
    public void Forces_in_doubt_are_not_checked(string file, string place, string cause)
    {
        var run = CheckFiles("columns.csv", file).Run;
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Output + run.Errors, Does.Contain(place).And.Contain(cause));
    }

    [TestCase("schedule-sheet-dropped.xlsx", "sheet 'Special'", "lack 'column'")]
    [TestCase("schedule-title-cm.csv", "names the unit 'cm'", "'length (cm)'")]
    public void A_schedule_in_doubt_is_refused(string file, string place, string cause)
    {
        var run = CheckFiles(file, "forces.csv").Run;
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Errors, Does.Contain(place).And.Contain(cause));
    }

    [TestCase("schedule-hidden-sheet.xlsx", "300,300,50,16,2,2,B25,A500,3000,1,1", "sheet 'Rev A' is hidden, and is not read")]
    [TestCase("schedule-merged-across.xlsx", "300,600,50,25,3,3,B25,A500,3600,2,2", "")]
    [TestCase("schedule-greek.csv", "300,600,50,25,3,3,B25,A500,3600,2,2", "")]
    public void A_schedule_reads_as_its_plain_form(string file, string plain, string warning)
    {
        var (run, rows) = CheckFiles(file, "forces.csv");
        var expected = Check($"{Headers.TrimEnd()},mu_x,mu_y\nK,*,{plain}", File.ReadAllText(Data("forces.csv"))).Rows;
        Assert.That(rows[0]["status"], Is.EqualTo("fails"));
        Assert.That(Numbers(rows, "utilization"), Is.EqualTo(Numbers(expected, "utilization")));
        Assert.That(run.Errors, Does.Contain(warning).And.Not.Contain("unknown headers"));
    }

    [Test]
    public void An_item_of_members_that_matches_nothing_is_named() => Assert.That(
        CheckFiles("schedule-members-unmatched.csv", "forces.csv").Run.Errors, Does.Contain("C1, C2): 'C1-2' (row 2)."));

    [Test]
    public void A_header_as_wide_as_the_limit_is_read()
    {
        var unused = string.Join(',', Enumerable.Range(0, Limits.CellsInRow - 4).Select(column => $"c{column}"));
        Assert.That(Loads(Read($"column,N,Mx,My,{unused}\nC1,1200,150,40")), Is.EqualTo(new[] { (1200.0, 150.0, 40.0) }));
    }

    private static string Data(string name) => Repository.File("tests/RcDynamo.Tables.Tests/Data/Files/" + name);

    private static double[] Numbers(List<Dictionary<string, string>> rows, string header) =>
        [.. rows.Select(row => double.Parse(row[header], CultureInfo.InvariantCulture))];

    private (Run Run, List<Dictionary<string, string>> Rows) CheckFiles(string schedule, string forces, string flags = "")
    {
        var results = PathOf("misread.csv");
        var more = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var run = Cli(["check", Data(schedule), Data(forces), "--out", results, .. more]);
        return (run, File.Exists(results) ? Csv(results) : null);
    }
}
