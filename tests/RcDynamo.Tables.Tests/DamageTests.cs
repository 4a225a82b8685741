using System.IO.Compression;
using System.Text;
using RcDynamo.Buildings.Joining;
using RcDynamo.Tables.Files;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>A damaged or oversized file ends in a clear error: any other exception fails these tests.</summary>
public class DamageTests : Scratch
{
    private const string Top = "column,combination,N,Mx,My\n";

    private static IEnumerable<TestCaseData> Fixtures() =>
    [
        new TestCaseData(Encoding.UTF8.GetBytes(FormatTests.EtabsForces.Replace('|', ','))).SetArgDisplayNames("csv"),
        new TestCaseData(Encoding.Unicode.GetBytes(FormatTests.LiraForces.Replace('|', '\t'))).SetArgDisplayNames("utf-16"),
        new TestCaseData(FormatTests.EtabsBook()).SetArgDisplayNames("xlsx"),
        new TestCaseData(Workbooks.Xls(FormatTests.LiraForces)).SetArgDisplayNames("xls"),
    ];

    [TestCaseSource(nameof(Fixtures))]
    public void Damaged_forces_are_read_or_refused(byte[] sound) => Survive(sound, 400, bytes => bytes);

    [Test]
    public void A_damaged_real_xls_is_read_or_refused() =>
        Survive(File.ReadAllBytes(Repository.Shared("exports/lira/rsn.xls")), 300, bytes => bytes);

    [Test]
    public void An_xls_cell_far_outside_the_sheet_is_damage()
    {
        // The row and column of the last number, whose record is 18 bytes long and is followed by one of 4.
        var bytes = Workbooks.Xls("column|N|Mx|My\nC1|1|2|3");
        new byte[] { 0xFF, 0xFF, 0xFF, 0x3F }.CopyTo(bytes, bytes.Length - 18);
        Assert.That(Refusal(() => ReadFile(Save("f.xls", bytes))), Does.Contain("larger than the format allows"));
    }

    [Test]
    public void A_workbook_with_damaged_xml_is_read_or_refused()
    {
        using var zip = new ZipArchive(new MemoryStream(FormatTests.SafBook("ZYX")));
        var parts = zip.Entries.Select(part => (part.FullName, new StreamReader(part.Open()).ReadToEnd())).ToArray();
        foreach (var (name, text) in parts)
        {
            Survive(Encoding.UTF8.GetBytes(text), 50, bytes =>
                Workbooks.Zip([.. parts.Select(part => part.FullName == name ? (name, Encoding.UTF8.GetString(bytes)) : part)]));
        }
    }

    [Test]
    public void A_damaged_schedule_never_ends_a_run_without_a_status()
    {
        var sound = File.ReadAllBytes(Repository.File("samples/columns.csv"));
        var forces = Save("forces.csv", Top + "L1/A1,ULS,900,40,10\nL1/B2,ULS,900,40,10\nL1/C4,ULS,900,40,10\n");
        var runs = Damaged(sound, 300).Select(bytes => Cli("check", Save("columns.csv", bytes), forces)).ToList();
        Assert.That(runs.Where(run => run.Status == 2).Select(run => run.Errors), Is.Not.Empty.And.All.Contains("error: "));
    }

    [Test]
    public void A_cell_past_the_limit_is_refused_in_text_and_in_a_workbook()
    {
        var huge = new string('x', Limits.CellLength + 1);
        Assert.That(Refusal(() => Read(Top + huge + ",A,1,2,3")), Does.EndWith("row 2: a cell is past the limit of 200,000 characters."));
        Assert.That(Refusal(() => ReadFile(Save("f.xlsx", Workbooks.Xlsx(("S", huge))))), Does.Contain("a cell is past the limit"));
    }

    [Test]
    public void A_row_past_the_limit_is_refused() =>
        Assert.That(Refusal(() => Read(Top + new string(',', 20_000))), Does.Contain("past the limit of 16,384 cells"));

    [Test]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using (var sparse = File.Create(PathOf("f.csv")))
        {
            sparse.SetLength(Limits.FileBytes + 1);
        }

        Assert.That(Refusal(() => ReadFile(PathOf("f.csv"))), Does.EndWith("the file is past the limit of 2,048 MB."));
    }

    [Test]
    public void A_workbook_that_would_unpack_to_too_much_is_refused_unread()
    {
        // The size that the zip's directory gives for its one part.
        var bytes = Workbooks.Zip(("xl/workbook.xml", "<workbook/>"));
        BitConverter.GetBytes(3_000_000_000).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\x01\x02"u8) + 24);
        Assert.That(Refusal(() => ReadFile(Save("f.xlsx", bytes))), Does.Contain("the unpacked size is past the limit"));
    }

    [Test]
    public void A_file_that_changes_between_the_passes_is_refused()
    {
        var building = Read(Top + "C1,A,1,2,3\n");
        File.AppendAllText(PathOf("forces.csv"), "C1,B,1,2,3\n");
        Assert.That(Refusal(() => Loads(building)), Does.Contain("changed while it was being read"));
    }

    private static IEnumerable<byte[]> Damaged(byte[] sound, int count)
    {
        var random = new Random(2026);
        for (var i = 0; i < count; i++)
        {
            var (bytes, at) = (sound.ToList(), random.Next(sound.Length));
            switch (i % 4)
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes.RemoveRange(at, Math.Min(random.Next(1, 30), bytes.Count - at));
                    break;
                default:
                    for (var hits = random.Next(1, 6); hits > 0; hits--)
                    {
                        bytes[random.Next(bytes.Count)] = i % 4 == 2 ? (byte)random.Next(256) : sound[random.Next(sound.Length)];
                    }

                    break;
            }

            yield return [.. bytes];
        }
    }

    private void Survive(byte[] sound, int count, Func<byte[], byte[]> pack)
    {
        var (schedule, refused) = (ReadSchedule(AnyMember), 0);
        foreach (var bytes in Damaged(sound, count))
        {
            try
            {
                var rows = JoinedTables.Read(schedule, TableSource.FromFile(Save("damaged", pack(bytes)))).Rows();
                Assert.That(
                    rows.All(row => row.Error is not null || double.IsFinite(row.Forces.N + row.Forces.X.Total + row.Forces.Y.Total)));
            }
            catch (InputException error)
            {
                Assert.That(error.Message, Does.Contain("damaged"));
                refused++;
            }
        }

        Assert.That(refused, Is.Positive);
    }
}
