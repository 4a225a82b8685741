using System.Drawing;

namespace RcDynamo.Packager.Icons;

/// <summary>A node's icon: its class gives the picture, and its name the badge in the corner. They are for a dark background.</summary>
/// <param name="Subject">The class without its Rc.</param>
/// <param name="Badge">The first word of the node's name, where that has a badge; else empty.</param>
internal sealed record Icon(string Subject, string Badge)
{
    private static readonly Color Grey = Color.FromArgb(205, 205, 200);
    private static readonly Color Dark = Color.FromArgb(55, 55, 55);
    private static readonly Color Blue = Color.FromArgb(90, 160, 230);
    private static readonly Color Green = Color.FromArgb(80, 185, 100);
    private static readonly Color Yellow = Color.FromArgb(250, 200, 40);
    private static readonly Color Red = Color.FromArgb(230, 85, 70);

    private static readonly string[] Badges = ["By", "With", "Write", "Properties", "Check", "Size"];

    public static Icon Of(Node node) =>
        new(node.Class.Name[2..], Array.Find(Badges, word => node.Method.Name.StartsWith(word, StringComparison.Ordinal)) ?? "");

    public Canvas Draw()
    {
        var canvas = Picture(new());
        Canvas Round(Color colour) => canvas.Disc(Dark, 25, 25, 7).Disc(colour, 25, 25, 6);
        return Badge switch
        {
            "By" => Round(Green).Line(Dark, 2, 22, 25, 28, 25).Line(Dark, 2, 25, 22, 25, 28),
            "With" => Round(Yellow).Line(Dark, 1.8f, 22, 23.2f, 28, 23.2f).Line(Dark, 1.8f, 22, 26.8f, 28, 26.8f),
            "Write" => Round(Blue).Line(Dark, 1.8f, 25, 21.5f, 25, 28).Line(Dark, 1.8f, 22, 25, 25, 28, 28, 25),
            "Properties" => Round(Blue).Disc(Dark, 25, 21.8f, 1.2f).Line(Dark, 2, 25, 25, 25, 28.5f),
            "Check" => Round(Green).Line(Dark, 1.8f, 22, 25, 24.3f, 27.5f, 28, 22.5f),
            "Size" => Round(Yellow).Line(Dark, 1.6f, 22, 25, 22, 28, 25, 28).Line(Dark, 1.6f, 25, 22, 28, 22, 28, 25)
                .Line(Dark, 1.6f, 22, 28, 28, 22),
            _ => canvas,
        };
    }

    private static Canvas Section(Canvas canvas) => canvas.Box(Grey, 4, 3, 26, 29).Line(Blue, 1.4f, 8, 7, 22, 7, 22, 25, 8, 25, 8, 7)
        .Disc(Dark, 10, 9, 2).Disc(Dark, 20, 9, 2).Disc(Dark, 10, 23, 2).Disc(Dark, 20, 23, 2);

    private static Canvas Column(Canvas canvas) => canvas.Box(Grey, 11, 4, 19, 28).Box(Blue, 5, 2, 25, 5).Box(Blue, 5, 27, 25, 30);

    private static Canvas Axes(Canvas canvas) => canvas.Line(Grey, 1.6f, 4, 3, 4, 28, 29, 28);

    private static Canvas Page(Canvas canvas) => canvas.Box(Grey, 5, 2, 26, 30);

    private static Canvas Frame(Canvas canvas, Color left, Color middle, Color right) =>
        canvas.Box(left, 4, 4, 8, 29).Box(middle, 14, 4, 18, 29).Box(right, 24, 4, 28, 29)
            .Box(Grey, 2, 3, 30, 5).Box(Grey, 2, 15, 30, 17).Box(Grey, 2, 28, 30, 30);

