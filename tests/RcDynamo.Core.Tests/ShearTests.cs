namespace RcDynamo.Tests;

public class ShearTests
{
    private static readonly Column Tied = new(Plain, 3000) { Ties = new(10, 150) };
    private static readonly Load Sheared = new(500, 100) { Vy = 150 };

    [Test]
    public void Without_ties_only_the_struts_can_fail()
    {
        var bare = Tied with { Ties = null };
        var light = Sheared with { Vy = 500 };
        var holds = Method.Sp63Ndm.Check(bare, light);
        var fails = Method.Sp63Ndm.Check(bare, Sheared with { Vy = 1200 });
        Assert.That((holds.Status, holds.Shear.Utilization, holds.TiesNeeded.ExceedsLeast), Is.EqualTo((Status.Ok, (double?)null, true)));
        Assert.That((fails.Status, fails.TiesNeeded.StrutFails, fails.Utilization), Is.EqualTo((Status.Fails, true, holds.Utilization)));
        Assert.That(Method.Sp63Ndm.Check(Tied, light).Status, Is.EqualTo(Status.Fails));
    }

    [Test]
    public void Ties_with_no_rule_to_check_them_are_never_ok()
    {
        var ring = Section.Ring(600, 150, Concrete.B25).WithCircleBars(Steel.A500, 20, 8, 50);
        var ukrainian = Plain.WithConcrete(Concrete.Parse("C20/25"));
        CheckResult[] results =
        [
            Method.Sp63Ndm.Check(Tied with { Section = ring }, Sheared),
            Method.Dbn.Check(Tied with { Section = ukrainian }, Sheared),
            Method.Sp63Ndm.Check(Tied with { TieSteel = Steel.Parse("Grade 60") }, Sheared),
        ];
        Assert.That(results.Select(result => result.Status), Is.All.EqualTo(Status.NotApplicable));
        Assert.That(results.Select(result => result.Notes[0].Id), Is.EqualTo(new[] { "shear-no-web", "shear-no-rule", "foreign-class" }));
    }

    [Test]
    public void Where_nothing_is_resisted_the_row_fails_with_no_figure()
    {
        var result = Method.Sp63Ndm.Check(Tied with { Ties = new(6, 400) }, new(-700) { Vy = 1 });
        Assert.That((result.Status, result.Shear.Utilization), Is.EqualTo((Status.Fails, (double?)null)));
        Assert.That(result.NoteIds(), Does.Contain("shear-no-resistance"));
    }

    [Test]
    public void Shear_alone_is_a_load() => Assert.That(Method.Sp63Ndm.Check(Tied, new(0) { Vx = 900 }).Status, Is.EqualTo(Status.Fails));

    [TestCase("ell", 250, 1)]
    [TestCase("tee", 250, 1)]
    [TestCase("box", 400, 2)]
    public void The_webs_that_run_the_full_depth_carry_the_shear(string shape, double width, int webs)
    {
        var outline = shape switch
        {
            "ell" => Section.Ell(700, 600, 250, 200, Concrete.B25),
            "tee" => Section.Tee(700, 600, 250, 200, Concrete.B25),
            _ => Section.Box(700, 600, 200, Concrete.B25),
        };
        var working = Method.Sp63Ndm.Check(Tied with { Section = outline.WithBarsAround(Steel.A500, 20, 50) }, Sheared).Shear.Working;
        double Value(string symbol) => working.First(step => step.Symbol == symbol).Value;
        Assert.That(new[] { Value("bw"), Value("d"), Value("Asw") }, Is.EqualTo(new[] { width, 550, webs * 2 * 78.54 }).Within(0.01));
    }

    [TestCase(6, 150, 3, "tie diameter")]
    [TestCase(8, 400, 3, "tie pitch")]
    [TestCase(8, 150, 2, "legs along x")]
    public void Given_ties_are_tested_under_detailing(double diameter, double pitch, int legs, string rule) => Assert.That(
        Method.Sp63Ndm.For(Tied with { Ties = new(diameter, pitch), LegsX = legs }).CheckDetailing(500).Rules.Where(each => !each.Passes)
            .Select(each => each.Name),
        Is.EqualTo(new[] { rule }));
}
