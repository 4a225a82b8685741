using System.Globalization;
using System.Text;
using CsCheck;
using RcDynamo.Buildings.Joining;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Tables.Tests;

/// <summary>However a table is saved, it reads as the clean one does, or is refused with the cause.</summary>
public class FileTests : Scratch
{
    private const string Top = "column,combination,N,Mx,My\n";
    private const string Body = "C1,LC1,1200.5,-80,0.25\nC1,LC2,900,40,-12\n";
    private static readonly (double, double, double)[] Clean = [(1200.5, -80, 0.25), (900, 40, -12)];

    [TestCase(Top + Body)]
    [TestCase("column;combination;N;Mx;My\r\nC1;LC1;1 200,5;−80;0,25\r\nC1;LC2;900;40;–12\r\n")]
    [TestCase("COLUMN\tCombination\tn\tMX\tmy\rC1\tLC1\t1.200,5\t-80\t2,5E-1\rC1\tLC2\t+900\t40\t-12")]
    [TestCase("sep=;\nMy;Mx;N;combination;column;\n0.25;(80);1'200.5;LC1;C1;\n-12;40;900;LC2;C1;\n")]
    [TestCase("Office, block 2, revision B, stage P, sheet 1, of 4\n\n,,,,\n,column,combination,N,Mx,My\n,C1,LC1,\"1,200.5\",-80,.25\n\n,,LC2, 900 ,40,-12\n")]
    [TestCase("column,combination,\"N\n(MN)\",Mx [kN*cm],\"My, N-mm\"\nC1,LC1,1.2005,-8000,250000\nC1,LC2,0.9,4000,-12000000\n")]
    [TestCase("column,combination,N,Мх,Му\n,,Н,кН·м,кНм\nC1,LC1,1200500,-80,0.25\nC1,LC2,900000,40,-12\n")]
    [TestCase("column,combination,Forces,,\n,,N,Mx,My\n" + Body)]
    [TestCase(",,Force (MN),Moments (kN·cm),\n" + Top + "C1,LC1,1.2005,-8000,25\nC1,LC2,0.9,4000,-1200\n")]
    [TestCase(",,MN,kNm,kNm\n" + Top + "C1,LC1,1.2005,-80,0.25\nC1,LC2,0.9,40,-12\n")]
    [TestCase(Top + ",,MN,kNm,kNm\nC1,LC1,1.2005,-80,0.25\n" + Top + "C1,LC2,0.9,40,-12\n")]
    [TestCase(Top + "C1,LC1,1200.5,-80,0.25\n\nMy,Mx,N,column,combination\n-12,40,900,C1,LC2\n\u001A")]
    public void Untidy_text_reads_as_the_clean_table(string text)
    {
        var building = Read(text);
        Assert.That(Loads(building), Is.EqualTo(Clean));
        Assert.That(Names(building), Is.EqualTo(new[] { "C1|LC1|", "C1|LC2|" }));
        Assert.That(building.Rows().Select(row => row.Error), Is.All.Null);
    }

