namespace RcDynamo.Codes.Sp63;

/// <summary>Reinforcement of SP 63.13330, Table 6.14.</summary>
internal static class Sp63Steel
{
    private static readonly Row[] Of2018 =
    [
        new("A240", 210, 210, 210), new("A400", 340, 340, 340), new("A500", 435, 435, 400), new("A600", 520, 470, 400, false),
        new("A800", 695, 500, 400, false), new("A1000", 870, 500, 400, false), new("B500", 415, 415, 380),
    ];

    private static readonly Row[] Of2012 =
    [
        new("A240", 210, 210, 210), new("A400", 350, 350, 350), new("A500", 435, 435, 400), new("A600", 520, 470, 400, false),
        new("A800", 695, 500, 400, false), new("A1000", 870, 500, 400, false), new("B500", 435, 415, 380),
    ];

    private static readonly Row[] Of2003 =
    [
        new("A240", 215, 215, 215), new("A300", 270, 270, 270), new("A400", 355, 355, 355), new("A500", 435, 435, 400),
        new("B500", 415, 415, 360),
    ];

    public static IEnumerable<string> Classes => Of2018.Concat(Of2003).Select(row => row.Name).Distinct();

    public static string Title(Sp63Edition edition) => edition switch
    {
        Sp63Edition.Of2018 => "SP 63.13330.2018",
        Sp63Edition.Of2012 => "SP 63.13330.2012",
        _ => "SP 52-101-2003",
    };

    public static SteelValues Values(Steel steel, Sp63Edition edition, bool longTerm)
    {
        var row = steel.IsCustom ? new Row("", 0, 0, 0) : Find(steel.NameWithoutWeldMark, edition);

        // 8.1.30: the limit strain is 0.025 with a yield plateau and 0.015 without.
        return new SteelValues(row.Rs, longTerm ? row.Rsc : row.ShortRsc, 200_000, row.HasPlateau ? 0.025 : 0.015, row.HasPlateau)
            .With(steel);
    }

    /// <summary>Rsw by Table 6.15. Ours: any other steel has 0.8·Rs, up to 300.</summary>
    public static double TieStrength(Steel steel, Sp63Edition edition)
    {
        var byRule = Math.Min(0.8 * Values(steel, edition, longTerm: false).Rs, 300);
        var tabled = steel.NameWithoutWeldMark switch { "A240" => 170, "A400" => 280, "A500" or "B500" => 300, _ => byRule };
        return steel.TensileStrength is null ? tabled : Math.Min(tabled, byRule);
    }

    /// <summary>Two-linear (6.2.14), or three-linear for steel with no plateau (6.2.15).</summary>
    public static Law Law(SteelValues steel)
    {
        if (steel.HasPlateau)
        {
            return Materials.Law.FlatTopped(steel);
        }

        // The middle line runs from 0.9·R through the proof stress to 1.1·R.
        double Knee(double r) => 0.9 * r / steel.Es;
        double Top(double r) => (1.1 * r / steel.Es) + 0.004;
        var (rs, rsc) = (steel.Rs, steel.Rsc);
        return Materials.Law.Through((-Top(rs), -1.1 * rs), (-Knee(rs), -0.9 * rs), (Knee(rsc), 0.9 * rsc), (Top(rsc), 1.1 * rsc));
    }

    private static Row Find(string name, Sp63Edition edition)
    {
        var rows = edition switch { Sp63Edition.Of2018 => Of2018, Sp63Edition.Of2012 => Of2012, _ => Of2003 };
        return Array.Find(rows, row => row.Name == name) ?? throw ClassName.Foreign(name, Title(edition), rows.Select(row => row.Name));
    }

    /// <summary><c>ShortRsc</c> is the table's bracketed value, for the check that includes short-term loads.</summary>
    private sealed record Row(string Name, double Rs, double Rsc, double ShortRsc, bool HasPlateau = true);
}
