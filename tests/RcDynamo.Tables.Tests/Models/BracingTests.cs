using RcDynamo.Buildings.Models;
using RcDynamo.Buildings.Models.Bracing;

namespace RcDynamo.Tables.Tests.Models;

/// <summary>A column of 3 m and 4 m under a roof slab, with one thing or another at the joint between them.</summary>
public class BracingTests
{
    private static readonly Segment Lower = Line(0, 0, 0, 0, 0, 3);
    private static readonly Segment Upper = Line(0, 0, 3, 0, 0, 7);

    private AnalysisModel model;

    [SetUp]
    public void Build()
    {
        model = new AnalysisModel("test") { IsWhole = true };
        Add(FrameRole.Column, Lower, Upper, Line(6, 0, 0, 6, 0, 3), Line(-6, 0, 0, -6, 0, 3),
            Line(0, 6, 0, 0, 6, 3), Line(6, 6, 0, 6, 6, 3));
        model.Plates.Add(Floor(7, -1, 5));
    }

    [Test]
    public void With_nothing_there_both_pieces_take_the_whole_length() =>
        Assert.That(new[] { Lengths(Lower), Lengths(Upper) }, Is.All.EqualTo((7000, 7000)));

    [TestCase(0, 3000, 7000)]
    [TestCase(90, 7000, 3000)]
    [TestCase(45, 7000, 7000)]
    [TestCase(null, 7000, 7000)]
    public void A_beam_that_passes_through_holds_its_own_plane(double? angle, int forMx, int forMy)
    {
        Add(FrameRole.Beam, Line(-6, 0, 3, 6, 0, 3));
        Assert.That(Lengths(Lower, angle), Is.EqualTo((forMx, forMy)));
    }

    [Test]
    public void Two_beams_at_an_angle_hold_every_plane()
    {
        Add(FrameRole.Beam, Line(0, 0, 3, 6, 0, 3), Line(0, 0, 3, 6, 6, 3));
        Assert.That(Lengths(Upper, 17), Is.EqualTo((4000, 4000)));
    }

    [Test]
    public void A_bracket_holds_nothing_until_it_reaches_something()
    {
        Add(FrameRole.Beam, Line(0, 0, 3, 1, 0, 3), Line(1, 0, 3, 2, 0, 3));
        Assert.That(Lengths(Lower), Is.EqualTo((7000, 7000)));
        Add(FrameRole.Beam, Line(2, 0, 3, 6, 0, 3));
        Assert.That(Lengths(Lower), Is.EqualTo((3000, 7000)));
    }

    [Test]
    public void A_flat_slab_holds_both_planes_except_in_an_opening()
    {
        model.Plates.Add(Floor(3, -20, 20));
        Assert.That(Lengths(Lower), Is.EqualTo((3000, 3000)));
        model.Plates.Add(Floor(3, 0, 2) with { IsOpening = true });
        Assert.That(Lengths(Lower), Is.EqualTo((3000, 3000)), "At the opening's corner");
        model.Plates.Add(Floor(3, -2, 2) with { IsOpening = true });
        Assert.That(Lengths(Lower), Is.EqualTo((7000, 7000)));
    }

    [Test]
    public void A_wall_holds_along_itself()
    {
        model.Plates.Add(new Plate([At(0, 0, 0), At(0, 6, 0), At(0, 6, 3), At(0, 0, 3)]));
        Assert.That(Lengths(Lower), Is.EqualTo((7000, 3000)));
    }

    [Test]
    public void A_support_holds_the_directions_that_it_names()
    {
        model.Supports.Add(new Support(Lower.Head, HoldsX: true, HoldsY: false));
        Assert.That(Lengths(Upper), Is.EqualTo((4000, 7000)));
    }

    [Test]
    public void A_head_that_nothing_holds_is_a_free_end()
    {
        Assert.That(new UnbracedLengths(model, "test").Of(Lower, 0).HasFreeEnd, Is.False);
        model.Plates.Clear();
        Assert.That(new UnbracedLengths(model, "test").Of(Lower, 0).ForMx, Is.EqualTo(new Span(7000, HasFreeEnd: true)));
    }

    private static ModelPoint At(double x, double y, double z) => new(1000 * x, 1000 * y, 1000 * z);

    private static Segment Line(double x, double y, double z, double toX, double toY, double toZ) => new(At(x, y, z), At(toX, toY, toZ));

    private static Plate Floor(double z, double from, double to) =>
        new([At(from, from, z), At(to, from, z), At(to, to, z), At(from, to, z)]);

    private void Add(FrameRole role, params Segment[] lines) =>
        model.Frames.AddRange(lines.Select(line => new FrameMember("", role, line, default)));

    private (int ForMx, int ForMy) Lengths(Segment piece, double? angle = 0)
    {
        var spans = new UnbracedLengths(model, "test").Of(piece, angle);
        return ((int)spans.ForMx.Length, (int)spans.ForMy.Length);
    }
}
