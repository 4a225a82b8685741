using RcDynamo.Buildings.Forces;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Formats;

/// <summary>Autodesk Robot. Its help: compression is positive, a positive MY stretches the −z side and a positive MZ the +y side.</summary>
internal static class Robot
{
    private const string Keys = "Member/Node/Case|Bar/Node/Case|Member/Point (m)/Case|Bar/Point (m)/Case|Barra/Nó/Caso|Barre/Noeud/Cas"
        + "|Pręt/Węzeł/Przypadek|Стержень/Узел/Нагружение";

    private static readonly string[] Service = ["SLS", "ELS", "SGU", "GZG", "SLE", "ПС2"];
    private static readonly string[] Ultimate = ["ULS", "ELU", "SGN", "GZT", "SLU", "ПС1", "ACC", "ALS"];

    public static ForcesFormat Format { get; } = new(
        "robot",
        "Robot",
        new(Field.Column, Keys.Split('|')) { Locate = KeyColumn },
        new(Field.N, "FX"),
        new(Field.Mx, "MY"),
        new(Field.My, "MZ") { Reversed = true },
        new(Field.Vx, "FY") { Optional = true },
        new(Field.Vy, "FZ") { Optional = true })
    {
        Axes = ("y", "z"),
        StationsAreNodes = layout => !layout.Header.Columns[layout[Field.Column]].Text.Has("(m)"),
        Rule = cells => row => Part(cells, row),
        ModelTables =
        [
            new([Keys, "Length"], (row, model) => model.AddLength(Member(row), row.Length(1))),
            new(
                [Keys, "HY", "HZ"],
                (row, model) => model.AddRectangle(model.SectionOfMember[Member(row)] = Member(row), row.Length(1), row.Length(2))),
        ],
    };

    // In any language, the header that joins three names.
    private static int KeyColumn(Header header) =>
        header.Columns.ToList().FindIndex(heading => heading.Key.Count(letter => letter == '/') >= 2);

    private static string Member(ModelRow row) => row[0].Split('/')[0].Trim();

    // "119/ 24/ 101 (C)": member, node and case. A case that is a bare number is no combination.
    private static void Part(ForcesCells cells, ForceRow row)
    {
        if (row.Label.Split(['/'], 3) is not [var member, var node, var name])
        {
            cells.Refuse(row, Field.Column, $"{UserText.Quote(row.Label)} is not member/node/case");
            return;
        }

        row.Label = member.Trim();
        row.Station = node.Trim();
        row.Combination = name.Trim();
        row.BareCombination = row.Combination.Split('(')[0].Trim();
        bool Begins(string[] words) => words.Any(word => row.Combination.StartsWith(word, StringComparison.OrdinalIgnoreCase));

        var folded = UserText.Fold(row.Combination);
        row.LeftOut = Begins(Service) ? LeftOut.Serviceability
            : folded is [>= '0' and <= '9', ..] && !folded.Has("(c)") && !folded.Has("(k)") ? LeftOut.LoadCase
            : LeftOut.No;
        if (Begins(Ultimate))
        {
            Suffix.Take(row, "+", Envelope.Max);
            Suffix.Take(row, "-", Envelope.Min);
        }
    }
}
