namespace RcDynamo.Sizing;

/// <summary>The inputs of one variant of a study. They are all set first and built afterwards, so their order does not matter.</summary>
internal sealed record Variant(
    Method Method, CheckOptions Options, Column Column, IReadOnlyList<Load> Loads, Concrete Concrete, Steel Steel)
{
    public double? Width { get; init; }

    public double? Depth { get; init; }

    public double? Diameter { get; init; }

    public BarLayout? Layout { get; init; } = Column.Section.Reinforcement.Layout;

    public (double? Rb, double? Eb, double? GammaB, double? Rs, double? Rsc) Overrides { get; init; }

    public (double? N, double? Mx, double? My) Totals { get; init; }

    public double LoadFactor { get; init; } = 1;

    /// <summary>A warning where another class has replaced values that were given for the column's own.</summary>
    public string? Caution =>
        (Column.Section.Concrete.HasOwnValues && !Concrete.HasOwnValues)
            || (Column.Section.Reinforcement.Steel.HasOwnValues && !Steel.HasOwnValues)
            ? "The class takes its table's values, not those given for the column's own class."
            : null;

    public WorstResults Check()
    {
        var concrete = Concrete.With(Overrides.Rb, Overrides.Eb, Overrides.GammaB);
        var steel = (Overrides.Rs ?? Overrides.Rsc) is null ? Steel : Steel.With(Overrides.Rs, Overrides.Rsc);
        var outline = Column.Section.Resized(Width, Depth).WithConcrete(concrete);
        var section = Layout is { } layout
            ? outline.With(steel, layout with { Diameter = Diameter ?? layout.Diameter })
            : outline.WithBars(
                steel, Column.Section.Bars.Select(bar => bar.MovedBy(outline.Centroid) with { Diameter = Diameter ?? bar.Diameter }));
        var loads = Loads.Select(
            load => load.WithTotals(new Forces(Totals.N ?? load.N, Totals.Mx ?? load.Mx, Totals.My ?? load.My)).Times(LoadFactor));
        return WorstResults.Of(Method.For(Column with { Section = section }, Options), [.. loads]);
    }
}
