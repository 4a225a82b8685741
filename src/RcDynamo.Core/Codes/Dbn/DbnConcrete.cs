namespace RcDynamo.Codes.Dbn;

/// <summary>Concrete of DBN V.2.6-98:2009, Table 3.1 and Annex Д.</summary>
internal static class DbnConcrete
{
    // The last a5 is 0.4008 in the program these were read from. Only 0.2400 makes the diagram peak at fcd.
    private static readonly Row[] Rows =
    [
        new("C8/10", 8, 6.0, 12_600, 1.56, 3.75, [3.6082, -5.1559, 3.6537, -1.2723, 0.1663]),
        new("C12/15", 12, 8.5, 16_300, 1.58, 3.70, [3.3358, -4.4171, 2.9586, -1.0093, 0.1319]),
        new("C16/20", 16, 11.5, 20_000, 1.62, 3.59, [3.0798, -3.7184, 2.2946, -0.7533, 0.09727]),
        new("C20/25", 20, 14.5, 23_000, 1.65, 3.44, [2.8785, -3.1586, 1.7454, -0.52904, 0.06374]),
        new("C25/30", 25, 17.0, 25_000, 1.69, 3.28, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]),
        new("C30/35", 30, 19.5, 27_000, 1.72, 3.10, [2.6219, -2.4250, 0.98327, -0.17908, -0.001067]),
        new("C32/40", 32, 22.0, 28_500, 1.76, 2.93, [2.51816, -2.14804, 0.71003, -0.04839, -0.03169]),
        new("C35/45", 35, 25.0, 30_500, 1.80, 2.72, [2.40816, -1.9689, 0.6885, -0.10286, -0.02488]),
        new("C40/50", 40, 27.5, 32_000, 1.84, 2.57, [2.32566, -2.1144, 1.3717, -0.70272, 0.11981]),
        new("C45/55", 45, 30.0, 33_000, 1.87, 2.43, [2.24964, -2.2642, 2.04693, -1.3, 0.2675]),
        new("C50/60", 50, 33.0, 34_000, 1.91, 2.29, [2.1653, -2.2379, 2.2202, -1.3876, 0.2400]),
    ];

    public static IEnumerable<string> Classes => Rows.Select(row => row.Name);

    public static ConcreteValues Values(Concrete concrete)
    {
        var tabled = concrete.IsCustom ? concrete.Strength.GetValueOrDefault()
            : Array.Find(Rows, row => row.Name == concrete.Name)?.Fcd ?? throw ClassName.Foreign(concrete.Name, "DBN V.2.6-98", Classes);
        var row = new Interpolation<Row>(Rows, row => row.Fcd, tabled);
        var diagram = concrete.Polynomial ?? Polynomial(tabled);
        return new(
            row.Of(r => r.Fck),
            concrete.Strength ?? tabled,
            concrete.Factor,
            concrete.Modulus ?? row.Of(r => r.Ecd),
            diagram.PeakStrain,
            diagram.UltimateStrain);
    }

    /// <summary>The user's diagram, else that of the class, else the table's at the design strength.</summary>
    public static ConcretePolynomial Polynomial(Concrete concrete, ConcreteValues values) =>
        concrete.Polynomial ?? Polynomial(Array.Find(Rows, row => row.Name == concrete.Name)?.Fcd ?? values.ClassStrength);

    private static ConcretePolynomial Polynomial(double strength)
    {
        if (strength < Rows[0].Fcd || strength > Rows[Rows.Length - 1].Fcd)
        {
            throw new NotApplicableException(DbnNotes.OutsideTable.With(strength));
        }

        var row = new Interpolation<Row>(Rows, row => row.Fcd, strength);
        return new(
            [.. Enumerable.Range(0, 5).Select(i => row.Of(r => r.A[i]))], row.Of(r => r.Peak) / 1000, row.Of(r => r.Ultimate) / 1000);
    }

    /// <summary>Strains in ‰.</summary>
    private sealed record Row(string Name, double Fck, double Fcd, double Ecd, double Peak, double Ultimate, double[] A);
}
