using System.Text;
using RcDynamo.Buildings.Schedules;
using RcDynamo.Tables.Files;

namespace RcDynamo.Tables.Tests.Models;

public class DamagedModelTests : ModelScratch
{
    private static readonly string[] Splinters =
        ["\"", " ", "\n", "-", "0", "1e99", "-1e11", "99999", "NaN", ",", "=", " _", "\0", "$", "END", "é", "SHAPE", "0.000001", "\"\""];

    [TestCase("POINT \"7\"  12000 6000", "POINT \"7\"  12000 6ooo", "'6ooo' is not a number")]
    [TestCase("POINT \"7\"  12000 6000", "POINT \"7\"  12000", "stops short")]
    [TestCase("POINT \"7\"  12000 6000", "POINT \"7\"  1e30 0", "100,000 km")]
    [TestCase("LINEASSIGN  \"C5\"  \"Story2\"", "LINEASSIG  \"C5\"  \"Story2\"", "where a LINEASSIGN line is due")]
    [TestCase("\"C5\"  \"Story2\"", "\"C5\"  \"Story9\"", "no STORY line defines 'Story9'")]
    [TestCase("\"C5\"  \"Story2\"", "\"C5\"  \"Base\"", "reaches below the lowest storey")]
    [TestCase("\"C5\"  \"Story2\"  SECTION \"C400x400\"", "\"C5\"  \"Story2\"  SECTION \"C4\"", "no FRAMESECTION line defines 'C4'")]
    [TestCase("\"C5\"  \"Story2\"", "\"C5\"  \"Story2", "a quote is not closed")]
    [TestCase("D 600 B 500", "D 600 B 500 B 450", "B of 'C500x600' needs exactly one value")]
    [TestCase("\"N\"  \"MM\"", "\"N\"  \"YD\"", "'YD' is not a unit of length")]
    [TestCase("\"C-8\"", "\"C8\"", "neither like R-5-3 nor like C-8")]
    public void A_damaged_line_is_refused_by_its_number(string from, string to, string cause)
    {
        var line = SampleText[..SampleText.IndexOf(from, StringComparison.Ordinal)].Count(letter => letter == '\n') + 1;
        Assert.That(Refusal(() => Read(Sample(from, to))), Does.Contain($"model.e2k, line {line}: ").And.Contain(cause));
    }

    [TestCase("model.e2k")]
    [TestCase("model.s2k")]
    public void A_file_that_is_cut_anywhere_is_refused_with_a_line(string name)
    {
        var text = TextOf(name);
        var end = text.LastIndexOf(name == "model.e2k" ? "  END\n" : "END TABLE", StringComparison.Ordinal);
        for (var length = 1; length <= end; length += 1 + (end / 150))
        {
            Assert.That(Refusal(() => Read(Save(name, text[..length]))), Does.Match(", line [0-9]+: "));
        }
    }

    [Test]
    public void A_column_that_has_lost_its_assignments_is_missed()
    {
        var kept = SampleText.Split('\n').Where(line => !line.Contains("LINEASSIGN  \"C5\"", StringComparison.Ordinal));
        Assert.That(Refusal(() => Read(Save("model.e2k", string.Join('\n', kept)))), Does.Contain("puts the column 'C5' on a storey"));
    }

    [Test]
    public void Foreign_text_is_refused_with_what_is_read()
    {
        var message = Refusal(() => Read(Save("model.e2k", "STAAD SPACE\nJOINT COORDINATES\n1 0 0 0;\n")));
        Assert.That(message, Does.Contain("line 1: this is not an ETABS text model").And.Contain("SAF"));
    }

    [Test]
    public void A_line_past_the_limit_is_refused() =>
        Assert.That(Refusal(() => Read(Sample("ANG  90", new string('9', 200_001)))), Does.Contain("past the limit of 200,000 characters"));

    [Test]
    public void A_crowd_of_members_in_one_spot_is_refused()
    {
        var copies = Enumerable.Range(100, 2001)
            .Select(i => $"LINE \"B{i}\" BEAM \"1\" \"2\" 0\nLINEASSIGN \"B{i}\" \"Story1\" SECTION \"D500\"\n");
        Assert.That(Refusal(() => Read(Sample("  END\n", string.Concat(copies) + "END\n"))), Does.Contain("2,000 members in one spot"));
    }

    [TestCase("model.e2k")]
    [TestCase("model.s2k")]
    [TestCase("etabs.xlsx")]
    [TestCase("saf.xlsx")]
    [TestCase("lira.xlsx")]
    public void A_mutated_model_is_read_or_refused(string name)
    {
        var random = new Random(15);
        var refused = 0;
        const int Runs = 300;
        for (var run = 0; run < Runs; run++)
        {
            var text = new StringBuilder(TextOf(name));
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                // Half the edits go to the first third, where the sections are.
                var at = random.Next(text.Length / (random.Next(2) == 0 ? 3 : 1));
                var length = Math.Min(random.Next(random.Next(4) == 0 ? 100 : 4), text.Length - at);
                var copy = text.ToString(at, length);
                text.Remove(at, length)
                    .Insert(at, random.Next(3) switch { 0 => "", 1 => copy + copy, _ => Splinters[random.Next(Splinters.Length)] });
            }

            try
            {
                var isBook = name.EndsWith(".xlsx", StringComparison.Ordinal);
                var path = isBook ? Save(name, SmallModels.Workbook(text.ToString())) : Save(name, text.ToString());
                Assert.That(Read(path).Rows.All(row => row.Column is null != row.Error is null), $"Run {run}");
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(Runs / 10, Runs * 19 / 20));
    }

    private static string TextOf(string name) => name switch
    {
        "model.e2k" => SampleText,
        "model.s2k" => SmallModels.Sap2000,
        "etabs.xlsx" => SmallModels.Etabs,
        "saf.xlsx" => SmallModels.Saf,
        _ => SmallModels.Lira,
    };

    private static Schedule Read(string path) => ScheduleInput.Read(TableSource.FromFile(path), new ReadingOptions());
}
