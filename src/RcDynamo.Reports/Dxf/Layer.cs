namespace RcDynamo.Reports.Dxf;

/// <summary>A layer of the drawing.</summary>
/// <param name="Name">In ASCII and without spaces, as R12 asks.</param>
/// <param name="Colour">Its number in AutoCAD's palette. Each reads on black and on white.</param>
internal sealed record Layer(string Name, int Colour)
{
    public static Layer Concrete { get; } = new("CONCRETE", 7);

    public static Layer Bars { get; } = new("BARS", 150);

    public static Layer Ties { get; } = new("TIES", 94);

    public static Layer Dimensions { get; } = new("DIMENSIONS", 8);

    public static Layer Axes { get; } = new("AXES", 9);

    public static Layer Marks { get; } = new("MARKS", 7);

    public static Layer Text { get; } = new("TEXT", 7);

    public static Layer Tables { get; } = new("TABLES", 8);

    public static Layer Frame { get; } = new("FRAME", 7);

    public static Layer Warnings { get; } = new("WARNINGS", 1);

    public static IReadOnlyList<Layer> All { get; } = [Concrete, Bars, Ties, Dimensions, Axes, Marks, Text, Tables, Frame, Warnings];
}
