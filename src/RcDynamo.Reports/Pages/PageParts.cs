using RcDynamo.Members;
using RcDynamo.Methods;
using RcDynamo.Reports.Text;

namespace RcDynamo.Reports.Pages;

/// <summary>Small pieces that several parts of the page share.</summary>
internal static class PageParts
{
    // A longer name may break, or it would push the table off the printed page.
    private const int LongestUnbroken = 16;

    public static IReadOnlyList<Status> Statuses { get; } = [Status.Fails, Status.Error, Status.NotApplicable, Status.Ok];

    public static Markup Badge(this Language say, Status status) =>
        Markup.Of($"<span class=\"badge {status.Name()}\">{say.Verdict(status)}</span>");

    /// <summary>A bad row must not hide that the others already fail.</summary>
    public static Markup Badges(this Language say, ReportEntry entry) =>
        say.Badge(entry.Status) + Markup.If(entry.Fails && entry.Status != Status.Fails, $" {say.Badge(Status.Fails)}");

    /// <summary>A cell with the detailing rules that a column breaks, or a tick.</summary>
    public static Markup BrokenRules(this Language say, ReportEntry entry) => entry.Detailing switch
    {
        null => Markup.Of($"<td></td>"),
        { Passes: true } => Markup.Of($"<td>✓</td>"),
        { Rules: var rules } => Markup.Of(
            $"<td class=\"broken\">✗\u00A0{string.Join(", ", rules.Where(rule => !rule.Passes).Select(rule => say[rule.Name]))}</td>"),
    };

    public static Markup ColumnName(ReportEntry entry, Markup shown) =>
        Markup.Of($"<th{Markup.If(entry.Name.Length <= LongestUnbroken, $" class=\"short\"")}>{shown}</th>");

    public static Markup LoadName(Load? load, string station) => Markup.Of($"<td class=\"name\">{load?.Name}{Station(station)}</td>");

    public static Markup Station(string station) => Markup.If(station.Length > 0, $" <span class=\"soft\">@\u00A0{station}</span>");

    public static Markup Research(this Language say, Method method) =>
        Markup.If(method.IsResearch, $" <span class=\"research\">{say["research method"]}</span>");

    /// <summary>A table of labels and values.</summary>
    public static Markup Facts(IEnumerable<(string Label, Markup Value)> facts) =>
        Markup.Of(
            $"<table class=\"facts\">{facts.Select(fact => Markup.Of($"<tr><th>{Typeset.Prose(fact.Label)}</th><td>{fact.Value}</td></tr>"))}</table>\n");

    public static Markup Head(params IEnumerable<Markup> cells) => Markup.Of($"<thead><tr>{cells}</tr></thead>");

    public static Markup Left(string heading) => Markup.Of($"<th>{Typeset.Prose(heading)}</th>");

    public static Markup Right(string heading) => Markup.Of($"<th class=\"n\">{Typeset.Prose(heading)}</th>");

    public static Markup Plain(string text) => Markup.Of($"{text}");

    public static Markup Numeric(string text) => Markup.Of($"<td class=\"n\">{text}</td>");
}
