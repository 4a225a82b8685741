using RcDynamo.Sections;

namespace RcDynamo.Nodes.Geometry;

/// <summary>Lays a checked section into the body that the model has for it.</summary>
/// <param name="Foot">Where the section's axes lie.</param>
/// <param name="Difference">Why the body is not that section; null where it is.</param>
internal sealed record SectionFit(Placement Foot, string? Difference)
{
    // In mm: what rounding between units may leave.
    private const double Slack = 3;

    private const double SlackDegrees = 3;

    /// <param name="section">The section that was checked.</param>
    /// <param name="body">The element.</param>
    /// <param name="analysed">The section's axes in the analysis model, where that says how the column is turned.</param>
    public static SectionFit Of(Outline section, Prism body, Placement? analysed)
    {
        var wanted = analysed is null ? body.Foot : Across(body.Foot, analysed);
        if (body.Outline is not { } drawn)
        {
            return new(wanted, null);
        }

        var fit = Layings(section, drawn, body.Foot).Prepend(wanted)
            .OrderBy(foot => Turn(foot, wanted))
            .FirstOrDefault(foot => Covers(section, foot, drawn, body.Foot));
        if (fit is null)
        {
            var other = Describe(drawn) == Describe(section) ? "another outline of those sizes" : Describe(section);
            return new(wanted, $"it is {Describe(drawn)}, and the analysis has {other}");
        }

        var turn = Turn(fit, wanted);
        return turn <= SlackDegrees || analysed is null
            ? new(fit, null)
            : new(fit, FormattableString.Invariant($"it is turned or mirrored against the analysis, by {turn:0}°"));
    }

    public static string Describe(Outline outline) => FormattableString.Invariant(outline switch
    {
        { IsRound: true, HoleRadius: > 0 } => $"a ring Ø{outline.Width:0} with a wall of {outline.Radius - outline.HoleRadius:0}",
        { IsRound: true } => $"a circle Ø{outline.Width:0}",
        { IsRectangle: true } => $"{outline.Width:0} × {outline.Depth:0}",
        _ => (FormattableString)$"a polygon {outline.Width:0} × {outline.Depth:0} of {outline.Area:0} mm²",
    });

    /// <summary>The axes of the analysis, brought into the plane of a body that may lean.</summary>
    private static Placement Across(Placement foot, Placement analysed)
    {
        if (analysed.X.Across(foot.Normal).Length < 0.05)
        {
            return foot;
        }

        var x = analysed.X.Across(foot.Normal).Unit;
        var y = foot.Normal.Cross(x);
        return foot with { X = x, Y = y.Dot(analysed.Y) < 0 ? y * -1 : y };
    }

    /// <summary>Every way to lay the section's longest side along a side of the body, either face up.</summary>
    private static IEnumerable<Placement> Layings(Outline section, Outline drawn, Placement foot)
    {
        static IEnumerable<Point> Sides(Outline outline) => outline.Rings[0].Select((point, i) => outline.Rings[0].After(i).Minus(point));
        static double Degrees(Point side) => Math.Atan2(side.Y, side.X) * 180 / Math.PI;
        var own = Degrees(Sides(section).OrderByDescending(side => side.Dot(side)).First());
        foreach (var side in section.IsRound || drawn.IsRound ? [] : Sides(drawn))
        {
            yield return foot.Turned(Degrees(side) - own);
            var mirrored = foot.Turned(Degrees(side) + own + 180);
            yield return mirrored with { Y = mirrored.Y * -1 };
        }
    }

    private static bool Covers(Outline section, Placement foot, Outline drawn, Placement drawnFoot)
    {
        static bool LiesOn(Outline one, Placement from, Outline other, Placement to) => one.Rings.SelectMany(ring => ring).All(point =>
        {
            var offset = (from.X * point.X) + (from.Y * point.Y);
            return Math.Abs(other.Clearance(new(offset.Dot(to.X), offset.Dot(to.Y)))) <= Slack;
        });
        return LiesOn(section, foot, drawn, drawnFoot) && LiesOn(drawn, drawnFoot, section, foot);
    }

    /// <summary>The greater of the angles between like axes, in degrees.</summary>
    private static double Turn(Placement one, Placement other) =>
        Math.Acos(Math.Max(-1, Math.Min(1, Math.Min(one.X.Dot(other.X), one.Y.Dot(other.Y))))) * 180 / Math.PI;
}
