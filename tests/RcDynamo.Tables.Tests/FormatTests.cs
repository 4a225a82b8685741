using RcDynamo.Members;

namespace RcDynamo.Tables.Tests;

/// <summary>A small table of our own in each program's layout.</summary>
public class FormatTests : Scratch
{
    internal const string EtabsForces = """
        TABLE:  Element Forces - Columns
        Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3
        ||||||m|kN|kN|kN|kN-m|kN-m|kN-m
        L1|C1|17|Dead|LinStatic||0|-500|1|1|0|2|3
        L1|C1|17|Modal|LinModEigen|Mode|0|-1|1|1|0|2|3
        L1|C1|17|ULS|Combination||0|-900|1|1|0|20|30
        L1|C1|17|ULS|Combination||3.2|-880|1|1|0|-21|-31
        L1|C2|18|-EX|Combination|Max|0|-100|1|1|0|5|6
        L1|C2|18|-EX|Combination|Min|0|-300|1|1|0|-7|-8
        """;

    internal const string LiraForces = """
        Таблица РСУ
        ||||||Усилия
        № элем|№ сечен|№ столбца|Кран/сейсм|Группа РСУ|Критерий|N (т)|Mk (т*м)|My (т*м)|Qz (т)|Mz (т*м)|Qy (т)|№№ загруж
        6|1|2|-|A1|1|-100|9|2|9|-1|9| 1 3 8
        6|1|2|-|A2|1|-80|9|1|9|-1|9| 1 3 8
        """;

    internal static byte[] EtabsBook() => Workbooks.Xlsx(
        ("Pier Forces", "TABLE:  Pier Forces\nStory|Pier|Output Case|P|M2|M3\nL1|P1|ULS|-1|2|3"),
        ("Rect", "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName|Material|Depth|Width\n||mm|mm\nR45|C30|500|400"),
        ("Circle", "TABLE:  Frame Section Property Definitions - Concrete Circle\nName|Material|Diameter\n||m\nD45|C30|0.45"),
        ("Assigns", "TABLE:  Frame Assignments - Section Properties\nStory|Label|UniqueName|Section Property\nL1|C1|17|R45\nL1|C2|18|D45"),
        ("Forces", EtabsForces));

    [Test]
    public void Etabs_9_needs_units_and_marks_envelopes_by_suffix()
    {
        const string Text =
            "Story;Column;Load;Loc;P;V2;V3;T;M2;M3\nF1;C7;U2\u00A0MAX;1.45;-10;0;0;0;2;3\nF1;C7;U2 MIN;1.45;-20;0;0;0;-4;-5\n";
        Assert.That(Refusal(() => Read(Text)), Does.Contain("units are never guessed"));
        var building = Read(Text, new ReadingOptions { Units = "tf,m" });
        Assert.That(Loads(building), Is.EqualTo(new[] { (98.0665, 29.41995, 19.6133), (196.133, -49.03325, -39.2266) }));
        Assert.That(Names(building), Is.EqualTo(new[] { "F1/C7|U2 MAX|1.45", "F1/C7|U2 MIN|1.45" }));
        Assert.That(building.Rows().First().Partner.X.Total, Is.EqualTo(-5 * Tf));
    }

    [Test]
    public void Etabs_leaves_out_load_cases_and_modes_and_matches_by_section()
    {
        var building = ReadFile(Save("e.xlsx", EtabsBook()), schedule: Headers + "R45,," + Sizes + "18,," + Sizes);
        Assert.That(
            Loads(building), Is.EqualTo(new (double, double, double)[] { (900, 30, 20), (880, -31, -21), (100, 6, 5), (300, -8, -7) }));
        Assert.That(building.Members.Select(member => member.Row.Name), Is.EqualTo(new[] { "R45", "18" }));
        Assert.That(Fact(building, "left-out-load-cases"), Is.EqualTo("load cases: 1 (Dead)"));
        Assert.That(Fact(building, "left-out-mode-shapes"), Is.EqualTo("mode shapes: 1 (Modal)"));
        Assert.That(building.Warnings.Single(), Does.EndWith("L1/C2 is Ø450 there and 400 × 500 here."));
    }

    [Test]
    public void Etabs_tables_may_follow_one_another_in_a_csv_file()
    {
        var text = "TABLE:  Element Forces - Beams\nStory|Beam|Output Case|P|M2|M3\nL1|B1|ULS|1|2|3\n\n" + EtabsForces
            + "\n\nTABLE:  Frame Assignments - Section Properties\nStory|Label|UniqueName|Section Property\nL1|C1|17|R45";
        var building = Read(text.Replace('|', ','), schedule: AnyMember + "R45,," + Sizes);
        Assert.That(building.Members.Select(member => member.Row.Name), Is.EqualTo(new[] { "R45", "any" }));
        Assert.That((building.RowCount, building.Warnings.Count), Is.EqualTo((4, 0)));
    }

