using System.Text.RegularExpressions;

namespace RcDynamo.Reports.Text;

/// <summary>Puts a note's values into US units: those that its text follows with a unit, as in "{0:0} kN".</summary>
internal sealed class NoteUnits(Language say) : IFormatProvider, ICustomFormatter
{
    private const string Marker = "unit ";

    private static readonly Regex SlotAndWord = new(@"\{(?<slot>\d+)(:[^}]*)?\}\s(?<word>[\p{L}·²³⁴]+)");

    public string Write(Note note, string template) => note.Format(SlotAndWord.Replace(template, Marked), this);

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        format?.StartsWith(Marker, StringComparison.Ordinal) == true
            ? say.Quantity(Convert.ToDouble(arg, say.NumberFormat), format.Substring(Marker.Length))
            : (arg as IFormattable)?.ToString(format, say.NumberFormat) ?? arg?.ToString() ?? "";

    private string Marked(Match match)
    {
        var unit = UsUnits.All.Select(each => each.Si).FirstOrDefault(name => say[name] == match.Groups["word"].Value);
        return unit is null ? match.Value : $"{{{match.Groups["slot"].Value}:{Marker}{unit}}}";
    }
}
