using RcDynamo.Buildings.Joining;

namespace RcDynamo.Tables.Tests;

/// <summary>Members find their schedule rows, and rows their partners.</summary>
public class MatchingTests : Scratch
{
    private const string Top = "column,combination,N,Mx,My\n";
    private const string Envelopes = "column,combination,envelope,N,Mx,My\n";

    [TestCase("L2", "C1", "L2/C1")]
    [TestCase("l2", "с1", "L2/C1")]
    [TestCase("L1", "C1", "C1")]
    [TestCase("L2", "C5", "columns of L2")]
    [TestCase("L2", "W5", "all of L2")]
    [TestCase("L2", "305", "listed")]
    [TestCase("", "295", "listed")]
    [TestCase("", "306", "306")]
    [TestCase("", "K12", "prefixed")]
    [TestCase("", "P1", "rest")]
    [TestCase("", "311", "rest")]
    public void The_closest_claim_wins(string storey, string label, string row)
    {
        string[] claims =
        [
            "rest,*", "all of L2,L2/*", "columns of L2,L2/C*", "listed,\"295, 301-310\"", "306,", "C1,", "L2/C1,", "prefixed,K9–K12; P1-2",
        ];
        var building = Read(
            $"storey,column,N,Mx,My\n{storey},{label},1,2,3",
            schedule: Headers + string.Concat(claims.Select(claim => $"{claim},{Sizes}")));
        Assert.That(building.Members.Single().Row.Name, Is.EqualTo(row));
    }

    [TestCase("L2/7,", "L2/7,")]
    [TestCase("7,", "B,7")]
    [TestCase("A,1-9", "B,5-20")]
    [TestCase("A,L2/*", "B,*/7")]
    public void Equal_claims_are_an_error(string first, string second) => Assert.That(
        Read("storey,column,N,Mx,My\nL2,7,1,2,3", schedule: $"{Headers}{first},{Sizes}{second},{Sizes}").Members.Single().Error,
        Does.Contain("claimed equally").And.Contain("row 2").And.Contain("row 3"));

    [Test]
    public void A_member_with_no_row_is_an_error_unless_excluded_and_a_row_with_no_member_a_warning()
    {
        var building = Read(
            Top + "C1,A,1,2,3\nC2,A,1,2,3\nB7,A,1,2,3", new ReadingOptions { Exclude = ["B*,X9"] }, $"{Headers}C1,,{Sizes}C3,,{Sizes}");
        Assert.That(building.Members.Select(member => member.Name), Is.EqualTo(new[] { "C1", "C2" }));
        Assert.That(building.Members[1].Error, Does.Contain("'C2' has forces but no row"));
        Assert.That(Fact(building, "left-out-excluded-members"), Does.EndWith("1 (B7)"));
        Assert.That(building.Warnings, Has.Count.EqualTo(2).And.Some.Contains("'C3' (row 3)").And.Some.Contains("'X9'"));
    }

    [TestCase(-1, 1)]
    [TestCase(1, 0)]
    public void Tension_in_nearly_all_members_is_warned_of(int sign, int warnings) => Assert.That(
        Read(Top + string.Concat(Enumerable.Range(0, 10).Select(i => $"C{i},A,{(i == 0 ? -sign : sign) * 500},2,3\n"))).Warnings,
        Has.Exactly(warnings).Contains("sign of N is probably reversed"));

    [Test]
    public void Max_and_Min_pair_wherever_they_stand()
    {
        var lines = Enumerable.Range(1, 10_000).SelectMany(i => new[] { $"C{i % 7},E{i},Max,1,{i},0\n", $"C{i % 7},E{i},Min,1,{-i},0\n" })
            .ToArray();
        new Random(5).Shuffle(lines);
        var building = Read(Envelopes + string.Concat(lines));
        Assert.That(building.Rows().Count(row => row.Partner.X.Total == -row.Forces.X.Total), Is.EqualTo(20_000));
        Assert.That(building.Warnings, Is.Empty);
    }

    [Test]
    public void A_station_that_comes_twice_pairs_in_order() => Assert.That(
        Read(Envelopes + "C,E,Max,1,1,0\nC,E,Max,1,2,0\nC,E,Max,1,3,0\nC,E,Min,1,-1,0\nC,E,Min,1,bad,0\nC,E,Min,1,-3,0").Rows()
            .Select(row => row.Partner?.X.Total),
        Is.EqualTo(new double?[] { -1, null, -3, 1, 2, 3 }));

    [Test]
    public void Long_term_rows_pair_in_any_order_and_reach_the_partner()
    {
        var rows = Read(
            Envelopes + "C,A,,100,10,5\nC,E,Max,200,20,6\nC,E,Min,300,-30,-7",
            longTerm: Envelopes + "C,E,Min,3,-3,-2\nC,A,,1,1,4\nC,E,Max,2,2,1").Rows().ToList();
        Assert.That(rows.Select(Parts), Is.EqualTo(new (double?, double?, double?)[] { (1, 1, 4), (2, 2, 1), (3, -3, -2) }));
        Assert.That(rows[1].Partner, Is.EqualTo(new MomentPair(new(-30, -3), new(-7, -2))));

        static (double?, double?, double?) Parts(MemberRow row) => (row.Forces.NLong, row.Forces.X.LongTerm, row.Forces.Y.LongTerm);
    }

    [TestCase("C,A,1,1,1", "does not pair up")]
    [TestCase("C,A,1,1,1\nC,X,1,1,1", "does not pair up")]
    [TestCase("C,A,1,1,1\nC,B,1,1,1\nC,B,1,1,1", "does not pair up")]
    [TestCase("C,A,200,20,9\nC,B,200,20,9", "swapped")]
    public void A_long_term_table_that_does_not_belong_is_refused(string rows, string cause) =>
        Assert.That(Refusal(() => Read(Top + "C,A,100,10,5\nC,B,100,10,5", longTerm: Top + rows)), Does.Contain(cause));

    [Test]
    public void A_bad_long_term_cell_spoils_its_row() => Assert.That(
        Read(Top + "C,A,100,10,5", longTerm: Top + "C,A,#REF!,1,1").Rows().Single().Error, Does.Contain("long.csv, row 2, 'N'"));
}
