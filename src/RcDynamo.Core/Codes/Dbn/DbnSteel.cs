namespace RcDynamo.Codes.Dbn;

/// <summary>Reinforcement of DBN V.2.6-98, Table 2.1, and DSTU B V.2.6-156, Table 3.4.</summary>
internal static class DbnSteel
{
    /// <summary>A500C bars over this diameter have a larger partial factor.</summary>
    public const double LargeBar = 22;

    public static SteelValues Values(Steel steel, double largestDiameter)
    {
        var (fyd, es, rupture) = steel.NameWithoutWeldMark switch
        {
            "A240" => (240 / 1.05, 210_000, 0.025),
            "A400" => (400 / 1.10, 210_000, 0.025),
            "A500" => (500 / (largestDiameter > LargeBar ? 1.20 : 1.15), 200_000, 0.020),
            "B500" => (500 / 1.20, 190_000, 0.012),
            _ when steel.IsCustom => (0, 200_000, 0.020),
            _ => throw ClassName.Foreign(steel.Name, "DBN V.2.6-98", ["A240C", "A400C", "A500C", "B500"]),
        };
        return new SteelValues(fyd, fyd, es, rupture).With(steel);
    }
}
