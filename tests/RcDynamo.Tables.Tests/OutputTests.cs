using System.IO.Compression;
using System.Text.Json;
using ExcelDataReader;
using RcDynamo.Cli;
using RcDynamo.Tables.Files;
using RcDynamo.Tables.Output;

namespace RcDynamo.Tables.Tests;

public class OutputTests : Scratch
{
    private const string Hostile = "=1+1;\"<a>&\\\n_x0041_";
    private const string Forces =
        "column,combination,station,N,Mx,My\n\"=1+1;\"\"<a>&\\\n_x0041_\",-1.4X,-0.5,1000.25,-50,0\nК2,@B,top,9000,1,1\n";

    [Test]
    public void Csv_keeps_text_from_becoming_a_formula()
    {
        var rows = Check(AnyMember, Forces).Rows;
        Assert.That(rows[0].Keys.Take(10), Is.EqualTo("column combination station method status utilization case N Mx My".Split(' ')));
        Assert.That(rows[0].Values.Take(3).Append(rows[1]["combination"]), Is.EqualTo(new[] { "'" + Hostile, "'-1.4X", "-0.5", "'@B" }));
        Assert.That(rows[0]["utilization"], Does.Match(@"^0\.\d{4}$"));
        Assert.That(File.ReadAllBytes(PathOf("results.csv"))[0], Is.EqualTo((byte)'c'));
    }

    [Test]
    public void Csv_for_decimal_comma_locales_has_a_mark_semicolons_and_commas()
    {
        var path = Write("r.csv", "--decimal-comma");
        Assert.That(File.ReadAllBytes(path)[..3], Is.EqualTo(new byte[] { 0xEF, 0xBB, 0xBF }));
        Assert.That((Csv(path, ";")[0]["N"], Csv(path, ";")[0]["station"]), Is.EqualTo(("1000,25", "-0,5")));
    }

    [Test]
    public void Json_has_the_rows_the_summary_and_the_messages()
    {
        using var json = JsonDocument.Parse(File.ReadAllText(Write("r.json")));
        var first = json.RootElement.GetProperty("results")[0];
        Assert.That((first.GetProperty("column").GetString(), first.GetProperty("N").GetDouble()), Is.EqualTo((Hostile, 1000.25)));
        Assert.That(json.RootElement.GetProperty("summary")[0].GetProperty("column").GetString(), Is.EqualTo("К2"));
        Assert.That(json.RootElement.GetProperty("messages").ToString(), Does.Contain("Format: plain"));
    }

    [Test]
    public void Xlsx_opens_on_its_summary_and_has_filters_colours_and_no_formula()
    {
        var sheets = Sheets(File.OpenRead(Write("r.xlsx")));
        Assert.That(sheets.Keys, Is.EqualTo(new[] { "Summary", "Results", "Messages" }));
        Assert.That((sheets["Summary"][1][0], sheets["Summary"][1][4]), Is.EqualTo(("К2", "fails")));
        Assert.That((sheets["Results"][1][0], sheets["Results"][1][7]), Is.EqualTo((Hostile, 1000.25)));

        using var zip = ZipFile.OpenRead(PathOf("r.xlsx"));
        var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        Assert.That(
            xml,
            Does.Contain(
                "<autoFilter ref=\"A1:Z3\"").And.Contain("r=\"F2\" s=\"3\"").And.Contain("r=\"F3\" s=\"7\"").And.Not.Contain("<f>"));
    }

    [Test]
    public void A_table_too_long_for_a_sheet_goes_on_in_the_next()
    {
        using var bytes = new MemoryStream();
        using var writer = new XlsxWriter(bytes, rowsInSheet: 3);
        writer.StartTable("Results", [new("n")]);
        for (var i = 1; i <= 4; i++)
        {
            writer.Number(i, 0);
            writer.EndRow();
        }

        writer.Finish();
        bytes.Position = 0;
        Assert.That(
            Sheets(bytes).Select(sheet => $"{sheet.Key}: {string.Concat(sheet.Value.Select(row => row[0]))}"),
            Is.EqualTo(new[] { "Results: n12", "Results 2: n34" }));
    }

    [TestCase(0.99996, 4, true, "1.0000")]
    [TestCase(-0.00004, 4, false, "0")]
    [TestCase(-0.05, 3, false, "-0.05")]
    [TestCase(1200.0, 2, false, "1200")]
    [TestCase(3e20, 4, true, "3E+20")]
    public void Numbers_are_rounded_plainly(double value, int decimals, bool keepZeros, string text)
    {
        using var bytes = new MemoryStream();
        new TextBuffer(bytes).Add(value, decimals, keepZeros).Flush();
        Assert.That(System.Text.Encoding.UTF8.GetString(bytes.ToArray()), Is.EqualTo(text));
    }

