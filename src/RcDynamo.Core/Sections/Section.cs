namespace RcDynamo.Sections;

/// <summary>
/// A reinforced-concrete cross-section, in mm. x runs along the width and y along the depth, from the centroid of the
/// gross concrete. Make the outline with a factory, then add bars.
/// </summary>
public sealed partial class Section
{
    private readonly Reinforcement? reinforcement;

    internal Section(Outline gross, Concrete concrete, Reinforcement? reinforcement = null)
    {
        Gross = gross;
        Concrete = Require.Present(concrete, "The concrete");
        this.reinforcement = reinforcement;
    }

    /// <summary>How the outline was made.</summary>
    public Shape Shape => Gross.Shape;

    /// <summary>The concrete.</summary>
    public Concrete Concrete { get; }

    /// <summary>The steel of all bars; null until there are bars.</summary>
    public Steel? Steel => reinforcement?.Steel;

    /// <summary>The bars, about the centroid.</summary>
    public IReadOnlyList<Bar> Bars => Array.AsReadOnly(reinforcement?.Bars ?? []);

    /// <summary>The outer face about the centroid, counter-clockwise. A circle is drawn with 72 sides but calculated as a circle.</summary>
    public IReadOnlyList<Point> Outline => Array.AsReadOnly(Gross.Rings[0]);

    /// <summary>The holes about the centroid, each clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Holes => [.. Gross.Rings.Skip(1).Select(Array.AsReadOnly)];

    /// <summary>Where the centroid lies in the coordinates that a polygon was drawn in; the origin for every other shape.</summary>
    public Point Centroid => Gross.DrawnCentroid;

    /// <summary>The overall size along x, mm.</summary>
    public double Width => Gross.Width;

    /// <summary>The overall size along y, mm.</summary>
    public double Depth => Gross.Depth;

    /// <summary>The gross concrete area, mm².</summary>
    public double Area => Gross.Area;

    /// <summary>The area of all bars, mm².</summary>
    public double SteelArea => reinforcement?.Area ?? 0;

    /// <summary>The area of all bars over the gross area.</summary>
    public double SteelRatio => SteelArea / Area;

    internal Outline Gross { get; }

    internal bool IsDoublySymmetric => IsSymmetric(Axis.X) && IsSymmetric(Axis.Y);

    internal bool HasFourFaces => Shape == Shape.Box || Gross.IsRectangle;

    internal Reinforcement Reinforcement =>
        reinforcement ?? throw Require.Refusal($"The section has no bars; a reinforced-concrete check needs at least one.");

    /// <summary>Whether reversing a plane's moment changes nothing.</summary>
    public bool IsSymmetric(Axis axis) => Gross.IsSymmetric(axis) && (reinforcement?.IsSymmetric(axis) ?? true);

    /// <summary>Adds bars at any points, of any diameters.</summary>
    /// <param name="steel">The steel, the same for all bars of a section.</param>
    /// <param name="bars">In the coordinates that a polygon was drawn in; about the centroid for every other shape.</param>
    /// <exception cref="ArgumentException">There are no bars, or a bar lies outside the concrete or overlaps another.</exception>
    public Section WithBars(Steel steel, IEnumerable<Bar> bars)
    {
        var added = Require.Present(bars, "The list of bars").Take(Reinforcement.MostBars + 1).Select(bar => new Bar(
            Require.Finite(bar.X, "A bar's x") - Centroid.X,
            Require.Finite(bar.Y, "A bar's y") - Centroid.Y,
            Reinforcement.RequireDiameter(bar.Diameter))).ToArray();
        return added.Length > 0 ? Adding(steel, added) : throw Require.Refusal($"The list has no bars; give at least one.");
    }

    /// <summary>Adds bars evenly along the four outer faces of a rectangle or box.</summary>
    /// <param name="steel">The steel.</param>
    /// <param name="diameter">The bar diameter, mm.</param>
    /// <param name="alongWidth">Bars on each face that is as long as the width, corners counted.</param>
    /// <param name="alongDepth">Bars on each face that is as long as the depth, corners counted.</param>
    /// <param name="axisDistance">From the face to a bar's centre, mm.</param>
    public Section WithPerimeterBars(Steel steel, double diameter, int alongWidth, int alongDepth, double axisDistance) =>
        With(steel, new(diameter, axisDistance, alongWidth, alongDepth));