    [Test]
    public void Combinations_can_be_chosen_and_dropped_by_name()
    {
        string[] Chosen(ReadingOptions options) => [.. Read(EtabsForces, options).Rows().Select(row => row.Forces.Combination).Distinct()];

        Assert.That(Chosen(new() { Combinations = ["uls"] }), Is.EqualTo(new[] { "ULS" }));
        Assert.That(Chosen(new() { Combinations = ["*"] }), Is.EqualTo(new[] { "ULS", "-EX" }));
        Assert.That(Chosen(new() { Combinations = ["Dead, *EX"] }), Is.EqualTo(new[] { "Dead", "-EX" }));
        Assert.That(Chosen(new() { ExcludeCombinations = ["U*"] }), Is.EqualTo(new[] { "-EX" }));
        Assert.That(Refusal(() => Chosen(new() { Combinations = ["ULS,ULZ"] })), Does.Contain("no combination 'ULZ'"));
        Assert.That(Refusal(() => Chosen(new() { Combinations = ["Modal"] })), Does.Contain("no design forces"));
    }

    [Test]
    public void Sap2000_is_read_past_columns_that_its_owner_added()
    {
        var building = ReadFile(Save("s.xls", Workbooks.Xls("""
            TABLE:  Element Forces - Frames
            Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3|FrameElem|ElemStation|ratio|0.9
            Text|m|Text|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m|Text|m|1.05
            col 1|0|ENV|Combination|Min|-400|1|1|1|-2|-3|1-1|0|0.5
            col 1|0|ENV|Combination|Max|-200|1|1|1|12|13|1-1|0|0.5
            """)));
        Assert.That(Fact(building, "format"), Is.EqualTo("SAP2000"));
        Assert.That(
            building.Rows().Select(row => (row.Forces.N, row.Forces.X.Total, row.Partner.Y.Total)),
            Is.EqualTo(new[] { (400.0, -3.0, 12.0), (200.0, 13.0, -2.0) }));
    }

    [Test]
    public void Lira_is_read_from_its_8_bit_xls_without_the_second_limit_state()
    {
        var building = ReadFile(Save("rsu.xls", Workbooks.Xls(LiraForces)));
        Assert.That(Loads(building), Is.EqualTo(new[] { (980.665, 19.6133, -Tf) }));
        Assert.That(Names(building), Is.EqualTo(new[] { "6|A1: 1 3 8|1" }));
        Assert.That(Fact(building, "left-out-serviceability-combinations"), Does.EndWith("1 (A2)"));
    }

    [Test]
    public void Lira_load_cases_alone_are_refused() => Assert.That(
        Refusal(() => Read("№ элем;№ сечен;N (кН);My (кН*м);Mz (кН*м);№ загруж\n1;1;-5;1;1;3")),
        Does.Contain("only 1 row of load cases (3)"));

    [Test]
    public void Scad_takes_units_from_its_titles_and_long_term_parts_from_its_own_rows()
    {
        const string Text = """
            РСУ с автоматическим выбором
            Единицы измерения:
               - Силы: кН
               - Единицы длины для силовых факторов: см
            УНГ;Элем.;Сеч.;СТ;Крит.;Вид;Значение;;;;;;Тип
            ;;;;;;N;Mk;My;Qz;Mz;Qy
            --;31;1;1;4;1;-700;9;2000;9;-300;9;C
            --;;1;1;4;1;-600;9;1000;9;-200;9;CL
            --;;1;1;4;1;-500;9;1000;9;-200;9;N
            """;
        var row = Read(Text, longTerm: Text).Rows().Single();
        Assert.That((row.Member.Name, row.Forces.N, row.Forces.NLong), Is.EqualTo(("31", 700.0, 600.0)));
        Assert.That((row.Forces.X, row.Forces.Y), Is.EqualTo((new MomentParts(20, 10), new MomentParts(-3, -2))));
    }

    [TestCase("Комбинация", "N;Mk;My;Qz;Mz;Qy", null)]
    [TestCase("Загружение", "N;Mk;My;Qz;Mz;Qy", "load cases")]
    [TestCase("Комбинация", "sX;sY;sZ;txy;txz;tyz", "lack 'N', 'My', 'Mz'")]
    public void Scad_gives_only_combinations_of_bars(string third, string components, string cause)
    {
        var text = "- Силы: Т\n- Единицы длины для силовых факторов: "
            + $"м\nЭлемент;Сечение;{third};Значение\n;;;{components}\n1;2;3;-10;9;1;9;0;9";
        if (cause is null)
        {
            Assert.That(Loads(Read(text)), Is.EqualTo(new[] { (98.0665, Tf, 0.0) }));
        }
        else
        {
            Assert.That(Refusal(() => Read(text)), Does.Contain(cause));
        }
    }

