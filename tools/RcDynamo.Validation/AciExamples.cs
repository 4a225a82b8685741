namespace RcDynamo.Validation;

/// <summary>Published columns to ACI 318, in the units in which they are printed.</summary>
internal static class AciExamples
{
    private const double Inch = 25.4;
    private const double Kip = 4.4482216;
    private const double KipFoot = 1.3558179;

    public static IEnumerable<PrintedValue> All() => [.. Sections(), .. Members()];

    public static Section Rectangle(double b, double h, string concrete, string bar, int nx, int ny, double a = 2.5) =>
        Section.Rectangle(b * Inch, h * Inch, Concrete.Parse(concrete))
            .WithPerimeterBars(Steel.Parse("Grade 60"), BarSize.Parse(bar), nx, ny, a * Inch);

    private static IEnumerable<PrintedValue> Sections()
    {
        var tied = Stocky(Rectangle(16, 16, "5000psi", "#9", 4, 2));
        yield return Carried("StructurePoint, tied 16 × 16 in", "φPn,max", tied, 797.7, 0);
        yield return Carried("", "φPn at fs = 0", tied, 622.3, 169.86);
        yield return Carried("", "φPn, balanced", tied, 270.9, 250.77);
        yield return Carried("", "φPn, tension-controlled", tied, 171.6, 286.75);
        yield return Carried("", "φPn in tension", tied, -432, 0);
        yield return new("", Method.Aci, "φMn, kip·ft", 213.96, 213.96 / Method.Aci.Check(tied, new(0, 213.96 * KipFoot)).Utilization);

        var round = Section.Circle(20 * Inch, Concrete.Parse("5ksi"))
            .WithCircleBars(Steel.Parse("Grade 60"), BarSize.Parse("#10"), 8, 2.635 * Inch);
        var spiral = Stocky(round) with { HasSpiral = true };
        yield return Carried("StructurePoint, spiral Ø20 in", "φPn,max", spiral, 1212.3, 0);
        yield return Carried("", "φPn at fs = 0", spiral, 984.5, 208.16);
        yield return Carried("", "φPn, balanced", spiral, 389.2, 305.8);
        yield return Carried("", "φPn, tension-controlled", spiral, 26.6, 295.31);

        var biaxial = Stocky(Rectangle(16, 20, "6ksi", "#8", 3, 4));
        yield return Carried("StructurePoint, biaxial 16 × 20 in", "φPn", biaxial, 283.72, 214.29, 133.83);
    }

    private static IEnumerable<PrintedValue> Members()
    {
        var nonsway = new Column(Rectangle(17, 17, "3ksi", "#9", 5, 2), 120 * Inch) { MuX = 0.959, MuY = 0 };
        var constant = Method.Aci.Check(nonsway, new(525 * Kip, 105 * KipFoot) { LongTerm = new(210 * Kip, 0, 0) });
        yield return new("StructurePoint, nonsway frame", Method.Aci, "Pc, kip", 7871, constant.Checks[0].X.CriticalForce / Kip);

        var sway =
            new Column(Rectangle(18, 18, "4ksi", "#6", 3, 3), 186 * Inch) { MuX = 0.656, MuY = 0, MuSwayX = 1.282, DeltaSwayX = 1.057 };
        var swaying = new Load(381.8 * Kip, 104 * KipFoot)
        {
            SwayMx = 53.8 * KipFoot,
            OtherEndMx = -93.9 * KipFoot,
            LongTerm = new(
            307.3 * Kip, 0, 0)
        };
        yield return new(
            "StructurePoint, sway frame", Method.Aci, "M2, kip·ft", 107.1, Method.Aci.Check(sway, swaying).Governing?.X.Design / KipFoot);

        var braced = new Column(Rectangle(12, 15, "4ksi", "#8", 2, 2), 192 * Inch) { MuX = 0.83, MuY = 0 };
        var load = new Load(110 * Kip, 86 * KipFoot) { OtherEndMx = 82 * KipFoot, LongTerm = new(36 * Kip, 0, 0) };
        var plane = Method.Aci.Check(braced, load, CheckOptions.Default.With("aci-stiffness", "simple")).Governing?.X;
        yield return new("McCormac and Brown, 11.3", Method.Aci, "Pc, kip", 1426, plane?.CriticalForce / Kip);
        yield return new("", Method.Aci, "δ", 1.09, plane?.Design / load.Mx);
    }

    private static Column Stocky(Section section) => new(section, 3000) { MuX = 0, MuY = 0 };

    /// <summary>The force that we carry at the eccentricity of a printed point.</summary>
    private static PrintedValue Carried(string example, string point, Column column, double n, double mx, double my = 0) =>
        new(example, Method.Aci, point + ", kip", n, n / Method.Aci.Check(column, new(n * Kip, mx * KipFoot, my * KipFoot)).Utilization);
}
