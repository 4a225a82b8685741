using System.Globalization;
using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>Which point of a text's base line is given. The numbers are DXF's.</summary>
internal enum Align
{
    Left = 0,
    Centre = 1,
    Right = 2,
}

/// <summary>Writes DXF of release 12, which every CAD program reads: a line with a group's code, then a line with its value.</summary>
internal sealed class DxfWriter(TextWriter output)
{
    /// <summary>LibreCAD takes the font from the style's name, and only this one has Cyrillic.</summary>
    private const string Style = "UNICODE";

    private const string Solid = "CONTINUOUS";

    /// <param name="extents">What the drawing covers.</param>
    /// <param name="view">What a CAD program shows on opening it.</param>
    public void Start(Box extents, Box view)
    {
        Group(0, "SECTION").Group(2, "HEADER");
        Group(9, "$ACADVER").Group(1, "AC1009");
        Group(9, "$DWGCODEPAGE").Group(3, "ANSI_1251");
        Group(9, "$EXTMIN").Group(10, new Point(extents.Left, extents.Bottom)).Group(30, 0);
        Group(9, "$EXTMAX").Group(10, new Point(extents.Right, extents.Top)).Group(30, 0);
        Group(0, "ENDSEC");

        Group(0, "SECTION").Group(2, "TABLES");
        WriteView(view);
        WriteLayers();
        StartTable("STYLE", 1);
        Group(0, "STYLE").Group(2, Style).Group(70, 0).Group(40, 0).Group(41, 1).Group(50, 0).Group(71, 0).Group(42, 2.5);
        Group(3, "arial.ttf").Group(4, "");
        Group(0, "ENDTAB").Group(0, "ENDSEC");

        Group(0, "SECTION").Group(2, "ENTITIES");
    }

    public void Finish() => Group(0, "ENDSEC").Group(0, "EOF");

    public void Line(Layer layer, Point start, Point end) => Entity("LINE", layer).Group(10, start).Group(11, end);

    public void Circle(Layer layer, Point centre, double radius) => Entity("CIRCLE", layer).Group(10, centre).Group(40, radius);

    public void Polyline(Layer layer, IEnumerable<Point> points, bool isClosed)
    {
        Entity("POLYLINE", layer).Group(66, 1).Group(10, default(Point)).Group(30, 0).Group(70, isClosed ? 1 : 0);
        foreach (var point in points)
        {
            Entity("VERTEX", layer).Group(10, point);
        }

        Entity("SEQEND", layer);
    }

    /// <summary>A filled triangle.</summary>
    public void Triangle(Layer layer, Point first, Point second, Point third) =>
        Entity("SOLID", layer).Group(10, first).Group(11, second).Group(12, third).Group(13, third);

    public void Text(Layer layer, string text, Point at, double height, Align align, bool isUpright)
    {
        // A reader that ignores the alignment goes by the text's start.
        var before = Lettering.Width(text, height) * (int)align / 2;
        var start = isUpright ? at with { Y = at.Y - before } : at with { X = at.X - before };
        Entity("TEXT", layer).Group(10, start).Group(40, height).Group(1, DxfText.Encode(text)).Group(7, Style);
        if (isUpright)
        {
            Group(50, 90);
        }

        if (align != Align.Left)
        {
            Group(72, (int)align).Group(11, at);
        }
    }

    private void WriteView(Box view)
    {
        StartTable("VPORT", 1);
        Group(0, "VPORT").Group(2, "*ACTIVE").Group(70, 0).Group(10, new Point(0, 0)).Group(11, new Point(1, 1));
        Group(12, view.Centre).Group(13, new Point(0, 0)).Group(14, new Point(10, 10)).Group(15, new Point(100, 100));
        Group(16, new Point(0, 0)).Group(36, 1).Group(17, new Point(0, 0)).Group(37, 0);
        Group(40, view.Height).Group(41, view.Width / view.Height).Group(42, 50).Group(43, 0).Group(44, 0).Group(50, 0).Group(51, 0);
        Group(71, 0).Group(72, 1000).Group(73, 1).Group(74, 3).Group(75, 0).Group(76, 0).Group(77, 0).Group(78, 0);
        Group(0, "ENDTAB");
    }

    private void WriteLayers()
    {
        StartTable("LTYPE", 1);
        Group(0, "LTYPE").Group(2, Solid).Group(70, 0).Group(3, "Solid line").Group(72, 65).Group(73, 0).Group(40, 0);
        Group(0, "ENDTAB");

        StartTable("LAYER", Layer.All.Count + 1);
        foreach (var layer in Layer.All.Prepend(new Layer("0", 7)))
        {
            Group(0, "LAYER").Group(2, layer.Name).Group(70, 0).Group(62, layer.Colour).Group(6, Solid);
        }

        Group(0, "ENDTAB");
    }

    private void StartTable(string name, int count) => Group(0, "TABLE").Group(2, name).Group(70, count);

    private DxfWriter Entity(string kind, Layer layer) => Group(0, kind).Group(8, layer.Name);

    /// <summary>A point's y has the code of its x plus ten.</summary>
    private DxfWriter Group(int code, Point point) => Group(code, point.X).Group(code + 10, point.Y);

    private DxfWriter Group(int code, double value) =>
        Group(code, Math.Round((decimal)value, 3).ToString(CultureInfo.InvariantCulture));

    private DxfWriter Group(int code, string value)
    {
        output.Write(code.ToString(CultureInfo.InvariantCulture));
        output.Write("\r\n");
        output.Write(value);
        output.Write("\r\n");
        return this;
    }
}
