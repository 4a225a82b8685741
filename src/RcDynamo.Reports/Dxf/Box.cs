using RcDynamo.Sections;

namespace RcDynamo.Reports.Dxf;

/// <summary>An upright rectangle; y points up.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static Box Around(IEnumerable<Point> points)
    {
        var all = points.ToList();
        return new(all.Min(point => point.X), all.Min(point => point.Y), all.Max(point => point.X), all.Max(point => point.Y));
    }

    public static Box About(Point centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    public Box Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    /// <summary>The point of the box that is nearest to another.</summary>
    public Point Nearest(Point point) => new(Math.Max(Left, Math.Min(Right, point.X)), Math.Max(Bottom, Math.Min(Top, point.Y)));
}
