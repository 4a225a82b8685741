using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models;

/// <summary>A concrete outline, as one of the schedule's shapes. Sizes are in mm, and named as its headers are.</summary>
internal sealed record SectionOutline(Shape Shape)
{
    public double? B { get; private init; }

    public double? H { get; private init; }

    public double? T { get; private init; }

    public double? Bw { get; private init; }

    public double? Hf { get; private init; }

    /// <summary>A polygon's outline, and then its holes.</summary>
    public IReadOnlyList<Point[]> Rings { get; private init; } = [];

    public bool IsRound => Shape is Shape.Circle or Shape.Ring;

    public static SectionOutline Rectangle(double b, double h) => new(Shape.Rectangle) { B = b, H = h };

    public static SectionOutline Circle(double diameter) => new(Shape.Circle) { H = diameter };

    public static SectionOutline Ring(double diameter, double wall) => new(Shape.Ring) { H = diameter, T = wall };

    public static SectionOutline Tee(double b, double h, double bw, double hf) => new(Shape.Tee) { B = b, H = h, Bw = bw, Hf = hf };

    public static SectionOutline Ell(double b, double h, double bw, double hf) => new(Shape.Ell) { B = b, H = h, Bw = bw, Hf = hf };

    public static SectionOutline Polygon(params Point[][] rings) => new(Shape.Polygon) { Rings = rings };

    /// <param name="b">The width.</param>
    /// <param name="h">The depth.</param>
    /// <param name="web">The thickness of the walls that run along h.</param>
    /// <param name="flange">The thickness of those along b.</param>
    public static SectionOutline Box(double b, double h, double web, double flange) => web == flange
        ? new(Shape.Box) { B = b, H = h, T = web }
        : Polygon(Corners(b, h), Corners(b - (2 * web), h - (2 * flange)));

    /// <summary>Of a rectangle about the origin, anticlockwise.</summary>
    public static Point[] Corners(double b, double h) => [new(-b / 2, -h / 2), new(b / 2, -h / 2), new(b / 2, h / 2), new(-b / 2, h / 2)];
}
