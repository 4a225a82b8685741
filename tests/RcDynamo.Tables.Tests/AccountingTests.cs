using RcDynamo.Buildings.Forces;
using RcDynamo.Buildings.Joining;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Tests;

/// <summary>Every sheet, block, cell and list item that looks like data is used, or named with the reason why not.</summary>
public class AccountingTests : Scratch
{
    private const string Top = "column,combination,N,Mx,My\n";
    private const string PlainSheet = "column|combination|N|Mx|My\nC1|U1|1000|10|10";
    private const string EtabsSheet = "Story|Column|Output Case|Station|P|M2|M3\n|||m|kN|kN-m|kN-m\nL1|C1|U1|0|-900|5|10";
    private const string ScheduleTop = "column|members|b|h|a|bar|nx|ny|concrete|steel|length";
    private const string Section = "400|500|50|25|3|3|B25|A500|3000";

    [TestCase(PlainSheet, "Mark|combination|Axial|Mx|My\nC2|U1|9000|1|1", "'column', 'N'")]
    [TestCase(PlainSheet, "column|combination|P|M3|M2\nC2|U1|9000|1|1", "lack")]
    [TestCase(PlainSheet, "column|combination|N|Moment 1|Moment 2\nC2|U1|9000|1|1", "'Mx', 'My'")]
    [TestCase(PlainSheet, "Story|Column|Output Case|P|M3\nL1|C2|U1|-9000|1", "'M2'")]
    [TestCase(EtabsSheet, "Level|Column|Output Case|Station|P|M2|M3\nL1|C2|U1|0|-9000|5|10", "'Story'")]
    [TestCase(EtabsSheet, "TABLE:  Element Forces - Columns\nA|B|C|D|E|F\nL1|C2|U1|-9000|5|10", "'Story'")]
    public void A_sheet_that_nearly_holds_forces_is_refused(string first, string second, string lacking) =>
        Assert.That(Refusal(() => Forces(("L1", first), ("L2", second))), Does.Contain("sheet 'L2'").And.Contain(lacking));

    [TestCase("Колонна|Сочетание|Сила|Изгиб 1|Изгиб 2\nC2|U1|9000|1|1")]
    [TestCase("Beam|combination|N|Mx|My\nB2|U1|9000|1|1")]
    [TestCase("Node|Fx|Fy|Fz|Mx|My|Mz\n1|1|2|3|4|5|6")]
    public void A_sheet_that_only_resembles_the_forces_is_warned_of(string second) =>
        Assert.That(Forces(("L1", PlainSheet), ("L2", second)).Warnings.Single(), Does.Contain("sheet 'L2'").And.Contain("not read"));

    [TestCase("TABLE:  Element Forces - Beams\nStory|Beam|Output Case|Station|P|M2|M3\nL1|B1|U1|0|-1|5|10")]
    [TestCase("TABLE:  Element Joint Forces - Frames\nFrame|Joint|OutputCase|F1|M2|M3\n1|2|U1|0|5|10")]
    [TestCase(ScheduleTop + "\nK|*|" + Section)]
    public void Other_tables_are_only_listed(string second)
    {
        var building = Forces(("L1", EtabsSheet), ("Other", second));
        Assert.That(building.Warnings, Is.Empty);
        Assert.That(Fact(building, "other-sheets"), Is.EqualTo("'Other'"));
    }

    [Test]
    public void Other_tables_in_a_text_file_are_listed_by_title() => Assert.That(
        Fact(Read(EtabsSheet + "\nTABLE:  Story Drifts\nStory|Drift|X|Y\nL1|0.1|2|3"), "other-tables"), Is.EqualTo("'Story Drifts'"));

    [Test]
    public void A_block_above_the_table_that_nearly_fits_is_refused() =>
        Assert.That(Refusal(() => Read("column,combination,N,Mx\nC2,U1,9000,1\n" + Top + "C1,U1,1,1,1")), Does.Contain("lack 'My'"));

