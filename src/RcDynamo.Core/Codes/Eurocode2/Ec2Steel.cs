namespace RcDynamo.Codes.Eurocode2;

/// <summary>Reinforcement of EN 1992-1-1:2004, 3.2.7 and Annex C.</summary>
internal static class Ec2Steel
{
    public static IEnumerable<string> Classes => ["B500A", "B500B", "B500C"];

    public static SteelValues Values(Steel steel, double gammaS)
    {
        var ultimate = steel.Name switch
        {
            "B500C" => 0.075,
            "B500B" => 0.05,
            _ when steel.Name is "B500A" or "B500" || steel.IsCustom => 0.025,
            _ => throw ClassName.Foreign(steel.Name, "EN 1992-1-1", Classes),
        };
        return new SteelValues(500 / gammaS, 500 / gammaS, 200_000, 0.9 * ultimate).With(steel);
    }
}
