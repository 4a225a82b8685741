using RcDynamo.Nodes.Geometry;
using RcDynamo.Nodes.Materials;
using RcDynamo.Sections;

namespace RcDynamo.Nodes.Sections;

/// <summary>A cross-section, and the plane of the model that it was drawn in.</summary>
public sealed class RcSection
{
    internal RcSection(Section value, Placement? drawn = null) => (Value, Drawn) = (value, drawn ?? Placement.Plain);

    internal Section Value { get; }

    internal Placement Drawn { get; }

    /// <summary>The same plane with its origin at the centroid, which the section's outline and bars are measured from.</summary>
    internal Placement Centred => Drawn with { Origin = Drawn.ToModel(Value.Centroid) };

    public static RcSection ByRectangle(RcConcrete concrete, double width = 400, double depth = 400) =>
        new(Section.Rectangle(width, depth, RcConcrete.Of(concrete)));

    public static RcSection ByCircle(RcConcrete concrete, double diameter = 500) => new(Section.Circle(diameter, RcConcrete.Of(concrete)));

    public static RcSection ByRing(RcConcrete concrete, double diameter = 800, double wall = 150) =>
        new(Section.Ring(diameter, wall, RcConcrete.Of(concrete)));

    public static RcSection ByBox(RcConcrete concrete, double width = 800, double depth = 800, double wall = 150) =>
        new(Section.Box(width, depth, wall, RcConcrete.Of(concrete)));

    public static RcSection ByTee(RcConcrete concrete, double width = 600, double depth = 600, double web = 250, double flange = 250) =>
        new(Section.Tee(width, depth, web, flange, RcConcrete.Of(concrete)));

    public static RcSection ByEll(RcConcrete concrete, double width = 600, double depth = 600, double web = 250, double flange = 250) =>
        new(Section.Ell(width, depth, web, flange, RcConcrete.Of(concrete)));

    public static RcSection ByTriangle(RcConcrete concrete, double width = 600, double depth = 600) =>
        new(Section.Triangle(width, depth, RcConcrete.Of(concrete)));

    public static RcSection ByTrapezoid(RcConcrete concrete, double bottomWidth = 500, double topWidth = 300, double depth = 500) =>
        new(Section.Trapezoid(bottomWidth, topWidth, depth, RcConcrete.Of(concrete)));

    public static RcSection ByPolygon(
        RcConcrete concrete,
        [WholeList] object outline,
        [WholeList, Optional, Default(Input.None)] object holes,
        [Optional, Default("mm")] string unit,
        [WholeList, Optional, Default(Input.Auto)] object xAxis)
    {
        var outer = ModelGeometry.Ring(new(outline, nameof(outline)));
        var plane = Placement.OfOutline(outer, ModelGeometry.PointOrAuto(new(xAxis, nameof(xAxis))), Placement.UnitOf(unit));
        Point[] Flat(Vector[] ring, string name) => Array.ConvertAll(ring, point => plane.ToSection(point, "A point of " + name));
        var inner = ModelGeometry.Rings(new(holes, nameof(holes))).Select(hole => Flat(ModelGeometry.Ring(hole), hole.Name));
        return new(Section.Polygon(Flat(outer, nameof(outline)), RcConcrete.Of(concrete), inner), plane);
    }

    public static RcSection WithPerimeterBars(
        RcSection section,
        RcSteel steel,
        [Optional, Default(20.0)] object diameter,
        double alongWidth = 2,
        double alongDepth = 2,
        double axisDistance = 50) =>
        Of(section).With(bare => bare.WithPerimeterBars(
            RcSteel.Of(steel),
            Input.Diameter(diameter, nameof(diameter)),
            Input.Count(alongWidth, nameof(alongWidth)),
            Input.Count(alongDepth, nameof(alongDepth)),
            axisDistance));

    public static RcSection WithCircleBars(
        RcSection section, RcSteel steel, [Optional, Default(20.0)] object diameter, double count = 8, double axisDistance = 50) =>
        Of(section).With(bare => bare.WithCircleBars(
            RcSteel.Of(steel), Input.Diameter(diameter, nameof(diameter)), Input.Count(count, nameof(count)), axisDistance));

    public static RcSection WithBarsAround(
        RcSection section, RcSteel steel, [Optional, Default(20.0)] object diameter, double spacing = 400, double axisDistance = 50) =>
        Of(section).With(bare => bare.WithBarsAround(RcSteel.Of(steel), Input.Diameter(diameter, nameof(diameter)), axisDistance, spacing));

    public static RcSection WithBarsAtPoints(
        RcSection section, RcSteel steel, [WholeList] object points, [WholeList, Optional, Default(20.0)] object diameters)
    {
        var places = ModelGeometry.Points(new(points, nameof(points)));
        var centres = places.Select(place => Of(section).Drawn.ToSection(ModelGeometry.Point(place), place.Name));
        var sizes = new PortValue(diameters, nameof(diameters)).OneForEach(places, nameof(points));
        var bars = centres.Zip(sizes, (centre, size) => new Bar(centre.X, centre.Y, size.Diameter()));
        return Of(section).With(bare => bare.WithBars(RcSteel.Of(steel), bars));
    }

    [MultiReturn("width", "depth", "area", "steelArea", "steelRatio", "barX", "barY", "barDiameter", "barSize")]
    public static Outputs Properties(RcSection section)
    {
        var value = Of(section).Value;
        return new()
        {
            ["width"] = value.Width,
            ["depth"] = value.Depth,
            ["area"] = value.Area,
            ["steelArea"] = value.SteelArea,
            ["steelRatio"] = value.SteelRatio,
            ["barX"] = value.Bars.Each(bar => bar.X),
            ["barY"] = value.Bars.Each(bar => bar.Y),
            ["barDiameter"] = value.Bars.Each(bar => bar.Diameter),
            ["barSize"] = value.Bars.Each(bar => BarSize.Label(bar.Diameter)),
        };
    }

    [MultiReturn("outlineX", "outlineY", "outlineZ", "barX", "barY", "barZ")]
    public static Outputs Coordinates(RcSection section)
    {
        var place = Of(section).Centred;
        var rings = section.Value.Holes.Prepend(section.Value.Outline).Select(ring => ring.Select(place.ToModel).ToList()).ToList();
        var bars = section.Value.Bars.Select(bar => place.ToModel(bar.Centre)).ToList();
        return new()
        {
            ["outlineX"] = rings.Each(ring => ring.Each(point => point.X)),
            ["outlineY"] = rings.Each(ring => ring.Each(point => point.Y)),
            ["outlineZ"] = rings.Each(ring => ring.Each(point => point.Z)),
            ["barX"] = bars.Each(point => point.X),
            ["barY"] = bars.Each(point => point.Y),
            ["barZ"] = bars.Each(point => point.Z),
        };
    }

    public override string ToString() => Value.ToString();

    internal static RcSection Of(RcSection section) => Input.Of<RcSection>(section, nameof(section));

    private RcSection With(Func<Section, Section> change) => new(change(Value), Drawn);
}
