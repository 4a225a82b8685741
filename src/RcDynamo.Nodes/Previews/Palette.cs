using RcDynamo.Methods;
using RcDynamo.Nodes.Checks;

namespace RcDynamo.Nodes.Previews;

internal readonly record struct Colour(byte Red, byte Green, byte Blue);

/// <summary>One line of a legend.</summary>
internal sealed record Swatch(string Hue, string Label, Colour Colour);

/// <summary>The colours of previews. What was not checked is magenta, which no passing column can be.</summary>
internal static class Palette
{
    private static readonly Swatch Light = new("blue", "up to 0.5", new(90, 150, 220));
    private static readonly Swatch Medium = new("green", "0.5 to 0.9", new(70, 170, 90));
    private static readonly Swatch Full = new("yellow", "0.9 to 1", new(250, 200, 40));
    private static readonly Swatch Failing = new("red", "fails", new(200, 20, 30));
    private static readonly Swatch Differing = new("violet", "not the column that was checked", new(100, 50, 170));
    private static readonly Swatch Unchecked = new("magenta", "not checked", new(220, 0, 220));

    // A case is no verdict, so none is green or red.
    private static readonly Swatch[] Cases =
    [
        new("grey", "bending or tension", Neutral),
        new("dark blue", "case 1", new(0, 114, 178)),
        new("light blue", "case 2", new(150, 205, 250)),
        new("orange", "case 3", new(230, 159, 0)),
        new("brown", "case 4", new(120, 70, 30)),
    ];

    public static Colour Ink => new(40, 40, 40);

    public static Colour Concrete => new(200, 200, 195);

    public static Colour Wire => new(110, 130, 160);

    public static Colour Neutral => new(140, 140, 140);

    public static Swatch[] Legend(string colorBy) => [.. IsByCase(colorBy) ? Cases : [Light, Medium, Full], Failing, Differing, Unchecked];

    public static Swatch SwatchOf(RcResult result, string colorBy) => IsByCase(colorBy) switch
    {
        _ when result.IsUnchecked => Unchecked,
        _ when result.Status != Status.Ok => Failing,
        _ when result.Site.Difference is not null => Differing,
        true => Cases[result.InBending!.Case ?? 0],
        false => result.Severity > 0.9 ? Full : result.Severity > 0.5 ? Medium : Light,
    };

    public static Colour Of(RcResult result, string colorBy) => SwatchOf(result, colorBy).Colour;

    public static Colour OfCase(int? number) => Cases[number is >= 1 and <= 4 ? number.Value : 0].Colour;

    private static bool IsByCase(string colorBy) => Input.Choice(colorBy, nameof(colorBy), ("utilization", false), ("case", true));
}
