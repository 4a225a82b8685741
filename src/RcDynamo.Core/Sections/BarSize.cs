using System.Globalization;

namespace RcDynamo.Sections;

/// <summary>
/// Bar sizes as people write them. An inch size such as <c>#8</c> has a tabled area, so it is held as the diameter of a round bar of
/// just that area. That number serves wherever a diameter does, and is known again by its name.
/// </summary>
public static class BarSize
{
    private static readonly InchBar[] InchBars =
    [
        new(3, 0.375, 0.11), new(4, 0.5, 0.20), new(5, 0.625, 0.31), new(6, 0.75, 0.44), new(7, 0.875, 0.60), new(8, 1, 0.79),
        new(9, 1.128, 1.00), new(10, 1.27, 1.27), new(11, 1.41, 1.56), new(14, 1.693, 2.25), new(18, 2.257, 4.00),
    ];

    /// <summary>Reads a diameter in mm, such as <c>25</c> or <c>Ø25</c>, or an inch size from <c>#3</c> to <c>#18</c>.</summary>
    /// <exception cref="ArgumentException">It is neither.</exception>
    public static double Parse(string text)
    {
        var plain = Require.Present(text, "The bar size").Trim();
        if (plain.StartsWith("#", StringComparison.Ordinal))
        {
            var name = "#" + plain.Substring(1).Trim();
            return Array.Find(InchBars, bar => bar.Name == name)?.Diameter ?? throw Require.Refusal(
                $"{name} is not an inch size; use one of {string.Join(", ", InchBars.Select(bar => bar.Name))}. For a soft-metric name, give the inch size or the diameter in mm.");
        }

        var number = plain.TrimStart('Ø', 'ø', '⌀').Replace(',', '.');
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var size)
            ? size
            : throw Require.Refusal($"The bar size \"{text}\" is unknown; give a diameter in mm, or an inch size such as #8.");
    }

    /// <summary>The name of an inch size, such as <c>#8</c>; null for any other diameter.</summary>
    public static string? InchName(double diameter) => Find(diameter)?.Name;

    /// <summary>The diameter that covers and gaps are measured to, mm: 25.4 for <c>#8</c>.</summary>
    public static double Nominal(double diameter) => 25.4 * Find(diameter)?.Inches ?? diameter;

    /// <summary>As a drawing shows it: <c>Ø25</c> or <c>#8</c>.</summary>
    public static string Label(double diameter) => InchName(diameter) ?? FormattableString.Invariant($"Ø{diameter:0.#}");

    internal static double[] InchSizes(int from, int to) =>
        [.. InchBars.Where(bar => bar.Number >= from && bar.Number <= to).Select(bar => bar.Diameter)];

    internal static double Area(double diameter) => Math.PI / 4 * diameter * diameter;

    private static InchBar? Find(double diameter)
    {
        foreach (var bar in diameter == Math.Floor(diameter) ? [] : InchBars)
        {
            if (Math.Abs(bar.Diameter - diameter) < 1e-7)
            {
                return bar;
            }
        }

        return null;
    }

    private sealed record InchBar(int Number, double Inches, double SquareInches)
    {
        public string Name { get; } = FormattableString.Invariant($"#{Number}");

        public double Diameter { get; } = 25.4 * Math.Sqrt(4 * SquareInches / Math.PI);
    }
}
