using RcDynamo.Materials;
using RcDynamo.Sections;

namespace RcDynamo.Buildings.Schedules;

/// <summary>Makes a section from the cells of a schedule row.</summary>
internal static class SectionCells
{
    public static Section Read(ScheduleValues row) => WithBars(row, Outline(row), Steel(row));

    /// <summary>The concrete section with no bars.</summary>
    public static Section Outline(ScheduleValues row)
    {
        var concrete = Concrete(row);
        var shape = row.Text("shape") ?? (row.Has("outline") ? "polygon" : "rectangle");
        return row.Step(() => shape.ToLowerInvariant() switch
        {
            "rectangle" => Section.Rectangle(row.Required("b"), row.Required("h"), concrete),
            "circle" => Section.Circle(Diameter(row), concrete),
            "ring" => Section.Ring(Diameter(row), row.Required("t"), concrete),
            "box" => Section.Box(row.Required("b"), row.Required("h"), row.Required("t"), concrete),
            "tee" => Section.Tee(row.Required("b"), row.Required("h"), row.Required("bw"), row.Required("hf"), concrete),
            "ell" => Section.Ell(row.Required("b"), row.Required("h"), row.Required("bw"), row.Required("hf"), concrete),
            "triangle" => Section.Triangle(row.Required("b"), row.Required("h"), concrete),
            "trapezoid" => Section.Trapezoid(row.Required("b"), row.Required("b_top"), row.Required("h"), concrete),
            "polygon" => Polygon(ShapeText.ReadRings(row.Text("outline") ?? throw ScheduleValues.Missing("outline")), concrete),
            _ => throw new CellException(["shape"], $"{UserText.Quote(shape)} is not a shape; give {ScheduleHeaders.Meaning("shape")}"),
        });
    }

    public static Steel Steel(ScheduleValues row)
    {
        var steel = row.Step(() => row.Text("steel") is { } name ? Materials.Steel.Parse(name)
            : row.Has("Rs") ? Materials.Steel.Custom(row.Required("Rs"))
            : throw ScheduleValues.Missing("steel"));
        if (!row.Has("sigma_su") && !row.Has("eps_su"))
        {
            return row.Step(() => steel.With(row.Number("Rs"), row.Number("Rsc"), row.Number("Es")));
        }

        if (row.Has("Rsc"))
        {
            throw new CellException(["Rsc"], "a measured steel diagram is the same in tension and compression; leave it empty");
        }

        return row.Step(() => row.Has("sigma_se") && !row.Has("eps_yu")
            ? Materials.Steel.ConventionalYield(
                row.Required("sigma_se"), row.Required("Rs"), row.Required("sigma_su"), row.Required("eps_su"), row.Number("Es") ?? 200_000)
            : Materials.Steel.YieldPlateau(
                row.Required("Rs"), row.Required("eps_yu"), row.Required("sigma_su"), row.Required("eps_su"), row.Number("Es") ?? 200_000));
    }

    private static Concrete Concrete(ScheduleValues row)
    {
        var concrete = row.Step(() => row.Text("concrete") is { } name ? Materials.Concrete.Parse(name)
            : row.Has("Rb") ? Materials.Concrete.Custom(row.Required("Rb"))
            : throw ScheduleValues.Missing("concrete"));
        concrete = row.Step(() => concrete.With(row.Number("Rb"), row.Number("Eb"), row.Number("gamma_b")));
        concrete = row.Step(() => concrete.WithSargin(row.Number("eps_peak"), row.Number("sargin_k")));
        return row.Step(() => row.Text("polynomial") is { } terms
            ? concrete.WithPolynomial(
                ShapeText.Numbers(terms) ?? throw new CellException(["polynomial"], $"give {ScheduleHeaders.Meaning("polynomial")}"),
                row.Required("eps_peak"),
                row.Number("eps_ultimate"))
            : concrete);
    }

    private static Section Polygon(List<Point[]> rings, Concrete concrete) => Section.Polygon(rings[0], concrete, rings.Skip(1));

    private static double Diameter(ScheduleValues row) => row.Number("b") is not { } width || width == row.Required("h")
        ? row.Required("h")
        : throw new CellException(["b", "h"], "a round section has one diameter, h; leave b empty");

    private static Section WithBars(ScheduleValues row, Section outline, Steel steel) => row.Step(() =>
    {
        if (row.Text("bars_at") is { } bars)
        {
            return outline.WithBars(steel, ShapeText.ReadBars(bars));
        }

        var diameter = row.Size("bar") ?? throw ScheduleValues.Missing("bar");
        var distance = row.Required("a");
        var isCounted = row.Has("nx") || row.Has("ny") || row.Has("n");
        if (isCounted || !row.Has("spacing"))
        {
            if (outline.Shape is Shape.Circle or Shape.Ring)
            {
                return outline.WithCircleBars(steel, diameter, row.Count("n") ?? throw ScheduleValues.Missing("n"), distance);
            }

            if (outline.Shape is Shape.Rectangle || row.Has("nx") || row.Has("ny"))
            {
                if (!row.Has("nx") || !row.Has("ny"))
                {
                    row.Remarks.Add("an empty nx or ny is taken as 2, corner bars only");
                }

                return outline.WithPerimeterBars(steel, diameter, row.Count("nx") ?? 2, row.Count("ny") ?? 2, distance);
            }
        }

        if (row.Has("n"))
        {
            throw new CellException(["n"], "it counts the bars of a circle or ring; for this shape give spacing or bars_at");
        }

        if (row.Number("spacing") is { } spacing)
        {
            return outline.WithBarsAround(steel, diameter, distance, spacing);
        }

        var section = outline.WithBarsAround(steel, diameter, distance);
        row.Remarks.Add(
            $"neither spacing nor bars_at is given, so {UserText.Count(section.Bars.Count, "bar")} are laid along the outer face");
        return section;
    });
}