    [TestCase("utf-8", true, "Колонна К1")]
    [TestCase("utf-8", false, "Колонна К1")]
    [TestCase("utf-16", true, "Колонна К1")]
    [TestCase("utf-16", false, "Колонна К1")]
    [TestCase("utf-16BE", true, "Колонна К1")]
    [TestCase("utf-16BE", false, "Колонна К1")]
    [TestCase("windows-1251", false, "Колонна К1")]
    [TestCase("windows-1251", false, "К1")]
    [TestCase("windows-1252", false, "Stütze Ø400")]
    public void Names_survive_every_encoding(string name, bool marked, string member)
    {
        TextEncodings.Register();
        var encoding = Encoding.GetEncoding(name);
        var file = Save(
            "f.csv", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Top + Body.Replace("C1,L", member + ",L"))]);
        Assert.That(ReadFile(file).Members.Single().Name, Is.EqualTo(member));
    }

    [Test]
    public void A_stray_byte_does_not_spoil_the_other_names() => Assert.That(
        ReadFile(Save("f.csv", [.. Encoding.UTF8.GetBytes(Top + "Колонна,A"), 0xE9, .. ",1,2,3"u8])).Members.Single().Name,
        Is.EqualTo("Колонна"));

    [Test]
    public void Another_code_page_can_be_named()
    {
        var file = Save("f.csv", TextEncodings.Parse("cp1250").GetBytes(Top + "Słup,1,1,2,3\n"));
        var building = JoinedTables.Read(ReadSchedule(AnyMember), TableSource.FromFile(file, "windows-1250"));
        Assert.That(building.Members.Single().Name, Is.EqualTo("Słup"));
    }

    [TestCase(';', "1.200", "0,5", 1200)]
    [TestCase(';', "1.200", "0.5", 1.2)]
    [TestCase(';', "1,200", "0.5", 1200)]
    [TestCase(';', "1,200", "5", 1.2)]
    [TestCase(',', "1.200", "5", 1.2)]
    [TestCase(',', "\"1,200\"", "0.5", 1200)]
    [TestCase(';', "1.200", "5", 1200)]
    [TestCase(';', "1.200", "1500", null)]
    [TestCase(',', "\"1,200\"", "5", 1200)]
    [TestCase('\t', "1,200", "5", null)]
    public void A_doubtful_number_is_settled_by_the_others_or_reported(char delimiter, string n, string other, double? expected)
    {
        var row = Read(Top.Replace(',', delimiter) + string.Join(delimiter, "C1", "A", n, "1", "1\nC1", "B", "7", other, "1")).Rows()
            .First();
        Assert.That(row.Error, expected is null ? Does.Contain("could be 1.2 or 1200").And.Contain("row 2, 'N'") : Is.Null);
        Assert.That(row.Forces.N, Is.EqualTo(expected ?? row.Forces.N));
    }

    [TestCase("2.900")]
    [TestCase("2,900")]
    public void Doubtful_text_in_a_spreadsheet_s_cell_is_reported(string n)
    {
        object[][] rows = [["column", "N", "Mx", "My"], ["C1", n, 50.5, 0.0]];
        var building = JoinedTables.Read(ReadSchedule(AnyMember), TableSource.FromRows("forces", rows));
        Assert.That(building.Rows().Single().Error, Does.Contain("could be 2.9 or 2900"));
    }

    [Test]
    public void The_user_can_state_the_decimal_mark() => Assert.That(
        Loads(Read("column;N;Mx;My\nC1;1.200;1;1", new ReadingOptions { DecimalMark = DecimalMark.Comma })),
        Is.EqualTo(new[] { (1200.0, 1.0, 1.0) }));

    [Test]
    public void Numbers_read_exactly_as_the_runtime_reads_them() => Gen.Select(Gen.Double[-1e7, 1e7], Gen.Int[0, 12]).Sample(
        (number, decimals) =>
        {
            var text = number.ToString("F" + decimals, CultureInfo.InvariantCulture);
            return NumberText.Read(text, out var value) != NumberForm.None && value == double.Parse(text, CultureInfo.InvariantCulture);
        },
        seed: "0000Tables01",
        iter: 20_000,
        threads: 1);

    [TestCase("#REF!", "'#REF!' is not a number")]
    [TestCase("NaN", "'NaN' is not a number")]
    [TestCase("Infinity", "'Infinity' is not a number")]
    [TestCase("1e999", "'1e999' is not a number")]
    [TestCase("12 34", "'12 34' is not a number")]
    [TestCase("1.2.3", "'1.2.3' is not a number")]
    [TestCase("-", "'-' is not a number")]
    [TestCase("", "the cell is empty")]
    public void A_bad_cell_spoils_its_row_alone(string cell, string cause) => Assert.That(
        Read(Top + $"C1,LC0,{cell},1,1\n" + Body).Rows().Select(row => row.Error),
        Is.EqualTo(new[] { $"{PathOf("forces.csv")}, row 2, 'N': {cause}.", null, null }));

    [TestCase("C1,LC3,1200,5,80,12", "6 cells under 5 headers")]
    [TestCase("C1,LC3,1200", "'Mx': the cell is empty")]
    [TestCase("C1", "'N': the cell is empty")]
    [TestCase("#REF!,LC3,1,2,3", "spreadsheet's error")]
    public void A_row_of_the_wrong_form_is_an_error(string row, string cause) =>
        Assert.That(Read(Top + Body + row).Rows().Last().Error, Does.Contain("row 4").And.Contain(cause));

    [Test]
    public void A_first_row_of_dashes_is_not_taken_for_units() =>
        Assert.That(Read(Top + "C1,LC0,-,-,-\n" + Body).Rows().First().Error, Does.Contain("row 2, 'N'"));

    [TestCase("Checked on Monday", "")]
    [TestCase("Total", ",,2100.5,-40,-11.75")]
    public void A_note_or_total_under_the_table_is_left_out_with_a_warning(string text, string rest)
    {
        var building = Read(Top + Body + text + rest);
        Assert.That(Loads(building), Is.EqualTo(Clean));
        Assert.That(building.Warnings.Single(), Does.Contain("row 4").And.Contain($"'{text}'"));
    }

    [TestCase("", "is empty")]
    [TestCase(Top, "no rows")]
    [TestCase("column,combination,N,Mx\nC1,A,1,2", "lack 'My'")]
    [TestCase("column,combination,N,Mx,My,Mz\nC1,A,1,2,3,4", "torsion")]
    [TestCase("column,combination,N,Mx,My,Mx\nC1,A,1,2,3,4", "'Mx' comes twice")]
    [TestCase("column,combination,N,Mx,My,Mx_swya\nC1,A,1,2,3,4", "close to 'Mx_sway'")]
    [TestCase("column,combination,N (stone),Mx,My\nC1,A,1,2,3", "'stone' is not a unit of force")]
    [TestCase("column,combination,N,Mx (kN),My\nC1,A,1,2,3", "'kN' is not a unit of moment")]
    [TestCase("Forces in tonf\n" + Top + Body, "names the unit 'tonf'")]
    [TestCase(Top + "C1,\"LC1,1,2,3\nC1,\"LC2\",1,2,3\n", "row 2: a quote")]
    [TestCase(Top + Body + "column,combination,N,M1,M2\nC2,A,1,2,3", "not recognised")]
    [TestCase("<?xml version='1.0'?><Workbook/>", "XML, HTML or PDF")]
    [TestCase("\0\0\0\u0001\u0002\0\0\0", "neither text nor a workbook")]
    public void What_cannot_be_read_is_refused_with_the_cause(string text, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain("forces.csv").And.Contain(cause));

    [Test]
    public void Unknown_headers_are_named_and_loosely_spelt_ones_are_read()
    {
        var building = Read("column,N,Mx,My,Nlong,MX LONG,remark\nC1,9,8,7,6,5,fine");
        Assert.That(building.Rows().Select(row => (row.Forces.NLong, row.Forces.X.LongTerm)), Is.EqualTo(new[] { (6.0, 5.0) }));
        Assert.That(building.Warnings.Single(), Does.Contain("'remark'"));
    }

    [TestCase("tf,m", Tf, Tf)]
    [TestCase("тс,см", Tf, Tf / 100)]
    [TestCase("kgf,m", Tf / 1000, Tf / 1000)]
    [TestCase("kip-ft", 4.448222, 1.355818)]
    [TestCase("kip,in", 4.448222, 0.1129848)]
    [TestCase("N-mm", 1e-3, 1e-6)]
    [TestCase("kN,kN·cm", 1, 0.01)]
    public void Units_convert_by_their_definitions(string text, double force, double moment)
    {
        var units = UnitSystem.Parse(text);
        Assert.That(new[] { units.Force.Factor, units.Moment.Factor }, Is.EqualTo(new[] { force, moment }).Within(1e-4).Percent);
    }

    [Test]
    public void A_unit_in_the_file_outranks_the_flag_with_a_warning()
    {
        var building = Read("column,N (kN),Mx (kNm),My (kNm)\nC1,1,2,3", new ReadingOptions { Units = "tf,m" });
        Assert.That(Loads(building), Is.EqualTo(new[] { (1.0, 2.0, 3.0) }));
        Assert.That(building.Warnings, Has.Some.Contains("states kN where --units gives tf"));
    }

    [Test]
    public void Every_sheet_with_forces_is_read_unless_some_are_chosen()
    {
        var file = Save("f.dat", Workbooks.Xlsx(
            ("Cover", "Office|2026"),
            ("Dead", "\n|column|combination|N|Mx|My\n|C1|LC1|1200.5|-80|0.25"),
            ("Wind", "column|combination|N|Mx|My\nC1|LC2|900,0|40|−12")));
        Assert.That(Loads(ReadFile(file)), Is.EqualTo(Clean));
        Assert.That(Fact(ReadFile(file), "other-sheets"), Is.EqualTo("'Cover'"));
        Assert.That(Loads(ReadFile(file, new ReadingOptions { Sheets = ["wind"] })), Is.EqualTo(Clean[1..]));
        Assert.That(Refusal(() => ReadFile(file, new ReadingOptions { Sheets = ["wind,Snow"] })), Does.Contain("'Snow'"));
    }

    [TestCase("<t='e'><v>#REF!</v>", "'#REF!'")]
    [TestCase("<s='1'><v>45413</v>", "'2024-05-01'")]
    [TestCase("<><f>A1*2</f>", "never calculated")]
    public void A_workbook_cell_that_only_looks_empty_or_numeric_is_an_error(string cell, string shown)
    {
        var file = Save("f.xlsx", Workbooks.Xlsx(("Loads", $"column|N|Mx|My|Mx_sway\nC1|1|2|3|{cell}")));
        Assert.That(ReadFile(file).Rows().Single().Error, Does.Contain("f.xlsx, sheet 'Loads', row 2, 'Mx_sway'").And.Contain(shown));
    }

    [Test]
    public void A_file_that_is_open_for_writing_can_be_read()
    {
        using var excel = new FileStream(Save("f.csv", Top + Body), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.That(Loads(ReadFile(PathOf("f.csv"))), Is.EqualTo(Clean));
    }

    [Test]
    [SetCulture("ru-RU")]
    public void Rows_from_Dynamo_may_hold_numbers_text_and_nulls()
    {
        object[][] rows = [["column", "station", "N", "Mx", "My", null], [101.0, 0.5, "1200,5", -80L, 0.25, null], [],
            [null, "1,5", 900, "40", -12m]];
        var building = JoinedTables.Read(ReadSchedule(AnyMember), TableSource.FromRows("forces", rows));
        Assert.That(Loads(building), Is.EqualTo(Clean));
        Assert.That(Names(building), Is.EqualTo(new[] { "101||0.5", "101||1.5" }));
        Assert.That(
            Refusal(() => JoinedTables.Read(ReadSchedule(AnyMember), TableSource.FromRows("forces", new[] { rows[0], null, rows[1] }))),
            Does.Contain("forces, row 2: it is null"));
    }
}
