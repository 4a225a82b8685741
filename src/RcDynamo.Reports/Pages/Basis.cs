using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;
using static RcDynamo.Reports.Pages.PageParts;

namespace RcDynamo.Reports.Pages;

/// <summary>What the results rest on: the input as it was understood, the methods with their codes and options, and who signs.</summary>
internal static class Basis
{
    public static Markup Of(ReportInput input, Language say)
    {
        var understood = Facts(
            input.Understood.Select(
                fact => (say[fact.Label], Plain(say[fact.Template, [.. fact.Values.Select(value => Form(value, say))]]))));
        var methods = input.Entries.Select(entry => entry.Result).OfType<CheckResult>()
            .GroupBy(result => (result.Method, result.Options), (_, same) => same.First())
            .Select(result => (result.Method.Id, Markup.Of(
                $"<b>{say[result.Method.Title]}</b>, {say[result.Code]}{say.Research(result.Method)}<br>")
                + Typeset.Prose(string.Join("; ", Options(result.Method, result.Options, say)))));
        Markup Signature(string role, string name) => Markup.Of($"""
            <tr class="lines"><th>{role}</th><td>{name}</td><td></td><td></td></tr>
            <tr><th></th><td>{say["name"]}</td><td>{say["signature"]}</td><td>{say["date"]}</td></tr>
            """);
        var signatures = Signature(say["Calculated by"], input.Author) + Signature(say["Checked by"], "");
        var onUnits = say["A formula that holds a constant in SI units is worked in them, and its value is then converted."];
        var units = Markup.If(say.IsUs, $"<p class=\"small\">{onUnits}</p>");
        return Markup.Of($"""
            {Markup.If(input.Understood.Count > 0, $"<section id=\"understood\"><h2>{say["How the input was understood"]}</h2>{understood}</section>")}
            <section id="options"><h2>{say["Methods, codes and options"]}</h2>{Facts(methods)}{units}</section>
            <table class="signatures">{signatures}</table>
            """);
    }

    /// <summary>A text file's form, such as "utf-8, commas". No other value has a translation.</summary>
    private static string Form(string value, Language say) =>
        value.Split(' ') is var words && words.Length == 2 && words[0].EndsWith(",", StringComparison.Ordinal)
            && say.Find("delimiter:" + words[1]) is { } delimiter
            ? $"{words[0]} {delimiter}"
            : value;

    /// <summary>The options that act on the method. One that is left to the method shows in each result's working.</summary>
    private static IEnumerable<string> Options(Method method, CheckOptions options, Language say)
    {
        foreach (var option in method.OptionsInUse(options))
        {
            if (option.ValueIn(options) is { } value)
            {
                var shown = option.Choices.Count == 0 ? say.Formula(value) : say.Find("choice:" + value) ?? value;
                yield return say[option.Label] + (option.Choices.Count == 0 ? " = " : ": ") + shown;
            }
        }
    }
}