    [TestCase("Units=tf")]
    [TestCase("tf/tf·m")]
    [TestCase("Зусилля в тонах")]
    [TestCase("\"Forces\ntf\"")]
    [TestCase("Forces [T]")]
    [TestCase("Усилия в Т")]
    [TestCase("forces_kips")]
    [TestCase("All forces in tonnes.")]
    [TestCase("Moments in k-ft")]
    [TestCase("Forces in N and mm")]
    public void A_unit_named_above_or_below_the_table_must_be_settled(string line)
    {
        Assert.That(Refusal(() => Read($"{line}\n{Top}C1,U1,520,15,4")), Does.Contain("--units"));
        Assert.That(Refusal(() => Read($"{Top}C1,U1,520,15,4\n{line}")), Does.Contain("--units"));
        Assert.That(Read($"{line}\n{Top}C1,U1,520,15,4", new() { Units = "tf,m" }).Rows().Single().Forces.N, Is.EqualTo(520 * Tf));
    }

    [TestCase("Корпус Т")]
    [TestCase("T-section columns")]
    [TestCase("Crane 20 t")]
    [TestCase("Снег 0.2 т/м2 и т.д.")]
    [TestCase("Don't edit: N/Mx/My in kN and kN·m")]
    public void A_word_that_only_looks_like_a_unit_is_none(string line) =>
        Assert.That(Loads(Read($"{line}\n{Top}C1,U1,520,15,4")), Is.EqualTo(new[] { (520.0, 15.0, 4.0) }));

