using static RcDynamo.Sections.Outline;

namespace RcDynamo.Sections;

public sealed partial class Section
{
    /// <summary>A solid rectangle; sizes in mm.</summary>
    public static Section Rectangle(double width, double depth, Concrete concrete) =>
        new(new Outline(Shape.Rectangle, Corners(Wide(width), Deep(depth))), concrete);

    /// <summary>A solid circle; its diameter in mm.</summary>
    public static Section Circle(double diameter, Concrete concrete) =>
        new(new Outline(RequireSize(diameter, "The diameter") / 2, 0), concrete);

    /// <summary>A hollow circle; its outer diameter and wall thickness in mm.</summary>
    public static Section Ring(double diameter, double wall, Concrete concrete) =>
        new(
            new Outline(RequireSize(diameter, "The diameter") / 2, (diameter / 2) - Part(wall, diameter / 2, "The wall thickness")),
            concrete);

    /// <summary>A hollow rectangle; its outer sizes and wall thickness in mm.</summary>
    public static Section Box(double width, double depth, double wall, Concrete concrete)
    {
        Part(wall, Math.Min(Wide(width), Deep(depth)) / 2, "The wall thickness");
        var hole = Corners(width - (2 * wall), depth - (2 * wall));
        Array.Reverse(hole);
        return new(new Outline(Shape.Box, Corners(width, depth), hole), concrete);
    }

    /// <summary>A T with its flange on the +y side; overall sizes, the web's width and the flange's thickness in mm.</summary>
    public static Section Tee(double width, double depth, double webWidth, double flangeThickness, Concrete concrete)
    {
        var flange = Wide(width) / 2;
        var web = Part(webWidth, width, "The web's width") / 2;
        var stem = Deep(depth) - Part(flangeThickness, depth, "The flange's thickness");
        return Through(
            Shape.Tee,
            concrete,
            (-web, 0),
            (web, 0),
            (web, stem),
            (flange, stem),
            (flange, depth),
            (-flange, depth),
            (-flange, stem),
            (-web, stem));
    }

    /// <summary>An L with its corner at −x, −y; overall sizes, the upright leg's width and the lying leg's thickness in mm.</summary>
    public static Section Ell(double width, double depth, double webWidth, double flangeThickness, Concrete concrete)
    {
        var (web, flange) =
            (Part(webWidth, Wide(width), "The upright leg's width"), Part(flangeThickness, Deep(depth), "The lying leg's thickness"));
        return Through(Shape.Ell, concrete, (0, 0), (width, 0), (width, flange), (web, flange), (web, depth), (0, depth));
    }

    /// <summary>An isosceles triangle with its base on −y and its apex on +y; sizes in mm.</summary>
    public static Section Triangle(double width, double depth, Concrete concrete) =>
        Through(Shape.Triangle, concrete, (-Wide(width) / 2, 0), (width / 2, 0), (0, Deep(depth)));

    /// <summary>An isosceles trapezoid; its widths on the −y and +y faces, and its depth, in mm.</summary>
    public static Section Trapezoid(double bottomWidth, double topWidth, double depth, Concrete concrete)
    {
        var bottom = RequireSize(bottomWidth, "The bottom width") / 2;
        var top = RequireSize(topWidth, "The top width") / 2;
        return Through(Shape.Trapezoid, concrete, (-bottom, 0), (bottom, 0), (top, Deep(depth)), (-top, depth));
    }

    /// <summary>Any polygon, in either winding and anywhere in the plane; coordinates in mm.</summary>
    /// <exception cref="ArgumentException">The outline crosses itself, or a hole is not wholly inside it.</exception>
    public static Section Polygon(IEnumerable<Point> outline, Concrete concrete, IEnumerable<IEnumerable<Point>>? holes = null) =>
        new(new Outline(Shape.Polygon, DrawnRings.Tidy(outline, holes ?? [])), concrete);

    /// <summary>
    /// The same shape at another width and depth, with no bars. Walls, webs, flanges and a trapezoid's top stay as they are.
    /// </summary>
    internal Section Resized(double? width, double? depth)
    {
        var (ring, h) = (Gross.Rings[0], depth ?? Depth);
        return Shape switch
        {
            _ when (width ?? depth) is null => WithoutBars(),
            Shape.Rectangle => Rectangle(width ?? Width, h, Concrete),
            Shape.Circle => Circle(h, Concrete),
            Shape.Ring => Ring(h, Gross.Radius - Gross.HoleRadius, Concrete),
            Shape.Box => Box(width ?? Width, h, ring[2].X - Gross.Rings[1][1].X, Concrete),
            Shape.Tee => Tee(width ?? Width, h, ring[1].X - ring[0].X, ring[4].Y - ring[3].Y, Concrete),
            Shape.Ell => Ell(width ?? Width, h, ring[4].X - ring[5].X, ring[2].Y - ring[1].Y, Concrete),
            Shape.Triangle => Triangle(width ?? Width, h, Concrete),
            Shape.Trapezoid => Trapezoid(width ?? ring[1].X - ring[0].X, ring[2].X - ring[3].X, h, Concrete),
            _ => throw Require.Refusal($"A polygon has no width and depth to vary; use a named shape, or keep its outline."),
        };
    }

    private static double Wide(double width) => RequireSize(width, "The width");

    private static double Deep(double depth) => RequireSize(depth, "The depth");

    private static double Part(double size, double whole, string name) => Require.Millimetres(size, 10, whole - 1, name);

    private static Point[] Corners(double width, double depth) =>
        [new(-width / 2, -depth / 2), new(width / 2, -depth / 2), new(width / 2, depth / 2), new(-width / 2, depth / 2)];

    private static Section Through(Shape shape, Concrete concrete, params (double X, double Y)[] corners) =>
        new(new Outline(shape, Array.ConvertAll(corners, corner => new Point(corner.X, corner.Y))), concrete);
}