    [TestCase("Member/Node/Case")]
    [TestCase("Pręt/Węzeł/Przypadek")]
    [TestCase("Stab/Knoten/Lastfall")]
    public void Robot_has_compression_positive_and_Mz_reversed(string keys)
    {
        var building = Read($"""
            {keys};FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
             119/  24/   1;300,5;1;1;1;2;3
             119/  24/ 101 (C);800,5;1;1;1;20;30
             119/  24/ SLS/2;500;1;1;1;2;3
             119/  25/ ULS/7;700;1;1;1;-4;-5
            """);
        Assert.That(Loads(building), Is.EqualTo(new (double, double, double)[] { (800.5, 20, -30), (700, -4, 5) }));
        Assert.That(Names(building), Is.EqualTo(new[] { "119|101 (C)|24", "119|ULS/7|25" }));
    }

    [Test]
    public void Robot_pairs_its_envelopes_and_gives_sizes_and_lengths()
    {
        var building = Read("""
            Member/Node/Case;FX (kN);MY (kNm);MZ (kNm);Length (m);HY (cm);HZ (cm)
            7/ 1/ ULS+;900;20;30;3,3;30;60
            7/ 1/ ULS-;400;-5;-6;3,3;30;60
            """);
        Assert.That(building.Rows().First().Partner, Is.EqualTo(new Buildings.Joining.MomentPair(new(-5), new MomentParts(-6).Times(-1))));
        Assert.That(Cli("init", PathOf("forces.csv")).Output, Does.EndWith("\n7,rectangle,300,600,,,,,,,,3300,,\n"));
    }

    [Test]
    public void Sap2000_gives_sizes_and_lengths_from_its_other_tables()
    {
        var book = Workbooks.Xlsx(
            ("Forces", "Frame|Station|OutputCase|P|M2|M3\nText|m|Text|KN|KN-m|KN-m\n1|0|ULS|-9|1|1\n2|0|ULS|-9|1|1\n3|0|ULS|-9|1|1"),
            ("Frames", "Frame|JointI|JointJ|Length\nText|Text|Text|m\n1|1|2|4.5"),
            ("Assigned", "Frame|AnalSect\n1|R\n2|D\n3|I"),
            ("Sections", "SectionName|Shape|t3|t2\nText|Text|m|m\nR|Rectangular|0.6|0.3\nD|Circle|0.5\nI|I/Wide Flange|0.3|0.15"));
        Assert.That(
            Cli("init", Save("s.xlsx", book)).Output.Split('\n')[1..4].Select(line => line.TrimEnd(',')),
            Is.EqualTo(new[] { "1,rectangle,300,600,,,,,,,,4500", "2,circle,,500", "3" }));
    }

    [Test]
    public void A_midas_envelope_of_absolute_values_stands_for_both_signs()
    {
        var row = Read("Elem,Load,Axial (kN),Moment-y (kN*m),Moment-z (kN*m)\n4,ENV(all),-100,20,30", new() { Map = "Mx=Moment-y" }).Rows()
            .Single();
        Assert.That(
            Buildings.Joining.RowLoads.Of(row, null).Select(load => (load.Mx, load.My)),
            Is.EquivalentTo(new (double, double)[] { (20, 30), (20, -30), (-20, 30), (-20, -30) }));
    }

    [TestCase("", true)]
    [TestCase("Axial", false)]
    public void Midas_envelopes_pair_unless_their_forces_are_concurrent(string component, bool paired)
    {
        var building = Read($"""

            ,Elem,Load,Part,Component,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)
            ,4,cLCB1(max),I[9],{component},-100,1,1,1,20,30
            ,4,cLCB1(min),I[9],{component},-200,1,1,1,-2,-3
            """);
        Assert.That(Loads(building), Is.EqualTo(new (double, double, double)[] { (100, 20, 30), (200, -2, -3) }));
        Assert.That(building.Rows().Select(row => row.Partner is not null), Is.All.EqualTo(paired));
    }

