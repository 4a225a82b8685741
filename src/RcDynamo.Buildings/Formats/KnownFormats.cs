using RcDynamo.Buildings.Forces;

namespace RcDynamo.Buildings.Formats;

internal static class KnownFormats
{
    /// <summary>In the order they are tried. The plain format asks for least, so it is last.</summary>
    public static IReadOnlyList<ForcesFormat> All { get; } =
    [
        Etabs.Format,
        Sap2000.Format,
        Lira.Format,
        Scad.Format,
        Robot.Format,
        Midas.Format,
        Staad.Format,
        Saf.Format,
        Plain.Format,
    ];

    /// <summary>Null for auto.</summary>
    public static ForcesFormat? Parse(string? id) => string.IsNullOrWhiteSpace(id) || id!.Trim().Is("auto")
        ? null
        : All.FirstOrDefault(format => format.Id.Is(id.Trim()) || format.Name.Is(id.Trim()))
            ?? throw new InputException(
                $"The format {UserText.Quote(id)} is unknown. Use auto, {string.Join(", ", All.Select(format => format.Id))}.");
}
