using System.Globalization;
using RcDynamo.Cli;
using RcDynamo.Materials;
using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Sections;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>The check command, from files to results and exit status.</summary>
public class CheckTests : Scratch
{
    private const string Top = "column,combination,N,Mx,My\n";
    private const string Circle = "column,members,shape,h,a,bar,n,concrete,steel,length\nany,*,circle,500,50,20,8,B25,A500,3000";

    // Three heavy bars on the -y face and two light ones on +y.
    private const string Lopsided = "column,members,b,h,bars_at,concrete,steel,length\n"
        + "any,*,400,500,-150 -200 32|0 -200 32|150 -200 32|-150 200 12|150 200 12,B25,A500,3000";

    [Test]
    public void The_Manual_s_examples_22_and_24_come_out_of_tables()
    {
        var (run, rows) = Check(
            "column,b,h,a,bar,nx,ny,concrete,steel,Rs,length,mu_x,mu_sway_x,mu_y\n22,400,500,40,28,2,2,B25,A400,355,6000,0,1.2,0\n24,400,500,50,28,3,2,B25,A400,355,6000,0.7,1,0",
            "column,combination,N,Mx,My,Mx_sway,N_long,Mx_long\n22,A,700,213,0,73,620,130\n24,A,2200,303,0,53,2100,230",
            "--method",
            "sp63,sp63-ndm");
        Assert.That(rows.Select(row => Number(row["utilization"])), Is.EqualTo(new[] { 0.6588, 0.6728, 0.9941, 1.0177 }).Within(2e-4));
        Assert.That(rows.Select(row => row["status"] + row["case"]), Is.EqualTo(new[] { "ok1", "ok1", "ok2", "fails2" }));
        Assert.That(new[] { Number(rows[0]["Mx_design"]), Number(rows[0]["Mu"]) }, Is.EqualTo(new[] { 224.4, 316.4 }).Within(0.1));
        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Output, Does.Match(@"sp63 +sp63-ndm +spread[^\n]*\n[- \r]+\n24 +fails +0\.994 2 +2213 +1\.018 2 +2162 +0\.024"));
    }

    [TestCase("samples", 216, "sp63-ndm")]
    [TestCase("samples/eurocode", 30, "ec2")]
    public void The_samples_pass_with_no_warning(string folder, int rows, string method)
    {
        var run = Cli(
            "check",
            Repository.File(folder + "/columns.csv"),
            Repository.File(folder + "/forces.csv"),
            "--method",
            method,
            "--out",
            PathOf("r.csv"));
        Assert.That((run.Status, run.Errors), Is.EqualTo((0, "")));
        Assert.That(Csv(PathOf("r.csv")).Select(row => row["status"] + row["detailing"]), Is.EqualTo(Enumerable.Repeat("okok", rows)));
    }

    [TestCase("C1,A,1000,50,20", 0, "ok")]
    [TestCase("C1,A,1000,50,20\nC1,B,9000,50,20", 1, "ok fails")]
    [TestCase("C1,A,,50,20\nC1,B,9000,50,20", 2, "error fails")]
    [TestCase("C1,A,1e300,50,20", 2, "error")]
    [TestCase("C2,A,1000,50,20\nC3,A,1000,50,20\nC1,A,0,0,0", 2, "error error ok")]
    public void The_exit_status_tells_passing_failing_and_unchecked_apart(string forces, int status, string statuses)
    {
        var (run, rows) = Check($"{Headers}C1,,{Sizes}C2,,{Sizes.Replace("B25", "B26")}", Top + forces);
        Assert.That((run.Status, string.Join(' ', rows.Select(row => row["status"]))), Is.EqualTo((status, statuses)));
        Assert.That(
            rows.Where(row => row["status"] == "error").Select(row => row["notes"]),
            Is.All.Matches<string>(run.Errors.Contains).And.All.Not.Empty);
    }

    [TestCase("all", "A500", 0, 9)]
    [TestCase("sp63-ndm,sp63", "A500", 2, 2)]
    [TestCase("all", "B500B", 2, 9)]
    public void Under_all_a_method_that_does_not_apply_is_no_fault_while_another_does(string methods, string steel, int status, int count)
    {
        var (run, rows) = Check(Circle.Replace("A500", steel), Top + "C1,A,1000,50,20", "--method", methods);
        Assert.That((run.Status, rows.Count), Is.EqualTo((status, count)));
        Assert.That((rows[1]["method"], rows[1]["status"], rows[1]["utilization"]), Is.EqualTo(("sp63", "not-applicable", "")));
        Assert.That(rows[1]["notes"], Is.Not.Empty);
    }

    [Test]
    public void An_envelope_row_takes_the_worst_of_four_pairs_and_a_lone_one_says_so()
    {
        var (run, rows) = Check(
            AnyMember,
            "column,combination,envelope,N,Mx,My\nC,E,Max,500,120,10\nC,F,Max,1,1,1\nC,E,Min,900,-20,-90\nC,P,,500,120,-90\nC,P,,900,120,-90");
        string[] Results(int row) => [rows[row]["N"], rows[row]["Mx"], rows[row]["My"], rows[row]["utilization"]];

        Assert.That(new[] { Results(0), Results(2) }, Is.EqualTo(new[] { Results(3), Results(4) }));
        Assert.That(rows[0]["notes"], Does.Contain("four moment pairs"));
        Assert.That(rows[1]["notes"], Does.Contain("no usable Min row"));
        Assert.That(run.Errors, Does.Contain("the Max of 'F'"));
    }

    [TestCase("", "-200", true)]
    [TestCase("Mx=My,My=Mz", "200", false)]
    [TestCase("Mx=-My,My=Mz", "-200", false)]
    public void An_unconfirmed_face_is_checked_both_ways_unless_the_user_states_it(string map, string moment, bool noted)
    {
        var row = Check(Lopsided, "№ элем;№ сечен;№ РСН;N (кН);My (кН*м);Mz (кН*м)\n1;1;1;-100;200;0", "--map", map).Rows.Single();
        Assert.That(
            (row["Mx"], row["status"], row["notes"].Contains("both signs")), Is.EqualTo((moment, moment == "200" ? "ok" : "fails", noted)));
    }

    [Test]
    public void An_empty_long_term_moment_is_the_whole_moment()
    {
        var rows = Check(
            AnyMember, "column,N,Mx,My,N_long,Mx_long\nC,900,200,0,850,\nC,900,200,0,850,200\nC,900,200,0,850,0\nC,900,200,0,,50").Rows;
        Assert.That(rows[0]["utilization"], Is.EqualTo(rows[1]["utilization"]).And.Not.EqualTo(rows[2]["utilization"]));
        Assert.That(rows[0]["notes"], Does.Contain("all of it is taken as long-term"));
        Assert.That(rows[3]["notes"], Does.Contain("N_long is empty"));
    }

    [Test]
    public void Detailing_is_shown_apart_from_strength()
    {
        var (run, rows) = Check(AnyMember, Top + "C1,A,1000,50,20", "--min-cover", "40");
        Assert.That((run.Status, rows[0]["status"], rows[0]["detailing"]), Is.EqualTo((0, "ok", "cover 37.5 mm, at least 40; cover to the ties 29.5 mm, at least 35")));
        Assert.That(run.Output, Does.Contain("cover 37.5 mm, at least 40").And.Contain("Detailing rules are not met in 1 column"));
    }

    [Test]
    public void Every_option_has_a_flag()
    {
        var command = new System.CommandLine.Command("any");
        var options = new MethodFlags(command).Options(command.Parse(
            "--accidental off --duration short --edition 2003 --diagram two-linear --deduct-bars on --ultimate-strain fit --alpha-cc 0,85 --gamma-c 1.2 "
            + "--gamma-s 1 --creep 2 --effective-creep 1 --second-order stiffness --curvature-factor 8 --min-cover 30 --max-steel-ratio 0.03 --cast flat --aggregate 32 "
            + "--aci-edition 2014 --aci-stiffness simple --lap 50"));
        static IEnumerable<string> Unchanged<T>(T set, T unset) => typeof(T).GetProperties()
            .Where(property => property.CanWrite && Equals(property.GetValue(set), property.GetValue(unset)))
            .Select(property => property.Name);

        Assert.That(
            Unchanged(options.Check, CheckOptions.Default).Concat(Unchanged(options.Detailing, DetailingOptions.Default)),
            Is.EqualTo(new[] { nameof(DetailingOptions.IsCastUpright) }),
            "--cast is an option of the check, which detailing follows.");
        Assert.That((options.Check.AlphaCc, options.Check.GammaC, options.Check.Creep), Is.EqualTo((0.85, 1.2, 2.0)));
    }

    [Test]
    public void Every_part_of_a_load_reaches_the_check()
    {
        var forces = Save(
            "forces.csv",
            "column,combination,N,Mx,My,N_long,Mx_long,My_long,Mx_sway,My_sway,Mx_other,My_other\nC,A,900,80,70,600,50,40,20,10,-30,-5\nC,B,1,1,1");
        var building = Building.Read(DataSource.FromFile(Save("columns.csv", AnyMember)), DataSource.FromFile(forces));
        var member = building.Check().Members.Single().Worst;
        var load =
            new Load(900, 80, 70) { Name = "A", LongTerm = new(600, 50, 40), SwayMx = 20, SwayMy = 10, OtherEndMx = -30, OtherEndMy = -5 };
        var column = new Column(Section.Rectangle(400, 500, Concrete.B25).WithPerimeterBars(Steel.A500, 25, 3, 3, 50), 3000);
        Assert.That(member.Loads, Is.EqualTo(new[] { load, new Load(1, 1, 1) { Name = "B" } }));
        Assert.That((member.Governing.Combination, member.Utilization), Is.EqualTo(("A", Method.Sp63Ndm.Check(column, load).Utilization)));
    }

    [Test]
    public void Any_number_of_threads_writes_the_same_file_in_the_input_s_order()
    {
        var random = new Random(8);
        var forces = Top
            + string.Concat(
                Enumerable.Range(0, 5000).Select(
                    i => $"C{random.Next(40)},{i},{random.Next(-500, 4000)},{random.Next(-300, 300)},{random.Next(-99, 99)}\n"));
        var one = Check(AnyMember, forces, "--threads", "1", "--method", "sp63-ndm,sp63");
        var bytes = File.ReadAllBytes(PathOf("results.csv"));
        Assert.That(Check(AnyMember, forces, "--threads", "4", "--method", "sp63-ndm,sp63").Run, Is.EqualTo(one.Run));
        Assert.That(File.ReadAllBytes(PathOf("results.csv")).SequenceEqual(bytes));
        Assert.That(one.Rows.Select(row => Number(row["combination"])), Is.EqualTo(Enumerable.Range(0, 10_000).Select(i => i / 2)));
    }

    [TestCase("--method", "sp64", "unknown")]
    [TestCase("--units", "tf", "a force")]
    [TestCase("--accidental", "maybe", "one of on, off")]
    [TestCase("--threads", "0", "from 1")]
    [TestCase("--gamma-c", "0.5", "gamma_c")]
    [TestCase("--long-term", "absent.csv", "no such file")]
    [TestCase("--colour", "red", "--help")]
    public void A_bad_flag_is_bad_input(string flag, string value, string cause)
    {
        var (run, rows) = Check(AnyMember, Top + "C1,A,1,1,1", flag, value);
        Assert.That((run.Status, rows is null), Is.EqualTo((2, true)));
        Assert.That(run.Errors, Does.StartWith("error: ").And.Contain(cause));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
