namespace RcDynamo.Validation;

/// <summary>The extremal paper's study: axial load on sections 300 deep, with two bars at the top and two at the bottom.</summary>
internal static class ExtremalStudy
{
    private const double Yield = 400;

    private static readonly double[] Factors = [1.2, 1.5, 2, 2.5, 3, 3.5];

    public static string ByShape() => Table(
        ("Rectangle", concrete => Reinforced(Section.Rectangle(250, 300, concrete), 16, 95, 95)),
        ("Triangle", concrete => Reinforced(Section.Triangle(250, 300, concrete), 16, 80, 10, topCover: 70)),
        ("Trapezoid, wide top", concrete => Reinforced(Section.Trapezoid(120, 250, 300, concrete), 16, 35, 88)),
        ("Trapezoid, wide bottom", concrete => Reinforced(Section.Trapezoid(250, 120, 300, concrete), 16, 88, 35)),
        ("T", concrete => Reinforced(Section.Tee(250, 300, 120, 60, concrete), 16, 30, 95)));

    public static string BySteelRatio()
    {
        double[] ratios = [0.41, 1.07, 2, 3.5, 5.03];
        return Table([.. ratios.Select(ratio =>
            ($"{ratio} %", (Func<Concrete, Section>)(concrete => Reinforced(Section.Rectangle(250, 300, concrete), Bar.OfArea(0, 0, ratio * 750 / 4).Diameter, 95, 95))))]);
    }

    private static string Table(params (string Name, Func<Concrete, Section> Make)[] sections) => Markdown.Table(
        ["K", "Rb", .. sections.Select(section => section.Name)],
        Factors.Select(k =>
        {
            // The paper's two formulas for εR and K together give K = 7.7·Rb^−0.39.
            var rb = Math.Pow(7.7 / k, 1 / 0.39);
            return sections.Select(section => Cell(section.Make(Concrete.Custom(rb)), rb)).Prepend($"{rb:F1}").Prepend($"{k}");
        }));

    private static string Cell(Section section, double rb)
    {
        var result = Method.Extremal.Check(new(section, 1000) { MuX = 0, MuY = 0 }, new(1000), WorkedExamples.SectionAlone);
        var block = ((rb * section.Area) + (Yield * section.SteelArea)) / 1000;
        return $"{result.Working.Last(step => step.Symbol == "αu").Value:F2} / {result.MaxAxialForce:F0} / {block / result.MaxAxialForce:F3}";
    }

    private static Section Reinforced(Section outline, double diameter, double bottomX, double topX, double topCover = 30)
    {
        var bottom = outline.Outline.Min(point => point.Y) + 30;
        var top = outline.Outline.Max(point => point.Y) - topCover;
        return outline.WithBars(
            Steel.Custom(Yield),
            [new(-bottomX, bottom, diameter), new(bottomX, bottom, diameter), new(-topX, top, diameter), new(topX, top, diameter)]);
    }
}
