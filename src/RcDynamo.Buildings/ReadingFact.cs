using System.Globalization;

namespace RcDynamo.Buildings;

/// <summary>One line of how the input was understood.</summary>
/// <param name="Id">A stable name for the line, to translate it by.</param>
/// <param name="Label">Its label in English.</param>
/// <param name="Template">Its value in English, with {0}, {1} for the arguments.</param>
/// <param name="Arguments">Names and numbers, which need no translating.</param>
internal sealed record ReadingFact(string Id, string Label, string Template, params string[] Arguments)
{
    public string Value => string.Format(CultureInfo.InvariantCulture, Template, [.. Arguments]);
}
