using RcDynamo.Reports.Dxf;
using RcDynamo.Sections;
using RcDynamo.Tests;

namespace RcDynamo.Tables.Tests;

/// <summary>Every drawing here is audited and read back by an outside reader.</summary>
public class DxfTests : Scratch
{
    private const string Forces = "column,combination,N,Mx,My\n";

    [TestCase("en", "Cage K1", "Plan of columns: Story2")]
    [TestCase("ru", "Каркас K1", "Схема расположения колонн: Story2")]
    [TestCase("uk", "Каркас K1", "Схема розташування колон: Story2")]
    public void The_sample_model_has_its_sheets_with_the_marks_of_the_bar_list(string language, string cage, string plan)
    {
        var drawing = Draw(
            "check", Repository.File("samples/model/building.e2k"), Repository.File("samples/model/forces.csv"),
            "--method", "aci", "--lang", language, "--bar-list", PathOf("bars.csv"));

        Assert.That(drawing.Texts, Has.Member(cage).And.Member(plan));
        Assert.That(drawing.On("MARKS", "TEXT").Count(text => text.Text == "C12"), Is.EqualTo(3));
        var cells = "|" + string.Join("|", drawing.Texts) + "|";
        foreach (var row in Csv(PathOf("bars.csv")))
        {
            Assert.That(cells, Does.Match($@"\|{row["mark"]}\|[^|]+\|Ø{row["diameter"]}\|[^|]+\|{row["length"]}\|{row["count"]}\|"));
        }

        AssertNoTextsOverlap(drawing);
    }

    [Test]
    public void A_real_model_is_sized_and_drawn()
    {
        var drawing = Draw(
            "size", Repository.Shared("models/etabs9-unbraced.e2k"), Repository.Shared("models/etabs9-unbraced-forces.csv"),
            "--method", "aci", "--units", "tf,m");

        Assert.That(drawing.Texts, Has.Member("Plan of columns: STORY1").And.Member("C29"));
        Assert.That(drawing.On("CONCRETE", "CIRCLE").Select(circle => circle.Size), Has.Member(150));
        AssertNoTextsOverlap(drawing);
    }

    [Test]
    public void A_section_and_its_elevation_have_their_true_sizes()
    {
        var drawing = DrawRows(Headers + "C1,," + Sizes, "C1");

        var outline = Box.Around(drawing.On("CONCRETE", "POLYLINE").Single().Points);
        var bars = drawing.On("BARS", "CIRCLE").ToList();
        Assert.That((outline.Width, outline.Height), Is.EqualTo((400, 500)).Within(0.01));
        Assert.That(bars.Select(bar => bar.Size), Is.EqualTo(Enumerable.Repeat(12.5, 8)));
        Assert.That(bars.Min(bar => bar.Points[0].X) - outline.Left, Is.EqualTo(50).Within(0.01));
        Assert.That(drawing.On("CONCRETE", "LINE").Max(line => Box.Around(line.Points).Height), Is.EqualTo(3000).Within(0.01));
        Assert.That(drawing.On("DIMENSIONS", "TEXT").Select(text => text.Text), Is.SupersetOf(["400", "500", "50", "150", "3000"]));
        Assert.That(drawing.Texts, Has.None.StartWith("Plan"));
    }

    [Test]
    public void An_L_is_mirrored_in_plan_and_its_section_has_the_same_hand()
    {
        // The long leg lies along the section's x, which at angle 0 is the model's Y.
        var drawing = DrawRows(
            "column,shape,b,h,bw,hf,a,bar,spacing,concrete,steel,length,x,y\n"
                + "L,ell,800,500,250,250,50,20,300,B25,A500,3000,0,0\n",
            "L");

        var outlines = drawing.On("CONCRETE", "POLYLINE").Select(outline => outline.Points).ToList();
        var inPlan = Box.Around(outlines[1]);
        var corners = outlines[1].Select(point => new Point(Math.Round(point.X - inPlan.Left), Math.Round(point.Y - inPlan.Bottom)));
        Assert.That(
            corners, Is.EquivalentTo(new Point[] { new(0, 0), new(0, 800), new(250, 800), new(250, 250), new(500, 250), new(500, 0) }));
        Assert.That(Math.Sign(SignedArea(outlines[0])), Is.EqualTo(Math.Sign(SignedArea(outlines[1]))));
        AssertNoTextsOverlap(drawing);
    }