    private Canvas Picture(Canvas canvas) => Subject switch
    {
        "Concrete" => canvas.Box(Grey, 4, 4, 28, 28).Disc(Dark, 10, 10, 2.5f).Disc(Dark, 20, 12, 1.8f)
            .Disc(Dark, 12, 20, 2).Disc(Dark, 23, 21, 2.5f),
        "Steel" => canvas.Line(Blue, 6, 6, 26, 26, 6).Line(Grey, 1.5f, 7, 19, 13, 25)
            .Line(Grey, 1.5f, 13, 13, 19, 19).Line(Grey, 1.5f, 19, 7, 25, 13),
        "Section" or "Detailing" => Section(canvas),
        "Column" => Column(canvas),
        "Element" => canvas.Box(Blue, 7, 9, 18, 30).Line(Grey, 1.4f, 7, 9, 14, 3, 25, 3, 25, 24, 18, 30, 18, 9, 25, 3),
        "Load" => canvas.Box(Grey, 8, 22, 22, 30).Line(Red, 3, 15, 3, 15, 18).Line(Red, 3, 9, 13, 15, 19, 21, 13),
        "Check" or "Result" => Column(canvas).Line(Green, 3.4f, 5, 16, 12, 23, 27, 8),
        "Shear" => canvas.Box(Grey, 10, 2, 22, 30).Line(Dark, 1.6f, 10, 22, 22, 10)
            .Line(Red, 2.2f, 1, 7, 9, 7).Line(Red, 2.2f, 23, 15, 31, 15),
        "Options" or "Search" or "Reading" => canvas.Line(Grey, 2, 4, 7, 28, 7).Line(Grey, 2, 4, 16, 28, 16).Line(Grey, 2, 4, 25, 28, 25)
            .Disc(Blue, 20, 7, 3.5f).Disc(Blue, 10, 16, 3.5f).Disc(Blue, 14, 25, 3.5f),
        "Code" => canvas.Box(Blue, 5, 3, 26, 29).Box(Grey, 5, 3, 8, 29).Box(Grey, 12, 8, 23, 14),
        "Analysis" => Axes(canvas).Line(Blue, 2.4f, 5, 4, 15, 9, 23, 15, 24, 19, 18, 24, 8, 27),
        "Curve" or "Study" or "Variation" => Axes(canvas).Line(Yellow, 2.4f, 6, 25, 10, 14, 15, 8, 21, 6, 28, 8),
        "State" => canvas.Line(Grey, 1.6f, 16, 2, 16, 30).Line(Red, 2, 16, 4, 28, 4, 16, 18).Line(Blue, 2, 16, 18, 7, 28, 16, 28),
        "Sizing" or "Candidate" => canvas.Box(Blue, 2, 20, 10, 28).Box(Green, 12, 13, 20, 28).Box(Grey, 22, 4, 30, 28),
        "Rates" => canvas.Disc(Grey, 19, 12, 9).Disc(Dark, 13, 19, 10.5f).Disc(Yellow, 13, 19, 9),
        "Building" or "Batch" => Frame(canvas, Blue, Blue, Blue),
        "Design" or "Preview" => Frame(canvas, Green, Yellow, Red),
        "Join" => canvas.Box(Blue, 3, 4, 11, 28).Line(Grey, 2, 26, 5, 26, 27)
            .Line(Yellow, 2, 13, 10, 23, 10).Line(Yellow, 2, 13, 17, 23, 17),
        "Output" => canvas.Box(Blue, 3, 3, 15, 15).Box(Green, 17, 3, 29, 15).Box(Yellow, 3, 17, 15, 29).Box(Red, 17, 17, 29, 29),
        "Rebar" => canvas.Line(Grey, 2.4f, 9, 2, 9, 30).Line(Grey, 2.4f, 23, 2, 23, 30)
            .Line(Blue, 1.8f, 6, 8, 26, 8).Line(Blue, 1.8f, 6, 16, 26, 16).Line(Blue, 1.8f, 6, 24, 26, 24),
        "Drawing" or "Dxf" => Page(canvas).Line(Dark, 1.4f, 10, 7, 21, 7, 21, 20, 10, 20, 10, 7).Line(Blue, 1.4f, 10, 25, 21, 25),
        "Report" or "Schedule" or "BarList" => Page(canvas).Box(Blue, 8, 6, 23, 10)
            .Box(Dark, 8, 14, 23, 16).Box(Dark, 8, 19, 23, 21).Box(Dark, 8, 24, 17, 26),
        _ => Section(canvas),
    };
}
