namespace RcDynamo.Codes.Sp63;

/// <summary>Heavy concrete of SP 63.13330, Tables 6.8, 6.11 and 6.12.</summary>
internal static class Sp63Concrete
{
    // The creep coefficient is for 40 to 75 % humidity. B12.5 has none, and takes it from its neighbours.
    private static readonly Row[] Rows =
    [
        new("B10", 10, 6.0, 0.56, 19_000, 3.9),
        new("B12.5", 12.5, 7.5, 0.66, 21_500, 3.6),
        new("B15", 15, 8.5, 0.75, 24_000, 3.4),
        new("B20", 20, 11.5, 0.90, 27_500, 2.8),
        new("B25", 25, 14.5, 1.05, 30_000, 2.5),
        new("B30", 30, 17.0, 1.15, 32_500, 2.3),
        new("B35", 35, 19.5, 1.30, 34_500, 2.1),
        new("B40", 40, 22.0, 1.40, 36_000, 1.9),
        new("B45", 45, 25.0, 1.50, 37_000, 1.8),
        new("B50", 50, 27.5, 1.60, 38_000, 1.6),
        new("B55", 55, 30.0, 1.70, 39_000, 1.5),
        new("B60", 60, 33.0, 1.80, 39_500, 1.4),
        new("B70", 70, 37.0, 1.90, 41_000, 1.4),
        new("B80", 80, 41.0, 2.10, 42_000, 1.4),
        new("B90", 90, 44.0, 2.15, 42_500, 1.4),
        new("B100", 100, 47.5, 2.20, 43_000, 1.4),
    ];

    public static IEnumerable<string> Classes => Rows.Select(row => row.Name);

    public static ConcreteValues Values(Concrete concrete, double factor)
    {
        var row = concrete.IsCustom ? Like(concrete.Strength.GetValueOrDefault()) : Find(concrete.Name);

        // 6.1.20: εb2 is 0.0035 up to B60, then falls from 0.0033 at B70 to 0.0028 at B100.
        var ultimate = row.Grade <= 70
            ? Numbers.Mix(0.0035, 0.0033, Math.Max(0, (row.Grade - 60) / 10))
            : Numbers.Mix(0.0033, 0.0028, (row.Grade - 70) / 30);
        return new(row.Grade, concrete.Strength ?? row.Rb, factor, concrete.Modulus ?? row.Eb, 0.002, ultimate);
    }

    /// <summary>Rbt before factors. A strength given below its class's lowers it too.</summary>
    public static double TensileStrength(ConcreteValues concrete) =>
        Math.Min(Like(concrete.ClassStrength).Rbt, Array.Find(Rows, row => row.Grade == concrete.Grade)?.Rbt ?? double.PositiveInfinity);

    /// <summary>φb,cr.</summary>
    public static double Creep(ConcreteValues concrete) =>
        (Array.Find(Rows, row => row.Grade == concrete.Grade) ?? Like(concrete.ClassStrength)).Creep;

    public static Law Law(ConcreteValues concrete, ConcreteDiagram diagram)
    {
        var rb = concrete.Strength;
        if (diagram == ConcreteDiagram.TwoLinear)
        {
            return Materials.Law.Through((0, 0), (0.0015, rb));
        }

        var knee = 0.6 * rb / concrete.Modulus;
        return knee < concrete.PeakStrain
            ? Materials.Law.Through((0, 0), (knee, 0.6 * rb), (concrete.PeakStrain, rb))
            : throw new NotApplicableException(Sp63Notes.TooSoft.With(concrete.Modulus, rb));
    }

    private static Row Find(string name)
    {
        foreach (var row in Rows)
        {
            if (row.Name == name)
            {
                return row;
            }
        }

        throw ClassName.Foreign(name, "SP 63.13330", Classes);
    }

    private static Row Like(double strength)
    {
        var between = new Interpolation<Row>(Rows, row => row.Rb, strength);

        // Below the table the modulus falls with the strength: holding it would overrate the critical force.
        var weakness = Math.Min(1, strength / Rows[0].Rb);
        return new(
            "", between.Of(row => row.Grade), strength, between.Of(row => row.Rbt) * weakness, between.Of(row => row.Eb) * weakness, between.Of(row => row.Creep));
    }

    private sealed record Row(string Name, double Grade, double Rb, double Rbt, double Eb, double Creep);
}
