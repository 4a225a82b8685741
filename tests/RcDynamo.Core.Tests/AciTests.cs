namespace RcDynamo.Tests;

public class AciTests
{
    private static readonly Section Tied =
        Section.Rectangle(406.4, 406.4, Concrete.Parse("5000psi"))
            .WithPerimeterBars(Steel.Parse("Grade 60"), BarSize.Parse("#9"), 4, 2, 63.5);

    [TestCase("4000psi", 27.579)]
    [TestCase("4,000 PSI", 27.579)]
    [TestCase("4 ksi", 27.579)]
    [TestCase("27,6 MPa", 27.6)]
    [TestCase("210kgf/cm2", 20.594)]
    public void A_concrete_is_read_by_its_strength(string name, double fc) =>
        Assert.That(
            Method.Aci.Analyse(Tied.WithConcrete(Concrete.Parse(name))).Materials.ConcreteStrength, Is.EqualTo(0.85 * fc).Within(0.001));

    [TestCase("4000", "with its unit")]
    [TestCase("2000psi", "from 17")]
    [TestCase("Grade 60", "unknown")]
    public void Anything_else_is_refused(string name, string message) =>
        Assert.That(() => Concrete.Parse(name), Throws.ArgumentException.With.Message.Contains(message));

    [Test]
    public void An_inch_bar_has_its_tabled_area_and_keeps_its_name()
    {
        Assert.That(Tied.SteelArea, Is.EqualTo(8 * 645.16).Within(1e-9));
        Assert.That(Tied.ToString(), Does.EndWith("8#9 Grade 60"));
        Assert.That(BarSize.InchName(25.4), Is.Null);
        Assert.That(() => BarSize.Parse("#25"), Throws.ArgumentException.With.Message.Contains("soft-metric"));
    }

    [Test]
    public void Strengths_and_classes_never_stand_for_each_other()
    {
        Assert.That(
            Method.All.Where(method => method.Check(new(Tied, 3000), new(500)).Status != Status.NotApplicable),
            Is.EqualTo(new[] { Method.Aci }));
        Assert.That(Method.Aci.Check(new(Plain, 3000), new(500)).Status, Is.EqualTo(Status.NotApplicable));
    }

    // StructurePoint, tied column: φPn and φMn in kip and kip·ft at the balanced point, where tension controls, and in pure bending.
    [TestCase(270.9, 250.77, 0.65)]
    [TestCase(171.5, 286.75, 0.9)]
    [TestCase(0, 213.96, 0.9)]
    public void The_curves_pass_through_the_published_points(double n, double moment, double phi)
    {
        var forces = new Forces(4.44822 * n, 1.35582 * moment, 0);
        var analysis = Method.Aci.Analyse(Tied);
        Assert.That(analysis.Resisting(forces.N).Forces.Mx, Is.EqualTo(forces.Mx).Within(0.2).Percent);
        Assert.That(analysis.Nominal.Utilization(forces), Is.EqualTo(phi).Within(0.2).Percent);
    }

    [Test]
    public void The_curve_and_the_surface_are_cut_at_the_cap()
    {
        var analysis = Method.Aci.Analyse(Tied);
        var surface = analysis.Surface(9, 12).SelectMany(ring => ring).ToList();
        Assert.That(analysis.InteractionCurve().Max(point => point.Forces.N), Is.EqualTo(3548.3).Within(0.1));
        Assert.That(surface.Max(point => point.Forces.N), Is.EqualTo(3548.3).Within(0.1));
        Assert.That(surface.Select(point => analysis.Utilization(point.Forces)), Is.All.EqualTo(1).Within(1e-3));
    }

    [Test]
    public void The_surface_of_any_section_can_be_drawn() => ForSeeds(40, random =>
    {
        var (concrete, steel) = random.Materials(Method.Aci);
        var analysis = Method.Aci.Analyse(random.Awkward(concrete, steel));
        Assert.That(
            analysis.Surface(7, 8).SelectMany(ring => ring).Select(point => analysis.Utilization(point.Forces)),
            Is.All.EqualTo(1).Within(5e-3));
    });
}
