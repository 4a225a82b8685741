
namespace RcDynamo.Tables.Tests;

/// <summary>Input that is one step from being misread.</summary>
public class NearMissTests : Scratch
{
    private const string Plain = "column,combination,N,Mx,My\n";

    [TestCase("Единицы: Т, м\ncolumn;combination;N;Mx;My")]
    [TestCase("- Силы: Т\ncolumn;combination;N;Mx;My")]
    [TestCase("Units: t m\ncolumn;combination;N;Mx;My")]
    [TestCase("Усилия в тоннах\ncolumn;combination;N;Mx;My")]
    [TestCase("Усилия в тс\ncolumn;combination;N;Mx (тс·м);My (тс·м)")]
    public void A_title_in_tonnes_is_not_read_as_kilonewtons(string head) =>
        Assert.That(Refusal(() => Read(head + "\nK;a;300;5;1\n")), Does.Contain("--units"));

    [Test]
    public void Units_on_the_moments_alone_are_refused() =>
        Assert.That(Refusal(() => Read("column,N,Mx (tf·m),My (tf·m)\nK,300,5,1\n")), Does.Contain("N states no unit"));

    [Test]
    public void A_sheet_that_nearly_holds_forces_is_not_passed_over()
    {
        string Book(string second) =>
            Save("forces.xlsx", Workbooks.Xlsx(("Gravity", "column|combination|N|Mx|My\nK|a|300|5|1"), ("Wind", second)));
        Assert.That(Refusal(() => ReadFile(Book("column|combination|N|Mx\nK|w|300|900"))), Does.Contain("Wind").And.Contain("lack 'My'"));
        Assert.That(ReadFile(Book("K|w|300|900|0")).Warnings, Has.Some.Contains("no headers"));
    }

    [Test]
    public void Forces_under_a_name_on_its_own_line_do_not_go_to_the_member_above()
    {
        var (run, rows) = Check(Headers + "K1,K2-K9," + Sizes, Plain + "K1,c,300,5,1\nK2,,,,\n,a,300,5,1\n");
        Assert.That((run.Status, rows[^1]["column"], rows[^1]["status"]), Is.EqualTo((2, "", "error")));
    }

    [TestCase("1.2*D+1.6*L", "1.2*D+1.6*W+0.5*L")]
    [TestCase("1,35G+1,5Q", "1")]
    public void An_exact_name_excludes_that_combination_alone(string excluded, string other) => Assert.That(
        Names(Read($"{Plain}K,\"{other}\",1,0,0\nK,\"{excluded}\",2,0,0\n", new ReadingOptions { ExcludeCombinations = [excluded] })),
        Is.EqualTo(new[] { $"K|{other}|" }));

    [Test]
    public void A_STAAD_table_cut_before_an_end_node_is_refused() => Assert.That(
        Refusal(() => Read("Beam,L/C,Node,Fx kN,My kN-m,Mz kN-m\n1,1,1,10,0,0\n,,2,-10,0,0\n,2,1,20,0,0\n")), Does.Contain("end node"));

    [Test]
    public void Shears_settle_the_decimal_mark() => Assert.That(
        Loads(Read("Story;Column;Load;Loc;P;V2;V3;T;M2;M3\nL1;C1;U1;0;-100.125;0.512;0.25;0;5.125;10.125\n", new() { Units = "kN,m" })),
        Is.EqualTo(new[] { (100.125, 10.125, 5.125) }));

    [Test]
    public void Reversing_N_on_a_plain_table_keeps_its_units() =>
        Assert.That(Loads(Read(Plain + "K,a,-300,5,1\n", new() { Map = "N=-N" })), Is.EqualTo(new[] { (300.0, 5.0, 1.0) }));

    [Test]
    public void Rsw_is_not_a_slip_for_Rsc() =>
        Assert.That(ReadSchedule("Rsw," + Headers + "300,any,*," + Sizes).Warnings, Has.Some.Contains("'Rsw'"));
}
