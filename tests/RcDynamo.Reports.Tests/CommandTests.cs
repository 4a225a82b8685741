using System.Text.RegularExpressions;
using RcDynamo.Cli;

namespace RcDynamo.Reports.Tests;

/// <summary>Runs the command line, in a folder of its own.</summary>
public class CommandTests
{
    private const string Schedule =
        "column,members,b,h,a,bar,concrete,steel,Rs,length,mu_x,mu_sway_x,mu_y\nany,*,400,500,40,28,B25,A400,355,6000,0,1.2,0\n";
    private const string Forces = "column,combination,N,Mx,My,N_long,Mx_long,Mx_sway\n";
    private const string Example22 = "C1,A,700,213,0,620,130,73\n";

    private string folder;

    [SetUp]
    public void MakeFolder() => folder = Directory.CreateTempSubdirectory("rcdynamo-").FullName;

    [TearDown]
    public void RemoveFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void The_report_holds_the_batch_with_its_bad_rows()
    {
        var (status, _) = Check(Example22 + "C2,A,9000,0,0,,,\nC3,A,x,0,0,,,\n", "--report r.html --lang uk --method sp63 --working all");
        Assert.That(status, Is.EqualTo(2));
        Assert.That(Examples.Read(Page()), Does.Contain(
            "Не перевірено рядків: 1").And.Contain("'x' is not a number").And.Contain("прочитано: 3")
            .And.Contain("utf-8, коми").And.Contain("Колона C2").And.Contain("U = 0,6588 ≤ 1"));
    }

    [TestCase("all", "Прочность всех колонн обеспечена")]
    [TestCase("sp63,ec2", "C1 (ec2): Класса B25 нет в EN 1992-1-1")]
    public void A_method_that_does_not_apply_counts_only_where_it_was_named(string methods, string text)
    {
        Check(Example22, "--report r.html --lang ru --method " + methods);
        Assert.That(Page(), Does.Contain(text));
    }

    [TestCase("worst", 1, 20)]
    [TestCase("all", 23, 23)]
    public void Working_and_drawings_are_for_the_worst_or_for_all(string working, int sheets, int drawings)
    {
        Check(
            string.Concat(Enumerable.Range(1, 23).Select(i => $"C{i},A,{10 * i},5,0,,,\n")),
            "--method sp63 --report r.html --drawings svg --working " + working);
        Assert.That(Regex.Count(Page(), "<article"), Is.EqualTo(sheets));
        Assert.That(StateDrawings(), Has.Length.EqualTo(drawings));
    }

    [Test]
    public void The_flags_fill_the_title_block_and_choose_the_units()
    {
        Check(Example22, "--report r.html --method sp63 --title Block<A> --author Office&Co --output-units us");

        // 700 kN is 157.37 kip, and 213 kN·m is 157.10 kip·ft.
        Assert.That(
            Examples.Read(Page()),
            Does.Contain("Project Block<A> Author Office&Co").And.Contain("Calculated by Office&Co").And.Contain("A 157.4 157.1"));
    }

    [Test]
    public void Each_column_gets_files_of_its_own_inside_the_folder()
    {
        Check("../L1/A,A,900,0,0,,,\n..:L1:A,A,800,0,0,,,\n", "--drawings svg");
        Assert.That(StateDrawings(), Is.EquivalentTo(new[] { "L1-A_sp63-ndm_state.svg", "L1-A~2_sp63-ndm_state.svg" }));
    }

    [TestCase("--report r.pdf", "must end in .html")]
    [TestCase("--report none/r.html", "folder does not exist")]
    [TestCase("--report forces.html", "is an input")]
    [TestCase("--drawings forces.html", "must name a folder")]
    [TestCase("--report r.html --lang de", "en, ru, uk")]
    public void A_bad_flag_is_refused_and_nothing_is_written(string flags, string error)
    {
        var (status, errors) = Check(Example22, flags);
        Assert.That((status, Page("forces.html"), Directory.GetFileSystemEntries(folder).Length), Is.EqualTo((2, Forces + Example22, 2)));
        Assert.That(errors, Does.Contain(error));
    }

    // The forces have a report's extension, so that a test can ask for a report over them.
    private (int Status, string Errors) Check(string rows, string flags)
    {
        File.WriteAllText(Path.Combine(folder, "columns.csv"), Schedule);
        File.WriteAllText(Path.Combine(folder, "forces.html"), Forces + rows);
        string InFolder(string word) => word == "svg" || word.Contains('.') ? Path.Combine(folder, word) : word;
        using var errors = new StringWriter();
        var arguments = ("check columns.csv forces.html " + flags).Split(' ').Select(InFolder);
        return (CommandLine.Run([.. arguments], new Terminal(TextWriter.Null, errors)), errors.ToString());
    }

    private string Page(string name = "r.html") => File.ReadAllText(Path.Combine(folder, name));

    private string[] StateDrawings() => [.. Directory.GetFiles(Path.Combine(folder, "svg"), "*_state.svg").Select(Path.GetFileName)];
}
