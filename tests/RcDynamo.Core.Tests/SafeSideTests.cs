namespace RcDynamo.Tests;

/// <summary>Columns on which a plain reading of a method would say ok wrongly.</summary>
public class SafeSideTests
{
    private static readonly string[] RowMethods = ["sp63", "joint", "polynomial"];

    [TestCase("ec2", "C70/85", "B500B", 1500)]
    [TestCase("dbn", "C50/60", "A400", 1000)]
    public void A_path_that_comes_back_inside_as_Kr_falls_fails_at_its_first_exit(string id, string concrete, string steel, double n)
    {
        var section = Section.Rectangle(300, 300, Concrete.Parse(concrete)).WithPerimeterBars(Steel.Parse(steel), 16, 2, 2, 50);
        var result = Method.Parse(id).Check(new(section, 9000), new(n), Bare);
        Assert.That(result.Governing!.X.Design, Is.GreaterThan(result.ResistingMoment!));
        Assert.That(result.Utilization, Is.GreaterThan(2));
    }

    [Test]
    public void The_same_with_bars_on_one_side()
    {
        var section = Section.Rectangle(250, 400, Concrete.Parse("C30/37")).WithBars(Steel.B500B, [new(-85, -160, 32), new(85, -160, 32)]);
        Assert.That(Method.Ec2.Check(new(section, 9000) { MuY = 0 }, new(333)).Status, Is.EqualTo(Status.Fails));
    }

    [Test]
    public void Unequal_rows_are_checked_in_a_plane_that_has_no_moment([ValueSource(nameof(RowMethods))] string id)
    {
        // Centred tension is limited by twice the light row, 2·2·113.1·435 = 196.8 kN; the concrete at that face adds a little.
        var result = Method.Parse(id).Check(Corners(32, 12, 12, 32), new(-700));
        Assert.That(result.MaxAxialForce, Is.InRange(-240, -196.7));
        Assert.That(result.NoteIds(), Has.Member("moment-too-small"));
    }

    [Test]
    public void Bars_on_a_diagonal_need_the_deformation_model_to_pass_too([ValueSource(nameof(RowMethods))] string id)
    {
        var column = Corners(32, 12, 32, 12);
        var load = new Load(750, 95, -95);
        Assert.That(Method.Sp63Ndm.Check(column, load).Status, Is.EqualTo(Status.Fails));
        Assert.That(Method.Parse(id).Check(column, load).Status, Is.EqualTo(Status.NotApplicable));
        Assert.That(Method.Parse(id).Check(column, new(750, 20, -20)).Status, Is.EqualTo(Status.Ok));
    }

    [Test]
    public void Two_layers_at_one_face_are_not_taken_for_two_rows() => Assert.That(
        Method.Sp63.Check(Stocky(Layers(300, 500, Concrete.B25, Steel.A500, (450, 980), (390, 980))), new(0, 100)).NoteIds(),
        Is.EqualTo(new[] { "one-sided" }));

    [Test]
    public void Parts_that_cancel_exactly_give_what_nearly_cancelling_ones_give([ValueSource(nameof(RowMethods))] string id)
    {
        var checker = Method.Parse(id).For(Corners(25, 25, 25, 25) with { Length = 4000, MuX = 0.7, MuY = 0.7, MuSwayX = 2 });
        double? Utilization(double mx) => checker.Check(new(1000, mx, 165) { SwayMx = 100 }).Utilization;
        Assert.That(new[] { Utilization(0.001), Utilization(-0.001) }, Is.All.EqualTo(Utilization(0)).Within(0.01).Percent);
    }

    [Test]
    public void Limit_forces_do_not_step_over_the_corner_where_x_is_zero()
    {
        var column = new Column(Layers(300, 250, Concrete.B60, Steel.A500, (190, 1608.5), (60, 226.2)), 3000);
        Assert.That(
            Method.Sp63.Check(column, new(329, -23.5)).Utilization, Is.EqualTo(
                Method.Joint.Check(column, new(329, -23.5)).Utilization).Within(1e-6));
    }

    /// <summary>400 × 400 with a bar in each corner, counter-clockwise from −x, −y.</summary>
    [Test]
    public void A_long_term_moment_alone_calls_for_the_skew_guard()
    {
        var section = Section.Rectangle(400, 250, Concrete.B25)
            .WithBars(Steel.A500, [new(-140, -65, 12), new(140, -65, 12), new(-140, 65, 32), new(140, 65, 32)]);
        var column = new Column(section, 4500) { MuX = 0 };
        var load = new Load(1400) { LongTerm = new(1400, 0, 69) };
        Assert.That(Method.Sp63Ndm.Check(column, load).Status, Is.EqualTo(Status.Fails));
        Assert.That(Method.Sp63.Check(column, load).Status, Is.EqualTo(Status.NotApplicable));
    }

    [Test]
    public void A_sweep_warns_where_the_code_check_fails()
    {
        var column = new Column(Plain, 9000) { MuY = 0 };
        Assert.That(
            EccentricitySweep.Run(Method.Simplified.For(column), 50, 500, 5).Notes.Select(note => note.Id), Does.Contain("code-fails"));
        Assert.That(EccentricitySweep.Run(Method.Sp63.For(column), 50, 500, 5).Notes, Is.Empty);
    }

    private static Column Corners(params double[] diameters) => new(
        Section.Rectangle(400, 400, Concrete.B25).WithBars(
            Steel.A500, new (double X, double Y)[] { (-150, -150), (150, -150), (150, 150), (-150, 150) }.Select(
                (at, i) => new Bar(at.X, at.Y, diameters[i]))),
        3000);
}