    /// <summary>Adds bars evenly round a circle or ring, the first on +y.</summary>
    /// <param name="steel">The steel.</param>
    /// <param name="diameter">The bar diameter, mm.</param>
    /// <param name="count">The number of bars.</param>
    /// <param name="axisDistance">From the outer face to a bar's centre, mm.</param>
    public Section WithCircleBars(Steel steel, double diameter, int count, double axisDistance) =>
        With(steel, new(diameter, axisDistance, Count: count));

    /// <summary>Adds bars along the outer face of any shape: one in every corner, and enough between to keep the spacing.</summary>
    /// <param name="steel">The steel.</param>
    /// <param name="diameter">The bar diameter, mm.</param>
    /// <param name="axisDistance">From the face to a bar's centre, mm.</param>
    /// <param name="spacing">The greatest distance between bar centres along a face, mm.</param>
    public Section WithBarsAround(Steel steel, double diameter, double axisDistance, double spacing = 400) =>
        With(steel, new(diameter, axisDistance, Spacing: spacing));

    /// <summary>The same outline and concrete with no bars.</summary>
    public Section WithoutBars() => new(Gross, Concrete);

    /// <summary>The same outline and bars in another concrete.</summary>
    public Section WithConcrete(Concrete concrete) => new(Gross, concrete, reinforcement);

    /// <inheritdoc/>
    public override string ToString()
    {
        var size = Gross.IsRound ? FormattableString.Invariant($"Ø{Depth:0.#}") : FormattableString.Invariant($"{Width:0.#} × {Depth:0.#}");
        var bars = Bars.OrderByDescending(bar => bar.Diameter).GroupBy(bar => BarSize.Label(bar.Diameter))
            .Select(group => FormattableString.Invariant($"{group.Count()}{group.Key}"));
        return $"{Shape} {size}, {Concrete}, " + (Steel is null ? "no bars" : $"{string.Join(" + ", bars)} {Steel}");
    }

    internal Section With(Steel steel, BarLayout layout)
    {
        var shape = Shape.ToString().ToLowerInvariant();
        if (layout.AlongWidth is not null && !HasFourFaces)
        {
            throw Require.Refusal(
                $"Bars counted along the width and depth need a rectangle or a box, and this is a {shape}; lay them out by spacing or at points.");
        }

        if (layout.Count is not null && !Gross.IsRound)
        {
            throw Require.Refusal(
                $"Bars on a circle need a circle or a ring, and this is a {shape}; lay them out by spacing or at points.");
        }

        var radius = Reinforcement.RequireDiameter(layout.Diameter) / 2;
        if (layout.AxisDistance >= 1 && layout.AxisDistance < radius)
        {
            throw Require.Refusal(
                $"Bars of Ø{layout.Diameter} at a = {layout.AxisDistance} mm from the face reach outside the concrete; a is measured to the bar's centre, in mm.");
        }

        Require.Millimetres(layout.AxisDistance, radius, Math.Min(Width, Depth) / 2, "The distance a from the face to the bar's centre");
        Require.Between(layout.AlongWidth, 2, 1000, "The number of bars along the width");
        Require.Between(layout.AlongDepth, 2, 1000, "The number of bars along the depth");
        Require.Between(layout.Count, 1, 1000, "The number of bars");
        Require.Millimetres(layout.Spacing ?? 25, 25, 50_000, "The bar spacing");
        return Adding(steel, layout.Place(Gross), layout);
    }

    /// <summary>The same outline with other bars, which need not fit: areas stand in for bars while steel is being sized.</summary>
    internal Section Holding(Bar[] bars, BarLayout? layout = null) =>
        new(Gross, Concrete, new Reinforcement(Reinforcement.Steel, bars, layout));

    private Section Adding(Steel steel, Bar[] added, BarLayout? layout = null)
    {
        if (Steel?.IsSameAs(Require.Present(steel, "The steel")) == false)
        {
            throw Require.Refusal($"The new bars are {steel} and the others are {Steel}; all bars of a section must be of one steel.");
        }

        Bar[] bars = reinforcement is null ? added : [.. reinforcement.Bars, .. added];
        return Reinforcement.Fault(Gross, bars) is { } fault
            ? throw Require.Refusal(fault)
            : new(Gross, Concrete, new Reinforcement(Require.Present(steel, "The steel"), bars, reinforcement is null ? layout : null));
    }
}
