using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;

namespace RcDynamo.Nodes.Previews;

internal readonly record struct Colour(byte Red, byte Green, byte Blue);

/// <summary>The colours of previews. What was not checked is magenta, which no passing column can be.</summary>
internal static class Palette
{
    public static Colour Ink => new(40, 40, 40);

    public static Colour Concrete => new(200, 200, 195);

    public static Colour Wire => new(110, 130, 160);

    public static Colour Neutral => new(140, 140, 140);

    public static Colour Failing => new(200, 20, 30);

    public static Colour Unchecked => new(220, 0, 220);

    public static Colour Of(RcResult result, string colorBy) =>
        Input.Choice(colorBy, nameof(colorBy), ("utilization", false), ("case", true)) switch
        {
            _ when result.IsUnchecked => Unchecked,
            _ when result.Status != Status.Ok => Failing,
            true => OfCase(result.InBending!.Case),
            false => OfUtilization(result.Severity),
        };

    /// <summary>A case is no verdict, so none is green or red.</summary>
    public static Colour OfCase(int? number) => number switch
    {
        1 => new(0, 114, 178),
        2 => new(150, 205, 250),
        3 => new(230, 159, 0),
        4 => new(120, 70, 30),
        _ => Neutral,
    };

    private static Colour OfUtilization(double utilization) =>
        utilization > 0.9 ? new(250, 200, 40) : utilization > 0.5 ? new(70, 170, 90) : new(90, 150, 220);
}