    [Test]
    public void Staad_end_forces_change_sign_at_the_end_node()
    {
        const string Top = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n";
        var building = Read(Top + "1,3 COMB,5,120,1,1,1,4,30\n,,6,-110,1,1,1,-4,-30\n,4 COMB,5,-50,1,1,1,0,0\n,,6,60,1,1,1,0,0");
        Assert.That(Loads(building), Is.EqualTo(new (double, double, double)[] { (120, -30, 4), (110, -30, 4), (-50, 0, 0), (-60, 0, 0) }));
        Assert.That(building.Rows().Select(row => row.Error), Is.All.Null);

        const string Sorted = "1,3,6,-110,1,1,1,0,0\n1,4,6,-100,1,1,1,0,0\n1,3,5,120,1,1,1,0,0\n1,4,5,110,1,1,1,0,0";
        Assert.That(Refusal(() => Read(Top + Sorted)), Does.Contain("row 3").And.Contain("unsorted"));
    }

    [TestCase("ZYX", "B1 is 200 × 250 there")]
    [TestCase("YZMinusX", "not drawn in the member's axes")]
    public void Saf_leaves_out_serviceability_and_knows_its_sections(string axes, string warning)
    {
        var building = ReadFile(Save("saf.xlsx", SafBook(axes)));
        Assert.That(Loads(building), Is.EqualTo(new[] { (600.0, 20.0, 30.0) }));
        Assert.That(Names(building), Is.EqualTo(new[] { "B1|CO1|1.5" }));
        Assert.That(building.Warnings.Single(), Does.Contain(warning));
    }

    [Test]
    public void Any_other_table_is_read_through_a_map()
    {
        const string Text = "Stab;LK;\"Nx, kN\";Mt;Ma;Mb\n3;LK1;-800;1;2000;3000";
        var options = new ReadingOptions { Map = "column=Stab, combination=LK, N=-Nx, kN, Mx=-Ma, My=Mb" };
        Assert.That(Refusal(() => Read(Text)), Does.Contain("--map"));
        Assert.That(Refusal(() => Read(Text, options)), Does.Contain("does not state the unit of Ma"));
        Assert.That(Loads(Read(Text, options with { Units = "kN,cm" })), Is.EqualTo(new[] { (800.0, -20.0, 30.0) }));
        Assert.That(Refusal(() => Read(Text, options with { Map = "Nn=Nx" })), Does.Contain("OURS=THEIRS"));
    }

    [TestCase("Force N", "Ma", 800)]
    [TestCase("Force (N)", "Ma (kNm)", 800)]
    [TestCase("Force (N)", "Ma (Nm)", 0.8)]
    public void The_N_in_a_mapped_header_is_a_newton_only_beside_moments_in_newtons(string force, string moment, double expected) =>
        Assert.That(
        Loads(Read($"column,{force},{moment},My\n3,800,1,2", new ReadingOptions { Map = $"N={force},Mx={moment}", Units = "kN,m" }))[0].N,
        Is.EqualTo(expected));

    [Test]
    public void A_total_is_not_reversed_without_its_parts()
    {
        const string Text = "column,N,Mx,My,N_long\nC,-900,1,1,-800";
        var options = new ReadingOptions { Map = "N=-N", Units = "kN,m" };
        Assert.That(Read(Text).Warnings.Single(), Does.EndWith("--map N=-N."));
        Assert.That(Refusal(() => Read(Text, options)), Does.Contain("names N but not N_long"));
        Assert.That(Read(Text, options with { Map = "N=-N,N_long=-N_long" }).Rows().Single().Forces.NLong, Is.EqualTo(800));
    }

    [Test]
    public void A_stated_format_is_held_to() =>
        Assert.That(
            Refusal(() => Read(LiraForces, new ReadingOptions { Format = "etabs" })),
            Does.Contain("for the ETABS format they lack 'Story'"));

    internal static byte[] SafBook(string axes) => Workbooks.Xlsx(
        ("Model", $"Name|House\nGlobal coordinate system|Z vertical\nLCS of cross-section|{axes}\nSystem of units|Metric"),
        ("StructuralCrossSection", "Name|Material|Shape|Parameters [mm]\nCS1|C25/30|Rectangle|250;200"),
        ("StructuralCurveMember", "Name|Type|Cross section|Nodes|Length [m]\nB1|Column|CS1|N1;N2|3.6"),
        (
            "StructuralLoadCombination",
            "Name|Category|National standard\nCO1|ULS (Ultimate Limit State)\nCO2|According national standard|EN-SLS Characteristic"),
        ("ResultInternalForce1D", """
            Result on|Member|Member Rib|Result for|Load case|Load combination|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
            On beam|B1||Load combination||CO1|1.5|1|-600|1|1|9|20|30
            On beam|B1||Load case|LC1||1.5|1|-300|1|1|9|2|3
            On beam|B1||Load combination||CO2|1.5|1|-400|1|1|9|2|3
            On rib||R1|Load combination||CO1|0|1|-5|1|1|9|2|3
            """));
}
