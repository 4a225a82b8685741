namespace RcDynamo.Validation;

/// <summary>Published shear strengths, in kN. All are of beams.</summary>
internal static class ShearExamples
{
    public static IEnumerable<PrintedValue> All()
    {
        var inches =
            new Column(AciExamples.Rectangle(14, 27, "3000psi", "#9", 3, 2, a: 3), 3048) { Ties = new(BarSize.Parse("#3"), 177.8) };
        yield return Strength("McCormac and Brown, 8.9", Method.Aci, inches, 273.78, moment: 135.6);

        var metric = Beam(400, 820, "21MPa", "420MPa", 25, 3, 70) with { Ties = new(BarSize.Parse("#3"), 325) };
        yield return Strength("McCormac and Brown, 8.8", Method.Aci, metric, 274.95, moment: 200);

        var shallow = Beam(200, 600, "C25/30", "B500B", 16, 4, 40) with { Ties = new(6, 250) };
        yield return Strength("mento, with links", Method.Ec2, shallow, 123.93, moment: 80);

        var web = Beam(150, 600, "C30/37", "B500C", 20, 2, 44.444) with { Ties = new(12, 150) };
        yield return Strength("Eurocode 2 Worked Examples, 6.4b", Method.Ec2, web, 390.086, moment: 100);

        var span = Beam(300, 600, "B20", "A400", 20, 2, 70) with { Length = 1500, Ties = new(8, 100), TieSteel = Steel.Parse("A240") };
        yield return Strength("Mai, example 3.1", Method.Sp63Ndm, span, 211.711, moment: 140);
    }

    private static Column Beam(double b, double h, string concrete, string steel, double bar, int barsInRow, double a) =>
        new(Section.Rectangle(b, h, Concrete.Parse(concrete)).WithPerimeterBars(Steel.Parse(steel), bar, barsInRow, 2, a), 3000);

    private static PrintedValue Strength(string example, Method method, Column column, double printed, double moment)
    {
        var result = method.Check(column, new(0, moment) { Vy = printed, LongTerm = new(0, 0, 0) });
        return new(example, method, "V, kN", printed, printed / result.Shear?.Utilization);
    }
}
