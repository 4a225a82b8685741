using System.Text.RegularExpressions;

namespace RcDynamo.Reports.Text;

/// <summary>Sets the codes' symbols with their subscripts: Rsc, A's, Ncr,v, εb2.</summary>
internal static class Typeset
{
    public const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    public const string Level = "0123456789−";

    // In a formula every run of letters is a symbol, and all but its first letter is the subscript.
    private static readonly Regex InFormula = new(
        $@"max|min|legs|cot|cos|sin|π|Σ|φ(?=[PM]n)|\^(?<power>\d+([.,]\d+)?)|(?<power>[{Raised}]+)"
        + $@"|(?<letter>EI|kl(?=/r)|[A-Za-zα-ω]'?)(,?(?<index>[A-Za-z0-9α-ω]+(,[a-z]+)?))?|.[^A-Za-zα-ωΣ^{Raised}]*");

    private static readonly Regex InProse = new(
        @"(?<![\p{L}\d_])((?<letter>[α-ω])(?<index>[A-Za-z0-9]+)|(?<letter>[MNREUVefclh])(?<index>[xyuvr]|max|cr|b|sc?|ck|[012]))(?![\p{L}\d_])");

    public static Markup Formula(string formula) => Markup.Of($"{InFormula.Matches(formula).Cast<Match>().Select(Token)}");

    /// <summary>A sentence of ours for the page. Users' text never comes here.</summary>
    public static Markup Prose(string text) =>
        Markup.Of($"{Runs(text).Select(run => Markup.Of($"{run.Text}{Index(run.Index)}"))}");

    /// <summary>A label of a drawing. Not every SVG viewer knows baseline-shift, so each subscript steps down and back up.</summary>
    public static Markup Label(string text) => Markup.Of($"{Runs(text).Select((run, i) =>
        (i > 0 && run.Text.Length > 0 ? Markup.Of($"<tspan dy=\"-3\">{run.Text}</tspan>") : Markup.Of($"{run.Text}"))
        + Markup.If(run.Index.Length > 0, $"<tspan dy=\"3\" font-size=\"9\">{run.Index}</tspan>"))}");

    // An upright l would read as the digit 1.
    private static Markup Index(string index) =>
        index == "l" ? Markup.Of($"<sub><i>l</i></sub>") : Markup.If(index.Length > 0, $"<sub>{index}</sub>");

    private static Markup Token(Match match) =>
        match.Groups["power"] is { Success: true } power
            ? Markup.Of(
                $"<sup>{string.Concat(power.Value.Select(sign => Raised.IndexOf(sign) is >= 0 and var at ? Level[at] : sign))}</sup>")
        : match.Groups["letter"] is { Success: true } letter
            ? Markup.Of($"<i>{letter.Value.Replace('\'', '′')}</i>{Index(match.Groups["index"].Value)}")
        : Markup.Of($"{match.Value}");

    /// <summary>Stretches of text, each with the subscript that ends it.</summary>
    private static IEnumerable<(string Text, string Index)> Runs(string text)
    {
        var start = 0;
        foreach (var index in InProse.Matches(text).Cast<Match>().Select(match => match.Groups["index"]))
        {
            yield return (text.Substring(start, index.Index - start), index.Value);
            start = index.Index + index.Length;
        }

        yield return (text.Substring(start), "");
    }
}