    [Test]
    public void Names_stay_text()
    {
        string[] names = ["%%c50%%u", @"a\Pb", @"\U+0041", "x^Jy", "Їжак-ґ", "1\n0\nEOF", "😀"];
        var rows = names.Select((name, i) => $"C{i},,{Sizes.TrimEnd()},\"{name}\"\n");

        var drawing = DrawRows(Headers.TrimEnd() + ",cage\n" + string.Concat(rows), [.. names.Select((_, i) => $"C{i}")]);

        string[] shown = ["% %c50% %u", @"a\ Pb", @"\ U+0041", "x^Jy", "Їжак-ґ", "1 0 EOF", "?"];
        Assert.That(drawing.Texts, Is.SupersetOf(shown.Select(name => "Cage " + name)));
        Assert.That(File.ReadAllBytes(PathOf("columns.dxf")), Has.None.GreaterThan(126));
    }

    [Test]
    public void What_is_not_sound_is_on_the_warning_layer()
    {
        var schedule = $"{Headers.TrimEnd()},x,y\nweak,,{Sizes.TrimEnd()},0,0\nidle,,{Sizes.TrimEnd()},5000,0\n"
            + $"bare,,{Sizes.TrimEnd().Replace(",25,", ",,")},9000,0\n";

        var drawing = Draw("check", Save("columns.csv", schedule), Save("forces.csv", Forces + "weak,1,9000,0,0\nbare,1,100,0,0\n"));

        var warnings = string.Join(" ", drawing.On("WARNINGS", "TEXT").Select(text => text.Text));
        Assert.That(warnings, Does.Contain("fails its check: weak").And.Contain("checked: idle").And.Contain("known: bare"));
        Assert.That(warnings, Does.Contain("weak K1 (!)").And.Contain("idle no cage (!)").And.Contain("bare no cage (!)"));
    }

    [Test]
    public void Crowded_columns_of_many_heights_are_all_named_and_no_texts_overlap()
    {
        var random = new Random(18);
        string[] names = [.. Enumerable.Range(1, 90).Select(number => $"Column-{number}")];
        var rows = names.Select(name => $"{name},,{Sizes.TrimEnd()},{random.Next(40_000)},{random.Next(9000)},{random.Next(300, 5000)}\n");

        var drawing = DrawRows(Headers.TrimEnd() + ",x,y,height\n" + string.Concat(rows), names);

        Assert.That(drawing.On("MARKS", "TEXT").Select(text => text.Text), Is.SupersetOf(names));
        Assert.That(drawing.Texts.Count(text => text == "Cage K1"), Is.GreaterThan(2), "The cage goes on over more sheets.");
        AssertNoTextsOverlap(drawing);
    }

    private static double SignedArea(Point[] ring) => ring.Select((point, i) => point.Cross(ring[(i + 1) % ring.Length])).Sum();

    private static void AssertNoTextsOverlap(ReadDxf drawing)
    {
        static Box Covered(DxfEntity text)
        {
            var (x, y) = text.Points[0];
            var width = Lettering.Width(text.Text, text.Size);
            return text.Upright ? new(x - text.Size, y, x, y + width) : new(x, y, x + width, y + text.Size);
        }

        var texts = drawing.Entities.Where(entity => entity.Kind == "TEXT").Select(text => (text.Text, Box: Covered(text))).ToList();
        var overlaps = texts.SelectMany(
            (text, i) => texts.Take(i).Where(other => other.Box.Overlaps(text.Box)).Select(other => $"{other.Text} and {text.Text}"));
        Assert.That(overlaps, Is.Empty);
    }

    private ReadDxf DrawRows(string schedule, params string[] members) => Draw(
        "check", Save("columns.csv", schedule), Save("forces.csv", Forces + string.Concat(members.Select(name => $"{name},1,500,10,0\n"))));

    private ReadDxf Draw(params string[] arguments)
    {
        var run = Cli([.. arguments, "--dxf", PathOf("columns.dxf")]);
        Assert.That(PathOf("columns.dxf"), Does.Exist, run.Errors);
        return ReadDxf.From(PathOf("columns.dxf"));
    }
}
