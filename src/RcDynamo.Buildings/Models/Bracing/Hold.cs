using RcDynamo.Sections;

namespace RcDynamo.Buildings.Models.Bracing;

/// <summary>The directions in plan along which a joint is held.</summary>
internal sealed class Hold
{
    /// <summary>Lines within 30° of each other count as one direction.</summary>
    private const double SineOfAlike = 0.5;

    private Point? first;

    public bool IsFull { get; private set; }

    /// <summary>Whether it rests on a support that is, or may be, a spring.</summary>
    public bool IsOnSpring { get; set; }

    /// <inheritdoc cref="Support.IsBearing"/>
    public bool IsOnBearing { get; set; }

    public void AddAll() => IsFull = true;

    public void Add(Point direction)
    {
        var length = direction.DistanceTo(default);
        var unit = new Point(direction.X / length, direction.Y / length);
        first ??= unit;
        IsFull |= Math.Abs(first.Value.Cross(unit)) > SineOfAlike;
    }

    /// <param name="angle">Degrees from +X; null where the direction is not known, so that only a full hold will do.</param>
    public bool Holds(double? angle)
    {
        if (IsFull || angle is null || first is null)
        {
            return IsFull;
        }

        var radians = angle.Value * Math.PI / 180;
        return Math.Abs(first.Value.Cross(new Point(Math.Cos(radians), Math.Sin(radians)))) <= SineOfAlike;
    }
}
