using System.Globalization;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Models.Sources;

/// <summary>The factors that bring a model's numbers to mm, mm² and MPa.</summary>
internal sealed record ModelUnits(double Length, double Stress)
{
    public double Area => Length * Length;

    public static ModelUnits Of(string force, string length, Origin origin)
    {
        var kilonewtons = Unit.Of(Quantity.Force, force, origin.ToString()).Factor;
        var millimetres = Unit.Of(Quantity.Length, length, origin.ToString()).Factor;
        return new ModelUnits(millimetres, 1000 * kilonewtons / (millimetres * millimetres));
    }

    /// <summary>Programs write either decimal mark, and never group thousands. Null for any other text.</summary>
    public static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) < 1e100
            ? value
            : null;

    /// <summary>A count of bars or storeys; null where the number is none.</summary>
    public static int? Count(double number) => number == Math.Floor(number) && number is >= 0 and <= 100_000 ? (int)number : null;

    public static double? LengthFactor(string unit) => Unit.Find(unit) is { Quantity: Quantity.Length } found ? found.Factor : null;

    /// <summary>For mm² or in2.</summary>
    public static double? AreaFactor(string unit) =>
        unit is [.., '²' or '2'] && LengthFactor(unit.Substring(0, unit.Length - 1)) is { } side ? side * side : null;

    /// <summary>For MPa, psi, or any force over any area.</summary>
    public static double? StressFactor(string unit)
    {
        var parts = (unit.Is("psi") ? "lb/in2" : unit.Is("ksi") ? "kip/in2" : unit).Split('/');
        var first = Unit.Find(parts[0]);
        return parts.Length == 1 && first?.Quantity == Quantity.Stress ? first.Factor
            : parts.Length == 2 && first?.Quantity == Quantity.Force ? 1000 * first.Factor / AreaFactor(parts[1].Trim())
            : null;
    }
}
