using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace RcDynamo.Tables.Tests;

public class BarListTests : Scratch
{
    private const string Schedule = "column,members,b,h,a,bar,nx,ny,concrete,steel,length,tie,tie_spacing,cage\n";
    private const string Square = "400,400,50,20,2,2,B25,A500,3000,8,200,";
    private const string Forces = "column,combination,N,Mx,My\n";

    [Test]
    public void It_agrees_with_a_count_by_hand()
    {
        var building = Read($"pair,\"A,B\",{Square}\n", "A,1,500,10,0\nB,1,500,10,0\n");

        building.Check(new RunOptions { Detailing = new() { Lap = 40 } }, new OutputFiles { BarList = PathOf("bars.csv") });

        // Two columns of 4Ø20, each 3000 + 40·20 long, at 2.466 kg/m.
        var rows = Csv(PathOf("bars.csv"));
        Assert.That(rows[0].Keys.Take(7), Is.EqualTo(["mark", "cage", "kind", "diameter", "count", "length", "mass"]));
        Assert.That(rows[0].Values.Take(6), Is.EqualTo(["1", "K1", "bar", "20", "8", "3800"]));
        Assert.That(Number(rows[0]["mass"]), Is.EqualTo(8 * 3.8 * 2.466).Within(0.02));

        // Ties at 50, 250 … 2850 and 2950, of 4·328 and two hooks, at 0.3946 kg/m.
        Assert.That(rows[1].Values.Take(5), Is.EqualTo(["2", "K1", "tie", "8", "32"]));
        Assert.That(Number(rows[1]["length"]) - 1312, Is.InRange(100, 250));
        Assert.That(Number(rows[1]["mass"]), Is.EqualTo(32 * Number(rows[1]["length"]) * 0.3946e-3).Within(0.02));
        Assert.That(rows, Has.Count.EqualTo(2));
    }

    [Test]
    public void Heights_share_their_ties_and_the_totals_add_up()
    {
        var check = Read($"A,,{Square}\nB,,{Square.Replace("3000", "4000")}\n", "A,1,500,10,0\nB,1,500,10,0\n").Check();

        var marks = check.BarListTable().Skip(1).ToList();
        var totals = check.BarTotalsTable().Skip(1).ToList();

        Assert.That(marks.Select(row => row[2]), Is.EqualTo(["bar", "bar", "tie"]));
        Assert.That((double)marks[0][5] - (double)marks[1][5], Is.EqualTo(1000));
        Assert.That(totals.Select(row => row[0]), Is.EqualTo(new object[] { 8, 20, "all" }));
        Assert.That((double)totals[1][5], Is.EqualTo((double)marks[0][6] + (double)marks[1][6]).Within(0.02));
        Assert.That((double)totals[2][5], Is.EqualTo(marks.Sum(row => (double)row[6])).Within(0.02));
    }

    [TestCase("check")]
    [TestCase("size")]
    public void Members_that_fail_or_have_no_cage_are_named_in_the_file_and_in_a_warning(string command)
    {
        var columns = Save("columns.csv", $"{Schedule}weak,,{Square}\nbroken,,{Square.Replace("B25", "mud")}\nidle,,{Square}\n");
        var forces = Save("forces.csv", Forces + "weak,1,90000,0,0\nbroken,1,500,0,0\n");

        var run = Cli(command, columns, forces, "--bar-list", PathOf("bars.csv"));

        var notes = Csv(PathOf("bars.csv")).Select(row => row["notes"]).ToList();
        Assert.That(notes.Take(2), Is.All.Contains("fails its check: weak"));
        Assert.That(notes.Skip(2).Select(note => note.Split('.')[0]), Is.EqualTo(["Not in this list: broken", "Not in this list: idle"]));
        Assert.That(run.Errors, Does.Contain("fails its check: weak.").And.Contain("not known: broken.").And.Contain("checked: idle."));
    }

    [Test]
    public void A_name_never_becomes_a_formula()
    {
        var check = Read($"A,,{Square}=1+1\n", "A,1,500,10,0\n").Check();

        check.Write(new OutputFiles { BarList = PathOf("bars.csv") });
        check.Write(new OutputFiles { BarList = PathOf("bars.xlsx") });

        using var book = ZipFile.OpenRead(PathOf("bars.xlsx"));
        var elements = book.Entries.SelectMany(entry => XDocument.Load(entry.Open()).Descendants()).ToLookup(each => each.Name.LocalName);
        Assert.That(Csv(PathOf("bars.csv"))[0]["cage"], Is.EqualTo("'=1+1"));
        Assert.That(elements["f"], Is.Empty);
        Assert.That(elements["t"].Select(text => text.Value), Has.Member("=1+1"));
        Assert.That(
            elements["sheet"].Select(sheet => sheet.Attribute("name").Value), Is.EqualTo(["Bars", "Totals", "Members", "Messages"]));
    }

    [TestCase("--bar-list", "bars.json", "must end in .csv or .xlsx")]
    [TestCase("--bar-list", "results.csv", "the same name")]
    [TestCase("--bar-list", "forces.csv", "an input")]
    [TestCase("--dxf", "columns.dwg", "must end in .dxf")]
    [TestCase("--dxf", "nowhere/columns.dxf", "folder does not exist")]
    public void A_bad_name_is_refused_and_nothing_is_written(string flag, string name, string cause)
    {
        var (run, _) = Check(AnyMember, Forces + "A,1,500,10,0\n", flag, PathOf(name));

        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Errors, Does.Contain(cause));
        Assert.That(Directory.GetFiles(Folder).Select(Path.GetFileName), Is.EquivalentTo(["columns.csv", "forces.csv"]));
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private Building Read(string rows, string loads) =>
        Building.Read(DataSource.FromFile(Save("columns.csv", Schedule + rows)), DataSource.FromFile(Save("forces.csv", Forces + loads)));
}
