namespace RcDynamo.Members;

/// <summary>The lowest point of the parabola through three points. Both values are NaN if it has none.</summary>
internal readonly struct Parabola
{
    public Parabola(double x0, double y0, double x1, double y1, double x2, double y2)
    {
        var slope = (y1 - y0) / (x1 - x0);
        var bend = (((y2 - y1) / (x2 - x1)) - slope) / (x2 - x0);
        Vertex = bend > 0 ? ((x0 + x1) / 2) - (slope / (2 * bend)) : double.NaN;
        Least = y1 - (bend * Numbers.Square(x1 - Vertex));
    }

    public double Vertex { get; }

    public double Least { get; }
}
