using System.Globalization;

namespace RcDynamo.Sizing;

/// <summary>One input of a study and the values that it takes. Inputs go by their headers in the schedule and the forces table.</summary>
public sealed class Variation
{
    private static readonly Input[] Inputs =
    [
        Number("b", (v, x) => v with { Width = x }, section => HasSizes(section) && !section.Gross.IsRound),
        Number("h", (v, x) => v with { Depth = x }, HasSizes),
        Size("bar", (v, x) => v with { Diameter = x }),
        InLayout("a", (layout, x) => layout with { AxisDistance = x }, _ => true),
        InLayout("nx", (layout, x) => layout with { AlongWidth = Whole(x, "nx") }, layout => layout.AlongWidth is not null),
        InLayout("ny", (layout, x) => layout with { AlongDepth = Whole(x, "ny") }, layout => layout.AlongDepth is not null),
        InLayout("n", (layout, x) => layout with { Count = Whole(x, "n") }, layout => layout.Count is not null),
        InLayout("spacing", (layout, x) => layout with { Spacing = x }, layout => layout.Spacing is not null),
        Named("concrete", Concrete.Parse, (v, x) => v with { Concrete = x.InPlaceOf(v.Concrete) }),
        Named("steel", Steel.Parse, (v, x) => v with { Steel = x.InPlaceOf(v.Steel) }),
        Number("Rb", (v, x) => v with { Overrides = v.Overrides with { Rb = x } }),
        Number("Eb", (v, x) => v with { Overrides = v.Overrides with { Eb = x } }),
        Number("gamma_b", (v, x) => v with { Overrides = v.Overrides with { GammaB = x } }),
        Number("Rs", (v, x) => v with { Overrides = v.Overrides with { Rs = x } }),
        Number("Rsc", (v, x) => v with { Overrides = v.Overrides with { Rsc = x } }),
        Number("length", (v, x) => v with { Column = v.Column with { Length = x } }),
        Number("mu_x", (v, x) => v with { Column = v.Column with { MuX = x } }),
        Number("mu_y", (v, x) => v with { Column = v.Column with { MuY = x } }),
        Number("mu_sway_x", (v, x) => v with { Column = v.Column with { MuSwayX = x } }),
        Number("mu_sway_y", (v, x) => v with { Column = v.Column with { MuSwayY = x } }),
        Number("N", (v, x) => v with { Totals = v.Totals with { N = x } }),
        Number("Mx", (v, x) => v with { Totals = v.Totals with { Mx = x } }),
        Number("My", (v, x) => v with { Totals = v.Totals with { My = x } }),
        Number("load_factor", (v, x) => v with { LoadFactor = x }),
        Number("creep", (v, x) => v with { Options = v.Options with { Creep = x } }),
        Named("method", Method.Parse, (v, x) => v with { Method = x }),
    ];

    private readonly Input input;

    /// <summary>Varies one input.</summary>
    /// <param name="name">One of <see cref="Names"/>. Only <c>n</c> (bars) and <c>N</c> (force) differ by case.</param>
    /// <param name="values">Numbers or, for <c>concrete</c>, <c>steel</c> and <c>method</c>, the objects or their names.</param>
    public Variation(string name, IEnumerable<object> values)
    {
        input = Array.Find(Inputs, known => known.Name == name)
            ?? Array.Find(Inputs, known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Require.Refusal($"The input \"{name}\" cannot be varied; use one of {string.Join(", ", Names)}.");
        Values = [.. Require.Present(values, $"The list of values for {Name}").Select(
            value => input.Read(Require.Present(value, $"A value for {Name}")))];
        Require.Count(Values.Count, 1, Study.MostVariants, $"The number of values for {Name}");
    }

    /// <summary>The inputs that can be varied.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Inputs.Select(input => input.Name)];

    /// <summary>The input.</summary>
    public string Name => input.Name;

    /// <summary>Its values.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>Varies a number at a fixed step, both ends included where the step meets them.</summary>
    public static Variation Range(string name, double from, double to, double step) =>
        new(name, SizingOptions.Steps(from, to, step).Cast<object>());

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Name}: {Values.Count} values from {Values[0]} to {Values[Values.Count - 1]}");

    internal bool Suits(Section section) => input.Suits?.Invoke(section) ?? true;

    internal Variant Apply(Variant variant, object value) => input.Apply(variant, value);

    // Bars at given points cannot follow a change of size.
    private static bool HasSizes(Section section) => section.Shape != Shape.Polygon && section.Reinforcement.Layout is not null;

    private static int Whole(double value, string name) =>
        value == Math.Round(value) && Math.Abs(value) < 1e6
            ? (int)value
            : throw Require.Refusal($"{name} is {value}; a number of bars must be whole.");

    private static Input Number(string name, Func<Variant, double, Variant> apply, Func<Section, bool>? suits = null) => new(
        name,
        value => double.TryParse(
            value is double exact
                ? exact.ToString("R", CultureInfo.InvariantCulture)
                : Convert.ToString(value, CultureInfo.InvariantCulture),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number)
            ? Require.Finite(number, $"A value for {name}")
            : throw Require.Refusal($"The value \"{value}\" for {name} is not a number; write it with a decimal point."),
        (variant, value) => apply(variant, (double)value),
        suits);

    /// <summary>An inch size stays a name, so that tables show it.</summary>
    private static Input Size(string name, Func<Variant, double, Variant> apply)
    {
        var number = Number(name, apply);
        return new(
            name,
            value => value is string text && text.Contains("#") ? BarSize.Label(BarSize.Parse(text)) : number.Read(value),
            (variant, value) => apply(variant, value is string text ? BarSize.Parse(text) : (double)value),
            null);
    }

    private static Input InLayout(string name, Func<BarLayout, double, BarLayout> apply, Func<BarLayout, bool> suits) => Number(
        name,
        (variant, value) => variant with { Layout = variant.Layout is { } layout ? apply(layout, value) : null },
        section => section.Reinforcement.Layout is { } layout && suits(layout));

    private static Input Named<T>(string name, Func<string, T> parse, Func<Variant, T, Variant> apply)
        where T : class =>
            new(name, value => value as T ?? parse(value.ToString() ?? ""), (variant, value) => apply(variant, (T)value), null);

    private sealed record Input(string Name, Func<object, object> Read, Func<Variant, object, Variant> Apply, Func<Section, bool>? Suits);
}