    [TestCase("forces.csv", "an input")]
    [TestCase("./columns.csv", "an input")]
    [TestCase("absent/r.csv", "folder does not exist")]
    [TestCase("r.txt", ".csv, .xlsx or .json")]
    public void An_output_that_would_do_harm_is_refused(string name, string cause)
    {
        var run = Cli("check", Save("columns.csv", AnyMember), Save("forces.csv", Forces), "--out", PathOf(name));
        Assert.That(
            (run.Status, File.ReadAllText(PathOf("forces.csv")), File.ReadAllText(PathOf("columns.csv"))),
            Is.EqualTo((2, Forces, AnyMember)));
        Assert.That(run.Errors, Does.Contain(cause));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Links need privileges there.")]
    public void An_input_is_known_through_a_link()
    {
        var link = File.CreateSymbolicLink(PathOf("link.csv"), Save("forces.csv", Forces));
        Assert.That(
            Cli("check", Save("columns.csv", AnyMember), link.FullName, "--out", PathOf("forces.csv")).Errors, Does.Contain("an input"));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void A_failed_or_cancelled_run_leaves_the_earlier_result_and_nothing_else(bool cancelled)
    {
        using StringWriter output = new(), errors = new();
        string[] arguments = ["check", Save("c.csv", AnyMember), Save("f.csv", cancelled ? Forces : "nonsense"), "--out",
            Save("r.xlsx", "earlier")];
        Assert.That(CommandLine.Run(arguments, new Terminal(output, errors) { Cancel = new CancellationToken(cancelled) }), Is.EqualTo(2));
        Assert.That((File.ReadAllText(PathOf("r.xlsx")), Directory.GetFiles(Folder).Length), Is.EqualTo(("earlier", 3)));
        Assert.That(errors.ToString(), Does.Contain(cancelled ? "Cancelled" : "no table"));
    }

    [Test]
    public void Progress_goes_to_the_error_stream()
    {
        using StringWriter output = new(), errors = new();
        CommandLine.Run(
            ["check", Save("c.csv", AnyMember), Save("f.csv", Forces)], new Terminal(output, errors) { ProgressInterval = TimeSpan.Zero });
        Assert.That(errors.ToString(), Does.Contain("Checking: 2 of 2 rows (100 %)"));
    }

    [Test]
    public void Init_lists_members_with_the_sizes_and_lengths_that_the_export_has()
    {
        var etabs = Cli("init", Save("e.xlsx", FormatTests.EtabsBook()));
        Assert.That(
            etabs.Output.Split('\n')[1..3], Is.EqualTo(new[] { "L1/C1,rectangle,400,500,,,,,,,,3200,,", "L1/C2,circle,,450,,,,,,,,,," }));
        Assert.That(etabs.Errors, Does.Contain("last station"));
        Assert.That(
            Cli("init", Save("s.xlsx", FormatTests.SafBook("ZYX"))),
            Has.Property("Output").EndsWith("\nB1,rectangle,200,250,,,,,,,,3600,,\n").And.Property("Errors").Empty);
    }

    [TestCase("new.csv")]
    [TestCase("new.xlsx")]
    public void Check_reads_what_init_writes_and_init_replaces_no_file(string name)
    {
        Assert.That(Cli("init", Save("f.csv", Forces), "--out", PathOf(name)).Status, Is.Zero);
        Assert.That(Cli("check", PathOf(name), PathOf("f.csv")).Errors, Does.Contain("'concrete': it is empty").And.Not.Contain("no row"));
        Assert.That(Cli("init", PathOf("f.csv"), "--out", PathOf(name)).Errors, Does.Contain("never replaces"));
    }

    private static Dictionary<string, List<object[]>> Sheets(Stream file)
    {
        TextEncodings.Register();
        using var book = ExcelReaderFactory.CreateOpenXmlReader(file);
        var sheets = new Dictionary<string, List<object[]>>();
        do
        {
            for (sheets[book.Name] = []; book.Read();)
            {
                sheets[book.Name].Add([.. Enumerable.Range(0, book.FieldCount).Select(book.GetValue)]);
            }
        }
        while (book.NextResult());

        return sheets;
    }

    private string Write(string name, params string[] flags)
    {
        Assert.That(Cli(["check", Save("c.csv", AnyMember), Save("f.csv", Forces), "--out", PathOf(name), .. flags]).Status, Is.EqualTo(1));
        return PathOf(name);
    }
}