    [TestCase("column,N,Mx,My,units\nC1,520,15,4,tf")]
    [TestCase("column,N,Mx,My,\nC1,520,15,4,all in tf")]
    [TestCase("column,N,Mx,My,Forces in tf\nC1,520,15,4,")]
    [TestCase("column,N (tf),Mx (tf·m),My (tf·m),N_long\nC1,520,15,4,400")]
    [TestCase("column,N (kN),Mx (kNm),My (kNm)\nC1,900,15,4\nBlock B in tf\ncolumn,N,Mx,My\nC2,520,15,4")]
    public void A_unit_named_beside_the_forces_must_be_settled(string text) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain("--units"));

    [Test]
    public void A_unit_on_a_cover_sheet_must_be_settled() =>
        Assert.That(Refusal(() => Forces(("Cover", "All forces are in tf"), ("L1", PlainSheet))), Does.Contain("--units"));

    [Test]
    public void An_empty_column_needs_no_unit() =>
        Assert.That(Loads(Read("column,N (MN),Mx,My,N_long\nC1,2,0,0,")), Is.EqualTo(new[] { (2000.0, 0.0, 0.0) }));

    [Test]
    public void A_flag_that_contradicts_a_title_is_warned_of() => Assert.That(
        Read($"Forces in tf\n{Top}C1,U1,520,15,4", new() { Units = "kN,m" }).Warnings.Single(), Does.Contain("but is read in kN"));

    [TestCase("column,N,Mx,My,remark\nC1,1,1,1,\"\nC2,9000,1,1,\"\nC3,1,1,1,x")]
    [TestCase("column,combination,N,Mx,My\nC1,\",9000,1,1\nC2,\",1,1,1")]
    public void Ditto_marks_never_swallow_a_row(string text) => Assert.That(Refusal(() => Read(text)), Does.Contain("ditto"));

    [TestCase("〃,U2,9000,1,1", "ditto mark")]
    [TestCase("-//-,U2,9000,1,1", "ditto mark")]
    [TestCase("\"C2,U2,9000,1,1\nC3\",U3,1,1,1", "row's worth of delimiters")]
    public void A_name_that_is_none_is_an_error(string rows, string cause) =>
        Assert.That(Read($"{Top}C1,U1,1,1,1\n{rows}").Rows().Last().Error, Does.Contain(cause));

    [TestCase("column,N,Mx,My\nC1,5,200,15,", false)]
    [TestCase("column,N,Mx,My,N_long\nC1,1200.5,15,4.5,900.5,", false)]
    [TestCase("column,N,Mx,My,remark\nC1,5,200,15,checked,", false)]
    [TestCase("column,N,Mx,My,remark\nC1,5,200.5,15,4,", true)]
    [TestCase("column,N,Mx,My,N_long\nC1,1200,5,15,4,", true)]
    public void An_empty_cell_past_the_headers_is_an_error_where_a_number_may_be_parted(string text, bool isError) =>
        Assert.That(Read(text).Rows().Single().Error, isError ? Does.Contain("cells under") : Is.Null);

    [TestCase("МАКС", "Max")]
    [TestCase("min.", "Min")]
    [TestCase("no", "None")]
    [TestCase("upper", null)]
    public void An_envelope_s_word_is_understood_or_quoted(string word, string envelope)
    {
        var row = Read($"column,combination,envelope,N,Mx,My\nC1,E,{word},1,2,3").Rows().Single();
        Assert.That(row.Error, envelope is null ? Does.Contain($"'{word}'") : Is.Null);
        Assert.That(row.Forces.Envelope.ToString(), Is.EqualTo(envelope ?? "None"));
    }

    [Test]
    public void Merged_cells_of_a_plain_table_hold_for_all_they_cover()
    {
        const string Sheet = "column|combination|envelope|N|Mx|My\nC1|E|Max|900|7|\nC2|E|||5|6\nmerge C2:C3\nmerge D2:D3\nmerge E2:F2";
        var rows = Forces(("F", Sheet)).Rows();
        Assert.That(
            rows.Select(row => (row.Forces.Envelope, row.Forces.N, row.Forces.Y.Total)),
            Is.EqualTo(new[] { (Envelope.Max, 900.0, 7.0), (Envelope.Max, 900.0, 6.0) }));
    }

    [Test]
    public void A_plane_frame_of_LIRA_has_one_moment()
    {
        const string Text = "№ элем;№ сечен;N (кН);My (кН*м);Qz (кН);№ РСН\n1;1;-500;80;12;3";
        Assert.That(Refusal(() => Read(Text)), Does.Contain("--map My=0"));
        Assert.That(Loads(Read(Text, new() { Map = "My=0" })), Is.EqualTo(new[] { (500.0, 80.0, 0.0) }));
        Assert.That(Read(Top + "C1,U1,1,2,3", new() { Map = "My=0" }).Warnings, Has.Some.Contains("'My' is not read"));
    }

    [Test]
    public void Pairs_of_key_and_value_are_no_delimited_table() => Assert.That(
        Refusal(() => Read("TABLE:  \"ELEMENT FORCES - FRAMES\"\n  Frame=1   Station=0   OutputCase=U   P=-1,5   M2=1   M3=2")),
        Does.Contain("No delimiter"));

    [Test]
    public void A_cell_past_the_limit_is_refused_with_its_row() => Assert.That(
        Refusal(() => Forces(("F", $"{PlainSheet}\n{new string('x', Limits.CellLength + 1)}|U|1|2|3"))),
        Does.StartWith($"{PathOf("f.xlsx")}, sheet 'F', row 3: a cell is past the limit"));

    [TestCase("C1 C2")]
    [TestCase("C1÷C3")]
    [TestCase("C1 to C3")]
    [TestCase("C3-C1")]
    [TestCase("D*")]
    public void An_item_of_members_that_matches_nothing_is_named(string item) => Assert.That(
        Read(Top + "C1,U,1,1,1\nC4,U,1,1,1", schedule: $"{AnyMember}K,\"{item}, C4, C3-C5, ?4\",{Sizes}").Warnings.Single(),
        Does.EndWith($"): '{item}' (row 3)."));

    [Test]
    public void A_workbook_whose_only_schedule_is_hidden_is_read()
    {
        var schedule = Columns(("Cover", "Office"), ("hidden S", $"{ScheduleTop}\nK|*|{Section}"));
        Assert.That(schedule.Rows.Single().Column.Length, Is.EqualTo(3000));
        Assert.That(schedule.Warnings.Single(), Does.Contain("is hidden, but is read"));
    }

    [Test]
    public void A_sheet_of_factors_alone_is_warned_of() => Assert.That(
        Columns(("S", $"{ScheduleTop}\nK|*|{Section}"), ("Mu", "column|mu_x\nC1|2")).Warnings.Single(), Does.Contain("sheet 'Mu'"));

    [Test]
    public void A_block_merged_across_and_down_holds_for_all_its_cells() => Assert.That(
        Columns(("S", $"{ScheduleTop}|mu_x|mu_y\nK1||{Section}|2\nK2||{Section}\nK3||{Section}\nmerge L2:M3")).Rows
            .Select(row => row.Column.MuY),
        Is.EqualTo(new[] { 2, 2, 1 }));

    [Test]
    public void A_unit_merged_over_sizes_holds_for_each() => Assert.That(
        Columns(("S", $"{ScheduleTop}\n||cm||mm|mm\nK||40|50|50|25|3|3|B25|A500|3000\nmerge C2:D2")).Rows.Single().Column.Section.Depth,
        Is.EqualTo(500));

    [TestCase("Размеры в см\n" + AnyMember)]
    [TestCase(AnyMember + "Lengths are in inches")]
    [TestCase("Strengths: kgf/cm2\nRb," + Headers + "148,any,*," + Sizes)]
    public void A_unit_named_around_a_schedule_is_refused(string text) =>
        Assert.That(Refusal(() => ReadSchedule(text)), Does.Contain("names the unit"));

    [TestCase("Columns in block M; levels in m")]
    [TestCase("Cover 5 cm; loads in tf")]
    public void Other_words_above_a_schedule_are_none_of_its_units(string title) =>
        Assert.That(ReadSchedule($"{title}\n{AnyMember}").Rows.Single().Column.Length, Is.EqualTo(3000));

    [TestCase(",", "\"3,300\"")]
    [TestCase(";", "3.300")]
    public void A_length_with_marked_thousands_is_read(string delimiter, string length) => Assert.That(
        ReadSchedule(AnyMember.Replace(",", delimiter).Replace("3000", length)).Rows.Single().Column.Length, Is.EqualTo(3300));

    [Test]
    public void Greek_letters_are_read_as_their_names()
    {
        var column = ReadSchedule($"\u00B5_x,γb,{Headers}2,0.85,any,*,{Sizes}").Rows.Single().Column;
        Assert.That((column.MuX, column.Section.Concrete.Factor), Is.EqualTo((2.0, 0.85)));
    }

    [Test]
    public void A_cell_under_no_header_is_warned_of()
    {
        Assert.That(Columns(("S", $"{ScheduleTop}\nK|*|{Section}|2")).Warnings.Single(), Does.Contain("row 2: a cell under no header"));
        Assert.That(Forces(("F", PlainSheet + "|800")).Warnings.Single(), Does.Contain("'800', in row 2"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "A symbolic link needs a privilege there.")]
    public void Results_written_through_a_link_reach_its_target()
    {
        File.CreateSymbolicLink(PathOf("results.csv"), Save("target.csv", "old"));
        Check(AnyMember, Top + "C1,U1,1,1,1");
        Assert.That(new FileInfo(PathOf("results.csv")).LinkTarget, Is.Not.Null);
        Assert.That(Csv(PathOf("target.csv")).Single()["column"], Is.EqualTo("C1"));
    }

    private JoinedTables Forces(params (string Name, string Text)[] sheets) => ReadFile(Save("f.xlsx", Workbooks.Xlsx(sheets)));

    private Schedule Columns(params (string Name, string Text)[] sheets) =>
        Schedule.Read(TableSource.FromFile(Save("s.xlsx", Workbooks.Xlsx(sheets))));
}
