namespace RcDynamo.Tests;

/// <summary>The columns and loads of Data/slender-*.csv.</summary>
internal static class SlenderCases
{
    public static Column Column(Row expected)
    {
        var row = Row.Read("slender-columns").Single(row => row["column"] == expected["column"]);
        var concrete = Concrete.Parse(row["concrete"]);
        var steel = Steel.Parse(row["steel"]);
        var section = row["shape"] switch
        {
            "rectangle" => Section.Rectangle(row.Number("b"), row.Number("h"), concrete)
                .WithPerimeterBars(steel, row.Number("bar"), (int)row.Number("nx"), (int)row.Number("ny"), row.Number("a")),
            "circle" => Section.Circle(row.Number("h"), concrete)
                .WithCircleBars(steel, row.Number("bar"), (int)row.Number("n"), row.Number("a")),
            _ => row.Polygon(concrete).WithBars(steel, row.Groups("bars_at").Select(bar => new Bar(bar[0], bar[1], bar[2]))),
        };
        var column = new Column(section, row.Number("length")) { MuX = Given(row, "mu_x") ?? 1, MuY = Given(row, "mu_y") ?? 1 };
        return Given(row, "mu_sway_x") is { } sway ? column with { MuSwayX = sway } : column;
    }

    public static Load Load(Row expected)
    {
        var row = Row.Read("slender-forces")
            .Single(row => row["column"] == expected["column"] && row["combination"] == expected["combination"]);
        var load = new Load(row.Number("N"), row.Number("Mx"), row.Number("My"))
        {
            LongTerm = Given(row, "N_long") is { } n ? new(n, row.Number("Mx_long"), row.Number("My_long")) : null,
            OtherEndMx = Given(row, "Mx_other"),
            OtherEndMy = Given(row, "My_other"),
        };
        return Given(row, "Mx_sway") is { } sway ? load with { SwayMx = sway, SwayMy = row.Number("My_sway") } : load;
    }

    private static double? Given(Row row, string header) => row[header] == "" ? null : row.Number(header);
}
